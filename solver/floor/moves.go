package floor

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// Costs is what it takes to move each of today's machines.
type Costs struct {
	// Each has a cost for every machine. Where none is Given they are all 1, so that a sum counts the moves.
	Each []float64
	// Given is set where the shop has a cost for any machine.
	Given bool
	// Assumed lists the machines that have none though others do. They take Default, the median of the others.
	Assumed []int
	Default float64
}

func newCosts(_ *shop.Shop, p Plan) Costs {
	return Costs{Each: slices.Repeat([]float64{1}, len(p.Machines)), Default: 1}
}

// Cost sums the Costs of the machines that a plan moves.
func (t Today) Cost(p Plan) float64 {
	origins := t.Origins(p)
	return lists.Sum(t.ToMove(p), func(index int) float64 { return t.Costs.Each[origins[index]] })
}

// Unmoved is the plan with each machine back at its origin, and every cell deferred. The plan's Routes give it
// the travel that other copies and plans would bring with no move at all. A machine without an origin stays.
func (t Today) Unmoved(p Plan) Plan {
	p = p.Clone()
	for index, origin := range t.Origins(p) {
		if origin >= 0 {
			p.Machines[index].Rect, p.Machines[index].Turned = t.Machines[origin].Rect, t.Machines[origin].Turned
		}
	}
	for cell := range p.Cells {
		p.Cells[cell].Deferred = true
	}
	return p
}

// ToMove lists the machines of a plan that do not stand where one of their name does today.
// Those with no place today are not listed.
func (t Today) ToMove(p Plan) []int {
	origins := t.Origins(p)
	mustMove := func(index int) bool { return origins[index] >= 0 && !t.Stays(origins[index], p.Machines[index]) }
	return lists.Filter(lists.Indices(len(origins)), mustMove)
}

// Origins gives each machine of a plan one of today's with its name, or -1 where none is left. As many as can, stay where they are.
func (t Today) Origins(p Plan) []int {
	left, origins := map[string][]int{}, slices.Repeat([]int{-1}, len(p.Machines))
	for index, machine := range t.Machines {
		if !slices.Contains(t.Unknown, index) {
			left[machine.Name] = append(left[machine.Name], index)
		}
	}
	for _, mayMove := range []bool{false, true} {
		for index, machine := range p.Machines {
			at := slices.IndexFunc(left[machine.Name], func(origin int) bool { return mayMove || t.Stays(origin, machine) })
			if at >= 0 && origins[index] < 0 {
				origins[index] = left[machine.Name][at]
				left[machine.Name] = slices.Delete(left[machine.Name], at, at+1)
			}
		}
	}
	return origins
}

// Stays reports whether a machine stands where one of today's does, and is turned as that is.
func (t Today) Stays(origin int, machine Machine) bool {
	// near is less than anyone would move a machine for.
	near, today := t.Unit.Defaults().Gap/4, t.Machines[origin]
	return Point{today.X, today.Y}.Distance(Point{machine.X, machine.Y}) <= near && math.Abs(today.Width-machine.Width) <= near
}
