package evidence

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// grid is a table that is read as a matrix.
type grid struct {
	*mapping.Mapping
	// label names the rows. It may be nil.
	label *profile.Column
	marks []*profile.Column
	kind  mapping.MarkKind
}

// Any wide table has columns of figures, so those must earn being a matrix. Ticks and step numbers stand in for a header.
var matrixSigns = declare("matrix", []sign[grid]{
	{name: "ticks", prior: 7, measure: func(g grid) float64 { return when(g.kind == mapping.Ticks) }},
	{name: "step-numbers", prior: 7, measure: func(g grid) float64 { return when(g.kind == mapping.StepNumbers) }},
	{name: "figures-with-gaps", prior: 3.5, measure: func(g grid) float64 { return when(g.kind == mapping.FiguresWithGaps) }},
	{name: "figures", prior: 1, measure: func(g grid) float64 { return when(g.kind == mapping.Figures) }},
	{name: "other-columns", prior: -3, measure: func(g grid) float64 { return max(0, 1-ratio(len(g.marks)+2, len(g.Columns))) }},
	{name: "blank-cells", prior: 1.5, measure: func(g grid) float64 {
		return g.mean(func(c *profile.Column) float64 {
			return 1 - c.Filled()
		})
	}},
	{name: "crosses", prior: 3, measure: func(g grid) float64 {
		return when(g.hasFigures()) * g.mean(func(c *profile.Column) float64 { return when(c.Looks().Flags > 0) })
	}},
	{name: "words-as-marks", prior: -10, measure: func(g grid) float64 {
		return g.mean(func(c *profile.Column) float64 { return when(!c.Empty()) * (1 - c.Share(notation.IsMark)) })
	}},
	{name: "corner", prior: 4.5, measure: func(g grid) float64 {
		return when(g.cornerNamesRows() && !g.label.Is(vocabulary.Part, vocabulary.Bill))
	}},
	{name: "first-row-unnamed", prior: -5, measure: func(g grid) float64 {
		return when(g.label != nil && g.Header == regions.NoHeader && len(g.Sample) > 0 && g.label.In(g.Sample[0]).Blank())
	}},
	{name: "no-label", prior: -1, measure: func(g grid) float64 { return when(g.label == nil) }},
	{name: "figures-by-machine", prior: -2, measure: func(g grid) float64 {
		return when(g.hasFigures() && g.Form == mapping.MachineRows)
	}},
	{name: "machine-headers", prior: 2, measure: func(g grid) float64 {
		return g.headers(func(text string) bool { return vocabulary.NamedIn(text).Machine })
	}},
	{name: "date-headers", prior: -6, flaw: "Its columns are days.", measure: func(g grid) float64 {
		return g.mean(func(c *profile.Column) float64 {
			return when(notation.IsDate(c.In(g.HeaderRow())) || vocabulary.Date.In(c.Header))
		})
	}},
	{name: "measure-headers", prior: -4, measure: func(g grid) float64 {
		return when(g.hasFigures()) * g.mean(func(c *profile.Column) float64 {
			return when(c.Sense != vocabulary.Unknown || vocabulary.Quantity.In(c.Header))
		})
	}},
	{name: "machine-column", prior: -3.5, measure: func(g grid) float64 {
		return lists.Max(g.Where(g.Unused), func(c *profile.Column) float64 { return c.Sureness(vocabulary.Machine) * when(!c.Empty()) })
	}},
	{name: "date-column", prior: -1, measure: func(g grid) float64 {
		return when(slices.ContainsFunc(g.Where(g.Unused), func(c *profile.Column) bool { return c.Looks().Dates > 0.5 }))
	}},
	{name: "text-between", prior: -4, flaw: "There is text between its columns.", measure: func(g grid) float64 {
		if !g.hasFigures() || len(g.marks) == 0 {
			return 0
		}
		return when(slices.ContainsFunc(g.Columns[g.marks[0].Place:g.marks[len(g.marks)-1].Place], (*profile.Column).IsText))
	}},
	{name: "repeated-names", prior: -5, flaw: "Its names come again and again.", measure: func(g grid) float64 {
		if g.label == nil || g.Uses(mapping.Plan) || g.Uses(mapping.Step) {
			return 0
		}
		return beyond(1-ratio(g.label.Distinct(), len(g.label.Values)), 0.2)
	}},
})

func (j *Judge) weighMatrix(m *mapping.Mapping, v *Verdict) {
	g := grid{Mapping: m, label: labelOf(m), marks: m.With(mapping.Marks)}
	g.kind = mapping.MarksIn(m.Table, g.marks)
	matrixSigns.add(v.Signs, g, 1)
	if !g.hasFigures() {
		v.Machine = Plainly
	}
	switch {
	case g.label == nil:
	case g.cornerNamesRows() && !g.label.Is(vocabulary.Part, vocabulary.Bill):
		v.Part = Plainly
		partValueSigns.add(v.Signs, j.column(g.label), j.trust())
	default:
		v.Part = j.column(g.label).partHeading()
		v.Signs.Add(j.signsAlone(g.label, mapping.Part), 1)
	}
}

// labelOf is the column that names the rows of a matrix, or nil.
func labelOf(m *mapping.Mapping) *profile.Column {
	if m.Form == mapping.MachineRows {
		return m.First(mapping.Machine)
	}
	return m.First(mapping.Part)
}

func (g grid) hasFigures() bool { return g.kind >= mapping.FiguresWithGaps }

// cornerNamesRows passes "Machine" and "Part/Machine", but no header that merely has such a word in it.
func (g grid) cornerNamesRows() bool {
	return g.label != nil && mapping.CornerSense(g.label) != vocabulary.Unknown
}

// mean is over the first columns of marks, which are enough to tell.
func (g grid) mean(measure func(*profile.Column) float64) float64 {
	marks := g.marks[:min(len(g.marks), MostColumns)]
	return lists.Sum(marks, measure) / float64(max(len(marks), 1))
}

func (g grid) headers(passes func(string) bool) float64 {
	return g.mean(func(c *profile.Column) float64 { return when(passes(c.Header)) })
}

// marksInHeader reports whether the header of a matrix is itself a row of marks.
func marksInHeader(m *mapping.Mapping) bool {
	marks := lists.Filter(m.With(mapping.Marks), func(c *profile.Column) bool { return !c.Empty() && c.Header != "" })
	if label := labelOf(m); len(marks) == 0 || label != nil && mapping.CornerSense(label) != vocabulary.Unknown {
		return false
	}
	ticks := lists.Count(marks, func(c *profile.Column) bool { return notation.IsBinaryMark(table.Cell{Text: c.Header}) })
	leavesUnnamed := notation.IsNumeric(table.Cell{Text: marks[0].Header}) &&
		slices.ContainsFunc(m.Columns[1:], func(c *profile.Column) bool { return c.Header == "" && c.Mostly(notation.IsMark) })
	return ticks >= min(plainCount, len(marks)) || leavesUnnamed
}
