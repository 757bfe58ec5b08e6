package relocation

import (
	"context"
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/internal/annealing"
)

// The schedules of a run, in units of the travel for each machine.
var (
	temperatures = annealing.Schedule{Cool: 0.015, Hot: 0.2, Last: 0.007}
	// overspending prices each move beyond the budget. It begins low, so that a run can get there by a detour.
	overspending = annealing.Schedule{Cool: 0.4, Hot: 0.1, Last: 1.5}
	// clashing prices a cell without its area or shape, and each hindrance too many.
	clashing = annealing.Schedule{Cool: 0.4, Hot: 0.05, Last: 2.5}
)

// task is one run to make: the least travel within a budget, from a start.
type task struct {
	aim
	budget  float64
	start   *state
	allowed hindrance
	// heat is from 0 for the coolest run to 1 for the hottest.
	heat  float64
	steps int
}

// run anneals one task. It keeps every plan on its way that would better the front, whatever its outlay.
type run struct {
	*model
	task
	random annealing.Random
	prices prices
	// now is the present floor, and trial a copy of it that is changed.
	now, trial *state
	// flaws is what keeps the present floor from being a plan: its clashes, and the hindrances beyond the allowed.
	flaws  float64
	record *record
	truck  *truck

	// changed has the rectangles that the trial has left or taken, and evicted the machines that wait for a place.
	changed []floor.Rect
	evicted []int
	// waiting and arrangement are scratch.
	waiting     []int
	arrangement []floor.Rect
}

type prices struct{ temperature, move, overspending, clash float64 }

func (m *model) newRun(t task, seed, stream uint64) *run {
	r := &run{model: m, task: t, now: t.start.clone(), trial: t.start.clone(), arrangement: make([]floor.Rect, len(m.Machines))}
	r.truck = m.newTruck()
	r.random.Seed(seed, stream)
	return r
}

// anneal returns the plans that it found to better the archive, which it only reads.
func (r *run) anneal(ctx context.Context, known *archive) []*finding {
	const stages = 32
	const leastGain = 0.01 // of a machine's travel: a move that gains less is better left
	unit := max(r.now.travel/float64(len(r.Machines)), r.usualTrips*r.pitch)
	r.record = newRecord(r.aim, known)
	r.flaws = r.clashesOf(r.now) + float64(r.now.hindrance(r.truck, r.aim).beyond(r.allowed))
	for stage := 0; stage < stages && ctx.Err() == nil; stage++ {
		at := func(s annealing.Schedule) float64 { return s.Times(unit).At(r.heat, float64(stage)/(stages-1)) }
		r.prices = prices{temperature: at(temperatures), move: leastGain * unit, overspending: at(overspending), clash: at(clashing)}
		for range r.steps / stages {
			r.step()
		}
	}
	return r.record.judged()
}

// step tries one change. The terms of the energy are added from the cheapest to the dearest, since most changes fail early.
func (r *run) step() {
	trial := r.trial
	trial.copyFrom(r.now)
	if !r.change() || r.changedNothing() {
		return
	}
	energy := r.now.score(r.built) + r.chargeFor(r.now.outlay) + r.prices.clash*r.flaws
	bearable := energy - r.prices.temperature*r.random.Threshold() - r.chargeFor(trial.outlay)
	score, flaws := trial.score(r.built), 0.0
	isBearable := func() bool { return score+r.prices.clash*flaws <= bearable }
	isRecord := func() bool { return flaws == 0 && r.record.wants(trial.outlay, score) }
	if !isBearable() && !isRecord() {
		return
	}
	if flaws = r.clashesOf(trial); !isBearable() && !isRecord() {
		return
	}
	trial.findDetours()
	if score = trial.score(r.built); !isBearable() && !isRecord() {
		return
	}
	trial.surveyAround(r.changed...)
	if score = trial.score(r.built); !isBearable() && !isRecord() {
		return
	}
	flaws += float64(trial.hindrance(r.truck, r.aim).beyond(r.allowed))
	if isRecord() {
		r.record.note(trial, score)
	}
	if isBearable() {
		r.now, r.trial, r.flaws = trial, r.now, flaws
	}
}

func (r *run) changedNothing() bool {
	return slices.Equal(r.trial.centres, r.now.centres) && !slices.ContainsFunc(r.changed, func(rect floor.Rect) bool { return rect != r.changed[0] })
}

func (r *run) clashesOf(s *state) float64 {
	if !r.built {
		return 0
	}
	return s.clashes()
}

func (r *run) chargeFor(spent outlay) float64 {
	measure := r.measure(spent)
	return r.prices.move*measure + r.prices.overspending*max(0, measure-r.budget)
}

// score is the travel, and a little more for what makes a floor untidy.
func (s *state) score(built bool) float64 {
	const askewPitches = 0.25 // a machine may stand this much further from its work, to be in line
	score := s.travel + s.nudges + float64(s.askew())*askewPitches*s.pitch*s.usualTrips
	if built {
		score += s.compactness() * s.halfPerimeters()
	}
	return score
}

// compactness prices a cell's half perimeter, so that machines with few trips keep close too.
func (m *model) compactness() float64 {
	const shareOfTrips = 0.3
	return shareOfTrips * m.usualTrips
}
