package assign

import (
	"slices"

	"cellwright/solver/internal/problem"
)

// Trimmed takes out of the cells each copy that they lose nothing by, as far as the rules allow.
// A further copy costs no score, and nor does an idle machine where voids are free, so a search leaves such copies behind.
func Trimmed(p *problem.Problem, s *problem.Solution) *problem.Solution {
	if !p.Rules.WithinCapacity && p.VoidWeight > 0 {
		return s
	}
	users := newUsage(p, s).users
	for cell, machines := range s.Cells {
		for place, machine := range slices.Backward(machines) {
			doubled := slices.Index(machines, machine) < place
			mayGo := users[machine][cell] == 0 && (p.Rules.Remainder || len(p.Homes(s.Cells)[machine]) > 1)
			if !doubled && !mayGo {
				continue
			}
			cells := slices.Clone(s.Cells)
			cells[cell] = slices.Delete(slices.Clone(cells[cell]), place, place+1)
			if trimmed := p.Solution(cells, s.Choices); p.Admits(cells) && !s.Beats(trimmed) {
				s = trimmed
			}
		}
	}
	return s
}
