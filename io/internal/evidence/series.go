package evidence

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/vocabulary"
)

// series is several columns of machines side by side, such as "Op 1" and "Op 2".
type series struct {
	*mapping.Mapping
	columns []*profile.Column
}

var seriesSigns = declare("series", []sign[series]{
	{name: "any", prior: -1.5, measure: func(series) float64 { return 1 }},
	{name: "headed", prior: 6.5, measure: func(s series) float64 { return when(s.heading() == Plainly) }},
	{name: "numbered", prior: 3, measure: func(s series) float64 { return when(s.heading() == Loosely) }},
	{name: "other-header", prior: -2, measure: func(s series) float64 {
		return when(s.heading() != Plainly) * s.share(func(c *profile.Column) bool {
			return c.Sense != vocabulary.Unknown || c.Numbered == vocabulary.Unrelated
		})
	}},
	// Routes differ in length and draw on one set of names. Two columns may also share a few values by chance.
	{name: "ragged", prior: 1, measure: func(s series) float64 {
		return when(len(s.columns) > 2 && len(s.columns[len(s.columns)-1].Values) < len(s.columns[0].Values))
	}},
	{name: "shared-names", prior: 1.5, measure: func(s series) float64 {
		return s.columns[1].SharedWith(s.columns[0]) * when(!s.columns[0].Numeric())
	}},
	{name: "few-of-the-columns", prior: -3, measure: func(s series) float64 {
		return beyond(1-ratio(len(s.columns), len(s.Columns)), 0.6)
	}},
	{name: "marks", prior: -6, flaw: "Its columns hold the marks of a matrix.", measure: func(s series) float64 {
		areMarks := lists.All(s.columns, func(c *profile.Column) bool { return c.Empty() || c.Mostly(notation.IsMark) })
		return when(s.Form == mapping.Across && areMarks && mapping.MarksIn(s.Table, s.columns) != mapping.Figures)
	}},
})

func (s series) share(passes func(*profile.Column) bool) float64 {
	return ratio(lists.Count(s.columns, passes), len(s.columns))
}

func (s series) heading() Heading {
	first, last := s.columns[0], s.columns[len(s.columns)-1]
	ofSteps := []vocabulary.Sense{
		vocabulary.Machine, vocabulary.Machines, vocabulary.Route, vocabulary.Plan, vocabulary.Operation, vocabulary.Step,
	}
	switch named := cmp.Or(first.Numbered, last.Numbered); {
	case slices.Contains(ofSteps, named), first.Says(ofSteps...):
		return Plainly
	case named == vocabulary.Unknown && profile.InSeries(first, s.columns[1]):
		return Loosely
	}
	return Unheaded
}
