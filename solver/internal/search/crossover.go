package search

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/problem"
)

// crossover gives a rough start with one solution's cells and a few of another's, which take their machines with them.
// Far-apart cells hardly bear on each other, so a run that has improved some of them need not have got all others right.
// It returns nil where the two have the same cells.
func crossover(p *problem.Problem, host, donor *problem.Solution, random *annealing.Random) *problem.Solution {
	foreign := lists.Filter(donor.Cells[p.PinnedCells:], func(cell []int) bool {
		return !slices.ContainsFunc(host.Cells, func(own []int) bool { return len(own) == len(cell) && lists.Overlap(own, cell) == len(cell) })
	})
	if len(foreign) == 0 {
		return nil
	}
	var grafts [][]int
	for wanted := 1 + random.Below(min(len(foreign), 1+len(foreign)/2)); len(grafts) < wanted; {
		at := random.Below(len(foreign))
		if len(grafts) > 0 {
			at = mostEntangled(host.Cells, grafts, foreign, at)
		}
		grafts, foreign = append(grafts, foreign[at]), slices.Delete(foreign, at, at+1)
	}
	return &problem.Solution{Cells: graft(p, host.Cells, grafts), Value: host.Value}
}

// mostEntangled picks the foreign cell that shares most machines with the host's cells that the grafts cut into.
func mostEntangled(host, grafts, foreign [][]int, otherwise int) int {
	taken := slices.Concat(grafts...)
	cut := slices.Concat(lists.Filter(host, func(cell []int) bool { return lists.Overlap(cell, taken) > 0 })...)
	best, most := otherwise, 0
	for at, cell := range foreign {
		if shared := lists.Overlap(cell, cut); shared > most {
			best, most = at, shared
		}
	}
	return best
}

// graft takes each copy that a graft needs from the cell that is most like it, and drops the cells that lose two thirds of theirs.
func graft(p *problem.Problem, host, grafts [][]int) [][]int {
	placed := make([]int, len(p.Machines))
	cells := lists.Map(host, slices.Clone)
	for _, machine := range slices.Concat(host...) {
		placed[machine]++
	}
	for _, cell := range grafts {
		for _, machine := range cell {
			from, most := -1, 0
			for index, own := range host {
				if shared := lists.Overlap(own, cell); shared > most && slices.Contains(cells[index], machine) {
					from, most = index, shared
				}
			}
			isReplaced := from >= 0 && 2*most > len(host[from])
			if from >= 0 && (isReplaced || placed[machine] >= p.Machines[machine].Copies) {
				at := slices.Index(cells[from], machine)
				cells[from] = slices.Delete(cells[from], at, at+1)
			} else {
				placed[machine]++
			}
		}
	}
	kept := slices.Concat(cells[:p.PinnedCells], grafts)
	for index, cell := range cells[p.PinnedCells:] {
		if len(cell) >= p.Rules.MinSize && 3*len(cell) > len(host[p.PinnedCells+index]) {
			kept = append(kept, cell)
		}
	}
	return kept
}
