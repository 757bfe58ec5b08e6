package notation

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/table"
)

// separator cuts a text into trimmed pieces, none of them blank.
type separator func(text string) []string

// cutAt cuts at any of the marks, and at any of the words, but never inside brackets.
func cutAt(marks string, words ...string) separator {
	words = slices.Concat(words, strings.Split(marks, ""))
	var begins [256]bool
	for _, word := range words {
		begins[word[0]] = true
	}
	cutLength := func(text string) int {
		return len(lists.Find(words, func(word string) bool { return strings.HasPrefix(text, word) }))
	}
	return func(text string) []string {
		var pieces []string
		start := 0
		for at := 0; at < len(text); {
			if !begins[text[at]] || cutLength(text[at:]) == 0 {
				at += max(groupLength(text[at:]), 1)
				continue
			}
			pieces = append(pieces, strings.TrimSpace(text[start:at]))
			at += cutLength(text[at:])
			start = at
		}
		pieces = append(pieces, strings.TrimSpace(text[start:]))
		return slices.DeleteFunc(pieces, func(piece string) bool { return piece == "" })
	}
}

const (
	arrowMarks = ">→⇒➔➜➝⟶►▶»"
	commaMarks = ",;，；、\r\n"
	spaceMarks = " \t\u00a0\u3000"
)

var (
	arrows  = cutAt(arrowMarks, "-->", "->", "=>")
	commas  = cutAt(commaMarks)
	clauses = cutAt(";\r\n")
)

// Clauses cuts at semicolons and line breaks, as between the departments of a machine's copies.
func Clauses(text string) []string { return clauses(text) }

// IsList reports whether a cell has arrows, commas or the like between names.
func IsList(cell table.Cell) bool {
	list, _ := unwrapped(cell.Text)
	return clearSeparator(list) != nil
}

// PlansIn lists the routes of a cell. It has several where each line or clause is a chain of arrows.
func PlansIn(text string) []string {
	text, _ = unwrapped(text)
	if !strings.ContainsAny(text, ";\r\n") {
		return []string{text}
	}
	plans := clauses(text)
	for _, plan := range plans {
		// An arrow at either end carries one route on to the next line.
		if steps := arrows(plan); len(steps) < 2 || !strings.HasPrefix(plan, steps[0]) || !strings.HasSuffix(plan, steps[len(steps)-1]) {
			return []string{text}
		}
	}
	return plans
}

// clearSeparator is the separator of a route that leaves no doubt about it, or nil.
func clearSeparator(route string) separator {
	switch route = outsideBrackets(route); {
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
	text, marks string
	split       separator
}

var weakSeparators = []weakSeparator{
	{" - ", "-–—", cutAt("", " - ", " – ", " — ", " -- ")},
	{"-", "-–—", cutAt("-–—")},
	{" ", spaceMarks, cutAt(spaceMarks)},
	{"/", "/", cutAt("/")},
	{"|", "|", cutAt("|")},
	{"+", "+", cutAt("+")},
}
