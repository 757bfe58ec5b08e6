package stored

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// nameIndex numbers names by their shop.NameKey.
type nameIndex map[string]int

func (n nameIndex) has(name string) bool {
	_, known := n[shop.NameKey(name)]
	return known
}

// lookUp reads a name that must be in the index, which was read from the sheet home.
func (n nameIndex) lookUp(at place, column int, faults nameFaults, home string) (int, bool) {
	text, ok := at.name(column, faults)
	found, known := n[shop.NameKey(text)]
	if ok && !known {
		at.fault(column, faults.unknown, text, home)
	}
	return found, known
}

// catalogue finds the shop's machines and parts by name.
type catalogue struct {
	shop *shop.Shop
	// machines gives the type of each real machine and each kind.
	machines, parts nameIndex
	// machineRows, by shop.NameKey, and partRows give the address at which each is first named.
	machineRows map[string]string
	partRows    []string
}

func (c *catalogue) machineAt(at place, column int) (int, bool) {
	return c.machines.lookUp(at, column, machineName, machinesForm.Title)
}

// planAt reads a part and its plan. A part with one plan needs none named.
func (c *catalogue) planAt(at place, partColumn, planColumn int) (part, plan int, ok bool) {
	part, ok = c.parts.lookUp(at, partColumn, partName, routingsForm.Title)
	if !ok {
		return 0, 0, false
	}
	plans, text := c.shop.Parts[part].Plans, at.At(planColumn).Text
	plan = findPlan(plans, text)
	if plan >= 0 || text == "" && len(plans) == 1 {
		return part, max(plan, 0), true
	}
	names := lists.Map(plans, func(plan shop.Plan) string { return plan.Name })
	at.fault(planColumn, "part %s has no plan %q. Type one of its plans: %s.", c.shop.Parts[part].Name, text,
		phrase.ShortList(names, 8))
	return 0, 0, false
}

func findPlan(plans []shop.Plan, name string) int {
	return slices.IndexFunc(plans, func(plan shop.Plan) bool {
		return plan.Name == name || shop.NameKey(plan.Name) == shop.NameKey(name)
	})
}

// member finds the real machine of a kind that has this name.
func (c *catalogue) member(machine int, name string) (shop.Machine, bool) {
	isNamed := func(member shop.Machine) bool { return shop.NameKey(member.Name) == shop.NameKey(name) }
	member := lists.Find(c.shop.Machines[machine].Members, isNamed)
	return member, member.Name != ""
}

// addMachine puts the machine that a row names into a cell.
func (c *catalogue) addMachine(cell *layout.Cell, at place, column int) (machine int, ok bool) {
	machine, ok = c.machineAt(at, column)
	if !ok {
		return 0, false
	}
	cell.Machines = append(cell.Machines, machine)
	if member, isMember := c.member(machine, at.At(column).Text); isMember {
		cell.Members = append(cell.Members, member.Name)
	} else if kind := c.shop.Machines[machine]; len(kind.Members) > 0 {
		cell.Members = append(cell.Members, kind.Name) // a copy that was added to the kind, if there is one
	}
	return machine, true
}
