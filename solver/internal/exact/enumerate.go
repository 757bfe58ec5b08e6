package exact

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
)

// The efforts of a node and of each plan in each cell, and of a leaf and each plan there, are rough nanoseconds.
const nodeEffort, choiceEffort, leafEffort, leafPlanEffort = 50, 3, 600, 60

// enumeration places one machine type after another in every possible way, and cuts off branches
// by a bound that separates by part. It keeps every rule and serves both objectives.
type enumeration struct {
	problem *problem.Problem
	proof   *proof
	effort  int64
	// leastExcess is one that no layout goes below.
	leastExcess problem.Excess

	order []int
	// slotsLeft and requiredLeft count, from each place in order on, the copies that may and must still be placed.
	slotsLeft, requiredLeft []int

	cells [][]int
	homes problem.Homes
	// types counts each cell's machines without further copies, and placed each type's copies.
	types, placed []int
	// inside[cell][plan] counts the plan's machines in the cell.
	inside [][]int32
	// undecided and absent count each plan's machines that are still to come, or were left spare.
	undecided, absent []int32
}

// enumerate reports whether it has looked at every layout that could beat the incumbent.
func (r *proof) enumerate(effort int64) bool {
	p := r.problem
	if r.ctx.Err() != nil || int64(len(p.Plans))*int64(len(p.Machines))*int64(max(p.MinCells, 2)) > effort {
		return false // not even one branch could be followed to its end
	}
	e := &enumeration{
		problem: p, proof: r, effort: effort, leastExcess: p.LeastExcess(), order: connectedOrder(p),
		homes: make(problem.Homes, len(p.Machines)), placed: make([]int, len(p.Machines)),
		undecided: make([]int32, len(p.Plans)), absent: make([]int32, len(p.Plans)),
	}
	e.slotsLeft, e.requiredLeft = make([]int, len(e.order)+1), make([]int, len(e.order)+1)
	for depth, machine := range slices.Backward(e.order) {
		e.slotsLeft[depth] = e.slotsLeft[depth+1] + min(p.Machines[machine].Copies, p.MaxCells*p.Machines[machine].MostInCell())
		e.requiredLeft[depth] = e.requiredLeft[depth+1]
		if p.Machines[machine].Required {
			e.requiredLeft[depth]++
		}
	}
	for _, machine := range e.order {
		addTo(e.undecided, p.Machines[machine].Plans, 1)
	}
	for range p.PinnedCells {
		e.openCell()
	}
	return e.descend(0) && p.AllocatesExactly()
}

// connectedOrder takes next the machine that shares most plans with those before it, so that the bound falls early.
func connectedOrder(p *problem.Problem) []int {
	var order []int
	left := lists.Where(p.Machines, func(m problem.Machine) bool { return m.Copies > 0 })
	weight := lists.Map(p.Machines, func(m problem.Machine) int { return len(m.Plans) + len(m.Pins)*len(p.Plans) })
	for len(left) > 0 {
		next := slices.MaxFunc(left, func(a, b int) int { return weight[a] - weight[b] })
		order, left = append(order, next), slices.DeleteFunc(left, func(machine int) bool { return machine == next })
		for _, plan := range p.Machines[next].Plans {
			for _, machine := range p.Plans[plan].Route {
				weight[machine] += 2 // a shared plan counts twice as much as any other
			}
		}
	}
	return order
}

func (e *enumeration) openCell() {
	if len(e.inside) == len(e.cells) {
		e.inside, e.types = append(e.inside, make([]int32, len(e.problem.Plans))), append(e.types, 0)
	}
	e.cells = append(e.cells, nil)
}

