// Package flows is the tab of the moves between cells.
package flows

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/solver/layout"
)

// tab shows the flow diagram over the from-to table, or over the parts of the flow that was clicked in either.
type tab struct {
	picture *picture
	view    *document.View
	pick    func(document.Selection)

	lower           *fyne.Container
	heading         *widget.RichText
	back            *widget.Button
	fromTo, travels *kit.Listing
}

// New makes the tab. A click on a part picks it, so that the panel on the right explains it.
func New(paints kit.Paints, pick func(document.Selection)) kit.Panel {
	t := &tab{pick: pick, fromTo: kit.NewListing(), travels: kit.NewListing(), heading: kit.Plain("")}
	t.picture = newPicture(paints, t.choose)
	t.fromTo.KeepFirstColumn()
	t.back = kit.FlatButton(phrase.Say("All flows"), theme.NavigateBackIcon(), func() { t.choose(nil) })
	t.lower = kit.Framed(kit.Beside(t.back, t.heading, nil), container.NewStack(t.fromTo.Table, t.travels.Table), nil)
	return kit.Panel{Content: kit.Split(0.58, t.picture, t.lower), Show: t.show}
}

// show keeps the chosen flow while the cells keep their names.
func (t *tab) show(v *document.View) {
	chosen := t.picture.chosen
	if t.view != nil && !samePlaces(t.view.Layout, v.Layout) {
		chosen = nil
	}
	t.view, t.picture.network = v, diagram.NewNetwork(v)
	t.showFromTo()
	t.choose(chosen)
}

func samePlaces(a, b layout.Layout) bool {
	sameName := func(one, other layout.Cell) bool { return one.Name == other.Name }
	return a.Remainder == b.Remainder && slices.EqualFunc(a.Cells, b.Cells, sameName)
}

func (t *tab) showFromTo() {
	v, places := t.view, study.Places(t.view.Layout)
	t.fromTo.Chosen = func(row, column int) {
		if column > 0 && v.Traffic.Along(places[row], places[column-1]) > 0 {
			t.choose(&study.Lane{From: places[row], To: places[column-1]})
		}
	}
	kit.ShowTable(t.fromTo, tables.Flows(v.Layout, v.Traffic), nil)
}

// choose lists the parts of a lane, or goes back to the from-to table for nil.
func (t *tab) choose(lane *study.Lane) {
	heading := phrase.Say("Click an arrow, or a figure in the table, to list its parts.")
	if lane != nil {
		heading = t.showTravellers(*lane)
	}
	kit.SetText(t.heading, heading)
	kit.SetVisible(t.back, lane != nil)
	kit.SetVisible(t.travels.Table, lane != nil)
	kit.SetVisible(t.fromTo.Table, lane == nil)
	t.lower.Refresh()
	t.picture.chosen = lane
	t.picture.Refresh()
}

// showTravellers returns their heading.
func (t *tab) showTravellers(lane study.Lane) string {
	l, travellers := t.view.Layout, tables.Travellers(t.view.Shop, t.view.Layout, lane)
	kit.ShowTable(t.travels, travellers, func(chosen study.Traveller) { t.pick(document.Selection{Parts: []int{chosen.Part}}) })
	parts, moves := len(travellers.Rows), int(math.Round(t.view.Traffic.Along(lane.From, lane.To)))
	counts := phrase.Plural(parts, "# part", "# parts") + " · " + phrase.Plural(moves, "# move", "# moves")
	if lane.From == lane.To {
		return phrase.Say("Among the remainder's machines: %s", counts)
	}
	return phrase.Say("From %s to %s: %s", study.CellName(l, lane.From), study.CellName(l, lane.To), counts)
}
