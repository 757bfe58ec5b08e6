package flowtime

import (
	"math"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

func TestWaitingIsExactWhereTheoryIs(t *testing.T) {
	exponential := func(rate float64) demand { return demandOf(rate, 1, 1) }
	const fourAt80 = 3.2 * 0.7455406 // Erlang's wait for four copies at 80%
	for name, c := range map[string]struct {
		pools []pool
		free  demand
		want  float64
	}{
		"all free":       {nil, exponential(3.2), fourAt80},
		"one whole pool": {[]pool{{4, exponential(2)}}, exponential(1.2), fourAt80},
		"idle families":  {[]pool{{copies: 1}, {copies: 2}}, exponential(3.2), fourAt80},
		"none free":      {[]pool{{1, exponential(0.8)}, {1, exponential(0.5)}}, demand{}, 0.8*4 + 0.5*1},
	} {
		if got := waiting(c.pools, c.free, 4); math.Abs(got-c.want) > 1e-5 {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestTheEstimateFollowsTheSimulator(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "2 1 3", "1 3")
	s.TimeUnit, s.Machines[0].Copies, s.Machines[1].Copies = shop.Hours, 3, 2
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Demand, part.HasDemand, part.Lot = 1000, true, 10
		for _, machine := range part.Plans[0].Steps {
			plan := &part.Plans[0]
			plan.Times, plan.Setups = append(plan.Times, []float64{0.5, 0.4, 0.1}[machine]), append(plan.Setups, 1)
		}
	}
	assumed := leadtime.Assumptions{Period: 1000, HandOver: 4, Overlap: true, SetupSaving: 0.3, Variation: 0.5}
	model, err := leadtime.New(s, assumed, 1)
	if err != nil {
		t.Fatal(err)
	}
	const outside = 1
	e := New(problem.New(s, layout.Rules{Remainder: true}, problem.ForLeadTime), assumed).NewEstimate(len(s.Parts), outside+1)
	e.Clear(1)
	l := layout.Layout{Cells: []layout.Cell{{}}, Remainder: true}
	for part := range int32(len(s.Parts)) {
		choice := problem.Choice{Plan: part, Cell: min(part, outside)}
		foretold := e.LeadTimeWith(choice)
		if e.Add(choice, 1); math.Abs(e.LeadTime()-foretold) > 1e-9 {
			t.Errorf("part %d: %v was foretold, and %v came", part, foretold, e.LeadTime())
		}
		l.Parts = append(l.Parts, layout.Placement{Cell: -int(choice.Cell)})
	}
	for _, machine := range []int{0, 1, 0, 1, 0} {
		e.Stand(int32(machine), 0, 1)
		l.Cells[0].Machines = append(l.Cells[0].Machines, machine)
		side, err := model.Plan(t.Context(), l, leadtime.Precise)
		if err != nil || math.Abs(e.LeadTime()/side.Hours-1) > 0.1 {
			t.Errorf("with %v in the cell: %v hours, simulated %v, %v", l.Cells[0].Machines, e.LeadTime(), side.Hours, err)
		}
	}
}
