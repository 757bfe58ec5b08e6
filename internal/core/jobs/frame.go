package jobs

import (
	"context"
	"sync"
	"time"
)

// AfterFrame holds background work back until the edit that asked for it is on the screen, since on two cores
// it would slow that down. Once abandoned, as when another edit follows, the work reports nothing.
func (r *Runner) AfterFrame(work func(context.Context) (then func())) (abandon func()) {
	const frames = 40 * time.Millisecond
	ctx, abandon := context.WithCancel(context.Background())
	r.Quietly(func() func() {
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(frames):
		}
		then := work(ctx)
		return func() {
			if ctx.Err() == nil {
				then()
			}
		}
	})
	return abandon
}

// Alongside starts work on another core, and returns a function that waits for its result.
func Alongside[T any](work func() T) (result func() T) {
	result = sync.OnceValue(work)
	go func() {
		_ = Catch(func() { result() }) // result panics again for its caller, where the plan can be rescued
	}()
	return result
}
