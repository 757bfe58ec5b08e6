package jobs

import (
	"fmt"
	"log"
	"runtime/debug"

	"cellwright/internal/version"
)

// Catch runs work. If that panics, it logs the stack and returns the cause.
func Catch(work func()) (failure error) {
	defer func() {
		if cause := recover(); cause != nil {
			log.Printf("Cellwright %s met an unexpected error: %v\n%s", version.Number, cause, debug.Stack())
			failure = fmt.Errorf("%v", cause)
		}
	}()
	work()
	return nil
}

// Guard runs work on the window's goroutine, which it belongs to. A panic ends only the work, and the watcher is told.
func (r *Runner) Guard(work func()) {
	if failure := Catch(work); failure != nil {
		r.watcher.Panicked(failure)
	}
}

// handOver has the window's goroutine run work, under guard.
func (r *Runner) handOver(work func()) {
	r.post(func() { r.Guard(work) })
}
