package solver

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// checkReferences makes sure that the rules name machines, parts and plans that can be in a layout.
func checkReferences(s *shop.Shop, rules layout.Rules) error {
	unknown := phrase.Errorf("A rule names a machine, part, plan or cell that the shop does not have. Remove that rule.")
	groups := slices.Concat(rules.Together, rules.Apart)
	pinned := lists.Map(rules.Pins, func(pin layout.Pin) int { return pin.Machine })
	for _, machine := range append(slices.Concat(groups...), pinned...) {
		if machine < 0 || machine >= len(s.Machines) {
			return unknown
		}
		if s.Machines[machine].Shared {
			return phrase.Errorf(
				"%s is a shared service and stands in no cell, but a rule or lock names it. Remove one of the two.",
				s.Machines[machine].Name,
			)
		}
	}
	for _, group := range groups {
		if len(lists.Distinct(group)) < max(2, len(group)) {
			return phrase.Errorf("A rule that keeps machines together or apart needs two or more different machines. Correct that rule.")
		}
	}
	for _, ref := range slices.Concat(rules.RequiredPlans(), rules.ForbiddenPlans) {
		if ref.Part < 0 || ref.Part >= len(s.Parts) || ref.Plan < 0 || ref.Plan >= len(s.Parts[ref.Part].Plans) {
			return unknown
		}
	}
	lowest := 0
	for _, pin := range rules.Pins {
		lowest = min(lowest, pin.Cell)
	}
	for _, pin := range rules.PartPins {
		if pin.Cell != layout.NoCell || len(s.Route(pin.Part, pin.Plan)) > 0 {
			lowest = min(lowest, pin.Cell)
		}
	}
	if lowest < layout.NoCell {
		return unknown
	}
	if lowest == layout.NoCell && !rules.Remainder {
		return phrase.Errorf("A machine or part is locked in the remainder, but the settings allow none. Unlock it, or allow a remainder.")
	}
	return nil
}

// checkPlanRules makes sure that the rules leave each part a plan and a cell.
func checkPlanRules(s *shop.Shop, settings Settings) error {
	rules := settings.Rules
	banned := problem.BannedPlans(s, rules)
	for _, ref := range slices.Concat(rules.RequiredPlans(), rules.ForbiddenPlans) {
		part := s.Parts[ref.Part]
		usable, allowed := false, false
		for plan := range part.Plans {
			if len(s.Route(ref.Part, plan)) > 0 || len(part.Plans[plan].Steps) > 0 && settings.Method != PMP {
				usable, allowed = true, allowed || !banned[layout.PlanRef{Part: ref.Part, Plan: plan}]
			}
		}
		if usable && !allowed {
			return phrase.Errorf(
				"The rules that fix and forbid plans leave part %s without a plan. Remove the one on its plan %s.",
				part.Name,
				part.Plans[ref.Plan].Name,
			)
		}
	}
	cells := slices.Repeat([]int{problem.Free}, len(s.Parts))
	for _, pin := range rules.PartPins {
		if other := cells[pin.Part]; other != problem.Free && other != pin.Cell {
			return phrase.Errorf("Part %s is pinned to both %s and %s. Remove one of the pins.",
				s.Parts[pin.Part].Name, placeName(other), placeName(pin.Cell))
		}
		cells[pin.Part] = pin.Cell
	}
	return nil
}

func placeName(cell int) string {
	if cell == layout.NoCell {
		return phrase.Say("the remainder")
	}
	return phrase.Say("cell %d", cell+1)
}

// bundle is a set of machine types that the rules force into one cell.
type bundle struct {
	machines, cells []int
	// reasons words the rules that do so.
	reasons []string
}

