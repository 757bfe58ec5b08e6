package outlook

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// twins has two parts that each take an hour on one of two saws and on one of two mills, and a cell for each part.
// Its lots are single pieces, and with exponential times its queues have a formula.
func twins(useOfA, useOfB, handOver float64) (*shop.Shop, layout.Layout, solver.Settings) {
	const period = 1000
	part := func(name string, use float64) shop.Part {
		plan := shop.Plan{Name: "a", Steps: []int{0, 1}, Times: []float64{60, 60}}
		return shop.Part{Name: name, Demand: use * period, HasDemand: true, Lot: 1, Plans: []shop.Plan{plan}}
	}
	s := &shop.Shop{
		Ordered: true, Parts: []shop.Part{part("A", useOfA), part("B", useOfB)},
		Machines: []shop.Machine{{Name: "Saw", Copies: 2, Capacity: period}, {Name: "Mill", Copies: 2, Capacity: period}},
	}
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "North", Machines: []int{0, 1}}, {Name: "South", Machines: []int{0, 1}}},
		Parts: []layout.Placement{{Cell: 0}, {Cell: 1}},
	}
	return s, l, solver.Settings{LeadTime: leadtime.Settings{HandOver: &handOver, Variation: new(1.0), NoOverlap: true}}
}

func simulated(t *testing.T, s *shop.Shop, l layout.Layout, settings solver.Settings) *Outlook {
	t.Helper()
	o, err := Of(t.Context(), s, l, settings)
	if err != nil {
		t.Fatal(err)
	}
	return o
}

// At half use, two M/M/2 queues take 8/3 hours and two M/M/1 queues 4, so a hand-over of 4/3 hours breaks even.
func TestOutcomesAndTheirWords(t *testing.T) {
	for _, test := range []struct {
		useOfA, useOfB, handOver float64
		want                     Outcome
		offersFaster             bool
		words                    string
	}{
		{0.5, 0.5, 8, Shorter, false, "The gain is gone if a hand-over takes under 1.3 hours."},
		{0.5, 0.5, 1.46, Shorter, true, "hardly worth a move"},
		{0.5, 0.5, 4.0 / 3, Same, true, "leaves lead time as it is"},
		{0.5, 0.5, 0, Longer, true, "It would be as fast as today if a hand-over took 1.3 hours."},
		{1.2, 0.1, 8, PlanOverloaded, true, "Saw in North (120% of its hours)"},
		{1.2, 1.2, 8, BothOverloaded, false, "Saw (120% of its hours) and Mill (120% of its hours). Check the capacities"},
	} {
		s, l, settings := twins(test.useOfA, test.useOfB, test.handOver)
		o := simulated(t, s, l, settings)
		words := strings.Join([]string{o.Headline(), o.Figures(), o.BreakEvenText()}, " ")
		if o.Outcome != test.want || o.OffersFaster() != test.offersFaster || !strings.Contains(words, test.words) {
			t.Errorf("%+v: outcome %d, %v: %s", test, o.Outcome, o.OffersFaster(), words)
		}
	}
}

func TestTheShopIsKeptOnlyOnceFasterCellsWereSought(t *testing.T) {
	s, l, settings := twins(0.5, 0.5, 0)
	if got := simulated(t, s, l, settings).Headline(); strings.HasPrefix(got, "Keep") {
		t.Error(got)
	}
	settings.Objective = solver.LeadTime
	if o := simulated(t, s, l, settings); !strings.HasPrefix(o.Headline(), "Keep the shop as it is") || o.OffersFaster() {
		t.Error(o.Headline())
	}
}

func TestTheStepsLeadFromTodayToThePlan(t *testing.T) {
	s, l, settings := twins(0.5, 0.5, 8)
	steps, err := simulated(t, s, l, settings).Steps(t.Context())
	labels := lists.Map(steps, func(step Step) string { return step.Label })
	if err != nil || !slices.Equal(labels, []string{"Today", "Split queues", "Spared hand-overs", "Plan"}) {
		t.Fatal(labels, err)
	}
	for at, want := range [][2]float64{{0, 8 + 8.0/3}, {8 + 8.0/3, 12}, {12, 4}, {0, 4}} {
		if step := steps[at]; math.Abs(step.From-want[0]) > 0.03*want[0] || math.Abs(step.To-want[1]) > 0.03*want[1] {
			t.Errorf("%+v, want %v", step, want)
		}
	}
}

func TestWhatAnotherRouteGainsIsNotPutDownToTheCells(t *testing.T) {
	s, l, settings := twins(0.5, 0.5, 0)
	s.Parts[0].Plans = append(s.Parts[0].Plans, shop.Plan{Name: "b", Steps: []int{0}, Times: []float64{6}})
	l.Parts[0].Plan = 1
	s.Parts[1].Demand = 100
	o := simulated(t, s, l, settings)
	if got := o.BreakEvenText(); o.Outcome != Shorter || got != "" {
		t.Errorf("the outcome is %d, and %q though no hand-over takes time", o.Outcome, got)
	}
	steps, err := o.Steps(t.Context())
	basis := strings.Join(o.Basis(), " ")
	if err != nil || steps[1].Label != "Queues and routes" || !strings.Contains(basis, "1 part takes another route") {
		t.Error(steps, basis, err)
	}
}

func TestWhatIsMissingIsNamed(t *testing.T) {
	s, l, settings := twins(0.5, 0.5, 8)
	s.Machines[0].Capacity, s.Machines[1].Capacity = 0, 0
	o := simulated(t, s, l, settings)
	if o.IsKnown() || !errors.Is(o.Obstacle, leadtime.ErrNoPeriod) || o.Headline()+o.Assumed()+o.BreakEvenText() != "" {
		t.Errorf("%+v", o)
	}
	if simulated(t, s, layout.Layout{}, settings) != nil {
		t.Error("there is an outlook without a layout")
	}
}

func TestOnlyWhatStillHoldsIsRemembered(t *testing.T) {
	s, l, settings := twins(0.5, 0.5, 8)
	stopped, stop := context.WithCancel(t.Context())
	stop()
	if _, err := Of(stopped, s, l, settings); !errors.Is(err, context.Canceled) {
		t.Errorf("Stop gives %v", err)
	}
	first := simulated(t, s, l, settings)
	same, _, _ := twins(0.5, 0.5, 8)
	if again := simulated(t, same, l.Clone(), settings); first.Outcome != Shorter || again.trial != first.trial {
		t.Errorf("the outcome is %d, or it was simulated twice", first.Outcome)
	}
	s.Parts[0].Demand *= 2.2
	if got := simulated(t, s, l, settings).Outcome; got != PlanOverloaded {
		t.Errorf("after a change in place, the outcome is %d", got)
	}
}
