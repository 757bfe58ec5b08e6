package solver

import (
	"errors"
	"slices"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// AssignParts gives the optimal plans and families for the layout's cells as they stand, with a part in every cell.
// It keeps the settings' objective, and their rules on parts and plans.
func AssignParts(s *shop.Shop, l layout.Layout, settings Settings) (layout.Layout, error) {
	if err := errors.Join(checkInput(s, settings), checkLayout(s, l)); err != nil {
		return l, err
	}
	if err := checkPlanRules(s, settings); err != nil {
		return l, err
	}
	p := problem.New(s, settings.Rules, settings.Objective == Moves && s.Ordered)
	cells := p.CellsOf(l)
	if empty := slices.IndexFunc(cells, func(cell []int) bool { return len(cell) == 0 }); empty >= 0 {
		return l, errors.New(l.Cells[empty].Name + " has no machines. Give it one, or delete it.")
	}
	solution := assign.Optimal(p, cells, problem.Value{})
	if solution == nil {
		return l, errors.New("The parts cannot be assigned: either a part has no plan on the machines that are placed, or a cell can get no part. Place the missing machines, unlock some parts, or merge cells.")
	}
	assigned := l.Clone()
	assigned.Parts = p.Layout(solution).Parts
	return assigned, nil
}

// Classify gives the paper's types for any layout: that of each part, and those of the misplaced machines.
func Classify(s *shop.Shop, l layout.Layout) ([]PartType, []MachineFinding) {
	p := problem.New(s, layout.Rules{}, false)
	if len(l.Cells) == 0 || checkLayout(s, l) != nil {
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

func checkLayout(s *shop.Shop, l layout.Layout) error {
	fits := len(l.Parts) == len(s.Parts)
	for _, cell := range l.Cells {
		fits = fits && !slices.ContainsFunc(cell.Machines, func(machine int) bool { return machine < 0 || machine >= len(s.Machines) })
	}
	if !fits || slices.ContainsFunc(l.Parts, func(at layout.Placement) bool { return at.Cell < layout.NoCell || at.Cell >= len(l.Cells) }) {
		return errors.New("The layout belongs to another shop. Solve this shop afresh.")
	}
	return nil
}

func partTypes(p *problem.Problem, classes []assign.PartClass) []PartType {
	types := make([]PartType, len(p.Shop.Parts))
	for index, class := range classes {
		kind := SNEP1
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
