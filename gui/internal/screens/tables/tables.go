// Package tables is the tab that lists the cells and the families.
package tables

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Tab lists the cells above the families.
type Tab struct {
	content         fyne.CanvasObject
	cells, families *kit.Listing
	pick            func(document.Selection)
}

// New makes the tab. A click on a row picks it, so that the panel on the right explains it.
func New(pick func(document.Selection)) *Tab {
	t := &Tab{cells: kit.NewListing(), families: kit.NewListing(), pick: pick}
	split := container.NewVSplit(t.cells.Table, t.families.Table)
	split.Offset = 0.34
	t.content = split
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return "Tables" }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	t.showCells(v)
	t.showFamilies(v)
}

func (t *Tab) showCells(v *document.View) {
	cells, scores := v.Layout.Cells, v.Ledger.Figures.Cells
	t.cells.Chosen = func(row int) { t.pick(document.WholeCell(v.Layout, row)) }
	t.cells.SetRows(len(cells),
		kit.TextColumn("Cell", 120, func(row int) string { return cells[row].Name }),
		kit.CountColumn("Parts", 72, v.Ledger.Members),
		kit.FigureColumn("Efficacy", 90, phrase.Percent, func(row int) float64 { return scores[row].Efficacy() }),
		kit.CountColumn("Exceptions", 106, func(row int) int { return scores[row].Exceptions }),
		kit.CountColumn("Voids", 72, func(row int) int { return scores[row].Voids }),
		kit.TextColumn("Machines", 560, func(row int) string {
			return strings.Join(study.MachineNames(v.Shop, cells[row].Machines), ", ")
		}))
}

func (t *Tab) showFamilies(v *document.View) {
	parts := slices.Concat(v.Layout.Families()...)
	part := func(row int) *shop.Part { return &v.Shop.Parts[parts[row]] }
	place := func(row int) layout.Placement { return v.Layout.Parts[parts[row]] }
	scores := v.Ledger.Figures.Parts
	columns := []kit.Column{
		kit.TextColumn("Cell", 120, func(row int) string { return v.Layout.Cells[place(row).Cell].Name }),
		kit.TextColumn("Part", 150, func(row int) string { return part(row).Name }),
		kit.TextColumn("Plan", 64, func(row int) string { return part(row).Plans[place(row).Plan].Name }),
		kit.CountColumn("Exceptions", 106, func(row int) int { return scores[parts[row]].Exceptions }),
		kit.CountColumn("Voids", 72, func(row int) int { return scores[parts[row]].Voids }),
	}
	if v.Shop.HasDemand() {
		demand := func(row int) float64 { return part(row).Volume() }
		columns = append(columns, kit.FigureColumn("Demand", 92, phrase.Amount, demand))
	}
	route := func(row int) string { return study.RouteText(v.Shop, parts[row], place(row).Plan) }
	t.families.Chosen = func(row int) { t.pick(document.Selection{Parts: []int{parts[row]}}) }
	t.families.SetRows(len(parts), append(columns, kit.TextColumn("Route", 560, route))...)
}
