package gui

import (
	"fyne.io/fyne/v2"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/screens/review"
	"cellwright/gui/internal/screens/suggestions"
	"cellwright/gui/internal/screens/welcome"
	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/phrase"
	"cellwright/internal/version"
)

// display is the window's workspace.Display. It keeps one page in front: the first screen, a step on the way in, or the plan.
type display struct {
	window *window
	pages  *fyne.Container
	// step takes the keys of a page that a table passes on its way in. It is nil unless one is in front.
	step func(fyne.KeyName)
	// reviewed is the table of the step in front, if that is a review.
	reviewed *importing.Table
	// plan is nil where none is open.
	plan *planPage
	// hasFloor is set while the menus offer the floor's exports.
	hasFloor bool
}

// planning reports whether an open plan is in front.
func (d *display) planning() bool { return d.step == nil && d.window.work.Plan.View() != nil }

// typed takes the keys that no widget has the focus for.
func (d *display) typed(event *fyne.KeyEvent) {
	w := d.window
	switch {
	case w.dialogs.Open():
		w.dialogs.Typed(event.Name)
	case w.blocked():
	case event.Name == fyne.KeyEscape && w.work.Jobs.Running():
		w.work.Jobs.Stop()
	case d.step != nil:
		d.step(event.Name)
	case d.plan != nil && d.plan.onFloor():
		d.plan.floor.Typed(event.Name)
	case d.plan != nil:
		w.Canvas().Focus(d.plan.matrix.Heat)
		d.plan.matrix.Heat.TypedKey(event)
	}
}

func (d *display) show(page fyne.CanvasObject) {
	d.window.Canvas().Unfocus()
	kit.Replace(d.pages, page)
	d.window.refreshCommands()
}

func (d *display) PlanReplaced() {
	d.window.commands.set.ForgetButtons()
	d.window.status.Summarise("")
	d.window.work.Jobs.DropErrands()
	d.plan = nil
	if d.window.work.Plan.Document() != nil {
		d.plan = newPlanPage(d.window)
	}
}

func (d *display) ShowPlan() {
	d.step, d.reviewed = nil, nil
	if d.plan != nil {
		d.show(d.plan.Content())
		return
	}
	w := d.window
	d.show(welcome.New(icon, w.preferences.Recent, welcome.Actions{
		Open:         w.commands.open.Run,
		Paste:        w.commands.paste.Run,
		SaveTemplate: w.commands.template.Run,
		OpenPath:     w.work.Opener.OpenPath,
		OpenSample:   w.work.Opener.OpenSample,
	}))
}

func (d *display) ShowReview(table importing.Table) {
	intake := d.window.work.Intake
	d.step, d.reviewed = dialogs.Answering(func() { intake.Confirm(table) }, intake.Decline), &table
	d.show(review.New(table, intake, d.window.dialogs))
}

func (d *display) ShowProposal(offered *importing.Proposal, confirm, back func()) {
	d.step, d.reviewed = dialogs.Answering(confirm, back), nil
	d.show(suggestions.New(offered, confirm, back))
}

// changeLanguage makes every page anew, with the same tab in front and the same selection.
func (d *display) changeLanguage(language phrase.Language) {
	if d.step != nil && d.reviewed == nil {
		d.step(fyne.KeyEscape) // suggestions have their reasons in words, so they must be made again
	}
	w, before, reviewed := d.window, d.plan, d.reviewed
	w.work.ChangeLanguage(language, w.furnish)
	if before != nil {
		d.plan.editor.Pick(before.editor.Selection())
		d.plan.GoTo(before.Front().Title)
	}
	if reviewed != nil {
		w.work.Intake.Reword(*reviewed)
	}
}

func (d *display) PlanChanged() {
	plan, title := d.window.work.Plan, version.Name
	if d.plan != nil {
		title = plan.Title() + " - " + title
		d.plan.Show(plan.View())
	}
	if plan.Unsaved() {
		title = "* " + title
	}
	d.window.SetTitle(title)
	if hasFloor := d.plan != nil && plan.View().Floor.Exists(); hasFloor != d.hasFloor {
		d.hasFloor = hasFloor
		d.window.buildMenu()
	}
	d.window.refreshCommands()
}

func (d *display) JobChanged()    { d.window.refreshCommands() }
func (d *display) RecentChanged() { d.window.buildMenu() }

func (d *display) Pointing() bool {
	inMenu := d.window.blocked() && !d.window.dialogs.Open()
	return inMenu || d.dragging()
}

func (d *display) dragging() bool {
	return d.plan != nil && (d.plan.matrix.Heat.Dragging() || d.plan.floor.Stage.Dragging())
}

func (d *display) Notice(words string, answers ...phrase.Answer) {
	d.plan.Notice.Show(words, answers...)
}

func (d *display) ClearNotice()    { d.plan.Notice.Clear() }
func (d *display) ClearSelection() { d.plan.matrix.Heat.Select(document.Selection{}) }
