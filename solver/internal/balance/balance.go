// Package balance loads fixed cells: it picks plans and families for the best score that keeps hours within capacity
// and families above their least share. That is a generalised assignment problem. It is annealed with a rising penalty
// on broken limits, and then repaired with a penalty for each limit, which rises while that is broken and falls while all
// are kept: strategic oscillation (Yagiura, Ibaraki and Glover 2004).
package balance

import (
	"context"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
)

// These are empirical, as package annealing explains.
const (
	// Temperatures are in entries of the matrix.
	hottest, coolest, oscillating = 0.33, 0.1, 0.1
	// Penalties are in what the hours or the weight are worth to an average part.
	firstPenalty, lastPenalty = 0.3, 2.5
	// After a sweep a penalty rises if its limit is broken, falls if all limits were kept, and else drifts down.
	rise, fall, drift         = 1.1, 0.7, 0.999
	leastPenalty, mostPenalty = 0.02, 1e9
	// firstShare of the effort goes to all cells at once, and the rest to regions in which so many parts have a choice.
	firstShare, regionParts         = 0.3, 60
	regionSweeps, oscillationSweeps = 250, 60
)

// Improve looks at about so many parts, from a start that may break the limits.
// It returns the best solution that keeps them all, or else all but the most use, or nil if it meets none.
func Improve(ctx context.Context, p *problem.Problem, start *problem.Solution, effort int64, seed, run uint64) *problem.Solution {
	if p.LimitsUse() {
		if kept := improve(ctx, p, start, effort, seed, run, problem.Usable, problem.Full); kept != nil {
			return kept
		}
	}
	return improve(ctx, p, start, effort, seed, run, problem.Full)
}

func improve(
	ctx context.Context, p *problem.Problem, start *problem.Solution, effort int64, seed, run uint64, limits ...problem.Limit,
) *problem.Solution {
	m := newModel(p, start, limits)
	if p.Rules.Linked && !m.holdLinks(p, start) {
		return nil
	}
	s := newSearch(m, start.Choices)
	if s == nil {
		return nil
	}
	s.Seed(seed, run)
	if s.isIdeal() {
		effort = 0
	}
	s.effort = effort
	everywhere := slices.Repeat([]bool{true}, len(start.Cells))
	s.focus(everywhere)
	s.anneal(ctx, int(firstShare*float64(effort))/(len(s.free)+1))
	// Then a few cells are searched at a time, so that luck in one place does not wait for luck in all the others.
	for s.oscillate(oscillationSweeps); s.effort > 0 && ctx.Err() == nil; s.oscillate(oscillationSweeps) {
		if s.best != nil {
			s.returnToKept()
			s.focus(s.region(len(start.Cells)))
			s.anneal(ctx, regionSweeps)
		}
	}
	if s.best == nil {
		return nil
	}
	choices := make([]problem.Choice, len(p.Parts))
	for part, taken := range s.best {
		choices[part] = s.options[part][taken].Choice
	}
	return p.Solution(start.Cells, choices)
}

// region grows a set of cells along the parts that could go from one to another, until enough parts have a choice within it.
func (s *search) region(cells int) []bool {
	const attemptsPerCell = 20
	chosen := make([]bool, cells)
	count := 0
	for attempt := 0; count < cells && attempt < attemptsPerCell*cells; attempt++ {
		options := s.options[s.Below(len(s.options))]
		if len(options) < 2 {
			continue
		}
		one, other := options[0].Cell, options[1].Cell
		touches := count == 0 || attempt > attemptsPerCell/2*cells || one >= 0 && chosen[one] || other >= 0 && chosen[other]
		before := count
		for _, cell := range []int32{one, other} {
			if touches && cell >= 0 && !chosen[cell] {
				chosen[cell], count = true, count+1
			}
		}
		if count > before && s.contested(chosen) >= regionParts {
			break
		}
	}
	return chosen
}

// contested counts the parts whose two best options both lie in the chosen cells.
func (s *search) contested(chosen []bool) int {
	const partsPerEffort = 16
	s.effort -= int64(len(s.options) / partsPerEffort)
	return lists.Count(s.options, func(options []option) bool {
		return len(options) > 1 && options[0].within(chosen) && options[1].Cell >= 0 && chosen[options[1].Cell]
	})
}

func (o *option) within(chosen []bool) bool {
	return o.Cell == problem.Outside || chosen[o.Cell]
}
