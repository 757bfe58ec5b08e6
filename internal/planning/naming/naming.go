// Package naming has the names that Cellwright makes, such as "Cell 1" and "Goods in".
//
// An open plan has them in the language in use. A file has them in English, so that it holds the same in every language,
// and no correction of a translation can change it. Any other name is the planner's, and stays as it is.
package naming

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"cellwright/internal/phrase"
)

// Name is a made name.
type Name struct {
	// stored never changes, even where the English of text does.
	stored string
	text   phrase.Text
}

// String is the name in the language in use.
func (n Name) String() string { return n.text.String() }

// The names of blocks, doors and built-in shops. Not translated: the first of each pair is stored.
var (
	Wall          = Name{"Wall", "Wall"}
	Pillar        = Name{"Pillar", "Pillar"}
	Office        = Name{"Office", "Office"}
	Aisle         = Name{"Aisle", "Aisle"}
	GoodsIn       = Name{"Goods in", "Goods in"}
	GoodsOut      = Name{"Goods out", "Goods out"}
	GoodsInAndOut = Name{"Goods in and out", "Goods in and out"}
	Goods         = Name{"Goods", "Goods"}

	// column is what earlier releases called a pillar.
	column = Name{"Column", "Column {a pillar in the hall}"}

	PaperSample = Name{"Example from Won (2020)", "Example from Won (2020)"}
	ShopSample  = Name{"Invented machine shop", "Invented machine shop"}
)

// Scenario is the name that is offered for the scenario at an index.
func Scenario(index int) string {
	return scenarioName.With(index + 1)
}

// spelling is a made name in a file and in the open plan.
type spelling struct {
	stored string
	in     func(phrase.Language) string
}

func (s spelling) shown() string { return s.in(phrase.Current()) }

// Kind lists the made names of one kind of thing that a name may be.
type Kind func(name string) []spelling

// cellName is the message of layout.CellName.
const cellName, scenarioName phrase.Text = "Cell %d", "Scenario %d"

// The kinds. Not translated: these words are stored.
var (
	Cells     = numbered("Cell ", cellName)
	Scenarios = numbered("Scenario ", scenarioName)
	InHall    = among(Wall, Pillar, column, Office, Aisle, GoodsIn, GoodsOut, GoodsInAndOut, Goods)
	Sources   = among(PaperSample, ShopSample)
)

func numbered(stem string, text phrase.Text) Kind {
	return func(name string) []spelling {
		number, err := strconv.Atoi(strings.TrimFunc(name, func(r rune) bool { return !unicode.IsDigit(r) }))
		if err != nil {
			return nil
		}
		in := func(language phrase.Language) string { return text.In(language, number) }
		return []spelling{{stem + strconv.Itoa(number), in}}
	}
}

func among(names ...Name) Kind {
	return func(string) (all []spelling) {
		for _, name := range names {
			in := func(language phrase.Language) string { return name.text.In(language) }
			all = append(all, spelling{name.stored, in})
		}
		return all
	}
}

// Key is the stored form of a made name, and empty for any other.
func (k Kind) Key(shown string) string {
	for _, made := range k(shown) {
		if made.shown() == shown {
			return made.stored
		}
	}
	return ""
}

// Stored is a name as a file has it.
func (k Kind) Stored(shown string) string { return cmp.Or(k.Key(shown), shown) }

// Shown is a name as the open plan has it.
func (k Kind) Shown(stored string) string {
	for _, made := range k(stored) {
		if made.stored == stored {
			return made.shown()
		}
	}
	return stored
}
