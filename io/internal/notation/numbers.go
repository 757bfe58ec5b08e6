// Package notation reads the text of cells. A cell goes in, and a number, a time, a mark, or the steps of a route with
// their choices of machine come out. Where one cell cannot show how it is meant, the whole column decides.
package notation

import (
	"cmp"
	"iter"
	"math"
	"regexp"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

// Digits are the decimal digits.
const Digits = "0123456789"

var (
	numberText     = regexp.MustCompile(`^[-+]?(?:\d{1,3}(?:[' \x{a0}\x{202f}’]\d{3})+)?[\d.,]*\d?(?:[eE][-+]?\d+)?$`)
	groupMarks     = strings.NewReplacer("'", "", "’", "", " ", "", "\u00a0", "", "\u202f", "")
	thousandsDot   = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	thousandsComma = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
)

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

// IsDigits reports whether a text has digits and nothing else.
func IsDigits(text string) bool {
	for at := range len(text) {
		if !isDigit(text[at]) {
			return false
		}
	}
	return text != ""
}

// IsNumeric reports whether a cell is a number, or a text that writes one.
func IsNumeric(cell table.Cell) bool {
	if cell.Kind != table.Text || cell.Blank() {
		return cell.Kind == table.Number
	}
	if IsDigits(cell.Text) {
		return true
	}
	return cell.Text[0] <= '9' && strings.ContainsAny(cell.Text, Digits) && numberText.MatchString(cell.Text)
}

// IsAmount passes numbers, with or without a unit, lists of them and durations, but not calendar dates.
func IsAmount(cell table.Cell) bool {
	const longestDuration = 30 // days
	if cell.Kind == table.Date {
		return cell.Value < longestDuration
	}
	return !cell.Blank() && isDigit(cell.Text[0]) && !isDateText(cell.Text)
}

// NumberStyle is how a column writes numbers as text.
type NumberStyle struct {
	DecimalComma bool
	// Doubtful is a value such as 1.234 where nothing in the column shows what the mark means.
	Doubtful string
}

// StyleOf goes by the first value that can be read only one way, and else by the file's separator.
func StyleOf(texts iter.Seq[string], separator rune) NumberStyle {
	style := NumberStyle{DecimalComma: separator == ';'}
	for text := range texts {
		if !strings.ContainsAny(text, ".,") || !numberText.MatchString(text) {
			continue
		}
		text = groupMarks.Replace(text)
		dots, commas := strings.Count(text, "."), strings.Count(text, ",")
		switch {
		case dots+commas == 1 && (thousandsDot.MatchString(text) || thousandsComma.MatchString(text)):
			style.Doubtful = cmp.Or(style.Doubtful, text)
		case dots+commas == 1:
			return NumberStyle{DecimalComma: commas == 1}
		default:
			return NumberStyle{DecimalComma: thousandsDot.MatchString(text)}
		}
	}
	return style
}

// Parse reads an amount, which is a finite number that is not negative.
func (s NumberStyle) Parse(cell table.Cell) (float64, bool) {
	const largest = 1e12
	value := cell.Value
	if cell.Kind != table.Number {
		var err error
		value, err = strconv.ParseFloat(s.plain(cell.Text), 64)
		if err != nil || !IsNumeric(cell) {
			return 0, false
		}
	}
	return value, value >= 0 && value <= largest && !math.IsNaN(value)
}

// plain writes a number without thousands separators, and with a decimal point.
func (s NumberStyle) plain(text string) string {
	whole, fraction, _ := strings.Cut(text, ".")
	isPlainDecimal := !s.DecimalComma && IsDigits(whole) && IsDigits(fraction)
	if IsDigits(text) || isPlainDecimal {
		return text
	}
	text = groupMarks.Replace(text)
	if s.DecimalComma && thousandsDot.MatchString(text) {
		text = strings.ReplaceAll(text, ".", "")
	} else if !s.DecimalComma && thousandsComma.MatchString(text) {
		text = strings.ReplaceAll(text, ",", "")
	}
	return strings.Replace(text, ",", ".", 1)
}

// HasFraction reports whether a number has anything but zeros behind its last full stop or comma.
func HasFraction(number table.Cell) bool {
	if strings.ContainsAny(number.Text, "eE") {
		value, _ := NumberStyle{}.Parse(number)
		return value != math.Trunc(value)
	}
	mark := strings.LastIndexAny(number.Text, ".,")
	return mark >= 0 && strings.Trim(number.Text[mark+1:], "0") != ""
}
