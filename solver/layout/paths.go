package layout

import "cellwright/solver/shop"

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

// Paths follows each part through the cells. Where a type has several copies, the part takes those
// that give the fewest moves, and among those the ones in its own cell, or in the remainder if it is made there.
// In a shop whose steps have no order, it takes its own cell wherever it can.
func Paths(s *shop.Shop, l Layout) [][]Visit {
	finder := pathFinder{shop: s, homes: l.Homes(len(s.Machines)), placed: PlacedCopies(s, l), remainder: l.Remainder}
	steps := 0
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
			finder.trace(paths[part], plan, at.Cell)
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
	nodes     []pathNode
}

type pathNode struct {
	Visit
	cost, previous int
}

// trace fills in a visit for each step.
func (f *pathFinder) trace(visits []Visit, steps []int, ownCell int) {
	hasChoice := false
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
