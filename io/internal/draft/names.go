package draft

import (
	"cmp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"cellwright/io/internal/notation"
	"cellwright/solver/shop"
)

// names numbers the distinct names of one kind. Names that differ only in case or spaces are one.
type names struct {
	// shown holds each name as it was first written.
	shown []string
	// byKey finds a name by its key, and bySpelling spares that work for a spelling that was seen before.
	byKey, bySpelling map[string]int
	key               func(name string) string
	merged            func(first, other string)
}

func newNames(key func(string) string, merged func(first, other string)) *names {
	return &names{byKey: map[string]int{}, bySpelling: map[string]int{}, key: key, merged: merged}
}

// plainMarks undoes what Word and Outlook make of dashes and quotation marks.
var plainMarks = strings.NewReplacer("–", "-", "—", "-", "‐", "-", "‑", "-", "−", "-", "’", "'", "‘", "'", "“", `"`, "”", `"`)

// partKey passes over those, and over a closing full stop.
func partKey(name string) string {
	return strings.TrimSuffix(plainMarks.Replace(shop.NameKey(name)), ".")
}

// machineKey also passes over the ".0" that some programs give whole numbers.
func machineKey(name string) string {
	key := partKey(name)
	if whole := strings.TrimSuffix(key, ".0"); notation.IsDigits(whole) {
		return whole
	}
	return key
}

// tidy drops the control characters that a workbook cannot hold, and the invisible ones
// that come along when names are copied from web pages and PDFs.
func tidy(name string) string {
	visible := strings.Map(func(r rune) rune {
		isInvisible := r > unicode.MaxASCII && strings.ContainsRune("\u200b\u200e\u200f\ufeff\u00ad\ufffe\uffff", r)
		if isInvisible || unicode.IsControl(r) && !unicode.IsSpace(r) {
			return -1
		}
		return r
	}, name)
	return strings.Join(strings.Fields(norm.NFC.String(visible)), " ")
}

func (n *names) find(spelling string) (int, bool) {
	if index, seen := n.bySpelling[spelling]; seen {
		return index, true
	}
	index, found := n.byKey[n.key(tidy(spelling))]
	return index, found
}

// number returns the name's number, and gives a new name the next one.
func (n *names) number(spelling string) int {
	if index, seen := n.bySpelling[spelling]; seen {
		return index
	}
	// The copy lets go of the file's text, of which the spelling may be a slice.
	name := strings.Clone(cmp.Or(tidy(spelling), "?"))
	key := n.key(name)
	index, found := n.byKey[key]
	if !found {
		index = len(n.shown)
		n.shown, n.byKey[key] = append(n.shown, name), index
	} else {
		n.merged(n.shown[index], spelling)
	}
	n.bySpelling[spelling] = index
	return index
}
