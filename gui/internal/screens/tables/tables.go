// Package tables is the tab that lists the cells and the families.
package tables

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
	"cellwright/solver/layout"
)

// Tab lists the cells and the remainder, above their parts.
type Tab struct {
	content         fyne.CanvasObject
	cells, families *kit.Listing
	pick            func(document.Selection)
}

// New makes the tab. A click on a row picks it, so that the panel on the right explains it.
func New(pick func(document.Selection)) *Tab {
	t := &Tab{cells: kit.NewListing(), families: kit.NewListing(), pick: pick}
	split := container.NewVSplit(t.cells.Table, t.families.Table)
	split.Offset = 0.4
	t.content = split
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return phrase.Say("Tables") }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	const mostNames = 300
	cells := tables.Cells(v.Shop, v.Layout, v.Settings.Rules, v.Ledger.Figures, mostNames)
	kit.ShowTable(t.cells, cells, func(g tables.Group) {
		if g.Cell != layout.NoCell {
			t.pick(document.WholeCell(v.Layout, g.Cell))
		} else {
			t.pick(document.Selection{Parts: v.Layout.RemainderParts(v.Shop)})
		}
	})
	families := tables.Families(v.Shop, v.Layout, v.Ledger.Figures)
	kit.ShowTable(t.families, families, func(part int) { t.pick(document.Selection{Parts: []int{part}}) })
}
