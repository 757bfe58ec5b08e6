// Package phrase words counts and lists for messages.
package phrase

import (
	"strconv"
	"strings"
)

// Count gives "1 cell" or "1,200 cells", for nouns with a regular plural and for "copy" and "family".
func Count(n int, noun string) string {
	switch {
	case n == 1:
		return "1 " + noun
	case strings.HasSuffix(noun, "py"), strings.HasSuffix(noun, "ly"):
		return Number(n) + " " + strings.TrimSuffix(noun, "y") + "ies"
	default:
		return Number(n) + " " + noun + "s"
	}
}

// Number groups the digits of n in thousands.
func Number(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// List gives "A", "A and B" or "A, B and C".
func List(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}

// ShortList is List cut after most names: "A, B and 12 more".
func ShortList(names []string, most int) string {
	if len(names) <= most+1 {
		return List(names)
	}
	return strings.Join(names[:most], ", ") + " and " + Number(len(names)-most) + " more"
}
