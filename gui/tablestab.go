package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// newTablesTab lists the cells above the families. A click selects, so that the panel on the right explains it.
func newTablesTab(w *window) tab {
	cells, families := newListing(), newListing()
	split := container.NewVSplit(cells.Table, families.Table)
	split.Offset = 0.34
	return newTab("Tables", split, hasCells, func() {
		v := w.view
		scoreColumns := func(scores []layout.Score) []column {
			return []column{
				countColumn("Exceptions", 106, func(row int) int { return scores[row].Exceptions }),
				countColumn("Voids", 72, func(row int) int { return scores[row].Voids }),
			}
		}
		columns := append([]column{
			textColumn("Cell", 120, func(row int) string { return v.Layout.Cells[row].Name }),
			countColumn("Parts", 72, v.Ledger.Members),
			figureColumn("Efficacy", 90, phrase.Percent, func(row int) float64 { return v.Ledger.Figures.Cells[row].Efficacy() }),
		}, scoreColumns(v.Ledger.Figures.Cells)...)
		cells.chosen = func(row int) { w.plan.matrix.pick(document.WholeCell(v.Layout, row)) }
		cells.show(len(v.Layout.Cells), append(columns, textColumn("Machines", 560, func(row int) string {
			return strings.Join(study.MachineNames(v.Shop, v.Layout.Cells[row].Machines), ", ")
		}))...)

		parts := slices.Concat(v.Layout.Families()...)
		scores := make([]layout.Score, len(parts))
		for row, part := range parts {
			scores[row] = v.Ledger.Figures.Parts[part]
		}
		columns = append([]column{
			textColumn("Cell", 120, func(row int) string { return v.Layout.Cells[v.Layout.Parts[parts[row]].Cell].Name }),
			textColumn("Part", 150, func(row int) string { return v.Shop.Parts[parts[row]].Name }),
			textColumn("Plan", 64, func(row int) string { return v.Shop.Parts[parts[row]].Plans[v.Layout.Parts[parts[row]].Plan].Name }),
		}, scoreColumns(scores)...)
		if v.Shop.HasDemand() {
			columns = append(columns, figureColumn("Demand", 92, phrase.Amount, func(row int) float64 { return v.Shop.Parts[parts[row]].Volume() }))
		}
		families.chosen = func(row int) { w.plan.matrix.pick(document.Selection{Parts: []int{parts[row]}}) }
		families.show(len(parts), append(columns, textColumn("Route", 560, func(row int) string {
			return study.RouteText(v.Shop, parts[row], v.Layout.Parts[parts[row]].Plan)
		}))...)
	})
}
