package layout

import (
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

// Paths follows each part through the cells. Where a type has several copies, the part takes those
// that give the fewest moves between cells, and among those the ones in its own cell.
// In a shop whose steps have no order, it takes its own cell wherever it can.
func Paths(s *shop.Shop, l Layout) [][]Visit {
	finder := pathFinder{shop: s, homes: l.Homes(len(s.Machines))}
	steps := 0
	for part, at := range l.Parts {
		if at.Cell != NoCell {
			steps += len(s.Parts[part].Plans[at.Plan].Steps)
		}
	}
	paths, visits := make([][]Visit, len(l.Parts)), make([]Visit, steps)
	for part, at := range l.Parts {
		if at.Cell != NoCell {
			plan := s.Parts[part].Plans[at.Plan].Steps
			paths[part], visits = visits[:len(plan):len(plan)], visits[len(plan):]
			finder.trace(paths[part], plan, at.Cell)
		}
	}
	return paths
}

// Traffic is the flow of pieces between cells.
type Traffic struct {
	// Moves sums, over the parts, the volume times the steps that go from one cell to another.
	Moves float64
	// Between[from][to] splits Moves by pair of cells.
	Between [][]float64
	// Parts splits Moves by part.
	Parts []float64
}

// Flow counts the moves along Paths. It means something only where the shop is Ordered.
func Flow(s *shop.Shop, l Layout) Traffic {
	traffic := Traffic{Between: make([][]float64, len(l.Cells)), Parts: make([]float64, len(l.Parts))}
	for cell := range traffic.Between {
		traffic.Between[cell] = make([]float64, len(l.Cells))
	}
	for part, path := range Paths(s, l) {
		volume, from := s.Parts[part].Volume(), NoCell
		for _, visit := range path {
			if visit.Cell == NoCell {
				continue
			}
			if from != NoCell && from != visit.Cell {
				traffic.Between[from][visit.Cell] += volume
				traffic.Parts[part] += volume
			}
			from = visit.Cell
		}
		traffic.Moves += traffic.Parts[part]
	}
	return traffic
}

// Exception is an operation that leaves its part's cell.
type Exception struct {
	Part    int
	Machine int
	// To is the cell that does the operation, or NoCell if the machine stands in none.
	To int
}

// Exceptions lists the exceptional elements that Evaluate counts, by part.
func Exceptions(s *shop.Shop, l Layout) []Exception {
	var found []Exception
	for part, path := range Paths(s, l) {
		first := len(found)
		for _, visit := range path {
			listed := slices.ContainsFunc(found[first:], func(e Exception) bool { return e.Machine == visit.Machine })
			atHome := slices.Contains(l.Cells[l.Parts[part].Cell].Machines, visit.Machine)
			if !listed && !atHome && !s.Machines[visit.Machine].Shared {
				found = append(found, Exception{Part: part, Machine: visit.Machine, To: visit.Cell})
			}
		}
	}
	return found
}

// pathFinder finds a shortest path through the copies of each step's machine.
type pathFinder struct {
	shop  *shop.Shop
	homes [][]int
	nodes []pathNode
}

type pathNode struct {
	step, cell, cost, previous int
}

// trace fills in a visit for each step.
func (f *pathFinder) trace(visits []Visit, steps []int, ownCell int) {
	hasChoice := false
	for step, machine := range steps {
		visits[step] = Visit{Step: step, Machine: machine, Cell: NoCell}
		if homes := f.homes[machine]; len(homes) > 0 && !f.shop.Machines[machine].Shared {
			visits[step].Cell, hasChoice = homes[0], hasChoice || len(homes) > 1
		}
	}
	if hasChoice {
		f.chooseCopies(visits, ownCell)
	}
}

func (f *pathFinder) chooseCopies(visits []Visit, ownCell int) {
	moveCost := 0
	if f.shop.Ordered {
		moveCost = len(visits) + 1 // one move outweighs every step done away from the part's own cell
	}
	f.nodes = append(f.nodes[:0], pathNode{cell: NoCell})
	layerStart := 0
	for step, visit := range visits {
		if visit.Cell == NoCell {
			continue
		}
		layerEnd := len(f.nodes)
		for _, cell := range f.homes[visit.Machine] {
			previous, cost := f.cheapest(layerStart, layerEnd, cell, moveCost)
			if cell != ownCell {
				cost++
			}
			f.nodes = append(f.nodes, pathNode{step: step, cell: cell, cost: cost, previous: previous})
		}
		layerStart = layerEnd
	}
	last, _ := f.cheapest(layerStart, len(f.nodes), NoCell, 0)
	for node := last; node > 0; node = f.nodes[node].previous {
		visits[f.nodes[node].step].Cell = f.nodes[node].cell
	}
}

// cheapest picks the node of a layer from which cell is reached at the least cost.
func (f *pathFinder) cheapest(start, end, cell, moveCost int) (best, bestCost int) {
	for node := start; node < end; node++ {
		cost := f.nodes[node].cost
		if f.nodes[node].cell != cell {
			cost += moveCost
		}
		if node == start || cost < bestCost {
			best, bestCost = node, cost
		}
	}
	return best, bestCost
}
