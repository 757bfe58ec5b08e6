package drafts

import (
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// RuleKind is a rule with two blanks to fill in.
type RuleKind struct {
	// First and Second say what goes into the blanks.
	Label, First, Second phrase.Text
	// plans is set where the first blank is a part and the second its plan, and gives the list that they join.
	plans func(*layout.Rules) *[]layout.PlanRef
	// relation is that of a rule whose first blank is a machine.
	relation layout.Relation
}

var ruleKinds = []RuleKind{
	{Label: "Lock a machine in a cell", First: "Machine", Second: "Its cell", relation: layout.Pinned},
	{Label: "Keep together", First: "Machine", Second: "Other machine", relation: layout.Together},
	{Label: "Keep apart", First: "Machine", Second: "Other machine", relation: layout.Apart},
	{Label: "Always use a plan", First: "Part", Second: "Its plan", plans: func(r *layout.Rules) *[]layout.PlanRef { return &r.FixedPlans }},
	{Label: "Never use a plan", First: "Part", Second: "Its plan", plans: func(r *layout.Rules) *[]layout.PlanRef { return &r.ForbiddenPlans }},
}

// RuleKinds lists the rules that a shop can have.
func RuleKinds(s *shop.Shop) []RuleKind {
	hasAlternatives := s.PlanCount() > len(s.Parts)
	return lists.Filter(ruleKinds, func(kind RuleKind) bool { return hasAlternatives || kind.plans == nil })
}

// Names lists what each blank can be. A part that cannot be chosen is empty, so that indexes stay those of the shop.
// A kind is followed by its real machines.
func (kind RuleKind) Names(state document.State, typedFirst string) (firsts, seconds []string) {
	if kind.plans != nil {
		firsts = make([]string, len(state.Shop.Parts))
		for index, part := range state.Shop.Parts {
			if len(part.Plans) > 1 {
				firsts[index] = part.Name
			}
		}
		if part := indexOfName(firsts, typedFirst); part >= 0 {
			seconds = lists.Map(state.Shop.Parts[part].Plans, func(plan shop.Plan) string { return plan.Name })
		}
		return firsts, seconds
	}
	for _, machine := range state.Shop.Machines {
		if !machine.Shared {
			members := lists.Filter(document.RealNames(machine), func(name string) bool { return name != machine.Name })
			firsts = append(append(firsts, machine.Name), members...)
		}
	}
	if kind.relation != layout.Pinned {
		return firsts, firsts
	}
	for cell := range max(len(state.Layout.Cells), state.Settings.Rules.Cells, min(4, len(state.Shop.Machines))) {
		seconds = append(seconds, study.CellName(state.Layout, cell))
	}
	return firsts, seconds
}

func indexOfName(names []string, typed string) int {
	return slices.IndexFunc(names, func(name string) bool { return name != "" && shop.NameKey(name) == shop.NameKey(typed) })
}

// Edit adds the rule, with its blanks as they are typed.
func (kind RuleKind) Edit(state document.State, typedFirst, typedSecond string) (document.Edit, error) {
	firsts, seconds := kind.Names(state, typedFirst)
	first, second := indexOfName(firsts, typedFirst), indexOfName(seconds, typedSecond)
	unknown := typedFirst
	if first >= 0 {
		unknown = typedSecond
	}
	switch {
	case min(first, second) < 0 && unknown == "":
		return document.Edit{}, phrase.Errorf("Fill in both blanks, from their lists.")
	case min(first, second) < 0:
		return document.Edit{}, phrase.Errorf("%q is not in the list. Choose from it.", unknown)
	case kind.plans != nil:
		return document.SetPlanRule(kind.plans, layout.PlanRef{Part: first, Plan: second}, true), nil
	}
	rule := layout.MachineRule{Relation: kind.relation, Names: []string{firsts[first], seconds[second]}}
	if kind.relation == layout.Pinned {
		rule.Names, rule.Cell = rule.Names[:1], second
	}
	return document.AddMachineRule(state.Shop, rule), nil
}
