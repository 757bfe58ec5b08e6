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
	result := &Result{Layout: l, Score: figures.Score, Rules: r.keptRules(), UpperBound: 1, PartTypes: partTypes(p, parts)}
	result.Merit, result.ScoreBound = layout.Assess(p.Shop, l, p.Rules), 1
	result.Proven = result.Score.Exceptions == 0 && result.Score.Voids == 0
	for _, finding := range findings {
		finding.Cell = slices.Index(order, finding.Cell)
		result.MachineFindings = append(result.MachineFindings, machineFinding(finding))
	}
	return result, figures
}

// keptRules leaves the largest size open where the planner did and the solver had no need to set it.
func (r *run) keptRules() layout.Rules {
	rules := r.problem.Rules
	if !r.problem.CountMoves {
		rules.MaxSize = r.settings.Rules.MaxSize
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
	return result
}

func (r *run) provedResult(outcome exact.Outcome, model *Model3) *Result {
	p, best := r.problem, outcome.Best
	result, figures := r.conclude(best, assign.ClassifyParts(p, best.Cells), assign.ClassifyMachines(p, best))
	result.Model3, result.UpperBound = model, outcome.Bound
	result.Proven = result.Proven || outcome.Complete && !p.CountMoves
	result.MovesProven = p.CountMoves && (outcome.Complete || best.Value.Moves == 0)
	result.Warnings = r.doubtfulCells(result.Layout, figures.Cells)
	return result
}

// doubtfulCells names the cells that raise efficacy by parking machines that few parts use, and that nobody would build.
func (r *run) doubtfulCells(l layout.Layout, scores []layout.Score) []string {
	var idle, lone, warnings []string
	for cell, family := range l.Families() {
		if scores[cell].Operations == scores[cell].Exceptions {
			idle = append(idle, l.Cells[cell].Name)
		}
		if len(family) == 1 {
			lone = append(lone, l.Cells[cell].Name)
		}
	}
	if len(lone) > 2 && r.settings.Rules.Cells == 0 {
		warnings = append(warnings, fmt.Sprintf("There are %d cells with only one part. If they are too small to build, ask for %s.",
			len(lone), phrase.Count(max(len(l.Cells)-len(lone)+1, 2), "cell")))
	}
	if len(idle) > 0 {
		warnings = append(warnings, "The machines of "+phrase.ShortList(idle, 4)+" serve only other cells' parts. Consider sharing them.")
	}
	return warnings
}

// describeRules words the settings, for when no layout keeps them all.
func (r *run) describeRules() string {
	p := r.problem
	cells := phrase.Count(p.MaxCells, "cell")
	if p.MinCells < p.MaxCells {
		cells = fmt.Sprintf("%d to %s", p.MinCells, cells)
	}
	rules := []string{fmt.Sprintf("%s of %d to %d machines, each with a part", cells, p.Rules.MinSize, p.Rules.MaxSize)}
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
