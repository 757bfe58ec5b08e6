package search

import (
	"math"
	"slices"

	"cellwright/solver/internal/problem"
)

// trifle is a gain, in score or as a share of the moves, that no planner would wait for.
const trifle = 2e-4

type moveKind uint8

const (
	partMove moveKind = iota
	partPush
	machineMove
	routeAdoption
	routeShedding
	cellOpening
	cellSplitting
	cellPooling
	cellClosing
)

// recipe is how a problem is annealed: with which moves, at which temperatures, and at which penalties for broken rules.
type recipe struct {
	// moves has an entry for each share of the draws.
	moves []moveKind
	// sweeps is set where parts should answer a change in their cell's size soon, since they may stay outside.
	sweeps bool
	// unit is the mean weight of a part, and weightPerMove what a move between cells counts for against it.
	unit, weightPerMove float64
	// The first temperature of a run lies between coolest and hottest.
	coolest, hottest, last float64
	// workPerOperation sets the length of a run.
	workPerOperation int
	// trifle is a rise in score that does not keep the search going.
	trifle float64
	// patience is how many rounds of the greatest work may pass without more than that.
	patience int64
	// Penalties rise during a run: from between low and middle, to high.
	low, middle, high penalties
}

func newRecipe(p *problem.Problem) recipe {
	parts := float64(len(p.Parts))
	r := recipe{sweeps: p.Rules.Remainder || p.Coupled(), unit: max(float64(p.TotalWeight()), 1) / parts}
	r.patience, r.trifle, r.workPerOperation = 6, trifle/20, 1000 // efficacies are compared to four decimals
	ticks := 0.0
	for _, part := range p.Parts {
		for _, work := range p.Plans[part.First].Work {
			ticks += float64(work.Ticks)
		}
	}
	r.weightPerMove = p.WeightPerMove()

	// Temperatures are in entries of the matrix, for a shop in which a machine serves five parts.
	// They grow with those parts, and so with what moving a machine costs.
	routeSize := max(1, float64(p.Operations())/float64(len(p.Plans)))
	scale := r.unit * math.Pow(parts*routeSize/float64(max(p.Types(), 1))/5, 0.4)
	r.coolest, r.hottest, r.last = 0.25*scale, scale, 0.12*scale
	if !p.ScoresEfficacy() || p.Coupled() {
		r.coolest, r.hottest, r.last = 0.1*scale, 1*scale, 0.02*scale
		r.patience, r.trifle, r.workPerOperation = 2, trifle, 750
	}

	// A part gains about its route's size by being in a cell, so that is what its weight and its hours are worth.
	perTick := r.unit * parts * routeSize / max(ticks, 1)
	r.low = penalties{shortfall: 0.03 * routeSize, overload: 0.3 * perTick}
	r.middle = penalties{shortfall: 0.2 * routeSize, overload: 0.6 * perTick}
	r.high = penalties{shortfall: 10 * routeSize, overload: 100 * perTick}
	if p.LeastFamily == 0 {
		r.low.shortfall, r.middle.shortfall, r.high.shortfall = 1, 1, 1
	}
	if p.CountMoves {
		r.trifle = 1 // the score only breaks ties
	}
	if p.CountMoves && !r.sweeps {
		r.patience = 10 // most runs are the partitioner's, which are quick
	}
	r.addMoves(p)
	return r
}

func (r *recipe) add(kind moveKind, shares int) {
	r.moves = append(r.moves, slices.Repeat([]moveKind{kind}, shares)...)
}

func (r *recipe) addMoves(p *problem.Problem) {
	r.add(partMove, 20)
	r.add(cellOpening, 2)
	r.add(cellClosing, 2)
	r.add(machineMove, 76)
	if p.Rules.Remainder {
		r.add(routeAdoption, 8)
		r.add(routeShedding, 4)
		r.add(cellOpening, 2)
	}
	if p.LeastFamily > 0 {
		r.add(cellPooling, 2)
	}
	if p.Coupled() {
		r.add(partPush, 10)
	}
	if p.Rules.WithinCapacity {
		r.add(cellSplitting, 2)
		r.add(partMove, 40)
	}
}

func (r *recipe) temperatureAt(temperatureLevel, progress float64) float64 {
	return between(between(r.coolest, r.hottest, temperatureLevel), r.last, progress)
}

// penaltiesAt lets a hot run break the rules more freely at first. Penalties rise late, since at low ones
// a cell is judged much as if parts could be split.
func (r *recipe) penaltiesAt(temperatureLevel, progress float64) penalties {
	late := math.Pow(progress, 4)
	return penalties{
		shortfall: between(between(r.middle.shortfall, r.low.shortfall, temperatureLevel), r.high.shortfall, late),
		overload:  between(between(r.middle.overload, r.low.overload, temperatureLevel), r.high.overload, late),
	}
}

// isProgress reports whether a solution beats another by enough to go on searching for.
func (r *recipe) isProgress(s, other *problem.Solution) bool {
	if !s.Beats(other) {
		return false
	}
	if other == nil {
		return true
	}
	savesMoves := float64(s.Value.Moves) < float64(other.Value.Moves)*(1-trifle)
	return s.Value.Overload < other.Value.Overload || savesMoves ||
		s.Value.Score() > other.Value.Score()+r.trifle
}
