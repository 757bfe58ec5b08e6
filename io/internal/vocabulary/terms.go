package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// term is a word of a header, or several that the dictionary holds as one.
type term struct {
	text string
	// entry is nil for an unknown word.
	*entry
	// pieced is set where the word was cut out of a longer one, or completed from its beginning.
	pieced bool
}

// piecesOf takes apart the words that are run together, as in "codproduto" and "可用设备编码".
func (d *dictionary) piecesOf(words []string) []term {
	pieces := make([]term, 0, len(words))
	for at, word := range words {
		var parts []term
		switch e := d.words[word]; {
		case !e.hasMeaning() && strings.ContainsFunc(word, isUnspaced):
			parts = d.segmentUnspaced(word)
		case e == nil && at < len(words)-1 && d.words[withoutLink(word)].hasSense():
			parts = []term{{withoutLink(word), d.words[withoutLink(word)], true}}
		case e == nil:
			parts = d.segment(word, at == len(words)-1)
		}
		if parts == nil {
			pieces = append(pieces, term{text: word, entry: d.find(word)})
		}
		pieces = append(pieces, parts...)
	}
	return pieces
}

// isLink passes the letters that join German words, as in "Auftrags-Nr." and "Anlagenname". Only a long word takes one.
func isLink(word string, letter byte) bool {
	return letters(word) >= shortestHead && (letter == 's' || letter == 'n' && strings.HasSuffix(word, "e"))
}

func withoutLink(word string) string {
	if last := len(word) - 1; isLink(word[:last], word[last]) {
		return word[:last]
	}
	return word
}

// Short words turn up in longer ones by chance, so what is cut out must be long enough to be meant.
const (
	shortestPiece   = 2
	shortestTelling = 3
	// shortestHead is for the end of a compound whose beginning is unknown, as in "Zielarbeitsplatz".
	shortestHead = 5
	// longestPrefix is for the letters that a database puts first, as in "gitemno".
	longestPrefix = 2
)

// segment cuts a word of a spaced script into known ones, or is nil.
func (d *dictionary) segment(word string, isLast bool) []term {
	const longestWord = 60
	if len(word) <= shortestTelling || len(word) > longestWord || strings.ContainsAny(word, digits) {
		return nil
	}
	if pieces := d.cover(word); areMeant(pieces, isLast) {
		return pieces
	}
	if d.find(word) != nil {
		return nil
	}
	skipped := 0
	for at := range word {
		rest := word[at:]
		if skipped > 0 && skipped <= longestPrefix {
			if pieces := d.cover(rest); len(pieces) == 2 && pieces[0].hasSense() && letters(pieces[0].text) > shortestTelling &&
				pieces[1].has(Code) {
				return append([]term{{text: word[:at]}}, pieces...)
			}
		}
		if skipped > longestPrefix && letters(rest) >= shortestHead && anyIs([]term{{entry: d.words[rest]}}, Part, Machine, Order, Quantity) {
			return []term{{text: word[:at]}, {rest, d.words[rest], true}}
		}
		skipped++
	}
	return nil
}

func letters(word string) int { return utf8.RuneCountInString(word) }

// cover finds the fewest known words that make up a word, or is nil.
func (d *dictionary) cover(word string) []term {
	best := make([][]term, len(word)+1) // for each beginning of the word
	for start := range word {
		if start > 0 && best[start] == nil {
			continue
		}
		for end := start + shortestPiece; end <= len(word); end++ {
			piece := term{word[start:end], d.words[word[start:end]], true}
			if end == len(word) && piece.entry == nil {
				piece.entry = d.find(piece.text)
			}
			if !piece.mayBePiece() {
				continue
			}
			ends := []int{end}
			if end < len(word)-1 && isLink(piece.text, word[end]) {
				ends = append(ends, end+1)
			}
			for _, next := range ends {
				if best[next] == nil || len(best[start])+1 < len(best[next]) {
					best[next] = append(slices.Clip(best[start]), piece)
				}
			}
		}
	}
	return best[len(word)]
}

