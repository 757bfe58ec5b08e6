package relocation

import (
	"context"
	"math"
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/internal/annealing"
)

// The schedules of a run, in units of the travel for each machine.
var (
	temperatures = annealing.Schedule{Cool: 0.01, Hot: 0.4, Last: 0.004}
	// overspending prices each move beyond the budget. It begins low, so that a run can get there by a detour.
	overspending = annealing.Schedule{Cool: 0.3, Hot: 0.2, Last: 3}
	// clashing prices a cell without its area or shape, and a machine too many that is boxed in.
	clashing = annealing.Schedule{Cool: 2, Hot: 0.3, Last: 10}
)

// task is one run to make: the least travel within a budget, from a start.
type task struct {
	aim
	budget float64
	start  *state
	// allowed is how much may be boxed in.
	allowed boxedIn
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
	// flaws is what keeps the present floor from being a plan: its clashes, and what is boxed in beyond the allowed.
	flaws  float64
	record *record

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
	r.random.Seed(seed, stream)
	return r
}

// anneal returns the plans that it found to better the archive, which it only reads.
func (r *run) anneal(ctx context.Context, known *archive) []*finding {
	const stages, stagesBetweenChecks = 32, 8
	const leastGain = 0.01 // of a machine's travel: a move that gains less is better left
	unit := max(r.now.travel/float64(len(r.Machines)), r.usualTrips*r.pitch)
	r.record = newRecord(r.model, r.aim, known)
	r.flaws = r.flawsOf(r.now)
	checkpoint := r.now.clone()
	for stage := 0; stage < stages && ctx.Err() == nil; stage++ {
		at := func(s annealing.Schedule) float64 { return s.Times(unit).At(r.heat, float64(stage)/(stages-1)) }
		r.prices = prices{temperature: at(temperatures), move: leastGain * unit, overspending: at(overspending), clash: at(clashing)}
		for range r.steps / stages {
			r.step()
		}
		if (stage+1)%stagesBetweenChecks != 0 {
			continue
		}
		// A run that has cut something off would find nothing more, so it goes back to where it had not.
		if r.record.check() || r.flaws > 0 || known.admits(r.aim, known.judge(r.now)) {
			checkpoint.copyFrom(r.now)
		} else {
			r.now.copyFrom(checkpoint)
			r.flaws = r.flawsOf(r.now)
		}
	}
	return r.record.findings
}

// step tries one change. The cheap terms of the energy come first, since they refuse most.
func (r *run) step() {
	r.trial.copyFrom(r.now)
	if !r.change() {
		return
	}
	energy := r.now.score(r.built) + r.chargeFor(r.now.outlay) + r.prices.clash*r.flaws
	bearable := energy - r.prices.temperature*r.random.Threshold() - r.chargeFor(r.trial.outlay)
	hoped := r.trial.score(r.built)
	if !(hoped <= bearable) && !r.record.wants(r.trial.outlay, hoped) {
		return
	}
	if r.built && r.trial.clashes() > 0 && hoped+r.prices.clash*r.trial.clashes() > bearable {
		return
	}
	r.trial.surveyAround(r.changed...)
	score, flaws := r.trial.score(r.built), r.flawsOf(r.trial)
	if flaws == 0 && r.record.wants(r.trial.outlay, score) {
		r.record.note(r.trial, score)
	}
	if score+r.prices.clash*flaws <= bearable {
		r.now, r.trial, r.flaws = r.trial, r.now, flaws
	}
}

func (r *run) flawsOf(s *state) float64 {
	boxed, _ := s.surveyed()
	flaws := float64(boxed.beyond(r.allowed))
	if r.built {
		flaws += s.clashes()
	}
	return flaws
}

func (r *run) chargeFor(spent outlay) float64 {
	measure := r.measure(spent)
	return r.prices.move*measure + r.prices.overspending*max(0, measure-r.budget)
}

// score is the travel, and a little more for what makes a floor untidy.
func (s *state) score(built bool) float64 {
	const askewPitches = 0.25 // a machine may stand this much further from its work, to be in line
	_, askew := s.surveyed()
	score := s.travel + s.nudges + float64(askew)*askewPitches*s.pitch*s.usualTrips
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

// record holds a run's best floors until they are judged, which is too slow to do for each.
type record struct {
	aim
	known *archive
	// bars has, for each level of outlay, the score to beat, and unchecked the floor that did.
	bars      []float64
	unchecked []*state
	findings  []*finding
}

func newRecord(m *model, a aim, known *archive) *record {
	levels := a.level(m.homeless) + 1
	r := &record{aim: a, known: known, bars: make([]float64, levels), unchecked: make([]*state, levels)}
	r.setBars()
	return r
}

func (r *record) setBars() {
	for level := range r.bars {
		r.bars[level] = math.Inf(1)
	}
	for _, f := range slices.Concat(r.known.fronts[r.aim], r.findings) {
		r.lowerBars(f.outlay, f.scoreFor(r.aim))
	}
}

func (r *record) lowerBars(spent outlay, score float64) {
	for level := r.level(spent); level < len(r.bars); level++ {
		r.bars[level] = min(r.bars[level], score)
	}
}

func (r *record) wants(spent outlay, score float64) bool {
	return isLess(score, r.bars[r.level(spent)])
}

func (r *record) note(s *state, score float64) {
	level := r.level(s.outlay)
	if r.unchecked[level] == nil {
		r.unchecked[level] = &state{}
	}
	r.unchecked[level].copyFrom(s)
	r.lowerBars(s.outlay, score)
}

// check judges the floors that were noted since the last check, and reports whether there were some and all held.
func (r *record) check() bool {
	held, failed, least := 0, 0, math.Inf(1)
	for level, s := range r.unchecked {
		r.unchecked[level] = nil
		if s == nil || s.score(r.built) >= least {
			continue
		}
		if f := r.known.judge(s); r.known.admits(r.aim, f) {
			r.findings, least = append(r.findings, f), s.score(r.built)
			held++
		} else {
			failed++
		}
	}
	r.setBars()
	return held > 0 && failed == 0
}
