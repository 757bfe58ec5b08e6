// Package scenarios is the tab that compares layouts.
package scenarios

import (
	"context"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/report"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
)

// Plan takes the tab's edits.
type Plan interface {
	Apply(document.Edit) bool
	Try(document.Edit) error
}

// tab sets today's layout, the current one and the named ones side by side.
type tab struct {
	plan               Plan
	table, relocations *kit.Listing
	title              *widget.RichText
	load, drop         *widget.Button
	// kept counts the named ones.
	kept       int
	simulation *jobs.Errand
}

// New makes the tab.
func New(plan Plan, runner *jobs.Runner, d *dialogs.Stack) kit.Panel {
	t := &tab{plan: plan, table: kit.NewListing(), relocations: kit.NewListing(), simulation: runner.NewErrand()}
	t.title = kit.Title("")
	t.load, t.drop = widget.NewButton(phrase.Say("Load it"), nil), widget.NewButton(phrase.Say("Delete it"), nil)
	keep := widget.NewButtonWithIcon(phrase.Say("Keep the current layout as a scenario…"), theme.ContentAddIcon(), func() {
		proposal := naming.Scenario(t.kept)
		d.AskText(phrase.Say("Name this scenario"), phrase.Say("It is saved in the workbook."), proposal, "Keep",
			func(name string) error { return plan.Try(document.KeepScenario(name)) })
	})
	split := kit.Split(0.42,
		kit.Under(container.NewHBox(keep), t.table.Table),
		kit.Under(kit.Beside(nil, t.title, container.NewCenter(container.NewHBox(t.load, t.drop))), t.relocations.Table))
	return kit.Panel{Content: split, Show: t.show}
}

func (t *tab) show(v *document.View) {
	t.kept = len(v.Scenarios)
	compared := report.Compared(v)
	t.list(v, compared)
	t.showOne(v, compared[len(compared)-t.kept-1])
	if v.Preview {
		t.simulation.Abandon()
		return
	}
	t.simulation.Run(func(ctx context.Context) func() {
		simulated := slices.Clone(compared)
		_ = tables.AddLeadTimes(ctx, v.Shop, v.Settings, simulated) // the error is the context's
		return func() { t.list(v, simulated) }
	})
}

func (t *tab) list(v *document.View, compared []tables.Comparison) {
	kit.ShowTable(t.table, tables.Scenarios(v.Shop, v.Settings.Rules, compared), func(c tables.Comparison) { t.showOne(v, c) })
}

func (t *tab) showOne(v *document.View, c tables.Comparison) {
	kit.SetVisible(t.load, c.Today || c.Kept)
	kit.SetVisible(t.drop, c.Kept)
	load := document.TakeLayout(phrase.Say("Load %s", c.Name), c.Layout)
	if c.Kept {
		load = document.LoadScenario(c.Scenario)
	}
	t.load.OnTapped = func() { t.plan.Apply(load) }
	t.drop.OnTapped = func() { t.plan.Apply(document.DropScenario(c.Name)) }
	if !study.HasToday(v.Shop) {
		kit.SetText(t.title, phrase.Say("%s: if your file had a Department column, the machines to move would be listed here.", c.Name))
		t.relocations.SetRows(0)
		return
	}
	kit.SetText(t.title, phrase.Plural(len(c.Relocations), "%s: # machine would have to move between departments",
		"%s: # machines would have to move between departments", c.Name))
	kit.ShowTable(t.relocations, tables.Relocations(c), nil)
}