func (t term) mayBePiece() bool {
	count := letters(t.text)
	switch {
	case t.entry == nil || count < shortestPiece:
		return false
	case count == shortestPiece:
		return t.has(Code, Joiner, Name) || t.sense != Unknown && t.sense != Unrelated
	case count == shortestTelling:
		return t.sense != Unknown || len(t.topics) > 0
	}
	return true
}

// areMeant tells "numdaop" from a word that only happens to fall into short ones.
func areMeant(pieces []term, isLast bool) bool {
	isLong := func(t term) bool { return letters(t.text) > shortestTelling && t.hasMeaning() }
	isLabel := func(t term) bool {
		return letters(t.text) == shortestTelling && (t.has(Code) && !t.hasSense() || t.loose == Part && len(pieces) == 2 || t.sense == Quantity || t.sense == Machine)
	}
	for at, piece := range pieces {
		if piece.has(Joiner) && !piece.hasSense() && (at == 0 || isLast && at == len(pieces)-1) {
			return false
		}
	}
	return slices.ContainsFunc(pieces, isLong) || slices.ContainsFunc(pieces, isLabel)
}

// segmentUnspaced takes the longest known word at each place. What lies between them stays as unknown words.
func (d *dictionary) segmentUnspaced(word string) []term {
	var pieces []term
	for word != "" {
		piece := d.firstPiece(word)
		if last := len(pieces) - 1; last >= 0 && piece.entry == nil && pieces[last].entry == nil && !isASCII(piece.text) {
			pieces[last].text += piece.text
		} else {
			pieces = append(pieces, piece)
		}
		word = word[len(piece.text):]
	}
	return pieces
}

func (d *dictionary) firstPiece(word string) term {
	if end := strings.IndexFunc(word, isUnspaced); end != 0 { // Latin letters or digits, as in "品番NO"
		if end < 0 {
			end = len(word)
		}
		return term{text: word[:end], entry: d.words[word[:end]]}
	}
	_, first := utf8.DecodeRuneInString(word)
	for end := len(word); end >= first; end-- {
		// One character is part of many words, so it counts only as a name's or a code's ending, or before what it qualifies.
		if e := d.words[word[:end]]; e.hasMeaning() && (end > first || end == len(word) || e.has(Joiner, Neutral, Per, Whole)) {
			return term{text: word[:end], entry: e}
		}
	}
	return term{text: word[:first]}
}

// termsOf reads a header from the left, and takes the longest run of its words that the dictionary holds as one.
func (d *dictionary) termsOf(header string) []term {
	pieces := d.piecesOf(Words(header))
	mayBeShortened := strings.Contains(header, ".") || slices.ContainsFunc(pieces, func(t term) bool { return t.has(Code, Description) })
	var terms []term
	for len(pieces) > 0 {
		next, count := d.firstTerm(pieces, mayBeShortened)
		terms, pieces = append(terms, next), pieces[count:]
	}
	return terms
}

// longestPhrase counts the words of "ordem de produção interna".
const longestPhrase = 4

// firstTerm also counts the pieces that went into it.
func (d *dictionary) firstTerm(pieces []term, mayBeShortened bool) (term, int) {
	for count := min(len(pieces), longestPhrase); count > 1; count-- {
		run := pieces[:count]
		pieced := slices.ContainsFunc(run, func(t term) bool { return t.pieced })
		text, short := joined(run), joined(slices.DeleteFunc(slices.Clone(run), func(t term) bool { return t.has(Joiner) }))
		if d.words[text].hasMeaning() {
			return term{text, d.words[text], pieced}, count
		}
		if run[0].has(Joiner) || run[count-1].has(Joiner) {
			continue
		}
		if d.words[short].hasMeaning() {
			return term{short, d.words[short], pieced}, count
		}
		if last := run[count-1]; !last.hasMeaning() && letters(last.text) >= shortestTelling && run[0].entry != nil {
			if e := d.completion(short); e != nil { // "Centro trab."
				return term{short, e, true}, count
			}
		}
	}
	first := pieces[0]
	if first.entry == nil && mayBeShortened && letters(first.text) > shortestTelling && !d.names.namesMachine(first.text) {
		// "Turn." is as likely a machine as a shift.
		if e := d.completion(first.text); e != nil && (e.sense != Unrelated || letters(first.text) >= shortestHead) {
			first.entry, first.pieced = e, true
		}
	}
	return first, 1
}

