package floor

import (
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Today is the machines of a plan where the shop says that they stand now, in the same hall and the same order.
// It has no cells. Each part takes its first plan, and the very machines that its routing, or each of its orders, names.
type Today struct {
	Plan
	Routes *Routes
	// Unknown lists the machines without a place today. They wait below the hall, and no part goes to them.
	Unknown []int
	// Complete is set where every step has a machine with a place, so that Routes gives today's travel.
	Complete bool
	// Costs is what it takes to move each machine.
	Costs Costs
}

// NewToday takes the places from the shop, and all else from a plan for it.
func NewToday(s *shop.Shop, p Plan) Today {
	t := Today{Plan: p.Clone(), Complete: true, Costs: newCosts(s, p)}
	t.Cells = nil
	b, stops := newRouteBuilder(s, p), map[string]int{}
	for index := range t.Machines {
		machine := &t.Machines[index]
		machine.standAt(shop.Place{})
		machine.Cell, machine.Fixed = layout.NoCell, false
		places, earlier := realMachine(&s.Machines[machine.Type], machine.Name).Places, 0
		if stop, found := stops[machine.Name]; found {
			earlier = len(b.stops[stop])
		}
		if earlier < len(places) {
			machine.standAt(places[earlier])
			addSpot(b, stops, machine.Name, index)
		} else {
			t.Unknown = append(t.Unknown, index)
		}
	}
	t.park(t.Unknown)
	for index, part := range s.Parts {
		if len(part.Plans) == 0 {
			continue
		}
		for _, way := range layout.Ways(s, index, 0) {
			var visited []int
			for _, step := range way.Steps {
				stop, found := stops[namedMachine(s, &part.Plans[0], step)]
				if found {
					visited = append(visited, stop)
				}
				t.Complete = t.Complete && found
			}
			b.addUse(index, visited, tripsOf(part, way.Orders, way.Pieces))
		}
	}
	t.Routes, t.Complete = &b.Routes, t.Complete && len(stops) > 0
	return t
}

// namedMachine is the real machine that the routing names for a step.
func namedMachine(s *shop.Shop, plan *shop.Plan, step int) string {
	machine := &s.Machines[plan.Steps[step]]
	if len(machine.Members) > 0 {
		return machine.Members[plan.MemberAt(step)].Name
	}
	return machine.Name
}

// realMachine is the member of a kind that has a name, or else the type itself.
func realMachine(machine *shop.Machine, name string) *shop.Machine {
	if at := slices.IndexFunc(machine.Members, func(member shop.Machine) bool { return member.Name == name }); at >= 0 {
		return &machine.Members[at]
	}
	return machine
}

// Travel is that of today's routes on today's floor.
func (t Today) Travel() float64 {
	return t.Routes.Travel(t.Plan)
}

// Stored returns the shop with these as its places today. To give an unknown machine a place, take it out of Unknown.
func (t Today) Stored(s *shop.Shop) *shop.Shop {
	s = withOwnMachines(s)
	for _, machine := range t.Machines {
		realMachine(&s.Machines[machine.Type], machine.Name).Places = nil
	}
	for index, machine := range t.Machines {
		if owner := realMachine(&s.Machines[machine.Type], machine.Name); !slices.Contains(t.Unknown, index) {
			owner.Places = append(owner.Places, shop.Place{X: machine.X, Y: machine.Y, Turned: machine.Turned})
		}
	}
	return s
}

// Footprint is a machine's width and depth as the shop gives them: not turned, and 0 where they are unknown.
func Footprint(s *shop.Shop, machine Machine) (width, depth float64) {
	owner := realMachine(&s.Machines[machine.Type], machine.Name)
	return owner.Width, owner.Depth
}

// WithFootprint returns the shop with another footprint for a machine, and for all copies of its name. Carry the plan after it.
func WithFootprint(s *shop.Shop, machine Machine, width, depth float64) *shop.Shop {
	s = withOwnMachines(s)
	owner := realMachine(&s.Machines[machine.Type], machine.Name)
	owner.Width, owner.Depth = width, depth
	return s
}

func withOwnMachines(s *shop.Shop) *shop.Shop {
	s = s.WithMachines(slices.Clone(s.Machines))
	for index := range s.Machines {
		s.Machines[index].Members = slices.Clone(s.Machines[index].Members)
	}
	return s
}

// Unmeasured names the machines that lack a width or a depth, and so take the default.
func Unmeasured(s *shop.Shop) []string {
	var names []string
	for _, machine := range s.Machines {
		for index := range machine.Copies {
			if c := machine.Copy(index); c.Width*c.Depth == 0 && !slices.Contains(names, c.Name) {
				names = append(names, c.Name)
			}
		}
	}
	return names
}
