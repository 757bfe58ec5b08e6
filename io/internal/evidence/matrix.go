package evidence

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// labelOf is the column that names the rows of a matrix, or nil.
func labelOf(m *mapping.Mapping) *profile.Column {
	if m.Form == mapping.MachineRows {
		return m.First(mapping.Machine)
	}
	return m.First(mapping.Part)
}

// matrixHeaders weighs the corner as the header of the parts, whichever way round the matrix is.
// The marks themselves stand in for a header of the machines.
func matrixHeaders(m *mapping.Mapping) (corner, marks float64) {
	if label := labelOf(m); label != nil && mapping.CornerSense(label) != vocabulary.Unknown {
		corner = exact
	} else if label != nil {
		corner = max(PartHeader(m.Table, label), -1)
	}
	switch mapping.MarksIn(m.Table, m.With(mapping.Marks)) {
	case mapping.Ticks:
		return corner, exact + 2
	case mapping.StepNumbers:
		return corner, exact + 1
	case mapping.FiguresWithGaps:
		if m.AreMostColumns(m.With(mapping.Marks)) { // else they may be the figures of any wide table
			return corner, exact - 1
		}
	}
	return corner, 2
}

// matrixHeaderRow objects to a header that is itself a row of marks.
func matrixHeaderRow(m *mapping.Mapping) float64 {
	marks := m.With(mapping.Marks)
	if label := labelOf(m); len(marks) == 0 || label != nil && mapping.CornerSense(label) != vocabulary.Unknown {
		return 0
	}
	ticks := lists.Count(marks, func(c *profile.Column) bool { return notation.IsBinaryMark(table.Cell{Text: c.Header}) })
	leavesUnnamed := notation.IsNumeric(table.Cell{Text: marks[0].Header}) &&
		slices.ContainsFunc(m.Columns[1:], func(c *profile.Column) bool { return c.Header == "" && c.Mostly(notation.IsMark) })
	if ticks > 2 || ticks == len(marks) || leavesUnnamed {
		return -10
	}
	return 0
}

func (f *findings) ofMatrix(m *mapping.Mapping) {
	f.support(4)
	marks := m.With(mapping.Marks)
	hasFigures := mapping.MarksIn(m.Table, marks) >= mapping.FiguresWithGaps
	if hasFigures && len(marks) > 0 && slices.ContainsFunc(m.Columns[marks[0].Place:marks[len(marks)-1].Place], (*profile.Column).IsText) {
		f.object(8, "There is text between its columns.")
	}
	label := labelOf(m)
	if label == nil || m.Uses(mapping.Plan) || m.Uses(mapping.Step) {
		return
	}
	repeated := 1 - ratio(label.Distinct(), len(label.Values))
	if hasFigures {
		f.object(12*beyond(repeated, 0.2), "Its names come again and again.")
	}
	f.object(12*label.Looks().Dates, "Its rows are dates.")
}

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
