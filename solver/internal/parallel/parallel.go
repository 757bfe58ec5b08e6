// Package parallel starts the solver's goroutines. A panic in one would end the program,
// so it is raised again in the caller, who can save the planner's work.
package parallel

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Group is goroutines that end together. The zero value is ready.
type Group struct {
	running sync.WaitGroup
	failure atomic.Pointer[string]
}

// Go starts work on a goroutine of its own.
func (g *Group) Go(work func()) {
	g.running.Go(func() {
		defer func() {
			if cause := recover(); cause != nil {
				g.failure.CompareAndSwap(nil, new(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
			}
		}()
		work()
	})
}

// Wait returns when all work has ended, or raises the first panic again.
func (g *Group) Wait() {
	g.running.Wait()
	if message := g.failure.Load(); message != nil {
		panic(*message)
	}
}

// Workers is the number of goroutines that Each uses for this many tasks.
func Workers(tasks int) int {
	return min(tasks, runtime.GOMAXPROCS(0))
}

// Each runs do for every task on this many goroutines, and waits. A worker runs one task at a time,
// so it may own scratch memory. After a panic no further task is begun.
func Each(tasks, workers int, do func(worker, task int)) {
	var next atomic.Int64
	var group Group
	for worker := range workers {
		group.Go(func() {
			for group.failure.Load() == nil {
				task := int(next.Add(1)) - 1
				if task >= tasks {
					return
				}
				do(worker, task)
			}
		})
	}
	group.Wait()
}
