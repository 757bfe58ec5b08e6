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

// Capacity is the hours that copies can work, and those of them that the most use allows.
type Capacity[H Hours] struct{ Full, Usable H }

// Plus adds the capacity of other copies.
func (c Capacity[H]) Plus(other Capacity[H]) Capacity[H] {
	return Capacity[H]{c.Full + other.Full, c.Usable + other.Usable}
}

// Under is what some work exceeds the capacity by.
func (c Capacity[H]) Under(work H) Excess[H] {
	return Excess[H]{Overload: max(0, work-c.Full), AboveUse: max(0, work-c.Usable)}
}

// Excess is the work above the full capacity, and that above the usable one, which includes it.
type Excess[H Hours] struct{ Overload, AboveUse H }

// Plus adds the excess of another place.
func (e Excess[H]) Plus(other Excess[H]) Excess[H] {
	return Excess[H]{e.Overload + other.Overload, e.AboveUse + other.AboveUse}
}

// Max has the greater of each figure.
func (e Excess[H]) Max(other Excess[H]) Excess[H] {
	return Excess[H]{max(e.Overload, other.Overload), max(e.AboveUse, other.AboveUse)}
}

// Less puts the overload first, so that none is ever traded for less use.
func (e Excess[H]) Less(other Excess[H]) bool {
	rounding := 1e-9 // of a sum of hours; as a whole number it is 0
	if gap := other.Overload - e.Overload; max(gap, -gap) > H(rounding) {
		return gap > 0
	}
	return other.AboveUse-e.AboveUse > H(rounding)
}

// Best returns the need that each placed copy serves, and the excess. That is the least for up to MostExact placed copies,
// and no more than Greedy's otherwise. capacities is as for Greedy. held, unless it is nil, has the capacity
// that each need holds beside the Copies that it is still to get.
func Best[H Hours](capacities []Capacity[H], needs []Need[H], held []Capacity[H]) (takers []int, least Excess[H]) {
	b := branching[H]{open: slices.Clone(needs), held: make([]Capacity[H], len(needs))}
	copy(b.held, held)
	order := lists.Indices(len(needs))
	lacking := func(index int) Need[H] {
		return Need[H]{needs[index].Work - b.held[index].Full, max(needs[index].Copies, 1)}
	}
	slices.SortStableFunc(order, func(one, other int) int { return busierFirst(lacking(one), lacking(other)) })
	var settled Excess[H]
	for _, index := range order {
		need, capacity := needs[index], b.held[index]
		for range need.Copies {
			capacity, b.best = capacity.Plus(capacities[len(b.best)]), append(b.best, index)
		}
		b.least = b.least.Plus(capacity.Under(need.Work))
		if need.Copies == 0 {
			settled = settled.Plus(capacity.Under(need.Work))
		}
	}
	placed := len(b.best)
	alike := placed == 0 || capacities[0] == capacities[placed-1]
	if !alike && (placed > len(needs) || held != nil) && placed <= MostExact {
		b.capacities, b.trial = capacities[:placed], make([]int, placed)
		b.give(0, settled)
	}
	return b.best, b.least
}

type branching[H Hours] struct {
	capacities []Capacity[H]
	// open counts the copies that each need is still to get, and held sums those that it has.
	open        []Need[H]
	held        []Capacity[H]
	trial, best []int
	least       Excess[H]
}

// give tries each need for the next copy. settled is the excess of the needs that have all their copies.
func (b *branching[H]) give(next int, settled Excess[H]) {
	if !settled.Less(b.least) {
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
		before := b.held[index]
		b.trial[next], b.open[index].Copies, b.held[index] = index, need.Copies-1, before.Plus(b.capacities[next])
		if need.Copies == 1 {
			b.give(next+1, settled.Plus(b.held[index].Under(need.Work)))
		} else {
			b.give(next+1, settled)
		}
		b.open[index], b.held[index] = need, before
	}
}
