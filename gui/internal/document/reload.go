package document

import (
	"fmt"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// gone is the new number of something that the new routings lack.
const gone = -1

// carrier translates numbers from one shop to its successor, by name.
type carrier struct {
	old, fresh      *shop.Shop
	machines, parts []int
}

func matchNames[T any](old, fresh []T, name func(T) string) []int {
	index := make(map[string]int, len(fresh))
	for at, item := range fresh {
		index[shop.NameKey(name(item))] = at
	}
	matches := make([]int, len(old))
	for at, item := range old {
		var found bool
		if matches[at], found = index[shop.NameKey(name(item))]; !found {
			matches[at] = gone
		}
	}
	return matches
}

// Reload puts new routings under the layout. New parts and machines are assigned, and the differences are listed.
func Reload(state State, source string, fresh *shop.Shop) (Edit, []string) {
	c := carrier{
		old: state.Shop, fresh: fresh,
		machines: matchNames(state.Shop.Machines, fresh.Machines, func(m shop.Machine) string { return m.Name }),
		parts:    matchNames(state.Shop.Parts, fresh.Parts, func(p shop.Part) string { return p.Name }),
	}
	next := State{Source: source, Shop: fresh.WithMachines(c.mergedMachines()), Settings: state.Settings, Layout: c.layout(state.Layout)}
	next.Settings.Rules = c.rules(state.Settings.Rules)
	if len(next.Layout.Cells) > 0 {
		all := make([]int, len(fresh.Machines))
		for machine := range all {
			all[machine] = machine
		}
		placeNeeded(&next, all)
	}
	for _, scenario := range state.Scenarios {
		next.Scenarios = append(next.Scenarios, layout.Scenario{Name: scenario.Name, Layout: conformed(&next, c.layout(scenario.Layout))})
	}
	return Edit{Label: "Load new routings", setsRules: true, change: func(s *State) error {
		*s = next
		return nil
	}}, c.differences(state, next)
}

// mergedMachines keeps what the planner set, where the new file says nothing of it.
func (c carrier) mergedMachines() []shop.Machine {
	machines := slices.Clone(c.fresh.Machines)
	givesCopies := slices.ContainsFunc(machines, func(m shop.Machine) bool { return m.Copies > 1 })
	for index, old := range c.old.Machines {
		if c.machines[index] == gone {
			continue
		}
		machine := &machines[c.machines[index]]
		machine.Shared = old.Shared
		if !givesCopies {
			machine.Copies = old.Copies
		}
		if machine.Capacity == 0 {
			machine.Capacity = old.Capacity
		}
		if len(machine.Departments) == 0 {
			machine.Departments = old.Departments
		}
	}
	return machines
}

// plan finds a plan by its name.
func (c carrier) plan(ref layout.PlanRef) (layout.PlanRef, bool) {
	part := c.parts[ref.Part]
	if part == gone {
		return ref, false
	}
	key := shop.NameKey(c.old.Parts[ref.Part].Plans[ref.Plan].Name)
	plan := slices.IndexFunc(c.fresh.Parts[part].Plans, func(plan shop.Plan) bool { return shop.NameKey(plan.Name) == key })
	return layout.PlanRef{Part: part, Plan: plan}, plan >= 0
}

func (c carrier) machineList(machines []int) []int {
	var carried []int
	for _, machine := range machines {
		if c.machines[machine] != gone {
			carried = append(carried, c.machines[machine])
		}
	}
	return carried
}

func (c carrier) layout(old layout.Layout) layout.Layout {
	if len(old.Cells) == 0 {
		return layout.Layout{}
	}
	l := layout.Layout{Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(c.fresh.Parts))}
	for _, cell := range old.Cells {
		l.Cells = append(l.Cells, layout.Cell{Name: cell.Name, Machines: c.machineList(cell.Machines)})
	}
	for part, at := range old.Parts {
		if at.Cell == layout.NoCell {
			continue
		}
		if ref, found := c.plan(layout.PlanRef{Part: part, Plan: at.Plan}); found {
			l.Parts[ref.Part] = layout.Placement{Cell: at.Cell, Plan: ref.Plan}
		}
	}
	return l
}

