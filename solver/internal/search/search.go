package search

import (
	"context"
	"slices"
	"sync"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/problem"
)

const (
	// runsPerRound is fixed, and a round reads only earlier rounds, so the result is the same on any number of cores.
	runsPerRound = 16
	// eliteSize is how many of the best layouts the runs start from.
	eliteSize = 8
	// The search ends after so many rounds without a better layout: more where rounds are cheap.
	leastPatience, mostPatience = 6, 24

	// A run's work grows with the operations of all plans. It is capped at some milliseconds,
	// or in a very large shop at what lets each machine be tried a few times.
	workPerOperation    = 1000
	leastWork, mostWork = 250_000, 2_000_000
	leastPasses         = 2
)

// Options steer a search.
type Options struct {
	// Starts are valid solutions, or rough starts without choices. There must be one at least.
	Starts []*problem.Solution
	Seed   uint64
	// Short ends the search after one round that brings nothing. Its random draws differ from the full search's.
	Short bool
	// Any ends the search with its first round, for asking whether there is a layout.
	Any bool
	// KeepCells changes only plans and families.
	KeepCells bool
	// Improved is told of each better solution, and Advanced of the share of the search that is done.
	// They are called one at a time, and may be nil.
	Improved func(*problem.Solution)
	Advanced func(done float64)
}

// Run searches until several rounds bring nothing better, or the context ends.
// It returns nil if it meets no valid layout.
func Run(ctx context.Context, p *problem.Problem, options Options) *problem.Solution {
	if options.Improved == nil {
		options.Improved = func(*problem.Solution) {}
	}
	// In a small shop merging saves nothing, and equal parts may well belong in different cells.
	const fewestToMerge = 100
	merger := p.Merged()
	if len(p.Parts) < fewestToMerge || len(merger.Parts) == len(p.Parts) {
		return evolve(ctx, p, options)
	}
	merged := options
	merged.Starts, merged.Improved = nil, func(s *problem.Solution) { options.Improved(merger.Expand(s)) }
	for _, start := range options.Starts {
		merged.Starts = append(merged.Starts, merger.Shrink(start))
	}
	best := merger.Expand(evolve(ctx, merger.Problem, merged))
	if best == nil {
		return evolve(ctx, p, options)
	}
	rivals := []*problem.Solution{nil}
	if ctx.Err() == nil {
		rivals[0] = assign.Valid(p, best.Cells, best.Value.Score())
	}
	for _, rival := range append(rivals, options.Starts...) {
		if rival.Beats(best) && rival.Choices != nil {
			best = rival
		}
	}
	options.Improved(best)
	return best
}

func evolve(ctx context.Context, p *problem.Problem, options Options) *problem.Solution {
	operations := p.Operations()
	work := max(leastWork, min(workPerOperation*operations, mostWork), leastPasses*operations*(operations/len(p.Plans))/2)
	patience := min(max(leastPatience*mostWork/work, leastPatience), mostPatience)
	s := &search{problem: p, options: options, recipe: newRecipe(p), work: int64(work)}
	s.annealers = make([]*annealer, parallel.Workers(runsPerRound))
	if options.KeepCells {
		s.recipe = s.recipe.partsOnly()
	}
	for _, start := range options.Starts {
		if start.Choices != nil {
			s.elite = admit(s.elite, start)
		}
	}
	s.shown = first(s.elite)
	for round, stale := 0, 0; stale < patience && ctx.Err() == nil && !perfect(first(s.elite)); round++ {
		before, results := first(s.elite), s.round(ctx, round)
		for _, result := range results {
			s.elite = admit(s.elite, result)
		}
		switch best := first(s.elite); {
		case best.Beats(before):
			stale = 0
		case best != nil && options.Short:
			stale = patience
		case best != nil && !slices.ContainsFunc(results, best.Beats):
			stale = min(stale+patience/2+1, patience) // even the hottest runs came back to it
		default:
			stale++
		}
		if options.Any {
			break
		}
		if options.Advanced != nil {
			options.Advanced(float64(round+1) / float64(round+1+patience-stale))
		}
	}
	return first(s.elite)
}

type search struct {
	problem *problem.Problem
	options Options
	// work is that of each run.
	work   int64
	recipe recipe
	// annealers has one for each worker.
	annealers []*annealer
	elite     []*problem.Solution

	reporting sync.Mutex
	shown     *problem.Solution
}

// round anneals from the elite at a spread of temperatures.
func (s *search) round(ctx context.Context, round int) []*problem.Solution {
	parents := s.elite
	if round == 0 && s.options.Short || len(parents) == 0 {
		parents = s.options.Starts
	}
	firstRun := uint64(round * runsPerRound)
	if s.options.Short {
		firstRun += 1 << 32
	}
	results := make([]*problem.Solution, runsPerRound)
	parallel.Each(runsPerRound, len(s.annealers), func(worker, task int) {
		if ctx.Err() != nil {
			return
		}
		if s.annealers[worker] == nil {
			s.annealers[worker] = newAnnealer(s.problem, s.recipe)
		}
		results[task] = s.annealers[worker].anneal(ctx, run{
			start: parents[(task+round)%len(parents)], warmth: float64(task) / (runsPerRound - 1), work: s.work,
			seed: s.options.Seed, number: firstRun + uint64(task),
		})
		s.report(results[task])
	})
	return results
}

func (s *search) report(result *problem.Solution) {
	s.reporting.Lock()
	defer s.reporting.Unlock()
	if result.Beats(s.shown) {
		s.shown = result
		s.options.Improved(result)
	}
}

func first(elite []*problem.Solution) *problem.Solution {
	if len(elite) == 0 {
		return nil
	}
	return elite[0]
}

func perfect(s *problem.Solution) bool {
	return s != nil && s.Value.Perfect()
}

// admit keeps the best solutions in order, one of each value.
func admit(elite []*problem.Solution, s *problem.Solution) []*problem.Solution {
	if s == nil || slices.ContainsFunc(elite, func(other *problem.Solution) bool { return other.Value == s.Value }) {
		return elite
	}
	at := slices.IndexFunc(elite, s.Beats)
	if at < 0 {
		at = len(elite)
	}
	elite = slices.Insert(elite, at, s)
	return elite[:min(len(elite), eliteSize)]
}
