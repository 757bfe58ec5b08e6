// Package whatif is the tab of the questions that a planner may ask of a layout.
package whatif

import (
	"fyne.io/fyne/v2"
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

// Tab asks three questions of the layout.
type Tab struct {
	tabs *container.AppTabs
	// questions shows each of the tabs.
	questions []func(*document.View)
}

// New makes the tab. again is called when the tab has become out of date while it was at work.
func New(plan Plan, runner *jobs.Runner, paints kit.Paints, again func()) *Tab {
	counts, purchases, remedies := newCellCounts(plan, runner, paints), newPurchases(plan, runner, again), newRemedies(plan)
	t := &Tab{questions: []func(*document.View){counts.show, purchases.show, remedies.show}}
	t.tabs = container.NewAppTabs(
		container.NewTabItem(phrase.Say("How many cells?"), counts.content),
		container.NewTabItem(phrase.Say("Which machine to buy?"), purchases.content),
		container.NewTabItem(phrase.Say("Remedies for exceptions"), remedies.content))
	t.tabs.OnSelected = func(*container.TabItem) { t.Show(plan.View()) }
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.tabs }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return phrase.Say("What if") }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) { t.questions[t.tabs.SelectedIndex()](v) }
