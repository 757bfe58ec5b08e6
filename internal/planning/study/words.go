package study

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// MachineNames names machine types.
func MachineNames(s *shop.Shop, machines []int) []string {
	return lists.Map(machines, func(machine int) string { return s.Machines[machine].Name })
}

// MachineLabel names a machine type in a sentence, where a bare number would not read as one.
func MachineLabel(s *shop.Shop, machine int) string {
	name := s.Machines[machine].Name
	if !strings.ContainsFunc(name, unicode.IsLetter) {
		return phrase.Say("Machine %s", name)
	}
	return name
}

// stepSeparator stands between steps that follow each other.
const stepSeparator = " > "

// RouteText words a plan's steps.
func RouteText(s *shop.Shop, part, plan int) string {
	names := MachineNames(s, s.Parts[part].Plans[plan].Steps)
	if s.Ordered {
		return strings.Join(names, stepSeparator)
	}
	return phrase.Series(names)
}

// CellName names a cell of a layout, one that it does not have yet, the remainder, or none.
func CellName(l layout.Layout, cell int) string {
	switch {
	case cell == layout.NoCell && l.Remainder:
		return phrase.Say("Remainder")
	case cell == layout.NoCell:
		return phrase.Say("No cell")
	case cell < len(l.Cells):
		return l.Cells[cell].Name
	default:
		return layout.CellName(cell)
	}
}

// CellNumber is the number in a cell's name, for where room is short. It is empty once the planner has renamed the cell.
func CellNumber(l layout.Layout, cell int) string {
	if cell == layout.NoCell {
		return ""
	}
	digits := strings.TrimFunc(l.Cells[cell].Name, func(r rune) bool { return !unicode.IsDigit(r) })
	if number, _ := strconv.Atoi(digits); l.Cells[cell].Name != layout.CellName(number-1) {
		return ""
	}
	return digits
}

// SharedServices lists the machine types that are left out of the cells.
func SharedServices(s *shop.Shop) []int {
	return lists.Where(s.Machines, func(machine shop.Machine) bool { return machine.Shared })
}

// Rule is a shop rule in words.
type Rule struct {
	Text string
	// Subjects tell it from every other rule, in any language.
	Subjects []string
	// Remove takes the rule out of the rules that it was listed from. It does not change the lists that they share.
	Remove func(*layout.Rules)
}

// ListRules words the shop rules. The locked parts make one entry.
func ListRules(s *shop.Shop, l layout.Layout, rules layout.Rules) []Rule {
	var list []Rule
	onMachines := func(relation layout.Relation, names []string, cell int, remove func(*layout.Rules)) {
		subjects := append([]string{fmt.Sprint(int(relation), cell)}, names...)
		list = append(list, Rule{machineRuleText(l, relation, names, cell), subjects, remove})
	}
	for at, pin := range rules.Pins {
		onMachines(layout.Pinned, []string{s.Machines[pin.Machine].Name}, pin.Cell, func(r *layout.Rules) { r.Pins = without(r.Pins, at) })
	}
	for at, group := range rules.Together {
		onMachines(layout.Together, MachineNames(s, group), layout.NoCell, func(r *layout.Rules) { r.Together = without(r.Together, at) })
	}
	for at, group := range rules.Apart {
		onMachines(layout.Apart, MachineNames(s, group), layout.NoCell, func(r *layout.Rules) { r.Apart = without(r.Apart, at) })
	}
	for at, rule := range rules.Named {
		onMachines(rule.Relation, rule.Names, rule.Cell, func(r *layout.Rules) { r.Named = without(r.Named, at) })
	}
	onPlan := func(key string, text phrase.Text, ref layout.PlanRef, remove func(*layout.Rules)) {
		part, plan := s.Parts[ref.Part].Name, s.Parts[ref.Part].Plans[ref.Plan].Name
		list = append(list, Rule{text.With(part, plan), []string{key, part, plan}, remove})
	}
	for at, ref := range rules.FixedPlans {
		onPlan("fixed", "Part %s always uses plan %s", ref, func(r *layout.Rules) { r.FixedPlans = without(r.FixedPlans, at) })
	}
	for at, ref := range rules.ForbiddenPlans {
		onPlan("forbidden", "Part %s never uses plan %s", ref, func(r *layout.Rules) { r.ForbiddenPlans = without(r.ForbiddenPlans, at) })
	}
	if locked := len(rules.PartPins); locked > 0 {
		list = append(list, Rule{phrase.Plural(locked, "# locked part", "# locked parts"), nil, func(r *layout.Rules) { r.PartPins = nil }})
	}
	return list
}

func machineRuleText(l layout.Layout, relation layout.Relation, names []string, cell int) string {
	switch {
	case relation == layout.Together:
		return phrase.Say("%s stay together", phrase.List(names))
	case relation == layout.Apart:
		return phrase.Say("%s stay apart", phrase.List(names))
	case cell == layout.NoCell:
		return phrase.Say("%s is locked in the remainder", phrase.List(names))
	default:
		return phrase.Say("%s is locked in %s", phrase.List(names), CellName(l, cell))
	}
}

func without[T any](list []T, at int) []T {
	return append(list[:at:at], list[at+1:]...)
}

// SizeText words the size of a shop.
func SizeText(s *shop.Shop) string {
	sizes := []string{
		phrase.Plural(len(s.Parts), "# part", "# parts"),
		phrase.Plural(len(s.Machines), "# machine type", "# machine types"),
	}
	if plans := s.PlanCount(); plans > len(s.Parts) {
		sizes = append(sizes, phrase.Plural(plans, "# plan {a way to make a part}", "# plans {ways to make parts}"))
	}
	return phrase.Series(sizes)
}

// MovesMeaning says what the figure of moves counts in this shop.
func MovesMeaning(s *shop.Shop) string {
	if s.HasDemand() && s.HasOrders() {
		return phrase.Say("Pieces carried from one cell to another, along the way that each order took")
	}
	if s.HasDemand() {
		return phrase.Say("Pieces carried from one cell to another, at the given demand")
	}
	return phrase.Say("Steps from one cell to another, for one piece of each part")
}
