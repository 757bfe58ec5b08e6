package solver

import (
	"context"
	"errors"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/balance"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// AssignParts gives the best plans and families for the layout's cells as they stand, with a part in every cell.
// It keeps the settings' objective, and their rules on parts and plans. The families are optimal,
// unless a least share, capacity or a link binds in a shop of more than some dozen parts.
// For LeadTime they are the fastest that a short search finds.
func AssignParts(s *shop.Shop, l layout.Layout, settings Settings) (layout.Layout, error) {
	if err := errors.Join(checkInput(s, settings), l.Check(s)); err != nil {
		return l, err
	}
	settings.Method = Best
	if err := checkPlanRules(s, settings); err != nil {
		return l, err
	}
	if !s.Ordered && settings.Objective == Moves {
		settings.Objective = Efficacy
	}
	if settings.Objective == LeadTime {
		settings.Rules = onlyOnParts(settings.Rules)
	}
	p := problem.New(s, settings.Rules, goalOf(settings))
	cells := p.CellsOf(l)
	if empty := slices.IndexFunc(cells, func(cell []int) bool { return len(cell) == 0 }); empty >= 0 {
		return l, phrase.Errorf("%s has no machines. Give it one, or delete it.", l.Cells[empty].Name)
	}
	if cell := slices.IndexFunc(cells, func(cell []int) bool { return !problem.Linkable(p, cell) }); cell >= 0 {
		return l, phrase.Errorf("No parts can link all machines of %s. Move those that have no part in common with the others, "+
			"add one that links them, or delete the cell.", l.Cells[cell].Name)
	}
	solution := bestFamilies(p, cells)
	switch {
	case solution == nil && (p.LeastFamily > 0 || p.Rules.MinFit > 0 || p.Rules.Linked):
		return l, phrase.Errorf("The parts cannot be assigned: too few of them fit some cell. " +
			"Give it more machines, merge or delete it, or allow a looser fit or smaller families.")
	case solution == nil:
		return l, phrase.Errorf("The parts cannot be assigned: either a part has no plan on the machines that are placed, " +
			"or a cell can get no part. Place the missing machines, unlock some parts, or merge cells.")
	}
	if settings.Objective == LeadTime {
		var err error
		if solution, err = fastestFamilies(p, settings, solution, l); err != nil {
			return l, err
		}
	}
	return withFamilies(p, l, solution), nil
}

// withFamilies is a layout's cells with the plans and families of a solution.
func withFamilies(p *problem.Problem, l layout.Layout, s *problem.Solution) layout.Layout {
	assigned := p.Layout(s)
	assigned.Cells = l.Clone().Cells
	return assigned
}

// onlyOnParts drops the rules on cells and machines, which no choice of families can mend.
func onlyOnParts(rules layout.Rules) layout.Rules {
	rules.Cells, rules.MaxCells, rules.MinSize, rules.MaxSize = 0, 0, 0, 0
	rules.Pins, rules.Together, rules.Apart, rules.Named = nil, nil, nil, nil
	return rules
}

// bestFamilies branches on the parts for a moment, and searches where that does not end.
func bestFamilies(p *problem.Problem, cells [][]int) *problem.Solution {
	const branchEffort, searchEffort = 50_000_000, 5_000_000 // each a moment, since the planner waits for an edit
	ctx, effort := context.Background(), int64(branchEffort)
	best := assign.Best(ctx, p, cells, nil, &effort)
	if effort >= 0 || len(cells) < p.PinnedCells {
		return best
	}
	start := best
	if start == nil {
		start = assign.Optimal(p, cells, 0)
	}
	if start == nil {
		return nil
	}
	if balanced := balance.Improve(ctx, p, start, searchEffort, 1, 1); balanced.Beats(best) {
		return balanced
	}
	return best
}

// Classify gives the paper's types for any layout: that of each part, and those of the misplaced machines.
func Classify(s *shop.Shop, l layout.Layout) ([]PartType, []MachineFinding) {
	p := problem.New(s, layout.Rules{}, problem.ForPaper)
	if len(l.Cells) == 0 || l.Check(s) != nil {
		return make([]PartType, len(s.Parts)), nil
	}
	solution := &problem.Solution{Cells: p.CellsOf(l)}
	for _, part := range p.Parts {
		at := l.Parts[part.Index]
		plan := slices.IndexFunc(p.Plans[part.First:part.End], func(plan problem.Plan) bool { return plan.Index == at.Plan })
		if at.Cell != layout.NoCell && plan >= 0 {
			solution.Choices = append(solution.Choices, problem.Choice{Plan: part.First + int32(plan), Cell: int32(at.Cell)})
		}
	}
	var findings []MachineFinding
	for _, finding := range assign.ClassifyMachines(p, solution) {
		findings = append(findings, machineFinding(finding))
	}
	return partTypes(p, assign.ClassifyParts(p, solution.Cells)), findings
}

func partTypes(p *problem.Problem, classes []assign.PartClass) []PartType {
	types := make([]PartType, len(p.Shop.Parts))
	for index, class := range classes {
		if class.Idle {
			continue
		}
		kind := SNEP1 // the types are numbered so that each distinction is a fixed offset
		if class.Exceptional {
			kind = WEP1
		}
		if class.SeveralCells {
			kind += NNEP1 - SNEP1
		}
		if class.SeveralPlans {
			kind += SNEP2 - SNEP1
		}
		types[p.Parts[index].Index] = kind
	}
	return types
}

func machineFinding(f assign.Finding) MachineFinding {
	return MachineFinding{Machine: f.Machine, Type: MachineType(f.Class), Cell: f.Cell, Moved: f.Moved}
}
