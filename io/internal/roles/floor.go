package roles

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Footprints, places, costs to move and loads go only to columns that are left over, and only where the values fit.
// "Width" and "Load" mean much else, and X and Y may be parts.

// claimFloor takes a machine's footprint and place from rows that name one machine each. Each comes as a pair of columns.
func claimFloor(m *mapping.Mapping) {
	machine := m.First(mapping.Machine)
	measuresMachine := func(c *profile.Column) bool {
		return c.Amounts() && !goesWithPart(m, c) && (!m.Uses(mapping.Part) || !c.VariesWithin(machine))
	}
	find := func(role mapping.Role, topics ...vocabulary.Topic) *profile.Column {
		for _, topic := range topics {
			headed := m.Find(func(c *profile.Column) bool { return m.Free(c) && headsMeasure(c, topic) && measuresMachine(c) })
			if headed != nil && !m.Uses(role) {
				return headed
			}
		}
		return m.First(role)
	}
	givePair := func(firstRole, secondRole mapping.Role, first, second *profile.Column) {
		if first != nil && second != nil && first != second {
			m.Give(firstRole, first)
			m.Give(secondRole, second)
		}
	}
	width, depth := find(mapping.Width, vocabulary.Width), find(mapping.Depth, vocabulary.Depth, vocabulary.Length)
	if width == nil {
		width = find(mapping.Width, vocabulary.Length)
	}
	givePair(mapping.Width, mapping.Depth, width, depth)
	givePair(mapping.X, mapping.Y, find(mapping.X, vocabulary.X), find(mapping.Y, vocabulary.Y))
	claimMoveCost(m)
}

// goesWithPart passes a column that is headed as the part's, or has one value for each part.
func goesWithPart(m *mapping.Mapping, c *profile.Column) bool {
	return vocabulary.Part.In(c.Header) || m.Uses(mapping.Part) && c.Distinct() > 1 && !m.VariesWithinPart(c)
}

// claimMoveCost goes by the header, so that cells which hold no amount are reported.
func claimMoveCost(m *mapping.Mapping) {
	cost := m.Find(func(c *profile.Column) bool {
		return m.Free(c) && headsMoveCost(c) && !goesWithPart(m, c) && (!m.Uses(mapping.Part) || describesMachine(m, c) || amountsAgree(m, c))
	})
	if cost != nil && !m.Uses(mapping.MoveCost) {
		m.Give(mapping.MoveCost, cost)
	}
}

// amountsAgree passes a column in which no machine has two amounts, whatever else is typed in some cells.
func amountsAgree(m *mapping.Mapping, c *profile.Column) bool {
	machine, firsts := m.First(mapping.Machine), map[string]string{}
	return lists.All(m.Body(), func(row table.Row) bool {
		name, cell := machine.In(row).Text, c.In(row)
		if cell.Text = notation.CutCurrency(cell.Text); !notation.IsNumeric(cell) {
			return true
		}
		firsts[name] = cmp.Or(firsts[name], cell.Text)
		return firsts[name] == cell.Text
	})
}

// headsMoveCost passes "Move cost" and "Machine relocation cost (EUR)", but not "Cost" or "Move cost (per piece)".
func headsMoveCost(c *profile.Column) bool {
	return vocabulary.MoveCost.HeadsFactOf(vocabulary.Machine, slices.DeleteFunc(vocabulary.Words(c.Header), notation.StatesCurrency))
}

// headsMeasure passes "Width", "Machine width (m)" and "X position", but not "Max. workpiece width" or "Travel X".
func headsMeasure(c *profile.Column, topic vocabulary.Topic) bool {
	words := slices.DeleteFunc(vocabulary.Words(c.Header), func(word string) bool {
		return vocabulary.Floor.Has(word) || notation.IsLengthUnit(word) || vocabulary.Machine.In(word) && !topic.Has(word)
	})
	return len(words) == 1 && topic.Has(words[0])
}

// claimLoad takes the pieces that are carried at a time: whole numbers, one for each part.
func claimLoad(m *mapping.Mapping) {
	load := m.Find(func(c *profile.Column) bool {
		return m.Free(c) && vocabulary.Load.Heads(c.Header) && c.Numeric() && c.Looks().Fractions == 0 && !m.VariesWithinPart(c)
	})
	if load != nil && !m.Uses(mapping.Load) {
		m.Give(mapping.Load, load)
	}
}

// isMeasure passes a column that is headed as a measure and is one of the machine, however much it may look like steps.
func isMeasure(m *mapping.Mapping, c *profile.Column) bool {
	heads := func(topic vocabulary.Topic) bool { return headsMeasure(c, topic) }
	measures := []vocabulary.Topic{vocabulary.Width, vocabulary.Depth, vocabulary.Length, vocabulary.X, vocabulary.Y}
	return !c.VariesWithin(m.First(mapping.Machine)) && slices.ContainsFunc(measures, heads)
}
