package workspace

import (
	"path/filepath"
	"strings"

	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// Plan is the open document as the planner sees it, and the way in for every edit.
type Plan struct {
	ui      *UI
	jobs    *jobs.Runner
	changed func()

	// doc is nil on the first screen. view shows its state, or else the preview of a running solve.
	doc  *document.Document
	view *document.View
	// takePreview makes the preview part of the document.
	takePreview document.Edit
	// imported is how the routings were read, while that is known.
	imported *importing.Table
}

// Document is nil where no plan is open.
func (p *Plan) Document() *document.Document { return p.doc }

// View is what is on show; nil where no plan is open.
func (p *Plan) View() *document.View { return p.view }

// Imported is the table that the routings were read from; nil for a sample or a saved plan.
func (p *Plan) Imported() *importing.Table { return p.imported }

// Title names the open document.
func (p *Plan) Title() string {
	if p.doc.File.Path != "" {
		return filepath.Base(p.doc.File.Path)
	}
	return p.doc.State().Source
}

// Stem is the document's name without a file's ending, for naming what is made from it.
func (p *Plan) Stem() string {
	name, file := p.Title(), p.doc.File
	if file.Path != "" || file.Source != "" {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return name
}

// Unsaved reports whether closing would lose anything.
func (p *Plan) Unsaved() bool { return p.doc != nil && p.doc.Dirty() }

// replace swaps the document. The planner must have agreed to lose any unsaved work.
func (p *Plan) replace(doc *document.Document, imported *importing.Table) {
	view := viewOf(doc) // first, so that a plan which cannot be shown leaves the open one alone
	p.jobs.Drop()
	p.doc, p.imported = doc, imported
	p.showAnew(view)
}

// showAnew has the window make its pages anew.
func (p *Plan) showAnew(view *document.View) {
	p.view = nil
	p.ui.PlanReplaced()
	p.ui.ShowPlan()
	p.show(view)
}

func viewOf(doc *document.Document) *document.View {
	if doc == nil {
		return nil
	}
	return document.NewView(doc.State())
}

// refresh shows the document's state.
func (p *Plan) refresh() { p.show(viewOf(p.doc)) }

func (p *Plan) show(view *document.View) {
	p.view = view
	p.changed()
	p.ui.PlanChanged()
}

// showStep shows the state that a step has led to, and tells what the step has done. If counting that state panics,
// the step is taken back, so that the document is never other than what the planner sees.
func (p *Plan) showStep(label string, takeBack func()) {
	before := p.view
	defer func() {
		if p.view == before {
			takeBack()
		}
	}()
	p.refresh()
	p.report(label, before)
}

// previewCells shows a running solve's layout, which is no part of the document.
func (p *Plan) previewCells(state document.State, l layout.Layout) {
	state.Layout, state.Solved = l, nil
	p.view = document.NewView(state)
	p.view.Preview = true
	p.takePreview = document.TakeLayout(phrase.Say("Take the cells found so far"), state.Layout)
	p.ui.PlanChanged()
}

// previewFloor shows a running search's floor plan, under the same cells.
func (p *Plan) previewFloor(plan floor.Plan) {
	view := *p.view
	view.Floor, view.Preview = plan, true
	p.view, p.takePreview = &view, flooring.Take(phrase.Say("Take the floor plan so far"), plan)
	p.ui.PlanChanged()
}

// leftAlone reports whether the planner has neither edited since a revision, nor is about to.
func (p *Plan) leftAlone(revision int) bool {
	return p.doc.Revision() == revision && !p.ui.Pointing()
}

func (p *Plan) previewing() bool { return p.view != nil && p.view.Preview }

func (p *Plan) endPreview() {
	if p.previewing() {
		p.refresh()
	}
}

// Try makes an edit. One that is made on the preview of a running solve takes that layout first,
// since it is what the planner saw.
func (p *Plan) Try(edit document.Edit) error {
	if p.previewing() {
		if _, err := edit.On(p.view.State); err != nil {
			return err
		}
		if err := p.doc.Apply(p.takePreview); err != nil {
			return err
		}
	}
	revision := p.doc.Revision()
	err := p.doc.Apply(edit)
	if p.previewing() || p.doc.Revision() != revision {
		p.showStep(edit.Label, p.doc.Undo)
	}
	return err
}

// Apply makes an edit, and tells the planner if it is refused.
func (p *Plan) Apply(edit document.Edit) (applied bool) {
	p.jobs.Guard(func() {
		err := p.Try(edit)
		if err != nil {
			p.ui.refuse("That cannot be done", err)
		}
		applied = err == nil
	})
	return applied
}

// Undo takes back the latest edit.
func (p *Plan) Undo() {
	label := phrase.Say("Undid: %s", p.doc.UndoLabel())
	p.doc.Undo()
	p.showStep(label, p.doc.Redo)
}

// Redo makes the latest undone edit again.
func (p *Plan) Redo() {
	label := phrase.Say("Redid: %s", p.doc.RedoLabel())
	p.doc.Redo()
	p.showStep(label, p.doc.Undo)
}

// report tells what an edit has done. Figures that are scored differently cannot be held against each other.
func (p *Plan) report(label string, before *document.View) {
	after := p.view
	was, is := before.Settings, after.Settings
	sameGoal := was.Objective == is.Objective && was.Rules.Scoring == is.Rules.Scoring && was.Rules.Linked == is.Rules.Linked
	words := phrase.Say("%s.", label)
	if before.Formed && after.Formed && sameGoal {
		if effect := before.Ledger.EffectOf(after.Ledger); effect.Matters() {
			words = phrase.Say("%s: %s.", label, effect.Words())
		}
	}
	p.Notify(words + flooring.Effect(before.State, after.State))
}

// Notify puts a message on the status bar, unless a job is using it.
func (p *Plan) Notify(words string) {
	if !p.jobs.Running() {
		p.ui.Say(words)
	}
}
