package assign

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
)

// options judges the choices of single parts, for fixed cells.
type options struct {
	problem *problem.Problem
	tally   *tally
	// types counts each cell's machine types.
	types []int
}

func newOptions(p *problem.Problem, cells [][]int) options {
	t := newTally(p, cells)
	return options{problem: p, tally: t, types: t.homes.TypeCounts(len(cells))}
}

// possible reports whether each machine of a plan stands somewhere.
func (o *options) possible(plan int32) bool {
	return o.problem.Rules.Remainder || o.tally.homes.Cover(o.problem.Plans[plan].Route)
}

// worth is a choice's term for each unit of weight, or -Inf where a pin, the fit or the want of a remainder forbids it.
func (o *options) worth(trial problem.Trial, choice problem.Choice) float64 {
	plan := &o.problem.Plans[choice.Plan]
	if choice.Cell == problem.Outside {
		if !o.problem.MayStayOutside(plan) {
			return math.Inf(-1)
		}
		return trial.Worth(0, len(plan.Route), 0)
	}
	pin, inside := o.problem.Parts[plan.Part].Pin, o.tally.homes.Inside(plan.Route, choice.Cell)
	if inside < int(plan.Least) || pin != problem.Free && pin != choice.Cell {
		return math.Inf(-1)
	}
	return trial.Worth(inside, len(plan.Route), o.types[choice.Cell])
}

// smallShop is a number of plans times cells.
const smallShop = 5000

// Alternative is a choice that a part may take, with its moves and its worth for each unit of weight.
type Alternative struct {
	problem.Choice
	Moves int64
	Worth float64
}

// Alternatives lists each part's choices on fixed cells, valued at a trial score: by rising moves, and then by falling worth.
// Of the cells that a plan does not touch, it lists all only in a small shop.
func Alternatives(p *problem.Problem, cells [][]int, ratio float64) [][]Alternative {
	o, trial := newOptions(p, cells), p.Trial(ratio)
	everyCell := lists.Map(lists.Indices(len(cells)), func(cell int) int32 { return int32(cell) })
	alternatives := make([][]Alternative, len(p.Parts))
	for index, plan := range p.Plans {
		if !o.possible(int32(index)) {
			continue
		}
		candidates, pin := everyCell, p.Parts[plan.Part].Pin
		if len(p.Plans)*len(cells) > smallShop && pin == problem.Free {
			candidates = o.tally.count(plan.Route)
		}
		moves := p.PlanMoves(int32(index), o.tally.homes)
		for _, cell := range append(slices.Clip(candidates), problem.Outside) {
			choice := problem.Choice{Plan: int32(index), Cell: cell}
			if worth := o.worth(trial, choice); !math.IsInf(worth, -1) {
				alternatives[plan.Part] = append(alternatives[plan.Part], Alternative{choice, moves, worth})
			}
		}
	}
	for _, own := range alternatives {
		slices.SortStableFunc(own, func(a, b Alternative) int {
			return cmp.Or(cmp.Compare(a.Moves, b.Moves), cmp.Compare(b.Worth, a.Worth))
		})
	}
	return alternatives
}
