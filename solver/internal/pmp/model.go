package pmp

import (
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
)

// Model is Model 3, written over machine types so that copies bring no symmetry:
//
//	maximise   Σ c[i][j]·x[i][j]
//	subject to y[i] + Σ_j x[i][j] = Copies[i]     (eq. 19)
//	           Σ y[j] = Cells                     (eq. 20)
//	           Σ_i x[i][j] ≤ (MaxSize-1)·y[j]     (eq. 21)
//	           x[i][j] ≤ y[j]                     (eq. 22, tightened)
//
// y[j] counts the medians of type j, and x[i][j] the copies of type i in their cells. Handing those copies
// out in turn gives the paper's z. For whole y the rest is a transportation problem, so only y is integer.
type Model struct {
	Similarity Similarity
	// Copies is how many of each type are placed, at most Cells.
	Copies  []int
	Cells   int
	MaxSize int
}

// Fits reports whether the model has a solution.
func (m Model) Fits() bool {
	machines := lists.Sum(m.Copies, func(copies int) int { return copies })
	return m.Cells <= machines && machines <= m.Cells*m.MaxSize
}

// Answer is the best grouping found.
type Answer struct {
	// Cells lists machine types, each cell's median first.
	Cells     [][]int
	Objective float64
	// Optimal is set where no grouping is better by more than tolerance.
	Optimal bool
	// ReducedModels counts the models that lp_solve solved.
	ReducedModels int
}

// Unlimited is the effort of a solve that goes on until it has a proof or its context ends.
const Unlimited = math.MaxInt64

// tolerance is the least gain that counts as better. Rounding in a sum of thousands of similarities
// stays far below it.
const tolerance = 1e-7

// Solve maximises a model that Fits. It stops unproven when the context ends or the effort is spent.
// Effort counts pairs of machines looked at, about a nanosecond each, so it stops at the same answer
// on every computer.
func Solve(ctx context.Context, m Model, effort int64) Answer {
	t := &tree{ctx: ctx, model: m, effort: effort, tried: lists.Seen{}}
	t.best = m.roundRobin()
	t.try(m.greedyMedians())
	if !t.spent() {
		t.best.Optimal = t.explore(t.root(), 0)
	}
	t.best.ReducedModels = t.reducedModels
	for _, cell := range t.best.Cells {
		slices.Sort(cell[1:])
	}
	return t.best
}
