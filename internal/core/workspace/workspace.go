// Package workspace is all that happens around the open document: opening, editing, solving, saving and recovery.
// It has no widgets. It asks and shows through a UI, and all of its methods belong to the window's goroutine.
package workspace

import (
	"cellwright/internal/core/document"
	"cellwright/internal/core/importing"
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/solver"
)

// Workspace joins the parts, each of which uses only those listed before it.
type Workspace struct {
	Jobs     *jobs.Runner
	Plan     *Plan
	Solver   *Solver
	Placer   *Placer
	Saver    *Saver
	Exporter *Exporter
	Intake   *Intake
	Opener   *Opener
	Keeper   *Keeper
}

// New makes an empty workspace that keeps its files in a folder. post runs a function on the window's goroutine.
func New(ui *UI, folder string, preferences *store.Preferences, post func(func())) *Workspace {
	w := &Workspace{}
	w.Jobs = jobs.NewRunner(post, watcher{w, ui})
	w.Plan = &Plan{ui: ui, jobs: w.Jobs}
	shared := services{ui, w.Jobs, w.Plan, preferences, folder}
	w.Solver = &Solver{searcher{services: shared}, document.Solve}
	w.Placer = &Placer{searcher: searcher{services: shared}, place: solver.Place}
	w.Saver = &Saver{services: shared}
	w.Exporter = &Exporter{shared}
	w.Intake = &Intake{shared, w.Solver, w.Saver}
	w.Opener = &Opener{shared, w.Saver, w.Intake, (*importing.Table).Open}
	w.Keeper = newKeeper(shared)
	w.Plan.changed, w.Saver.reopen = w.Keeper.update, w.Opener.OpenPath
	return w
}

// Quit runs leave once any unsaved work is dealt with, and the plan is closed.
func (w *Workspace) Quit(leave func()) {
	w.Saver.WhenSafeToLeave(func() {
		w.Jobs.Drop()
		w.Plan.doc = nil
		leave()
	})
}

// ChangeLanguage speaks another language, and shows the plan anew. furnish makes the UI's own words anew before that.
func (w *Workspace) ChangeLanguage(language phrase.Language, furnish func()) {
	p := w.Plan
	use := func() {
		w.Placer.renameChoices(naming.ToStored)
		phrase.Use(language)
		w.Placer.renameChoices(naming.ToShown)
	}
	if p.doc == nil {
		use()
	} else {
		p.doc.ChangeLanguage(use)
	}
	furnish()
	p.showAnew(viewOf(p.doc))
	if w.Jobs.Running() {
		p.ui.ShowProgress("", 0) // for its Stop button, until it next reports
	}
	w.Intake.rewordImported()
}

// watcher shows the jobs.
type watcher struct {
	*Workspace
	ui *UI
}

func (w watcher) JobStarted(label string) {
	w.ui.ShowProgress(label, 0)
	w.ui.JobChanged()
}

func (w watcher) JobProgressed(words string, done float64) { w.ui.ShowProgress(words, done) }

func (w watcher) JobEnded() {
	w.ui.Say("")
	w.Plan.endPreview()
	w.ui.JobChanged()
}

func (w watcher) Panicked(failure error) { w.Keeper.rescue(failure) }

// services are what every part works with.
type services struct {
	ui          *UI
	jobs        *jobs.Runner
	plan        *Plan
	preferences *store.Preferences
	// folder has the log and the recovery copies.
	folder string
}

// noteFile puts a file among the recent ones.
func (s services) noteFile(path string) {
	s.preferences.AddRecent(path)
	s.preferences.Keep()
	s.ui.RecentChanged()
}
