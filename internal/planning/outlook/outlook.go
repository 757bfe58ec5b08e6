// Package outlook studies a plan's lead time against today's, and words it. Every face takes its figures from here.
package outlook

import (
	"context"
	"math"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// Outcome is how a plan's lead time stands to today's.
type Outcome int

// The outcomes. Unknown has an Obstacle, and Same is a difference within the margins.
const (
	Unknown Outcome = iota
	Shorter
	Same
	Longer
	PlanOverloaded
	TodayOverloaded
	BothOverloaded
)

// leastGain is the share of lead time that is worth a move. A slightly wrong assumption changes it by as much.
const leastGain = 0.05

// Outlook is the lead time of a layout beside today's.
type Outlook struct {
	Shop    *shop.Shop
	Layout  layout.Layout
	Outcome Outcome
	// Obstacle says why the Outcome is Unknown, and what to do.
	Obstacle error
	leadtime.Comparison
	BreakEven leadtime.BreakEven
	// SeeksSpeed is set where the goal is the shortest lead time already.
	SeeksSpeed bool

	trial *trial
}

// Of simulates a layout, unless that was done lately. It is nil for one that is not formed. The error is the context's.
func Of(ctx context.Context, s *shop.Shop, l layout.Layout, settings solver.Settings) (*Outlook, error) {
	o, err := Compare(ctx, s, l, settings)
	if err != nil || o == nil || o.Outcome != Longer && o.Outcome != PlanOverloaded {
		return o, err
	}
	o.BreakEven, err = o.trial.breakEven.get(ctx, func() (leadtime.BreakEven, error) {
		return o.trial.model.BreakEven(ctx, l, o.Comparison)
	})
	if err != nil {
		return nil, err
	}
	return o, nil
}

// Compare is Of without the BreakEven, for where only the figures are shown.
func Compare(ctx context.Context, s *shop.Shop, l layout.Layout, settings solver.Settings) (*Outlook, error) {
	if !l.Formed() {
		return nil, nil
	}
	o := &Outlook{Shop: s, Layout: l, SeeksSpeed: settings.Objective == solver.LeadTime}
	if o.trial, o.Obstacle = recent.trial(s, l, settings); o.Obstacle != nil {
		return o, ctx.Err()
	}
	o.Comparison, o.Obstacle = o.trial.comparison.get(ctx, func() (leadtime.Comparison, error) {
		return o.trial.model.Compare(ctx, l, leadtime.Precise)
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if o.Obstacle == nil {
		o.Outcome = outcomeOf(o.Comparison)
	}
	return o, nil
}

func outcomeOf(c leadtime.Comparison) Outcome {
	switch today, plan := c.Today.IsOverloaded(), c.Plan.IsOverloaded(); {
	case today && plan:
		return BothOverloaded
	case today:
		return TodayOverloaded
	case plan:
		return PlanOverloaded
	case math.Abs(c.Plan.Hours-c.Today.Hours) <= margin(c):
		return Same
	case c.Plan.Hours < c.Today.Hours:
		return Shorter
	}
	return Longer
}

// margin is that of the difference. It is no less than either side's, so that no change is told that their figures hide.
func margin(c leadtime.Comparison) float64 {
	_, paired := c.Plan.Since(c.Today)
	return max(paired, c.Today.Margin, c.Plan.Margin)
}

// IsKnown reports whether there is an outlook, and it has no Obstacle.
func (o *Outlook) IsKnown() bool { return o != nil && o.Outcome != Unknown }

// IsCompared reports whether both sides have a lead time.
func (o *Outlook) IsCompared() bool { return o.IsKnown() && !o.IsOverloaded() }

// Change is the share by which the plan's lead time is longer than today's. It needs IsCompared.
func (o *Outlook) Change() float64 { return o.Plan.Hours/o.Today.Hours - 1 }

// Gains reports whether the plan shortens lead time by enough to be worth a move.
func (o *Outlook) Gains() bool {
	return o.IsCompared() && o.Outcome == Shorter && -o.Change() >= leastGain
}

// OffersFaster reports whether the planner should try the goal of the shortest lead time.
func (o *Outlook) OffersFaster() bool {
	return o.IsKnown() && !o.SeeksSpeed && !o.Today.IsOverloaded() && !o.Gains()
}
