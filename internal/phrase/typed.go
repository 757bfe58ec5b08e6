package phrase

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// largestAmount is far above any demand or capacity, and keeps sums exact enough.
const largestAmount = 1e12

var (
	// The window writes 1,200.5, so a comma before three digits groups thousands. Any other is a decimal mark.
	commaGroups = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	// One point is a decimal mark, unless a comma follows it.
	pointGroups = regexp.MustCompile(`^[1-9]\d{0,2}((\.\d{3}){2,}(,\d*)?|\.\d{3},\d*)$`)
	plainNumber = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)$`)
)

// ParseAmount reads a typed or pasted number of 0 or more. given is false for a blank.
func ParseAmount(typed string) (value float64, given bool, err error) {
	digits := strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '\'' || r == '’' {
			return -1
		}
		return r
	}, typed)
	switch {
	case digits == "":
		return 0, false, nil
	case commaGroups.MatchString(digits):
		digits = strings.ReplaceAll(digits, ",", "")
	case pointGroups.MatchString(digits):
		digits = strings.ReplaceAll(digits, ".", "")
	}
	digits = strings.Replace(digits, ",", ".", 1)
	value, err = strconv.ParseFloat(digits, 64)
	if err != nil || !plainNumber.MatchString(digits) || value > largestAmount {
		return 0, false, Errorf("%q is not an amount. Type a number such as 1200 or 7.5, or leave it blank.",
			strings.TrimSpace(typed))
	}
	return value, true, nil
}

// EditableAmount writes a number so that ParseAmount reads it back exactly, or a blank where none is given.
func EditableAmount(value float64, given bool) string {
	if !given {
		return ""
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}