func (e *enumeration) descend(depth int) bool {
	e.effort -= int64(nodeEffort + choiceEffort*len(e.problem.Plans)*(len(e.cells)+1))
	if e.effort < 0 || e.proof.ctx.Err() != nil {
		return false
	}
	if !e.sizesCanHold(depth) || !e.canBeatIncumbent() {
		return true
	}
	if depth == len(e.order) {
		e.evaluate()
		return e.effort >= 0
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
	misses := func(cell int) bool { return !slices.Contains(e.homes[machine], int32(cell)) }
	open := len(e.cells)
	for cell := firstCell; cell <= min(open, e.problem.MaxCells-1) && e.placed[machine] < kind.Copies; cell++ {
		if cell == open {
			e.openCell()
		}
		finished := !e.fits(machine, cell) || e.placeIn(depth, cell)
		e.cells = e.cells[:open]
		if !finished || slices.Contains(kind.Pins, cell) && misses(cell) {
			return finished // every other branch would pass over a pinned cell
		}
	}
	if slices.ContainsFunc(kind.Pins, misses) || e.placed[machine] == 0 && kind.Required {
		return true
	}
	if e.placed[machine] == 0 && !e.problem.Rules.Remainder {
		addTo(e.absent, kind.Plans, 1)
		defer addTo(e.absent, kind.Plans, -1)
	}
	return e.descend(depth + 1)
}

func (e *enumeration) fits(machine, cell int) bool {
	isThere := func(other int) bool { return slices.Contains(e.cells[cell], other) }
	return len(e.cells[cell]) < e.problem.Rules.MaxSize && !slices.ContainsFunc(e.problem.Machines[machine].Apart, isThere)
}

func (e *enumeration) placeIn(depth, cell int) bool {
	machine := e.order[depth]
	kind := &e.problem.Machines[machine]
	if !slices.Contains(e.homes[machine], int32(cell)) {
		e.homes[machine] = append(e.homes[machine], int32(cell))
		e.types[cell]++
		addTo(e.inside[cell], kind.Plans, 1)
		defer func() {
			e.homes[machine] = e.homes[machine][:len(e.homes[machine])-1]
			e.types[cell]--
			addTo(e.inside[cell], kind.Plans, -1)
		}()
	}
	nextCell := cell + 1
	if kind.MostInCell() > 1 {
		nextCell = cell
	}
	e.cells[cell] = append(e.cells[cell], machine)
	e.placed[machine]++
	finished := e.place(depth, nextCell)
	e.placed[machine]--
	e.cells[cell] = e.cells[cell][:len(e.cells[cell])-1]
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

// canBeatIncumbent lets each part have its way with the undecided machines.
func (e *enumeration) canBeatIncumbent() bool {
	p, best := e.problem, e.proof.incumbent
	trial := p.TrialAt(best)
	moves, worth := int64(0), 0.0
	for _, part := range p.Parts {
		fewest, most := int64(math.MaxInt64), math.Inf(-1)
		for plan := part.First; plan < part.End; plan++ {
			if e.absent[plan] == 0 {
				fewest = min(fewest, e.homes.Flow(p.Plans[plan].Ways, false))
				most = max(most, e.greatestWorth(trial, plan, part.Pin))
			}
		}
		if math.IsInf(most, -1) {
			return false
		}
		moves, worth = moves+fewest, worth+float64(part.Weight)*most
	}
	return best == nil || e.leastExcess.Less(best.Value.Excess) || best.Value.MayBeBeaten(moves, worth)
}

func (e *enumeration) greatestWorth(trial problem.Trial, index, pin int32) float64 {
	p, plan := e.problem, &e.problem.Plans[index]
	fewestTypes := p.FewestTypes()
	worthIn := func(inside int32, types, size int) float64 {
		gained := min(int(e.undecided[index]), p.Rules.MaxSize-size)
		if int(inside)+gained < int(plan.Least) {
			return math.Inf(-1)
		}
		return trial.Worth(int(inside)+gained, len(plan.Route), max(types+gained, fewestTypes))
	}
	best := math.Inf(-1)
	if p.MayStayOutside(plan) {
		best = trial.Worth(0, len(plan.Route), 0)
	}
	if pin == problem.Free && len(e.cells) < p.MaxCells {
		best = max(best, worthIn(0, 0, 0))
	}
	for cell, machines := range e.cells {
		if pin == problem.Free || int(pin) == cell {
			best = max(best, worthIn(e.inside[cell][index], e.types[cell], len(machines)))
		}
	}
	return best
}

func (e *enumeration) evaluate() {
	e.effort -= int64(leafEffort + leafPlanEffort*len(e.problem.Plans))
	cells := lists.Map(e.cells, slices.Clone)
	isUnlinkable := func(cell []int) bool { return !problem.Linkable(e.problem, cell) }
	if e.problem.Admits(cells) && !slices.ContainsFunc(cells, isUnlinkable) {
		e.proof.offer(assign.Best(e.proof.ctx, e.problem, cells, e.proof.incumbent, &e.effort))
	}
}
