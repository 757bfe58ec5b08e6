package solver

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

func checkInput(s *shop.Shop, settings Settings) error {
	if err := s.Validate(); err != nil {
		return err
	}
	if err := settings.LeadTime.For(s).Validate(); err != nil {
		return err
	}
	rules := settings.Rules
	isShare := func(value float64) bool { return value >= 0 && value <= 1 }
	switch {
	case min(rules.Cells, rules.MaxCells, rules.MinSize, rules.MaxSize) < 0 || settings.TimeLimit < 0:
		return phrase.Errorf("The number of cells, their sizes and the time limit cannot be negative. Use 0 to leave one open.")
	case rules.MaxSize > 0 && rules.MinSize > rules.MaxSize:
		return phrase.Errorf("A cell cannot have at least %s machines and at most %s. Lower the smallest size, or raise the largest.",
			phrase.Number(rules.MinSize), phrase.Number(rules.MaxSize))
	case rules.Linked && rules.MaxSize > 0 && rules.MaxSize < layout.LeastLinked:
		return phrase.Errorf("A linked cell has at least 2 machines. Raise the largest size, or do not ask for linked cells.")
	case !isShare(rules.MinFit) || !isShare(rules.MinShare) || !isShare(rules.Scoring.VoidDiscount):
		return phrase.Errorf("The fit of a part, the smallest family and the cost of a void lie between 0 and 1. Write 50%% as 0.5.")
	case !isShare(rules.MostUse):
		return phrase.Errorf("The load limit of a machine lies between 0 and 1. Write 85%% as 0.85.")
	case rules.MinFit > 0 && !rules.Remainder:
		return phrase.Errorf("If a part must find some share of its machines in its cell, those that fit no cell need a remainder. " +
			"Allow one, or set that share to 0.")
	case rules.Scoring.Weight == layout.ByHours && !s.HasTimes():
		return phrase.Errorf("Parts cannot be counted by hours, because the routings give no times. Count them by demand, or all alike.")
	}
	return checkReferences(s, rules)
}

func checkMethod(s *shop.Shop, settings Settings) error {
	switch {
	case settings.Objective == Moves && !s.Ordered:
		return phrase.Errorf("Moves cannot be counted, because the routings do not give the order of operations. " +
			"Choose another goal, or use a file with step numbers.")
	case settings.Objective == LeadTime && settings.Method != Best:
		return phrase.Errorf("The shortest lead time is found by simulation, so the methods pmp and exact cannot seek or prove it. " +
			"Use the best method.")
	case settings.Objective == LeadTime:
		_, err := leadtime.New(s, settings.LeadTime.For(s), settings.Seed)
		return err
	case settings.Method != PMP:
		return nil
	case settings.Objective == Moves:
		return phrase.Errorf("The paper's method (pmp) cannot minimise moves. Use the best or the exact method.")
	case settings.Rules.HasShopRules():
		return phrase.Errorf("The paper's method (pmp) cannot keep locks, or rules on machines and plans. " +
			"Use the best or the exact method, or remove the rules.")
	case settings.Rules.HasPracticalRules():
		return phrase.Errorf("The paper's method (pmp) knows no practical rule, such as a remainder, a fit of parts, a smallest family, " +
			"demand, linked cells, capacity or a limit on cells. Use the best or the exact method, or remove those settings.")
	}
	return nil
}

func checkParts(p *problem.Problem) error {
	visitsCells := func(part shop.Part) bool {
		return slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool {
			return slices.ContainsFunc(plan.Steps, func(machine int) bool { return !p.Shop.Machines[machine].Shared })
		})
	}
	hasWorkWithoutCell := p.Rules.Linked && slices.ContainsFunc(p.Shop.Parts, visitsCells)
	if p.Operations() == 0 && !hasWorkWithoutCell {
		return phrase.Errorf("No part visits a machine that could stand in a cell. Check the routings and the shared services.")
	}
	if p.Types() == 0 {
		return phrase.Errorf("Every machine is locked in the remainder, so no cell can be formed. Unlock some.")
	}
	_, total := p.Rules.Weights(p.Shop)
	switch {
	case p.Rules.Linked && total > 0:
		return checkFlow(p)
	case p.TotalWeight() > 0:
		return nil
	case p.Rules.Scoring.Weight == layout.ByHours:
		return phrase.Errorf("Parts cannot be counted by hours, because no part has any. Give them times and a demand, or count all alike.")
	}
	return phrase.Errorf("Parts cannot be counted by demand, because no part has any. Give them a demand, or count all alike.")
}
