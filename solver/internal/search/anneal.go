package search

import (
	"context"

	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/balance"
	"cellwright/solver/internal/problem"
)

// run is one annealing task.
type run struct {
	start *problem.Solution
	// temperatureLevel picks the first temperature, from 0 for the coolest to 1 for the hottest.
	temperatureLevel float64
	work             int64
	// seed and number fix the random draws.
	seed, number uint64
	// waitFactor scales the waits that a guide foretells.
	waitFactor float64
}

const (
	// pollWork is the work between two looks at the context and the temperature, some tens of microseconds.
	pollWork = 16384
	// leavingShare of a run passes before its start counts as a find, so that the elite stays varied.
	leavingShare = 0.3
	// sweepEvery is how many times the work of a sweep passes between two of them.
	sweepEvery = 12
	// balancingDivisor is how much shorter than a run the balancing after it is.
	balancingDivisor = 10
)

// annealer judges a mover's moves.
type annealer struct {
	*mover
	recipe recipe
	best   snapshot
}

func newAnnealer(p *problem.Problem, r recipe) *annealer {
	a := &annealer{mover: newMover(p), recipe: r, best: snapshot{places: make([]shift, 0, p.Slots(p.MaxCells))}}
	if r.guide != nil {
		a.pace = newPace(p, r.guide)
	}
	return a
}

// anneal returns the best valid layout on the run's way, with the best families known; nil if it met none.
func (a *annealer) anneal(ctx context.Context, r run) *problem.Solution {
	a.Seed(r.seed, r.number)
	a.penalties, a.best.taken = a.recipe.penaltiesAt(r.temperatureLevel, 0), false
	if a.pace != nil {
		a.pace.waitFactor = r.waitFactor
	}
	a.load(r.start)
	if r.start.Choices == nil && a.isBest() {
		a.saveTo(&a.best)
	}
	sweepWork, sweptAt := int64(sweepEvery*a.problem.Operations()), int64(0)
	for a.work = 0; a.work < r.work && ctx.Err() == nil; {
		progress := float64(a.work) / float64(r.work)
		temperature := a.recipe.temperature.At(r.temperatureLevel, progress)
		a.penalties = a.recipe.penaltiesAt(r.temperatureLevel, progress)
		hasLeft := progress > leavingShare || r.start.Choices == nil
		if a.recipe.sweeps && a.work-sweptAt > sweepWork {
			a.sweep()
			a.keep()
			sweptAt = a.work
		}
		for poll := a.work + pollWork; a.work < poll; {
			if a.step(temperature) && a.isBest() && (hasLeft || a.value().Beats(r.start.Value)) {
				a.saveTo(&a.best)
			}
		}
	}
	if ctx.Err() != nil && r.start.Choices != nil && (!a.best.taken || !a.best.value.Beats(r.start.Value)) {
		return nil // whoever stopped the run is waiting, and it has nothing new
	}
	if a.isBest() {
		a.saveTo(&a.best)
	}
	best := a.bestSolution()
	if balanced := a.balanced(ctx, r); balanced.Beats(best) {
		return balanced
	}
	return best
}

// balanced loads the cells with which a run ends, where parts compete for hours.
func (a *annealer) balanced(ctx context.Context, r run) *problem.Solution {
	if a.hours == nil || a.pace != nil || a.violations > 0 || ctx.Err() != nil {
		return nil
	}
	var last snapshot
	a.saveTo(&last)
	cells, choices := last.open(len(a.cells))
	start := &problem.Solution{Cells: cells, Choices: choices, Value: last.value}
	return balance.Improve(ctx, a.problem, start, r.work/balancingDivisor, r.seed, r.number)
}

func (a *annealer) isBest() bool {
	return a.valid() && (!a.best.taken || a.value().Beats(a.best.value))
}

// bestSolution has optimal families, unless shares, hours or lead time call for those that the run found.
func (a *annealer) bestSolution() *problem.Solution {
	if !a.best.taken {
		return nil
	}
	cells, choices := a.best.open(len(a.cells))
	if a.pace != nil {
		return a.problem.Solution(cells, choices)
	}
	solution := assign.Valid(a.problem, cells, a.best.value.Score())
	if choices == nil {
		return solution
	}
	if found := a.problem.Solution(cells, choices); found.Beats(solution) {
		return found
	}
	return solution
}

// Repair makes a rough start valid with some milliseconds' work, for a solve that was cut short
// before it had any layout. It returns nil if it cannot.
func Repair(p *problem.Problem, start *problem.Solution) *problem.Solution {
	const mostRuns = 4
	a := newAnnealer(p, newRecipe(p, nil))
	a.Seed(1, 1)
	a.penalties = a.recipe.penaltiesAt(0, 1)
	a.load(start)
	for a.work = 0; !a.valid(); a.step(a.recipe.temperature.At(0, 0)) {
		if a.work > mostRuns*mostWork {
			return nil
		}
	}
	a.saveTo(&a.best)
	return a.bestSolution()
}

