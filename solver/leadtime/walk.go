package leadtime

import (
	"context"

	"cellwright/solver/layout"
)

// stage counts the changes that cells bring, in the order of a Walk.
type stage int

const (
	splitQueues stage = iota
	sparedHandOvers
	overlapping
	allChanges
)

// Walk goes from today to the plan, one change at a time. Each side has the changes of those before it,
// and any may be overloaded. The last change, from Overlap to Plan, is the shorter set-ups.
type Walk struct {
	Comparison
	// Split has the cells' queues and the parts' chosen plans, but the hand-overs of today's departments.
	Split Side
	// Spared has the hand-overs of the cells.
	Spared  Side
	Overlap Side
}

// Walk is Compare with the sides between. A change that is not assumed costs no time, and changes nothing.
func (m *Model) Walk(ctx context.Context, l layout.Layout, effort Effort) (w Walk, err error) {
	if w.Comparison, err = m.Compare(ctx, l, effort); err != nil {
		return w, err
	}
	later := w.Plan
	for _, back := range []struct {
		side    *Side
		stage   stage
		differs bool
	}{
		{&w.Overlap, overlapping, m.assumed.SetupSaving > 0},
		{&w.Spared, sparedHandOvers, m.assumed.Overlap},
		{&w.Split, splitQueues, m.assumed.HandOver > 0},
	} {
		if back.differs {
			if later, err = m.simulate(ctx, m.build(l, back.stage), effort); err != nil {
				return w, err
			}
		}
		*back.side = later
	}
	return w, nil
}

// BreakEven has, for each assumption alone, the value at which a plan is as fast as today.
type BreakEven struct {
	// HandOver is the hours that a hand-over would have to take at least. It is 0 where none would do.
	HandOver float64
	// SetupSaving is the least saving on set-ups. It is 0 where none would do.
	SetupSaving float64
}

const (
	// breakEvenEffort gives a saving to some points.
	breakEvenEffort = 4 * Quick
	// halvings find it to 2 points.
	halvings = 6
)

// BreakEven tells what would have to change for a slower plan to equal today. c is what Compare gave for the layout.
// It is zero where the plan is no slower, or today is overloaded.
func (m *Model) BreakEven(ctx context.Context, l layout.Layout, c Comparison) (even BreakEven, err error) {
	if c.Today.IsOverloaded() || !c.Plan.IsOverloaded() && c.Plan.Hours <= c.Today.Hours {
		return even, nil
	}
	// A fixed wait hardly changes the queues, so each hour of it adds an hour for each hand-over.
	const rounding = 1e-9
	if spared := c.Today.HandOvers - c.Plan.HandOvers; spared > rounding && !c.Plan.IsOverloaded() {
		even.HandOver = m.assumed.HandOver + (c.Plan.Hours-c.Today.Hours)/spared
	}
	if m.shop.HasSetups() {
		even.SetupSaving, err = m.evenSaving(ctx, l)
	}
	return even, err
}

// evenSaving bisects between the saving that is assumed, which is too little, and all of the set-ups.
func (m *Model) evenSaving(ctx context.Context, l layout.Layout) (enough float64, err error) {
	today, err := m.Today(ctx, breakEvenEffort)
	if err != nil {
		return 0, err
	}
	trial := &Model{shop: m.shop, assumed: m.assumed, seed: m.seed, lots: m.lots, quickLots: m.quickLots}
	tooLittle := m.assumed.SetupSaving
	trial.assumed.SetupSaving = 1
	for range 1 + halvings {
		plan, err := trial.Plan(ctx, l, breakEvenEffort)
		switch {
		case err != nil:
			return 0, err
		case !plan.IsOverloaded() && plan.Hours <= today.Hours:
			enough = trial.assumed.SetupSaving
		case enough == 0:
			return 0, nil
		default:
			tooLittle = trial.assumed.SetupSaving
		}
		trial.assumed.SetupSaving = (tooLittle + enough) / 2
	}
	return enough, nil
}
