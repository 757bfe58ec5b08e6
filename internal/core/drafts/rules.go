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

// RuleKind is a sentence with two blanks, from which a rule is made.
type RuleKind struct {
	Label, Joint phrase.Text
	// aboutPlans is set where the first blank is a part and the second its plan. Else the first is a machine.
	aboutPlans, aboutCell bool
	add                   func(rules *layout.Rules, first, second int)
}

var ruleKinds = []RuleKind{
	{Label: "Lock the machine", Joint: "in", aboutCell: true, add: func(r *layout.Rules, machine, cell int) {
		r.Pins = append(r.Pins, layout.Pin{Machine: machine, Cell: cell})
	}},
	{Label: "Keep together", Joint: "and", add: func(r *layout.Rules, one, other int) {
		r.Together = append(r.Together, []int{one, other})
	}},
	{Label: "Keep apart", Joint: "and", add: func(r *layout.Rules, one, other int) {
		r.Apart = append(r.Apart, []int{one, other})
	}},
	{Label: "Always make part", Joint: "by plan", aboutPlans: true, add: func(r *layout.Rules, part, plan int) {
		r.FixedPlans = append(r.FixedPlans, layout.PlanRef{Part: part, Plan: plan})
	}},
	{Label: "Never make part", Joint: "by plan", aboutPlans: true, add: func(r *layout.Rules, part, plan int) {
		r.ForbiddenPlans = append(r.ForbiddenPlans, layout.PlanRef{Part: part, Plan: plan})
	}},
}

// RuleKinds lists the rules that a shop can have.
func RuleKinds(s *shop.Shop) []RuleKind {
	hasAlternatives := s.PlanCount() > len(s.Parts)
	return lists.Filter(ruleKinds, func(kind RuleKind) bool { return hasAlternatives || !kind.aboutPlans })
}

// Names lists what each blank can be. A name that cannot be chosen is empty, so that indexes stay those of the shop.
func (kind RuleKind) Names(state document.State, typedFirst string) (firsts, seconds []string) {
	if kind.aboutPlans {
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
	firsts = make([]string, len(state.Shop.Machines))
	for index, machine := range state.Shop.Machines {
		if !machine.Shared {
			firsts[index] = machine.Name
		}
	}
	if !kind.aboutCell {
		return firsts, firsts
	}
	for cell := range max(len(state.Layout.Cells), state.Settings.Rules.Cells, min(4, len(firsts))) {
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
	case first >= 0 && second >= 0:
		return document.ChangeRules(func(rules *layout.Rules) { kind.add(rules, first, second) }), nil
	case unknown == "":
		return document.Edit{}, phrase.Errorf("Fill in both blanks, from their lists.")
	}
	return document.Edit{}, phrase.Errorf("%q is not in the list. Choose from it.", unknown)
}
