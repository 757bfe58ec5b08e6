package solver

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// arrange orders and names the cells. A cell with a pin keeps its number. The others follow the cells of the start
// that they resemble, or else stand with the heaviest family first. order gives each cell's number in the solution.
func (r *run) arrange(solution *problem.Solution) (l layout.Layout, order []int) {
	l = r.problem.Layout(solution)
	var earlier layout.Layout
	if r.start != nil {
		earlier = *r.start
	}
	pinned, weights := r.problem.Rules.PinnedCells(), r.problem.FamilyWeights(solution)
	// Where copies differ in capacity, the solver has chosen among the real machines.
	copiesAreAlike := !slices.ContainsFunc(r.problem.Machines, func(m problem.Machine) bool { return !m.Alike() })
	matches := matchCells(l, earlier, pinned)
	for cell, match := range matches {
		l.Cells[cell].Name = ""
		if match < len(earlier.Cells) {
			l.Cells[cell].Name = earlier.Cells[match].Name
		}
		if match < len(earlier.Cells) && copiesAreAlike {
			l.Cells[cell].Members = earlier.Cells[match].Members
		}
		if !slices.Contains(pinned, cell) {
			order = append(order, cell)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(matches[a]-matches[b], cmp.Compare(weights[b], weights[a]), slices.Compare(l.Cells[a].Machines, l.Cells[b].Machines))
	})
	for _, cell := range pinned {
		if cell < len(l.Cells) {
			order = slices.Insert(order, cell, cell)
		}
	}
	l = r.problem.Seated(solution, l).Reordered(order)
	for cell := range l.Cells {
		if l.Cells[cell].Name == "" {
			l.Cells[cell].Name = l.UnusedName()
		}
	}
	return layout.Named(r.problem.Shop, l), order
}

// matchCells pairs each cell with an earlier one: a pinned cell with that of its number, and then those
// that share most machines first. A cell without a match gets the number of earlier cells.
func matchCells(l, earlier layout.Layout, pinned []int) []int {
	type pair struct{ cell, earlier, shared int }
	var pairs []pair
	for cell := range l.Cells {
		for other := range earlier.Cells {
			shared := lists.Overlap(l.Cells[cell].Machines, earlier.Cells[other].Machines)
			isPinned := slices.Contains(pinned, cell)
			bothFree := !isPinned && !slices.Contains(pinned, other)
			if isPinned && other == cell || bothFree && shared > 0 {
				pairs = append(pairs, pair{cell, other, shared})
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b pair) int { return b.shared - a.shared })
	matches := slices.Repeat([]int{len(earlier.Cells)}, len(l.Cells))
	for _, p := range pairs {
		if matches[p.cell] == len(earlier.Cells) && !slices.Contains(matches, p.earlier) {
			matches[p.cell] = p.earlier
		}
	}
	return matches
}