// step tries one move, and reports whether it was kept.
func (a *annealer) step(temperature float64) bool {
	threshold := temperature * a.Threshold()
	if !a.propose(threshold) || !a.acceptsLinked(threshold) {
		a.undo()
		return false
	}
	a.keep()
	return true
}

// acceptsLinked is accepts once the cells are linked again. That is costly and hardly ever gains, so most moves are refused before.
func (a *annealer) acceptsLinked(threshold float64) bool {
	if a.links == nil {
		return a.accepts(threshold)
	}
	if a.before.violations == 0 && !a.accepts(threshold) {
		return false
	}
	a.relink()
	return a.accepts(threshold)
}

func (a *annealer) keep() {
	a.commit()
	a.setRatio(a.value().Score())
}

// propose makes one random move, which the caller must keep or undo. It reports false where that changes nothing,
// and, before the costly part of the work, where the move is unlikely to gain as much as the threshold.
func (a *annealer) propose(threshold float64) bool {
	const moveWork = 80 // drawing, making and undoing a move, in the units of work
	const reopenChance = 30
	a.work += moveWork
	switch a.recipe.moves[a.Below(len(a.recipe.moves))] {
	case partMove:
		a.movePart(a.randomPart())
	case partPush:
		a.pushPart(a.randomPart())
	case machineMove:
		a.moveMachine(a.Pick(a.movable))
	case routeAdoption:
		a.adoptRoute()
	case routeShedding:
		a.shedRoute()
	case cellOpening:
		a.openCell()
	case cellSplitting:
		a.splitCell(a.randomCell())
	case cellPooling:
		a.poolCells()
	case cellClosing:
		a.closeCell(a.randomCell())
		if a.openCells <= a.problem.MinCells || a.Chance(reopenChance) {
			a.openCell()
		}
	}
	if a.pace != nil && a.TossCoin() {
		a.bringCopies()
	}
	if len(a.shifts) > 0 && a.mayJudgeEarly() && a.optimisticGain() < threshold {
		return false
	}
	a.follow()
	return len(a.shifts)+len(a.reassigned) > 0
}

// mayJudgeEarly leaves out a few moves at random, since optimisticGain is no bound.
func (a *annealer) mayJudgeEarly() bool {
	const exemptChance = 2
	return a.violations == a.before.violations && !a.problem.CountMoves && a.pace == nil && !a.Chance(exemptChance)
}

// optimisticGain supposes that the parts which follow win back most of what the machines' shifts lost,
// that some come in from the remainder, and that any overload or shortfall is mended.
func (a *annealer) optimisticGain() float64 {
	const keptShare, joiningShare, margin = 0.3, 0.5, 1.5
	estimate := keptShare*a.gain() + margin*a.recipe.unit + a.penalties.shortfall*float64(a.before.shortfall)
	for _, moved := range a.shifts {
		if moved.to != spare {
			estimate += joiningShare * float64(a.users[a.at(a.outside, moved.machine)])
		}
	}
	return estimate + a.penalties.overload*float64(max(0, a.before.overload-a.overload))
}

// gain is what the move in progress adds to Dinkelbach's objective, or takes off the lead time, in weighted entries of the matrix.
func (a *annealer) gain() float64 {
	if a.pace != nil {
		return a.pace.perHour * (a.before.leadTime - a.pace.hours())
	}
	union := a.Union(a.problem.VoidWeight) - a.before.Union(a.problem.VoidWeight)
	return float64(a.Inside-a.before.Inside) - a.ratio*union
}

// accepts judges a move by the first of violations, moves and score that it changed, with shares and hours at their penalties.
// The threshold is the least gain that Metropolis's rule accepts.
func (a *annealer) accepts(threshold float64) bool {
	const mostWorsening, worsenChance, wanderChance = 2, 2, 20
	before := &a.before
	relief := a.penalties.shortfall*float64(before.shortfall-a.shortfall) + a.penalties.overload*float64(before.overload-a.overload)
	switch {
	case a.violations < before.violations:
		return true
	case a.violations > before.violations:
		return before.violations > 0 && a.violations-before.violations <= mostWorsening && a.Chance(worsenChance)
	case a.violations > 0 && a.Chance(wanderChance):
		return true // while rules are broken, a good score must not hold the search in place
	case a.moves != before.moves:
		return float64(before.moves-a.moves)*a.recipe.weightPerMove+relief >= threshold
	default:
		return a.gain()+relief >= threshold
	}
}
