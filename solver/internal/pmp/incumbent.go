package pmp

import (
	"fmt"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/allocation"
)

// roundRobin is a valid grouping of any model that Fits: the copies of a type land in successive cells.
func (m Model) roundRobin() Answer {
	cells := make([][]int, m.Cells)
	next := 0
	for machine, copies := range m.Copies {
		for range copies {
			cells[next] = append(cells[next], machine)
			next = (next + 1) % m.Cells
		}
	}
	return m.answer(cells)
}

func (m Model) answer(cells [][]int) Answer {
	return Answer{Cells: cells, Objective: lists.Sum(cells, func(cell []int) float64 { return m.worth(cell, cell[0]) })}
}

func (m Model) worth(cell []int, median int) float64 {
	return lists.Sum(cell, func(machine int) float64 { return m.Similarity[median][machine] })
}

// greedyMedians adds the median that gains most, again and again, heedless of the size limit.
func (m Model) greedyMedians() []int {
	nearest, machines := make([]float64, len(m.Copies)), lists.Indices(len(m.Copies))
	gain := lists.Map(machines, func(median int) float64 { return m.worth(machines, median) })
	left := slices.Clone(m.Copies)
	// raise notes that a machine now has a median of this similarity, so that others gain less from it.
	raise := func(machine int, similarity float64) {
		for other, value := range m.Similarity[machine] {
			if value > nearest[machine] {
				gain[other] -= min(value, similarity) - nearest[machine]
			}
		}
		nearest[machine] = similarity
	}
	var medians []int
	for range m.Cells {
		best := -1
		for machine := range left {
			if left[machine] > 0 && (best < 0 || gain[machine]-nearest[machine] > gain[best]-nearest[best]) {
				best = machine
			}
		}
		medians = append(medians, best)
		left[best]--
		raise(best, 1)
		for machine, value := range m.Similarity[best] {
			if value > nearest[machine] {
				raise(machine, value)
			}
		}
	}
	return medians
}

// around is the best grouping with these medians, if there is one.
func (m Model) around(medians []int) (Answer, bool) {
	gains := make([]float64, len(m.Copies)*m.Cells)
	left := slices.Clone(m.Copies)
	for cell, median := range medians {
		for machine, value := range m.Similarity[median] {
			gains[machine*m.Cells+cell] = value
		}
		gains[median*m.Cells+cell] = allocation.Forbidden
		left[median]--
	}
	plan := allocation.NewTransport(m.Cells, m.MaxSize-1, func(machine int) []float64 { return gains[machine*m.Cells:][:m.Cells] })
	for machine, copies := range left {
		for range copies {
			if !plan.Insert(machine) {
				return Answer{}, false
			}
		}
	}
	cells := make([][]int, m.Cells)
	for cell, median := range medians {
		cells[cell] = append([]int{median}, plan.Bin(cell)...)
	}
	return m.answer(cells), true
}

// centres picks the best median of each cell.
func (m Model) centres(cells [][]int) []int {
	medians := make([]int, len(cells))
	for index, cell := range cells {
		best := math.Inf(-1)
		for _, machine := range cell {
			if worth := m.worth(cell, machine); worth > best+tolerance {
				medians[index], best = machine, worth
			}
		}
	}
	return medians
}

// try groups the machines around the medians, re-centres the cells until they settle, and keeps the best.
func (t *tree) try(medians []int) {
	for slices.Sort(medians); t.tried.Add(fmt.Sprint(medians)); slices.Sort(medians) {
		t.effort -= int64(groupingEffort * len(t.model.Copies) * t.model.Cells)
		answer, ok := t.model.around(medians)
		if !ok {
			return
		}
		if answer.Objective > t.best.Objective+tolerance/2 {
			t.best = answer
		}
		if t.ctx.Err() != nil {
			return
		}
		medians = t.model.centres(answer.Cells)
	}
}
