package bays

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"cellwright/solver/floor"
)

// annealer holds one plan, and tries moves on a copy of it.
type annealer struct {
	layer *layer
	mover mover

	state, trialState     *state
	outcome, trialOutcome *outcome
	centres, trialCentres []floor.Point
	moved                 []int
	hasMoved              []bool
	travel                float64

	// compactness prices a cell's half perimeter, so that machines with few trips keep close too. penalty prices the excess.
	compactness, penalty float64
	best                 found
}

// found is a valid plan. Its cost is infinite where there is none.
type found struct {
	rects []floor.Rect
	cost  float64
}

var nothing = found{cost: math.Inf(1)}

// anneal returns the best valid plan that it meets in so many moves.
func (b *board) anneal(ctx context.Context, moves int, random *rand.Rand) found {
	const steps, cooling = 100, 2e-4 // the last temperature, as a share of the first
	const penaltyRise, penaltyFall = 1.3, 1.1
	a := b.newAnnealer(random)
	if a == nil {
		return nothing
	}
	hot, leastPenalty := a.usualChange()/2, a.penalty
	timeUsed := newTimer(ctx)
	for step := 0; step <= steps && ctx.Err() == nil; step++ {
		// A run that the time limit would cut off while it is hot cools faster instead.
		temperature := hot * math.Pow(cooling, max(float64(step)/steps, timeUsed()-1.0/steps))
		for range moves / steps {
			if change, travel, ok := a.try(); ok && (change <= 0 || change < temperature*random.ExpFloat64()) {
				a.take(travel)
			}
		}
		if a.outcome.excess > 0 {
			a.penalty *= penaltyRise
		} else {
			a.penalty = max(leastPenalty, a.penalty/penaltyFall)
		}
		a.sortByX()
	}
	return a.best
}

// newTimer measures the share of the time that has passed, from now to the context's deadline.
func newTimer(ctx context.Context) func() float64 {
	deadline, limited := ctx.Deadline()
	began := time.Now()
	return func() float64 {
		if !limited {
			return 0
		}
		return float64(time.Since(began)) / float64(max(deadline.Sub(began), 1))
	}
}

func (b *board) newAnnealer(random *rand.Rand) *annealer {
	const packedDivisor, aisleDivisor = 20, 3 // compactness counts for so much less than a machine's trips
	a := &annealer{
		layer: b.newLayer(), mover: mover{b, random, b.Movable()}, state: b.firstState(random), trialState: &state{},
		outcome: &outcome{rects: b.Rects(), laid: make([]laid, len(b.units))}, trialOutcome: &outcome{},
		hasMoved: make([]bool, len(b.Machines)+len(b.Hall.Doors)), best: nothing,
	}
	if a.state == nil {
		return nil
	}
	a.layer.lay(a.state, a.outcome, allUnits)
	a.centres, a.trialCentres, a.travel = b.Centres(a.outcome.rects), b.Centres(a.outcome.rects), b.Travel(a.outcome.rects)
	a.penalty = cmp.Or(b.Trips(), 1) / float64(len(b.Machines))
	a.compactness = a.penalty / packedDivisor
	if b.aisle > 0 { // where looks count, a compact cell is worth a little travel
		a.compactness = a.penalty / aisleDivisor
	}
	a.record()
	return a
}

// usualChange is the mean size of a move's effect on the travel.
func (a *annealer) usualChange() float64 {
	const samples = 200
	sum := 0.0
	for range samples {
		if _, travel, ok := a.try(); ok {
			sum += math.Abs(travel)
		}
	}
	return max(sum/samples, a.penalty)
}

// try makes a move on the trial copies, and gives its effect on the cost and on the travel.
// It counts only the trips of the machines that have moved.
func (a *annealer) try() (change, travel float64, ok bool) {
	for _, machine := range a.moved {
		a.trialCentres[machine], a.hasMoved[machine] = a.centres[machine], false
	}
	a.moved = a.moved[:0]
	a.trialState.copyFrom(a.state)
	reshaped, ok := a.mover.move(a.trialState, a.outcome)
	if !ok {
		return 0, 0, false
	}
	a.trialOutcome.copyFrom(a.outcome)
	a.layer.lay(a.trialState, a.trialOutcome, reshaped)
	before, after := a.centres, a.trialCentres
	for _, unit := range a.layer.relaid {
		for _, machine := range a.layer.units[unit].machines {
			if centre := a.trialOutcome.rects[machine].Centre(); centre != before[machine] {
				after[machine], a.moved = centre, append(a.moved, machine)
			}
		}
	}
	for _, machine := range a.moved {
		was, is := before[machine], after[machine]
		for _, link := range a.layer.Links[machine] {
			if !a.hasMoved[link.Spot] { // or else it was counted from the other end
				travel += link.Trips * (is.Distance(after[link.Spot]) - was.Distance(before[link.Spot]))
			}
		}
		a.hasMoved[machine] = true
	}
	excess, halfPerimeter := a.trialOutcome.excess-a.outcome.excess, a.trialOutcome.halfPerimeter-a.outcome.halfPerimeter
	return travel + a.penalty*excess + a.compactness*halfPerimeter, travel, true
}

func (a *annealer) take(travel float64) {
	a.state, a.trialState, a.outcome, a.trialOutcome = a.trialState, a.state, a.trialOutcome, a.outcome
	for _, machine := range a.moved {
		a.centres[machine] = a.trialCentres[machine]
	}
	a.travel += travel
	a.record()
}

func (a *annealer) record() {
	if cost := a.travel + a.compactness*a.outcome.halfPerimeter; a.outcome.excess == 0 && cost < a.best.cost {
		a.best = found{append(a.best.rects[:0], a.outcome.rects...), cost}
	}
}

// sortByX changes no place. It makes neighbours in the order neighbours on the floor, which the moves rely on.
func (a *annealer) sortByX() {
	laid := a.outcome.laid
	slices.SortStableFunc(a.state.order, func(p, q int) int { return cmp.Compare(laid[p].offered, laid[q].offered) })
}
