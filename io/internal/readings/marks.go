package readings

import (
	"slices"
	"strconv"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/vocabulary"
)

// markColumns lists the columns of a matrix, without those that describe its rows or sum them up.
func markColumns(m *mapping.Mapping) []*profile.Column {
	if m.Uses(mapping.Marks) && m.Find(m.Free) == nil {
		return m.With(mapping.Marks)
	}
	marks := m.Where(func(c *profile.Column) bool { return m.Role(c) == mapping.Marks || m.Free(c) && holdsMarks(m, c) })
	if m.Uses(mapping.Marks) {
		return marks
	}
	return withoutDescriptions(m, withoutCounts(m, marks))
}

func holdsMarks(m *mapping.Mapping, c *profile.Column) bool {
	hasHeader := m.Header != regions.NoHeader
	if hasHeader && c.Header == "" || regions.IsTotal(c.Header) || headerRulesOutMarks(m, c) {
		return false
	}
	mayLabelRows := c.Place == 0 && (hasHeader || c.Unique() && len(c.Values) > 2)
	if mayLabelRows && !c.Mostly(notation.IsBinaryMark) {
		return false
	}
	return c.Empty() || c.Share(notation.IsMark) >= 0.5
}

// headerRulesOutMarks goes by exact headers mostly, since a machine may well be called "Packing station" or "Time saver".
func headerRulesOutMarks(m *mapping.Mapping, c *profile.Column) bool {
	switch {
	case c.Is(vocabulary.Unknown):
		return false
	case c.Match == vocabulary.ByWord:
		return c.Is(vocabulary.Demand, vocabulary.Capacity, vocabulary.Copies)
	case c.Is(vocabulary.Unrelated):
		return !c.Mostly(notation.IsBinaryMark) || vocabulary.Quantity.In(c.Header)
	}
	return !ticksSomeRows(m, c)
}

// ticksSomeRows tells a machine that is called "Station" or "Process" from a column that lists stations or processes.
func ticksSomeRows(m *mapping.Mapping, c *profile.Column) bool {
	if !c.Is(vocabulary.Machine, vocabulary.Operation, vocabulary.Step, vocabulary.Department) || c.Share(notation.IsBinaryMark) < 1 {
		return false
	}
	return c.Share(notation.IsNo) < 1 && !c.Empty() && hasGaps(m, c)
}

// hasGaps reports whether some row has no mark in the column.
func hasGaps(m *mapping.Mapping, c *profile.Column) bool {
	return len(c.Values) < len(m.Sample) || slices.ContainsFunc(c.Values, notation.IsNo)
}

// withoutCounts leaves out a last column that counts the ones of each row.
func withoutCounts(m *mapping.Mapping, marks []*profile.Column) []*profile.Column {
	last := len(marks) - 1
	if last < 2 || marks[last].Distinct() < 2 {
		return marks
	}
	for at, row := range m.Sample {
		count := lists.Count(marks[:last], func(c *profile.Column) bool {
			return !notation.IsNo(c.In(row)) && notation.IsBinaryMark(c.In(row))
		})
		isRowOfSums := at == len(m.Sample)-1 && at > 2
		if !isRowOfSums && marks[last].In(row).Text != strconv.Itoa(count) {
			return marks
		}
	}
	return marks[:last]
}

// withoutDescriptions leaves out columns at either end that tell of the part, such as a level, a weight or a yes or no.
// They stand before a column of text, or are filled in every row and spoil what would be plain ticks or step numbers.
func withoutDescriptions(m *mapping.Mapping, marks []*profile.Column) []*profile.Column {
	const mostAtAnEnd = 12
	isFull := func(c *profile.Column) bool { return c.Filled() > 0.9 }
	for at := len(marks) - 2; at > 0; at-- {
		if slices.ContainsFunc(m.Columns[marks[at-1].Place+1:marks[at].Place], (*profile.Column).IsText) && lists.All(marks[:at], isFull) {
			marks = marks[at:]
			break
		}
	}
	leading, trailing := 0, 0
	for leading < min(len(marks), mostAtAnEnd) && isFull(marks[leading]) {
		leading++
	}
	for trailing < min(len(marks), mostAtAnEnd) && isFull(marks[len(marks)-1-trailing]) {
		trailing++
	}
	for dropped := 0; dropped <= leading+trailing && len(marks)-dropped > 1 && len(m.Sample) > 2; dropped++ {
		for left := min(dropped, leading); left >= 0 && dropped-left <= trailing; left-- {
			if kept := marks[left : len(marks)-(dropped-left)]; arePure(m, kept) {
				return kept
			}
		}
	}
	return marks
}

// arePure reports whether columns hold step numbers, or ticks with no other sort of column at either end.
func arePure(m *mapping.Mapping, marks []*profile.Column) bool {
	isOdd := func(c *profile.Column) bool { return c.Filled() > 0.9 && c.Share(notation.IsBinaryMark) < 0.6 }
	switch mapping.MarksIn(m.Table, marks) {
	case mapping.Ticks:
		return !isOdd(marks[0]) && !isOdd(marks[len(marks)-1])
	case mapping.StepNumbers:
		return marks[0].Looks().Flags < 0.9 || marks[0].Filled() < 0.9
	}
	return false
}
