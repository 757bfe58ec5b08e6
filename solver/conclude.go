package solver

import (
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
	result := &Result{
		Layout: l, Score: figures.Score, Merit: layout.Assess(p.Shop, l, p.Rules), ScoreBound: 1, UpperBound: 1,
		Rules: keptRules(p, r.settings), PartTypes: partTypes(p, parts),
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
		result.Warnings = append(result.Warnings, phrase.Say("%s The paper's method allows that; the best method does not.", fault.Message))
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
		meetsBound := best.Value.Moves <= outcome.Moves && best.Value.Excess == p.LeastExcess()
		moves := layout.Flow(p.Shop, result.Layout).Moves
		result.MovesProven, result.MovesBound = outcome.Complete || meetsBound, min(moves, float64(outcome.Moves)/p.VolumeScale)
		if result.MovesProven {
			result.MovesBound = moves
		}
	}
	r.remark(result, figures)
	return result
}

// describeRules lists the settings after a colon, for when no layout keeps them all.
func (r *run) describeRules() string {
	p, set := r.problem, r.settings.Rules
	var rules []string
	if set.Cells > 0 {
		rules = append(rules, phrase.Plural(set.Cells, "# cell", "# cells"))
	} else if set.MaxCells > 0 {
		rules = append(rules, phrase.Plural(set.MaxCells, "At most # cell", "At most # cells"))
	}
	if set.MaxSize == p.Rules.MinSize {
		rules = append(rules, phrase.Plural(set.MaxSize, "# machine a cell", "# machines a cell"))
	} else if set.MaxSize > 0 {
		rules = append(rules, phrase.Say("%s to %s machines a cell", phrase.Number(p.Rules.MinSize), phrase.Number(set.MaxSize)))
	} else if set.MinSize > 1 {
		rules = append(rules, phrase.Plural(set.MinSize, "at least # machine a cell", "at least # machines a cell"))
	}
	rules = append(rules, phrase.Say("a part in each cell"))
	if p.Rules.Linked {
		rules = append(rules, phrase.Say("linked cells"))
	}
	if p.Rules.MinFit > 0 {
		rules = append(rules, phrase.Say("at least %s of a part's machines in its cell", phrase.Percent(p.Rules.MinFit)))
	}
	if p.Rules.MinShare > 0 {
		rules = append(rules, phrase.Say("at least %s of the whole in each family", phrase.Percent(p.Rules.MinShare)))
	}
	for _, rule := range p.MachineRules {
		rules = append(rules, ruleWords(p, rule))
	}
	if locked := len(p.Rules.PartPins); locked > 0 {
		rules = append(rules, phrase.Plural(locked, "# locked part", "# locked parts"))
	}
	if plans := len(p.Rules.FixedPlans) + len(p.Rules.ForbiddenPlans); plans > 0 {
		rules = append(rules, phrase.Plural(plans, "# rule on plans", "# rules on plans"))
	}
	return listRules(rules...)
}
