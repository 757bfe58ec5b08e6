package notation

import (
	"math"
	"regexp"
	"strings"
	"unicode"

	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

var clockText = regexp.MustCompile(`^(\d+):([0-5]\d)(?::([0-5]\d))?$`)

var unitWords = [...]vocabulary.Topic{shop.Minutes: vocabulary.Minutes, shop.Hours: vocabulary.Hours, shop.Seconds: vocabulary.Seconds}

// UnitIn finds a unit of time in a header or a cell. It gives minutes where none is stated.
func UnitIn(text string) (unit shop.TimeUnit, stated bool) {
	first, rest, several := strings.Cut(text, " ")
	if several && vocabulary.Planned.Has(vocabulary.Key(first)) && !vocabulary.Per.In(rest) && !strings.Contains(rest, "/") {
		text = rest // "Std time" is a standard time, and not one in German hours
	}
	for unit, topic := range unitWords {
		if topic.In(text) {
			return shop.TimeUnit(unit), true
		}
	}
	return shop.Minutes, false
}

// CutUnit drops a known unit from the end of a number, as in "12 min" or "40 pcs".
func CutUnit(cell table.Cell) (number table.Cell, unit string) {
	end := strings.LastIndexAny(cell.Text, Digits) + 1
	unit = strings.Trim(cell.Text[end:], " .")
	if unit == "" {
		return cell, ""
	}
	if _, isTime := UnitIn(unit); !isTime && !vocabulary.Pieces.Has(unit) {
		return cell, ""
	}
	cell.Text = strings.TrimSpace(cell.Text[:end])
	return cell, unit
}

// HoursOnClock reads a duration that is written as 1:30 or "1 h 30 min", or formatted as a time.
func HoursOnClock(cell table.Cell) (float64, bool) {
	if cell.Kind == table.Date {
		return 24 * cell.Value, IsAmount(cell)
	}
	if !strings.Contains(cell.Text, ":") {
		return hoursInWords(cell.Text)
	}
	match := clockText.FindStringSubmatch(cell.Text)
	if match == nil {
		return 0, false
	}
	return StepValue(match[1]) + StepValue(match[2])/60 + StepValue(match[3])/3600, true
}

// IsCountAsDate passes a number that has a date's format by mistake, such as 12 shown as 12 January 1900.
// It is whole, or too great for a duration.
func IsCountAsDate(cell table.Cell) bool {
	isEarlyDate := cell.Kind == table.Date && cell.Value >= 1 && cell.Value < table.UnixEpoch
	return isEarlyDate && (cell.Value == math.Trunc(cell.Value) || !IsAmount(cell))
}

// IsTimeOfDay passes what a clock can show.
func IsTimeOfDay(cell table.Cell) bool {
	hours, onClock := HoursOnClock(cell)
	return onClock && hours <= 24
}

var figureWithUnit = regexp.MustCompile(`(\d+) ?(\pL+)\.? ?`)

// hoursInWords reads whole numbers of several units.
func hoursInWords(text string) (hours float64, ok bool) {
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return 0, false
	}
	matches, length := figureWithUnit.FindAllStringSubmatch(text, 3), 0
	for _, match := range matches {
		unit, stated := UnitIn(match[2])
		if !stated && match[2] != "m" {
			return 0, false
		}
		hours, length = hours+unit.InHours(StepValue(match[1])), length+len(match[0])
	}
	return hours, len(matches) > 1 && length == len(text)
}

var timeSeparator = cutAt("-;>→|/ ", ", ")

// SplitTimes cuts a cell with a time for each step of a route.
func SplitTimes(text string) []string {
	if times := timeSeparator(text); len(times) != 1 {
		return times
	}
	return commas(text)
}
