package notation

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/table"
)

// DateStyle is how a column writes its dates. The zero value takes the day first wherever that gives a date.
type DateStyle struct {
	order dateOrder
	// Open is set where another order fits as many of the dates.
	Open bool
	// Doubtful is a date that may be another, in a way that changes the time between the dates. It is blank if there is none.
	Doubtful table.Cell
	// Swapped is set where Excel took the days up to the 12th for months, and left the other dates as text.
	Swapped bool
}

// DayOf is a date in Excel's count of days, or 0. One that does not fit the style is read in the way that it allows.
func (style DateStyle) DayOf(cell table.Cell) float64 {
	if isStoredDate(cell) && style.Swapped {
		return swapped(cell.Value)
	}
	if isStoredDate(cell) {
		return cell.Value
	}
	s, ok := stampIn(cell.Text)
	if !ok {
		return 0
	}
	return s.dayPreferring(style.order)
}

func (s stamp) dayPreferring(order dateOrder) float64 {
	day := s.day(order)
	for _, other := range s.orders {
		if day == 0 {
			day = s.day(other)
		}
	}
	return day
}

// isEither reports whether the stamp is a date with the day first and with the month first.
func (s stamp) isEither() bool { return s.day(dayFirst) > 0 && s.day(monthFirst) > 0 }

// swapped exchanges the day and the month, or gives 0.
func swapped(day float64) float64 {
	date := CalendarDate(day)
	midnight := excelDay(date.Year(), date.Day(), int(date.Month()), 0)
	if midnight == 0 {
		return 0
	}
	return day + (midnight - math.Floor(day))
}

// writtenDates are a column's dates, but for those whose spelling tells their order.
type writtenDates struct {
	stored []float64
	stamps []stamp
	// cells has the cell of each stamp.
	cells []table.Cell
}

// DateStyleOf takes the order that fits most dates, and of several the one in which they lie closest together.
func DateStyleOf(cells iter.Seq[table.Cell]) DateStyle {
	var dates writtenDates
	for cell := range cells {
		if isStoredDate(cell) {
			dates.stored = append(dates.stored, cell.Value)
		} else if s, ok := stampIn(cell.Text); ok && len(s.orders) > 1 && s.dayPreferring(dayFirst) > 0 {
			dates.stamps, dates.cells = append(dates.stamps, s), append(dates.cells, cell)
		}
	}
	if len(dates.stamps) == 0 {
		return DateStyle{}
	}
	misfits := lists.Map(dateOrders, dates.misfits)
	fitting := lists.Filter(dateOrders, func(order dateOrder) bool { return misfits[order] == slices.Min(misfits) })
	order := slices.MinFunc(fitting, func(a, b dateOrder) int { return cmp.Compare(spanOf(dates.days(a)), spanOf(dates.days(b))) })
	style := DateStyle{order: order, Open: len(fitting) > 1, Swapped: dates.areSwapped(order)}
	rivals := fitting
	if misfits[order] > 0 {
		rivals = dateOrders // the column mixes them
	}
	for _, rival := range rivals {
		if style.Doubtful.Blank() {
			style.Doubtful = dates.doubtful(order, rival)
		}
	}
	return style
}

func (d writtenDates) misfits(order dateOrder) int {
	return lists.Count(d.stamps, func(s stamp) bool { return s.day(order) == 0 })
}

func (d writtenDates) days(order dateOrder) []float64 {
	return lists.Map(d.stamps, func(s stamp) float64 { return s.dayPreferring(order) })
}

func spanOf(days []float64) float64 { return slices.Max(days) - slices.Min(days) }

// doubtful is the first date that two orders read differently, unless they shift all dates alike.
func (d writtenDates) doubtful(order, rival dateOrder) table.Cell {
	shifts := lists.Map(d.stamps, func(s stamp) float64 { return math.Round(s.dayPreferring(order) - s.dayPreferring(rival)) })
	if spanOf(shifts) == 0 {
		return table.Cell{}
	}
	return d.cells[slices.IndexFunc(shifts, func(shift float64) bool { return shift != 0 })]
}

// areSwapped knows a file that Excel opened under another country's settings: just those dates are text that it could not misread.
func (d writtenDates) areSwapped(order dateOrder) bool {
	restored := lists.Map(d.stored, swapped)
	if slices.Equal(restored, d.stored) || slices.Contains(restored, 0) || slices.ContainsFunc(d.stamps, stamp.isEither) {
		return false
	}
	texts := d.days(order)
	return spanOf(slices.Concat(restored, texts)) <= spanOf(slices.Concat(d.stored, texts))
}
