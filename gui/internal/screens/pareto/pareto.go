// Package pareto is the tab of the parts by demand, with their families marked.
package pareto

import (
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

// tab ranks the parts by demand, as a chart above a table.
type tab struct {
	summary *widget.RichText
	picture *kit.Drawing
	table   *kit.Listing
	chart   diagram.Pareto
	pick    func(document.Selection)
}

// New makes the tab. A click on a bar or a row picks its part, and demand opens the dialog for typing it in.
func New(paints kit.Paints, pick func(document.Selection), demand *command.Command) kit.Panel {
	t := &tab{summary: kit.Plain(""), table: kit.NewListing(), pick: pick}
	t.picture = paints.NewDrawing(func(c sketch.Canvas) { t.chart.Paint(c) })
	t.picture.OnTapped = func(share float64) {
		if rank, found := t.chart.At(share, float64(t.picture.Size().Width)); found {
			t.choose(t.chart.Entries[rank])
		}
	}
	split := kit.Split(0.6, t.picture, t.table.Table)
	typeIn := demand.Follow(widget.NewButton(phrase.Say("Type in demand…"), nil))
	return kit.Panel{Content: kit.Under(kit.Beside(nil, t.summary, container.NewCenter(typeIn)), split), Show: t.show}
}

func (t *tab) show(v *document.View) {
	ranking := tables.Demand(v.Shop, v.Layout)
	t.chart = diagram.Pareto{Shop: v.Shop, Layout: v.Layout, Entries: ranking.Rows, Picked: -1}
	t.picture.Refresh()
	kit.SetText(t.summary, study.DemandText(ranking.Rows))
	kit.ShowTable(t.table, ranking, t.choose)
}

func (t *tab) choose(entry study.Ranked) {
	t.chart.Picked = entry.Rank - 1
	t.picture.Refresh()
	t.pick(document.Selection{Parts: []int{entry.Part}})
}
