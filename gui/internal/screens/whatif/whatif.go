// Package whatif is the tab of the questions that a planner may ask of a layout.
package whatif

import (
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
)

// Plan is what the tab asks its questions of, and where the answers go.
type Plan interface {
	Document() *document.Document
	View() *document.View
	Apply(document.Edit) bool
	MakeMove(v *document.View, move advice.Move)
}

// New asks three questions of the layout.
// again is called when the tab has become out of date while it was at work.
func New(plan Plan, runner *jobs.Runner, paints kit.Paints, again func()) kit.Panel {
	counts, purchases, remedies := newCellCounts(plan, runner, paints, again), newPurchases(plan, runner, again), newRemedies(plan)
	questions := []func(*document.View){counts.show, purchases.show, remedies.show}
	tabs := container.NewAppTabs(
		container.NewTabItem(phrase.Say("How many cells?"), counts.content),
		container.NewTabItem(phrase.Say("Which machine to buy?"), purchases.content),
		container.NewTabItem(phrase.Say("Remedies for exceptions"), remedies.content))
	show := func(v *document.View) { questions[tabs.SelectedIndex()](v) }
	tabs.OnSelected = func(*container.TabItem) { show(plan.View()) }
	return kit.Panel{Content: tabs, Show: show}
}
