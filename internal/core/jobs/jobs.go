// Package jobs has every hand-over between the window's goroutine and the others. Only the window's goroutine
// touches widgets and the document. The others are given states, which never change.
package jobs

import (
	"context"
	"sync"
	"time"
)

// Watcher is told how the work goes, on the window's goroutine.
type Watcher interface {
	JobStarted(label string)
	JobProgressed(words string, done float64)
	JobEnded()
	Panicked(failure error)
}

// Runner runs any amount of quiet work, and one job that the planner sees and can stop.
type Runner struct {
	// Dragging reports whether the planner is dragging something, which errands give way to.
	Dragging func() bool

	post    func(func())
	watcher Watcher
	// pending counts the background work that has yet to report.
	pending int
	job     *Job
	errands []*Errand
}

// NewRunner is given the function that runs another on the window's goroutine.
func NewRunner(post func(func()), watcher Watcher) *Runner {
	return &Runner{Dragging: func() bool { return false }, post: post, watcher: watcher}
}

// Settled reports whether all background work has reported.
func (r *Runner) Settled() bool { return r.pending == 0 }

// Running reports whether there is a job.
func (r *Runner) Running() bool { return r.job != nil }

// Background runs work elsewhere, and then what it returns on the window's goroutine. That may be nil.
// If the work panics, failed runs instead, and the watcher is told.
func (r *Runner) Background(work func() (then func()), failed func()) {
	r.pending++
	go func() {
		var then func()
		failure := Catch(func() { then = work() })
		r.handOver(func() {
			r.pending--
			if failure != nil {
				failed()
				r.watcher.Panicked(failure)
			} else if then != nil {
				then()
			}
		})
	}()
}

// Quietly is Background for work whose failure leaves nothing to tidy up.
func (r *Runner) Quietly(work func() (then func())) {
	r.Background(work, func() {})
}

// Start stops the running job, if any, and runs another. What work returns is run only if no later job has replaced it.
func (r *Runner) Start(label string, work func(*Job) (then func())) *Job {
	r.Drop()
	job := &Job{runner: r}
	job.ctx, job.cancel = context.WithCancel(context.Background())
	r.job = job
	finish := func(then func()) {
		job.cancel()
		if r.job == job {
			r.Drop()
			then()
		}
	}
	r.Background(func() func() {
		then := work(job)
		return func() { finish(then) }
	}, func() { finish(func() {}) })
	r.watcher.JobStarted(label) // last, so that a panic here leaves no job that never ends
	return job
}

// Stop asks the job to end with what it has.
func (r *Runner) Stop() {
	if r.job != nil {
		r.job.cancel()
	}
}

// Drop stops the job and forgets it.
func (r *Runner) Drop() {
	if r.job != nil {
		r.job.cancel()
		r.job = nil
		r.watcher.JobEnded()
	}
}

// Job is the one long task that the status bar shows, and that Stop stops.
type Job struct {
	runner *Runner
	ctx    context.Context
	cancel context.CancelFunc

	mutex sync.Mutex
	// latest is the newest update that the window has not taken yet. Older ones are dropped,
	// so that a fast solver cannot flood Fyne's queue, which has no bound.
	latest func()
}

// updateInterval is the least time between two updates from a job.
const updateInterval = 80 * time.Millisecond

// Context ends when the job is stopped.
func (j *Job) Context() context.Context { return j.ctx }

// Stopped reports whether the job has been asked to end.
func (j *Job) Stopped() bool { return j.ctx.Err() != nil }

// Update shows the job's progress soon, and runs show on the window's goroutine then,
// unless a newer update comes first or the job ends. show may be nil.
func (j *Job) Update(words string, done float64, show func()) {
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.latest == nil {
		j.runner.after(updateInterval, j.deliver)
	}
	j.latest = func() {
		j.runner.watcher.JobProgressed(words, done)
		if show != nil {
			show()
		}
	}
}

func (j *Job) deliver() {
	j.mutex.Lock()
	show := j.latest
	j.latest = nil
	j.mutex.Unlock()
	if j.runner.job == j {
		show()
	}
}

// Await holds the job until a condition is true on the window's goroutine, or until it is stopped.
func (j *Job) Await(holds func() bool) {
	answer := make(chan bool, 1)
	for !j.Stopped() {
		j.runner.handOver(func() {
			over := true // stays so if holds panics
			defer func() { answer <- over }()
			over = j.runner.job != j || holds()
		})
		if <-answer {
			return
		}
		time.Sleep(updateInterval)
	}
}

// Progress returns a listener that moves the status bar.
func (j *Job) Progress(label string) func(done float64) {
	return func(done float64) { j.Update(label, done, nil) }
}
