package problem

import (
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// MostSteps bounds the work of a Seater. It is enough for any number of pins and some five machines of other rules.
const MostSteps = 5000

// Seat is a copy and its cell, or Outside.
type Seat struct {
	Copy
	Cell int32
}

// Seater finds, by backtracking, the seatings of a cluster: places for its named copies that keep its rules,
// among those that some cells have for their types.
type Seater struct {
	*Cluster
	// Unseated is 0 where there is a seating, and else counts the copies that the best try left over.
	Unseated int

	problem *Problem
	homes   Homes
	copies  func(machine int, cell int32) int
	// mostSeatings and steps end a run.
	mostSeatings, steps int
	// trial has the seats so far, and found the seatings one after another.
	trial, found []Seat
}

// NewSeater reads the cells through homes and copies at each Run, and keeps so many seatings at most.
func (p *Problem) NewSeater(c *Cluster, homes Homes, copies func(machine int, cell int32) int, mostSeatings int) *Seater {
	return &Seater{Cluster: c, problem: p, homes: homes, copies: copies, mostSeatings: mostSeatings}
}

// Run looks at the cells as they are now, for so many steps at most.
func (s *Seater) Run(steps int) {
	s.Unseated, s.steps, s.found = len(s.Named), steps, s.found[:0]
	s.extend()
}

// Seatings counts those that were found.
func (s *Seater) Seatings() int { return len(s.found) / len(s.Named) }

// Seating is one of those that were found. It is good until the next Run.
func (s *Seater) Seating(index int) []Seat {
	return s.found[index*len(s.Named) : (index+1)*len(s.Named)]
}

func (s *Seater) extend() {
	seated := len(s.trial)
	s.Unseated = min(s.Unseated, len(s.Named)-seated)
	if seated == len(s.Named) {
		s.found = append(s.found, s.trial...)
		return
	}
	next := s.Named[seated]
	outside := len(s.problem.Machines[next.Machine].Real)
	for _, cell := range s.homes[next.Machine] {
		seats := s.copies(next.Machine, cell)
		s.try(Seat{next, cell}, seats)
		outside -= seats
	}
	s.try(Seat{next, Outside}, outside)
}

// try goes on with a copy in a place that has so many seats for its type.
func (s *Seater) try(seat Seat, seats int) {
	for _, taken := range s.trial {
		if taken.Machine == seat.Machine && taken.Cell == seat.Cell {
			seats--
		}
	}
	if seats <= 0 || s.steps == 0 || s.Seatings() == s.mostSeatings {
		return
	}
	s.trial = append(s.trial, seat)
	breaks := func(rule MachineRule) bool { return slices.Contains(rule.Machines, seat.Ref) && !s.mayKeep(rule) }
	if !slices.ContainsFunc(s.rules, breaks) {
		s.steps--
		s.extend()
	}
	s.trial = s.trial[:len(s.trial)-1]
}

// mayKeep reports whether the copies that are still to be seated could see to a rule.
func (s *Seater) mayKeep(rule MachineRule) bool {
	mayHoldAll := func(cell int32) bool {
		return !slices.ContainsFunc(rule.Machines, func(ref shop.Ref) bool { return !s.stands(ref, cell) && !s.waits(ref) })
	}
	switch rule.Relation {
	case layout.Pinned:
		return mayHoldAll(int32(rule.Cell))
	case layout.Together:
		return slices.ContainsFunc(s.homes[rule.Machines[0].Machine], mayHoldAll)
	}
	// Only the latest seat can have broken it.
	cell, there := s.trial[len(s.trial)-1].Cell, 0
	for _, ref := range rule.Machines {
		if cell != Outside && s.stands(ref, cell) {
			there++
		}
	}
	return there < 2
}

func (s *Seater) stands(ref shop.Ref, cell int32) bool {
	if ref.Member == shop.NoMember {
		return slices.Contains(s.homes[ref.Machine], cell)
	}
	return slices.ContainsFunc(s.trial, func(seat Seat) bool { return seat.Ref == ref && seat.Cell == cell })
}

func (s *Seater) waits(ref shop.Ref) bool {
	return slices.ContainsFunc(s.Named[len(s.trial):], func(c Copy) bool { return c.Ref == ref })
}
