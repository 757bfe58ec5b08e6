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

// Improved is the outcome with a solution that was found otherwise, if that is better.
func (o Outcome) Improved(s *problem.Solution) Outcome {
	if s.Beats(o.Best) {
		o.Best, o.Complete = s, s.Value.Perfect()
	}
	return o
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
	return Outcome{Best: r.best, Complete: complete || r.best.Value.Perfect(), Bound: max(bound, efficacy)}
}

// Efforts are in units of about a nanosecond. Unlike a clock, they end a proof at the same point on every computer.
const (
	glanceEnumeration, firstEnumeration = 10_000_000, 100_000_000
	glancePartition                     = 250_000_000
	unlimited                           = math.MaxInt64
)

// Glance tries for a proof for a fraction of a second, which is mostly enough for up to 30 machines.
// best may be nil. improved is told of each better solution.
func Glance(ctx context.Context, p *problem.Problem, best *problem.Solution, improved func(*problem.Solution)) Outcome {
	r := &record{best: best, improved: improved}
	return r.attempt(ctx, p, glanceEnumeration, glancePartition)
}

// Prove goes on until it has a proof or the context ends.
func Prove(ctx context.Context, p *problem.Problem, best *problem.Solution, improved func(*problem.Solution)) Outcome {
	r := &record{best: best, improved: improved}
	outcome := r.attempt(ctx, p, firstEnumeration, unlimited)
	if outcome.Complete {
		return outcome
	}
	return r.outcome(p, enumerate(ctx, p, r, unlimited), outcome.Bound)
}

// attempt enumerates, which is quickest in a tiny shop, and then partitions, which is far stronger in any other.
func (r *record) attempt(ctx context.Context, p *problem.Problem, enumerationEffort, partitionEffort int64) Outcome {
	if r.outcome(p, false, 1).Complete || enumerate(ctx, p, r, enumerationEffort) {
		return r.outcome(p, true, 1)
	}
	if r.best == nil || p.CountMoves || len(p.Machines) > setCapacity {
		return r.outcome(p, false, 1)
	}
	bound, closed := branchAndPrice(ctx, p, r, partitionEffort)
	return r.outcome(p, closed, bound)
}
