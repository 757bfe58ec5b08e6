// Package pareto is the tab of the parts by demand, with their families marked.
package pareto

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/diagram"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/internal/sketch"
)

// Tab ranks the parts by demand, as a chart above a table.
type Tab struct {
	content fyne.CanvasObject
	summary *widget.RichText
	picture *kit.Drawing
	table   *kit.Listing
	chart   diagram.Pareto
	pick    func(document.Selection)
}

// New makes the tab. A click on a bar or a row picks its part, and demand opens the dialog for typing it in.
func New(paints kit.Paints, pick func(document.Selection), demand *command.Command) *Tab {
	t := &Tab{summary: kit.Plain(""), table: kit.NewListing(), pick: pick}
	t.picture = paints.NewDrawing(func(c sketch.Canvas) { t.chart.Paint(c) })
	t.picture.OnTapped = func(share float64) {
		if rank, found := t.chart.At(share, float64(t.picture.Size().Width)); found {
			t.choose(t.chart.Entries[rank])
		}
	}
	split := container.NewVSplit(t.picture, t.table.Table)
	split.Offset = 0.6
	typeIn := demand.Follow(widget.NewButton(phrase.Say("Type in demand…"), nil))
	t.content = kit.Under(kit.Beside(nil, t.summary, container.NewCenter(typeIn)), split)
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return phrase.Say("Demand") }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Shop.HasDemand() }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	ranking := tables.Demand(v.Shop, v.Layout)
	t.chart = diagram.Pareto{Shop: v.Shop, Layout: v.Layout, Entries: ranking.Rows, Picked: -1}
	t.picture.Refresh()
	kit.SetText(t.summary, study.DemandText(ranking.Rows))
	kit.ShowTable(t.table, ranking, t.choose)
}

func (t *Tab) choose(entry study.Ranked) {
	t.chart.Picked = entry.Rank - 1
	t.picture.Refresh()
	t.pick(document.Selection{Parts: []int{entry.Part}})
}
