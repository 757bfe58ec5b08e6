package vocabulary

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// Named is what a cell's text seems to be the name of.
type Named struct{ Machine, Worker bool }

// NamedIn looks for the words of machines and of people. Numbers beside them do not count.
func NamedIn(text string) Named {
	var named Named
	if len(text) > longestHeader {
		return named
	}
	for _, word := range Words(text) {
		word = strings.TrimRight(word, digits)
		named.Machine = named.Machine || namesMachine(word)
		named.Worker = named.Worker || Worker.Has(word)
	}
	return named
}

// namesMachine finds a stem inside a word, as in "Bandsaw" and "Fräsmaschine". A short one must begin or end it.
func namesMachine(word string) bool {
	const short = 4
	return slices.ContainsFunc(known().topics[MachineStem], func(stem string) bool {
		if len(stem) <= short && stem[0] < utf8.RuneSelf {
			return strings.HasPrefix(word, stem) || strings.HasSuffix(word, stem)
		}
		return strings.Contains(word, stem)
	})
}

// Stem is a header without words such as "No.", so that "Routing no." and "RoutingID" have one stem. It is empty for "ID".
func Stem(header string) string {
	isExtra := func(word string) bool { return Code.Has(word) || Name.Has(word) }
	return strings.Join(slices.DeleteFunc(Words(withoutBrackets(header)), isExtra), "")
}
