// Package workspace is all that happens around the open document: opening, editing, solving, saving and recovery.
// It has no widgets. It asks and shows through a UI, and all of its methods belong to the window's goroutine.
package workspace

import (
	"cellwright/internal/core/jobs"
	"cellwright/internal/core/store"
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
	habits := habits{preferences, ui}
	w.Jobs = jobs.NewRunner(post, watcher{w, ui})
	w.Plan = &Plan{ui: ui, jobs: w.Jobs}
	w.Solver = &Solver{ui: ui, jobs: w.Jobs, plan: w.Plan}
	w.Placer = &Placer{ui: ui, jobs: w.Jobs, plan: w.Plan}
	w.Saver = &Saver{ui: ui, jobs: w.Jobs, plan: w.Plan, habits: habits}
	w.Exporter = &Exporter{ui: ui, jobs: w.Jobs, plan: w.Plan}
	w.Intake = &Intake{ui: ui, jobs: w.Jobs, plan: w.Plan, solver: w.Solver, saver: w.Saver, habits: habits}
	w.Opener = &Opener{ui: ui, jobs: w.Jobs, plan: w.Plan, saver: w.Saver, intake: w.Intake, habits: habits}
	w.Keeper = &Keeper{ui: ui, jobs: w.Jobs, plan: w.Plan, folder: folder, copy: store.NewRecovery(folder)}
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

func (w watcher) Panicked(cause string, stack []byte) {
	w.ui.Tell("Something went wrong", w.Keeper.Rescue(cause, stack))
}

// habits notes the files that the planner uses, and how they are read.
type habits struct {
	*store.Preferences
	display Display
}

func (h habits) noteFile(path string) {
	h.AddRecent(path)
	h.Keep()
	h.display.RecentChanged()
}

func (h habits) noteImport(latest store.Import) {
	h.Remember(latest)
	h.Keep()
}
