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
		{s, l, verdict.Cells, "2 cells finish 50% of the parts. Of all work, 65% is done in the part's own cell. " +
			"2 machines stay outside the cells. 3 parts (38% of the whole) belong to no cell."},
		{s, withRemainder(nil, slices.Repeat([]int{none}, 8)...), verdict.NoCells, "no cells worth building"},
		{s, withRemainder([][]int{{0, 1}}, 0, 0, 0, none, none, none, none, none), verdict.NoCells,
			"This plan is hardly worth building. 1 cell finishes 0% of the parts. Of all work, 26% is done"},
		{doubled, l, verdict.Cells, "no cell. 1 further machine is not yet in a cell: without times and capacities"},
		{line, withRemainder([][]int{{0, 1, 2, 3}}, 0, 0, 0), verdict.OneLine, "the same 4 machines, in the same order, do nearly all of the work. Set them in a row"},
		{line, withRemainder([][]int{{0, 1}, {2, 3}}, 0, 0, 1), verdict.OneLine, "gains nothing"},
		{anyOrder, withRemainder([][]int{{0, 1, 2, 3}}, 0, 0, 0), verdict.OneCell, "No work stays outside the cells."},
	} {
		got := verdict.Of(test.shop, test.layout, layout.Rules{})
		if got.Finding != test.finding || !strings.Contains(got.Text, test.text) {
			t.Errorf("got %+v, want %q", got, test.text)
		}
	}
}

func TestAPlantWithoutFlowIsToldToChangeNothing(t *testing.T) {
	oneStep := slices.Repeat([]string{"1", "2", "3 3", "4"}, 5)
	for _, test := range []struct {
		routes []string
		cells  [][]int
		rules  layout.Rules
		want   string
	}{
		{oneStep, nil, layout.Rules{Linked: true}, "Change nothing. There is no flow for cells to improve"},
		{append(oneStep[1:], "1 2"), [][]int{{0, 1}}, layout.Rules{}, "Change nothing. There is hardly any flow for cells to improve: " +
			"just 5% of the work goes from one type of machine to another. The cell shown"},
	} {
		l := withRemainder(test.cells, slices.Repeat([]int{none}, len(test.routes))...)
		if got := verdict.Of(shopgen.FromRoutes(test.routes...), l, test.rules); got.Finding != verdict.NoFlow || !strings.HasPrefix(got.Text, test.want) {
			t.Errorf("got %+v, want %q", got, test.want)
		}
	}
}

func TestOneLargeOrderDoesNotHideTheFlow(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "1 2", "1 2", "3")
	s.Parts[3].Demand, s.Parts[3].HasDemand = 97, true
	got := verdict.Of(s, withRemainder([][]int{{0, 1}}, 0, 0, 0, none), layout.Rules{Linked: true, Scoring: layout.Scoring{Weight: layout.ByDemand}})
	const want = "Try counting each part alike before you decide: 75% of the parts go from one type of machine to another, " +
		"but they make up only 3% of the work. 1 cell finishes 100% of the demand."
	if got.Finding != verdict.OneCell || !strings.HasPrefix(got.Text, want) || !strings.Contains(got.Text, "is not counted") {
		t.Error(got.Text)
	}
}

func TestOrdersThatTakeOtherWaysAreNoLine(t *testing.T) {
	s := shopgen.FromRoutes("1 2 3")
	s.Parts[0].Plans[0].Orders = []shop.Order{{Count: 1, Steps: []int{0, 1}}, {Count: 1, Steps: []int{0, 2}}}
	if got := verdict.Of(s, withRemainder([][]int{{0, 1, 2}}, 0), layout.Rules{}); got.Finding != verdict.OneCell {
		t.Error(got.Text)
	}
}

func TestFewerCellsThatDoNearlyAsMuch(t *testing.T) {
	// The second cell has twins of the first's machines, and three of its four parts would be finished in the first too.
	s := shopgen.FromRoutes(slices.Concat(slices.Repeat([]string{"1 2"}, 9), []string{"1 2 3"})...)
	l := withRemainder([][]int{{0, 1}, {0, 1, 2}}, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1)
	s.Machines[0].Copies, s.Machines[1].Copies, s.TimeUnit = 2, 2, shop.Hours
	for _, part := range s.Parts {
		part.Plans[0].Times = slices.Repeat([]float64{1}, len(part.Plans[0].Steps))
	}
	for capacity, isSaid := range map[float64]bool{10: true, 7: false} {
		s.Machines[0].Capacity = capacity
		got := verdict.Of(s, l, layout.Rules{WithinCapacity: true}).Text
		if strings.Contains(got, "One cell does nearly as much: Cell 1 alone would finish 90%.") != isSaid || strings.Contains(got, "alone") != isSaid {
			t.Errorf("with %g hours: %s", capacity, got)
		}
	}
}

func TestACellThatFinishesAlmostNothingIsNotPraised(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "1 2", "3 4 5", "3 4 6")
	got := verdict.Of(s, withRemainder([][]int{{0, 1}, {2, 3}}, 0, 0, 1, 1), layout.Rules{})
	if !strings.Contains(got.Text, "Cell 2 finishes only 0% of its family") {
		t.Error(got.Text)
	}
	s = shopgen.FromRoutes("1 2 5", "1 2 6", "3 4 5", "3 4 6")
	if got = verdict.Of(s, withRemainder([][]int{{0, 1}, {2, 3}}, 0, 0, 1, 1), layout.Rules{}); got.Finding != verdict.NoCells {
		t.Error(got.Text)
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
		{6, layout.Rules{MinFit: 0.5}, "The closest cell, Cell 1, has 1 of its 3 machine types. A part joins only a cell that has at least 50%"},
		{6, layout.Rules{}, "The closest cell, Cell 1, has 1 of its 3 machine types. But the part has no use for 2 other machines"},
		{7, layout.Rules{}, "The closest cell, Cell 2, has 2 of its 2 machine types. Moving it there would raise the score."},
		{7, locked, "This part is locked"},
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
		{7, layout.Rules{}, "It works for the parts in the remainder."},
		{6, layout.Rules{}, "Cell 1 needs it most, for 33% of its family. But the other parts there have no use for it"},
		{6, layout.Rules{MaxSize: 3}, "But that cell is full at 3 machines."},
		{6, layout.Rules{Apart: [][]int{{6, 2}}}, "must stay apart from M3."},
		{6, layout.Rules{Scoring: layout.Scoring{}.WithVoidWeight(0.25)}, "would raise the score."},
	} {
		if got := verdict.WhyMachine(s, l, test.rules, test.machine); !strings.Contains(got, test.want) {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
