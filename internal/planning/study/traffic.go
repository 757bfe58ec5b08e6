package study

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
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

// PlaceName is CellName for a name that stands alone, as at the head of a row.
func PlaceName(l layout.Layout, place int) string {
	if place == layout.NoCell && l.Remainder {
		return phrase.Say("Remainder")
	}
	return CellName(l, place)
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

// Travellers lists the parts that take a lane, those with most moves first. It counts as layout.Flow does.
func Travellers(s *shop.Shop, l layout.Layout, lane Lane) []Traveller {
	var travellers []Traveller
	for part, path := range layout.Paths(s, l) {
		path = slices.DeleteFunc(path, func(visit layout.Visit) bool {
			return s.Machines[visit.Machine].Shared || visit.Cell == layout.NoCell && !l.Remainder
		})
		traveller := Traveller{Part: part}
		for step := len(path) - 1; step > 0; step-- {
			from, to := path[step-1], path[step]
			moved := from.Cell != to.Cell || from.Cell == layout.NoCell && from.Machine != to.Machine
			if moved && lane == (Lane{from.Cell, to.Cell}) {
				traveller = Traveller{part, traveller.Moves + s.Parts[part].Volume(), from.Machine, to.Machine}
			}
		}
		if traveller.Moves > 0 {
			travellers = append(travellers, traveller)
		}
	}
	slices.SortStableFunc(travellers, func(a, b Traveller) int { return cmp.Compare(b.Moves, a.Moves) })
	return travellers
}
