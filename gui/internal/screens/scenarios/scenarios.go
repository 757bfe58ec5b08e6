// Package scenarios is the tab that compares layouts.
package scenarios

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// Plan takes the tab's edits.
type Plan interface {
	Apply(document.Edit) bool
	Try(document.Edit) error
}

// Tab sets today's layout, the current one and the named ones side by side.
type Tab struct {
	plan               Plan
	content            fyne.CanvasObject
	table, relocations *kit.Listing
	title              *widget.RichText
	load, drop         *widget.Button
	// kept counts the named ones.
	kept int
}

// New makes the tab.
func New(plan Plan, d *dialogs.Stack) *Tab {
	t := &Tab{plan: plan, table: kit.NewListing(), relocations: kit.NewListing()}
	t.title = kit.Clipped(kit.Strong(kit.Plain("")))
	t.load, t.drop = widget.NewButton("Load it", nil), widget.NewButton("Delete it", nil)
	keep := widget.NewButtonWithIcon("Keep the current layout as a scenario…", theme.ContentAddIcon(), func() {
		d.AskText("Name this scenario", "It is saved in the workbook.", "Scenario "+strconv.Itoa(t.kept+1), "Keep",
			func(name string) error { return plan.Try(document.KeepScenario(name)) })
	})
	split := container.NewVSplit(
		kit.Under(container.NewHBox(keep), t.table.Table),
		kit.Under(kit.Beside(nil, t.title, container.NewHBox(t.load, t.drop)), t.relocations.Table))
	split.Offset = 0.42
	t.content = split
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return "Scenarios" }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	t.kept = len(v.Scenarios)
	compared := study.Comparisons(v.Shop, v.Layout, v.Scenarios, v.Settings.Rules)
	columns := []kit.Column{kit.TextColumn("Layout", 150, func(row int) string { return compared[row].Name })}
	add := func(title string, width float32, word func(float64) string, figure func(study.Comparison) float64) {
		columns = append(columns, kit.FigureColumn(title, width, word, func(row int) float64 { return figure(compared[row]) }))
	}
	add("Cells", 60, phrase.Amount, func(c study.Comparison) float64 { return float64(len(c.Layout.Cells)) })
	add("Finished", 84, phrase.Percent, func(c study.Comparison) float64 { return c.Merit.FinishedInCell })
	add("Done", 72, phrase.Percent, func(c study.Comparison) float64 { return c.Merit.DoneInCell })
	if v.Settings.Rules.Scoring != (layout.Scoring{}) {
		add("Score", 72, phrase.Percent, func(c study.Comparison) float64 { return c.Merit.Score })
	}
	add("Efficacy", 80, phrase.Percent, func(c study.Comparison) float64 { return c.Score.Efficacy() })
	if v.Shop.Ordered {
		add("Moves", 84, phrase.Amount, func(c study.Comparison) float64 { return c.Moves })
	}
	if study.HasToday(v.Shop) {
		add("To move", 84, phrase.Amount, func(c study.Comparison) float64 { return float64(len(c.Relocations)) })
	}
	if v.Settings.Rules.WithinCapacity {
		add("Overload", 88, phrase.Amount, func(c study.Comparison) float64 { return c.Merit.Overload })
	}
	add("Exceptions", 100, phrase.Amount, func(c study.Comparison) float64 { return float64(c.Score.Exceptions) })
	add("Voids", 68, phrase.Amount, func(c study.Comparison) float64 { return float64(c.Score.Voids) })
	current := len(compared) - len(v.Scenarios) - 1
	columns = slices.Insert(columns, 2, travelColumns(v, current)...)
	t.table.Chosen = func(row int) { t.showOne(v, compared[row], row != current, row > current) }
	t.table.SetRows(len(compared), columns...)
	t.table.Chosen(current)
}

func (t *Tab) showOne(v *document.View, c study.Comparison, loadable, kept bool) {
	kit.SetVisible(t.load, loadable)
	kit.SetVisible(t.drop, kept)
	load := document.TakeLayout("Load "+c.Name, c.Layout)
	if kept {
		load = document.LoadScenario(c.Scenario)
	}
	t.load.OnTapped = func() { t.plan.Apply(load) }
	t.drop.OnTapped = func() { t.plan.Apply(document.DropScenario(c.Name)) }
	if !study.HasToday(v.Shop) {
		kit.SetText(t.title, c.Name+". With a Department column in the file, the machines to move are listed here.")
		t.relocations.SetRows(0)
		return
	}
	kit.SetText(t.title, c.Name+": "+phrase.Count(len(c.Relocations), "machine")+" would have to move between departments")
	t.relocations.SetRows(len(c.Relocations),
		kit.TextColumn("Machine", 260, func(row int) string { return c.Relocations[row].Name }),
		kit.TextColumn("From", 200, func(row int) string { return c.Relocations[row].Origin() }),
		kit.TextColumn("To", 200, func(row int) string { return c.Layout.Cells[c.Relocations[row].To].Name }))
}
