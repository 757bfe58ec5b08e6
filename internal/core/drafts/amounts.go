package drafts

import (
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Amounts is a figure for each of some names, as it is typed.
type Amounts struct {
	Names, Typed []string
}

// Matching lists the rows whose names hold a text.
func (a *Amounts) Matching(wanted string) []int {
	key := shop.NameKey(wanted)
	return lists.Where(a.Names, func(name string) bool { return strings.Contains(shop.NameKey(name), key) })
}

// pasted is what rows from Excel say of some named things.
type pasted struct {
	// amounts has those of each name's rows, by its index.
	amounts map[int][]float64
	// skipped has the first cell of each row with an unknown name, or without an amount.
	skipped []string
}

// readPasted takes rows that have a name first and an amount last. The first may be a header.
func (a *Amounts) readPasted(content string, parse func(string) (float64, bool, error)) pasted {
	places := make(map[string]int, len(a.Names))
	for index, name := range a.Names {
		places[shop.NameKey(name)] = index
	}
	p := pasted{amounts: map[int][]float64{}}
	for number, line := range strings.Split(strings.TrimRight(content, "\r\n"), "\n") {
		cells := strings.Split(line, "\t")
		index, known := places[shop.NameKey(cells[0])]
		amount, given, _ := parse(cells[len(cells)-1])
		isHeader := number == 0 && !known && !given
		if known && given && len(cells) > 1 {
			p.amounts[index] = append(p.amounts[index], amount)
		} else if !isHeader && strings.TrimSpace(line) != "" {
			p.skipped = append(p.skipped, phrase.Clip(strings.TrimSpace(cells[0]), 24))
		}
	}
	return p
}

// sum adds up the rows of one name.
func (p pasted) sum(index int) float64 {
	return lists.Sum(p.amounts[index], func(amount float64) float64 { return amount })
}
