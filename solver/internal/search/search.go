package search

import (
	"context"
	"slices"
	"sync"

	"cellwright/internal/lists"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/balance"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/partition"
	"cellwright/solver/internal/problem"
)

const (
	// runsPerRound is fixed, and a round reads only earlier rounds, so the result is the same on any number of cores.
	runsPerRound = 16
	// balancingRuns is how many of them only load the best cells anew, where capacity counts.
	balancingRuns = 2
	// The search ends after so many rounds without a better layout: more where rounds are cheap.
	leastPatience, mostPatience = 3, 24

	// A run's work grows with the operations of all plans. It is capped at some milliseconds,
	// or in a very large shop at what lets each machine be tried a few times.
	leastWork, mostWork = 250_000, 2_000_000
	leastPasses         = 2

	// A run's number picks its stream of draws. These offsets keep the streams of different uses apart.
	shortStreams, balanceStreams, startStreams = 1 << 32, 2 << 32, 1 << 48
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
	// Timing, if it has a guide, puts lead time before the score. Each start must then have been judged.
	Timing Timing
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
	if len(p.Parts) >= fewestToMerge && !options.Timing.counts() && ctx.Err() == nil {
		if best := runMerged(ctx, p, options); best != nil {
			return best
		}
	}
	return newSearch(p, options).run(ctx)
}

// runMerged searches with equal parts as one. It returns nil where few are equal, or where that finds no layout.
func runMerged(ctx context.Context, p *problem.Problem, options Options) *problem.Solution {
	const mostLeft, balanceEffort = 0.9, mostWork / 4
	merger := p.Merged(mostLeft)
	if merger == nil {
		return nil
	}
	merged := options
	merged.Starts = lists.Map(options.Starts, merger.Shrink)
	merged.Improved = func(s *problem.Solution) { options.Improved(merger.Expand(s)) }
	best := merger.Expand(newSearch(merger.Problem, merged).run(ctx))
	if best == nil {
		return nil
	}
	rivals := slices.Clone(options.Starts)
	if ctx.Err() == nil {
		rivals = append(rivals, assign.Valid(p, best.Cells, best.Value.Score()))
	}
	if ctx.Err() == nil && p.Coupled() {
		rivals = append(rivals, balance.Improve(ctx, p, best, balanceEffort, options.Seed, 0)) // equal parts may part now
	}
	for _, rival := range rivals {
		if rival.Beats(best) && rival.Choices != nil {
			best = rival
		}
	}
	options.Improved(best)
	return best
}

type search struct {
	problem *problem.Problem
	options Options
	recipe  recipe
	// work is that of each run.
	work int64
	// annealers has one for each worker.
	annealers []*annealer
	elite     elite

	reporting sync.Mutex
	shown     *problem.Solution
}

func newSearch(p *problem.Problem, options Options) *search {
	r := newRecipe(p, options.Timing.Guide)
	s := &search{problem: p, options: options, recipe: r, work: r.runWork(p)}
	s.annealers = make([]*annealer, parallel.Workers(runsPerRound))
	for _, start := range options.Starts {
		if start.Choices != nil {
			s.elite = s.elite.with(start)
		}
	}
	s.shown = s.elite.best()
	return s
}

func (s *search) run(ctx context.Context) *problem.Solution {
	patience := int(min(max(s.recipe.patience*int64(s.recipe.mostWork)/s.work, leastPatience), mostPatience))
	mark := s.elite.best()
	for round, stale := 0, 0; stale < patience && ctx.Err() == nil && !s.elite.isPerfect(); round++ {
		results := s.round(ctx, round)
		for _, result := range results {
			s.elite = s.elite.with(result)
		}
		switch best := s.elite.best(); {
		case s.options.Any:
			stale = patience
		case s.recipe.isProgress(best, mark):
			stale, mark = 0, best
		case best != nil && s.options.Short:
			stale = patience
		case best != nil && !slices.ContainsFunc(results, best.Beats):
			stale = min(stale+patience/2+1, patience) // even the hottest runs came back to it
		default:
			stale++
		}
		if s.options.Advanced != nil {
			s.options.Advanced(float64(round+1) / float64(round+1+patience-stale))
		}
	}
	if s.balances() && !s.options.Short && !s.options.Any {
		s.balanceBest(ctx)
	}
	return s.elite.best()
}

// balances reports whether some runs only load the best cells anew. They go by the score.
func (s *search) balances() bool {
	return s.problem.Rules.WithinCapacity && !s.options.Timing.counts()
}

