package solver

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"cellwright/solver/internal/parallel"
)

func expectPanic(t *testing.T, work func()) {
	t.Helper()
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.Contains(cause, "on purpose") || !strings.Contains(cause, "panic_test.go") {
			t.Errorf("the caller gets %q, without the cause and its place", cause)
		}
	}()
	work()
}

func TestAPanicInATaskReachesTheCaller(t *testing.T) {
	expectPanic(t, func() { parallel.Each(8, 4, func(_, _ int) { panic("on purpose") }) })
}

func TestAPanicInTheCountdownReachesTheCaller(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		r := &run{listener: func(progress Progress) {
			if progress.Done > 0 {
				panic("on purpose")
			}
		}}
		stop := r.countDown(ctx, "Counting")
		<-ctx.Done()
		expectPanic(t, stop)
	})
}
