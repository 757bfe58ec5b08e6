package evidence

import (
	"slices"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// fewest is how many machines a from-to chart has at least.
const fewest = 3

// IsFromTo tells a chart of the traffic or the distances between machines, as a matrix or as a list of pairs.
func IsFromTo(m *mapping.Mapping) bool {
	if !m.Form.IsMatrix() {
		return listsPairs(m)
	}
	label, marks := labelOf(m), m.With(mapping.Marks)
	if label == nil || len(marks) < fewest || len(m.Sample) > 2*len(marks) {
		return false
	}
	named, selfFilled := 0, 0
	for _, c := range marks {
		at := slices.IndexFunc(m.Sample, func(row table.Row) bool { return strings.EqualFold(label.In(row).Text, c.Header) })
		if at < 0 {
			continue
		}
		named++
		if !notation.IsNo(c.In(m.Sample[at])) {
			selfFilled++
		}
	}
	if 5*named < 4*min(len(marks), len(m.Sample)) || named < fewest {
		return false
	}
	// Parts and machines may both be numbered or lettered. Then only the shape gives a chart away.
	isCounted := label.Mostly(func(cell table.Cell) bool { return notation.IsNumeric(cell) || len(cell.Text) == 1 })
	isSquare := named == len(marks) && named == len(m.Sample)
	return !isCounted || isSquare && selfFilled == 0 && mapping.MarksIn(m.Table, marks) >= mapping.FiguresWithGaps
}

// listsPairs reports whether a table that names no parts has two columns that draw on one set of names.
func listsPairs(m *mapping.Mapping) bool {
	from, to := m.First(mapping.Part), m.First(mapping.Machine)
	if from.Is(vocabulary.Part, vocabulary.Bill, vocabulary.Order) || to.Is(vocabulary.Machine) && !vocabulary.End.In(to.Header) {
		return false
	}
	if columns := m.With(mapping.Machine); len(columns) == 2 && vocabulary.Start.In(to.Header) && from.Numeric() {
		from, to = columns[0], columns[1]
	}
	areNames := !from.Numeric() && from.Distinct() >= fewest
	return areNames && from.SharedWith(to) > 0.5 && to.SharedWith(from) > 0.5 && !from.Equals(to)
}
