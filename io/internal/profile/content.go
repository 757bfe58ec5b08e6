package profile

import (
	"math"
	"regexp"
	"strings"
	"time"
	"unicode"

	"cellwright/internal/lists"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Content is what a column's values plainly are. Only Names can be parts or machines.
type Content int

// The contents.
const (
	// Names are whatever is not plainly something else. They include codes of digits alone.
	Names Content = iota
	Dates
	// Clocks are times of day.
	Clocks
	Durations
	Quantities
	People
)

// Content errs towards Names, so that it can rule a column out.
func (c *Column) Content() Content {
	c.Looks()
	return c.content
}

func (c *Column) contentOf(cells []table.Cell) Content {
	const most = 0.7
	looks := c.looks
	// Under a plain header, 10.1 and 10.25 are codes, and Anna and Maria are machines.
	isHeaded := c.Says(vocabulary.Part, vocabulary.Machine, vocabulary.Machines, vocabulary.Order) &&
		!vocabulary.MachineOrWorker.In(c.Header)
	switch {
	case looks.Dates > most:
		return Dates
	case looks.Clocks > most && areTimesOfDay(cells):
		return Clocks
	case looks.Clocks > most:
		return Durations
	case isHeaded:
		return Names
	case float64(lists.Count(cells, hasUnitOfTime)) > most*float64(len(cells)):
		return Durations
	case looks.Quantities > most:
		return Quantities
	case looks.People > 0 && arePeople(distinct(cells)):
		return People
	}
	return Names
}

// arePeople allows that the lists hold only the commonest names, and that a machine or a site may be called after somebody.
func arePeople(values []table.Cell) bool {
	const fewestPeople, oneIn = 3, 4
	firsts, lasts, people := lists.Seen{}, lists.Seen{}, 0
	for _, cell := range values {
		if vocabulary.NamedIn(cell.Text).Person {
			words := vocabulary.Words(cell.Text)
			firsts.Add(words[0])
			lasts.Add(words[len(words)-1])
			people++
		}
	}
	return min(len(firsts), len(lasts)) >= fewestPeople && oneIn*people >= len(values)
}

func distinct(cells []table.Cell) []table.Cell {
	seen := lists.Seen{}
	return lists.Filter(cells, func(cell table.Cell) bool { return seen.Add(cell.Text) })
}

// Excel's count of days for the years in which a plant's dates lie. A number outside them has a date's format by mistake.
const (
	day1980, day2060 = 29221, 58441
	day2005, day2040 = 38353, 51136
)

// timestamp matches the dates that other programs write, which notation.IsDate does not know from Excel.
var timestamp = regexp.MustCompile(`^(?:` +
	`(?:19|20)\d\d(?:[-/.]\d\d?[-/.]\d\d?|[年년] ?\d\d?[月월] ?\d\d?[日일])|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?/\d\d?/\d\d|\d\d?[月월] ?\d\d?[日일]` +
	`)(?:,?[ T]+(?:\pL+ )?\d\d?:\d\d.*)?$`)

func isCalendarDate(cell table.Cell) bool {
	if cell.Kind == table.Date {
		return cell.Value >= day1980 && cell.Value < day2060
	}
	return notation.IsDate(cell) || timestamp.MatchString(cell.Text)
}

// holdsDayNumbers finds dates that have lost their format, as 45352 and 20240301 have. Codes look the same, so it takes more:
// a header that speaks of dates, or times of day behind the point.
func (c *Column) holdsDayNumbers(cells []table.Cell) bool {
	const most = 0.9
	isHeaded := c.Is(vocabulary.Unrelated) && (vocabulary.Date.In(c.Header) || vocabulary.Start.In(c.Header) || vocabulary.End.In(c.Header))
	isDay := func(cell table.Cell) bool {
		if _, err := time.Parse("20060102", cell.Text); err == nil {
			return !c.Telling() && (isHeaded || strings.HasPrefix(cell.Text, "202"))
		}
		day := notation.StepValue(cell.Text)
		return notation.IsNumeric(cell) && day >= day2005 && day < day2040 && (isHeaded || c.looks.Fractions > most/2 && !c.Telling())
	}
	return c.looks.Numbers > most && float64(lists.Count(cells, isDay)) > most*float64(len(cells))
}

var clockText = regexp.MustCompile(`^(?:\d+[. ])?\d+:[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)?(?i: ?[ap]m)?$`)

// isClock passes over whole days that are formatted as dates: those are counts.
func isClock(cell table.Cell) bool {
	if cell.Kind == table.Date {
		return notation.IsAmount(cell) && (cell.Value == 0 || cell.Value != math.Trunc(cell.Value))
	}
	return strings.Contains(cell.Text, ":") && clockText.MatchString(cell.Text)
}

// areTimesOfDay goes by the hours: a day has 24, work is done by daylight, and most durations are short.
func areTimesOfDay(cells []table.Cell) bool {
	const dawn, midnight = 5, 24
	byDay := 0
	for _, cell := range cells {
		hours, isPlain := notation.HoursOnClock(cell)
		if hours > midnight {
			return false
		}
		if !isPlain || hours >= dawn {
			byDay++
		}
	}
	return 2*byDay > len(cells)
}

// hasUnitOfTime passes "12 min", "1.5h" and "1 h 30 min". A bare letter after a whole number, as in 12H, may end a code.
func hasUnitOfTime(cell table.Cell) bool {
	if !notation.IsAmount(cell) || notation.IsNumeric(cell) {
		return false
	}
	number, unit := notation.CutUnit(cell)
	_, isTime := notation.UnitIn(unit)
	_, inWords := notation.HoursOnClock(cell)
	mayBeCode := len(unit) == 1 && notation.IsDigits(strings.TrimSuffix(cell.Text, unit))
	return inWords || isTime && notation.IsNumeric(number) && !mayBeCode
}

// commonestShape counts the values that have a digit, and their digits and letters in the same places as most others.
func commonestShape(cells []table.Cell) int {
	const shortestCode = 3
	counts, most := map[string]int{}, 0
	for _, cell := range cells {
		shape := strings.Map(func(r rune) rune {
			if unicode.IsDigit(r) {
				return '0'
			}
			if unicode.IsLetter(r) {
				return 'a'
			}
			return r
		}, cell.Text)
		if len(shape) >= shortestCode && strings.Contains(shape, "0") {
			counts[shape]++
			most = max(most, counts[shape])
		}
	}
	return most
}

// likeQuantities is near 1 for numbers that were counted or measured, and near 0 for codes.
// Codes are of one length, whole and never negative. Quantities spread over several lengths, and are often round or zero.
func likeQuantities(numbers []table.Cell) float64 {
	const (
		fewestValues = 5
		// These shares are all but impossible among codes.
		fractions, negatives, roundHundreds, zeros = 0.2, 0.05, 0.4, 0.2
		// Varied lengths alone are no proof, since machines are numbered from 1 to 120.
		bySpreadAlone = 0.5
	)
	values := distinct(numbers)
	share := func(cells []table.Cell, test func(table.Cell) bool) float64 {
		return float64(lists.Count(cells, test)) / float64(max(len(cells), 1))
	}
	if share(values, isWrittenAsCode) > fractions {
		return 0
	}
	lengths := map[int]int{}
	commonest := 0
	for _, cell := range values {
		length := len(strings.TrimLeft(cell.Text, "-"))
		lengths[length]++
		commonest = max(commonest, lengths[length])
	}
	spread := min(1, 3*(1-float64(commonest)/float64(max(len(values), 1))))
	measured := max(
		share(values, isFraction)/fractions,
		share(numbers, func(cell table.Cell) bool { return cell.Text[0] == '-' })/negatives,
	)
	counted := max(
		share(values, func(cell table.Cell) bool { return strings.HasSuffix(cell.Text, "00") })/roundHundreds,
		share(numbers, func(cell table.Cell) bool { return strings.Trim(cell.Text, "0.,") == "" })/zeros,
	)
	likeness := max(min(measured, 1), spread*(bySpreadAlone+(1-bySpreadAlone)*min(counted, 1)))
	if len(lengths) == 1 { // 1010.1 and 1010.2 may be codes
		likeness = min(likeness, bySpreadAlone)
	}
	return likeness * min(1, float64(len(values))/fewestValues)
}

// isWrittenAsCode passes 0042 and 8.0553.00066.
func isWrittenAsCode(cell table.Cell) bool {
	isPadded := len(cell.Text) > 1 && cell.Text[0] == '0' && notation.IsDigits(cell.Text[1:2])
	return isPadded || strings.Count(cell.Text, ".") > 1 && !strings.Contains(cell.Text, ",")
}

// isFraction passes over 556.628 in a text, whose mark may part thousands.
func isFraction(cell table.Cell) bool {
	const groupDigits = 3
	mayBeGrouped := cell.Kind == table.Text && cell.Text[0] != '0' && len(cell.Text)-strings.LastIndexAny(cell.Text, ".,") == groupDigits+1
	return notation.HasFraction(cell) && !mayBeGrouped
}
