package exact

import (
	"context"
	"math"
	"slices"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// enumeration places one machine type after another in every possible way, and cuts off branches
// by a bound that separates by part. It keeps every rule and serves both objectives.
type enumeration struct {
	ctx     context.Context
	problem *problem.Problem
	record  *record
	effort  int64

	order []int
	// slotsLeft and requiredLeft count, from each place in order on, the copies that may and must still be placed.
	slotsLeft, requiredLeft []int

	cells [][]int
	homes problem.Homes
	// inside[cell][plan] counts the plan's machines in the cell.
	inside [][]int32
	// undecided and absent count each plan's machines that are still to come, or were left spare.
	undecided, absent []int32
}

// enumerate reports whether it has looked at every layout that could beat the record.
func enumerate(ctx context.Context, p *problem.Problem, r *record, effort int64) bool {
	if ctx.Err() != nil || int64(len(p.Plans))*int64(len(p.Machines))*int64(p.MinCells) > effort {
		return false // not even one branch could be followed to its end
	}
	e := &enumeration{
		ctx: ctx, problem: p, record: r, effort: effort, order: connectedOrder(p),
		homes: make(problem.Homes, len(p.Machines)), undecided: make([]int32, len(p.Plans)), absent: make([]int32, len(p.Plans)),
	}
	e.slotsLeft, e.requiredLeft = make([]int, len(e.order)+1), make([]int, len(e.order)+1)
	for depth, machine := range slices.Backward(e.order) {
		e.slotsLeft[depth] = e.slotsLeft[depth+1] + min(p.Machines[machine].Copies, p.MaxCells)
		e.requiredLeft[depth] = e.requiredLeft[depth+1]
		if p.Machines[machine].Required {
			e.requiredLeft[depth]++
		}
	}
	for index, plan := range p.Plans {
		e.undecided[index] = int32(len(plan.Route))
	}
	for range p.PinnedCells {
		e.openCell()
	}
	return e.descend(0)
}

// connectedOrder takes next the machine that shares most plans with those before it, so that the bound falls early.
func connectedOrder(p *problem.Problem) []int {
	var order, left []int
	weight := make([]int, len(p.Machines))
	for index, machine := range p.Machines {
		if machine.Copies > 0 {
			left = append(left, index)
			weight[index] = len(machine.Plans) + len(machine.Pins)*len(p.Plans)
		}
	}
	for len(left) > 0 {
		next := slices.MaxFunc(left, func(a, b int) int { return weight[a] - weight[b] })
		order, left = append(order, next), slices.DeleteFunc(left, func(machine int) bool { return machine == next })
		for _, plan := range p.Machines[next].Plans {
			for _, machine := range p.Plans[plan].Route {
				weight[machine] += 2
			}
		}
	}
	return order
}

func (e *enumeration) openCell() {
	if len(e.inside) == len(e.cells) {
		e.inside = append(e.inside, make([]int32, len(e.problem.Plans)))
	}
	e.cells = append(e.cells, nil)
}

func (e *enumeration) descend(depth int) bool {
	e.effort -= int64(50 + 3*len(e.problem.Plans)*(len(e.cells)+1))
	if e.effort < 0 || e.ctx.Err() != nil {
		return false
	}
	if !e.sizesCanHold(depth) || !e.canBeatRecord() {
		return true
	}
	if depth == len(e.order) {
		e.evaluate()
		return true
	}
	plans := e.problem.Machines[e.order[depth]].Plans
	addTo(e.undecided, plans, -1)
	defer addTo(e.undecided, plans, 1)
	return e.place(depth, 0)
}

func addTo(counts, plans []int32, change int32) {
	for _, plan := range plans {
		counts[plan] += change
	}
}

// place tries each cell from firstCell on for one more copy, and then no more copies.
// Only the first unopened cell is tried, since the unopened ones are alike.
func (e *enumeration) place(depth, firstCell int) bool {
	machine := e.order[depth]
	kind := &e.problem.Machines[machine]
	open := len(e.cells)
	for cell := firstCell; cell <= min(open, e.problem.MaxCells-1) && len(e.homes[machine]) < kind.Copies; cell++ {
		if cell == open {
			e.openCell()
		}
		finished := !e.fits(machine, cell) || e.placeIn(depth, cell)
		e.cells = e.cells[:open]
		if !finished || slices.Contains(kind.Pins, cell) {
			return finished // every other branch would pass over a pinned cell
		}
	}
	if slices.ContainsFunc(kind.Pins, func(cell int) bool { return cell >= firstCell }) {
		return true
	}
	if len(e.homes[machine]) == 0 {
		if kind.Required {
			return true
		}
		addTo(e.absent, kind.Plans, 1)
		defer addTo(e.absent, kind.Plans, -1)
	}
	return e.descend(depth + 1)
}

func (e *enumeration) fits(machine, cell int) bool {
	return len(e.cells[cell]) < e.problem.Rules.MaxSize &&
		!slices.ContainsFunc(e.problem.Machines[machine].Apart, func(other int) bool { return slices.Contains(e.cells[cell], other) })
}

func (e *enumeration) placeIn(depth, cell int) bool {
	machine := e.order[depth]
	plans := e.problem.Machines[machine].Plans
	e.cells[cell], e.homes[machine] = append(e.cells[cell], machine), append(e.homes[machine], int32(cell))
	addTo(e.inside[cell], plans, 1)
	finished := e.place(depth, cell+1)
	addTo(e.inside[cell], plans, -1)
	e.cells[cell], e.homes[machine] = e.cells[cell][:len(e.cells[cell])-1], e.homes[machine][:len(e.homes[machine])-1]
	return finished
}

func (e *enumeration) sizesCanHold(depth int) bool {
	p := e.problem
	lacking, room := max(0, p.MinCells-len(e.cells))*p.Rules.MinSize, p.MaxCells*p.Rules.MaxSize
	for _, cell := range e.cells {
		lacking += max(0, p.Rules.MinSize-len(cell))
		room -= len(cell)
	}
	return lacking <= e.slotsLeft[depth] && room >= e.requiredLeft[depth]
}

// canBeatRecord lets each part have its way with the undecided machines.
func (e *enumeration) canBeatRecord() bool {
	target := problem.Value{Moves: math.MaxInt64, Union: 1}
	if e.record.best != nil {
		target = e.record.best.Value
	}
	var moves, worth int64
	for _, part := range e.problem.Parts {
		fewest, most := int64(math.MaxInt64), int64(math.MinInt64)
		for plan := part.First; plan < part.End; plan++ {
			if e.absent[plan] == 0 {
				fewest = min(fewest, e.homes.Moves(e.problem.Plans[plan].Steps))
				most = max(most, e.greatestWorth(target, plan, part.Pin))
			}
		}
		if most == math.MinInt64 {
			return false
		}
		moves, worth = moves+part.Volume*fewest, worth+most
	}
	return moves < target.Moves || moves == target.Moves && worth > 0
}

func (e *enumeration) greatestWorth(target problem.Value, plan, pin int32) int64 {
	rules := &e.problem.Rules
	routeSize, undecided := len(e.problem.Plans[plan].Route), int(e.undecided[plan])
	worthIn := func(inside, size int) int64 {
		gained := min(undecided, rules.MaxSize-size)
		return target.Worth(inside+gained, routeSize, max(size+gained, rules.MinSize))
	}
	if pin != layout.NoCell {
		return worthIn(int(e.inside[pin][plan]), len(e.cells[pin]))
	}
	best := int64(math.MinInt64)
	if len(e.cells) < e.problem.MaxCells {
		best = worthIn(0, 0)
	}
	for cell, machines := range e.cells {
		best = max(best, worthIn(int(e.inside[cell][plan]), len(machines)))
	}
	return best
}

func (e *enumeration) evaluate() {
	e.effort -= int64(600 + 60*len(e.problem.Plans))
	cells := make([][]int, len(e.cells))
	for index, cell := range e.cells {
		cells[index] = slices.Clone(cell)
	}
	if e.problem.Admits(cells) {
		e.record.offer(assign.Optimal(e.problem, cells, problem.Value{}))
	}
}
