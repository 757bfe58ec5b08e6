package phrase

import (
	"strconv"
	"strings"
)

// Series gives "A, B, C".
func Series(names []string) string { return strings.Join(names, speaking().comma) }

// List gives "A", "A and B" or "A, B and C".
func List(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return Say("%s and %s", Series(names[:len(names)-1]), names[len(names)-1])
}

// ShortList is List cut after most names: "A, B and 12 more".
func ShortList(names []string, most int) string {
	if len(names) <= most+1 {
		return List(names)
	}
	return Say("%s and %s more", Series(names[:most]), Number(len(names)-most))
}

// Figures gives "12.5, 3", or "12,5; 3" where the comma is the decimal mark.
func Figures(figures ...string) string {
	if speaking().marks().decimal == "," {
		return strings.Join(figures, "; ")
	}
	return strings.Join(figures, ", ")
}

// Quote puts a name in quotation marks, as %q does in a message.
func Quote(name string) string { return speaking().requote(strconv.Quote(name)) }

// Clip shortens a text that is only there to be read.
func Clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
