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
	// warmth picks the first temperature, from 0 for the coolest to 1 for the hottest.
	warmth float64
	work   int64
	// seed and number fix the random draws.
	seed, number uint64
}

const (
	// Temperatures are in entries of the matrix, for a shop in which a machine serves five parts.
	coolestStart, hottestStart, lastTemperature = 0.25, 1.0, 0.12
	// pollWork is the work between two looks at the context and the temperature, some tens of microseconds.
	pollWork = 16384
	// leavingShare of a run passes before its start counts as a find, so that the elite stays varied.
	leavingShare = 0.3
)

// anneal returns the best valid layout on the run's way, with optimal families; nil if it met none.
func (s *state) anneal(ctx context.Context, r run) *problem.Solution {
	s.random.Seed(r.seed, r.number)
	s.load(r.start)
	best := snapshot{places: make([]shift, 0, s.problem.Slots(len(s.cells)))}
	start, moveUnit, scale := coolestStart*math.Pow(hottestStart/coolestStart, r.warmth), s.moveUnit(), s.temperatureScale()
	for s.work = 0; s.work < r.work && ctx.Err() == nil; {
		progress := float64(s.work) / float64(r.work)
		temperature := scale * start * math.Pow(lastTemperature/start, progress)
		hasLeft := progress > leavingShare || r.start.Choices == nil
		for poll := s.work + pollWork; s.work < poll; {
			if s.step(temperature, moveUnit) && s.breaches == 0 &&
				(len(best.places) == 0 || s.Beats(best.value)) && (hasLeft || s.Beats(r.start.Value)) {
				s.saveTo(&best)
			}
		}
	}
	if ctx.Err() != nil && r.start.Choices != nil && (len(best.places) == 0 || !best.value.Beats(r.start.Value)) {
		return nil // whoever stopped the run is waiting, and it has nothing new
	}
	if s.breaches == 0 && len(best.places) == 0 {
		s.saveTo(&best)
	}
	return assign.Optimal(s.problem, best.cells(len(s.cells)), best.value)
}

// Repair makes a rough start valid with some milliseconds' work, for a solve that was cut short
// before it had any layout. It returns nil if it cannot.
func Repair(p *problem.Problem, start *problem.Solution) *problem.Solution {
	s := newState(p)
	s.random.Seed(1, 1)
	s.load(start)
	for moveUnit := s.moveUnit(); s.breaches > 0; s.step(coolestStart, moveUnit) {
		if s.work > 4*mostWork {
			return nil
		}
	}
	var valid snapshot
	s.saveTo(&valid)
	return assign.Optimal(p, valid.cells(len(s.cells)), valid.value)
}

// step tries one move, and reports whether it was kept.
func (s *state) step(temperature, moveUnit float64) bool {
	least := temperature * logChances[s.below(len(logChances))]
	if !s.propose(least) || !s.accepts(least, moveUnit) {
		s.undo()
		return false
	}
	s.commit()
	return true
}

// temperatureScale grows with the parts that a machine serves, and so with what moving it costs.
func (s *state) temperatureScale() float64 {
	partsPerMachine := float64(len(s.choices)) * float64(s.problem.Operations()) / float64(len(s.problem.Plans)*len(s.movable))
	return math.Pow(partsPerMachine/5, 0.4)
}

// moveUnit is the flow that weighs as much as one entry of the matrix.
func (s *state) moveUnit() float64 {
	total := 0.0
	for _, part := range s.problem.Parts {
		total += float64(part.Volume)
	}
	return 2 * total / float64(len(s.problem.Parts))
}

// logChances holds the logarithms of evenly spread chances, which Metropolis's rule draws from.
var logChances = func() (logs [1024]float64) {
	for i := range logs {
		logs[i] = math.Log((float64(i) + 0.5) / float64(len(logs)))
	}
	return logs
}()

// gain is what the move in progress adds to Dinkelbach's objective, in entries of the matrix.
func (s *state) gain() float64 {
	return float64(s.Inside) - s.before.Efficacy()*float64(s.Union)
}

// accepts judges a move by the first of breaches, moves and efficacy that it changed. least is the loss that may pass.
func (s *state) accepts(least, moveUnit float64) bool {
	switch before := s.before; {
	case s.breaches < before.breaches:
		return true
	case s.breaches > before.breaches:
		return before.breaches > 0 && s.breaches-before.breaches <= 2 && s.chance(2)
	case s.breaches > 0 && s.chance(20):
		return true // while rules are broken, a good efficacy must not hold the search in place
	case s.Moves != before.Moves:
		return float64(before.Moves-s.Moves) >= least*moveUnit
	default:
		return s.gain() >= least
	}
}
