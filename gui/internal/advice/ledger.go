// Package advice prices the changes that a planner might make to a layout, and looks for the best of them.
package advice

import (
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Ledger prices single moves without counting the whole layout again.
type Ledger struct {
	Shop    *shop.Shop
	Layout  layout.Layout
	Figures layout.Figures

	homes [][]int
	// sizes and members count each cell's machine types and parts.
	sizes, members []int
	// placed counts the copies of each machine type in cells.
	placed []int
	// users[cell][machine] counts the family's parts that visit the machine.
	users [][]int32
}

// NewLedger counts a layout. The ledger may be read from several goroutines.
func NewLedger(s *shop.Shop, l layout.Layout) *Ledger {
	g := &Ledger{
		Shop: s, Layout: l, placed: make([]int, len(s.Machines)), Figures: layout.Evaluate(s, l), homes: l.Homes(len(s.Machines)),
		sizes: make([]int, len(l.Cells)), members: make([]int, len(l.Cells)), users: make([][]int32, len(l.Cells)),
	}
	for cell := range l.Cells {
		g.users[cell] = make([]int32, len(s.Machines))
		for _, machine := range l.Cells[cell].Machines {
			g.placed[machine]++
		}
	}
	for machine, cells := range g.homes {
		for _, cell := range cells {
			if !s.Machines[machine].Shared {
				g.sizes[cell]++
			}
		}
	}
	var route []int
	for part, at := range l.Parts {
		if g.Figures.Parts[part].Operations > 0 {
			g.members[at.Cell]++
			route = s.AppendRoute(route[:0], part, at.Plan)
			for _, machine := range route {
				g.users[at.Cell][machine]++
			}
		}
	}
	return g
}

// Users counts the parts of a cell's family that visit a machine.
func (g *Ledger) Users(cell, machine int) int { return int(g.users[cell][machine]) }

// Members counts a cell's parts.
func (g *Ledger) Members(cell int) int { return g.members[cell] }

// Holds reports whether a cell has a copy of a machine type.
func (g *Ledger) Holds(cell, machine int) bool { return slices.Contains(g.homes[machine], cell) }

// WithPart is the score after a part takes another placement.
func (g *Ledger) WithPart(part int, to layout.Placement) layout.Score {
	return g.withRoute(part, g.Shop.Route(part, to.Plan), to.Cell)
}

func (g *Ledger) withRoute(part int, route []int, cell int) layout.Score {
	inside := 0
	for _, machine := range route {
		if g.Holds(cell, machine) {
			inside++
		}
	}
	return g.Figures.Minus(g.Figures.Parts[part]).Plus(layout.Score{Operations: len(route), Exceptions: len(route) - inside, Voids: g.sizes[cell] - inside})
}

// WithMachine is the score after a copy goes from one cell to another. Either may be layout.NoCell, for the spares.
func (g *Ledger) WithMachine(machine, from, to int) layout.Score {
	score := g.Figures.Score
	presence := func(cell int) layout.Score {
		return layout.Score{Exceptions: -g.Users(cell, machine), Voids: g.members[cell] - g.Users(cell, machine)}
	}
	if from == to {
		return score
	}
	if from != layout.NoCell {
		machines := g.Layout.Cells[from].Machines
		if doubled := slices.Contains(machines[slices.Index(machines, machine)+1:], machine); !doubled {
			score = score.Minus(presence(from))
		}
	}
	if to != layout.NoCell && !g.Holds(to, machine) {
		score = score.Plus(presence(to))
	}
	return score
}

// Option is a placement of a part, with the score that it would give.
type Option struct {
	layout.Placement
	Score layout.Score
}

// Options lists a part's placements in the cells that its allowed plans touch, and in its own, the best first.
// Plans that need an unplaced machine are left out, unless the part has no other.
func (g *Ledger) Options(part int, rules layout.Rules) []Option {
	var options, stranded []Option
	for plan := range g.Shop.Parts[part].Plans {
		route := g.Shop.Route(part, plan)
		if len(route) == 0 || !PlanAllowed(rules, layout.PlanRef{Part: part, Plan: plan}) {
			continue
		}
		cells, list := []int{max(g.Layout.Parts[part].Cell, 0)}, &options
		for _, machine := range route {
			if cells = append(cells, g.homes[machine]...); len(g.homes[machine]) == 0 {
				list = &stranded
			}
		}
		slices.Sort(cells)
		for _, cell := range slices.Compact(cells) {
			*list = append(*list, Option{layout.Placement{Cell: cell, Plan: plan}, g.withRoute(part, route, cell)})
		}
	}
	if options == nil {
		options = stranded
	}
	slices.SortStableFunc(options, func(a, b Option) int { return CompareScores(b.Score, a.Score) })
	return options
}

// BestPlacement is the first of Options, or no cell for a part that visits no machine.
func (g *Ledger) BestPlacement(part int, rules layout.Rules) layout.Placement {
	if options := g.Options(part, rules); len(options) > 0 {
		return options[0].Placement
	}
	return layout.Placement{Cell: layout.NoCell}
}

// PlanAllowed reports whether no rule forbids a plan or fixes another. It does not look at locks.
func PlanAllowed(rules layout.Rules, ref layout.PlanRef) bool {
	return !slices.Contains(rules.ForbiddenPlans, ref) &&
		!slices.ContainsFunc(rules.FixedPlans, func(fixed layout.PlanRef) bool { return fixed.Part == ref.Part && fixed.Plan != ref.Plan })
}

// CompareScores compares efficacies exactly.
func CompareScores(a, b layout.Score) int {
	return (a.Operations-a.Exceptions)*(b.Operations+b.Voids) - (b.Operations-b.Exceptions)*(a.Operations+a.Voids)
}
