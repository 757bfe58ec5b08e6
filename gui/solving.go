package gui

import (
	"errors"
	"fmt"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func (w *window) solveAfresh() {
	w.solve("Solve", solver.Options{Settings: w.view.Settings}, true)
}

func (w *window) improve() {
	settings, anchored := document.Anchored(w.view)
	settings.Method = solver.Best
	w.solve("Improve the rest", solver.Options{Settings: settings, Start: &w.view.Layout}, !anchored)
}

func (w *window) prove() {
	settings := w.view.Settings
	settings.Method = solver.Exact
	w.solve("Prove it", solver.Options{Settings: settings, Start: &w.view.Layout}, true)
}

func (w *window) reassignParts() {
	revision := w.doc.Revision()
	if w.apply(document.ReassignParts()) && w.doc.Revision() == revision {
		w.status.say("The parts already have the best plans and families for these cells.")
	}
}

// solve shows each better layout as it comes, for as long as the planner leaves the plan alone.
// A proof is kept only if the options have the document's own rules.
func (w *window) solve(label string, options solver.Options, ownRules bool) {
	began, revision := w.doc.State(), w.doc.Revision()
	w.plan.notice.clear()
	w.startJob("Starting…", func(j *job) func() {
		var latest *layout.Layout
		options.Progress = func(progress solver.Progress) {
			if progress.Layout != nil {
				latest = progress.Layout
			}
			best := latest
			j.update(func() { w.showProgress(progress, began, revision, best) })
		}
		result, err := solver.Solve(j.ctx, began.Shop, options)
		if err == nil && !ownRules {
			result.UpperBound, result.MovesProven = 1, false
		}
		return func() {
			if err != nil {
				w.failSolve(err)
			} else {
				w.finishSolve(document.TakeResult(label, began, result), result, revision)
			}
		}
	})
}

func (w *window) showProgress(progress solver.Progress, began document.State, revision int, best *layout.Layout) {
	words := progress.Stage
	if progress.Efficacy > 0 {
		words += "  " + phrase.Percent(progress.Efficacy) + " so far"
	}
	w.status.showProgress(words, progress.Done)
	if best != nil && best != w.previewed && w.doc.Revision() == revision && !w.pointing() {
		began.Layout, began.Solved = *best, nil
		w.previewing, w.previewed = true, best
		w.display(began)
	}
}

// pointing reports whether the planner is in a drag, a menu or a dialog, which must not have the layout change under it.
func (w *window) pointing() bool { return w.blocked() || w.plan.matrix.heat.Dragging() }

// failSolve says why there is no result. The planner's own Stop needs no dialog.
func (w *window) failSolve(err error) {
	if errors.Is(err, solver.ErrStopped) {
		w.status.say(err.Error())
		return
	}
	w.tell("No cells were formed", err.Error())
}

// finishSolve takes the result, or offers it where the planner has been at work meanwhile.
func (w *window) finishSolve(take document.Edit, result *solver.Result, revision int) {
	efficacy := phrase.Percent(result.Score.Efficacy())
	use := func() {
		if !w.apply(take) {
			return
		}
		w.status.say(fmt.Sprintf("%s at %s efficacy, in %.1f s. %s.", phrase.Count(len(result.Layout.Cells), "cell"), efficacy, result.Elapsed.Seconds(), w.view.Standing.Verdict))
		w.plan.advise(result.Warnings...)
	}
	if w.doc.Revision() == revision && !w.pointing() {
		use()
		return
	}
	w.plan.notice.show("The solve ended at "+efficacy+" efficacy while you were editing. Your edits were kept.", answer{label: "Use the solver's layout", act: use})
}
