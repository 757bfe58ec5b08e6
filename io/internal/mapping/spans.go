package mapping

import (
	"math"

	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Span is the columns that say when each report started and ended.
type Span struct{ start, end moment }

// moment is a column of timestamps, or one of times of day, perhaps with the days beside it.
type moment struct{ days, clock *profile.Column }

func (m *Mapping) momentIn(c *profile.Column) (moment, bool) {
	if c.HoldsDays() {
		return moment{days: c}, true
	}
	if c.Looks().Clocks == 0 || !c.Mostly(notation.IsTimeOfDay) {
		return moment{}, false
	}
	if left := m.At(c.Index - 1); left != nil && left.HoldsDays() {
		return moment{days: left, clock: c}, true
	}
	return moment{clock: c}, true
}

// SpanTo is the span that a column ends, or nil.
func (m *Mapping) SpanTo(c *profile.Column) *Span {
	if c == nil {
		return nil
	}
	end, isMoment := m.momentIn(c)
	if !isMoment || end.clock != nil && !vocabulary.End.In(c.Header) {
		return nil
	}
	var span *Span
	for _, other := range m.Columns {
		// Of planned and actual times, the nearest before the end is its own.
		if other == c || span != nil && other.Index > c.Index || !vocabulary.Start.In(other.Header) {
			continue
		}
		if start, isMoment := m.momentIn(other); isMoment && (start.clock == nil) == (end.clock == nil) {
			span = &Span{start, end}
		}
	}
	if span != nil && (span.start.days == nil) != (span.end.days == nil) {
		span.start.days, span.end.days = nil, nil
	}
	return span
}

// in counts days as Excel does, or from midnight where there are only times of day.
func (m moment) in(row table.Row) (days float64, ok bool) {
	days = m.days.DayIn(row)
	if m.clock == nil {
		return days, days > 0
	}
	hours, ok := notation.HoursOnClock(m.clock.In(row))
	return math.Floor(days) + hours/24, ok && (days > 0 || m.days == nil)
}

// In gives the start and the end of a row's report. Without days, an end before its start lies after midnight.
func (s *Span) In(row table.Row) (from, to float64, ok bool) {
	from, started := s.start.in(row)
	to, ended := s.end.in(row)
	if to < from && s.end.days == nil {
		to++
	}
	return from, to, started && ended && to >= from
}

// Hours is how long a row's report took.
func (s *Span) Hours(row table.Row) (hours float64, ok bool) {
	from, to, ok := s.In(row)
	return notation.HoursBetween(from, to), ok
}

// Dated reports whether there is a span, and one with days.
func (s *Span) Dated() bool { return s != nil && s.end.days != nil }

// Days lists the columns with the span's dates: none unless it is Dated.
func (s *Span) Days() []*profile.Column {
	if !s.Dated() {
		return nil
	}
	return []*profile.Column{s.start.days, s.end.days}
}
