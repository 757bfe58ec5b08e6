package routing

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

const digits = "0123456789"

var (
	numberText   = regexp.MustCompile(`^[-+]?(?:\d{1,3}(?:[' \x{a0}\x{202f}’]\d{3})+)?[\d.,]*\d?(?:[eE][-+]?\d+)?$`)
	stepText     = regexp.MustCompile(`^[A-Za-z]{0,4}[ -]?\d+[.,]?\d*[A-Za-z]?$`)
	groupMarks   = strings.NewReplacer("'", "", "’", "", " ", "", "\u00a0", "", "\u202f", "")
	thousandsDot = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$`)
	thousandsCom = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	clockText    = regexp.MustCompile(`^(\d+):([0-5]\d)(?::([0-5]\d))?$`)
)

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

func isNumeric(cell table.Cell) bool {
	return cell.Kind == table.Number || cell.Kind == table.Text && (isDigits(cell.Text) || strings.ContainsAny(cell.Text, digits) && numberText.MatchString(cell.Text))
}

func isStepLike(cell table.Cell) bool {
	return isNumeric(cell) || stepText.MatchString(cell.Text)
}

// startsWithDigit passes times, lists of times and durations, but not calendar dates.
func startsWithDigit(cell table.Cell) bool {
	const longestDuration = 30 // days
	if cell.Kind == table.Date {
		return cell.Value < longestDuration
	}
	return cell.Text[0] >= '0' && cell.Text[0] <= '9' && !isDateText(cell.Text)
}

// compareSteps orders step numbers by value, so that 9 comes before 10 and OP9 before OP10.
func compareSteps(a, b string) int {
	return cmp.Or(cmp.Compare(stepValue(a), stepValue(b)), strings.Compare(stepSuffix(a), stepSuffix(b)))
}

func stepValue(step string) float64 {
	number := strings.TrimFunc(step, func(r rune) bool { return r < '0' || r > '9' })
	value, _ := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
	return value
}

func stepSuffix(step string) string {
	return strings.ToLower(step[strings.LastIndexAny(step, digits)+1:])
}

// notation is how a column writes numbers as text.
type notation struct {
	decimalComma bool
	// doubtful is a value such as 1.234 where nothing in the column shows what the mark means.
	doubtful string
}

// notationOf goes by the first value that can be read only one way, and else by the file's separator.
func notationOf(texts func(yield func(string) bool), separator rune) notation {
	n := notation{decimalComma: separator == ';'}
	for text := range texts {
		if !strings.ContainsAny(text, ".,") || !numberText.MatchString(text) {
			continue
		}
		text = groupMarks.Replace(text)
		dots, commas := strings.Count(text, "."), strings.Count(text, ",")
		switch {
		case dots+commas == 1 && (thousandsDot.MatchString(text) || thousandsCom.MatchString(text)):
			n.doubtful = cmp.Or(n.doubtful, text)
		case dots+commas == 1:
			return notation{decimalComma: commas == 1}
		default:
			return notation{decimalComma: thousandsDot.MatchString(text)}
		}
	}
	return n
}

// parse reads an amount, which is a finite number that is not negative.
func (n notation) parse(cell table.Cell) (float64, bool) {
	const largest = 1e12
	value := cell.Value
	if cell.Kind != table.Number {
		text := groupMarks.Replace(cell.Text)
		if n.decimalComma && thousandsDot.MatchString(text) {
			text = strings.ReplaceAll(text, ".", "")
		} else if !n.decimalComma && thousandsCom.MatchString(text) {
			text = strings.ReplaceAll(text, ",", "")
		}
		var err error
		if value, err = strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64); err != nil || !isNumeric(cell) {
			return 0, false
		}
	}
	return value, value >= 0 && value <= largest && !math.IsNaN(value)
}

// withoutUnit drops a known unit from the end of a number, as in "12 min" or "40 pcs".
func withoutUnit(cell table.Cell) table.Cell {
	end := strings.LastIndexAny(cell.Text, digits) + 1
	if unit := strings.ToLower(strings.Trim(cell.Text[end:], " .")); unit != "" {
		if _, isTime := unitIn(unit); isTime || slices.Contains([]string{"pc", "pcs", "pieces", "ea", "st", "stk", "stück", "units"}, unit) {
			cell.Text = strings.TrimSpace(cell.Text[:end])
		}
	}
	return cell
}

// hoursOnClock reads a duration that is written as 1:30 or formatted as a time.
func hoursOnClock(cell table.Cell) (float64, bool) {
	if cell.Kind == table.Date {
		return 24 * cell.Value, startsWithDigit(cell)
	}
	match := clockText.FindStringSubmatch(cell.Text)
	if match == nil {
		return 0, false
	}
	return stepValue(match[1]) + stepValue(match[2])/60 + stepValue(match[3])/3600, true
}

// unitIn finds a unit of time in a header.
func unitIn(header string) (shop.TimeUnit, bool) {
	if header == "" {
		return shop.Minutes, false
	}
	for unit, names := range [...]string{
		shop.Minutes: "min mins minute minutes minuten minutos minuti 분 分 分钟",
		shop.Hours:   "h hr hrs hour hours std stunden horas heures ore 小时",
		shop.Seconds: "s sec secs second seconds sek sekunden 초 秒",
	} {
		if slices.ContainsFunc(headerWords(header), func(word string) bool { return slices.Contains(strings.Fields(names), word) }) {
			return shop.TimeUnit(unit), true
		}
	}
	return shop.Minutes, false
}
