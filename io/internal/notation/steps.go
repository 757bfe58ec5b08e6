package notation

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

var stepText = regexp.MustCompile(`^[A-Za-z]{0,4}[ -]?\d+[.,]?\d*[A-Za-z]?$`)

// IsStep passes step numbers, such as 10, OP10 or 10a.
func IsStep(cell table.Cell) bool {
	return IsNumeric(cell) || stepText.MatchString(cell.Text)
}

// CompareSteps orders step numbers by value, so that 9 comes before 10 and OP9 before OP10.
func CompareSteps(a, b string) int {
	if order := cmp.Compare(StepValue(a), StepValue(b)); order != 0 {
		return order
	}
	return strings.Compare(stepSuffix(a), stepSuffix(b))
}

// StepValue is the number in a step number, or 0.
func StepValue(step string) float64 {
	number := strings.TrimFunc(step, func(r rune) bool { return r < '0' || r > '9' })
	if number == "" {
		return 0
	}
	value, _ := strconv.ParseFloat(strings.Replace(number, ",", ".", 1), 64)
	return value
}

// CutStep takes a step number from behind a work order, as in "4711/0020".
func CutStep(text string) (order, step string) {
	const shortest, longest = 2, 4
	at := strings.LastIndexAny(text, "/-")
	step = text[at+1:]
	isStep := at > 0 && len(step) >= shortest && len(step) <= longest && IsDigits(step)
	if !isStep {
		return text, ""
	}
	return text[:at], step
}

func stepSuffix(step string) string {
	return strings.ToLower(step[strings.LastIndexAny(step, Digits)+1:])
}
