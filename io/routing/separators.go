package routing

import (
	"slices"
	"strings"

	"cellwright/io/internal/table"
)

// separator cuts a text into trimmed pieces, none of them blank.
type separator func(text string) []string

// cutAt cuts at any of the marks, and at any of the words.
func cutAt(marks string, words ...string) separator {
	const cut = "\x00"
	return func(text string) []string {
		for _, word := range words {
			text = strings.ReplaceAll(text, word, cut)
		}
		pieces := strings.FieldsFunc(text, func(r rune) bool { return r == 0 || strings.ContainsRune(marks, r) })
		for i, piece := range pieces {
			pieces[i] = strings.TrimSpace(piece)
		}
		return slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" })
	}
}

const (
	arrowMarks = ">→⇒➔➜➝⟶►▶»"
	commaMarks = ",;，；、\r\n"
)

var (
	arrows = cutAt(arrowMarks, "-->", "->", "=>")
	commas = cutAt(commaMarks)
	// plainChoice never stands inside a machine's name, while possibleChoice may.
	plainChoice    = cutAt("|", " or ", " OR ", " oder ", " ou ")
	possibleChoice = cutAt(",;/\n")
	timeSeparator  = cutAt("-;>→|/ ", ", ")
)

func hasListSeparator(cell table.Cell) bool {
	return clearSeparator(cell.Text) != nil
}

// clearSeparator is the separator of a route that leaves no doubt about it, or nil.
func clearSeparator(route string) separator {
	switch {
	case strings.ContainsAny(route, arrowMarks) && !strings.Contains(route, "<"):
		return arrows
	case strings.ContainsAny(route, commaMarks):
		return commas
	}
	return nil
}

// weakSeparator is a mark that may as well stand inside a name.
type weakSeparator struct {
	// text joins the pieces of a name again. A route without any of the marks is not split.
	name, text, marks string
	split             separator
}

var weakSeparators = []weakSeparator{
	{"dashes", " - ", "-–—", cutAt("", " - ", " – ", " — ", " -- ")},
	{"dashes", "-", "-–—", cutAt("-–—")},
	{"spaces", " ", " \t\u00a0\u3000", strings.Fields},
	{"slashes", "/", "/", cutAt("/")},
	{"bars", "|", "|", cutAt("|")},
	{"plus signs", "+", "+", cutAt("+")},
}
