package layout_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// withRemainder has one cell of machines 1 2 3 for the first two parts. Machines 4 and 5 and the third part stay outside.
func withRemainder() (*shop.Shop, layout.Layout) {
	s := shopgen.FromRoutes("1 2", "1 2 3 4", "4 5 5 1")
	for part, demand := range []float64{10, 2, 1} {
		s.Parts[part].Demand, s.Parts[part].HasDemand = demand, true
	}
	return s, layout.Layout{
		Cells:     []layout.Cell{{Name: "A", Machines: []int{0, 1, 2}}},
		Parts:     []layout.Placement{{}, {}, {Cell: layout.NoCell}},
		Remainder: true,
	}
}

func TestTheRemainderCountsInEveryFigure(t *testing.T) {
	s, l := withRemainder()
	if score := layout.Evaluate(s, l).Score; score != (layout.Score{Operations: 9, Exceptions: 4, Voids: 1}) {
		t.Errorf("%+v", score)
	}
	rules := layout.Rules{Scoring: layout.Scoring{Weight: layout.ByDemand}.WithVoidWeight(0.25)}
	want := layout.Merit{Score: 26 / 33.5, DoneInCell: 26.0 / 31, FinishedInCell: 10.0 / 13}
	if got := layout.Assess(s, l, rules); got != want {
		t.Errorf("%+v, want %+v", got, want)
	}
	flow := layout.Flow(s, l)
	if flow.Moves != 4 || flow.ToRemainder[0] != 2 || flow.FromRemainder[0] != 1 || flow.InRemainder != 1 {
		t.Errorf("%+v", flow)
	}
	outside := []layout.Unplaced{{Machine: 3, Remainder: 1}, {Machine: 4, Remainder: 1}}
	if got := layout.UnplacedMachines(s, l); !slices.Equal(got, outside) {
		t.Errorf("%+v", got)
	}
}

func TestTheRemainderTakesALeftOverCopyOnlyForItsOwnWork(t *testing.T) {
	s, l := withRemainder()
	s.Machines[0].Copies, s.Machines[1].Copies = 3, 2
	want := []layout.Unplaced{{Machine: 0, Remainder: 1, Spare: 1}, {Machine: 1, Spare: 1}}
	if got := layout.UnplacedMachines(s, l); !slices.Equal(got[:2], want) {
		t.Errorf("%+v", got)
	}
}

func TestPracticalFaults(t *testing.T) {
	for want, rules := range map[string]layout.Rules{
		"less than 80.0% of the machines needed for P2": {Remainder: true, MinFit: 0.8},
		"A has 66.7% of the parts":                      {Remainder: true, MinShare: 0.7},
		"M1 is locked in Remainder":                     {Remainder: true, Pins: []layout.Pin{{Cell: layout.NoCell}}},
		"P3 is locked in A":                             {Remainder: true, PartPins: []layout.PartPin{{Part: 2}}},
		"allow no remainder":                            {},
	} {
		s, l := withRemainder()
		if faults := layout.Faults(s, l, rules); len(faults) == 0 || !strings.Contains(faults[0].Message, want) {
			t.Errorf("got %v, want %q", faults, want)
		}
	}
	s, l := withRemainder()
	if faults := layout.Faults(s, l, layout.Rules{Remainder: true, MinFit: 0.75, MinShare: 2.0 / 3}); faults != nil {
		t.Errorf("limits that are met exactly: %v", faults)
	}
}

// lathes has the kind of machines 1 2 3 in two cells. Each part takes 100 hours on the lathe that it names.
func lathes(t *testing.T, capacities ...float64) (*shop.Shop, layout.Layout) {
	single := shopgen.FromRoutes("1 4", "3 5", "3 5", "2")
	for index, capacity := range capacities {
		single.Machines[index].Capacity = capacity
	}
	for part := range single.Parts {
		plan := &single.Parts[part].Plans[0]
		plan.Times = make([]float64, len(plan.Steps))
		plan.Times[0] = 6000
	}
	s, err := single.WithKinds([]shop.Kind{{Name: "Lathe", Machines: []string{"m1", "M2", "M3"}}})
	if err != nil {
		t.Fatal(err)
	}
	return s, layout.Layout{
		Cells:     []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{0, 2}}},
		Parts:     []layout.Placement{{}, {Cell: 1}, {Cell: 1}, {Cell: layout.NoCell}},
		Remainder: true, WithinCapacity: true,
	}
}

