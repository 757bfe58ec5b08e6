package bays

import (
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
)

// traffic keeps the travel of a plan, and prices a move by the legs of the machines that it has moved.
type traffic struct {
	legs   []site.Leg
	legsOf [][]int
	ruler  *ruler

	centres, trialCentres []floor.Point
	lengths, trialLengths []float64
	moved, changed        []int
	hasChanged            []bool
	travel                float64
}

func (b *board) newTraffic(rects []floor.Rect) *traffic {
	t := &traffic{legs: b.Legs, legsOf: make([][]int, len(b.Machines)), ruler: b.newRuler(), centres: b.Centres(rects)}
	t.trialCentres, t.hasChanged = slices.Clone(t.centres), make([]bool, len(t.legs))
	for at, leg := range t.legs {
		length := leg.Length(t.centres, b.ways)
		t.lengths, t.travel = append(t.lengths, length), t.travel+leg.Trips*length
		t.legsOf[leg.Machine] = append(t.legsOf[leg.Machine], at)
		if leg.Spot < len(b.Machines) {
			t.legsOf[leg.Spot] = append(t.legsOf[leg.Spot], at)
		}
	}
	t.trialLengths = slices.Clone(t.lengths)
	return t
}

// begin forgets the last trial.
func (t *traffic) begin() {
	for _, machine := range t.moved {
		t.trialCentres[machine] = t.centres[machine]
	}
	for _, leg := range t.changed {
		t.hasChanged[leg] = false
	}
	t.moved, t.changed = t.moved[:0], t.changed[:0]
}

func (t *traffic) put(machine int, centre floor.Point) {
	if centre != t.centres[machine] {
		t.trialCentres[machine], t.moved = centre, append(t.moved, machine)
	}
}

// leastChange is what the trial adds to the travel if no wall is in the way of the machines that have moved.
func (t *traffic) leastChange() float64 {
	change := 0.0
	for _, machine := range t.moved {
		for _, at := range t.legsOf[machine] {
			if t.hasChanged[at] {
				continue
			}
			leg := &t.legs[at]
			length := t.trialCentres[leg.Machine].Distance(t.trialCentres[leg.Spot])
			if leg.OtherDoors != nil {
				length = leg.Length(t.trialCentres, nil)
			}
			t.hasChanged[at], t.trialLengths[at], t.changed = true, length, append(t.changed, at)
			change += leg.Trips * (length - t.lengths[at])
		}
	}
	return change
}

// detours is what the walls add to leastChange. They are slow to measure, so it stops once they pass a limit.
func (t *traffic) detours(limit float64) float64 {
	sum := 0.0
	for turn := 0; t.ruler != nil && turn < len(t.changed) && sum <= limit; turn++ {
		at := t.changed[turn]
		leg := &t.legs[at]
		length := t.ruler.length(leg, t.trialCentres, t.trialLengths[at])
		sum += leg.Trips * (length - t.trialLengths[at])
		t.trialLengths[at] = length
	}
	return sum
}

// take keeps a trial whose detours have all been measured.
func (t *traffic) take() {
	for _, machine := range t.moved {
		t.centres[machine] = t.trialCentres[machine]
	}
	for _, at := range t.changed {
		t.travel += t.legs[at].Trips * (t.trialLengths[at] - t.lengths[at])
		t.lengths[at] = t.trialLengths[at]
	}
}