func (c carrier) rules(old layout.Rules) layout.Rules {
	rules := layout.Rules{Cells: old.Cells, MinSize: old.MinSize, MaxSize: old.MaxSize}
	for _, pin := range old.Pins {
		if machine := c.machines[pin.Machine]; machine != gone {
			rules.Pins = append(rules.Pins, layout.Pin{Machine: machine, Cell: pin.Cell})
		}
	}
	for _, pin := range old.PartPins {
		if ref, found := c.plan(layout.PlanRef{Part: pin.Part, Plan: pin.Plan}); found {
			rules.PartPins = append(rules.PartPins, layout.PartPin{Part: ref.Part, Placement: layout.Placement{Cell: pin.Cell, Plan: ref.Plan}})
		}
	}
	groups := func(old [][]int) (carried [][]int) {
		for _, group := range old {
			if group = c.machineList(group); len(group) > 1 {
				carried = append(carried, group)
			}
		}
		return carried
	}
	plans := func(old []layout.PlanRef) (carried []layout.PlanRef) {
		for _, ref := range old {
			if ref, found := c.plan(ref); found {
				carried = append(carried, ref)
			}
		}
		return carried
	}
	rules.Together, rules.Apart = groups(old.Together), groups(old.Apart)
	rules.FixedPlans, rules.ForbiddenPlans = plans(old.FixedPlans), plans(old.ForbiddenPlans)
	return rules
}

func (c carrier) differences(before, after State) []string {
	var lines []string
	add := func(line string) { lines = append(lines, line) }
	solved := len(after.Layout.Cells) > 0
	homes := after.Layout.Homes(len(after.Shop.Machines))
	for index, machine := range after.Shop.Machines {
		switch old := slices.Index(c.machines, index); {
		case old < 0 && len(homes[index]) > 0:
			add(fmt.Sprintf("New machine %s, placed in %s.", machine.Name, after.Layout.Cells[homes[index][0]].Name))
		case old < 0:
			add(fmt.Sprintf("New machine %s.", machine.Name))
		case c.old.Machines[old].Copies != machine.Copies:
			add(fmt.Sprintf("Machine %s now has %s.", machine.Name, phrase.Count(machine.Copies, "copy")))
		}
	}
	for index, machine := range c.old.Machines {
		if c.machines[index] == gone {
			add(fmt.Sprintf("Machine %s is gone.", machine.Name))
		}
	}
	known := make([]bool, len(after.Shop.Parts))
	for index, part := range c.old.Parts {
		if c.parts[index] == gone {
			add(fmt.Sprintf("Part %s is gone.", part.Name))
			continue
		}
		known[c.parts[index]] = true
		fresh := c.fresh.Parts[c.parts[index]]
		if !slices.EqualFunc(part.Plans, fresh.Plans, func(a, b shop.Plan) bool {
			return a.Name == b.Name && len(a.Steps) == len(b.Steps) && slices.Equal(c.machineList(a.Steps), b.Steps)
		}) {
			add(fmt.Sprintf("The routing of part %s has changed.", part.Name))
		} else if !slices.EqualFunc(part.Plans, fresh.Plans, func(a, b shop.Plan) bool { return slices.Equal(a.Times, b.Times) }) {
			add(fmt.Sprintf("The times of part %s have changed.", part.Name))
		}
		if part.Volume() != fresh.Volume() {
			add(fmt.Sprintf("The demand for part %s went from %s to %s.", part.Name, phrase.Amount(part.Volume()), phrase.Amount(fresh.Volume())))
		}
	}
	for index, part := range after.Shop.Parts {
		if !known[index] && solved {
			add(fmt.Sprintf("New part %s, assigned to %s.", part.Name, study.CellName(after.Layout, after.Layout.Parts[index].Cell)))
		} else if !known[index] {
			add(fmt.Sprintf("New part %s.", part.Name))
		}
	}
	if dropped := countRules(before.Settings.Rules) - countRules(after.Settings.Rules); dropped > 0 {
		add(fmt.Sprintf("Dropped %s on what is gone.", phrase.Count(dropped, "rule")))
	}
	return lines
}

func countRules(r layout.Rules) int {
	return len(r.Pins) + len(r.PartPins) + len(r.Together) + len(r.Apart) + len(r.FixedPlans) + len(r.ForbiddenPlans)
}
