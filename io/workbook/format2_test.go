package workbook

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// practicalDocument uses all that format 2 added. It must not change, since testdata/version2.xlsx was written from it.
func practicalDocument(t testing.TB) Document {
	s := shopgen.FromRoutes("1 4 | 2 4", "3 5 7", "2 6", "6 5", "7 | 6")
	for index, name := range []string{"Lathe 4", "Lathe 9", "Lathe 11", "Mill", "Drill", "Oven", "Vendor"} {
		s.Machines[index].Name = name
	}
	s.Machines[0].Capacity, s.Machines[1].Capacity, s.Machines[1].Departments = 1000, 2000, []string{"North"}
	s.Machines[4].Copies, s.Machines[6].Shared, s.Parts[0].Plans[0].Times = 3, true, []float64{30, 6}
	s, err := s.WithKinds([]shop.Kind{{Name: "Lathes", Machines: []string{"Lathe 4", "Lathe 9", "Lathe 11"}}})
	must(t, err)
	s.Machines[0].Copies++
	const lathes, mill, drill, oven = 0, 1, 2, 3
	outside := layout.Placement{Cell: layout.NoCell}
	return Document{
		Shop: s,
		Layout: layout.Layout{
			Cells: []layout.Cell{
				{Name: "Turning", Machines: []int{lathes, lathes, mill}, Members: []string{"Lathe 4", "Lathe 11"}},
				{Name: "remainder", Machines: []int{lathes, drill}, Members: []string{"Lathe 9"}},
			},
			Parts: []layout.Placement{{}, {Cell: 1}, {}, outside, outside}, Remainder: true, WithinCapacity: true,
		},
		Settings: solver.Settings{Rules: layout.Rules{
			MaxSize: 12, MaxCells: 4, Remainder: true, MinFit: 0.5, MinShare: 0.03, WithinCapacity: true,
			Scoring: layout.Scoring{Weight: layout.ByHours, VoidDiscount: 0.3},
			Pins: []layout.Pin{
				{Machine: lathes, Cell: 0}, {Machine: mill, Cell: layout.NoCell}, {Machine: oven, Cell: layout.NoCell},
			},
			PartPins: []layout.PartPin{{Part: 2, Placement: outside}, {Part: 3, Placement: outside}},
			Apart:    [][]int{{lathes, oven}},
		}},
		Solved: &Solved{
			Score: layout.Score{Operations: 8, Exceptions: 3, Voids: 1}, Moves: 2, MinSize: 2, MaxSize: 12, UpperBound: 1,
			Merit: layout.Merit{Score: 0.7, DoneInCell: 0.8, FinishedInCell: 0.6, Overload: 1.5}, ScoreBound: 0.7,
			ScoreProven: true, MovesBound: 1,
		},
		Scenarios: []layout.Scenario{
			{Name: "No cells", Layout: layout.Layout{
				Parts: []layout.Placement{{Cell: layout.NoCell, Plan: 1}, outside, outside, outside, outside}, Remainder: true,
			}},
			{Name: "One lathe", Layout: layout.Layout{
				Cells: []layout.Cell{{Name: "Cell 1", Machines: []int{lathes}, Members: []string{"Lathe 11"}}},
				Parts: []layout.Placement{{}, outside, outside, outside, outside}, Remainder: true, WithinCapacity: true,
			}},
		},
	}
}

func TestVersion2StillOpens(t *testing.T) {
	expectDocument(t, fixture(t, "version2.xlsx"), practicalDocument(t))
	// The sample that this one was written from may change.
	d := decode(t, fixture(t, "version2_floor.xlsx"))
	plan, turned := d.Floor, d.ScenarioFloors["Turned"]
	hasHall := plan.Unit == floor.Feet && plan.Hall.Blocks[0].Name == "=1+1" && len(plan.Hall.Picture.Data) > 50_000
	hasMachines := plan.Cells[1].Shape == floor.U && len(turned.Machines) == len(plan.Machines) &&
		d.Shop.Machines[3].Places[1].Turned
	if !hasHall || !hasMachines || d.Shop.Machines[0].Width == 0 {
		t.Errorf("the floor has %+v and %+v", plan.Hall.Blocks, plan.Machines)
	}
}

func TestPracticalPlansAreSavedWhole(t *testing.T) {
	noCell, bought := practicalDocument(t), Document{Shop: shopgen.FromRoutes("1 2", "1 | 3")}
	noCell.Layout = noCell.Scenarios[0].Layout
	bought.Shop.Machines[2].Shared = true
	bought.Layout = layout.Layout{
		Cells: []layout.Cell{{Name: "All", Machines: []int{0, 1}}}, Parts: []layout.Placement{{}, {Cell: layout.NoCell, Plan: 1}},
	}
	for _, d := range []Document{practicalDocument(t), noCell, bought} {
		data := encode(t, d, nil)
		expectDocument(t, data, d)
		draft := savedOver(t, withSheet(t, data, "Notes"), d)
		expectDocument(t, draft.Content(), d)
		if len(draft.Losses) > 0 {
			t.Errorf("losses: %q", draft.Losses)
		}
	}
}

func TestTheRemainderAndTheKindsAreEditedInExcel(t *testing.T) {
	d := decode(t, edited(t, encode(t, practicalDocument(t), nil), func(file *excelize.File) error {
		_, oven := find(t, file, cellsSheet, "Oven")
		_, mill := find(t, file, cellsSheet, "Mill")
		kind, _ := find(t, file, machinesSheet, "Kind of machine")
		return errors.Join(file.SetCellStr(cellsSheet, cellName(1, oven), "Turning"),
			file.SetCellStr(cellsSheet, cellName(1, mill), "Remainder*"),
			file.SetCellStr(familiesSheet, "A2", "remainder*"), file.SetCellStr(machinesSheet, cellName(kind, 4), ""))
	}))
	var first []string
	for _, station := range layout.Stations(d.Shop, d.Layout)[:3] {
		first = append(first, station.Name)
	}
	if !slices.Equal(first, []string{"Lathe 4", "Lathe 11", "Oven"}) || d.Layout.Parts[0].Cell != layout.NoCell || d.Solved.ScoreProven {
		t.Errorf("the first cell has %q; parts %v", first, d.Layout.Parts)
	}
	if kinds := d.Shop.Kinds(); !slices.Equal(kinds[0].Machines, []string{"Lathe 4", "Lathe 9"}) {
		t.Errorf("kinds: %q", kinds)
	}
}

func TestARealMachineStandsInOnePlace(t *testing.T) {
	_, _, err := Decode(t.Context(), edited(t, encode(t, practicalDocument(t), nil), typed(cellsSheet, "B3", "Lathe 4")),
		DecodeOptions{})
	if err == nil || !strings.Contains(err.Error(), "Cells!B3 (row 3): Lathe 4 is placed more often than its number of copies, 1.") {
		t.Error(err)
	}
}

func TestTheSheetsShowTheRemainderAndTheRealMachines(t *testing.T) {
	file := open(t, encode(t, practicalDocument(t), nil))
	for sheet, texts := range map[string][]string{
		summarySheet: {"Verdict", "Done in cell", "Finished in cell", "Score", "Remainder"},
		matrixSheet:  {"Remainder", "Lathe 4, 11"},
		"Flows":      {"Remainder"}, "Loads": {"Lathe 9"}, "Scenarios": {"Finished in cell", "No cells"}, routingsSheet: {"Lathe 11"},
	} {
		for _, text := range texts {
			find(t, file, sheet, text)
		}
	}
}
