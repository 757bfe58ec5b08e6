package verdict_test

import (
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/verdict"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

const none = layout.NoCell

func withRemainder(cells [][]int, homes ...int) layout.Layout {
	l := layout.Layout{Remainder: true}
	for index, machines := range cells {
		l.Cells = append(l.Cells, layout.Cell{Name: layout.CellName(index), Machines: machines})
	}
	for _, cell := range homes {
		l.Parts = append(l.Parts, layout.Placement{Cell: cell})
	}
	return l
}

// twoCells leaves the machines 7 and 8 and the last three parts outside.
func twoCells() (*shop.Shop, layout.Layout) {
	s := shopgen.FromRoutes("1 2 3", "1 2 3", "1 2 3 7", "4 5 6", "4 5 6", "7 8", "1 7 8", "4 5")
	return s, withRemainder([][]int{{0, 1, 2}, {3, 4, 5}}, 0, 0, 0, 1, 1, none, none, none)
}

func TestVerdicts(t *testing.T) {
	s, l := twoCells()
	line := shopgen.FromRoutes(slices.Repeat([]string{"1 2 3 4"}, 3)...)
	anyOrder := shopgen.FromRoutes("1 2 3 4", "4 3 2 1", "2 4 1 3")
	doubled, _ := twoCells()
	doubled.Machines[1].Copies = 2
	for _, test := range []struct {
		shop    *shop.Shop
		layout  layout.Layout
		finding verdict.Finding
		text    string
	}{
		{s, l, verdict.Cells, "2 cells finish 50% of the parts without help, and 65% of all work is done in the part's own cell. " +
			"2 machines and 3 parts (38% of the parts) stay a job shop."},
		{s, withRemainder(nil, slices.Repeat([]int{none}, 8)...), verdict.NoCells, "no cells worth building"},
		{s, withRemainder([][]int{{0, 1}}, 0, 0, 0, none, none, none, none, none), verdict.NoCells, "1 cell does only 26% of the work"},
		{doubled, l, verdict.Cells, "job shop. 1 further machine is not yet in a cell: without times and capacities"},
		{line, withRemainder([][]int{{0, 1, 2, 3}}, 0, 0, 0), verdict.OneLine, "the same 4 machines, in the same order, work on nearly all of the parts. Set them in a row"},
		{line, withRemainder([][]int{{0, 1}, {2, 3}}, 0, 0, 1), verdict.OneLine, "gains nothing"},
		{anyOrder, withRemainder([][]int{{0, 1, 2, 3}}, 0, 0, 0), verdict.OneCell, "Nothing stays a job shop."},
	} {
		got := verdict.Of(test.shop, test.layout, layout.Rules{})
		if got.Finding != test.finding || !strings.Contains(got.Text, test.text) {
			t.Errorf("got %+v, want %q", got, test.text)
		}
	}
}

func TestWhyAPartIsInTheRemainder(t *testing.T) {
	s, l := twoCells()
	locked := layout.Rules{PartPins: []layout.PartPin{{Part: 7, Placement: layout.Placement{Cell: none}}}}
	for _, test := range []struct {
		part  int
		rules layout.Rules
		want  string
	}{
		{5, layout.Rules{}, "No cell has any of its machines."},
		{6, layout.Rules{MinFit: 0.5}, "The closest cell, Cell 1, has only 1 of its 3 machine types."},
		{6, layout.Rules{}, "Cell 1 has 1 of its 3 machine types. But the part would pass by 2 other machines"},
		{7, layout.Rules{}, "Cell 2 has 2 of its 2 machine types. Moving it there would raise the score."},
		{7, locked, "It is locked"},
	} {
		if got := verdict.WhyPart(s, l, test.rules, test.part); !strings.HasPrefix(got, test.want) {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestWhyAMachineIsInTheRemainder(t *testing.T) {
	s, l := twoCells()
	s.Machines[1].Copies = 2
	s.Machines = append(s.Machines, shop.Machine{Name: "Unused", Copies: 1})
	for _, test := range []struct {
		machine int
		rules   layout.Rules
		want    string
	}{
		{1, layout.Rules{}, "It is not yet in a cell."},
		{8, layout.Rules{}, "It is spare"},
		{7, layout.Rules{}, "It works for the remainder's parts."},
		{6, layout.Rules{}, "Cell 1 needs it most, for 33% of the parts there. But the other parts would pass it by"},
		{6, layout.Rules{MaxSize: 3}, "But that cell is full at 3 machines."},
		{6, layout.Rules{Apart: [][]int{{6, 2}}}, "must stay apart from M3."},
		{6, layout.Rules{Scoring: layout.Scoring{}.WithVoidWeight(0.25)}, "would raise the score."},
	} {
		if got := verdict.WhyMachine(s, l, test.rules, test.machine); !strings.Contains(got, test.want) {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
