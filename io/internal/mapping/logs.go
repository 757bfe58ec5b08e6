package mapping

import (
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// A log has a row for each report of work. Its quantities and times may be those of the order, the piece or the report.

// ReportsWork reports whether the rows have work orders, or in place of step numbers have dates that go on within a part.
func (m *Mapping) ReportsWork() bool {
	datesReports := func(c *profile.Column) bool {
		return (m.Unused(c) || m.Role(c) == Time) && !c.Empty() && notation.IsDate(c.Values[0]) && m.VariesWithinPart(c)
	}
	return m.Uses(Order) || !m.Uses(Step) && m.Find(datesReports) != nil
}

func isDay(cell table.Cell) bool { return notation.DayOf(cell) > 0 }

// ReportDates is the column that dates a log's reports, or nil.
func (m *Mapping) ReportDates() *profile.Column {
	if !m.ReportsWork() {
		return nil
	}
	return m.Find(func(c *profile.Column) bool { return m.Unused(c) && c.Mostly(isDay) && m.VariesWithinPart(c) })
}

// StartOf is the column with the start of each report, where this one has its end. Else it is nil.
func (m *Mapping) StartOf(end *profile.Column) *profile.Column {
	if end == nil || !end.Mostly(isDay) {
		return nil
	}
	var start *profile.Column
	for _, c := range m.Columns {
		// Of planned and actual times, the nearest before the end is its own.
		if c != end && vocabulary.Start.In(c.Header) && c.Mostly(isDay) && (start == nil || c.Index < end.Index) {
			start = c
		}
	}
	return start
}

// mostVaried allows for a few orders whose quantity was changed on the way.
const mostVaried = 0.25

// CountsEachReport tells the pieces that each report adds from the quantity of the whole order.
func (m *Mapping) CountsEachReport(quantity *profile.Column) bool {
	return m.ReportsWork() && quantity.VariedShare(m.First(Part), m.First(Order)) > mostVaried
}

// TimesEachReport tells how long each report took from a standard time for one piece.
func (m *Mapping) TimesEachReport(time *profile.Column) bool {
	if time == nil || m.Form != Operations || !m.ReportsWork() || vocabulary.PerPiece.In(time.Header) || vocabulary.Per.In(time.Header) {
		return false
	}
	varies := time.VariedShare(m.First(Part), m.First(Machine), m.First(Step)) > mostVaried
	return varies || vocabulary.Elapsed.In(time.Header) || m.StartOf(time) != nil
}
