package readings

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/evidence"
	"cellwright/io/internal/logit"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// A needless question costs a click, and a wrong column in silence a wrong layout. So a choice is in doubt unless a header
// speaks for it and it is very probable.
const (
	// sureIfPlain is the probability that a choice needs under a plain header, and sureIfLoose under any other.
	sureIfPlain = 0.85
	sureIfLoose = 0.95
	// sureAmongRoutings is what a sheet needs where another names parts and machines too. Only the planner knows which counts.
	sureAmongRoutings = 0.995
)

// share is the probability of the readings that pass a test, among some.
func share(among []Reading, passes func(Reading) bool) float64 {
	return math.Exp(pooled(lists.Filter(among, passes)) - pooled(among))
}

// SheetInDoubt reports whether another sheet may well be the one.
func (o Outcome) SheetInDoubt() bool {
	isRefused := func(ranked []Reading) bool { return ranked[0].Refusal(false) != nil }
	tables := o.Tables
	if !isRefused(tables[0]) {
		tables = slices.DeleteFunc(slices.Clone(tables), isRefused)
	}
	probability := share(slices.Concat(tables...), func(r Reading) bool { return r.Sheet.Name == o.Sheet.Name })
	isOtherRoutings := func(ranked []Reading) bool { return ranked[0].Sheet.Name != o.Sheet.Name && ranked[0].Verdict.Headed() }
	return probability < sureIfLoose || probability < sureAmongRoutings && slices.ContainsFunc(tables, isOtherRoutings)
}

// Sheets has the likeliest reading of each sheet, this one first.
func (o Outcome) Sheets() []Reading {
	return o.firstOfEach(slices.Concat(o.Tables...), func(a, b Reading) bool { return a.Sheet.Name == b.Sheet.Name })
}

// Forms has the likeliest reading in each form that was tried, this one first.
func (o Outcome) Forms() []Reading {
	return o.firstOfEach(o.ranked, func(a, b Reading) bool { return a.Form == b.Form })
}

func (o Outcome) firstOfEach(ranked []Reading, areAlike func(a, b Reading) bool) []Reading {
	firsts := []Reading{o.Reading}
	for _, r := range ranked {
		if !slices.ContainsFunc(firsts, func(first Reading) bool { return areAlike(first, r) }) {
			firsts = append(firsts, r)
		}
	}
	return firsts
}

// FormInDoubt reports whether a matrix may be none, or the other way round, or a list may be a matrix.
// Figures under headers are no proof of a matrix, however likely.
func (o Outcome) FormInDoubt() bool {
	if o.Form.IsMatrix() && !o.isTold(mapping.Marks) && (o.turnedByGuess || o.Verdict.Machine == evidence.Unheaded) {
		return true
	}
	return share(o.ranked, func(r Reading) bool { return r.Form == o.Form || !r.Form.IsMatrix() && !o.Form.IsMatrix() }) < sureIfPlain
}

// InDoubt reports whether the planner should confirm the column of the part, the machine or the order.
// Columns that say the same in other words count as one.
func (o Outcome) InDoubt(role mapping.Role) bool {
	switch {
	case o.isTold(role):
		return false
	case role == mapping.Order:
		return o.orderInDoubt()
	case o.Form.IsMatrix() && !o.Uses(role):
		return false
	case o.Form.IsMatrix() && o.guessed(role): // the only column of names needs no header
		return len(o.Columns)-len(o.With(mapping.Marks)) > 1
	case o.heading(role) == evidence.Loosely && o.First(role).Numeric() && len(o.With(role)) == 1: // bare numbers bear out no header
		return true
	case o.guessed(role), o.Rival != nil && o.Rival.Form.IsMatrix() == o.Form.IsMatrix() && !o.restates(*o.Rival, role):
		return true
	}
	alike := lists.Filter(o.ranked, func(r Reading) bool { return r.Form.IsMatrix() == o.Form.IsMatrix() })
	// Many columns with a small chance each do not unsettle a plain header, unless their own speak for them.
	contenders := lists.Filter(alike, func(r Reading) bool {
		return o.heading(role) < evidence.Plainly || !r.guessed(role) || r.Uses(role) && r.First(role).Telling()
	})
	probability := share(contenders, func(r Reading) bool { return o.restates(r, role) })
	if !slices.ContainsFunc(keyRoles, o.isTold) { // the table may also be no routings at all
		probability /= 1 + math.Exp(-pooled(alike))
	}
	return probability < sureIfPlain || probability < sureIfLoose && o.heading(role) < evidence.Plainly
}

func (o Outcome) orderInDoubt() bool {
	if !o.HasOrders() || o.noOrders {
		return false
	}
	taken, orders := o.First(mapping.Order), o.Orders()
	if taken != nil && taken.Sureness(vocabulary.Order) == 0 {
		return true
	}
	// A sales order may group the rows just as the work order does, so only a plain header settles which is meant.
	isPlain := taken != nil && taken.Says(vocabulary.Order)
	if isPlain {
		orders = slices.DeleteFunc(orders, func(other Order) bool { return other.Column == nil })
	}
	alike := lists.Filter(orders, func(other Order) bool {
		return other.Column == taken || isPlain && evidence.Restates(o.Table, taken, other.Column)
	})
	score := func(order Order) float64 { return order.Verdict.Score }
	return math.Exp(logit.Pooled(lists.Map(alike, score))-logit.Pooled(lists.Map(orders, score))) < sureIfPlain
}

// HasOrders reports whether the reading is one that could have a column of work orders.
func (r Reading) HasOrders() bool { return !r.Form.IsMatrix() && r.readable() }

// isConceivable spares the planner answers that a column's header or values rule out.
func isConceivable(c *profile.Column, role mapping.Role) bool {
	standsIn := c.Is(vocabulary.Bill, vocabulary.Order, vocabulary.Route)
	if role == mapping.Machine {
		standsIn = c.Is(vocabulary.Machines, vocabulary.Route, vocabulary.Department) ||
			c.Is(vocabulary.Operation, vocabulary.Step) && !c.Numeric()
	}
	isOpen := standsIn || c.Is(vocabulary.Unknown, vocabulary.Number) || c.Sureness(keys[role].sense) > 0
	return isOpen && c.Distinct() > 1 && c.Looks().Flags < 0.5 && mayHoldNames(c)
}

// Answers lists the likeliest columns for the part or the machine, those that were taken first. Machines may fill several.
func (o Outcome) Answers(role mapping.Role) [][]*profile.Column {
	var answers [][]*profile.Column
	offer := func(columns ...*profile.Column) {
		isKnown := func(known []*profile.Column) bool {
			return known[0].Index == columns[0].Index && len(known) == len(columns)
		}
		if len(columns) > 0 && !slices.ContainsFunc(answers, isKnown) {
			answers = append(answers, columns)
		}
	}
	offer(o.With(role)...)
	for _, r := range o.ranked {
		if r.Table == o.Table && r.Uses(role) && isConceivable(r.First(role), role) {
			offer(r.With(role)...)
		}
	}
	// Not every column was tried, and beside the planner's choice none.
	for _, c := range o.promising(role, func(c *profile.Column) bool { return isConceivable(c, role) }) {
		offer(c)
	}
	return answers
}
