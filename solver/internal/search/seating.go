package search

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/allocation"
	"cellwright/solver/internal/problem"
)

// A move may ask a seater for this much. One that finds less than there is only makes a layout look worse than it is.
const seatingSteps, seatingsWeighed = 200, 8

// addSeaters gives the state a seater for each cluster of rules on real machines.
func (s *state) addSeaters() {
	s.seatersOf = make([][]*problem.Seater, len(s.homes))
	copies := func(machine int, cell int32) int {
		return lists.Count(s.cells[cell].machines, func(other int32) bool { return int(other) == machine })
	}
	for _, c := range s.problem.Clusters {
		seatings := 1
		if len(c.Unequal) > 0 {
			seatings = seatingsWeighed
		}
		seater := s.problem.NewSeater(c, s.homes, copies, seatings)
		s.seaters = append(s.seaters, seater)
		for machine := range s.seatersOf {
			if c.Mentions(machine) {
				s.seatersOf[machine] = append(s.seatersOf[machine], seater)
			}
		}
		for h := s.hours; h != nil; h = h.full {
			h.follow(seater)
		}
	}
}

// reseat looks for new seatings once a copy has come or gone, and counts the change in violations.
func (s *state) reseat(seaters []*problem.Seater) {
	for _, seater := range seaters {
		s.violations -= seater.Unseated
		seater.Run(seatingSteps + len(seater.Named))
		s.violations += seater.Unseated
	}
}

// reweigh counts the hours under those new seatings.
func (s *state) reweigh(seaters []*problem.Seater) {
	for _, seater := range seaters {
		if len(seater.Unequal) > 0 {
			s.overload += s.hours.change(int32(seater.Unequal[0]), s.outside, 0, 0)
		}
	}
}

// follow has the hours of a cluster's unequal kinds counted under its seatings.
func (h *hours) follow(seater *problem.Seater) {
	for _, kind := range seater.Unequal {
		t := &h.types[kind]
		t.seater = seater
		for _, one := range h.problem.Machines[kind].Real {
			if !slices.Contains(seater.Named, one) {
				t.unnamed = append(t.unnamed, h.limit(one.Capacity))
			}
		}
	}
}

// takeBestSeating counts a cluster's kinds anew, and returns the change in their overload.
func (h *hours) takeBestSeating(seater *problem.Seater) (change int64) {
	var best []problem.Seat
	least := int64(math.MaxInt64)
	for index := range seater.Seatings() {
		sum := int64(0)
		for _, kind := range seater.Unequal {
			if t := &h.types[kind]; seater.Seatings() > 1 {
				sum += max(h.inCells(int32(kind), seater.Seating(index)), t.total-t.all)
			}
		}
		if sum < least {
			best, least = seater.Seating(index), sum
		}
	}
	for _, kind := range seater.Unequal {
		t := &h.types[kind]
		change -= t.overload()
		t.inCells = h.inCells(int32(kind), best)
		change += t.overload()
	}
	return change
}

// inCells is what exceeds the unequal copies of a type in its cells, under a seating of its cluster or none.
func (h *hours) inCells(machine int32, seating []problem.Seat) (overload int64) {
	capacities := h.types[machine].capacities
	if seating != nil {
		capacities = h.types[machine].unnamed
	}
	h.needs = h.needs[:0]
	for _, home := range h.homes[machine] {
		need := *h.need(home, machine)
		for _, seat := range seating {
			if seat.Cell == home && seat.Machine == int(machine) {
				need.Work, need.Copies = need.Work-h.limit(seat.Capacity), need.Copies-1
			}
		}
		if need.Copies == 0 {
			overload += max(need.Work, 0)
		} else {
			h.needs = append(h.needs, need)
		}
	}
	return overload + allocation.Greedy(capacities, h.needs)
}
