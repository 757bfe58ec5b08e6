package solver

import (
	"context"
	"sync"
	"time"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/exact"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// run is one solve.
type run struct {
	problem  *problem.Problem
	settings Settings
	start    *layout.Layout
	quick    bool
	// isLast is set where no default is left that could give way.
	isLast bool

	listener  func(Progress)
	reporting sync.Mutex
	stage     phrase.Text
	progress  Progress
	shown     *problem.Solution
}

func (r *run) enter(stage phrase.Text, done float64) {
	if r.listener == nil {
		return
	}
	r.reporting.Lock()
	defer r.reporting.Unlock()
	if stage == r.stage {
		done = max(done, r.progress.Done)
	}
	r.stage, r.progress.Stage, r.progress.Done = stage, stage.String(), done
	r.listener(r.progress)
}

// show reports a solution if it is the best so far. Except for the paper's method it must keep the rules.
func (r *run) show(solution *problem.Solution) {
	if r.listener == nil {
		return
	}
	r.reporting.Lock()
	defer r.reporting.Unlock()
	if !solution.Beats(r.shown) || r.settings.Objective == LeadTime && !isTimed(solution) {
		return
	}
	l, _ := r.arrange(solution)
	if r.settings.Method != PMP && len(layout.Faults(r.problem.Shop, l, r.problem.Rules)) > 0 {
		return
	}
	r.shown, r.progress.Score = solution, solution.Value.Score()
	r.progress.Efficacy, r.progress.Moves = r.progress.Score, float64(solution.Value.Moves)/r.problem.VolumeScale
	r.progress.LeadTime = solution.Value.LeadTime / upheavalOf(r.problem, solution)
	if !r.problem.ScoresEfficacy() {
		r.progress.Efficacy = layout.Evaluate(r.problem.Shop, l).Efficacy()
	}
	progress := r.progress
	progress.Layout = &l
	r.listener(progress)
}

func (r *run) showBounds(bounds exact.Bounds) {
	if r.listener == nil || r.settings.Objective == LeadTime {
		return
	}
	r.reporting.Lock()
	defer r.reporting.Unlock()
	r.progress.Bound, r.progress.MovesBound = bounds.Score, float64(bounds.Moves)/r.problem.VolumeScale
	r.listener(r.progress)
}

// countDown enters a stage that cannot tell how far it has come, and reports the share of the time limit that is used.
func (r *run) countDown(ctx context.Context, stage phrase.Text) (stop func()) {
	deadline, _ := ctx.Deadline()
	began := time.Now()
	r.enter(stage, 0)
	ctx, cancel := context.WithCancel(ctx)
	var ticking parallel.Group
	ticking.Go(func() {
		for ticks := time.Tick(250 * time.Millisecond); ; {
			select {
			case <-ctx.Done():
				return
			case now := <-ticks:
				r.enter(stage, min(1, float64(now.Sub(began))/float64(deadline.Sub(began))))
			}
		}
	})
	return func() {
		cancel()
		ticking.Wait()
	}
}
