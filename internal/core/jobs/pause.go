package jobs

import (
	"context"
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
