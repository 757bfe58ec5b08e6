package matrix

import (
	"slices"
	"strings"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// finder is the field that finds parts and machines by their names.
type finder struct {
	field  *kit.Field
	view   *document.View
	reveal func(document.Selection)
	notify func(words string)
	// turn counts the presses of Enter, each of which goes to the next match.
	turn int
}

func newFinder(reveal func(document.Selection), notify func(words string)) *finder {
	f := &finder{field: kit.NewField(""), reveal: reveal, notify: notify}
	f.field.PlaceHolder = phrase.Say("Find a part or machine")
	f.field.OnChanged = func(string) { f.goTo(0) }
	f.field.OnSubmitted = func(string) { f.goTo(f.turn + 1) }
	return f
}

// matches lists the machines and parts whose names hold a text, whole names first.
// A column is found by its kind, and by each of its real machines.
func matches(v *document.View, wanted string) []document.Selection {
	var exact, partial []document.Selection
	equals := func(name string) bool { return shop.NameKey(name) == wanted }
	holds := func(name string) bool { return strings.Contains(shop.NameKey(name), wanted) }
	consider := func(selection document.Selection, names ...string) {
		switch {
		case !slices.ContainsFunc(names, holds):
		case slices.ContainsFunc(names, equals):
			exact = append(exact, selection)
		default:
			partial = append(partial, selection)
		}
	}
	for index, column := range v.Grid.Columns {
		names := append([]string{v.Shop.Machines[column.Machine].Name}, v.Grid.Names(index)...)
		consider(document.Selection{Machines: []study.GridColumn{column}}, names...)
	}
	for index, part := range v.Shop.Parts {
		consider(document.Selection{Parts: []int{index}}, part.Name)
	}
	return append(exact, partial...)
}

func (f *finder) goTo(turn int) {
	wanted := shop.NameKey(f.field.Text)
	f.turn = turn
	if wanted == "" {
		return
	}
	found := matches(f.view, wanted)
	if len(found) == 0 {
		f.notify(phrase.Say(`No part or machine has "%s" in its name.`, f.field.Text))
		return
	}
	f.reveal(found[turn%len(found)])
	f.notify(phrase.Say("Match %s of %s. Press Enter for the next one, or Esc to go back to the matrix.",
		phrase.Number(turn%len(found)+1), phrase.Number(len(found))))
}
