package layout

import (
	"iter"
	"slices"

	"cellwright/solver/shop"
)

// Visit is one step of a part's chosen plan, and the cell in which it is done.
type Visit struct {
	Step    int
	Machine int
	// Cell is NoCell for a shared service, and for a machine that stands in no cell.
	Cell int
}

// place is equal for two visits between which a part does not move.
func (v Visit) place() int {
	if v.Cell == NoCell {
		return NoCell - v.Machine
	}
	return v.Cell
}

// Journey is one of a part's Ways, followed through the cells.
type Journey struct {
	Part int
	// Orders and Pieces are as in Way.
	Orders, Pieces float64
	// Visits is overwritten by the next journey.
	Visits []Visit
}

// Journeys follows the Ways of each part through the cells. Where a type has several copies, a way takes those
// that give it the fewest moves, and among those the ones in the part's own cell, or in the remainder if it is made there.
// In a shop whose steps have no order, it takes its own cell wherever it can.
func Journeys(s *shop.Shop, l Layout) iter.Seq[Journey] {
	return func(yield func(Journey) bool) {
		finder := newPathFinder(s, l)
		for part, at := range l.Parts {
			if l.makes(s, part) && !finder.follow(part, at, yield) {
				return
			}
		}
	}
}

// Paths has a visit for each step of each part's plan, on the copy that Journeys gives it.
// Where a part's orders differ in that, it is the copy that most of the step's pieces take.
func Paths(s *shop.Shop, l Layout) [][]Visit {
	finder, steps := newPathFinder(s, l), 0
	for part, at := range l.Parts {
		if l.makes(s, part) {
			steps += len(s.Parts[part].Plans[at.Plan].Steps)
		}
	}
	paths, visits := make([][]Visit, len(l.Parts)), make([]Visit, steps)
	for part, at := range l.Parts {
		if l.makes(s, part) {
			plan := s.Parts[part].Plans[at.Plan].Steps
			paths[part], visits = visits[:len(plan):len(plan)], visits[len(plan):]
			hadChoice := finder.trace(paths[part], plan, at.Cell)
			if hadChoice && followsOrders(&s.Parts[part], at.Plan) {
				finder.takeUsualCopies(paths[part], part, at)
			}
		}
	}
	return paths
}

// pathFinder finds a shortest path through the copies of each step's machine.
type pathFinder struct {
	shop      *shop.Shop
	homes     [][]int
	placed    []int
	remainder bool
	// The rest are buffers.
	nodes    []pathNode
	visits   []Visit
	machines []int
}

func newPathFinder(s *shop.Shop, l Layout) *pathFinder {
	return &pathFinder{shop: s, homes: l.Homes(len(s.Machines)), placed: PlacedCopies(s, l), remainder: l.Remainder}
}

type pathNode struct {
	Visit
	cost, previous int
}

// follow yields a part's journeys, and reports whether to go on.
func (f *pathFinder) follow(part int, at Placement, yield func(Journey) bool) bool {
	made := &f.shop.Parts[part]
	plan := &made.Plans[at.Plan]
	if !followsOrders(made, at.Plan) {
		return yield(Journey{Part: part, Pieces: made.Volume(), Visits: f.traced(plan.Steps, at.Cell)})
	}
	for _, way := range Ways(f.shop, part, at.Plan) {
		f.machines = appendMachines(f.machines[:0], plan, way.Steps)
		visits := f.traced(f.machines, at.Cell)
		for index, step := range way.Steps {
			visits[index].Step = step
		}
		if !yield(Journey{Part: part, Orders: way.Orders, Pieces: way.Pieces, Visits: visits}) {
			return false
		}
	}
	return true
}

// takeUsualCopies puts each step of a path where most of its pieces go.
func (f *pathFinder) takeUsualCopies(path []Visit, part int, at Placement) {
	pieces, most := map[Visit]float64{}, make([]float64, len(path))
	f.follow(part, at, func(journey Journey) bool {
		for _, visit := range journey.Visits {
			pieces[visit] += journey.Pieces
			if pieces[visit] > most[visit.Step] {
				path[visit.Step], most[visit.Step] = visit, pieces[visit]
			}
		}
		return true
	})
}

// traced is trace into the finder's own buffer.
func (f *pathFinder) traced(steps []int, ownCell int) []Visit {
	f.visits = slices.Grow(f.visits[:0], len(steps))[:len(steps)]
	f.trace(f.visits, steps, ownCell)
	return f.visits
}

// trace fills in a visit for each step, and reports whether any had a choice of copies.
func (f *pathFinder) trace(visits []Visit, steps []int, ownCell int) (hasChoice bool) {
	for step, machine := range steps {
		visits[step] = Visit{Step: step, Machine: machine, Cell: NoCell}
		homes := f.homes[machine]
		if len(homes) > 0 && !f.shop.Machines[machine].Shared {
			visits[step].Cell = homes[0]
			hasChoice = hasChoice || len(homes) > 1 || f.mayStayOutside(machine, ownCell)
		}
	}
	if hasChoice {
		f.chooseCopies(visits, ownCell)
	}
	return hasChoice
}

// mayStayOutside reports whether a part can have a step done in the remainder: any part where no cell has the type,
// and one that is made there where a copy is left over.
func (f *pathFinder) mayStayOutside(machine, ownCell int) bool {
	leftOver := f.placed[machine] < f.shop.Machines[machine].Copies
	return f.remainder && (f.placed[machine] == 0 || ownCell == NoCell && leftOver)
}

func (f *pathFinder) chooseCopies(visits []Visit, ownCell int) {
	moveCost := 0
	if f.shop.Ordered {
		moveCost = len(visits) + 1 // one move outweighs every step done away from the part's own cell
	}
	f.nodes = append(f.nodes[:0], pathNode{Visit: Visit{Machine: len(f.homes), Cell: NoCell}})
	layerStart := 0
	for _, visit := range visits {
		outside := f.mayStayOutside(visit.Machine, ownCell)
		if f.shop.Machines[visit.Machine].Shared || visit.Cell == NoCell && !outside {
			continue
		}
		layerEnd := len(f.nodes)
		offer := func(cell int) {
			visit.Cell = cell
			previous, cost := f.cheapest(layerStart, layerEnd, visit.place(), moveCost)
			if cell != ownCell {
				cost++
			}
			f.nodes = append(f.nodes, pathNode{Visit: visit, cost: cost, previous: previous})
		}
		for _, cell := range f.homes[visit.Machine] {
			offer(cell)
		}
		if outside {
			offer(NoCell)
		}
		layerStart = layerEnd
	}
	last, _ := f.cheapest(layerStart, len(f.nodes), NoCell, 0)
	for node := last; node > 0; node = f.nodes[node].previous {
		visits[f.nodes[node].Step] = f.nodes[node].Visit
	}
}

// cheapest picks the node of a layer from which a place is reached at the least cost.
func (f *pathFinder) cheapest(start, end, place, moveCost int) (best, bestCost int) {
	for node := start; node < end; node++ {
		cost := f.nodes[node].cost
		if f.nodes[node].place() != place {
			cost += moveCost
		}
		if node == start || cost < bestCost {
			best, bestCost = node, cost
		}
	}
	return best, bestCost
}
