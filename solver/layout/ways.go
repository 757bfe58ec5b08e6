package layout

import (
	"cmp"
	"encoding/binary"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// Way is the orders of a part that take the same steps.
type Way struct {
	// Steps indexes the plan's steps, in the sequence in which they are taken. It must not be changed.
	Steps []int
	// Orders follows the demand, as Shop.Lots does, and is 0 for a plan without any.
	Orders float64
	// Pieces is its share of the part's Volume.
	Pieces float64
}

// Ways lists how a plan's pieces go through the shop, the way with most pieces first.
// Without orders, or without pieces, there is one way, which takes every step.
func Ways(s *shop.Shop, part, plan int) []Way {
	made := &s.Parts[part]
	if !followsOrders(made, plan) {
		return []Way{{Steps: lists.Indices(len(made.Plans[plan].Steps)), Pieces: made.Volume()}}
	}
	var ways []Way
	var key []byte
	known := map[string]int{}
	for lot := range s.Lots(part, plan) {
		key = key[:0]
		for _, step := range lot.Steps {
			key = binary.AppendUvarint(key, uint64(step))
		}
		at, found := known[string(key)]
		if !found {
			at = len(ways)
			known[string(key)], ways = at, append(ways, Way{Steps: lot.Steps})
		}
		ways[at].Orders += lot.Count
		ways[at].Pieces += lot.Count * lot.Pieces
	}
	slices.SortStableFunc(ways, func(a, b Way) int { return cmp.Compare(b.Pieces, a.Pieces) })
	return ways
}

func followsOrders(part *shop.Part, plan int) bool {
	return len(part.Plans[plan].Orders) > 0 && part.Volume() > 0
}

// VisitShares gives, for each step of a plan, the share of the part's pieces that visit its machine type at all.
func VisitShares(s *shop.Shop, part, plan int) []float64 {
	machines := s.Parts[part].Plans[plan].Steps
	if !followsOrders(&s.Parts[part], plan) {
		return slices.Repeat([]float64{1}, len(machines))
	}
	// A type is counted at the first of its steps, and once for each lot.
	firsts := lists.Map(machines, func(machine int) int { return slices.Index(machines, machine) })
	visiting, lastLot := make([]float64, len(machines)), make([]int, len(machines))
	all, lots := 0.0, 0
	for lot := range s.Lots(part, plan) {
		pieces := lot.Count * lot.Pieces
		all, lots = all+pieces, lots+1
		for _, step := range lot.Steps {
			if first := firsts[step]; lastLot[first] < lots {
				visiting[first], lastLot[first] = visiting[first]+pieces, lots
			}
		}
	}
	return lists.Map(firsts, func(first int) float64 { return visiting[first] / all })
}

// NeedsNoCell is the share of all pieces whose order, or part, visits fewer than two machine types, shared services aside.
// It is 0 where there are no pieces.
func NeedsNoCell(s *shop.Shop, l Layout) float64 {
	var alone, all float64
	staysOnOneType := func(visited []int) bool { return !visitsSeveralTypes(s, visited) }
	for part, at := range l.Parts {
		if at.Plan >= 0 && at.Plan < len(s.Parts[part].Plans) {
			// Most parts have no such order, and need not be shared out among their lots.
			if !everyOrderFlows(s, &s.Parts[part].Plans[at.Plan]) {
				alone += piecesThat(s, part, at.Plan, staysOnOneType)
			}
			all += s.Parts[part].Volume()
		}
	}
	return shareOf(alone, all)
}

// shareOf is 0 where there is no whole, and stays within 1 whatever the rounding.
func shareOf(some, all float64) float64 {
	if all == 0 {
		return 0
	}
	return min(some/all, 1)
}

// piecesThat counts the pieces of a plan whose own order, or else the whole plan, visits machines that pass a test.
func piecesThat(s *shop.Shop, part, plan int, passes func(visited []int) bool) float64 {
	made := &s.Parts[part]
	if followsOrders(made, plan) {
		return piecesOfOrdersThat(s, part, plan, passes)
	}
	if passes(made.Plans[plan].Steps) {
		return made.Volume()
	}
	return 0
}

func piecesOfOrdersThat(s *shop.Shop, part, plan int, passes func(visited []int) bool) (pieces float64) {
	var visited []int
	for lot := range s.Lots(part, plan) {
		visited = appendMachines(visited[:0], &s.Parts[part].Plans[plan], lot.Steps)
		if passes(visited) {
			pieces += lot.Count * lot.Pieces
		}
	}
	return pieces
}

// appendMachines appends the machine type of each of some steps of a plan.
func appendMachines(machines []int, plan *shop.Plan, steps []int) []int {
	for _, step := range steps {
		machines = append(machines, plan.Steps[step])
	}
	return machines
}

// finishedAnyway is, for a part whose whole route leaves its cell, the share of its pieces whose own order does not.
// With linked, it is a share of those whose order needs a cell.
func finishedAnyway(s *shop.Shop, l Layout, part int, linked bool) float64 {
	at := l.Parts[part]
	if at.Cell == NoCell || !followsOrders(&s.Parts[part], at.Plan) {
		return 0
	}
	isAway := func(machine int) bool {
		return !s.Machines[machine].Shared && !slices.Contains(l.Cells[at.Cell].Machines, machine)
	}
	counts := func(visited []int) bool { return !linked || visitsSeveralTypes(s, visited) }
	isFinished := func(visited []int) bool { return counts(visited) && !slices.ContainsFunc(visited, isAway) }
	return shareOf(piecesThat(s, part, at.Plan, isFinished), piecesThat(s, part, at.Plan, counts))
}
