package search

import (
	"context"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"sync"

	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/problem"
)

func tune(name string, value float64) float64 {
	if v, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		return v
	}
	return value
}

var (
	coolTo     = tune("COOL", 0.08)
	heatLow    = tune("HLOW", 0.15)
	heatHigh   = tune("HHIGH", 0.6)
	runWork    = tune("WORK", 400)
	patience   = int(tune("PAT", 6))
	pairChance = int(tune("PAIR", 15))
	eliteSize  = int(tune("ELITE", 8))
	trace      = tune("TRACE", 0) > 0
)

// runsPerRound is fixed, and a round reads only earlier rounds, so the result is the same on any number of cores.
const runsPerRound = 16

// Options steer a search.
type Options struct {
	// Starts are valid solutions, or rough starts without choices. There must be one at least.
	Starts []*problem.Solution
	Seed   uint64
	// Improved is told of each better solution, and Advanced of the share of the search that is done. They are called one at a time.
	Improved func(*problem.Solution)
	Advanced func(done float64)
}

// Run searches until several rounds bring nothing better, or the context ends.
// It returns nil if it meets no valid layout.
func Run(ctx context.Context, p *problem.Problem, options Options) *problem.Solution {
	var elite []*problem.Solution
	for _, start := range options.Starts {
		if start.Choices != nil {
			elite = admit(elite, start)
		}
	}
	states := make([]*state, parallel.Workers(runsPerRound))
	var reporting sync.Mutex
	shown := first(elite)
	work := min(int64(runWork*float64(p.Operations())), 1_500_000)
	for round, stale := 0, 0; stale < patience && ctx.Err() == nil && !perfect(first(elite)); round++ {
		parents := elite
		if round == 0 || len(elite) == 0 {
			parents = options.Starts
		}
		var results [runsPerRound]*problem.Solution
		parallel.Each(runsPerRound, len(states), func(worker, task int) {
			if ctx.Err() != nil {
				return
			}
			if states[worker] == nil {
				states[worker] = newState(p)
			}
			heat := heatLow * math.Pow(heatHigh/heatLow, float64(task)/(runsPerRound-1))
			results[task] = states[worker].anneal(ctx, run{
				start: parents[task%len(parents)], heat: heat, work: work, seed: options.Seed, number: uint64(round*runsPerRound + task),
			})
			reporting.Lock()
			defer reporting.Unlock()
			if results[task].Beats(shown) {
				shown = results[task]
				options.Improved(shown)
			}
		})
		before := first(elite)
		for _, result := range results {
			elite = admit(elite, result)
			if trace && result != nil {
				fmt.Fprintf(os.Stderr, "%.4f/%d ", result.Value.Efficacy(), len(result.Cells))
			}
		}
		if trace {
			fmt.Fprintln(os.Stderr)
		}
		if stale++; first(elite).Beats(before) {
			stale = 0
		}
		options.Advanced(float64(round+1) / float64(round+1+patience-stale))
	}
	return first(elite)
}

func first(elite []*problem.Solution) *problem.Solution {
	if len(elite) == 0 {
		return nil
	}
	return elite[0]
}

func perfect(s *problem.Solution) bool {
	return s != nil && s.Value.Moves == 0 && s.Value.Inside == s.Value.Union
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
