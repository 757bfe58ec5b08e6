package diagram

import (
	"slices"

	"cellwright/internal/planning/study"
)

// backwards is what a flow against the line's direction costs, where one along it costs 1.
const backwards = 2

// inLine puts places in a line, so that heavy flows are short and run forwards.
// It moves one place at a time, or turns a stretch of the line round, for as long as that helps.
func inLine(places []int, flows []study.Flow) []int {
	const rounding = 1e-9
	order, improved := slices.Clone(places), true
	best := lineLength(order, flows)
	try := func(other []int) {
		if cost := lineLength(other, flows); cost < best*(1-rounding) {
			order, best, improved = other, cost, true
		}
	}
	for improved {
		improved = false
		for from := range places {
			for to := range places {
				try(slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from]))
				if from < to {
					turned := slices.Clone(order)
					slices.Reverse(turned[from : to+1])
					try(turned)
				}
			}
		}
	}
	return order
}

// lineLength sums each flow's moves times the places that it passes.
func lineLength(order []int, flows []study.Flow) float64 {
	positions := make([]int, len(order)+1) // the remainder's comes first
	for at, place := range order {
		positions[place+1] = at
	}
	sum := 0.0
	for _, f := range flows {
		reach := positions[f.To+1] - positions[f.From+1]
		sum += f.Moves * float64(max(reach, -backwards*reach))
	}
	return sum
}
