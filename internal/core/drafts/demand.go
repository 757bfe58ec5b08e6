// Package drafts holds what the planner types into a dialog, until it is applied as one edit.
package drafts

import (
	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Demand is each part's demand as it is typed, until it is applied.
type Demand struct{ Amounts }

// NewDemand starts from the shop's.
func NewDemand(s *shop.Shop) *Demand {
	name := func(part shop.Part) string { return part.Name }
	typed := func(part shop.Part) string { return phrase.EditableAmount(part.Demand, part.HasDemand) }
	return &Demand{Amounts{lists.Map(s.Parts, name), lists.Map(s.Parts, typed)}}
}

// Paste takes rows from Excel, each with a part first and its demand last, and says what came of them.
// The rows of one part add up, as those of an order list should.
func (d *Demand) Paste(content string) string {
	rows := d.readPasted(content, phrase.ParseAmount)
	if len(rows.amounts) == 0 {
		return phrase.Say("Nothing was pasted. In Excel, copy two columns: the parts, and their demand.")
	}
	for part := range rows.amounts {
		d.Typed[part] = phrase.EditableAmount(rows.sum(part), true)
	}
	words := phrase.Plural(len(rows.amounts), "Pasted the demand of # part.", "Pasted the demand of # parts.")
	if len(rows.skipped) > 0 {
		words += " " + phrase.Say("These rows were skipped, since they name no known part or give no amount: %s.", phrase.ShortList(rows.skipped, 3))
	}
	return words
}

// Edit is all of the draft as one step of undo.
func (d *Demand) Edit() (document.Edit, error) {
	demands := make([]document.Demand, len(d.Typed))
	for part, typed := range d.Typed {
		pieces, given, err := phrase.ParseAmount(typed)
		if err != nil {
			return document.Edit{}, phrase.Errorf("Part %s: %w", d.Names[part], err)
		}
		demands[part] = document.Demand{Part: part, Pieces: pieces, Given: given}
	}
	return document.SetDemand(demands...), nil
}
