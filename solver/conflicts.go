package solver

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// checkReferences makes sure that the rules name machines, parts and plans that can be in a layout.
func checkReferences(s *shop.Shop, rules layout.Rules) error {
	unknown := phrase.Errorf("A rule names a machine, part, plan or cell that the shop does not have. Remove that rule.")
	for _, rule := range rules.Named {
		if err := checkNamed(s, rule); err != nil {
			return err
		}
	}
	rules = rules.OnTypes(s)
	groups := slices.Concat(rules.Together, rules.Apart)
	pinned := lists.Map(rules.Pins, func(pin layout.Pin) int { return pin.Machine })
	for _, machine := range append(slices.Concat(groups...), pinned...) {
		if machine < 0 || machine >= len(s.Machines) {
			return unknown
		}
		if s.Machines[machine].Shared {
			return sharedIsNamed(s.Machines[machine])
		}
	}
	for _, group := range groups {
		if len(lists.Distinct(group)) < max(2, len(group)) {
			return errTooFewMachines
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

const errTooFewMachines = phrase.Error("A rule that keeps machines together or apart needs two or more different machines. " +
	"Correct that rule.")

func sharedIsNamed(service shop.Machine) error {
	return phrase.Errorf("%s is a shared service and stands in no cell, but a rule or lock names it. Remove one of the two.", service.Name)
}

func checkNamed(s *shop.Shop, rule layout.MachineRule) error {
	refs := rule.Refs(s)
	switch {
	case len(refs) < len(rule.Names):
		return phrase.Errorf("The shop lacks a machine of the rule on %s. Remove that rule.", phrase.List(rule.Names))
	case rule.Relation < layout.Pinned || rule.Relation > layout.Apart || rule.Relation == layout.Pinned && len(refs) != 1:
		return phrase.Errorf("A rule must lock one machine, or keep several together or apart. Correct the rule on %s.", phrase.List(rule.Names))
	case rule.Relation != layout.Pinned && len(refs) < 2:
		return errTooFewMachines
	}
	for at, ref := range refs {
		if s.Machines[ref.Machine].Shared {
			return sharedIsNamed(s.At(ref))
		}
		for _, other := range slices.Concat(refs[:at], refs[at+1:]) {
			if ref == other {
				return errTooFewMachines
			}
			if ref.Covers(other) {
				return phrase.Errorf("A rule names both the kind %s and its machine %s. Name either the kind or some of its machines.",
					s.At(ref).Name, s.At(other).Name)
			}
		}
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
			return phrase.Errorf("Part %s is locked in both %s and %s. Remove one of the locks.",
				s.Parts[pin.Part].Name, placeName(other), placeName(pin.Cell))
		}
		cells[pin.Part] = pin.Cell
	}
	return nil
}

func placeName(cell int) string {
	if cell == layout.NoCell {
		return phrase.Say("Remainder")
	}
	return layout.CellName(cell)
}

// bundle is a set of machines that the rules force into one cell.
type bundle struct {
	machines []shop.Ref
	cells    []int
	// reasons words the rules that do so.
	reasons []string
}

// bundles joins the rules that speak of one cell: those that share a pinned cell, or a machine with a single copy.
func bundles(p *problem.Problem) []bundle {
	var all []bundle
	for _, rule := range p.MachineRules {
		if rule.Relation == layout.Apart || rule.IsOutsidePin() {
			continue
		}
		next := bundle{machines: rule.Machines, reasons: []string{ruleWords(p, rule)}}
		if rule.Relation == layout.Pinned {
			next.cells = []int{rule.Cell}
		}
		sharesCopy := func(ref shop.Ref) bool {
			return slices.ContainsFunc(next.machines, func(other shop.Ref) bool {
				return ref == other && p.Shop.At(ref).Copies == 1 || ref.Machine == other.Machine && p.Machines[ref.Machine].Copies == 1
			})
		}
		all = slices.DeleteFunc(all, func(b bundle) bool {
			linked := lists.Overlap(b.cells, next.cells) > 0 || slices.ContainsFunc(b.machines, sharesCopy)
			if linked {
				cells := lists.Distinct(slices.Concat(b.cells, next.cells))
				next = bundle{union(b.machines, next.machines), cells, append(b.reasons, next.reasons...)}
			}
			return linked
		})
		all = append(all, next)
	}
	return all
}

// union has each machine once, and no kind of which it has a real machine.
func union(a, b []shop.Ref) (both []shop.Ref) {
	for _, ref := range slices.Concat(a, b) {
		if !slices.ContainsFunc(both, ref.Covers) {
			both = append(slices.DeleteFunc(both, func(other shop.Ref) bool { return other.Covers(ref) }), ref)
		}
	}
	return both
}

// largestBundle is the most machines that the rules force into one cell.
func largestBundle(p *problem.Problem) (largest int) {
	for _, b := range bundles(p) {
		largest = max(largest, len(b.machines))
	}
	return largest
}

func machineNames(p *problem.Problem, machines []shop.Ref) string {
	return phrase.List(lists.Map(machines, func(ref shop.Ref) string { return p.Shop.At(ref).Name }))
}

// ruleWords is an item for listRules.
func ruleWords(p *problem.Problem, rule problem.MachineRule) string {
	switch names := machineNames(p, rule.Machines); {
	case rule.Relation == layout.Together:
		return phrase.Say("%s stay together", names)
	case rule.Relation == layout.Apart:
		return phrase.Say("%s stay apart", names)
	case rule.Cell == layout.NoCell:
		return phrase.Say("%s is locked in the remainder", names)
	default:
		return phrase.Say("%s is locked in %s", names, placeName(rule.Cell))
	}
}

// listRules has semicolons between the rules, since each may hold a list of its own.
func listRules(rules ...string) string {
	const mostListed = 10
	if more := len(rules) - mostListed; more > 1 {
		rules = append(rules[:mostListed:mostListed], phrase.Plural(more, "# more rule", "# more rules"))
	}
	return strings.Join(rules, "; ")
}

func contradiction(rules ...string) error {
	return phrase.Errorf("These rules contradict each other: %s. Remove one of them.", listRules(rules...))
}

// checkMachineRules names the rules that plainly contradict each other. Subtler cases show when the search finds no layout.
func checkMachineRules(p *problem.Problem) error {
	all := bundles(p)
	for _, b := range all {
		if err := b.checkOtherRules(p); err != nil {
			return err
		}
	}
	for index, machine := range p.Machines {
		if machine.Required && machine.Copies == 0 {
			return phrase.Errorf("%s is locked in the remainder, but another rule needs it in a cell. Remove one of the two.",
				p.Shop.Machines[index].Name)
		}
		if len(machine.Pins) > machine.Copies {
			return phrase.Errorf("%s is locked in %s cells, but the shop has only %s of it. Remove a lock, or add a copy.",
				p.Shop.Machines[index].Name, phrase.Number(len(machine.Pins)), phrase.Number(machine.Copies))
		}
	}
	for _, b := range all {
		if err := b.checkCell(p); err != nil {
			return err
		}
	}
	for _, rule := range p.MachineRules {
		isRequired := func(ref shop.Ref) bool { return ref.Member == shop.NoMember && p.Machines[ref.Machine].Required }
		required := lists.Filter(rule.Machines, isRequired)
		if rule.Relation == layout.Apart && len(required) > p.MaxCells {
			return tooFewCellsToKeepApart(p, required)
		}
	}
	return nil
}

// checkOtherRules holds a bundle against the rules that keep machines apart, or out of the cells.
func (b bundle) checkOtherRules(p *problem.Problem) error {
	for _, rule := range p.MachineRules {
		rule.Machines = lists.Filter(rule.Machines, func(ref shop.Ref) bool { return slices.ContainsFunc(b.machines, ref.Covers) })
		isOutside := rule.IsOutsidePin() && len(rule.Machines) > 0 && p.Shop.At(rule.Machines[0]).Copies == 1
		if isOutside || rule.Relation == layout.Apart && len(rule.Machines) > 1 {
			return contradiction(append([]string{ruleWords(p, rule)}, b.reasons...)...)
		}
	}
	return nil
}

// checkCell makes sure that one cell can hold a bundle.
func (b bundle) checkCell(p *problem.Problem) error {
	reasons := listRules(b.reasons...)
	if len(b.cells) > 1 {
		return contradiction(b.reasons...)
	}
	if len(b.machines) > p.Rules.MaxSize {
		return phrase.Errorf("These rules put %s machines in one cell, but the most allowed is %s: %s. Allow larger cells, or remove a rule.",
			phrase.Number(len(b.machines)), phrase.Number(p.Rules.MaxSize), reasons)
	}
	for _, ref := range b.machines {
		twins := lists.Filter(b.machines, func(other shop.Ref) bool { return other.Machine == ref.Machine })
		if len(twins) > 1 && !p.Machines[ref.Machine].HasCapacity() {
			return phrase.Errorf("These rules put %s in one cell: %s. But a cell holds several machines of one kind only within capacity. "+
				"Keep within capacity, split the kind, or remove a rule.", machineNames(p, twins), reasons)
		}
	}
	return checkLinks(p, b)
}

func tooFewCellsToKeepApart(p *problem.Problem, machines []shop.Ref) error {
	names, cells := machineNames(p, machines), len(machines)
	var reason string
	switch most := p.MaxCells; {
	case p.Rules.Cells > 0 || most == p.Rules.MaxCells:
		reason = phrase.Say("Keeping %s apart takes %s cells, but the settings allow %s.", names, phrase.Number(cells), phrase.Number(most))
	case most == p.PartsForCells():
		reason = phrase.Say("Keeping %s apart takes %s cells, but each needs a part, and the shop has %s.", names, phrase.Number(cells), phrase.Number(most))
	case most == mostCells(p):
		reason = phrase.Say("Keeping %s apart takes %s cells, but the smallest family that is set allows %s.", names, phrase.Number(cells), phrase.Number(most))
	default:
		reason = phrase.Say("Keeping %s apart takes %s cells, but cells of at least %s machines allow %s.", names, phrase.Number(cells), phrase.Number(p.Rules.MinSize), phrase.Number(most))
	}
	return refuse(reason, phrase.Say("Change that, or remove the rule."))
}
