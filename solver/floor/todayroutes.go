package floor

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// routes follows the parts to today's machines. They are complete where every step has a machine with a place.
func (t Today) routes(s *shop.Shop, p Plan) (routes *Routes, complete bool) {
	type step struct {
		name string
		cell int
	}
	b, stops := newRouteBuilder(s, p), map[step]int{}
	// The places in the plan must not enter, or a drag would change today.
	origins := t.matched(p, func(int, int) float64 { return 0 })
	open := map[string][]int{}
	for index, machine := range p.Machines {
		if origins[index] < 0 {
			continue
		}
		at := poolOf(s, machine)
		placed := lists.Filter(lists.Map(b.pools[at], func(like int) int { return origins[like] }), func(origin int) bool { return origin >= 0 })
		stops[step{machine.Name, at.cell}] = b.stopOf(lists.Distinct(placed))
		open[machine.Name] = append(open[machine.Name], placed...)
	}
	anywhere := map[string]int{}
	for _, machine := range p.Machines {
		if machines := open[machine.Name]; len(machines) > 0 {
			anywhere[machine.Name] = b.stopOf(lists.Distinct(machines))
		}
	}
	complete = len(stops) > 0
	for journey := range layout.Journeys(s, impliedLayout(s, p)) {
		part := &s.Parts[journey.Part]
		var visited []int
		for _, visit := range journey.Visits {
			name := namedMachine(s, &part.Plans[0], visit.Step)
			stop, found := stops[step{name, visit.Cell}]
			if !found {
				stop, found = anywhere[name]
			}
			if found {
				visited = append(visited, stop)
			}
			complete = complete && found
		}
		b.addUse(journey.Part, visited, tripsOf(*part, journey.Orders, journey.Pieces))
	}
	return b.Routes, complete
}

// impliedLayout has the plan's cells, and each part on its first plan in the place that can do most of its steps.
func impliedLayout(s *shop.Shop, p Plan) layout.Layout {
	l := layout.Layout{Remainder: true, Cells: make([]layout.Cell, len(p.Cells)), Parts: make([]layout.Placement, len(s.Parts))}
	outside, places := len(p.Cells), make([][]int, len(s.Machines))
	for _, machine := range p.Machines {
		place := outside
		if machine.Cell != layout.NoCell {
			place = machine.Cell
			l.Cells[place].Machines = append(l.Cells[place].Machines, machine.Type)
		}
		if !s.Machines[machine.Type].Shared && !slices.Contains(places[machine.Type], place) {
			places[machine.Type] = append(places[machine.Type], place)
		}
	}
	steps := make([]int, outside+1)
	for index, part := range s.Parts {
		l.Parts[index].Cell = layout.NoCell
		if len(part.Plans) == 0 {
			continue
		}
		clear(steps)
		for _, machine := range part.Plans[0].Steps {
			for _, place := range places[machine] {
				steps[place]++
			}
		}
		if best := slices.Index(steps, slices.Max(steps)); best != outside {
			l.Parts[index].Cell = best
		}
	}
	return l
}

// namedMachine is the real machine that the routing names for a step.
func namedMachine(s *shop.Shop, plan *shop.Plan, step int) string {
	machine := &s.Machines[plan.Steps[step]]
	if len(machine.Members) > 0 {
		return machine.Members[plan.MemberAt(step)].Name
	}
	return machine.Name
}
