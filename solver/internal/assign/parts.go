package assign

import (
	"cmp"
	"math"
	"slices"

	"cellwright/solver/internal/problem"
)

// PartClass holds the three distinctions that make the eight part types of section 2.3.3.
type PartClass struct {
	Exceptional, SeveralCells, SeveralPlans bool
	// Idle is set for a part without a candidate, since it needs no machine or there is no cell.
	Idle bool
}

// candidate is a (plan, cell) pair with the fewest exceptional elements.
type candidate struct {
	problem.Choice
	inside, voids int
}

// candidates lists a part's candidates into buffer, and classes the part (Figure 2).
func candidates(p *problem.Problem, cells [][]int, t *tally, part problem.Part, buffer []candidate) ([]candidate, PartClass) {
	found, fewest := buffer[:0], math.MaxInt
	for plan := part.First; plan < part.End; plan++ {
		route := p.Plans[plan].Route
		if len(route) == 0 || len(cells) == 0 {
			continue
		}
		touched := t.count(route)
		if len(touched) == 0 {
			touched = append(touched, 0) // every cell is as bad as any other
		}
		for _, cell := range touched {
			inside := t.inside[cell]
			if exceptions := len(route) - inside; exceptions < fewest {
				found, fewest = found[:0], exceptions
			} else if exceptions > fewest {
				continue
			}
			found = append(found, candidate{problem.Choice{Plan: plan, Cell: cell}, inside, len(cells[cell]) - inside})
		}
	}
	return found, PartClass{
		Idle:         len(found) == 0,
		Exceptional:  fewest > 0,
		SeveralCells: slices.ContainsFunc(found, func(c candidate) bool { return c.Cell != found[0].Cell }),
		SeveralPlans: slices.ContainsFunc(found, func(c candidate) bool { return c.Plan != found[0].Plan }),
	}
}

// ClassifyParts classes every part against the cells.
func ClassifyParts(p *problem.Problem, cells [][]int) []PartClass {
	classes := make([]PartClass, len(p.Parts))
	t := newTally(p, cells)
	var buffer []candidate
	for index, part := range p.Parts {
		buffer, classes[index] = candidates(p, cells, t, part, buffer)
	}
	return classes
}

// ByPaper assigns the parts in input order by the rules of section 2.3.3.
//
// One order of criteria serves all eight types. Where the cell is unique, criteria 4 and 5 cannot differ,
// and the fewest voids (2) are the most operations (6), which is the paper's rule for a type II SNEP or WEP.
func ByPaper(p *problem.Problem, cells [][]int) ([]problem.Choice, []PartClass) {
	choices, classes := make([]problem.Choice, len(p.Parts)), make([]PartClass, len(p.Parts))
	ones, members := make([]int, len(cells)), make([]int, len(cells))
	t := newTally(p, cells)
	var found []candidate
	for index, part := range p.Parts {
		found, classes[index] = candidates(p, cells, t, part, found)
		best := slices.MinFunc(found, func(a, b candidate) int {
			return cmp.Or(a.voids-b.voids, ones[a.Cell]-ones[b.Cell], members[a.Cell]-members[b.Cell],
				b.inside-a.inside, int(a.Plan-b.Plan), int(a.Cell-b.Cell))
		})
		choices[index] = best.Choice
		ones[best.Cell] += best.inside
		members[best.Cell]++
	}
	return choices, classes
}
