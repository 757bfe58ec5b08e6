// Package exact proves that a layout is the best there is, or bounds how far off it can be.
// It solves Models 1 and 2 of Won (2020), and their practical form, in two equivalent ways; see docs/method.md.
//
// With λ at the best score known, a proof shows that no layout has N − λD > 0. That difference is a layout's worth.
//
// Enumeration places one machine after another. It keeps every rule, and is tried in shops of up to 24 machine types.
//
// Prices bound any other shop. A layout is a choice of blocks, each a cell with its family, so none is worth more than all
// prices plus its blocks' reduced costs. A bound B on worth bounds the score by λ + B / D₀, where D₀ is the least possible D.
// A descent on a smoothed dual gives a bound whenever it is stopped, and branch and price follows with up to 350 distinct
// parts and machines. Prices know nothing of capacity, of locks on parts or of some rules on copies. They let a part be
// split, and take a cell as linked if all parts that fit it would link it. That only weakens the bound.
//
// Rules on real machines are kept by a problem.Seater. Enumeration proves nothing where that could run out of steps.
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
	Bounds
}

// Bounds hold for every layout with no more excess of hours than the best one.
type Bounds struct {
	// Score is one that no layout exceeds, and Moves a flow that none goes below.
	Score float64
	Moves int64
}

// Unproven is the outcome with a solution, which may be nil, of which nothing is known.
func Unproven(s *problem.Solution) Outcome {
	return Outcome{Bounds: Bounds{Score: 1}}.Improved(s)
}

// Improved is the outcome with a solution that was found otherwise, if that is better.
func (o Outcome) Improved(s *problem.Solution) Outcome {
	if s.Beats(o.Best) {
		o.Best, o.Complete = s, s.Value.Perfect()
	}
	return o
}

// Listener hears of a proof's progress, one call at a time.
type Listener struct {
	Improved  func(*problem.Solution)
	Tightened func(Bounds)
}

// proof holds the incumbent, the best solution known, and the bounds. Every form of the proof may improve them.
type proof struct {
	ctx       context.Context
	problem   *problem.Problem
	listener  Listener
	incumbent *problem.Solution
	Bounds
}

func newProof(ctx context.Context, p *problem.Problem, known Outcome, listener Listener) *proof {
	return &proof{ctx: ctx, problem: p, listener: listener, incumbent: known.Best, Bounds: known.Bounds}
}

func (r *proof) offer(s *problem.Solution) {
	if s.Beats(r.incumbent) {
		r.incumbent = s
		r.listener.Improved(s)
	}
}

// tighten takes a score that no layout exceeds, unless the incumbent does.
func (r *proof) tighten(bound float64) {
	if bound = max(bound, r.incumbent.Value.Score()); bound < r.Score {
		r.Score = bound
		r.listener.Tightened(r.Bounds)
	}
}

func (r *proof) raise(moves int64) {
	if moves > r.Moves {
		r.Moves = moves
		r.listener.Tightened(r.Bounds)
	}
}

func (r *proof) outcome(complete bool) Outcome {
	o := Outcome{Best: r.incumbent, Complete: complete, Bounds: r.Bounds}
	if r.incumbent == nil {
		return o
	}
	o.Complete = complete || r.incumbent.Value.Perfect()
	o.Score = max(o.Score, r.incumbent.Value.Score())
	if o.Complete && r.problem.CountMoves {
		o.Moves = r.incumbent.Value.Moves
	} else if o.Complete {
		o.Score = r.incumbent.Value.Score()
	}
	return o
}

// Efforts are in units of about a nanosecond. Unlike a clock, they end a proof at the same point on every computer.
const (
	briefEnumeration, firstEnumeration = 10_000_000, 100_000_000
	briefBranchAndPrice                = 250_000_000
	unlimited                          = math.MaxInt64
)

// Beyond these sizes a form of the proof cannot be expected to end, so it is not begun.
const (
	mostTypesToEnumerate = 24
	mostRowsToBranch     = 350
)

// ProveBriefly tries for a proof for a fraction of a second, which is mostly enough for up to 30 machines.
func ProveBriefly(ctx context.Context, p *problem.Problem, known Outcome, listener Listener) Outcome {
	r := newProof(ctx, p, known, listener)
	if known.Complete || r.enumerate(briefEnumeration) {
		return r.outcome(true)
	}
	const mostParts = 2000 // more would not merge into few enough rows
	if r.incumbent == nil || p.CountMoves || len(p.Parts) > mostParts || ctx.Err() != nil {
		return r.outcome(false)
	}
	return r.outcome(branchAndPrice(newRelaxation(r), nil, briefBranchAndPrice) && r.hasLeastExcess())
}

// Prove goes on until it has a proof, or nothing more is to be had, or the context ends.
func Prove(ctx context.Context, p *problem.Problem, known Outcome, listener Listener) Outcome {
	r := newProof(ctx, p, known, listener)
	if known.Complete || r.enumerate(firstEnumeration) {
		return r.outcome(true)
	}
	if r.incumbent != nil && ctx.Err() == nil && r.price() && r.hasLeastExcess() {
		return r.outcome(true)
	}
	return r.outcome((r.incumbent == nil || p.Types() <= mostTypesToEnumerate) && r.enumerate(unlimited))
}

// price bounds the objective by prices on parts and machines, and reports whether no layout has a higher score.
func (r *proof) price() (closed bool) {
	// With more plans, one search of all cells takes longer than anyone waits, and even setting it up delays a Stop.
	const mostPlans, mostLeftMerged = 30_000, 0.3
	if len(r.problem.Plans) > mostPlans && r.problem.Merged(mostLeftMerged) == nil {
		return false
	}
	if r.problem.CountMoves {
		boundMoves(r)
		return false
	}
	x := newRelaxation(r)
	prices := boundScore(x)
	return r.ctx.Err() == nil && x.Rows() <= mostRowsToBranch && branchAndPrice(x, prices, unlimited)
}

// hasLeastExcess reports whether the incumbent's excess is plainly the least, so that only its score is in question.
func (r *proof) hasLeastExcess() bool {
	return r.incumbent.Value.Excess == r.problem.LeastExcess()
}
