package study_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// lathes has two of three lathes and the mill in a cell. The third lathe and the drill make the last part.
func lathes(t *testing.T) (*shop.Shop, layout.Layout) {
	single := shopgen.FromRoutes("1 4 7", "2 4 5", "3 5 7")
	for index, name := range []string{"Lathe 1", "Lathe 2", "Lathe 3", "Mill", "Drill", "Broach", "Packing"} {
		single.Machines[index].Name, single.Machines[index].Departments = name, []string{[]string{"North", "South"}[index%2]}
	}
	single.Machines[6].Shared = true
	s, err := single.WithKinds([]shop.Kind{{Name: "Lathe", Machines: []string{"Lathe 1", "Lathe 2", "Lathe 3"}}})
	if err != nil {
		t.Fatal(err)
	}
	return s, layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 0, 1}}},
		Parts: []layout.Placement{{}, {}, {Cell: layout.NoCell}}, Remainder: true,
	}
}

func TestTheGridHasABandForTheRemainder(t *testing.T) {
	s, l := lathes(t)
	g := study.NewGrid(s, l)
	var bands, rows []string
	for _, band := range g.Bands() {
		var labels []string
		for column := band.First; column < band.End; column++ {
			labels = append(labels, g.Label(column))
		}
		bands = append(bands, band.Title+": "+strings.Join(labels, " | "))
	}
	want := []string{"A: Lathe 1, 2 | Mill", "Remainder: Lathe 3 | Drill", "Not yet in a cell: Broach", "Shared: Packing"}
	if !slices.Equal(bands, want) {
		t.Errorf("%q", bands)
	}
	for _, row := range g.Rows {
		marks := []rune("......")
		for _, mark := range row.Marks {
			marks[mark.Column] = []rune("ixs")[mark.Kind]
		}
		rows = append(rows, string(marks))
	}
	remainder := study.Block{FirstRow: 2, EndRow: 3, FirstColumn: 2, EndColumn: 4}
	if !slices.Equal(rows, []string{"ii...s", "ii.x..", "..xx.s"}) || g.Remainder != remainder {
		t.Errorf("%q, %+v", rows, g.Remainder)
	}
}

func TestALayoutWithoutCellsStillHasAGrid(t *testing.T) {
	s, l := lathes(t)
	g := study.NewGrid(s, l.Reordered(nil))
	if len(g.Rows) != 3 || len(g.Columns) != 5 || g.Bands()[0].Kind != study.RemainderBand {
		t.Errorf("%+v", g)
	}
}

func TestWordsNameRealMachines(t *testing.T) {
	s, l := lathes(t)
	want := "[{remainder_machines Remainder machines [Lathe 3 Drill]} {not_yet_in_a_cell Not yet in a cell [Broach]} " +
		"{shared_services Shared services [Packing]}]"
	if got := fmt.Sprint(study.OutsideCells(s, l)); got != want {
		t.Error(got)
	}
	moves := []study.Relocation{{Name: "Lathe 1", From: "North"}}
	if got := study.Relocations(s, l, nil); !reflect.DeepEqual(got, moves) {
		t.Errorf("%+v", got)
	}
	if today := study.Today(s); len(study.Relocations(s, today, nil)) > 0 || len(today.Cells[0].Machines) != 3 {
		t.Errorf("%+v", today)
	}
	got := study.LimitsText(layout.Rules{MaxCells: 4, MinSize: 2, MaxSize: 12, Remainder: true})
	if got != "At most 4 cells, 2 to 12 machines a cell, a remainder allowed" {
		t.Error(got)
	}
}

func TestJoinNames(t *testing.T) {
	for names, want := range map[string]string{
		"Drill;Drill": "Drill ×2", "Lathe 14;Lathe 19": "Lathe 14, 19", "Lathe;Lathe 2": "Lathe, Lathe 2", "Haas;Mazak": "Haas, Mazak",
		"Machine 4 - Turning;Machine 14 - Turning": "Machine 4, 14 - Turning", "车床1号;车床2号": "车床1, 2号",
	} {
		if got := study.JoinNames(strings.Split(names, ";")); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
