package layout_test

import (
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// twoCells has machines 1 2 3 and 3 4, with two copies of machine 3 placed and one more that is not.
func twoCells(routes ...string) (*shop.Shop, layout.Layout) {
	s := shopgen.FromRoutes(append(routes, "3 4")...)
	s.Machines[2].Copies = 3
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1, 2}}, {Name: "B", Machines: []int{2, 3}}},
		Parts: make([]layout.Placement, len(s.Parts)),
	}
	l.Parts[len(routes)].Cell = 1
	return s, l
}

func TestEvaluateCountsRepeatVisitsAndDoubledCopiesOnce(t *testing.T) {
	s, l := twoCells("1 4 1 2")
	l.Cells[0].Machines = append(l.Cells[0].Machines, 2)
	figures := layout.Evaluate(s, l)
	if figures.Score != (layout.Score{Operations: 5, Exceptions: 1, Voids: 1}) || figures.Cells[1].Efficacy() != 1 ||
		figures.Efficacy() != 4.0/6 {
		t.Errorf("%+v", figures)
	}
	if got := layout.Exceptions(s, l); !slices.Equal(got, []layout.Exception{{Part: 0, Machine: 3, To: 1}}) {
		t.Errorf("exceptions %v", got)
	}
}

func TestPartsTakeTheCopiesWithFewestMoves(t *testing.T) {
	s, l := twoCells("1 4 3 4 2", "3")
	s.Parts[0].Demand, s.Parts[0].HasDemand = 10, true
	if traffic := layout.Flow(s, l); traffic.Moves != 20 || traffic.Between[0][1] != 10 || traffic.Between[1][0] != 10 {
		t.Errorf("%+v", traffic)
	}
	if paths := layout.Paths(s, l); paths[0][2].Cell != 1 || paths[1][0].Cell != 0 || paths[2][0].Cell != 1 {
		t.Errorf("paths %v", paths)
	}
}

func TestASharedServiceCountsInNoFigure(t *testing.T) {
	s, l := twoCells("1 5 2 3")
	s.Machines[4].Shared = true
	if score := layout.Evaluate(
		s,
		l,
	).Score; score.Efficacy() != 1 || layout.Flow(s, l).Moves != 0 ||
		layout.Faults(s, l, layout.Rules{}) != nil {
		t.Errorf("%+v", score)
	}
}

func TestACopyThatTheLoadNeedsIsNotSpare(t *testing.T) {
	s, l := twoCells("3 1 3")
	s.Machines[2].Capacity = 100
	s.Parts[0].HasDemand, s.Parts[0].Plans[0].Times = true, []float64{20, 5, 40}
	for demand, want := range map[float64]layout.Unplaced{200: {Machine: 2, Spare: 1}, 201: {Machine: 2, Needed: 1}} {
		s.Parts[0].Demand = demand
		if got := layout.UnplacedMachines(s, l); !slices.Equal(got, []layout.Unplaced{want}) {
			t.Errorf("demand %v: %+v", demand, got)
		}
		if load := layout.Loads(s, l)[2]; load.Cell != 0 || !load.Overloaded() || load.Hours < demand-1e-9 || load.Hours > demand+1e-9 {
			t.Errorf("demand %v: %+v", demand, load)
		}
	}
}

func TestFaults(t *testing.T) {
	for want, breakIt := range map[string]func(*layout.Layout, *layout.Rules){
		"the settings ask for 3":    func(_ *layout.Layout, r *layout.Rules) { r.Cells = 3 },
		"the least allowed is 3":    func(_ *layout.Layout, r *layout.Rules) { r.MinSize = 3 },
		"the most allowed is 2":     func(_ *layout.Layout, r *layout.Rules) { r.MaxSize = 2 },
		"B has no parts":            func(l *layout.Layout, _ *layout.Rules) { l.Parts[1].Cell = 0 },
		"B holds 2 copies of M3":    func(l *layout.Layout, _ *layout.Rules) { l.Cells[1].Machines = []int{2, 2, 3} },
		"M1 is placed 2 times":      func(l *layout.Layout, _ *layout.Rules) { l.Cells[1].Machines = []int{0, 2, 3} },
		"M4 stands in no cell":      func(l *layout.Layout, _ *layout.Rules) { l.Cells[1].Machines = []int{2} },
		"M1 is locked in B":         func(_ *layout.Layout, r *layout.Rules) { r.Pins = []layout.Pin{{Machine: 0, Cell: 1}} },
		"M1 and M4 must share":      func(_ *layout.Layout, r *layout.Rules) { r.Together = [][]int{{0, 3}} },
		"M3 and M4 must stand apar": func(_ *layout.Layout, r *layout.Rules) { r.Apart = [][]int{{2, 3}} },
		"P1 must use plan b":        func(_ *layout.Layout, r *layout.Rules) { r.FixedPlans = []layout.PlanRef{{Plan: 1}} },
		"which is forbidden":        func(_ *layout.Layout, r *layout.Rules) { r.ForbiddenPlans = []layout.PlanRef{{}} },
	} {
		s, l := twoCells("1 2 | 3")
		var rules layout.Rules
		breakIt(&l, &rules)
		if faults := layout.Faults(s, l, rules); len(faults) != 1 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("got %v, want %q", faults, want)
		}
	}
}
