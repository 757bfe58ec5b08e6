package search

import (
	"context"
	"math"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
)

// run is one annealing task.
type run struct {
	start *problem.Solution
	// heat is the first temperature, in entries of the matrix.
	heat float64
	work int64
	// seed and number fix the random draws.
	seed, number uint64
}

const (
	// cooling is the last temperature's share of the first.
	cooling = 0.25
	// pollWork is the work between two looks at the context and the temperature, some tens of microseconds.
	pollWork = 4096
)

// anneal returns the best valid layout on the run's way, with optimal families; nil if it met none.
func (s *state) anneal(ctx context.Context, r run) *problem.Solution {
	s.random.Seed(r.seed, r.number)
	s.load(r.start)
	best := snapshot{places: make([]shift, 0, s.problem.Slots(len(s.cells)))}
	found := false
	moveUnit := s.moveUnit()
	for s.work = 0; s.work < r.work && ctx.Err() == nil; {
		progress := float64(s.work) / float64(r.work)
		temperature := r.heat * math.Pow(coolTo/r.heat, progress)
		for poll := s.work + pollWork; s.work < poll; {
			s.propose()
			if !s.accepts(temperature, moveUnit) {
				s.undo()
				continue
			}
			s.commit()
			if s.breaches == 0 && (!found || s.Beats(best.value)) && (progress > 0.3 || r.start.Choices == nil || s.Beats(r.start.Value)) {
				s.saveTo(&best)
				found = true
			}
		}
	}
	if !found {
		return nil
	}
	return assign.Optimal(s.problem, best.cells(len(s.cells)), best.value)
}

// moveUnit is the flow that weighs as much as one entry of the matrix.
func (s *state) moveUnit() float64 {
	total := 0.0
	for _, part := range s.problem.Parts {
		total += float64(part.Volume)
	}
	return 2 * total / float64(len(s.problem.Parts))
}

// accepts is Metropolis's rule on the first of breaches, moves and efficacy that the move changed.
func (s *state) accepts(temperature, moveUnit float64) bool {
	var gain float64
	switch before := s.before; {
	case s.breaches < before.breaches:
		return true
	case s.breaches > before.breaches:
		return before.breaches > 0 && s.breaches-before.breaches <= 2 && s.chance(2)
	case s.breaches > 0 && s.chance(20):
		return true // while rules are broken, a good efficacy must not hold the search in place
	case s.Moves != before.Moves:
		gain = float64(before.Moves-s.Moves) / moveUnit
	default:
		gain = float64(s.Inside) - before.Efficacy()*float64(s.Union)
	}
	const hopeless = -20 // e^-20 is too rare to be worth a logarithm
	return gain >= 0 || gain > hopeless*temperature && gain > temperature*math.Log(float64(s.random.Uint64()>>11)/(1<<53))
}
