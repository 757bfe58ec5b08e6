package demand

import (
	"fmt"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// draft is each part's demand as it is typed, until it is applied.
type draft struct {
	parts []shop.Part
	typed []string
}

func newDraft(s *shop.Shop) *draft {
	d := &draft{parts: s.Parts}
	for _, part := range s.Parts {
		d.typed = append(d.typed, phrase.EditableAmount(part.Demand, part.HasDemand))
	}
	return d
}

// matching lists the parts whose names hold a text.
func (d *draft) matching(wanted string) []int {
	var found []int
	key := shop.NameKey(wanted)
	for index, part := range d.parts {
		if key == "" || strings.Contains(shop.NameKey(part.Name), key) {
			found = append(found, index)
		}
	}
	return found
}

// paste takes rows from Excel, each with a part first and its demand last, and says what came of them.
// The rows of one part add up, as those of an order list should.
func (d *draft) paste(content string) string {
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
		return "Nothing was pasted. In Excel, copy two columns: the parts, and their demand."
	}
	for part, pieces := range sums {
		d.typed[part] = phrase.EditableAmount(pieces, true)
	}
	words := "Pasted the demand of " + phrase.Count(len(sums), "part") + "."
	if len(skipped) > 0 {
		words += " No such part, or no amount: " + phrase.ShortList(skipped, 3) + "."
	}
	return words
}

func (d *draft) edit() (document.Edit, error) {
	demands := make([]document.Demand, len(d.parts))
	for part, typed := range d.typed {
		pieces, given, err := phrase.ParseAmount(typed)
		if err != nil {
			return document.Edit{}, fmt.Errorf("Part %s: %w", d.parts[part].Name, err)
		}
		demands[part] = document.Demand{Part: part, Pieces: pieces, Given: given}
	}
	return document.SetDemand(demands...), nil
}
