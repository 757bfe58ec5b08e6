package assign

import (
	"math"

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

func (o *options) moves(index int32) int64 {
	plan := &o.problem.Plans[index]
	return o.problem.Parts[plan.Part].Volume * o.tally.homes.Moves(plan.Steps, o.problem.Rules.Remainder)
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
