package phrase

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// largestAmount is far above any demand or capacity, and keeps sums exact enough.
const largestAmount = 1e12

var (
	// English has 1,200.5, so a comma before three digits groups thousands. Any other is a decimal mark.
	commaGroups = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	// One point is a decimal mark, unless a comma follows it.
	pointGroups = regexp.MustCompile(`^[1-9]\d{0,2}((\.\d{3}){2,}(,\d*)?|\.\d{3},\d*)$`)
	plainNumber = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)$`)
)

// ParseAmount reads a typed or pasted number of 0 or more. given is false for a blank.
// The language settles only what could be either: 1.200 is 1200 in German, but 7.5 and 7,5 are the same in all.
func ParseAmount(typed string) (value float64, given bool, err error) {
	digits := withEnglishMarks(typed)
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
		return 0, false, Errorf("%q is not an amount. Type a number such as 1200 or %s, or leave it blank.",
			strings.TrimSpace(typed), Amount(7.5))
	}
	return value, true, nil
}

// withEnglishMarks also drops spaces and apostrophes, and narrows the wide digits and marks of a Chinese keyboard.
func withEnglishMarks(typed string) string {
	swaps := speaking().marks().decimal == ","
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '\'' || r == '’':
			return -1
		case r == '。' || swaps && r == ',':
			return '.'
		case swaps && r == '.':
			return ','
		}
		return r
	}, width.Fold.String(typed))
}

// EditableAmount writes a number so that ParseAmount reads it back exactly, or a blank where none is given.
func EditableAmount(value float64, given bool) string {
	if !given {
		return ""
	}
	return ungrouped(value)
}
