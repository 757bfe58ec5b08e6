// Package flows is the tab of the moves between cells.
package flows

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/diagram"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
)

// Tab shows the flow diagram above the from-to table.
type Tab struct {
	content fyne.CanvasObject
	picture *kit.Drawing
	table   *kit.Listing
	view    *document.View
}

// New makes the tab.
func New(paints kit.Paints) *Tab {
	t := &Tab{table: kit.NewListing()}
	t.picture = paints.NewDrawing(func(c sketch.Canvas) {
		if t.view != nil {
			diagram.Flow(c, t.view)
		}
	})
	t.table.StickyColumnCount = 1
	split := container.NewVSplit(t.picture, t.table.Table)
	split.Offset = 0.64
	t.content = split
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return "Flows" }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed && v.Shop.Ordered }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	t.view = v
	t.picture.Refresh()
	columns := []kit.Column{kit.TextColumn("From", 130, func(from int) string { return v.Layout.Cells[from].Name })}
	for to, cell := range v.Layout.Cells {
		title := "to " + phrase.Clip(cell.Name, 20)
		moves := func(from int) float64 { return v.Traffic.Between[from][to] }
		columns = append(columns, kit.FigureColumn(title, float32(40+7*len(title)), kit.OrBlank(phrase.Amount), moves))
	}
	t.table.SetRows(len(v.Layout.Cells), columns...)
}
