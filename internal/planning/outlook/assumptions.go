package outlook

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// Assumed is one sentence with the assumptions that decide between the sides. It is empty where the plan has no lead time.
func (o *Outlook) Assumed() string {
	if !o.IsKnown() || o.Plan.IsOverloaded() {
		return ""
	}
	a := o.Assumptions
	wait, saving := phrase.Amount(a.HandOver), phrase.WholePercent(a.SetupSaving)
	switch {
	case a.Overlap && a.SetupSaving > 0:
		return phrase.Say("This assumes that a hand-over between departments takes %s h, pieces go on one by one inside a cell, "+
			"and set-ups within a family are %s shorter.", wait, saving)
	case a.Overlap:
		return phrase.Say("This assumes that a hand-over between departments takes %s h, pieces go on one by one inside a cell, "+
			"and set-ups stay as they are.", wait)
	case a.SetupSaving > 0:
		return phrase.Say("This assumes that a hand-over between departments takes %s h, lots stay whole inside a cell, "+
			"and set-ups within a family are %s shorter.", wait, saving)
	}
	return phrase.Say("This assumes that a hand-over between departments takes %s h, lots stay whole inside a cell, "+
		"and set-ups stay as they are.", wait)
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
		basis = append(basis, phrase.Say("A machine whose capacity is not known can work all of them."))
	}
	if s.HasOrders() {
		basis = append(basis, phrase.Say("Lots are drawn from the real orders, arrive at random, and are served in turn."))
	} else {
		basis = append(basis, phrase.Say("Lots arrive at random, and are served in turn."))
	}
	if a.Variation > 0 {
		basis = append(basis, phrase.Say("A step's time varies by about %s.", phrase.WholePercent(a.Variation)))
	}
	basis = append(basis, phrase.Say("Today, all machines of a type share one queue."))
	if !study.HasToday(s) && a.HandOver > 0 {
		basis = append(basis, phrase.Say("Each type of machine counts as a department of its own."))
	}
	if parts := o.rerouted(); parts > 0 {
		basis = append(basis, phrase.Plural(parts, "# part takes another route than today. What that gains or loses needs no cells.",
			"# parts take other routes than today. What that gains or loses needs no cells."))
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
		"so real lots take longer. Go by the change, and promise no dates from these hours.")
}
