package outlook

import (
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// Assumed gives the assumptions that decide between the sides. It is empty where the plan has no lead time.
func (o *Outlook) Assumed() string {
	if !o.IsKnown() || o.Plan.IsOverloaded() {
		return ""
	}
	a := o.Assumptions
	wait := phrase.Say("This assumes that a hand-over between departments takes %s h.", phrase.Amount(a.HandOver))
	lots, setups := phrase.Say("Inside a cell, lots stay whole."), phrase.Say("Set-ups stay as they are.")
	if a.Overlap {
		lots = phrase.Say("Inside a cell, pieces go on one by one.")
	}
	if a.SetupSaving > 0 {
		setups = phrase.Say("Set-ups within a family are %s shorter.", phrase.WholePercent(a.SetupSaving))
	}
	return strings.Join([]string{wait, lots, setups}, " ")
}

// Basis lists all else that the figures rest on, in whole sentences.
func (o *Outlook) Basis() []string {
	if !o.IsKnown() {
		return nil
	}
	s, a := o.Shop, o.Assumptions
	basis := []string{phrase.Say("The demand covers %s working hours.", phrase.Amount(a.Period))}
	if a.Period == s.Period {
		basis[0] = phrase.Say("The demand covers %s working hours: all of the log, with its nights and weekends.", phrase.Amount(a.Period))
	}
	if slices.ContainsFunc(s.Machines, func(m shop.Machine) bool { return !m.Shared && (m.Capacity == 0 || m.CapacityGuessed) }) {
		basis = append(basis, phrase.Say("A machine whose capacity is not known is taken to work all of those hours."))
	}
	if s.HasOrders() {
		basis = append(basis, phrase.Say("Lots are drawn from the real orders, arrive at random, and are served first come, first served."))
	} else {
		basis = append(basis, phrase.Say("Lots arrive at random, and are served first come, first served."))
	}
	if a.Variation > 0 {
		basis = append(basis, phrase.Say("A step's time varies by about %s.", phrase.WholePercent(a.Variation)))
	}
	basis = append(basis, phrase.Say("Today, all machines of a type share one queue."))
	if !study.HasToday(s) && a.HandOver > 0 {
		basis = append(basis, phrase.Say("Each type of machine counts as a department of its own."))
	}
	if parts := o.rerouted(); parts > 0 {
		basis = append(basis, phrase.Plural(parts, "# part takes another route than today, which it could do without cells too.",
			"# parts take other routes than today, which they could do without cells too."))
	}
	return append(basis, o.trial.model.Notes()...)
}

// Fact tells how long a log's orders really took. It is empty where that is not known.
func (o *Outlook) Fact() string {
	days := study.OrderBookOf(o.Shop).Days()
	if days == 0 {
		return ""
	}
	return phrase.Say("In the log, an order really took %s days on average, from its first start to its last end.",
		phrase.Amount(days))
}

// Caveat tells what the model cannot.
func (o *Outlook) Caveat() string {
	if !o.IsKnown() {
		return ""
	}
	return phrase.Say("The simulation knows nothing of staff, breakdowns, missing material or orders put aside, " +
		"so real lots take longer. Trust the difference between today and the plan, but promise no dates from these hours.")
}
