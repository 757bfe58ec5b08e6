package floor

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Today is the machines of a plan where the shop says that they stand now, in the same hall and the same order.
// It has no cells. Each part takes its first plan, and the machines that its routing, or each of its orders, names.
// A named machine shares the trips with the like machines that the plan keeps in one place with it, as it does in the plan.
// Of copies with one name, a part takes those that the plan's cells would give it, since the routing does not tell.
// So a plan gains nothing merely by pooling machines, or by parting copies.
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
	t := Today{Plan: p.Clone(), Costs: newCosts(s, p)}
	t.Cells = nil
	placed := map[string]int{}
	for index := range t.Machines {
		machine := &t.Machines[index]
		machine.standAt(shop.Place{})
		machine.Cell, machine.Fixed = layout.NoCell, false
		if places := realMachine(&s.Machines[machine.Type], machine.Name).Places; placed[machine.Name] < len(places) {
			machine.standAt(places[placed[machine.Name]])
			placed[machine.Name]++
		} else {
			t.Unknown = append(t.Unknown, index)
		}
	}
	t.park(t.Unknown)
	t.Routes, t.Complete = t.routes(s, p)
	return t
}

func (t Today) isKnown(machine int) bool { return !slices.Contains(t.Unknown, machine) }

// Warnings says where today's figures rest on a guess: machines in a wall or behind one, and costs that were not given.
// Where there are no figures although some places are known, it names the machines that lack one.
func (t Today) Warnings() []string {
	if len(t.Unknown) == len(t.Machines) {
		return nil
	}
	if !t.Complete {
		names := lists.Distinct(lists.Map(t.Unknown, func(index int) string { return t.Machines[index].Name }))
		return []string{phrase.Say("The plan is not compared with today, since no place today is known for %s. Fill in the columns X and Y.",
			phrase.ShortList(names, 4))}
	}
	var warnings []string
	warn := func(machines []int, one, other phrase.Text, arguments ...any) {
		names := lists.Map(lists.Filter(machines, t.isKnown), func(index int) string { return t.Machines[index].Name })
		if names = lists.Distinct(names); len(names) > 0 {
			warnings = append(warnings, phrase.Plural(len(names), one, other, append([]any{phrase.ShortList(names, 4)}, arguments...)...))
		}
	}
	inWalls := lists.Where(t.Machines, func(machine Machine) bool {
		return slices.ContainsFunc(t.Hall.Blocks, func(block Block) bool { return block.Solid && block.Overlaps(machine.Rect) })
	})
	warn(inWalls,
		"%s stands in a wall today, so it must move, and today's travel is counted from the nearest free floor. "+
			"If it may stay, correct the wall or today's place.",
		"%s stand in a wall today, so they must move, and today's travel is counted from the nearest free floor. "+
			"If they may stay, correct the wall or today's places.")
	cutOff, _ := t.cutOff()
	warn(cutOff, "Walls leave no way to %s today, so its travel is counted through them. Leave an opening, or correct today's place.",
		"Walls leave no way to %s today, so their travel is counted through them. Leave an opening, or correct today's places.")
	warn(t.Costs.Assumed, "No cost to move is known for %s, so the median of the others was taken, which is %s.",
		"No costs to move are known for %s, so the median of the others was taken, which is %s.", phrase.Amount(t.Costs.Default))
	return warnings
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
		if owner := realMachine(&s.Machines[machine.Type], machine.Name); t.isKnown(index) {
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

// WithMoveCost returns the shop with another cost to move a machine, and each copy of its name. 0 is unknown.
func WithMoveCost(s *shop.Shop, machine Machine, cost float64) *shop.Shop {
	s = withOwnMachines(s)
	realMachine(&s.Machines[machine.Type], machine.Name).MoveCost = cost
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
