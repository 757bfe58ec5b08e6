package build

import (
	"math"

	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Systems write days such as 1900-01-01, 1970-01-01 and 9999-12-31 where they have none.
const firstRealDay, lastRealDay = table.UnixEpoch + 2, table.UnixEpoch + 130*mapping.DaysAYear

// reports reads when a row's work was done, and what it was.
type reports struct {
	shop *draft.Shop
	// The span and the columns may be nil.
	span         *mapping.Span
	dates, names *profile.Column
	// datesWork is set where the dates are those of the work, and not those of a plan or of a whole order.
	// Each then stands for dateLength days.
	datesWork  bool
	dateLength float64
	// namesSteps is set where only their names tell an order's operations on one machine apart.
	namesSteps bool
	isSetup    map[string]bool
}

func newReports(t routings, span *mapping.Span) *reports {
	m := t.table
	r := &reports{
		shop: t.shop, dates: m.ReportDates(), names: m.OperationNames(), isSetup: map[string]bool{},
		namesSteps: m.Uses(mapping.Order) && !m.Uses(mapping.Step) && !m.OrdersHoldSteps(),
	}
	if span.Dated() {
		r.span = span
	}
	if r.dates != nil {
		r.datesWork = !vocabulary.Planned.In(r.dates.Header) && (!m.Uses(mapping.Order) || r.dates.VariesWithin(m.First(mapping.Order)))
		if r.dates.Mostly(func(cell table.Cell) bool { return math.Mod(r.dates.DateStyle().DayOf(cell), 1) == 0 }) {
			r.dateLength = 1
		}
	}
	used := m.SpanTo(m.First(mapping.Time)).Days()
	if r.span != nil {
		used = r.span.Days()
	} else if r.dates != nil {
		used = append(used, r.dates)
	}
	noteDateStyles(used, t.log)
	return r
}

// noteDateStyles tells where a day may have been taken for a month.
func noteDateStyles(columns []*profile.Column, log *notes.Log) {
	for _, c := range columns {
		style := c.DateStyle()
		if style.Swapped {
			log.Say("Under %s, Excel seems to have taken days for months, since only the dates after the 12th are text. "+
				"The others were swapped back. If that is wrong, make all of them dates in Excel.", c.Label())
		}
		if example := style.Doubtful; !example.Blank() {
			date := notation.CalendarDate(style.DayOf(example))
			log.Say("The dates do not show whether the day or the month comes first. "+
				"%q was taken for day %d of month %d, and the others likewise. The period and the lead times rest on that. "+
				"If it is wrong, write the dates with the year first, as in 2026-12-21.",
				example.Text, date.Day(), int(date.Month()))
		}
	}
}

// readDays takes a report's start and end, or else its date.
func (r *reports) readDays(op *draft.Operation, row table.Row) {
	if r.span != nil {
		from, to, ended := r.span.In(row)
		op.Day = from
		if ended {
			op.End = to
		}
	} else if op.Day = r.dates.DayIn(row); r.datesWork {
		op.End = op.Day + r.dateLength
	}
	if op.Day < firstRealDay || op.End > lastRealDay {
		op.End = 0
	}
}

// readActivity takes the name of the operation, once its machines are known. A changeover is no operation of its own.
func (r *reports) readActivity(op *draft.Operation, row table.Row) {
	cell := r.names.In(row)
	if cell.Blank() {
		return
	}
	isSetup, known := r.isSetup[cell.Text]
	if !known {
		isSetup = notation.NamesSetup(cell.Text)
		r.isSetup[cell.Text] = isSetup
	}
	if isSetup {
		return
	}
	if activity := r.shop.Activity(cell.Text, op.Machines); r.namesSteps {
		op.Activity = activity
	}
}
