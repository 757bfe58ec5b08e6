package workspace

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode/utf8"

	"cellwright/internal/core/document"
	"cellwright/internal/core/jobs"
	"cellwright/internal/phrase"
	"cellwright/solver"
)

// searcher runs the searches for cells, or those for a floor.
type searcher struct {
	services
	// job is the latest search.
	job *jobs.Job
}

// listener is told how a search goes. preview is nil unless there is something better to show.
type listener func(progress document.Progress, preview func())

// finding is what a search ends with.
type finding struct {
	take document.Edit
	// taken tells what the edit has done to the state before it.
	taken func(before document.State, changed bool)
	// offer words it for a planner who has been at work meanwhile, and accept is the answer that takes it.
	offer  func() string
	accept phrase.Text
}

func (s *searcher) searching() bool { return s.job != nil && !s.job.Stopped() }

// search shows each better result as it comes, for as long as the planner leaves the plan alone.
func (s *searcher) search(starting, failed phrase.Text, find func(context.Context, listener) (finding, error)) {
	revision, language := s.plan.doc.Revision(), phrase.Current()
	s.ui.ClearNotice()
	s.job = s.jobs.Start(starting.String(), func(job *jobs.Job) func() {
		// An update may be dropped for a later one, so each carries the latest preview.
		var latest, shown *func()
		found, err := find(job.Context(), func(progress document.Progress, preview func()) {
			if preview != nil {
				latest = &preview
			}
			best := latest
			job.Update(progress.Words, progress.Done, func() {
				if progress.Gap != "" {
					s.ui.ShowGap(progress.Best, progress.Bound, progress.Gap)
				}
				if best != shown && s.plan.leftAlone(revision) {
					shown = best
					(*best)()
				}
			})
		})
		if err != nil {
			return func() { s.fail(failed, err) }
		}
		found.take = found.take.BegunIn(language)
		job.Await(func() bool { return !s.ui.Pointing() })
		return func() { s.finish(found, revision) }
	})
}

// fail says why there is no result. The planner's own Stop needs no dialog.
func (s *searcher) fail(title phrase.Text, err error) {
	if errors.Is(err, solver.ErrStopped) || errors.Is(err, solver.ErrNotPlaced) {
		s.ui.Say(err.Error())
		return
	}
	s.ui.refuse(title, err)
}

// finish takes the result, or offers it where the planner has been at work meanwhile.
func (s *searcher) finish(found finding, revision int) {
	use := func() {
		before, was := s.plan.doc.State(), s.plan.doc.Revision()
		if s.plan.Apply(found.take) {
			found.taken(before, s.plan.doc.Revision() != was)
		}
	}
	if s.plan.leftAlone(revision) {
		use()
		return
	}
	s.ui.Notice(found.offer()+" "+phrase.Say("Your edits were kept."), phrase.Answer{Label: found.accept, Act: use})
}

// advise shows a result's warnings, if it has any.
func (s *searcher) advise(warnings []string, remedies ...phrase.Answer) {
	const longest = 400
	if len(warnings) == 0 {
		return
	}
	words := strings.Join(warnings, " ")
	if utf8.RuneCountInString(words) > longest {
		readAll := func() { s.ui.Tell(phrase.Say("Notes on this result"), paragraphs(warnings...)) }
		remedies = append(remedies, phrase.Answer{Label: "More…", Act: readAll})
	}
	s.ui.Notice(phrase.Clip(words, longest), remedies...)
}

func took(elapsed time.Duration) string {
	return phrase.Say("The search took %s.", phrase.Duration(elapsed))
}
