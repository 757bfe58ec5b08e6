// Package drafts holds what the planner types into a dialog, until it is applied as one edit.
package drafts

import (
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Demand is each part's demand as it is typed, until it is applied.
type Demand struct {
	parts []shop.Part
	Typed []string
}

// NewDemand starts from the shop's.
func NewDemand(s *shop.Shop) *Demand {
	typed := func(part shop.Part) string { return phrase.EditableAmount(part.Demand, part.HasDemand) }
	return &Demand{s.Parts, lists.Map(s.Parts, typed)}
}

// Matching lists the parts whose names hold a text.
func (d *Demand) Matching(wanted string) []int {
	key := shop.NameKey(wanted)
	return lists.Filter(lists.Indices(len(d.parts)), func(part int) bool {
		return key == "" || strings.Contains(shop.NameKey(d.parts[part].Name), key)
	})
}

// Paste takes rows from Excel, each with a part first and its demand last, and says what came of them.
// The rows of one part add up, as those of an order list should.
func (d *Demand) Paste(content string) string {
	places := make(map[string]int, len(d.parts))
	for index, part := range d.parts {
		places[shop.NameKey(part.Name)] = index
	}
	sums := map[int]float64{}
	var skipped []string
	for number, line := range strings.Split(strings.TrimRight(content, "\r\n"), "\n") {
		cells := strings.Split(line, "\t")
		part, known := places[shop.NameKey(cells[0])]
		pieces, given, _ := phrase.ParseAmount(cells[len(cells)-1])
		isHeader := number == 0 && !known && !given
		if known && given && len(cells) > 1 {
			sums[part] += pieces
		} else if !isHeader && strings.TrimSpace(line) != "" {
			skipped = append(skipped, phrase.Clip(strings.TrimSpace(cells[0]), 24))
		}
	}
	if len(sums) == 0 {
		return phrase.Say("Nothing was pasted. In Excel, copy two columns: the parts, and their demand.")
	}
	for part, pieces := range sums {
		d.Typed[part] = phrase.EditableAmount(pieces, true)
	}
	words := phrase.Say("Pasted the demand of %s.", phrase.Count(len(sums), "part"))
	if len(skipped) > 0 {
		words += " " + phrase.Say("No such part, or no amount: %s.", phrase.ShortList(skipped, 3))
	}
	return words
}

// Edit is all of the draft as one step of undo.
func (d *Demand) Edit() (document.Edit, error) {
	demands := make([]document.Demand, len(d.parts))
	for part, typed := range d.Typed {
		pieces, given, err := phrase.ParseAmount(typed)
		if err != nil {
			return document.Edit{}, phrase.Errorf("Part %s: %w", d.parts[part].Name, err)
		}
		demands[part] = document.Demand{Part: part, Pieces: pieces, Given: given}
	}
	return document.SetDemand(demands...), nil
}
