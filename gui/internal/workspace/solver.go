package workspace

import (
	"errors"
	"fmt"
	"strings"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/jobs"
	"cellwright/gui/internal/prompt"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// Solver runs the solver on the open plan.
type Solver struct {
	ui   *UI
	jobs *jobs.Runner
	plan *Plan
	// previewed is the latest layout that a running solve has shown.
	previewed *layout.Layout
	// sharingDeclined is the document for which the planner wants no more talk of shared services.
	sharingDeclined *document.Document
}

// Solve forms cells afresh.
func (s *Solver) Solve() {
	s.run("Solve", solver.Options{Settings: s.plan.view.Settings}, true)
}

// Improve starts from the layout, and keeps what is locked.
func (s *Solver) Improve() {
	settings, anchored := document.Anchored(s.plan.view)
	settings.Method = solver.Best
	s.run("Improve the rest", solver.Options{Settings: settings, Start: &s.plan.view.Layout}, !anchored)
}

// Prove looks for a better layout until it has shown that there is none.
func (s *Solver) Prove() {
	settings := s.plan.view.Settings
	settings.Method = solver.Exact
	s.run("Prove it", solver.Options{Settings: settings, Start: &s.plan.view.Layout}, true)
}

// ReassignParts gives the cells, as they stand, their best families.
func (s *Solver) ReassignParts() {
	revision := s.plan.doc.Revision()
	if s.plan.Apply(document.ReassignParts()) && s.plan.doc.Revision() == revision {
		s.ui.Say("The parts already have the best plans and families for these cells.")
	}
}

// run shows each better layout as it comes, for as long as the planner leaves the plan alone.
// A proof is kept only if the options have the document's own rules.
func (s *Solver) run(label string, options solver.Options, ownRules bool) {
	began, revision := s.plan.doc.State(), s.plan.doc.Revision()
	s.ui.ClearNotice()
	s.jobs.Start("Starting…", func(job *jobs.Job) func() {
		var latest *layout.Layout
		options.Progress = func(progress solver.Progress) {
			if progress.Layout != nil {
				latest = progress.Layout
			}
			best := latest
			job.Update(progressWords(progress), progress.Done, func() { s.preview(began, revision, best) })
		}
		result, err := solver.Solve(job.Context(), began.Shop, options)
		if err != nil {
			return func() { s.fail(err) }
		}
		if !ownRules {
			result.UpperBound, result.MovesProven = 1, false
		}
		return func() { s.finish(document.TakeResult(label, began, result), result, revision) }
	})
}

func progressWords(progress solver.Progress) string {
	if progress.Efficacy > 0 {
		return progress.Stage + "  " + phrase.Percent(progress.Efficacy) + " so far"
	}
	return progress.Stage
}

// leftAlone reports whether the planner has neither edited since a revision, nor is about to.
func (s *Solver) leftAlone(revision int) bool {
	return s.plan.doc.Revision() == revision && !s.ui.Pointing()
}

func (s *Solver) preview(began document.State, revision int, best *layout.Layout) {
	if best != nil && best != s.previewed && s.leftAlone(revision) {
		began.Layout, began.Solved = *best, nil
		s.previewed = best
		s.plan.preview(began)
	}
}

// fail says why there is no result. The planner's own Stop needs no dialog.
func (s *Solver) fail(err error) {
	if errors.Is(err, solver.ErrStopped) {
		s.ui.Say(err.Error())
		return
	}
	s.ui.Tell("No cells were formed", err.Error())
}

// finish takes the result, or offers it where the planner has been at work meanwhile.
func (s *Solver) finish(take document.Edit, result *solver.Result, revision int) {
	efficacy := phrase.Percent(result.Score.Efficacy())
	use := func() {
		if !s.plan.Apply(take) {
			return
		}
		cells, verdict := phrase.Count(len(result.Layout.Cells), "cell"), s.plan.view.Standing.Verdict
		s.ui.Say(fmt.Sprintf("%s at %s efficacy, in %.1f s. %s.", cells, efficacy, result.Elapsed.Seconds(), verdict))
		s.advise(result.Warnings...)
	}
	if s.leftAlone(revision) {
		use()
		return
	}
	words := "The solve ended at " + efficacy + " efficacy while you were editing. Your edits were kept."
	s.ui.Notice(words, nil, prompt.Answer{Label: "Use the solver's layout", Act: use})
}

// advise shows a solve's warnings, and suggests shared services where the shop seems to have some.
func (s *Solver) advise(warnings ...string) {
	doc, plant := s.plan.doc, s.plan.view.Shop
	suggested, warning := study.SuggestShared(plant), phrase.Clip(strings.Join(warnings, " "), 400)
	if len(suggested) == 0 || s.sharingDeclined == doc || len(study.SharedServices(plant)) > 0 {
		if warning != "" {
			s.ui.Notice(warning, nil)
		}
		return
	}
	names := phrase.ShortList(study.MachineNames(plant, suggested), 6)
	words := "Work that most parts need is best shared, outside the cells. Here that seems to be " + names + ".\n" + warning
	share := prompt.Answer{Label: "Share and solve", Act: func() {
		if s.plan.Apply(document.SetShared(doc.State(), suggested, true)) && !s.jobs.Running() {
			s.Solve()
		}
	}}
	s.ui.Notice(strings.TrimSpace(words), func() { s.sharingDeclined = doc }, share)
}
