package vocabulary

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"cellwright/internal/lists"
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

// longestHeader spares the work on cells of prose.
const longestHeader = 100

// Interpret looks a header up: whole, then without words such as "No." or "name", and then word by word.
func Interpret(header string) Meaning {
	if len(header) < 2 || len(header) > longestHeader || !strings.ContainsFunc(header, unicode.IsLetter) {
		return Meaning{}
	}
	words := Words(withoutBrackets(header))
	if m, found := known().headers[strings.Join(words, "")]; found {
		return m
	}
	if perPiece := Words(strings.ReplaceAll(withoutBrackets(header), "/", " per ")); len(perPiece) > len(words) {
		if m := meaningByWord(perPiece); m.Is(Time) { // "min/pc"
			return m
		}
	}
	if _, field, nested := strings.Cut(header, "/"); nested { // Odoo's "Operations/Work Center"
		if m := Interpret(field); m.Sense != Unknown {
			return m
		}
	}
	for match, topic := range [...]Topic{Exact: Code, ByName: Name, ByDescription: Description} {
		if m, found := meaningWithout(words, topic); found {
			m.Match = Match(match)
			return m
		}
	}
	return meaningByWord(words)
}

// meaningWithout passes over the words of a topic, also where one is glued to the end.
func meaningWithout(words []string, topic Topic) (Meaning, bool) {
	headers, whole := known().headers, strings.Join(words, "")
	m, found := headers[strings.Join(slices.DeleteFunc(slices.Clone(words), topic.Has), "")]
	for _, ending := range known().topics[topic] {
		stem, glued := strings.CutSuffix(whole, ending)
		if found || !glued || len(ending) == 1 {
			continue
		}
		if m, found = headers[stem]; !found {
			m, found = headers[strings.TrimSuffix(stem, "s")] // the joining s of "Vorgangsnummer"
		}
	}
	switch {
	case topic == Code && m.Sense == Machines:
		m.Sense = Copies // "No. machines"
	case topic != Description && m.Sense == Route:
		m.Sense = Plan
	case topic == Code && m.Sense == Operation:
		m.Sense = Step
	}
	return m, found && m.Sense != Number
}

// meaningByWord goes by one word. A measure outranks what it measures, as in "Machine time".
func meaningByWord(words []string) Meaning {
	const mostWords = 6
	if len(words) > mostWords {
		return Meaning{}
	}
	all := phrases(words)
	found := lists.Map(all, func(phrase string) Sense { return known().headers[phrase].Sense })
	has := func(sense Sense) bool { return slices.Contains(found, sense) }
	mentions := func(topic Topic) bool { return slices.ContainsFunc(all, topic.Has) }
	switch {
	case isRunTime(words, has(Time)):
		return Meaning{Sense: Time, Match: ByWord}
	case slices.ContainsFunc(words, isDigits):
		return Meaning{}
	case has(Unrelated) || mentions(OtherMeasure), mentions(Floor) && (mentions(X) || mentions(Y)):
		return Meaning{Sense: Unrelated}
	case has(Machines) && mentions(Count):
		return Meaning{Sense: Copies, Match: ByWord}
	case (has(Quantity) || mentions(PieceCount)) && mentions(Period):
		return Meaning{Sense: Demand, Match: ByWord}
	case has(Quantity):
		return Meaning{Sense: Unrelated}
	case has(Route) && has(Plan):
		return Meaning{Sense: Plan, Match: ByName}
	case (has(Machine) || has(Machines)) && mentions(StandIn) && !has(Time):
		return Meaning{Sense: OtherMachine, Match: ByWord}
	}
	for _, sense := range []Sense{Capacity, Demand, Time, Department, Machines, Machine, Route, Plan, Step, Part} {
		if has(sense) {
			return Meaning{Sense: sense, Match: ByWord}
		}
	}
	return meaningOfField(strings.Join(words, ""))
}

// meaningOfField finds the part or the machine in a database's field name, such as "gitemno" or "xmachineid".
func meaningOfField(field string) Meaning {
	const shortestStem, longestPrefix = 4, 2
	for _, ending := range known().topics[Code] {
		stem, isCode := strings.CutSuffix(field, ending)
		for prefix := 1; isCode && len(ending) > 1 && prefix <= longestPrefix && len(stem)-prefix >= shortestStem; prefix++ {
			if m := known().headers[stem[prefix:]]; m.Is(Part, Machine) {
				return Meaning{Sense: m.Sense, Match: ByWord}
			}
		}
	}
	return Meaning{}
}

// isRunTime passes "Run hours per unit" and "Time per 100 pcs", whose other words would rule them out.
func isRunTime(words []string, hasTime bool) bool {
	mentions := func(topic Topic) bool { return slices.ContainsFunc(phrases(words), topic.Has) }
	hasUnit := mentions(Minutes) || mentions(Hours) || mentions(Seconds)
	if !hasTime && !hasUnit || mentions(OtherMeasure) || mentions(Setup) {
		return false
	}
	if per := slices.IndexFunc(words, Per.Has); per >= 0 {
		forPieces := func(word string) bool {
			return PerPiece.Has(word) || PieceCount.Has(word) || Lot.Has(word) || isDigits(word)
		}
		return slices.ContainsFunc(words[per+1:], forPieces) || slices.ContainsFunc(words[:per], PieceCount.Has)
	}
	return mentions(PerPiece) && !Unit.Has(words[len(words)-1])
}

// numbered matches the headers of operations across columns, such as "Op 1" or "2nd machine".
var numbered = regexp.MustCompile(`^(?:(\D+)\d+|\d+(?:st|nd|rd|th)?(\D+))$`)

// NumberedSense is the sense of a header's stem, where the header is a stem and a number. A bare number counts as a step.
func NumberedSense(header string) Sense {
	if len(header) > longestHeader || !strings.ContainsFunc(header, unicode.IsDigit) {
		return Unknown
	}
	key := Key(withoutBrackets(header))
	if isDigits(key) {
		return Step
	}
	if match := numbered.FindStringSubmatch(key); match != nil {
		return cmp.Or(Interpret(match[1]+match[2]).Sense, Interpret(strings.TrimRight(header, digits)).Sense)
	}
	return Unknown
}

// In reports whether a text has a word of this topic.
func (t Topic) In(text string) bool {
	return text != "" && len(text) <= longestHeader && slices.ContainsFunc(phrases(Words(text)), t.Has)
}

// Heads reports whether a header is a word of this topic, alone or with a word such as "No.".
func (t Topic) Heads(header string) bool {
	words := Words(header)
	return t.Has(strings.Join(words, "")) || t.Has(strings.Join(slices.DeleteFunc(words, Code.Has), ""))
}

// In reports whether a header has a word of this sense, whatever the header means as a whole.
func (s Sense) In(header string) bool {
	return slices.ContainsFunc(phrases(Words(header)), func(word string) bool { return known().headers[word].Sense == s })
}

// CountForeignHeaders counts the known headers with letters beyond ASCII in the first lines of a text.
// The right code page gives the most.
func CountForeignHeaders(text string) int {
	const firstLines = 2000
	isSeparator := func(r rune) bool { return strings.ContainsRune(",;\t|\r\n\"<>", r) }
	isForeign := func(r rune) bool { return r > unicode.MaxASCII && unicode.IsLetter(r) }
	count := 0
	for field := range strings.FieldsFuncSeq(text[:min(len(text), firstLines)], isSeparator) {
		if strings.ContainsFunc(field, isForeign) && known().headers[Key(field)].Sense != Unknown {
			count++
		}
	}
	return count
}
