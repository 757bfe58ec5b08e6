package problem

import (
	"slices"

	"cellwright/solver/layout"
)

// Value is what the methods optimise. Efficacy is Inside / Union, kept as whole numbers so that
// comparisons are exact.
type Value struct {
	// Moves is 0 unless the problem counts moves.
	Moves int64
	// Inside is e - e0, and Union is e + ev.
	Inside, Union int64
}

// Beats reports whether v is strictly better: fewer moves, or as many and a higher efficacy.
func (v Value) Beats(other Value) bool {
	if v.Moves != other.Moves {
		return v.Moves < other.Moves
	}
	return v.Inside*other.Union > other.Inside*v.Union
}

// Perfect reports whether no value could be better.
func (v Value) Perfect() bool {
	return v.Moves == 0 && v.Inside == v.Union
}

// Efficacy is the grouping efficacy.
func (v Value) Efficacy() float64 {
	return float64(v.Inside) / float64(v.Union)
}

// Worth is a part's term in Dinkelbach's objective, inside - λ·union, with λ the efficacy of v,
// times v.Union to keep it whole. A layout's terms sum to more than 0 exactly if its efficacy is above λ.
func (v Value) Worth(inside, routeSize, cellSize int) int64 {
	return v.Union*int64(inside) - v.Inside*int64(routeSize+cellSize-inside)
}

// Choice is a part's plan, numbered as in Problem.Plans, and its cell.
type Choice struct{ Plan, Cell int32 }

// Solution is a layout in the problem's numbering. It is not changed once it is made.
type Solution struct {
	Cells   [][]int
	Choices []Choice
	Value   Value
}

// Beats reports whether s is strictly better than other. Any solution beats none, and none beats nothing.
func (s *Solution) Beats(other *Solution) bool {
	return s != nil && (other == nil || s.Value.Beats(other.Value))
}

// Homes lists the cells of each machine type.
type Homes [][]int32

// Homes indexes cells by machine type.
func (p *Problem) Homes(cells [][]int) Homes {
	homes := make(Homes, len(p.Machines))
	for cell, machines := range cells {
		for _, machine := range machines {
			homes[machine] = append(homes[machine], int32(cell))
		}
	}
	return homes
}

// Cover reports whether every machine of the route stands somewhere.
func (h Homes) Cover(route []int32) bool {
	return !slices.ContainsFunc(route, func(machine int32) bool { return len(h[machine]) == 0 })
}

// Inside counts the machines of the route that stand in the cell.
func (h Homes) Inside(route []int32, cell int32) int {
	inside := 0
	for _, machine := range route {
		if slices.Contains(h[machine], cell) {
			inside++
		}
	}
	return inside
}

// Moves is the fewest changes of cell along the steps. Staying in a cell for as long as it can
// do the next steps is never worse than leaving early. Machines that stand nowhere are passed over.
func (h Homes) Moves(steps []int32) int64 {
	moves := int64(-1)
	for at := 0; at < len(steps); {
		if len(h[steps[at]]) == 0 {
			at++
			continue
		}
		furthest := at
		for _, cell := range h[steps[at]] {
			end := at + 1
			for end < len(steps) && (len(h[steps[end]]) == 0 || slices.Contains(h[steps[end]], cell)) {
				end++
			}
			furthest = max(furthest, end)
		}
		at = furthest
		moves++
	}
	return max(moves, 0)
}

// Solution counts the value of cells and choices.
func (p *Problem) Solution(cells [][]int, choices []Choice) *Solution {
	homes := p.Homes(cells)
	var value Value
	for part, choice := range choices {
		plan := &p.Plans[choice.Plan]
		inside := homes.Inside(plan.Route, choice.Cell)
		value.Inside += int64(inside)
		value.Union += int64(len(plan.Route) + len(cells[choice.Cell]) - inside)
		value.Moves += p.Parts[part].Volume * homes.Moves(plan.Steps)
	}
	return &Solution{Cells: cells, Choices: choices, Value: value}
}

// Layout translates a solution to the shop's numbering.
func (p *Problem) Layout(s *Solution) layout.Layout {
	l := layout.Layout{Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(p.Shop.Parts))}
	for index, machines := range s.Cells {
		l.Cells = append(l.Cells, layout.Cell{Name: layout.CellName(index), Machines: slices.Sorted(slices.Values(machines))})
	}
	for part, choice := range s.Choices {
		l.Parts[p.Parts[part].Index] = layout.Placement{Cell: int(choice.Cell), Plan: p.Plans[choice.Plan].Index}
	}
	return l
}

// CellsOf lists a layout's cells without doubled machines, shared services or copies that the shop lacks.
func (p *Problem) CellsOf(l layout.Layout) [][]int {
	cells := make([][]int, len(l.Cells))
	placed := make([]int, len(p.Machines))
	for index, cell := range l.Cells {
		for _, machine := range cell.Machines {
			if placed[machine] < p.Machines[machine].Copies && !slices.Contains(cells[index], machine) {
				cells[index] = append(cells[index], machine)
				placed[machine]++
			}
		}
	}
	return cells
}

// Admits reports whether cells without doubled machines keep every rule that does not concern parts.
func (p *Problem) Admits(cells [][]int) bool {
	if len(cells) < p.MinCells || len(cells) > p.MaxCells {
		return false
	}
	if slices.ContainsFunc(cells, func(cell []int) bool { return len(cell) < p.Rules.MinSize || len(cell) > p.Rules.MaxSize }) {
		return false
	}
	homes := p.Homes(cells)
	for index, machine := range p.Machines {
		if len(homes[index]) > machine.Copies ||
			slices.ContainsFunc(machine.Pins, func(cell int) bool { return !slices.Contains(homes[index], int32(cell)) }) ||
			slices.ContainsFunc(machine.Apart, func(other int) bool { return homes.Scattered([]int{index, other}) == 0 }) {
			return false
		}
	}
	return !slices.ContainsFunc(p.Rules.Together, func(group []int) bool { return homes.Scattered(group) > 0 })
}

// Scattered counts the members of a group that are missing from the cell that holds most of them.
func (h Homes) Scattered(group []int) int {
	most := 0
	for _, member := range group {
		for _, cell := range h[member] {
			present := 0
			for _, other := range group {
				if slices.Contains(h[other], cell) {
					present++
				}
			}
			most = max(most, present)
		}
	}
	return len(group) - most
}
