// Package tables is the tab that lists the cells and the families.
package tables

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/traffic"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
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
func (t *Tab) Title() string { return "Tables" }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	t.showCells(v)
	t.showFamilies(v)
}

// group is a cell or the remainder, with its figures.
type group struct {
	place    int
	score    layout.Score
	tally    layout.Tally
	machines []string
}

func groupsOf(v *document.View) []group {
	var groups []group
	add := func(place int, score layout.Score, tally layout.Tally, block study.Block) {
		g := group{place: place, score: score, tally: tally}
		for column := block.FirstColumn; column < block.EndColumn; column++ {
			g.machines = append(g.machines, v.Grid.Names(column)...)
		}
		groups = append(groups, g)
	}
	for cell, block := range v.Grid.Blocks {
		add(cell, v.Ledger.Figures.Cells[cell], v.Tallies.Cells[cell], block)
	}
	if v.Layout.Remainder {
		add(layout.NoCell, v.Ledger.Figures.Remainder, v.Tallies.Remainder, v.Grid.Remainder)
	}
	return groups
}

func (t *Tab) showCells(v *document.View) {
	groups := groupsOf(v)
	t.cells.Chosen = func(row int) {
		if place := groups[row].place; place != layout.NoCell {
			t.pick(document.WholeCell(v.Layout, place))
		} else {
			t.pick(document.Selection{Parts: v.Layout.RemainderParts(v.Shop)})
		}
	}
	share := func(row int) float64 { return groups[row].tally.Weight / max(v.Tallies.Weight, 1e-300) }
	finished := func(row int) float64 { return groups[row].tally.Merit(v.Settings.Rules.Scoring).FinishedInCell }
	t.cells.SetRows(len(groups),
		kit.TextColumn("Cell", 96, func(row int) string { return traffic.Name(v.Layout, groups[row].place) }),
		kit.CountColumn("Parts", 66, func(row int) int { return v.Ledger.Members(groups[row].place) }),
		kit.FigureColumn("Of "+study.WeightText(v.Shop, v.Settings.Rules), 124, phrase.Percent, share),
		kit.FigureColumn("Finished", 84, phrase.Percent, finished),
		kit.FigureColumn("Efficacy", 80, phrase.Percent, func(row int) float64 { return groups[row].score.Efficacy() }),
		kit.CountColumn("Exceptions", 102, func(row int) int { return groups[row].score.Exceptions }),
		kit.CountColumn("Voids", 68, func(row int) int { return groups[row].score.Voids }),
		kit.TextColumn("Machines", 900, func(row int) string { return strings.Join(study.Counted(groups[row].machines), ", ") }))
}

func (t *Tab) showFamilies(v *document.View) {
	parts := slices.Concat(append(v.Layout.Families(), v.Layout.RemainderParts(v.Shop))...)
	part := func(row int) *shop.Part { return &v.Shop.Parts[parts[row]] }
	place := func(row int) layout.Placement { return v.Layout.Parts[parts[row]] }
	scores := v.Ledger.Figures.Parts
	columns := []kit.Column{
		kit.TextColumn("Cell", 96, func(row int) string { return traffic.Name(v.Layout, place(row).Cell) }),
		kit.TextColumn("Part", 150, func(row int) string { return part(row).Name }),
	}
	if v.Shop.PlanCount() > len(v.Shop.Parts) {
		columns = append(columns, kit.TextColumn("Plan", 64, func(row int) string { return part(row).Plans[place(row).Plan].Name }))
	}
	if v.Shop.HasDemand() {
		columns = append(columns, kit.FigureColumn("Demand", 88, phrase.Amount, func(row int) float64 { return part(row).Volume() }))
	}
	columns = append(columns,
		kit.CountColumn("Exceptions", 102, func(row int) int { return scores[parts[row]].Exceptions }),
		kit.CountColumn("Voids", 68, func(row int) int { return scores[parts[row]].Voids }),
		kit.TextColumn("Route", 900, func(row int) string { return study.RouteText(v.Shop, parts[row], place(row).Plan) }))
	t.families.Chosen = func(row int) { t.pick(document.Selection{Parts: []int{parts[row]}}) }
	t.families.SetRows(len(parts), columns...)
}
