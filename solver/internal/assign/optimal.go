package assign

import (
	"math"
	"slices"

	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/transport"
	"cellwright/solver/layout"
)

// Optimal gives the best plans and families for fixed cells, with at least one part in each cell.
// It is Dinkelbach's method, which docs/method.md proves exact. It returns nil where a part has no plan
// on the placed machines, or a cell can get no part.
//
// guess is a value near the answer, which saves rounds. The zero value will do.
func Optimal(p *problem.Problem, cells [][]int, guess problem.Value) *problem.Solution {
	if len(cells) == 0 || len(cells) > len(p.Parts) || len(cells) < p.PinnedCells {
		return nil
	}
	a := assigner{problem: p, cells: cells, tally: newTally(p, cells), worths: make([]int64, len(p.Parts))}
	if !a.findOpenPlans() {
		return nil
	}
	for cell := range cells {
		if len(cells[cell]) < len(cells[a.smallest]) {
			a.smallest = int32(cell)
		}
	}
	a.ratio = problem.Value{Inside: guess.Inside, Union: max(guess.Union, 1)}
	var best *problem.Solution
	for {
		choices := a.chooseFreely()
		if !a.fillEmptyCells(choices) {
			return nil
		}
		next := p.Solution(cells, choices)
		if !next.Beats(best) {
			return best
		}
		if next.Value.Inside*a.ratio.Union == a.ratio.Inside*next.Value.Union {
			return next
		}
		best, a.ratio = next, next.Value
	}
}

type assigner struct {
	problem  *problem.Problem
	cells    [][]int
	tally    *tally
	smallest int32
	// open marks the plans whose machines are all placed and which have their part's fewest moves.
	open []bool
	// ratio is the round's λ, and worths holds each part's best term for it.
	ratio  problem.Value
	worths []int64
}

func (a *assigner) findOpenPlans() bool {
	a.open = make([]bool, len(a.problem.Plans))
	for _, part := range a.problem.Parts {
		fewest := int64(math.MaxInt64)
		for index := part.First; index < part.End; index++ {
			plan := &a.problem.Plans[index]
			if !a.tally.homes.Cover(plan.Route) {
				continue
			}
			moves := part.Volume * a.tally.homes.Moves(plan.Steps)
			if moves < fewest {
				clear(a.open[part.First:index])
				fewest = moves
			}
			a.open[index] = moves == fewest
		}
		if fewest == math.MaxInt64 {
			return false
		}
	}
	return true
}

// chooseFreely gives each part its best pair. Of the cells that a route does not touch, the smallest is best.
func (a *assigner) chooseFreely() []problem.Choice {
	choices := make([]problem.Choice, len(a.problem.Parts))
	for index, part := range a.problem.Parts {
		if part.Pin != layout.NoCell {
			choices[index], a.worths[index] = a.bestIn(part, part.Pin)
			continue
		}
		best := int64(math.MinInt64)
		for plan := part.First; plan < part.End; plan++ {
			if !a.open[plan] {
				continue
			}
			route := a.problem.Plans[plan].Route
			for _, cell := range append(a.tally.count(route), a.smallest) {
				if worth := a.ratio.Worth(a.tally.inside[cell], len(route), len(a.cells[cell])); worth > best {
					choices[index], best = problem.Choice{Plan: plan, Cell: cell}, worth
				}
			}
		}
		a.worths[index] = best
	}
	return choices
}

func (a *assigner) bestIn(part problem.Part, cell int32) (choice problem.Choice, best int64) {
	best = math.MinInt64
	for plan := part.First; plan < part.End; plan++ {
		route := a.problem.Plans[plan].Route
		worth := a.ratio.Worth(a.tally.homes.Inside(route, cell), len(route), len(a.cells[cell]))
		if a.open[plan] && worth > best {
			choice, best = problem.Choice{Plan: plan, Cell: cell}, worth
		}
	}
	return choice, best
}

// fillEmptyCells matches each cell with a part of its own, at the least loss against the free choices.
func (a *assigner) fillEmptyCells(choices []problem.Choice) bool {
	anchors := slices.Repeat([]int{-1}, len(a.cells))
	for part, choice := range choices {
		anchors[choice.Cell] = part
	}
	if !slices.Contains(anchors, -1) {
		return true
	}
	gains := make([][]int64, len(a.cells))
	matching := transport.New(len(choices), 1, func(cell int) []int64 {
		if gains[cell] == nil {
			gains[cell] = a.gainsIn(int32(cell))
		}
		return gains[cell]
	})
	for cell, part := range anchors {
		if part >= 0 {
			matching.Seat(cell, part)
		}
	}
	for cell, part := range anchors {
		if part < 0 && !matching.Insert(cell) {
			return false
		}
	}
	for part := range choices {
		for _, cell := range matching.Bin(part) {
			choices[part], _ = a.bestIn(a.problem.Parts[part], int32(cell))
		}
	}
	return true
}

func (a *assigner) gainsIn(cell int32) []int64 {
	gains := make([]int64, len(a.problem.Parts))
	for index, part := range a.problem.Parts {
		gains[index] = transport.Forbidden
		if part.Pin == layout.NoCell || part.Pin == cell {
			_, worth := a.bestIn(part, cell)
			gains[index] = worth - a.worths[index]
		}
	}
	return gains
}
