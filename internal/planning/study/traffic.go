package study

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Lane is the way from one place to another. A place is a cell, or layout.NoCell for the remainder.
// The lane from the remainder to itself has the moves among its machines.
type Lane struct{ From, To int }

// Flow is the moves along a lane.
type Flow struct {
	Lane
	Moves float64
}

// Places lists the cells, and then the remainder if there is one.
func Places(l layout.Layout) []int {
	places := lists.Indices(len(l.Cells))
	if l.Remainder {
		places = append(places, layout.NoCell)
	}
	return places
}

// Flows lists those from one place to another, the heaviest first.
func Flows(l layout.Layout, t layout.Traffic) []Flow {
	var flows []Flow
	places := Places(l)
	for _, from := range places {
		for _, to := range places {
			if moves := t.Along(from, to); moves > 0 && from != to {
				flows = append(flows, Flow{Lane{from, to}, moves})
			}
		}
	}
	slices.SortStableFunc(flows, func(a, b Flow) int { return cmp.Compare(b.Moves, a.Moves) })
	return flows
}

// Traveller is a part's share of a flow.
type Traveller struct {
	Part  int
	Moves float64
	// Leaves and Reaches are the machine types at the two ends of its first trip.
	Leaves, Reaches int
}

// Travellers lists the parts that take a lane, those with most moves first.
func Travellers(s *shop.Shop, l layout.Layout, lane Lane) []Traveller {
	var travellers []Traveller
	for move := range layout.Moves(s, l) {
		if move.Pieces == 0 || lane != (Lane{move.From.Cell, move.To.Cell}) {
			continue
		}
		if len(travellers) == 0 || travellers[len(travellers)-1].Part != move.Part {
			travellers = append(travellers, Traveller{Part: move.Part, Leaves: move.From.Machine, Reaches: move.To.Machine})
		}
		travellers[len(travellers)-1].Moves += move.Pieces
	}
	slices.SortStableFunc(travellers, func(a, b Traveller) int { return cmp.Compare(b.Moves, a.Moves) })
	return travellers
}
