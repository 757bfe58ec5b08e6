package pmp

import (
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
)

const (
	// The root is worth many subgradient steps. A later node starts from its parent's multipliers, and needs few.
	rootSteps, nodeSteps = 600, 60
	// The step size halves after this many steps without a lower bound.
	rootPatience, nodePatience   = 15, 6
	firstStepSize, leastStepSize = 1.5, 0.005
	// deflection is the share of the last direction that is kept, which damps zigzags.
	deflection = 0.6
	// closeGap is where subgradient steps stall. By then little of the model is left, and lp_solve finishes it.
	closeGap = 1e-3
	// The root tries its medians every so many steps, and a median's share is its mean over about so many.
	heuristicEvery, shareMemory = 10, 20
	// Efforts are rough nanoseconds: for each type in a step, each type and cell in a grouping, and each entry of a program.
	stepEffort, groupingEffort, simplexEffort = 60, 20, 30
)

// tree branches on medians. Lagrangian bounds close or reduce each node, and lp_solve solves what is left.
type tree struct {
	ctx           context.Context
	model         Model
	effort        int64
	best          Answer
	tried         lists.Seen
	relaxation    *relaxation
	reducedModels int
}

func (t *tree) spent() bool {
	return t.effort <= 0 || t.ctx.Err() != nil
}

func (t *tree) root() *node {
	m := t.model
	t.relaxation = newRelaxation(m)
	root := &node{
		least: make([]int, len(m.Copies)), most: slices.Clone(m.Copies),
		arcs: make([][]arc, len(m.Copies)), multipliers: make([]float64, len(m.Copies)),
	}
	var arcs []arc
	for median, row := range m.Similarity {
		arcs = arcs[:0]
		for machine, similarity := range row {
			if machine != median && (m.Copies[machine] > 1 || m.Copies[machine] == 1 && similarity > 0) {
				arcs = append(arcs, arc{machine, similarity})
			}
		}
		root.arcs[median] = slices.Clone(arcs)
	}
	for _, cell := range t.best.Cells {
		for _, machine := range cell {
			root.multipliers[machine] = m.worth(cell, machine) / float64(len(cell))
		}
	}
	return root
}

// explore reports whether it has shown that the node holds nothing better than the incumbent.
func (t *tree) explore(n *node, depth int) bool {
	share := t.tighten(n, depth == 0)
	gap := t.relaxation.bound - t.best.Objective
	if gap <= tolerance && depth > 0 {
		return true
	}
	if t.spent() {
		return gap <= tolerance
	}
	t.relaxation.reduce(n, t.best.Objective-tolerance)
	if gap <= tolerance {
		// Only ties are left, and there may be very many, so the model shrinks to the incumbent's medians.
		n.fixMedians(t.best.Cells)
	}
	median := n.mostUndecided(share)
	if (gap < closeGap || median < 0) && t.solveReduced(n) || gap <= tolerance {
		return true
	}
	if median < 0 {
		t.try(t.relaxation.medians())
		return true
	}
	split := min(max(int(share[median]), n.least[median]), n.most[median]-1)
	more, fewer := n.clone(), n
	more.least[median], fewer.most[median] = split+1, split
	return t.explore(more, depth+1) && t.explore(fewer, depth+1)
}

func (n *node) fixMedians(cells [][]int) {
	clear(n.least)
	for _, cell := range cells {
		n.least[cell[0]]++
	}
	copy(n.most, n.least)
}

// mostUndecided picks the open question whose share is furthest from a whole number, or -1 if there is none.
func (n *node) mostUndecided(share []float64) int {
	best, furthest := -1, -1.0
	for median, value := range share {
		if distance := math.Abs(value - math.Round(value)); n.least[median] < n.most[median] && distance > furthest {
			best, furthest = median, distance
		}
	}
	return best
}

// tighten lowers the node's bound by deflected subgradient steps, and leaves the relaxation solved at the best multipliers.
// It returns how often each median was open, which estimates y in the linear program.
func (t *tree) tighten(n *node, root bool) []float64 {
	steps, patience := nodeSteps, nodePatience
	if root {
		steps, patience = rootSteps, rootPatience
	}
	r, size := t.relaxation, n.size()
	share, direction := make([]float64, len(n.multipliers)), make([]float64, len(n.multipliers))
	bestMultipliers, bestBound := slices.Clone(n.multipliers), math.Inf(1)
	stepSize, stalled := firstStepSize, 0
	for step := range steps {
		r.solve(n)
		t.effort -= int64(size + stepEffort*len(n.multipliers))
		if r.bound <= t.best.Objective+tolerance {
			return share
		}
		for median, open := range r.open {
			share[median] += (float64(open) - share[median]) / float64(min(step+1, shareMemory))
		}
		if stalled++; r.bound < bestBound {
			bestBound, stalled = r.bound, 0
			copy(bestMultipliers, n.multipliers)
		} else if stalled >= patience {
			stepSize, stalled = stepSize/2, 0
		}
		if root && (step+1)%heuristicEvery == 0 {
			t.try(r.medians())
			r.reduce(n, t.best.Objective-tolerance)
			size = n.size()
		}
		if stepSize < leastStepSize || t.spent() || !t.step(n, direction, stepSize) {
			break
		}
	}
	copy(n.multipliers, bestMultipliers)
	r.solve(n)
	t.try(r.medians())
	return share
}

// step moves the multipliers by Polyak's rule. It reports false where the subgradient has vanished.
func (t *tree) step(n *node, direction []float64, stepSize float64) bool {
	norm := 0.0
	for machine, subgradient := range t.relaxation.subgradient {
		direction[machine] = subgradient + deflection*direction[machine]
		if t.model.Copies[machine] <= 1 && n.multipliers[machine] <= 0 {
			direction[machine] = max(direction[machine], 0)
		}
		norm += direction[machine] * direction[machine]
	}
	if norm < tolerance {
		return false
	}
	length := stepSize * (t.relaxation.bound - t.best.Objective) / norm
	for machine := range n.multipliers {
		n.multipliers[machine] += length * direction[machine]
		if t.model.Copies[machine] <= 1 {
			n.multipliers[machine] = max(n.multipliers[machine], 0)
		}
	}
	return true
}
