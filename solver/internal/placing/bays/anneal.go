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
	layer   *layer
	mover   mover
	traffic *traffic
	truck   *truck

	state, trialState, bestState *state
	outcome, trialOutcome        *outcome
	// unreachable is counted from the first valid plan on, since it is slow, and means nothing in a hall that is too small.
	unreachable int

	// compactness prices a cell's half perimeter, so that machines with few trips keep close too.
	compactness                 float64
	excessPenalty, reachPenalty penalty
	best                        found
}

// penalty is the price of breaking a rule. It rises for as long as the rule is broken.
type penalty struct{ price, least float64 }

func (p *penalty) adapt(isBroken bool) {
	const rise, fall = 1.3, 1.1
	if isBroken {
		p.price *= rise
	} else {
		p.price = max(p.least, p.price/fall)
	}
}

// found is a valid plan. Its cost is infinite where there is none.
type found struct {
	state       *state
	rects       []floor.Rect
	unreachable int
	cost        float64
}

var nothing = found{unreachable: math.MaxInt, cost: math.Inf(1)}

func (f found) beats(other found) bool {
	return f.unreachable < other.unreachable || f.unreachable == other.unreachable && f.cost < other.cost
}

// anneal returns the best valid plan that it meets in so many moves. It starts from a state, or afresh from nil.
func (b *board) anneal(ctx context.Context, start *state, within scope, moves int, random *rand.Rand) found {
	const steps, cooling = 100, 2e-4 // the last temperature, as a share of the first
	a := b.newAnnealer(start, b.newMover(within, random))
	if a == nil {
		return nothing
	}
	hot := a.usualChange() / 2
	timeUsed := newTimer(ctx)
	for step := 0; step <= steps && ctx.Err() == nil; step++ {
		// A run that the time limit would cut off while it is hot cools faster instead.
		a.hold(hot*math.Pow(cooling, max(float64(step)/steps, timeUsed()-1.0/steps)), moves/steps)
		a.excessPenalty.adapt(a.outcome.excess > 0)
		// A valid plan comes first, so reach yields for as long as the rows overrun the hall.
		a.reachPenalty.adapt(a.unreachable > 0 && a.outcome.excess == 0)
		a.sortByX()
	}
	return a.best
}

// hold tries moves at one temperature. It ends early where counting the unreachable has taken as long as they all would.
func (a *annealer) hold(temperature float64, moves int) {
	for move := 0; move < moves && (a.truck == nil || a.truck.work < moves); move++ {
		if change, ok := a.try(); ok {
			a.takeWithin(temperature*a.mover.random.ExpFloat64() - change)
		}
	}
	if a.truck != nil {
		a.truck.work = 0
	}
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

func (b *board) newAnnealer(start *state, m mover) *annealer {
	const packedDivisor, aisleDivisor = 20, 3 // compactness counts for so much less than a machine's trips
	a := &annealer{
		layer: b.newLayer(), mover: m, truck: b.newTruck(), best: nothing,
		state: &state{}, trialState: &state{}, bestState: &state{},
		outcome: &outcome{rects: b.Rects(), laid: make([]laid, len(b.units))}, trialOutcome: &outcome{},
	}
	if start == nil {
		start = b.firstState(m.random)
	}
	if start == nil {
		return nil
	}
	a.state.copyFrom(start)
	a.layer.lay(a.state, a.outcome, allUnits)
	a.traffic = b.newTraffic(a.outcome.rects)
	usualTrips := cmp.Or(b.Trips(), 1) / float64(len(b.Machines))
	a.excessPenalty = penalty{usualTrips, usualTrips}
	a.reachPenalty = penalty{usualTrips * b.Aisle, usualTrips * b.Aisle}
	a.compactness = usualTrips / packedDivisor
	if b.aisle > 0 { // where looks count, a compact cell is worth a little travel
		a.compactness = usualTrips / aisleDivisor
	}
	a.record()
	return a
}

// usualChange is the mean size of a move's effect on the travel.
func (a *annealer) usualChange() float64 {
	const samples = 200
	sum := 0.0
	for range samples {
		if change, ok := a.try(); ok {
			sum += math.Abs(change - a.changeOfShape())
		}
	}
	return max(sum/samples, a.excessPenalty.least)
}

// try makes a move on the trial copies, and gives its effect on the cost, but for walls and reach.
func (a *annealer) try() (change float64, ok bool) {
	a.trialState.copyFrom(a.state)
	reshaped, ok := a.mover.move(a.trialState, a.outcome)
	if !ok {
		return 0, false
	}
	a.trialOutcome.copyFrom(a.outcome)
	a.layer.lay(a.trialState, a.trialOutcome, reshaped)
	a.traffic.begin()
	for _, unit := range a.layer.relaid {
		for _, machine := range a.layer.units[unit].machines {
			a.traffic.put(machine, a.trialOutcome.rects[machine].Centre())
		}
	}
	return a.traffic.leastChange() + a.changeOfShape(), true
}

func (a *annealer) changeOfShape() float64 {
	excess, halfPerimeter := a.trialOutcome.excess-a.outcome.excess, a.trialOutcome.halfPerimeter-a.outcome.halfPerimeter
	return a.excessPenalty.price*excess + a.compactness*halfPerimeter
}

// takeWithin keeps the trial if walls and reach add no more than an allowance to its cost.
// They are slow to count, and most trials fail without them.
func (a *annealer) takeWithin(allowance float64) {
	allowance += a.reachPenalty.price * float64(a.unreachable)
	if allowance < 0 {
		return
	}
	if allowance -= a.traffic.detours(allowance); allowance < 0 {
		return
	}
	if a.truck != nil && a.best.rects != nil {
		unreachable := a.truck.unreachable(a.trialOutcome)
		if a.reachPenalty.price*float64(unreachable) > allowance {
			return
		}
		a.unreachable = unreachable
	}
	a.state, a.trialState, a.outcome, a.trialOutcome = a.trialState, a.state, a.trialOutcome, a.outcome
	a.traffic.take()
	a.record()
}

func (a *annealer) record() {
	if a.outcome.excess > 0 {
		return
	}
	if a.truck != nil && a.best.rects == nil {
		a.unreachable = a.truck.unreachable(a.outcome)
	}
	now := found{unreachable: a.unreachable, cost: a.traffic.travel + a.compactness*a.outcome.halfPerimeter}
	if now.beats(a.best) {
		now.state, now.rects = a.bestState, append(a.best.rects[:0], a.outcome.rects...)
		now.state.copyFrom(a.state)
		a.best = now
	}
}

// sortByX changes no place. It makes neighbours in the order neighbours on the floor, which the moves rely on.
func (a *annealer) sortByX() {
	laid := a.outcome.laid
	slices.SortStableFunc(a.state.order, func(p, q int) int { return cmp.Compare(laid[p].offered, laid[q].offered) })
}
