package workspace

import (
	"context"
	"strings"

	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver"
)

// Solver runs the solver on the open plan.
type Solver struct {
	searcher
	solve solveFunc
}

type solveFunc func(context.Context, document.State, solver.Options) (*solver.Result, error)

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
		s.ui.Say(phrase.Say("The parts already have the best plans and families for these cells."))
	}
}

// Rework makes an edit that calls for other cells, and solves again unless that would undo work done by hand.
func (s *Solver) Rework(edit document.Edit) {
	solving := s.searching()
	if solving {
		s.jobs.Drop()
	}
	before, revision := s.plan.view, s.plan.doc.Revision()
	s.plan.Apply(edit)
	switch changed := s.plan.doc.Revision() != revision; {
	case !before.HasHandwork() && (solving || changed && before.Formed):
		s.Solve()
	case changed && before.Formed:
		words := phrase.Say("The cells are as you left them. Solving again would replace them, and Undo would bring them back.")
		s.ui.Notice(words, phrase.Answer{Label: "Solve again", Act: s.Solve})
	}
}

// run keeps a proof only if the options have the document's own rules.
func (s *Solver) run(label phrase.Text, options solver.Options, ownRules bool) {
	began := s.plan.doc.State()
	s.search("Starting…", "No cells were formed", func(ctx context.Context, tell listener) (finding, error) {
		options.Progress = func(report solver.Progress) {
			progress := document.SolveProgress(report, options.Settings)
			if options.Method != solver.Exact {
				progress.Gap = "" // only a proof sets out to close it
			}
			var preview func()
			if report.Layout != nil {
				preview = func() { s.plan.previewCells(began, *report.Layout) }
			}
			tell(progress, preview)
		}
		result, err := s.solve(ctx, began, options)
		if err != nil {
			return finding{}, err
		}
		if !ownRules {
			forgetProofs(result)
		}
		take := document.TakeResult(label.String(), began, result)
		offer := func() string {
			offered, _ := take.On(s.plan.doc.State())
			return phrase.Say("The search ended while you were editing.") + " " + achievement(document.NewView(offered))
		}
		taken := func(before document.State, _ bool) { s.tell(result, before) }
		return finding{take, taken, offer, "Use the cells found"}, nil
	})
}

func forgetProofs(result *solver.Result) {
	result.UpperBound, result.ScoreBound, result.MovesBound = 1, 1, 0
	result.Proven, result.ScoreProven, result.MovesProven = false, false, false
}

// achievement words a layout by the goal in use.
func achievement(v *document.View) string {
	cells, score := len(v.Layout.Cells), phrase.Percent(v.Merit.Score)
	switch advice.GoalOf(v.Settings) {
	case advice.FewestMoves:
		return phrase.Plural(cells, "Found # cell, with %s moves.", "Found # cells, with %s moves.", phrase.Amount(v.Traffic.Moves))
	case advice.ShortestLeadTime:
		if cells == 0 {
			return phrase.Say("No cells were found that shorten the lead time.")
		}
		return phrase.Plural(cells, "The shortest lead time was found with # cell.", "The shortest lead time was found with # cells.")
	case advice.HighestScore:
		return phrase.Plural(cells, "Found # cell, with a score of %s.", "Found # cells, with a score of %s.", score)
	default:
		return phrase.Plural(cells, "Found # cell, with a grouping efficacy of %s.", "Found # cells, with a grouping efficacy of %s.", score)
	}
}

// tell says what a solve has given. Where plain efficacy has given a cell that nobody would build, it offers the remedy.
func (s *Solver) tell(result *solver.Result, before document.State) {
	v := s.plan.view
	words := strings.Join([]string{achievement(v), phrase.Say("%s.", v.Standing.Verdict), took(result.Elapsed)}, " ")
	s.ui.Say(words + flooring.Effect(before, v.State))
	var remedies []phrase.Answer
	if result.Doubtful {
		rework := func() { s.Rework(document.SetAim(document.Practical)) }
		remedies = append(remedies, phrase.Answer{Label: "Form practical cells", Act: rework})
	}
	s.advise(result.Warnings, remedies...)
}
