// Package tables is the tab that lists the cells and the families.
package tables

import (
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/planning/tables"
	"cellwright/solver/layout"
)

// New lists the cells and the remainder, above their parts.
// A click on a row picks it, so that the panel on the right explains it.
func New(pick func(document.Selection)) kit.Panel {
	const mostNames = 300
	upper, lower := kit.NewListing(), kit.NewListing()
	show := func(v *document.View) {
		cells := tables.Cells(v.Shop, v.Layout, v.Settings.Rules, v.Ledger.Figures, mostNames)
		kit.ShowTable(upper, cells, func(g tables.Group) {
			if g.Cell != layout.NoCell {
				pick(document.WholeCell(v.Layout, g.Cell))
			} else {
				pick(document.Selection{Parts: v.Layout.RemainderParts(v.Shop)})
			}
		})
		families := tables.Families(v.Shop, v.Layout, v.Ledger.Figures)
		kit.ShowTable(lower, families, func(part int) { pick(document.Selection{Parts: []int{part}}) })
	}
	return kit.Panel{Content: kit.Split(0.4, upper.Table, lower.Table), Show: show}
}
