// Package flows is the tab of the moves between cells.
package flows

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/core/traffic"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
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
	t.back = kit.FlatButton("All flows", theme.NavigateBackIcon(), func() { t.choose(nil) })
	t.lower = kit.Framed(kit.Beside(t.back, t.heading, nil), container.NewStack(t.fromTo.Table, t.travels.Table), nil)
	split := container.NewVSplit(t.picture, t.lower)
	split.Offset = 0.58
	t.content = split
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return "Flows" }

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
	const letterWidth = 7
	v, places := t.view, traffic.Places(t.view.Layout)
	columns := []kit.Column{kit.TextColumn("From", 110, func(from int) string { return traffic.Name(v.Layout, places[from]) })}
	for _, to := range places {
		title := "to " + phrase.Clip(traffic.Name(v.Layout, to), 20)
		moves := func(from int) float64 { return traffic.Moves(v.Traffic, traffic.Lane{From: places[from], To: to}) }
		columns = append(columns, kit.FigureColumn(title, float32(16+letterWidth*len(title)), kit.OrBlank(phrase.Amount), moves))
	}
	t.fromTo.ChosenAt = func(row, column int) {
		if column > 0 && traffic.Moves(v.Traffic, traffic.Lane{From: places[row], To: places[column-1]}) > 0 {
			t.choose(&traffic.Lane{From: places[row], To: places[column-1]})
		}
	}
	t.fromTo.SetRows(len(places), columns...)
}

// choose lists the parts of a lane, or goes back to the from-to table for nil.
func (t *Tab) choose(lane *traffic.Lane) {
	heading := "Click an arrow, or a figure in the table, to list its parts."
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
func (t *Tab) showTravellers(lane traffic.Lane) string {
	s, l := t.view.Shop, t.view.Layout
	all := traffic.Travellers(s, l, lane)
	t.travels.Chosen = func(row int) { t.pick(document.Selection{Parts: []int{all[row].Part}}) }
	t.travels.SetRows(len(all),
		kit.TextColumn("Part", 140, func(row int) string { return s.Parts[all[row].Part].Name }),
		kit.FigureColumn("Moves", 80, phrase.Amount, func(row int) float64 { return all[row].Moves }),
		kit.TextColumn("Family", 100, func(row int) string { return traffic.Name(l, l.Parts[all[row].Part].Cell) }),
		kit.TextColumn("From machine", 170, func(row int) string { return s.Machines[all[row].Leaves].Name }),
		kit.TextColumn("To machine", 170, func(row int) string { return s.Machines[all[row].Reaches].Name }))
	way := "From " + study.CellName(l, lane.From) + " to " + study.CellName(l, lane.To)
	if lane.From == lane.To {
		way = "Among the remainder's machines"
	}
	return way + ": " + phrase.Count(len(all), "part") + ", " + phrase.Count(int(traffic.Moves(t.view.Traffic, lane)+0.5), "move")
}
