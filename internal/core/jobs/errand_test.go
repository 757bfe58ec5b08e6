package jobs

import (
	"context"
	"slices"
	"sync/atomic"
	"testing"
)

func TestAnErrandGivesWayToADragAndToLaterWork(t *testing.T) {
	queue := make(chan func(), 100)
	r := NewRunner(func(handOver func()) { queue <- handOver }, nil)
	var dragging, interrupted atomic.Bool
	r.Dragging = dragging.Load
	var reports []string
	errand := r.NewErrand()
	errand.Run(func(context.Context) func() { return func() { reports = append(reports, "stale") } })
	errand.Run(func(ctx context.Context) func() {
		if interrupted.Load() {
			return func() { reports = append(reports, "after the drag") }
		}
		dragging.Store(true)
		<-ctx.Done()
		interrupted.Store(true)
		dragging.Store(false)
		return func() { reports = append(reports, "cut short") }
	})
	for !r.Settled() {
		(<-queue)()
	}
	if !slices.Equal(reports, []string{"after the drag"}) {
		t.Errorf("reported %q", reports)
	}
}
