package outlook

import (
	"context"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// Step is a bar of the walk from today to the plan.
type Step struct {
	Label string
	// Key names the step in a workbook, in every language and release.
	Key string
	// From and To are the lead time in hours, before and after. A Total, which is today or the plan, is from 0.
	From, To float64
	Total    bool
	// Overloaded is set where there is no lead time after it. The next step starts from the last one that there was.
	Overloaded bool
}

// Words is the figure beside the bar.
func (s Step) Words() string {
	switch {
	case s.Overloaded:
		return phrase.Say("Overloaded")
	case s.Total:
		return phrase.Say("%s h", phrase.Amount(s.To))
	}
	return phrase.Say("%s h", phrase.Change(s.To-s.From))
}

// Steps simulates the changes that the plan brings, one after another, and leaves out those that are not assumed.
// Where a side is overloaded there are only the totals, and where the outlook is not known, nothing.
func (o *Outlook) Steps(ctx context.Context) ([]Step, error) {
	if !o.IsKnown() {
		return nil, nil
	}
	today, plan := total("today", "Today", o.Today), total("plan", "Plan {the proposed cells, against today}", o.Plan)
	if o.IsOverloaded() {
		return []Step{today, plan}, nil
	}
	walk, err := o.trial.walk.get(ctx, func() (leadtime.Walk, error) { return o.trial.model.Walk(ctx, o.Layout, leadtime.Precise) })
	if err != nil {
		return nil, err
	}
	steps := []Step{today}
	add := func(key string, label phrase.Text, side leadtime.Side, isAssumed bool) {
		level := steps[len(steps)-1].To
		step := Step{Key: key, Label: label.String(), From: level, To: side.Hours, Overloaded: side.IsOverloaded()}
		if step.Overloaded {
			step.To = level
		}
		if isAssumed {
			steps = append(steps, step)
		}
	}
	if o.rerouted() > 0 {
		add("queues_and_routes", "Queues and routes", walk.Split, true)
	} else {
		add("split_queues", "Split queues", walk.Split, true)
	}
	add("spared_hand-overs", "Spared hand-overs", walk.Spared, o.Assumptions.HandOver > 0)
	add("overlap", "Overlap {of a lot's steps in time}", walk.Overlap, o.Assumptions.Overlap)
	add("shorter_set-ups", "Shorter set-ups", walk.Plan, o.Assumptions.SetupSaving > 0)
	return append(steps, plan), nil
}

// StepsText explains the walk's steps.
func (o *Outlook) StepsText() string {
	return phrase.Say("Split queues: machines of one kind in different cells no longer help each other out. " +
		"Spared hand-overs: a lot is not carried between departments. Overlap: the next machine starts on the first pieces.")
}

// rerouted counts the parts that leave their first plan, which they take today.
func (o *Outlook) rerouted() int {
	return lists.Count(o.Layout.Parts, func(at layout.Placement) bool { return at.Plan > 0 })
}

func total(key string, label phrase.Text, side leadtime.Side) Step {
	return Step{Key: key, Label: label.String(), To: side.Hours, Total: true, Overloaded: side.IsOverloaded()}
}
