package jobs

import (
	"context"
	"sync"
	"time"
)

// AfterFrame holds background work back until the edit that asked for it is on the screen, since on two cores
// it would slow that down. It reports false if the context ended first, as when another edit follows at once.
func AfterFrame(ctx context.Context) bool {
	const frames = 40 * time.Millisecond
	select {
	case <-ctx.Done():
		return false
	case <-time.After(frames):
		return true
	}
}

// Alongside starts work on another core, and returns a function that waits for its result.
func Alongside[T any](work func() T) (result func() T) {
	result = sync.OnceValue(work)
	go func() {
		defer func() { _ = recover() }() // result panics again for its caller, where the plan can be rescued
		result()
	}()
	return result
}
