// Package phrasetest lets a test speak another language, and finds the English that is left in the made-up one.
package phrasetest

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/phrase"
	"cellwright/internal/phrase/catalogue"
)

// Use speaks a language until the test ends. It holds for the whole process, so the test cannot be parallel.
func Use(t testing.TB, language phrase.Language) {
	before := phrase.Current()
	t.Cleanup(func() { phrase.Use(before) })
	phrase.Use(language)
}

// english matches a word, or a number with a decimal point. A point before three digits groups thousands.
var english = regexp.MustCompile(`[A-Za-z]{2,}|\d+\.(\d\d?|\d{4,})\b`)

// English lists the words and the decimals of a text that are not in the made-up language. It leaves out the given names,
// also where they are cut short by "…", and flags and file endings.
func English(text string, names ...string) []string {
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
	slices.SortFunc(names, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	for _, span := range slices.Backward(catalogue.Fixed(text)) {
		isInName := func(name string) bool {
			return strings.Contains(name, text[span.From:span.To]) && strings.Contains(text, name)
		}
		if text[span.From] != '%' && !slices.ContainsFunc(names, isInName) {
			text = text[:span.From] + " " + text[span.To:]
		}
	}
	for _, name := range names {
		text = strings.ReplaceAll(text, name, " ")
	}
	isClipped := strings.Contains(text, "…")
	return slices.DeleteFunc(english.FindAllString(text, -1), func(word string) bool {
		return isClipped && slices.ContainsFunc(names, func(name string) bool { return strings.Contains(name, word) })
	})
}
