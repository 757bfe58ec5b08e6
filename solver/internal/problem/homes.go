package problem

import (
	"slices"

	"cellwright/internal/lists"
)

// Homes lists the cells of each machine type, each once.
type Homes [][]int32

// Homes indexes cells by machine type.
func (p *Problem) Homes(cells [][]int) Homes {
	homes := make(Homes, len(p.Machines))
	for cell, machines := range cells {
		for _, machine := range machines {
			if !slices.Contains(homes[machine], int32(cell)) {
				homes[machine] = append(homes[machine], int32(cell))
			}
		}
	}
	return homes
}

// TypeCounts counts the machine types in each of so many cells.
func (h Homes) TypeCounts(cells int) []int {
	counts := make([]int, cells)
	for _, homes := range h {
		for _, cell := range homes {
			counts[cell]++
		}
	}
	return counts
}

// Cover reports whether every machine of the route stands in some cell.
func (h Homes) Cover(route []int32) bool {
	return !slices.ContainsFunc(route, func(machine int32) bool { return len(h[machine]) == 0 })
}

// Inside counts the machines of the route that stand in the cell.
func (h Homes) Inside(route []int32, cell int32) int {
	return lists.Count(route, func(machine int32) bool { return slices.Contains(h[machine], cell) })
}

// Moves is the fewest changes of place along the steps. Staying in a cell for as long as it can do the next steps is
// never worse than leaving early. A machine in no cell is a place of its own in a remainder, and is else passed over.
func (h Homes) Moves(steps []int32, remainder bool) int64 {
	places := int64(0)
	for at := 0; at < len(steps); {
		homes, furthest := h[steps[at]], at+1
		for _, cell := range homes {
			end := at + 1
			for end < len(steps) && (slices.Contains(h[steps[end]], cell) || len(h[steps[end]]) == 0 && !remainder) {
				end++
			}
			furthest = max(furthest, end)
		}
		if len(homes) > 0 || remainder {
			places++
		}
		at = furthest
	}
	return max(places-1, 0)
}

// PlanMoves is the flow between cells that a plan brings, or 0 where moves do not count.
func (p *Problem) PlanMoves(index int32, homes Homes) int64 {
	if !p.CountMoves {
		return 0
	}
	return homes.Flow(p.Plans[index].Ways, p.Rules.Remainder)
}

// Scattered counts the members of a group that are missing from the cell that holds most of them.
func (h Homes) Scattered(group []int) int {
	most := 0
	for _, member := range group {
		for _, cell := range h[member] {
			present := lists.Count(group, func(other int) bool { return slices.Contains(h[other], cell) })
			most = max(most, present)
		}
	}
	return len(group) - most
}
