package floor

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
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

func newCosts(s *shop.Shop, p Plan) Costs {
	costs := Costs{Default: 1}
	costs.Each = lists.Map(p.Machines, func(machine Machine) float64 {
		kind := &s.Machines[machine.Type]
		return cmp.Or(realMachine(kind, machine.Name).MoveCost, kind.MoveCost)
	})
	if given := lists.Filter(costs.Each, func(cost float64) bool { return cost > 0 }); len(given) > 0 {
		slices.Sort(given)
		costs.Given, costs.Default = true, (given[(len(given)-1)/2]+given[len(given)/2])/2
		costs.Assumed = lists.Where(costs.Each, func(cost float64) bool { return cost == 0 })
	}
	for index, cost := range costs.Each {
		costs.Each[index] = cmp.Or(cost, costs.Default)
	}
	return costs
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
// Of the other copies of a name, a cell gets the one that stands nearest to its other machines today.
func (t Today) Origins(p Plan) []int {
	const staying, tieBreak = -1e9, 1e-3 // the first outweighs any distance, and the second none
	return t.matched(p, func(machine, origin int) float64 {
		if t.Stays(origin, p.Machines[machine]) {
			return staying
		}
		return tieBreak * t.Machines[origin].Centre().Distance(p.Machines[machine].Centre())
	})
}

// matched pairs a plan's machines with today's of their name, for a low sum of extra and of the distances from their cells.
func (t Today) matched(p Plan, extra func(machine, origin int) float64) []int {
	placed, wanted := make(map[string][]int, len(t.Machines)), make(map[string][]int, len(p.Machines))
	for index, machine := range t.Machines {
		if t.isKnown(index) {
			placed[machine.Name] = append(placed[machine.Name], index)
		}
	}
	homes := map[int]Rect{}
	for index, machine := range p.Machines {
		wanted[machine.Name] = append(wanted[machine.Name], index)
		if copies := placed[machine.Name]; len(copies) == 1 && machine.Cell != layout.NoCell {
			homes[machine.Cell] = homes[machine.Cell].Union(t.Machines[copies[0]].Rect)
		}
	}
	cost := func(machine, origin int) float64 {
		if home, found := homes[p.Machines[machine].Cell]; found {
			return extra(machine, origin) + home.Centre().Distance(t.Machines[origin].Centre())
		}
		return extra(machine, origin)
	}
	origins := make([]int, len(p.Machines))
	for name, machines := range wanted {
		for at, origin := range paired(machines, placed[name], cost) {
			origins[machines[at]] = origin
		}
	}
	return origins
}

// paired gives each machine an origin or -1, and swaps two for as long as that lowers the cost.
func paired(machines, origins []int, cost func(machine, origin int) float64) []int {
	for len(origins) < len(machines) {
		origins = append(origins, -1)
	}
	price := func(at, origin int) float64 {
		if at >= len(machines) || origin < 0 {
			return 0
		}
		return cost(machines[at], origin)
	}
	for improved := true; improved; {
		improved = false
		for a := range origins {
			for b := range a {
				if price(a, origins[b])+price(b, origins[a]) < price(a, origins[a])+price(b, origins[b])-Slack {
					origins[a], origins[b], improved = origins[b], origins[a], true
				}
			}
		}
	}
	return origins[:len(machines)]
}

// Stays reports whether a machine stands where one of today's does, and is turned as that is.
func (t Today) Stays(origin int, machine Machine) bool {
	// near is less than anyone would move a machine for.
	near, today := t.Unit.Defaults().Gap/4, t.Machines[origin]
	return Point{today.X, today.Y}.Distance(Point{machine.X, machine.Y}) <= near && math.Abs(today.Width-machine.Width) <= near
}
