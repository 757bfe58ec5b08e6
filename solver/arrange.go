package solver

import (
	"slices"

	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// arrange orders and names the cells. Pinned cells keep their numbers. The others follow the cells of the start
// that they resemble, or else the order of their first parts. order gives each cell's number in the solution.
func (r *run) arrange(solution *problem.Solution) (l layout.Layout, order []int) {
	l = r.problem.Layout(solution)
	keys := make([]int, len(l.Cells))
	for cell, family := range l.Families() {
		keys[cell] = len(l.Parts)
		if len(family) > 0 {
			keys[cell] = family[0]
		}
	}
	pinned := min(r.problem.PinnedCells, len(l.Cells))
	for cell := range l.Cells {
		l.Cells[cell].Name = ""
	}
	if r.start != nil {
		for cell, earlier := range matchCells(l, *r.start, pinned) {
			if keys[cell] += len(r.start.Cells); earlier != layout.NoCell {
				keys[cell], l.Cells[cell].Name = earlier, r.start.Cells[earlier].Name
			}
		}
	}
	order = make([]int, len(l.Cells))
	for cell := range order {
		order[cell] = cell
	}
	slices.SortStableFunc(order[pinned:], func(a, b int) int { return keys[a] - keys[b] })
	l = l.Reordered(order)
	for cell := range l.Cells {
		if l.Cells[cell].Name == "" {
			l.Cells[cell].Name = l.UnusedName()
		}
	}
	return l, order
}

// matchCells pairs each cell with an earlier one, those that share most machines first.
func matchCells(l, earlier layout.Layout, pinned int) []int {
	type pair struct{ cell, earlier, shared int }
	var pairs []pair
	for cell := range l.Cells {
		for other := range earlier.Cells {
			shared := 0
			for _, machine := range l.Cells[cell].Machines {
				if slices.Contains(earlier.Cells[other].Machines, machine) {
					shared++
				}
			}
			if cell < pinned && other == cell || min(cell, other) >= pinned && shared > 0 {
				pairs = append(pairs, pair{cell, other, shared})
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return b.shared - a.shared })
	matches := slices.Repeat([]int{layout.NoCell}, len(l.Cells))
	for _, p := range pairs {
		if matches[p.cell] == layout.NoCell && !slices.Contains(matches, p.earlier) {
			matches[p.cell] = p.earlier
		}
	}
	return matches
}