func joined(terms []term) string {
	var text strings.Builder
	for _, t := range terms {
		text.WriteString(t.text)
	}
	return text.String()
}

// completion is the entry of the shortest header with a beginning, or nil.
func (d *dictionary) completion(beginning string) *entry {
	keys := d.sorted()
	first, _ := slices.BinarySearch(keys, beginning)
	shortest := ""
	for _, key := range keys[first:] {
		if !strings.HasPrefix(key, beginning) {
			break
		}
		if shortest == "" || len(key) < len(shortest) {
			shortest = key
		}
	}
	return d.words[shortest]
}

// mentions reports whether any word of a text passes a test: a whole one, a piece of one, or a few neighbours together.
func (d *dictionary) mentions(text string, passes func(*entry) bool) bool {
	if text == "" || len(text) > longestHeader {
		return false
	}
	// The unit in each cell of a long column, such as "min", is too short to hold another word.
	if e := d.words[text]; e.hasMeaning() && len(text) <= shortestHead {
		return passes(e)
	}
	pieces := d.piecesOf(Words(text))
	for at, piece := range pieces {
		if piece.entry != nil && passes(piece.entry) || d.holdsWord(piece, passes) {
			return true
		}
		for end := at + 2; end <= min(at+longestPhrase, len(pieces)); end++ {
			if e := d.words[joined(pieces[at:end])]; e != nil && passes(e) {
				return true
			}
		}
	}
	return false
}

// holdsWord looks inside a known compound, such as "Auftragsmenge" or "订单数量".
func (d *dictionary) holdsWord(compound term, passes func(*entry) bool) bool {
	if compound.entry == nil {
		return false
	}
	shortest := shortestTelling + 1
	if strings.ContainsFunc(compound.text, isUnspaced) {
		shortest = shortestPiece
	}
	for at := range compound.text {
		first, last := compound.text[:at], compound.text[at:]
		if letters(first) < shortest || letters(last) < shortest || !d.words[last].hasMeaning() {
			continue
		}
		if passes(d.words[last]) {
			return true
		}
		if e := d.words[strings.TrimSuffix(first, "s")]; e != nil && passes(e) {
			return true
		}
	}
	return false
}

var (
	// tablePrefix is as in Protheus's C2_PRODUTO, or in f865_cantidad.
	tablePrefix = regexp.MustCompile(`^[A-Za-z]{1,2}\d{1,4}_\pL`)
	// fieldCode follows a label, as in "Fase BWAGNR".
	fieldCode = regexp.MustCompile(`^\s[A-Z][A-Z0-9]{5,}$`)
)

// withoutCodes drops what a database has added to a header, unless that is a known word.
func (d *dictionary) withoutCodes(header string) string {
	if prefix, rest, found := strings.Cut(header, "_"); found && tablePrefix.MatchString(header) {
		if !d.words[strings.TrimRight(Key(prefix), digits)].hasSense() { // as "Op10_time" has
			header = rest
		}
	}
	space := strings.LastIndexAny(header, " \n")
	endsInCode := space > 0 && strings.ContainsFunc(header, unicode.IsLower) && fieldCode.MatchString(header[space:])
	if endsInCode && d.find(Key(header[space:])) == nil {
		header = header[:space]
	}
	return header
}
