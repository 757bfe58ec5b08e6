package problem

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
)

// Choice is a part's plan, numbered as in Problem.Plans, and its cell or Outside.
type Choice struct{ Plan, Cell int32 }

// Solution is a layout in the problem's numbering. It is not changed once it is made.
type Solution struct {
	// Cells lists a type once for each copy.
	Cells   [][]int
	Choices []Choice
	Value   Value
}

// Beats reports whether s is strictly better than other. Any solution beats none, and none beats nothing.
func (s *Solution) Beats(other *Solution) bool {
	return s != nil && (other == nil || s.Value.Beats(other.Value))
}

// Solution counts the value of cells and choices.
func (p *Problem) Solution(cells [][]int, choices []Choice) *Solution {
	homes := p.Homes(cells)
	types := homes.TypeCounts(len(cells))
	var sums Sums
	var value Value
	for index, choice := range choices {
		part, plan := &p.Parts[index], &p.Plans[choice.Plan]
		if choice.Cell == Outside {
			sums.Add(part.Weight, 0, len(plan.Route), 0)
		} else {
			sums.Add(part.Weight, homes.Inside(plan.Route, choice.Cell), len(plan.Route), types[choice.Cell])
		}
		value.Moves += p.PlanMoves(choice.Plan, homes)
	}
	value.Inside, value.Union = sums.Inside, sums.Union(p.VoidWeight)
	if p.Rules.WithinCapacity {
		value.Excess = p.NewLoading(cells, choices...).Excess()
	}
	return &Solution{Cells: cells, Choices: choices, Value: value}
}

// FamilyWeights sums the weights of each cell's parts.
func (p *Problem) FamilyWeights(s *Solution) []int64 {
	weights := make([]int64, len(s.Cells))
	for part, choice := range s.Choices {
		if choice.Cell != Outside {
			weights[choice.Cell] += p.Parts[part].Weight
		}
	}
	return weights
}

// KeepsFamilies reports whether every family has the least weight, and links its cell if it must.
func (p *Problem) KeepsFamilies(s *Solution) bool {
	isLight := func(weight int64) bool { return weight < p.LeastFamily }
	return !slices.ContainsFunc(p.FamilyWeights(s), isLight) && p.keepsLinks(s)
}

// Layout translates a solution to the shop's numbering. The parts that were left out take their first allowed plan.
func (p *Problem) Layout(s *Solution) layout.Layout {
	l := layout.Layout{
		Parts:     slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(p.Shop.Parts)),
		Remainder: p.Rules.Remainder, WithinCapacity: p.Rules.WithinCapacity, MostUse: p.Rules.MostUse,
	}
	for index, machines := range s.Cells {
		l.Cells = append(l.Cells, layout.Cell{Name: layout.CellName(index), Machines: slices.Sorted(slices.Values(machines))})
	}
	banned := BannedPlans(p.Shop, p.Rules)
	for ref := range banned {
		at := &l.Parts[ref.Part]
		for banned[layout.PlanRef{Part: ref.Part, Plan: at.Plan}] && at.Plan+1 < len(p.Shop.Parts[ref.Part].Plans) {
			at.Plan++
		}
	}
	for part, choice := range s.Choices {
		l.Parts[p.Parts[part].Index] = layout.Placement{Cell: int(choice.Cell), Plan: p.Plans[choice.Plan].Index}
	}
	if p.Rules.Linked {
		p.placeLoneWork(&l)
	}
	return l
}

// SolutionOf translates a layout back. It returns nil where the layout breaks a rule.
func (p *Problem) SolutionOf(l layout.Layout) *Solution {
	cells := p.CellsOf(l)
	if len(layout.Faults(p.Shop, l, p.Rules)) > 0 || !p.Admits(cells) {
		return nil
	}
	choices := make([]Choice, len(p.Parts))
	for index, part := range p.Parts {
		at := l.Parts[part.Index]
		offset := slices.IndexFunc(p.Plans[part.First:part.End], func(plan Plan) bool { return plan.Index == at.Plan })
		if offset < 0 {
			return nil
		}
		choices[index] = Choice{Plan: part.First + int32(offset), Cell: int32(at.Cell)}
		plan := &p.Plans[choices[index].Plan]
		if !plan.HasRoute() {
			choices[index].Cell = Outside
		}
		if at.Cell == Outside && !p.MayStayOutside(plan) || at.Cell != Outside && !plan.HasRoute() && !p.Rules.Linked {
			return nil
		}
	}
	return p.Solution(cells, choices)
}

// CellsOf lists a layout's cells without shared services, copies that the shop lacks, or more copies than a cell may hold.
func (p *Problem) CellsOf(l layout.Layout) [][]int {
	cells := make([][]int, len(l.Cells))
	placed := make([]int, len(p.Machines))
	for index, cell := range l.Cells {
		for _, machine := range cell.Machines {
			kind := &p.Machines[machine]
			mayJoin := kind.MostInCell() > 1 || !slices.Contains(cells[index], machine)
			if placed[machine] < kind.Copies && mayJoin {
				cells[index] = append(cells[index], machine)
				placed[machine]++
			}
		}
	}
	return cells
}

// Admits reports whether cells such as CellsOf gives keep every rule that does not concern parts.
func (p *Problem) Admits(cells [][]int) bool {
	if len(cells) < p.MinCells || len(cells) > p.MaxCells {
		return false
	}
	placed := make([]int, len(p.Machines))
	for _, cell := range cells {
		if len(cell) < p.Rules.MinSize || len(cell) > p.Rules.MaxSize {
			return false
		}
		for _, machine := range cell {
			placed[machine]++
		}
	}
	homes := p.Homes(cells)
	for index, machine := range p.Machines {
		missesPin := slices.ContainsFunc(machine.Pins, func(cell int) bool { return !slices.Contains(homes[index], int32(cell)) })
		breaksApart := slices.ContainsFunc(machine.Apart, func(other int) bool { return homes.Scattered([]int{index, other}) == 0 })
		if placed[index] > machine.Copies || missesPin || breaksApart {
			return false
		}
	}
	return !slices.ContainsFunc(p.Rules.Together, func(group []int) bool { return homes.Scattered(group) > 0 }) && p.seats(cells)
}

// seats reports whether the cells have places for the real machines that the rules name.
func (p *Problem) seats(cells [][]int) bool {
	if len(p.Clusters) == 0 {
		return true
	}
	loading := p.newIdleLoading(cells)
	return !slices.ContainsFunc(p.Clusters, func(c *Cluster) bool { return loading.seater(c, 1).Unseated > 0 })
}

// AlignedWithPins renumbers cells so that pinned machines are in the right one, where swapping cells can do that.
// It adds empty cells up to the last pinned one.
func (p *Problem) AlignedWithPins(cells [][]int) [][]int {
	aligned := append(slices.Clone(cells), make([][]int, max(0, p.PinnedCells-len(cells)))...)
	pinned := make([][]int, p.PinnedCells)
	for index, machine := range p.Machines {
		for _, cell := range machine.Pins {
			pinned[cell] = append(pinned[cell], index)
		}
	}
	kept := func(cell int, machines []int) int { return lists.Overlap(pinned[cell], machines) }
	for cell := range pinned {
		for other := range aligned {
			gain := kept(cell, aligned[other]) - kept(cell, aligned[cell])
			if other < len(pinned) {
				gain += kept(other, aligned[cell]) - kept(other, aligned[other])
			}
			if gain > 0 {
				aligned[cell], aligned[other] = aligned[other], aligned[cell]
			}
		}
	}
	return aligned
}
