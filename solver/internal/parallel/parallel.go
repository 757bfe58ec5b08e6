// Package parallel spreads numbered tasks over the cores.
package parallel

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Workers is the number of goroutines that Each uses for this many tasks.
func Workers(tasks int) int {
	return min(tasks, runtime.GOMAXPROCS(0))
}

// Each runs do for every task on this many goroutines, and waits. A worker runs one task at a time,
// so it may own scratch memory. A panic in a task is raised again in the caller, who can save the planner's work.
func Each(tasks, workers int, do func(worker, task int)) {
	var next atomic.Int64
	var failure atomic.Pointer[string]
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					failure.Store(new(fmt.Sprintf("%v\n%s", cause, debug.Stack())))
				}
			}()
			for task := int(next.Add(1)) - 1; task < tasks; task = int(next.Add(1)) - 1 {
				do(worker, task)
			}
		})
	}
	group.Wait()
	if message := failure.Load(); message != nil {
		panic(*message)
	}
}
