package solver

import (
	"fmt"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/exact"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// conclude takes the figures from the evaluator, not from the method that found the solution.
func (r *run) conclude(solution *problem.Solution, parts []assign.PartClass, findings []assign.Finding) (*Result, layout.Figures) {
	p := r.problem
	l, order := r.arrange(solution)
	figures := layout.Evaluate(p.Shop, l)
	result := &Result{Layout: l, Score: figures.Score, Rules: keptRules(p, r.settings), PartTypes: partTypes(p, parts)}
	result.ScoreBound, result.UpperBound = 1, 1
	result.Merit = layout.Weigh(p.Shop, l, figures, p.Rules.Scoring).Merit(p.Rules.Scoring)
	if p.Rules.WithinCapacity {
		result.Merit.Overload = layout.Overload(p.Shop, l)
	}
	result.Proven = result.Score.Efficacy() == 1
	for _, finding := range findings {
		finding.Cell = slices.Index(order, finding.Cell)
		result.MachineFindings = append(result.MachineFindings, machineFinding(finding))
	}
	return result, figures
}

// keptRules leaves the largest size open where the planner did and the solver had no need to set it.
func keptRules(p *problem.Problem, settings Settings) layout.Rules {
	rules := settings.Rules
	rules.MinSize = p.Rules.MinSize
	if p.CountMoves {
		rules.MaxSize = p.Rules.MaxSize
	}
	return rules
}

func (r *run) paperResult(paper *paperLayout) *Result {
	result, _ := r.conclude(paper.solution, paper.parts, paper.findings)
	result.Model3 = paper.model
	faults := layout.Faults(r.problem.Shop, result.Layout, result.Rules)
	for _, fault := range faults {
		result.Warnings = append(result.Warnings, fault.Message+" The paper's method allows that; the best method does not.")
	}
	result.Proven = result.Proven && len(faults) == 0
	result.ScoreProven = result.Proven
	return result
}

func (r *run) provedResult(outcome exact.Outcome, model *Model3) *Result {
	p, best := r.problem, assign.Trimmed(r.problem, outcome.Best)
	result, figures := r.conclude(best, assign.ClassifyParts(p, best.Cells), assign.ClassifyMachines(p, best))
	result.Model3, result.ScoreBound = model, max(outcome.Score, result.Merit.Score)
	result.ScoreProven = outcome.Complete && (!p.CountMoves || best.Value.Perfect())
	if result.ScoreProven {
		result.ScoreBound = result.Merit.Score
	}
	if p.ScoresEfficacy() {
		result.Proven, result.UpperBound = result.Proven || result.ScoreProven, result.ScoreBound
	}
	if p.CountMoves {
		meetsBound := best.Value.Moves <= outcome.Moves && best.Value.Overload == p.LeastOverload()
		moves := layout.Flow(p.Shop, result.Layout).Moves
		result.MovesProven, result.MovesBound = outcome.Complete || meetsBound, min(moves, float64(outcome.Moves)/p.VolumeScale)
		if result.MovesProven {
			result.MovesBound = moves
		}
	}
	r.remark(result, figures)
	return result
}

// describeRules words the settings, for when no layout keeps them all.
func (r *run) describeRules() string {
	p := r.problem
	set, cells := r.settings.Rules, "cells"
	if set.Cells > 0 {
		cells = phrase.Count(set.Cells, "cell")
	} else if set.MaxCells > 0 {
		cells = "at most " + phrase.Count(set.MaxCells, "cell")
	}
	switch {
	case set.MaxSize > 0:
		cells += fmt.Sprintf(" of %d to %d machines", p.Rules.MinSize, set.MaxSize)
	case set.MinSize > 1:
		cells += fmt.Sprintf(" of at least %d machines", set.MinSize)
	}
	rules := []string{cells + ", each with a part"}
	if p.Rules.MinFit > 0 {
		rules = append(rules, "each part finds "+phrase.Percent(p.Rules.MinFit)+" of its machines in its cell")
	}
	if p.Rules.MinShare > 0 {
		rules = append(rules, fmt.Sprintf("each family has %s of the %s", phrase.Percent(p.Rules.MinShare), p.Rules.Scoring.Weight))
	}
	for _, b := range bundles(p) {
		rules = append(rules, b.reasons...)
	}
	for _, group := range p.Rules.Apart {
		rules = append(rules, machineNames(p, group)+" stay apart")
	}
	if locked := len(p.Rules.PartPins); locked > 0 {
		rules = append(rules, phrase.Count(locked, "locked part"))
	}
	if plans := len(p.Rules.FixedPlans) + len(p.Rules.ForbiddenPlans); plans > 0 {
		rules = append(rules, phrase.Count(plans, "rule")+" on plans")
	}
	return phrase.ShortList(rules, 8)
}