// bundles joins the rules that speak of one cell: those that share a pinned cell, or a type with a single copy.
func bundles(p *problem.Problem) []bundle {
	var all []bundle
	add := func(next bundle) {
		all = slices.DeleteFunc(all, func(b bundle) bool {
			linked := slices.ContainsFunc(b.cells, func(cell int) bool { return slices.Contains(next.cells, cell) }) ||
				slices.ContainsFunc(b.machines, func(m int) bool { return p.Machines[m].Copies == 1 && slices.Contains(next.machines, m) })
			if linked {
				next = bundle{union(b.machines, next.machines), union(b.cells, next.cells), append(b.reasons, next.reasons...)}
			}
			return linked
		})
		all = append(all, next)
	}
	for _, group := range p.Rules.Together {
		add(bundle{machines: group, reasons: []string{phrase.Say("%s stay together", machineNames(p, group))}})
	}
	for _, pin := range p.Rules.Pins {
		if pin.Cell == layout.NoCell {
			continue
		}
		reason := phrase.Say("%s is pinned to cell %d", p.Shop.Machines[pin.Machine].Name, pin.Cell+1)
		add(bundle{machines: []int{pin.Machine}, cells: []int{pin.Cell}, reasons: []string{reason}})
	}
	return all
}

// largestBundle is the most machines that the rules force into one cell.
func largestBundle(p *problem.Problem) (largest int) {
	for _, b := range bundles(p) {
		largest = max(largest, len(b.machines))
	}
	return largest
}

func union(a, b []int) []int {
	return lists.Distinct(slices.Concat(a, b))
}

func machineNames(p *problem.Problem, machines []int) string {
	return phrase.List(lists.Map(machines, func(machine int) string { return p.Shop.Machines[machine].Name }))
}

// checkMachineRules names the rules that plainly contradict each other. Subtler cases show when the search finds no layout.
func checkMachineRules(p *problem.Problem) error {
	for index, machine := range p.Machines {
		if machine.Required && machine.Copies == 0 {
			return phrase.Errorf("%s is locked in the remainder, but another rule needs it in a cell. Remove one of the two.",
				p.Shop.Machines[index].Name)
		}
		if len(machine.Pins) > machine.Copies {
			return phrase.Errorf("%s is pinned to %d cells, but the shop has %s of it. Remove a pin, or add a copy.",
				p.Shop.Machines[index].Name, len(machine.Pins), phrase.Count(machine.Copies, "copy"))
		}
	}
	for _, b := range bundles(p) {
		reasons := phrase.ShortList(b.reasons, 6)
		if len(b.cells) > 1 {
			return phrase.Errorf("These rules contradict each other: %s. Remove one of them.", reasons)
		}
		if len(b.machines) > p.Rules.MaxSize {
			return phrase.Errorf("These rules put %d machines in one cell, but the most allowed is %d: %s. Allow larger cells, or remove a rule.",
				len(b.machines), p.Rules.MaxSize, reasons)
		}
		if err := checkLinks(p, b); err != nil {
			return err
		}
		for _, group := range p.Rules.Apart {
			clash := lists.Filter(group, func(machine int) bool { return slices.Contains(b.machines, machine) })
			if len(clash) > 1 {
				return phrase.Errorf("These rules contradict each other: %s; but %s stay apart. Remove one of them.", reasons, machineNames(p, clash))
			}
		}
	}
	for _, group := range p.Rules.Apart {
		required := lists.Filter(group, func(machine int) bool { return p.Machines[machine].Required })
		if len(required) > p.MaxCells {
			return tooFewCellsToKeepApart(p, required)
		}
	}
	return nil
}

func tooFewCellsToKeepApart(p *problem.Problem, machines []int) error {
	names, cells := machineNames(p, machines), len(machines)
	var reason string
	switch most := p.MaxCells; {
	case p.Rules.Cells > 0 || most == p.Rules.MaxCells:
		reason = phrase.Say("Keeping %s apart takes %d cells, but the settings allow %d.", names, cells, most)
	case most == p.PartsForCells():
		reason = phrase.Say("Keeping %s apart takes %d cells, but each needs a part, and the shop has %d.", names, cells, most)
	case most == mostCells(p):
		reason = phrase.Say("Keeping %s apart takes %d cells, but the least share of a family allows %d.", names, cells, most)
	default:
		reason = phrase.Say("Keeping %s apart takes %d cells, but cells of at least %d machines allow %d.", names, cells, p.Rules.MinSize, most)
	}
	return phrase.Errorf("%s Change that, or remove the rule.", reason)
}
