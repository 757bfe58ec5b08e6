package vocabulary

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Match is how closely a header matches an entry, the closest first.
type Match int

// The matches.
const (
	// Exact is the entry itself, or its code: "Part" or "Part no.".
	Exact Match = iota
	// ByName is as in "Part name", and ByDescription as in "Part description".
	ByName
	ByDescription
	// ByWord is one word among others, as in "Customer part".
	ByWord
)

// Meaning is a header's sense, and how far to trust it. Of two headers with one sense and match, the lower Rank is the surer.
type Meaning struct {
	Sense Sense
	Match Match
	Rank  int
	// Loose is set for a word that has other meanings as often, such as "Line" or "Reference". Its Match is ByWord.
	Loose bool
	// Pieced is set where words had to be cut apart or completed, as in "codproduto".
	Pieced bool
	// Second is what else the header means at times: "OP" is an operation, or else a production order.
	Second Sense
}

// Sureness is how surely the header has a sense, from 0 to 1. It ranks headers, and is no probability.
func (m Meaning) Sureness(sense Sense) float64 {
	const ofLoose, ofSecond, ifPieced = 0.45, 0.35, 0.95
	sureness := [...]float64{Exact: 1, ByName: 0.9, ByDescription: 0.8, ByWord: 0.55}[m.Match]
	switch {
	case sense != Unknown && sense == m.Second:
		return ofSecond
	case sense == Unknown || sense != m.Sense:
		return 0
	case m.Loose:
		return ofLoose
	case m.Pieced:
		return ifPieced * sureness
	}
	return sureness
}

// Is reports whether the sense is one of these, however loosely it matched.
func (m Meaning) Is(senses ...Sense) bool {
	return slices.Contains(senses, m.Sense)
}

// Says reports whether the header plainly has one of these senses.
func (m Meaning) Says(senses ...Sense) bool {
	return m.Match <= ByName && m.Is(senses...)
}

// Telling reports whether the header has a sense that may give its column a role.
func (m Meaning) Telling() bool {
	return !m.Is(Unknown, Unrelated)
}

// longestHeader spares the work on cells of prose. It counts bytes, of which Thai takes three a letter.
const longestHeader = 120

// Interpret looks a header up: whole, then without words such as "No." or "name", and then word by word.
func Interpret(header string) Meaning {
	if len(header) < 2 || len(header) > longestHeader || !strings.ContainsFunc(header, unicode.IsLetter) {
		return Meaning{}
	}
	d, bare := known(), withoutBrackets(header)
	if e := cmp.Or(d.words["="+strings.ToLower(header)], d.words[Key(bare)]); e != nil && e.sense != Unknown {
		return meaningOf(term{entry: e})
	}
	bare = d.withoutCodes(bare)
	if strings.Contains(bare, "/") && isRunTime(d.termsOf(strings.ReplaceAll(bare, "/", " per "))) { // "min/pc"
		return Meaning{Sense: Time, Match: ByWord}
	}
	if namesMachineOrOther(bare) {
		return Meaning{Sense: Machine, Match: ByWord}
	}
	if first, _, isPair := strings.Cut(bare, " & "); isPair && Interpret(first).Is(Machine) { // "Work center & vendor"
		return Interpret(first)
	}
	if m := meaningOfField(bare); m.Sense != Unknown {
		return m
	}
	return meaningOfTerms(d.termsOf(bare))
}

// namesMachineOrOther passes "Work center & vendor" and "Machine/operator".
func namesMachineOrOther(header string) bool {
	at := strings.IndexAny(header, "&/")
	meaning := func(text string) Meaning { return meaningOfTerms(known().termsOf(text)) }
	return at > 0 && meaning(header[:at]).Says(Machine) && meaning(header[at+1:]).Is(Unrelated)
}

