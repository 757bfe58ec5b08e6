// Package exact proves that a layout is the best there is, or bounds how far off it can be.
// It solves Models 1 and 2 of Won (2020) in two equivalent forms; see docs/method.md.
package exact

import (
	"context"
	"math"

	"cellwright/solver/internal/problem"
)

// Outcome is what is known when a proof ends.
type Outcome struct {
	// Best is the best solution known, or nil.
	Best *problem.Solution
	// Complete is set where nothing beats Best. If Best is nil, no layout keeps the rules.
	Complete bool
	// Bound is an efficacy that no layout exceeds.
	Bound float64
}

// record holds the best solution, which both forms of the proof may improve.
type record struct {
	best     *problem.Solution
	improved func(*problem.Solution)
}

func (r *record) offer(s *problem.Solution) bool {
	if !s.Beats(r.best) {
		return false
	}
	r.best = s
	r.improved(s)
	return true
}

func (r *record) outcome(p *problem.Problem, complete bool, bound float64) Outcome {
	if r.best == nil {
		return Outcome{Complete: complete, Bound: bound}
	}
	efficacy := r.best.Value.Efficacy()
	if complete && !p.CountMoves {
		bound = efficacy
	}
	perfect := r.best.Value.Moves == 0 && r.best.Value.Inside == r.best.Value.Union
	return Outcome{Best: r.best, Complete: complete || perfect, Bound: max(bound, efficacy)}
}

// Efforts count the (plan, cell) pairs that the enumeration looks at, a few nanoseconds each.
const (
	glanceEffort   = 4_000_000
	firstTryEffort = 40_000_000
)

// Glance tries for a proof for some milliseconds, which is enough for a shop of about ten machines.
// best may be nil. improved is told of each better solution.
func Glance(ctx context.Context, p *problem.Problem, best *problem.Solution, improved func(*problem.Solution)) Outcome {
	r := &record{best: best, improved: improved}
	return r.outcome(p, enumerate(ctx, p, r, glanceEffort), 1)
}

// Prove goes on until it has a proof or the context ends.
func Prove(ctx context.Context, p *problem.Problem, best *problem.Solution, improved func(*problem.Solution)) Outcome {
	r := &record{best: best, improved: improved}
	if outcome := r.outcome(p, false, 1); outcome.Complete || enumerate(ctx, p, r, firstTryEffort) {
		return r.outcome(p, true, 1)
	}
	bound := 1.0
	if r.best != nil && !p.CountMoves && len(p.Machines) <= setCapacity {
		var closed bool
		if bound, closed = branchAndPrice(ctx, p, r); closed {
			return r.outcome(p, true, bound)
		}
	}
	return r.outcome(p, enumerate(ctx, p, r, math.MaxInt64), bound)
}
