package solver

import (
	"cmp"
	"context"
	"time"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/layout"
)

// fastest is the Best method for the objective LeadTime.
func (r *run) fastest(ctx context.Context, limit time.Duration) (*Result, error) {
	p := r.problem
	j, err := newJudge(p, r.settings, func(s *problem.Solution) layout.Layout {
		l, _ := r.arrange(s)
		return l
	})
	if err != nil {
		return nil, err
	}
	// Each start is judged as it comes, so that a search which is cut short has something to show.
	var best *problem.Solution
	var judged []*problem.Solution
	isImpossible := r.findStarts(ctx, limit, func(start *problem.Solution) {
		best = cmp.Or(best, start)
		if start = j.judged(ctx, start); start != nil {
			judged = append(judged, start)
			r.show(start)
		}
	})
	if best == nil {
		return nil, r.noLayout(isImpossible)
	}
	const stage phrase.Text = "Simulating faster cells…"
	const begins, ends = 0.2, 0.95 // on the bar of progress
	r.enter(stage, begins)
	if len(judged) > 0 {
		best = search.Run(ctx, p, search.Options{
			Starts: judged, Seed: max(r.settings.Seed, 1), Short: r.quick, Timing: j.timing(),
			Improved: r.show, Advanced: func(done float64) { r.enter(stage, begins+(ends-begins)*done) },
		})
	}
	r.enter("Comparing with today…", ends)
	best = j.orNoCells(ctx, best)
	warnings, err := j.againstToday(ctx, best)
	if err != nil {
		return nil, err
	}
	result, _ := r.conclude(best, assign.ClassifyParts(p, best.Cells), assign.ClassifyMachines(p, best))
	result.Proven, result.Warnings = false, warnings
	return result, nil
}

// findStarts tells of the usual starts that keep the rules, and of what short searches for the score make of them:
// with free voids, with cheap ones, and with fewer cells. It reports whether it has proven that no layout keeps the rules.
func (r *run) findStarts(ctx context.Context, limit time.Duration, tell func(*problem.Solution)) (isImpossible bool) {
	p, hasTold := r.problem, false
	offer := func(s *problem.Solution) {
		if s != nil && s.Choices != nil {
			hasTold = true
			tell(s)
		}
	}
	if p.MinCells == 0 {
		offer(withoutCells(p, firstPlans(p)))
	}
	starts, _ := r.starts(ctx, limit)
	for _, start := range starts {
		offer(start)
	}
	r.enter("Searching for better cells…", 0.1)
	rough := lists.Map(starts, func(s *problem.Solution) *problem.Solution { return &problem.Solution{Cells: s.Cells} })
	try := func(voidWeight float64, mostCells int) *problem.Solution {
		variant := *p
		variant.VoidWeight, variant.MaxCells = voidWeight, max(mostCells, p.MinCells, 1)
		found := search.Run(ctx, &variant, search.Options{Starts: rough, Seed: max(r.settings.Seed, 1), Short: true, Any: true})
		offer(found)
		return found
	}
	if p.Operations() > 0 {
		try(0, p.MaxCells)
		if usual := try(practicalVoidWeight, p.MaxCells); usual != nil && len(usual.Cells) > max(p.MinCells, 1) {
			try(0, len(usual.Cells)/2)
		}
	}
	if hasTold {
		return false
	}
	outcome := r.seekScore(ctx, starts)
	offer(outcome.Best)
	return outcome.Best == nil && outcome.Complete
}

// fastestFamilies is the fastest of the start's families, the guide's, and the layout's own if they keep the rules.
func fastestFamilies(p *problem.Problem, settings Settings, start *problem.Solution, l layout.Layout) (*problem.Solution, error) {
	ctx, fixed := context.Background(), *p
	fixed.MinCells, fixed.MaxCells = len(start.Cells), max(len(start.Cells), 1)
	fixed.Rules.MaxSize = max(1, lists.Max(start.Cells, func(cell []int) int { return len(cell) }))
	j, err := newJudge(&fixed, settings, func(s *problem.Solution) layout.Layout { return withFamilies(p, l, s) })
	if err != nil {
		return nil, err
	}
	best := j.judged(ctx, start)
	if own := fixed.SolutionOf(l); own != nil {
		if own = j.judged(ctx, own); !best.Beats(own) {
			best = own
		}
	}
	if found := search.FastestFamilies(ctx, &fixed, j.timing(), best); found.Beats(best) {
		return found, nil
	}
	return best, nil
}

// firstPlans gives each part the first that the rules allow, in no cell.
func firstPlans(p *problem.Problem) []problem.Choice {
	return lists.Map(p.Parts, func(part problem.Part) problem.Choice { return problem.Choice{Plan: part.First} })
}

func withoutCells(p *problem.Problem, choices []problem.Choice) *problem.Solution {
	return p.Solution(nil, lists.Map(choices, func(c problem.Choice) problem.Choice {
		return problem.Choice{Plan: c.Plan, Cell: problem.Outside}
	}))
}
