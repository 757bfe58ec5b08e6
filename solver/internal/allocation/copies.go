// Package allocation solves two small assignment problems: copies of unequal capacity to cells, for the least overload,
// and the transportation problem.
package allocation

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
)

// Hours is the type of work and capacity.
type Hours interface{ int64 | float64 }

// Need is a cell's own work on the type, and the copies that it holds.
type Need[H Hours] struct {
	Work   H
	Copies int
}

// MostExact is the most placed copies for which Best tries every allocation.
const MostExact = 8

// Greedy gives the largest copies to the cells with most work for each copy, and returns the overload.
// That is the least where each cell holds one copy, or all are alike. It reorders needs.
// capacities is in falling order, and has an entry for each placed copy at least.
func Greedy[H Hours](capacities []H, needs []Need[H]) (overload H) {
	slices.SortFunc(needs, busierFirst)
	for _, need := range needs {
		left := need.Work
		for _, capacity := range capacities[:need.Copies] {
			left -= capacity
		}
		overload, capacities = overload+max(left, 0), capacities[need.Copies:]
	}
	return overload
}

func busierFirst[H Hours](a, b Need[H]) int {
	return cmp.Compare(float64(b.Work)*float64(a.Copies), float64(a.Work)*float64(b.Copies))
}

// Best returns the need that each placed copy serves, and the overload. That is the least for up to
// MostExact placed copies, and no more than Greedy's otherwise. capacities is as for Greedy.
func Best[H Hours](capacities []H, needs []Need[H]) (takers []int, overload H) {
	order := lists.Indices(len(needs))
	slices.SortStableFunc(order, func(a, b int) int { return busierFirst(needs[a], needs[b]) })
	for _, index := range order {
		takers = append(takers, slices.Repeat([]int{index}, needs[index].Copies)...)
	}
	b := branching[H]{capacities: capacities[:len(takers)], open: slices.Clone(needs), trial: make([]int, len(takers))}
	b.best, b.least = takers, Greedy(capacities, slices.Clone(needs))
	alike := len(takers) == 0 || capacities[0] == capacities[len(takers)-1]
	if !alike && len(takers) > len(needs) && len(takers) <= MostExact {
		b.give(0, 0)
	}
	return b.best, b.least
}

type branching[H Hours] struct {
	capacities []H
	// open holds the work that is not yet covered, and the copies that are still to be given.
	open        []Need[H]
	trial, best []int
	least       H
}

// give tries each need for the next copy. settled is the overload of the needs that have all their copies.
func (b *branching[H]) give(next int, settled H) {
	if settled >= b.least {
		return
	}
	if next == len(b.capacities) {
		b.best, b.least = slices.Clone(b.trial), settled
		return
	}
	for index, need := range b.open {
		if need.Copies == 0 {
			continue
		}
		b.trial[next], b.open[index] = index, Need[H]{Work: need.Work - b.capacities[next], Copies: need.Copies - 1}
		if need.Copies == 1 {
			b.give(next+1, settled+max(b.open[index].Work, 0))
		} else {
			b.give(next+1, settled)
		}
		b.open[index] = need
	}
}
