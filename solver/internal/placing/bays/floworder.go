package bays

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// FlowOrder lines up a cell's machines so that few trips run backwards, and then so that trips are short.
func FlowOrder(machines []int, flows []floor.Flow) []int {
	const mostPasses, mostWork = 8, 2e6
	var inner []floor.Flow
	for _, flow := range flows {
		if from, to := slices.Index(machines, flow.From), slices.Index(machines, flow.To); from >= 0 && to >= 0 {
			inner = append(inner, floor.Flow{From: from, To: to, Trips: flow.Trips})
		}
	}
	order, places := lists.Indices(len(machines)), make([]int, len(machines))
	intake := make([]float64, len(machines))
	for _, flow := range inner {
		intake[flow.To], intake[flow.From] = intake[flow.To]+flow.Trips, intake[flow.From]-flow.Trips
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(intake[a], intake[b]) })
	cost := func(order []int) float64 {
		for place, machine := range order {
			places[machine] = place
		}
		sum := 0.0
		for _, flow := range inner {
			steps := places[flow.To] - places[flow.From]
			if steps < 0 {
				steps = len(order) - steps
			}
			sum += flow.Trips * float64(steps)
		}
		return sum
	}
	// In a vast cell, a machine tries only the places near its own.
	reach := 1 + int(mostWork)/(1+len(order)*len(inner))
	least, trial := cost(order), slices.Clone(order)
	for pass, improved := 0, true; improved && pass < mostPasses; pass++ {
		improved = false
		for from := range order {
			for to := max(0, from-reach); to < min(len(order), from+reach+1); to++ {
				copy(trial, order)
				shift(trial, from, to)
				if c := cost(trial); c < least {
					least, order, trial, improved = c, trial, order, true
				}
			}
		}
	}
	return lists.Map(order, func(at int) int { return machines[at] })
}

// shift moves one element, and the ones between close up.
func shift[T any](list []T, from, to int) {
	moved := list[from]
	if from < to {
		copy(list[from:], list[from+1:to+1])
	} else {
		copy(list[to+1:], list[to:from])
	}
	list[to] = moved
}