// balanceBest ends the search with long runs on the plans and families of the best cells, while they gain anything.
func (s *search) balanceBest(ctx context.Context) {
	const mostRounds, effortPerPart, mostEffort = 4, 6000, 4_000_000
	effort := int64(min(effortPerPart*len(s.problem.Parts), mostEffort))
	for round := 0; round < mostRounds && len(s.elite) > 0 && ctx.Err() == nil; round++ {
		before, ranks := s.elite, []int{0, 0, 0, min(1, len(s.elite)-1)}
		results := make([]*problem.Solution, len(ranks))
		parallel.Each(len(ranks), parallel.Workers(len(ranks)), func(_, task int) {
			stream := uint64(balanceStreams + round*len(ranks) + task)
			results[task] = balance.Improve(ctx, s.problem, before[ranks[task]], effort, s.options.Seed, stream)
			s.report(results[task])
		})
		for _, result := range results {
			s.elite = s.elite.with(result)
		}
		if !s.elite.best().Beats(before.best()) {
			return
		}
	}
}

// round anneals from the elite at a spread of temperatures.
func (s *search) round(ctx context.Context, round int) []*problem.Solution {
	parents := []*problem.Solution(s.elite)
	if round == 0 && s.options.Short || len(parents) == 0 {
		parents = s.options.Starts
	}
	results := make([]*problem.Solution, runsPerRound)
	parallel.Each(runsPerRound, len(s.annealers), func(worker, task int) {
		if ctx.Err() != nil {
			return
		}
		if s.annealers[worker] == nil {
			s.annealers[worker] = newAnnealer(s.problem, s.recipe)
		}
		r := s.plan(parents, round, task)
		if s.partitions(r, task) {
			r = repartitioned(ctx, s.problem, r)
		}
		switch {
		case s.options.Timing.counts():
			results[task] = s.options.Timing.anneal(ctx, s.annealers[worker], r)
		case s.balances() && task < balancingRuns && task < len(s.elite) && round > 0:
			results[task] = balance.Improve(ctx, s.problem, s.elite[task], s.work/2, r.seed, r.number)
		default:
			results[task] = s.annealers[worker].anneal(ctx, r)
		}
		s.report(results[task])
	})
	return results
}

// plan starts every other run from a crossover of two parents, and keeps those runs cool.
func (s *search) plan(parents []*problem.Solution, round, task int) run {
	const childLevel = 0.3
	r := run{
		start: parents[(task+round)%len(parents)], temperatureLevel: float64(task) / (runsPerRound - 1), work: s.work,
		seed: s.options.Seed, number: uint64(round*runsPerRound + task),
	}
	if s.options.Short {
		r.number += shortStreams
	}
	if task%2 == 1 || s.problem.CountMoves || len(parents) < 2 {
		return r
	}
	random := r.startDraws()
	host, donor := parents[min(random.Below(len(parents)), random.Below(len(parents)))], parents[random.Below(len(parents))]
	if host.Choices == nil || donor.Choices == nil {
		return r
	}
	if child := crossover(s.problem, host, donor, random); child != nil {
		r.start, r.temperatureLevel, r.work = child, childLevel*r.temperatureLevel, r.work/2
	}
	return r
}

// startDraws is the stream with which a run's start is made.
func (r run) startDraws() *annealing.Random {
	var random annealing.Random
	random.Seed(r.seed, r.number+startStreams)
	return &random
}

// partitions gives most runs to the graph partitioner where moves count, unless the cells are as much a matter of families.
func (s *search) partitions(r run, task int) bool {
	const seldom, often = 8, 2 // one run in so many is left to the annealer
	every := seldom
	if s.problem.Rules.Remainder || s.problem.Coupled() {
		every = often
	}
	return s.problem.CountMoves && r.start.Choices != nil && task%every != 1
}

// repartitioned is a short, cool run from the cells that the graph partitioner makes of a run's start.
func repartitioned(ctx context.Context, p *problem.Problem, r run) run {
	const finishingDivisor = 30
	random := r.startDraws()
	cells := partition.NewGraph(p, r.start).Anneal(ctx, random, r.temperatureLevel, r.work/2)
	r.start, r.temperatureLevel, r.work = &problem.Solution{Cells: cells, Value: r.start.Value}, 0, r.work/finishingDivisor
	return r
}

func (s *search) report(result *problem.Solution) {
	s.reporting.Lock()
	defer s.reporting.Unlock()
	if result.Beats(s.shown) {
		s.shown = result
		s.options.Improved(result)
	}
}
