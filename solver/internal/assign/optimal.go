package assign

import (
	"math"
	"slices"

	"cellwright/solver/internal/allocation"
	"cellwright/solver/internal/problem"
)

// Optimal gives the best plans and families for fixed cells, with at least one part in each cell, where each part
// can have its fewest moves. It is Dinkelbach's method, which docs/method.md proves exact. It passes over
// the least share, capacity and links, for which there is Best. It returns nil where a part has no plan on the placed machines,
// or a cell can get no part.
//
// guess is a score near the answer, which saves rounds. 0 will do.
func Optimal(p *problem.Problem, cells [][]int, guess float64) *problem.Solution {
	if len(cells) > len(p.Parts) || len(cells) < p.PinnedCells || len(cells) == 0 && !p.Rules.Remainder {
		return nil
	}
	a := assigner{options: newOptions(p, cells), worths: make([]float64, len(p.Parts))}
	if !a.findOpenPlans() {
		return nil
	}
	a.trial = p.Trial(guess)
	var best *problem.Solution
	for {
		choices := a.chooseFreely()
		if !a.fillEmptyCells(choices) {
			return nil
		}
		next := p.Solution(cells, choices)
		if best != nil && next.Value.Score() <= best.Value.Score() {
			return best
		}
		// A score of 0 may come from counting nothing at all, and then proves nothing.
		if next.Value.Score() == a.trial.Ratio && next.Value.Union > 0 {
			return next
		}
		best, a.trial = next, p.Trial(next.Value.Score())
	}
}

type assigner struct {
	options
	// open marks the plans that can be carried out and have their part's fewest moves.
	open []bool
	// trial is the round's λ, and worths holds each part's best term for it.
	trial  problem.Trial
	worths []float64
}

func (a *assigner) findOpenPlans() bool {
	a.open = make([]bool, len(a.problem.Plans))
	for _, part := range a.problem.Parts {
		fewest := int64(math.MaxInt64)
		for plan := part.First; plan < part.End; plan++ {
			if !a.possible(plan) {
				continue
			}
			moves := a.problem.PlanMoves(plan, a.tally.homes)
			if moves < fewest {
				clear(a.open[part.First:plan])
				fewest = moves
			}
			a.open[plan] = moves == fewest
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
	smallest := int32(0)
	if len(a.types) > 0 {
		smallest = int32(slices.Index(a.types, slices.Min(a.types)))
	}
	for index, part := range a.problem.Parts {
		if part.Pin != problem.Free {
			choices[index], a.worths[index] = a.bestIn(part, part.Pin)
			continue
		}
		best := math.Inf(-1)
		for number := part.First; number < part.End; number++ {
			if !a.open[number] {
				continue
			}
			plan := &a.problem.Plans[number]
			candidates := a.tally.count(plan.Route)
			mayStayOutside := a.problem.MayStayOutside(plan)
			if !mayStayOutside {
				candidates = append(candidates, smallest)
			}
			for _, cell := range candidates {
				inside := a.tally.inside[cell]
				worth := a.trial.Worth(inside, len(plan.Route), a.types[cell])
				if inside >= int(plan.Least) && worth > best {
					choices[index], best = problem.Choice{Plan: number, Cell: cell}, worth
				}
			}
			if worth := a.trial.Worth(0, len(plan.Route), 0); mayStayOutside && worth > best {
				choices[index], best = problem.Choice{Plan: number, Cell: problem.Outside}, worth
			}
		}
		a.worths[index] = best
	}
	return choices
}

// bestIn gives -Inf where no open plan may be in the cell.
func (a *assigner) bestIn(part problem.Part, cell int32) (choice problem.Choice, best float64) {
	best = math.Inf(-1)
	for plan := part.First; plan < part.End; plan++ {
		candidate := problem.Choice{Plan: plan, Cell: cell}
		if worth := a.worth(a.trial, candidate); a.open[plan] && worth > best {
			choice, best = candidate, worth
		}
	}
	return choice, best
}

// fillEmptyCells matches each cell with a part of its own, at the least loss against the free choices.
func (a *assigner) fillEmptyCells(choices []problem.Choice) bool {
	anchors := slices.Repeat([]int{-1}, len(a.types))
	for part, choice := range choices {
		if choice.Cell != problem.Outside {
			anchors[choice.Cell] = part
		}
	}
	if !slices.Contains(anchors, -1) {
		return true
	}
	gains := make([][]float64, len(anchors))
	matching := allocation.NewTransport(len(choices), 1, func(cell int) []float64 {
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

func (a *assigner) gainsIn(cell int32) []float64 {
	gains := make([]float64, len(a.problem.Parts))
	for index, part := range a.problem.Parts {
		gains[index] = allocation.Forbidden
		if _, worth := a.bestIn(part, cell); !math.IsInf(worth, -1) {
			gains[index] = float64(part.Weight) * (worth - a.worths[index])
		}
	}
	return gains
}
