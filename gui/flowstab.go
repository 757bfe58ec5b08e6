package gui

import (
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/diagram"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/sketch"
	"cellwright/internal/phrase"
)

// newFlowsTab shows the flow diagram above the from-to table.
func newFlowsTab(w *window) tab {
	var shown *document.View
	picture, table := w.newDrawing(func(c sketch.Canvas) {
		if shown != nil {
			diagram.Flow(c, shown)
		}
	}), newListing()
	table.StickyColumnCount = 1
	split := container.NewVSplit(picture, table.Table)
	split.Offset = 0.64
	return newTab("Flows", split, func(v *document.View) bool { return v.HasCells && v.Shop.Ordered }, func() {
		v := w.view
		shown = v
		picture.Refresh()
		blankZero := func(moves float64) string {
			if moves == 0 {
				return ""
			}
			return phrase.Amount(moves)
		}
		columns := []column{textColumn("From", 130, func(from int) string { return v.Layout.Cells[from].Name })}
		for to, cell := range v.Layout.Cells {
			title := "to " + phrase.Clip(cell.Name, 20)
			columns = append(columns, figureColumn(title, float32(40+7*len(title)), blankZero, func(from int) float64 { return v.Traffic.Between[from][to] }))
		}
		table.show(len(v.Layout.Cells), columns...)
	})
}
