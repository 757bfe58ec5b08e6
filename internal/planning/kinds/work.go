package kinds

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// A false kind does more harm than a missed one, so fewer rows part two machines than join them.
const rowsToPart, rowsToJoin = 3, 5

// Machines do other work where under a quarter of it agrees, and the same work where three quarters do.
const otherWork, sameWork = 0.25, 0.75

// work is what the table says that a machine does.
type work struct {
	rows int
	// operations has the most frequent first.
	operations []operation
}

// operation is all the names that differ only in numbers and codes, as "Turning - Machine 4" and "Turning 2" do.
type operation struct {
	key, title string
	// share is of the machine's rows.
	share float64
}

func workOf(machine shop.Machine) work {
	w := work{rows: lists.Sum(machine.Operations, func(named shop.Operation) int { return named.Rows })}
	for _, named := range machine.Operations {
		key, title := tradeIn(strings.Replace(named.Name, machine.Name, "", 1))
		if key == "" {
			key, title = tradeIn(named.Name)
		}
		if key == "" {
			continue
		}
		at := slices.IndexFunc(w.operations, func(known operation) bool { return known.key == key })
		if at < 0 {
			at, w.operations = len(w.operations), append(w.operations, operation{key: key, title: title})
		}
		w.operations[at].share += float64(named.Rows) / float64(w.rows)
	}
	slices.SortStableFunc(w.operations, func(a, b operation) int { return cmp.Compare(b.share, a.share) })
	return w
}

// tradeIn gives the words of an operation's name that say what is done: as a key, and as the name spells them.
func tradeIn(name string) (key, title string) {
	name = width.Fold.String(name)
	words := lists.Filter(tokenise(name), token.namesATrade)
	if len(words) == 0 {
		return "", ""
	}
	key = strings.Join(lists.Map(words, func(word token) string { return strings.ToLower(word.text) }), " ")
	return key, name[words[0].start:words[len(words)-1].end]
}

func (w work) isKnown(fewestRows int) bool { return w.rows >= fewestRows && len(w.operations) > 0 }

// isPlain reports enough rows, half of which name one operation. A column of free text is not plain.
func (w work) isPlain(fewestRows int) bool {
	const half = 0.5
	return w.isKnown(fewestRows) && w.usual().share >= half
}

func (w work) usual() operation { return w.operations[0] }

func (w work) shareOf(key string) float64 {
	if at := slices.IndexFunc(w.operations, func(o operation) bool { return o.key == key }); at >= 0 {
		return w.operations[at].share
	}
	return 0
}

// overlap is the share of their work in which two machines agree.
func (w work) overlap(other work) float64 {
	return lists.Sum(w.operations, func(o operation) float64 { return min(o.share, other.shareOf(o.key)) })
}

func (w work) differsFrom(other work) bool {
	areKnown := w.isKnown(rowsToPart) && other.isKnown(rowsToPart)
	return areKnown && (w.isPlain(rowsToPart) || other.isPlain(rowsToPart)) && w.overlap(other) < otherWork
}
