package routing

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
)

// guessFromValues fills in the part and the machine where the headers do not say, and tells the planner so.
func (a *arrangement) guessFromValues(headerChosen bool) {
	known := a.first(Part) != nil || a.first(Machine) != nil
	isSideTable := known && a.first(Copies) != nil || a.first(Capacity) != nil || known && len(a.columns) == 2 && a.has(saysQuantity)
	const topRows = 3
	startsWithHeaders := a.header < 0 && slices.ContainsFunc(a.sheet.Rows[:min(topRows, len(a.sheet.Rows))], namesPartOrMachine)
	if isSideTable || !headerChosen && startsWithHeaders || !headerChosen && !known && a.header >= 0 && a.headerLooksLikeData() {
		return
	}
	a.confidence = byValues
	if known {
		a.confidence = bySomeHeaders
	} else if a.header >= 0 {
		a.confidence += 10
	}
	var free []*column
	for i := range a.columns {
		if c := &a.columns[i]; c.free() && len(c.values) > 0 && c.sense != unrelated {
			free = append(free, c)
		}
	}
	var guesses []string
	guess := func(role Role, at int) {
		if a.first(role) == nil && at >= 0 && at < len(free) {
			free[at].role = role
			guesses = append(guesses, fmt.Sprintf("%s for the %s", free[at].label(), role))
			free = slices.Delete(free, at, at+1)
		}
	}
	guess(Part, slices.IndexFunc(free, func(c *column) bool {
		return c.doubt >= doubtOfFragment || !slices.Contains([]sense{saysStep, saysOperation, saysTime, saysDemand, saysQuantity}, c.sense)
	}))
	if a.first(Machine) == nil && (a.form == Across || a.form == AnyForm && a.shareNames(free)) {
		a.form = Across
		for _, c := range free {
			c.role = Machine
		}
		free, guesses = nil, append(guesses, "the other columns for its machines")
	}
	guess(Machine, likeliestMachines(free))
	if !known {
		guess(Step, slices.IndexFunc(free, a.countsUp))
		guess(Plan, slices.IndexFunc(free, func(c *column) bool { return c.index < a.index(Machine) && c.distinct() <= 9 }))
	}
	if len(guesses) > 0 {
		a.assume("The headers do not say what the columns hold. Took " + phrase.List(guesses) + ". Choose the columns if that is wrong.")
	}
}

func namesPartOrMachine(row table.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell table.Cell) bool {
		m := interpret(cell.Text)
		return m.doubt < doubtOfName && (m.sense == saysPart || m.sense == saysMachine)
	})
}

// headerLooksLikeData reports whether the supposed header holds a number, or a value that recurs below it.
func (a *arrangement) headerLooksLikeData() bool {
	return slices.ContainsFunc(a.columns, func(c column) bool {
		return c.header != "" && (strings.ContainsAny(c.header, digits) && c.mostly(func(v table.Cell) bool { return strings.ContainsAny(v.Text, digits) }) ||
			c.share(func(v table.Cell) bool { return v.Text == c.header }) > 0 || hasListSeparator(table.Cell{Text: c.header}))
	})
}

// shareNames reports whether the first two columns draw on one set of names, as steps across columns do.
func (a *arrangement) shareNames(columns []*column) bool {
	return len(columns) >= 2 && !a.keysRepeat() && columns[1].share(func(cell table.Cell) bool {
		return slices.ContainsFunc(columns, func(c *column) bool {
			return c != columns[1] && slices.ContainsFunc(c.values, func(other table.Cell) bool { return other.Text == cell.Text })
		})
	}) > 0.4
}

// likeliestMachines prefers lists to names, names to numbers, and among names the most varied.
func likeliestMachines(columns []*column) int {
	best, bestScore := len(columns)-1, 0
	for at, c := range columns {
		score := c.distinct()
		if c.share(hasListSeparator) > 0.3 && !numericValues(c) {
			score += sampleRows
		}
		if !numericValues(c) && score >= bestScore {
			best, bestScore = at, score
		}
	}
	return best
}

// countsUp reports whether a column's numbers mostly rise from row to row, as step numbers do.
func (a *arrangement) countsUp(c *column) bool {
	rises := 0
	for at := 1; at < len(c.values); at++ {
		if compareSteps(c.values[at-1].Text, c.values[at].Text) < 0 {
			rises++
		}
	}
	return c.mostly(isNumeric) && 2*rises >= len(c.values) && a.keysRepeat()
}
