package notation

import (
	"math"
	"strconv"
	"strings"
	"time"

	"cellwright/io/internal/table"
)

// dateOrder is the order of a date's three numbers.
type dateOrder int

const (
	dayFirst dateOrder = iota
	monthFirst
	yearFirst
)

var dateOrders = []dateOrder{dayFirst, monthFirst, yearFirst}

// stamp is a date in text, perhaps with its time of day.
type stamp struct {
	numbers [3]int
	clock   time.Duration
	// orders are those that its spelling allows, whatever its numbers are.
	orders []dateOrder
	// century is what a year of two digits lacks.
	century int
}

// stampIn reads three numbers between slashes, hyphens or full stops. A year of two digits needs a time of day behind it,
// since 10/11/12 may as well be a route.
func stampIn(text string) (s stamp, ok bool) {
	const yearDigits, thisCentury = 4, 2000
	date, clock := text, ""
	if end := strings.IndexAny(text, " T,"); end >= 0 {
		date, clock = text[:end], strings.TrimLeft(text[end:], " T,")
	}
	at := strings.IndexAny(date, "/-.")
	if at < 0 {
		return s, false
	}
	fields := strings.Split(date, date[at:at+1])
	if len(fields) != len(s.numbers) {
		return s, false
	}
	for index, field := range fields {
		number, err := strconv.ParseUint(field, 10, 16)
		if err != nil || len(field) > 2 && len(field) != yearDigits {
			return s, false
		}
		s.numbers[index] = int(number)
	}
	switch {
	case len(fields[0]) == yearDigits:
		s.orders = dateOrders[yearFirst:]
	case len(fields[2]) == yearDigits:
		s.orders = dateOrders[:yearFirst]
	case len(fields[2]) == 2 && clock != "":
		s.orders, s.century = dateOrders, thisCentury
	default:
		return s, false
	}
	if date[at] == '.' {
		s.orders = s.orders[:1] // nobody writes the month first with full stops
	}
	s.clock, ok = timeOfDayIn(clock)
	return s, ok
}

// Not translated: these are looked for in cells.
var (
	clockLayouts = []string{time.TimeOnly, "15:04", "3:04:05PM", "3:04PM"}
	plainClock   = strings.NewReplacer(" ", "", "\u00a0", "", "\u202f", "", "A.M.", "AM", "P.M.", "PM")
)

func timeOfDayIn(text string) (time.Duration, bool) {
	if text == "" {
		return 0, true
	}
	text = plainClock.Replace(strings.ToUpper(text))
	for _, layout := range clockLayouts {
		if clock, err := time.Parse(layout, text); err == nil {
			return clock.Sub(clock.Truncate(secondsADay * time.Second)), true
		}
	}
	return 0, false
}

// day is in Excel's count of days, or 0 where the stamp is no date in this order.
func (s stamp) day(order dateOrder) float64 {
	if order < s.orders[0] || order > s.orders[len(s.orders)-1] {
		return 0
	}
	day, month, year := s.numbers[0], s.numbers[1], s.numbers[2]
	switch order {
	case monthFirst:
		day, month = month, day
	case yearFirst:
		day, year = year, day
	}
	return excelDay(s.century+year, month, day, s.clock)
}

// excelDay is 0 for a day that the calendar lacks.
func excelDay(year, month, day int, clock time.Duration) float64 {
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if int(date.Month()) != month || date.Day() != day {
		return 0
	}
	return table.UnixEpoch + float64(date.Add(clock).Unix())/secondsADay
}

// CalendarDate is the date of a day in Excel's count.
func CalendarDate(day float64) time.Time {
	return time.Unix(int64(math.Round((day-table.UnixEpoch)*secondsADay)), 0).UTC()
}