func TestRealMachinesGoWhereTheirWorkAndTheirHoursAre(t *testing.T) {
	for _, test := range []struct {
		capacities []float64
		members    []string
		want       string
		overload   float64
	}{
		{[]float64{200, 200, 200}, nil, "M1 M3", 0},
		{[]float64{200, 200, 200}, []string{"M3"}, "M3 M1", 0},
		{[]float64{250, 100, 150}, nil, "M3 M1", 0},
		{[]float64{150, 150, 150}, nil, "M1 M3", 50},
		{[]float64{90, 90, 90}, nil, "M1 M3", 130},
	} {
		s, l := lathes(t, test.capacities...)
		l.Cells[0].Members = test.members
		named := layout.Named(s, l)
		got := strings.Join(slices.Concat(named.Cells[0].Members, named.Cells[1].Members), " ")
		if overload := layout.Overload(s, named); got != test.want || math.Abs(overload-test.overload) > 1e-9 {
			t.Errorf("%v: %s with %v hours too many", test, got, overload)
		}
	}
}

func TestSplittingAKindGivesBackItsRoutesAndLeavesItsMachinesInPlace(t *testing.T) {
	s, l := lathes(t)
	single, err := s.WithKinds(nil)
	if err != nil || single.Parts[1].Plans[0].Steps[0] != 2 || single.Parts[3].Plans[0].Steps[0] != 1 {
		t.Fatalf("%+v, %v", single, err)
	}
	regrouping := layout.Regrouping{From: s, To: single}
	split := regrouping.Layout(l)
	if !slices.Equal(split.Cells[0].Machines, []int{0, 3}) || !slices.Equal(split.Cells[1].Machines, []int{2, 4}) {
		t.Errorf("%+v", split.Cells)
	}
	rules := regrouping.Rules(layout.Rules{Pins: []layout.Pin{{Cell: 1}}, Apart: [][]int{{0, 2}}, Together: [][]int{{0, 1}}}, l)
	want := layout.Rules{Pins: []layout.Pin{{Machine: 2, Cell: 1}}, Apart: [][]int{{0, 4}, {1, 4}, {2, 4}}, Together: [][]int{{0, 3}}}
	if !reflect.DeepEqual(rules, want) {
		t.Errorf("%+v", rules)
	}
	if again, err := single.WithKinds(s.Kinds()); err != nil || !reflect.DeepEqual(again, s) {
		t.Errorf("%+v, %v", again, err)
	}
}

func TestKindsThatCannotBeAreRefused(t *testing.T) {
	s := shopgen.FromRoutes("1 2 3 4")
	s.Machines[3].Shared = true
	for want, kinds := range map[string][]shop.Kind{
		"no such machine":      {{Name: "K", Machines: []string{"M1", "M9"}}},
		"is in both kinds":     {{Name: "K", Machines: []string{"M1"}}, {Name: "L", Machines: []string{"M1"}}},
		"a name of its own":    {{Name: "M3", Machines: []string{"M1", "M2"}}},
		"only one is a shared": {{Name: "K", Machines: []string{"M1", "M4"}}},
	} {
		if _, err := s.WithKinds(kinds); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWorkIsSpreadUpToTheMostUseFirst(t *testing.T) {
	s, l := lathes(t, 200, 200, 200)
	// The cell's lathe has 100 hours of its family's, and 300 hours are for any lathe.
	l.Cells, l.Parts = l.Cells[:1], []layout.Placement{{}, {Cell: layout.NoCell}, {Cell: layout.NoCell}, {Cell: layout.NoCell}}
	for _, test := range []struct {
		mostUse, inCell, outside, overuse float64
		spare                             int
	}{{0, 200, 200, 0, 1}, {0.75, 100, 300, 0, 0}, {0.5, 100, 300, 100, 0}, {0.7, 120, 280, 0, 0}} {
		rules := layout.Rules{WithinCapacity: true, MostUse: test.mostUse}
		loads, merit := layout.Loads(s, l.Under(rules)), layout.Assess(s, l, rules)
		if loads[0].Hours != test.inCell || loads[1].Hours != test.outside || merit.Overload != 0 || merit.Overuse != test.overuse {
			t.Errorf("at %v: %+v, %+v", test.mostUse, loads[:2], merit)
		}
		if spare := layout.UnplacedMachines(s, l.Under(rules))[0].Spare; spare != test.spare {
			t.Errorf("at %v: %d spare lathes", test.mostUse, spare)
		}
	}
}

func TestAGuessedCapacityMakesNoBusyMachineSpare(t *testing.T) {
	s, l := lathes(t, 500, 500, 500)
	l.Parts[3].Cell = 0
	s.Machines[0].Copies++ // it has no work today
	for guessed, want := range map[bool]layout.Unplaced{false: {Spare: 2}, true: {Spare: 1, Remainder: 1}} {
		s.Machines[0].CapacityGuessed = guessed
		if got := layout.UnplacedMachines(s, l)[0]; got != want {
			t.Errorf("guessed %v: %+v", guessed, got)
		}
	}
}
