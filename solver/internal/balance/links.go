package balance

import (
	"cmp"
	"slices"

	"cellwright/solver/internal/problem"
)

// link is an option by which a part could link machines of a cell.
type link struct {
	part, option int
	// isTaken is set where the start has it. loss is against the part's best option.
	isTaken bool
	loss    float64
	weight  int64
}

// holdLinks picks parts that link each cell, as Kruskal's method picks a tree, and leaves them no other option.
// So no limit for the links is needed. It reports false where it finds no such parts.
func (m *model) holdLinks(p *problem.Problem, start *problem.Solution) bool {
	links, isHeld := p.NewLinks(), make([]bool, len(m.options))
	for cell, candidates := range m.linksByCell(p, start) {
		problem.StartCell(links, start.Cells[cell])
		for _, c := range candidates {
			if isHeld[c.part] {
				continue
			}
			if route := p.Plans[m.options[c.part][c.option].Plan].Route; links.Bridges(route) {
				links.Join(route)
				m.options[c.part], isHeld[c.part] = m.options[c.part][c.option:c.option+1], true
			}
		}
		if links.Gaps() > 0 {
			return false
		}
	}
	return true
}

// linksByCell puts the start's own options first, so that a linked start stays possible.
// Then come those that lose least, and of those the lightest, which leave most freedom to the others.
func (m *model) linksByCell(p *problem.Problem, start *problem.Solution) [][]link {
	cells := make([][]link, len(start.Cells))
	for part, options := range m.options {
		for index, o := range options {
			if o.Cell != problem.Outside {
				l := link{part, index, o.Choice == start.Choices[part], options[0].gain - o.gain, p.Parts[part].Weight}
				cells[o.Cell] = append(cells[o.Cell], l)
			}
		}
	}
	for _, links := range cells {
		slices.SortStableFunc(links, func(a, b link) int {
			switch {
			case a.isTaken == b.isTaken:
				return cmp.Or(cmp.Compare(a.loss, b.loss), cmp.Compare(a.weight, b.weight))
			case a.isTaken:
				return -1
			default:
				return 1
			}
		})
	}
	return cells
}
