// Package scenarios is the tab that compares layouts.
package scenarios

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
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
func (t *Tab) Applies(v *document.View) bool { return v.HasCells }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	t.kept = len(v.Scenarios)
	compared := study.Compare(v.Shop, v.Layout, v.Scenarios, v.Settings.Rules.Pins)
	columns := []kit.Column{
		kit.TextColumn("Layout", 180, func(row int) string { return compared[row].Name }),
		kit.CountColumn("Cells", 66, func(row int) int { return len(compared[row].Layout.Cells) }),
		kit.FigureColumn("Efficacy", 88, phrase.Percent, func(row int) float64 { return compared[row].Score.Efficacy() }),
		kit.CountColumn("Exceptions", 104, func(row int) int { return compared[row].Score.Exceptions }),
		kit.CountColumn("Voids", 70, func(row int) int { return compared[row].Score.Voids }),
	}
	if v.Shop.Ordered {
		columns = append(columns, kit.FigureColumn("Moves", 90, phrase.Amount, func(row int) float64 { return compared[row].Moves }))
	}
	if study.HasToday(v.Shop) {
		columns = append(columns, kit.CountColumn("Machines to move", 150, func(row int) int { return len(compared[row].Relocations) }))
	}
	current := len(compared) - len(v.Scenarios) - 1
	t.table.Chosen = func(row int) { t.showOne(v, compared[row], row != current, row > current) }
	t.table.SetRows(len(compared), columns...)
	t.table.Chosen(current)
}

func (t *Tab) showOne(v *document.View, c study.Comparison, loadable, kept bool) {
	kit.SetVisible(t.load, loadable)
	kit.SetVisible(t.drop, kept)
	t.load.OnTapped = func() { t.plan.Apply(document.TakeLayout("Load "+c.Name, c.Layout)) }
	t.drop.OnTapped = func() { t.plan.Apply(document.DropScenario(c.Name)) }
	if !study.HasToday(v.Shop) {
		kit.SetText(t.title, c.Name+". With a Department column in the file, the machines to move are listed here.")
		t.relocations.SetRows(0)
		return
	}
	kit.SetText(t.title, c.Name+": "+phrase.Count(len(c.Relocations), "machine")+" would have to move")
	t.relocations.SetRows(len(c.Relocations),
		kit.TextColumn("Machine", 260, func(row int) string { return v.Shop.Machines[c.Relocations[row].Machine].Name }),
		kit.TextColumn("From", 200, func(row int) string { return c.Relocations[row].Origin() }),
		kit.TextColumn("To", 200, func(row int) string { return c.Layout.Cells[c.Relocations[row].To].Name }))
}
