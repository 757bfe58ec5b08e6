package jobs

import (
	"context"
	"sync/atomic"
	"time"
)

// Errand is quiet work that takes every core, and of which only the latest matters.
// It gives way to a drag, and starts again afterwards.
type Errand struct {
	runner *Runner
	// abandon is nil unless there is work that has yet to report.
	abandon func()
	runs    int
}

// lookInterval is how soon a drag is noticed. It is less than AfterFrame waits, so no work begins during a drag.
const lookInterval = 25 * time.Millisecond

// NewErrand makes one that is idle.
func (r *Runner) NewErrand() *Errand {
	e := &Errand{runner: r}
	r.errands = append(r.errands, e)
	return e
}

// DropErrands abandons and forgets them all, for when the screens that made them go.
func (r *Runner) DropErrands() {
	for _, e := range r.errands {
		e.Abandon()
	}
	r.errands = nil
}

// Run abandons any earlier work. What work returns runs on the window's goroutine, unless the context has ended.
func (e *Errand) Run(work func(context.Context) (then func())) {
	e.Abandon()
	var ended atomic.Bool
	e.abandon = e.runner.AfterFrame(func(ctx context.Context) func() {
		defer ended.Store(true)
		return work(ctx)
	})
	run := e.runs
	var look func()
	look = func() {
		switch {
		case e.runs != run || ended.Load():
		case e.runner.Dragging():
			e.Run(work)
		default:
			e.runner.after(lookInterval, look)
		}
	}
	e.runner.after(lookInterval, look)
}

// Abandon ends the work, which then reports nothing.
func (e *Errand) Abandon() {
	e.runs++
	if e.abandon != nil {
		e.abandon()
		e.abandon = nil
	}
}
