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

// Tab shows the flow diagram over the from-to table, or over the parts of the flow that was clicked in either.
type Tab struct {
	content fyne.CanvasObject
	picture *picture
	view    *document.View
	pick    func(document.Selection)

	lower           *fyne.Container
	heading         *widget.RichText
	back            *widget.Button
	fromTo, travels *kit.Listing
}

// New makes the tab. A click on a part picks it, so that the panel on the right explains it.
func New(paints kit.Paints, pick func(document.Selection)) *Tab {
	t := &Tab{pick: pick, fromTo: kit.NewListing(), travels: kit.NewListing(), heading: kit.Clipped(kit.Plain(""))}
	t.picture = newPicture(paints, t.choose)
	t.fromTo.KeepFirstColumn()
	t.back = kit.FlatButton(phrase.Say("All flows"), theme.NavigateBackIcon(), func() { t.choose(nil) })
	t.lower = kit.Framed(kit.Beside(t.back, t.heading, nil), container.NewStack(t.fromTo.Table, t.travels.Table), nil)
	split := container.NewVSplit(t.picture, t.lower)
	split.Offset = 0.58
	t.content = split
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return phrase.Say("Flows") }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed && v.Shop.Ordered }

// Show keeps the chosen flow while the cells keep their names.
func (t *Tab) Show(v *document.View) {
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

func (t *Tab) showFromTo() {
	v, places := t.view, study.Places(t.view.Layout)
	t.fromTo.ChosenAt = func(row, column int) {
		if column > 0 && study.Moves(v.Traffic, study.Lane{From: places[row], To: places[column-1]}) > 0 {
			t.choose(&study.Lane{From: places[row], To: places[column-1]})
		}
	}
	kit.ShowTable(t.fromTo, tables.Flows(v.Layout, v.Traffic), nil)
}

// choose lists the parts of a lane, or goes back to the from-to table for nil.
func (t *Tab) choose(lane *study.Lane) {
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
func (t *Tab) showTravellers(lane study.Lane) string {
	l, travellers := t.view.Layout, tables.Travellers(t.view.Shop, t.view.Layout, lane)
	kit.ShowTable(t.travels, travellers, func(chosen study.Traveller) { t.pick(document.Selection{Parts: []int{chosen.Part}}) })
	parts, moves := phrase.Count(len(travellers.Rows), "part"), phrase.Count(int(math.Round(study.Moves(t.view.Traffic, lane))), "move")
	if lane.From == lane.To {
		return phrase.Say("Among the remainder's machines: %s, %s", parts, moves)
	}
	return phrase.Say("From %s to %s: %s, %s", study.CellName(l, lane.From), study.CellName(l, lane.To), parts, moves)
}
