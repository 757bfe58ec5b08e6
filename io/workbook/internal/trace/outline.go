package trace

import (
	"fmt"
	"hash/fnv"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Outline is what Cellwright wrote on a sheet, in just enough detail to know its own cells again.
// The zero value owns nothing.
type Outline struct {
	// Marks are texts that are Cellwright's wherever they stand.
	Marks []string
	// Symbols are the texts that it writes in the field of a wide list. They matter only without a digest.
	Symbols []string
	// HasOwnName is set where Cellwright chose the sheet's name, which then follows the language.
	HasOwnName bool

	glossary
	// headers has the width of each own column, or 0 where that is unknown.
	headers map[hash]float64
	// labels has the lines outside a list, by their first cell.
	labels map[hash]Label
	// digest sums the hashes of the own values below and above the header, in any order. It is 0 where unknown.
	// On a sheet that is read back it has only those of the Derived column, and derived counts them.
	digest  hash
	derived int
}

// Label describes the lines that begin with one text.
type Label struct {
	// End is the number of own columns up to the line's last cell, or RunsOn.
	End int
	// Count is the most lines with this label, or 0 for any number.
	Count int
	// BeforeNumber is set to describe only the lines whose next cell has a number, where others have other lengths.
	BeforeNumber bool
}

// RunsOn is the End of a line that lasts up to its first blank cell.
const RunsOn = -1

type hash uint32

var escapeCode = regexp.MustCompile(`_x[0-9A-Fa-f]{4}`)

// hashOf leaves out what spreadsheet programs change unasked: spaces, control characters and their escapes, and late digits.
func hashOf(text string) hash {
	const digits = 9
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		text = strconv.FormatFloat(number, 'e', digits, 64)
	}
	if strings.Contains(text, "_x") {
		text = escapeCode.ReplaceAllString(text, "")
	}
	text = strings.Map(func(r rune) rune {
		if r == '_' || r == unicode.ReplacementChar || unicode.IsSpace(r) || !unicode.IsGraphic(r) {
			return -1
		}
		return r
	}, text)
	if text == "" {
		return 0
	}
	digest := fnv.New32a()
	digest.Write([]byte(text))
	return hash(digest.Sum32())
}

func labelHash(column int, text string, beforeNumber bool) hash {
	h := hashOf(text) + hash(column)
	if beforeNumber {
		return ^h
	}
	return h
}

func isNumber(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}

// label finds the label of a line by its first cell and the next, unless as many lines as it has were seen.
func (o Outline) label(column int, text, next string, seen map[hash]int) (h hash, label Label, known bool) {
	if strings.TrimSpace(text) == "" {
		return 0, Label{}, false
	}
	for _, h := range []hash{labelHash(column, text, isNumber(next)), labelHash(column, text, false)} {
		if label, known := o.labels[h]; known && (label.Count == 0 || seen[h] < label.Count) {
			return h, label, true
		}
	}
	return 0, Label{}, false
}

// AddHeaders makes the columns with these headers Cellwright's.
func (o *Outline) AddHeaders(texts ...string) {
	for _, text := range texts {
		o.addHeader(hashOf(text), 0)
	}
}

func (o *Outline) addHeader(h hash, width float64) {
	if o.headers == nil {
		o.headers = map[hash]float64{}
	}
	o.headers[h] = width
}

// AddLabels makes the lines Cellwright's that begin with one of these texts, in an own column counted from 0.
func (o *Outline) AddLabels(column int, label Label, texts ...string) {
	for _, text := range texts {
		o.addLabel(labelHash(column, text, label.BeforeNumber), label)
	}
}

func (o *Outline) addLabel(h hash, label Label) {
	if o.labels == nil {
		o.labels = map[hash]Label{}
	}
	known := o.labels[h]
	if known.End > 0 {
		label.End = max(label.End, known.End)
	}
	o.labels[h] = Label{End: label.End, Count: known.Count + label.Count}
}

// Words gives the outline as ParseOutline reads it.
func (o Outline) Words() []string {
	words := []string{fmt.Sprintf("d%x:%d", o.digest, o.derived)}
	for _, h := range slices.Sorted(maps.Keys(o.headers)) {
		words = append(words, fmt.Sprintf("h%x:%.1f", h, o.headers[h]))
	}
	for _, h := range slices.Sorted(maps.Keys(o.labels)) {
		words = append(words, fmt.Sprintf("l%x:%d:%d", h, o.labels[h].End, o.labels[h].Count))
	}
	if o.HasOwnName {
		words = append(words, ownNameWord)
	}
	return append(words, o.words()...)
}

const ownNameWord = "n"

// IsWorded reports whether the sheet was written with keys for its words. If not, it is English.
func (o Outline) IsWorded() bool { return o.hasKeys() }

// ParseOutline passes over a word that it cannot read, whose cells are then taken for the planner's and kept.
func ParseOutline(words []string) Outline {
	var o Outline
	for _, word := range words {
		var h hash
		var width float64
		var label Label
		switch {
		case scans(word, "d%x:%d", &h, &label.Count):
			o.digest, o.derived = h, label.Count
		case scans(word, "h%x:%f", &h, &width):
			o.addHeader(h, width)
		case scans(word, "l%x:%d:%d", &h, &label.End, &label.Count):
			o.addLabel(h, label)
		case word == ownNameWord:
			o.HasOwnName = true
		default:
			o.parse(word)
		}
	}
	return o
}

func scans(word, format string, into ...any) bool {
	_, err := fmt.Sscanf(word, format, into...)
	return err == nil
}
