// Package deal hands the copies of one machine type to the cells that hold it, so that the hours
// which exceed their capacity are least. It matters only where copies differ in capacity.
package deal

import (
	"cmp"
	"slices"
)

// Hours is the type of work and capacity.
type Hours interface{ int64 | float64 }

// Need is a cell's own work on the type, and the copies that it holds.
type Need[H Hours] struct {
	Work   H
	Copies int
}

// MostExact is the most placed copies for which Best tries every deal.
const MostExact = 8

// Quick gives the largest copies to the cells with most work for each copy, and returns the overload.
// That is the least where each cell holds one copy, or all are alike. It reorders needs.
// capacities is in falling order, and has an entry for each placed copy at least.
func Quick[H Hours](capacities []H, needs []Need[H]) (overload H) {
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
// MostExact placed copies, and no more than Quick's otherwise. capacities is as for Quick.
func Best[H Hours](capacities []H, needs []Need[H]) (takers []int, overload H) {
	order := make([]int, len(needs))
	for index := range order {
		order[index] = index
	}
	slices.SortStableFunc(order, func(a, b int) int { return busierFirst(needs[a], needs[b]) })
	for _, index := range order {
		takers = append(takers, slices.Repeat([]int{index}, needs[index].Copies)...)
	}
	d := dealer[H]{capacities: capacities[:len(takers)], open: slices.Clone(needs), trial: make([]int, len(takers))}
	d.best, d.least = takers, Quick(capacities, slices.Clone(needs))
	alike := len(takers) == 0 || capacities[0] == capacities[len(takers)-1]
	if !alike && len(takers) > len(needs) && len(takers) <= MostExact {
		d.give(0, 0)
	}
	return d.best, d.least
}

type dealer[H Hours] struct {
	capacities []H
	// open holds the work that is not yet covered, and the copies that are still to be given.
	open        []Need[H]
	trial, best []int
	least       H
}

// give tries each need for the next copy. settled is the overload of the needs that have all their copies.
func (d *dealer[H]) give(next int, settled H) {
	if settled >= d.least {
		return
	}
	if next == len(d.capacities) {
		d.best, d.least = slices.Clone(d.trial), settled
		return
	}
	for index, need := range d.open {
		if need.Copies == 0 {
			continue
		}
		d.trial[next], d.open[index] = index, Need[H]{Work: need.Work - d.capacities[next], Copies: need.Copies - 1}
		if need.Copies == 1 {
			d.give(next+1, settled+max(d.open[index].Work, 0))
		} else {
			d.give(next+1, settled)
		}
		d.open[index] = need
	}
}
