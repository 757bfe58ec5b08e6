package solver

import (
	"context"
	"time"

	"cellwright/internal/phrase"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/exact"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
)

// optimise is the Best method, and Exact after it.
func (r *run) optimise(ctx context.Context, limit time.Duration) (*Result, error) {
	p := r.problem
	if len(p.Parts) == 0 { // all work needs no cell
		return r.provedResult(exact.Outcome{Best: p.Solution(nil, nil), Complete: true}, nil), nil
	}
	starts, model := r.starts(ctx, limit)
	outcome := r.seekScore(ctx, starts)
	if outcome.Best == nil {
		return nil, r.noLayout(outcome.Complete)
	}
	return r.provedResult(outcome, model), nil
}

func (r *run) seekScore(ctx context.Context, starts []*problem.Solution) exact.Outcome {
	p, listener := r.problem, exact.Listener{Improved: r.show, Tightened: r.showBounds}
	// A short search and a brief proof settle most small shops. The others get the full search.
	outcome := exact.ProveBriefly(ctx, p, exact.Unproven(r.search(ctx, starts, true)), listener)
	if !outcome.Complete && !r.quick {
		if outcome.Best != nil {
			starts = append(starts, outcome.Best)
		}
		outcome = outcome.Improved(r.search(ctx, starts, false))
	}
	if outcome.Best == nil && ctx.Err() != nil {
		outcome = outcome.Improved(search.Repair(p, starts[0]))
	}
	wantsProof := outcome.Best != nil && r.settings.Method == Exact
	if !outcome.Complete && (wantsProof || outcome.Best == nil && r.isLast) {
		defer r.countDown(ctx, "Checking that nothing better exists…")()
		outcome = exact.Prove(ctx, p, outcome, listener)
	}
	return outcome
}

func (r *run) noLayout(isProven bool) error {
	if isProven {
		return phrase.Errorf("No layout can keep these settings: %s. Loosen a limit, or remove a rule.", r.describeRules())
	}
	return phrase.Errorf("No layout was found in time that keeps these settings: %s. "+
		"Allow more time, loosen a limit, or remove a rule.", r.describeRules())
}

// starts lists the caller's layout, the paper's, and where there is a remainder, one without cells.
func (r *run) starts(ctx context.Context, limit time.Duration) (starts []*problem.Solution, model *Model3) {
	p := r.problem
	if r.start != nil {
		start := r.startFrom(p.CellsOf(*r.start))
		if given := p.SolutionOf(*r.start); given != nil && (start.Choices == nil || given.Beats(start)) {
			start = given
			r.show(start)
		}
		starts = append(starts, start)
	}
	// Effort bounds Model 3's share on any ordinary computer. The clock matters only under a very short limit.
	share, cancel := context.WithTimeout(ctx, limit/2)
	defer cancel()
	if paper := r.paperStart(share); paper != nil {
		starts, model = append(starts, r.startFrom(paper.solution.Cells)), paper.model
	}
	if p.Rules.Remainder || len(starts) == 0 {
		starts = append(starts, r.startFrom(nil))
	}
	return starts, model
}

// startFrom gives cells their optimal families. Cells that break a rule become a rough start, which the search mends.
func (r *run) startFrom(cells [][]int) *problem.Solution {
	if r.problem.Admits(cells) {
		if solution := assign.Valid(r.problem, cells, problem.UsualScore); solution != nil {
			r.show(solution)
			return solution
		}
	}
	return &problem.Solution{Cells: r.problem.AlignedWithPins(cells)}
}

func (r *run) search(ctx context.Context, starts []*problem.Solution, short bool) *problem.Solution {
	const stage phrase.Text = "Searching for better cells…"
	const shortBegins, fullBegins = 0.1, 0.3 // on the bar of progress
	from, to := fullBegins, 1.0
	if short {
		from, to = shortBegins, fullBegins
	}
	r.enter(stage, from)
	return search.Run(ctx, r.problem, search.Options{
		Starts: starts, Seed: max(r.settings.Seed, 1), Short: short,
		Improved: r.show, Advanced: func(done float64) { r.enter(stage, from+(to-from)*done) },
	})
}
