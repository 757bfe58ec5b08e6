package gui

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"
	"time"
)

// Every hand-over between the window's goroutine and the others is in this file. Only the window's goroutine
// touches widgets and the document. The others are given states, which never change.

// background runs work elsewhere, and then what it returns on the window's goroutine. That may be nil.
// If the work panics, failed runs instead, and the planner is told.
func (w *window) background(work func() (then func()), failed func()) {
	w.pending++
	go func() {
		var then func()
		defer func() {
			if cause := recover(); cause != nil {
				stack := debug.Stack()
				then = func() {
					failed()
					w.tell("Something went wrong", w.rescue(fmt.Sprint(cause), stack))
				}
			}
			w.post(func() {
				if w.pending--; then != nil {
					then()
				}
			})
		}()
		then = work()
	}()
}

// quietly is background for work whose failure leaves nothing to tidy up.
func (w *window) quietly(work func() (then func())) {
	w.background(work, func() {})
}

// job is the one long task that the status bar shows, and that Stop stops.
type job struct {
	window *window
	ctx    context.Context
	cancel context.CancelFunc

	mutex sync.Mutex
	// latest is the newest update that the window has not taken yet. Older ones are dropped,
	// so that a fast solver cannot flood Fyne's queue, which has no bound.
	latest func()
}

// updateInterval is the least time between two updates from a job.
const updateInterval = 80 * time.Millisecond

// startJob stops the running job, if any, and runs another. What work returns is run only if no later job has replaced it.
func (w *window) startJob(label string, work func(*job) (then func())) {
	w.dropJob()
	j := &job{window: w}
	j.ctx, j.cancel = context.WithCancel(context.Background())
	w.job = j
	w.status.showProgress(label, 0)
	w.refreshCommands()
	finish := func(then func()) {
		if j.cancel(); w.job == j {
			w.dropJob()
			then()
		}
	}
	w.background(func() func() {
		then := work(j)
		return func() { finish(then) }
	}, func() { finish(w.refresh) })
}

// stopJob asks the job to end with what it has.
func (w *window) stopJob() {
	if w.job != nil {
		w.job.cancel()
	}
}

// dropJob stops the job and forgets it.
func (w *window) dropJob() {
	if w.stopJob(); w.job != nil {
		w.job = nil
		w.status.say("")
		w.endPreview()
		w.refreshCommands()
	}
}

// update has show run on the window's goroutine soon, unless a newer update comes first or the job ends.
func (j *job) update(show func()) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.latest == nil {
		time.AfterFunc(updateInterval, func() { j.window.post(j.deliver) })
	}
	j.latest = show
}

func (j *job) deliver() {
	j.mutex.Lock()
	show := j.latest
	j.latest = nil
	j.mutex.Unlock()
	if j.window.job == j {
		show()
	}
}

// progress returns a listener that moves the status bar.
func (j *job) progress(label string) func(done float64) {
	return func(done float64) { j.update(func() { j.window.status.showProgress(label, done) }) }
}
