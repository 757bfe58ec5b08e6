package workspace

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"

	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// Solver runs the solver on the open plan.
type Solver struct {
	ui   *UI
	jobs *jobs.Runner
	plan *Plan
	// job is the latest solve.
	job *jobs.Job
	// previewed is the latest layout that a running solve has shown.
	previewed *layout.Layout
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

// Rework makes an edit that calls for other cells, and solves again unless that would undo work done by hand.
func (s *Solver) Rework(edit document.Edit) bool {
	solving := s.job != nil && !s.job.Stopped()
	if solving {
		s.jobs.Drop()
	}
	before, revision := s.plan.view, s.plan.doc.Revision()
	applied := s.plan.Apply(edit)
	switch changed := s.plan.doc.Revision() != revision; {
	case !before.HasHandwork() && (solving || changed && before.Formed):
		s.Solve()
	case changed && before.Formed:
		words := "The cells are as you left them. Solving again would replace them, and Undo would bring them back."
		s.ui.Notice(words, nil, phrase.Answer{Label: "Solve again", Act: s.Solve})
	}
	return applied
}

// run shows each better layout as it comes, for as long as the planner leaves the plan alone.
// A proof is kept only if the options have the document's own rules.
func (s *Solver) run(label string, options solver.Options, ownRules bool) {
	began, revision := s.plan.doc.State(), s.plan.doc.Revision()
	s.ui.ClearNotice()
	s.job = s.jobs.Start("Starting…", func(job *jobs.Job) func() {
		var latest *layout.Layout
		options.Progress = func(progress solver.Progress) {
			if progress.Layout != nil {
				latest = progress.Layout
			}
			best := latest
			job.Update(progressWords(progress, options.Settings), progress.Done, func() {
				s.showGap(progress, options.Settings)
				s.preview(began, revision, best)
			})
		}
		result, err := solver.Solve(job.Context(), began.Shop, options)
		if err != nil {
			return func() { s.fail(err) }
		}
		if !ownRules {
			forgetProofs(result)
		}
		job.Await(func() bool { return !s.ui.Pointing() })
		return func() { s.finish(document.TakeResult(label, began, result), result, revision) }
	})
}

func forgetProofs(result *solver.Result) {
	result.UpperBound, result.ScoreBound, result.MovesBound = 1, 1, 0
	result.Proven, result.ScoreProven, result.MovesProven = false, false, false
}

// progressWords gives the best so far by the goal in use, and the bound as it closes in.
func progressWords(progress solver.Progress, settings solver.Settings) string {
	words := progress.Stage
	switch {
	case progress.Efficacy == 0:
	case settings.Objective == solver.Moves:
		words += "  " + phrase.Amount(progress.Moves) + " moves so far"
		if progress.MovesBound > 0 {
			words += ", and no fewer than " + phrase.Amount(math.Floor(progress.MovesBound)) + " are possible"
		}
	default:
		words += "  " + advice.ShareName(settings) + " " + phrase.Percent(cmp.Or(progress.Score, progress.Efficacy)) + " so far"
		if progress.Bound > 0 && progress.Bound < 1 {
			words += ", and at most " + phrase.Percent(math.Ceil(1000*progress.Bound)/1000) + " is possible"
		}
	}
	return words
}

// showGap shows nothing until a proof has both a layout and a bound.
func (s *Solver) showGap(progress solver.Progress, settings solver.Settings) {
	switch {
	case settings.Method != solver.Exact || progress.Efficacy == 0:
	case settings.Objective == solver.Moves && progress.MovesBound > 0:
		s.ui.ShowGap(progress.Moves, progress.MovesBound, "Gap "+phrase.Amount(progress.Moves-progress.MovesBound)+" moves")
	case settings.Objective != solver.Moves && progress.Bound > 0 && progress.Bound < 1:
		s.ui.ShowGap(progress.Score, progress.Bound, fmt.Sprintf("Gap %.1f points", 100*max(0, progress.Bound-progress.Score)))
	}
}

// achievement words a layout by the goal in use.
func achievement(v *document.View) string {
	cells := phrase.Count(len(v.Layout.Cells), "cell")
	switch advice.GoalOf(v.Settings) {
	case advice.FewestMoves:
		return cells + " with " + phrase.Amount(v.Traffic.Moves) + " moves"
	case advice.HighestScore:
		return cells + " with a score of " + phrase.Percent(v.Merit.Score)
	default:
		return cells + " at " + phrase.Percent(v.Merit.Score) + " efficacy"
	}
}

func (s *Solver) preview(began document.State, revision int, best *layout.Layout) {
	if best != nil && best != s.previewed && s.plan.leftAlone(revision) {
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
	use := func() {
		before := s.plan.doc.State()
		if !s.plan.Apply(take) {
			return
		}
		v := s.plan.view
		words := fmt.Sprintf("%s, in %.1f s. %s.", achievement(v), result.Elapsed.Seconds(), v.Standing.Verdict)
		s.ui.Say(words + flooring.Effect(before, v.State))
		s.advise(result)
	}
	if s.plan.leftAlone(revision) {
		use()
		return
	}
	offered, _ := take.On(s.plan.doc.State())
	words := "While you were editing, the solve ended at " + achievement(document.NewView(offered)) + ". Your edits were kept."
	s.ui.Notice(words, nil, phrase.Answer{Label: "Use the solver's layout", Act: use})
}

// advise shows a solve's warnings. Where plain efficacy has given a cell that nobody would build, it offers the remedy.
func (s *Solver) advise(result *solver.Result) {
	if len(result.Warnings) == 0 {
		return
	}
	var answers []phrase.Answer
	if result.Doubtful {
		rework := func() { s.Rework(document.SetAim(document.Practical)) }
		answers = append(answers, phrase.Answer{Label: "Form practical cells", Act: rework})
	}
	s.ui.Notice(phrase.Clip(strings.Join(result.Warnings, " "), 400), nil, answers...)
}