// meaningOfField goes by the end of a path, such as Odoo's "Operations/Work Center" or 1C's "Ссылка.Продукция".
func meaningOfField(header string) Meaning {
	const shortestOwner = 6 // a full stop after less ends an abbreviation
	owner, field, nested := strings.Cut(header, "/")
	if !nested {
		owner, field, nested = strings.Cut(header, ".")
		nested = nested && letters(owner) >= shortestOwner && !strings.HasPrefix(field, " ")
	}
	if !nested || Quantity.In(owner) || Interpret(owner).Is(Unrelated) {
		return Meaning{}
	}
	if m := Interpret(field); !m.Loose && m.Second != Part && !m.Is(Number) {
		return m
	}
	return Meaning{}
}

// numbered matches the headers of operations across columns, such as "Op 1" or "2nd machine".
var numbered = regexp.MustCompile(`^(?:(\D+)\d+|\d+(?:st|nd|rd|th)?(\D+))$`)

// NumberedSense is the sense of a header's stem, where the header is a stem and a number. A bare number counts as a step.
// "Press 1" and "Line 2" have none, since they are the names of machines.
func NumberedSense(header string) Sense {
	if len(header) > longestHeader || !strings.ContainsFunc(header, unicode.IsDigit) {
		return Unknown
	}
	key := Key(withoutBrackets(header))
	if isDigits(key) {
		return Step
	}
	senseOf := func(stem string) Sense {
		if m := Interpret(stem); !m.Loose || m.Is(Operation) {
			return m.Sense
		}
		return Unknown
	}
	if match := numbered.FindStringSubmatch(key); match != nil {
		return cmp.Or(senseOf(match[1]+match[2]), senseOf(strings.TrimRight(header, digits)))
	}
	return Unknown
}

// In reports whether a text has a word of this topic.
func (t Topic) In(text string) bool {
	return known().mentions(text, func(e *entry) bool { return e.has(t) })
}

// Heads reports whether a header is a word of this topic, alone or with a word such as "No.".
func (t Topic) Heads(header string) bool {
	if t.Has(Key(header)) {
		return true
	}
	d := known()
	terms := d.termsOf(d.withoutCodes(header))
	return t.Has(joined(terms)) || t.Has(joined(without(terms, Code, Joiner)))
}

// HeadsFactOf reports whether a header's Words are an entry of this topic, with nothing beside it but what it is a fact of:
// "Cost to move the machine".
func (t Topic) HeadsFactOf(owner Sense, words []string) bool {
	terms := known().termsOf(strings.Join(words, " "))
	isFiller := func(word term) bool { return word.has(Joiner, Per) || word.entry != nil && word.sense == owner }
	terms = slices.DeleteFunc(terms, isFiller)
	return len(terms) == 1 && terms[0].has(t)
}

// In reports whether a header has a word of this sense, whatever the header means as a whole.
func (s Sense) In(header string) bool {
	return known().mentions(header, func(e *entry) bool { return e.sense == s })
}

// CountForeignHeaders counts the fields in the first lines of a text that have a known word with letters beyond ASCII.
// The right code page gives the most.
func CountForeignHeaders(text string) int {
	const firstLines = 2000
	isSeparator := func(r rune) bool { return strings.ContainsRune(",;\t|\r\n\"<>", r) }
	isForeign := func(r rune) bool { return r > unicode.MaxASCII && unicode.IsLetter(r) }
	isKnown := func(t term) bool { return t.hasSense() && letters(t.text) >= shortestPiece }
	d, count := known(), 0
	for field := range strings.FieldsFuncSeq(text[:min(len(text), firstLines)], isSeparator) {
		for word := range strings.FieldsSeq(field) {
			// A sign in the middle of a word is a letter of another code page, and would leave short pieces that look known.
			words := Words(word)
			if len(words) == 1 && strings.ContainsFunc(word, isForeign) && slices.ContainsFunc(d.piecesOf(words), isKnown) {
				count++
				break
			}
		}
	}
	return count
}
