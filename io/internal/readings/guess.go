package readings

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// guessFromValues fills in the part and the machine where the headers do not say, and tells the planner so.
func guessFromValues(m *mapping.Mapping, headerChosen bool) (confidence int) {
	known := m.Uses(mapping.Part) || m.Uses(mapping.Machine)
	isSideTable := known && m.Uses(mapping.Copies) || m.Uses(mapping.Capacity) || known && len(m.Columns) == 2 && m.Has(vocabulary.Quantity)
	const topRows = 3
	startsWithHeaders := m.Header < 0 && slices.ContainsFunc(m.Sheet.Rows[:min(topRows, len(m.Sheet.Rows))], namesPartOrMachine)
	if isSideTable || !headerChosen && startsWithHeaders || !headerChosen && !known && m.Header >= 0 && headerLooksLikeData(m) {
		return 0
	}
	confidence = byValues
	if known {
		confidence = bySomeHeaders
	} else if m.Header >= 0 {
		confidence += 10
	}
	var free []*profile.Column
	for _, c := range m.Columns {
		if m.Free(c) && len(c.Values) > 0 && c.Sense != vocabulary.Unrelated {
			free = append(free, c)
		}
	}
	var guesses []string
	guess := func(role mapping.Role, at int) {
		if !m.Uses(role) && at >= 0 && at < len(free) {
			m.Give(role, free[at])
			guesses = append(guesses, fmt.Sprintf("%s for the %s", free[at].Label(), role))
			free = slices.Delete(free, at, at+1)
		}
	}
	guess(mapping.Part, slices.IndexFunc(free, func(c *profile.Column) bool {
		return c.Match >= vocabulary.ByWord || !slices.Contains([]vocabulary.Sense{vocabulary.Step, vocabulary.Operation, vocabulary.Time, vocabulary.Demand, vocabulary.Quantity}, c.Sense)
	}))
	if !m.Uses(mapping.Machine) && (m.Form == mapping.Across || m.Form == mapping.AnyForm && shareNames(m, free)) {
		m.Form = mapping.Across
		for _, c := range free {
			m.Give(mapping.Machine, c)
		}
		free, guesses = nil, append(guesses, "the other columns for its machines")
	}
	guess(mapping.Machine, likeliestMachines(free))
	if !known {
		guess(mapping.Step, slices.IndexFunc(free, func(c *profile.Column) bool { return countsUp(m, c) }))
		guess(mapping.Plan, slices.IndexFunc(free, func(c *profile.Column) bool {
			return c.Index < m.First(mapping.Machine).IndexOrNone() && c.Distinct() <= 9
		}))
	}
	if len(guesses) > 0 {
		m.Assume("The headers do not say what the columns hold. Took %s. Choose the columns if that is wrong.", phrase.List(guesses))
	}
	return confidence
}

func namesPartOrMachine(row table.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell table.Cell) bool {
		meaning := vocabulary.Interpret(cell.Text)
		return meaning.Match < vocabulary.ByName && (meaning.Sense == vocabulary.Part || meaning.Sense == vocabulary.Machine)
	})
}

// headerLooksLikeData reports whether the supposed header holds a number, or a value that recurs below it.
func headerLooksLikeData(m *mapping.Mapping) bool {
	return slices.ContainsFunc(m.Columns, func(c *profile.Column) bool {
		return c.Header != "" && (strings.ContainsAny(c.Header, notation.Digits) && c.Mostly(func(v table.Cell) bool { return strings.ContainsAny(v.Text, notation.Digits) }) ||
			c.Share(func(v table.Cell) bool { return v.Text == c.Header }) > 0 || notation.IsList(table.Cell{Text: c.Header}))
	})
}

// shareNames reports whether the first two columns draw on one set of names, as steps across columns do.
func shareNames(m *mapping.Mapping, columns []*profile.Column) bool {
	return len(columns) >= 2 && !m.PlansHaveRows() && columns[1].Share(func(cell table.Cell) bool {
		return slices.ContainsFunc(columns, func(c *profile.Column) bool {
			return c != columns[1] && slices.ContainsFunc(c.Values, func(other table.Cell) bool { return other.Text == cell.Text })
		})
	}) > 0.4
}

// likeliestMachines prefers lists to names, names to numbers, and among names the most varied.
func likeliestMachines(columns []*profile.Column) int {
	best, bestScore := len(columns)-1, 0
	for at, c := range columns {
		score := c.Distinct()
		if c.Share(notation.IsList) > 0.3 && !c.Numeric() {
			score += len(c.Values)
		}
		if !c.Numeric() && score >= bestScore {
			best, bestScore = at, score
		}
	}
	return best
}

// countsUp reports whether a column's numbers mostly rise from row to row, as step numbers do.
func countsUp(m *mapping.Mapping, c *profile.Column) bool {
	rises := 0
	for at := 1; at < len(c.Values); at++ {
		if notation.CompareSteps(c.Values[at-1].Text, c.Values[at].Text) < 0 {
			rises++
		}
	}
	return c.Mostly(notation.IsNumeric) && 2*rises >= len(c.Values) && m.PlansHaveRows()
}
