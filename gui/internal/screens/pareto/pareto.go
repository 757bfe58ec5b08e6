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
	ranking "cellwright/internal/planning/pareto"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

// Tab ranks the parts by demand, as a chart above a table.
type Tab struct {
	content fyne.CanvasObject
	summary *widget.RichText
	picture *kit.Drawing
	table   *kit.Listing
	chart   diagram.Pareto
}

// New makes the tab. A click on a bar or a row picks its part, and demand opens the dialog for typing it in.
func New(paints kit.Paints, pick func(document.Selection), demand *command.Command) *Tab {
	t := &Tab{summary: kit.Plain(""), table: kit.NewListing()}
	t.picture = paints.NewDrawing(func(c sketch.Canvas) { t.chart.Paint(c) })
	t.table.Chosen = func(row int) {
		t.chart.Picked = row
		t.picture.Refresh()
		pick(document.Selection{Parts: []int{t.chart.Entries[row].Part}})
	}
	t.picture.OnTapped = func(share float64) {
		if rank, found := t.chart.At(share, float64(t.picture.Size().Width)); found {
			t.table.Chosen(rank)
		}
	}
	split := container.NewVSplit(t.picture, t.table.Table)
	split.Offset = 0.6
	typeIn := demand.Follow(widget.NewButton("Type in demand…", nil))
	t.content = kit.Under(kit.Beside(nil, t.summary, container.NewCenter(typeIn)), split)
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return "Demand" }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Shop.HasDemand() }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	entries := ranking.Order(v.Shop, v.Layout)
	t.chart = diagram.Pareto{Shop: v.Shop, Layout: v.Layout, Entries: entries, Picked: -1}
	t.picture.Refresh()
	kit.SetText(t.summary, ranking.Summary(entries))
	columns := []kit.Column{
		kit.CountColumn("Rank", 64, func(row int) int { return row + 1 }),
		kit.TextColumn("Part", 220, func(row int) string { return v.Shop.Parts[entries[row].Part].Name }),
		kit.FigureColumn("Demand", 100, phrase.Amount, func(row int) float64 { return entries[row].Demand }),
		kit.FigureColumn("Share", 80, phrase.Percent, func(row int) float64 { return entries[row].Share }),
		kit.FigureColumn("Together", 96, phrase.Percent, func(row int) float64 { return entries[row].Cumulative }),
	}
	if v.Formed {
		cell := func(row int) string { return study.CellName(v.Layout, entries[row].Cell) }
		columns = append(columns, kit.TextColumn("Made in", 140, cell))
	}
	t.table.SetRows(len(entries), columns...)
}
