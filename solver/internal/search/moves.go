package search

import (
	"slices"

	"cellwright/solver/layout"
)

// propose makes one random move, which the caller must commit or undo. It reports false, before the costly
// part of the work, where the move has little hope of gaining as much as least.
func (s *state) propose(least float64) bool {
	const moveWork = 80 // drawing, making and undoing a move, in the units of work
	s.work += moveWork
	switch draw := s.below(100); {
	case draw < 20:
		s.movePart(int32(s.below(len(s.choices))))
		return true
	case draw < 96:
		s.moveMachine(s.pick(s.movable))
		if draw >= 23 && s.breaches == s.before.breaches && !s.problem.CountMoves && s.hopefulGain() < least {
			return false
		}
	case draw < 98:
		s.openCell()
	default:
		s.closeCell(s.randomCell())
		if s.openCells <= s.problem.MinCells || s.chance(30) {
			s.openCell()
		}
	}
	s.follow()
	return true
}

// hopefulGain supposes that the parts which follow win back most of what the machines' shifts lost. It is no bound,
// so a few moves are followed through whatever it says.
func (s *state) hopefulGain() float64 {
	return 0.3*s.gain() + 1.5
}

// movePart gives a part its best choice. The last part of a cell may go if another takes its place.
func (s *state) movePart(part int32) {
	own := s.choices[part].Cell
	if other := s.randomCell(); s.members[other] == 0 && len(s.cells[other]) > 0 {
		s.recruit(other)
	} else if s.members[own] == 1 && len(s.cells[own]) > 0 && s.problem.Parts[part].Pin == layout.NoCell {
		s.recruit(own)
		s.reconsider(part, other)
	} else if s.chance(30) && len(s.cells[other]) > 0 {
		s.reconsider(part, other)
	} else {
		s.reconsider(part, layout.NoCell)
	}
}

func (s *state) hasSpare(machine int32) bool {
	return len(s.homes[machine]) < s.problem.Machines[machine].Copies
}

func (s *state) pinned(machine, cell int32) bool {
	return slices.Contains(s.problem.Machines[machine].Pins, int(cell))
}

// source draws a copy of a machine type that may move: a spare one, or one in a cell.
func (s *state) source(machine int32) (cell int32, ok bool) {
	homes := s.homes[machine]
	if s.hasSpare(machine) && s.below(len(homes)+1) == 0 {
		return spare, true
	}
	cell = s.pick(homes)
	return cell, !s.pinned(machine, cell)
}

// randomCell is nearly always an open cell.
func (s *state) randomCell() int32 {
	if homes := s.homes[s.pick(s.movable)]; len(homes) > 0 && s.breaches == 0 {
		return s.pick(homes)
	}
	return int32(s.below(len(s.cells)))
}

// neighbour draws a machine that shares a plan with this one, or now and then any machine.
func (s *state) neighbour(machine int32) int32 {
	if plans := s.problem.Machines[machine].Plans; len(plans) > 0 && s.chance(95) {
		return s.pick(s.problem.Plans[s.pick(plans)].Route)
	}
	return s.pick(s.movable)
}

// target draws a cell that lacks the machine, mostly one where its work or its neighbours are. It may find none.
func (s *state) target(machine int32) int32 {
	plans := s.problem.Machines[machine].Plans
	for attempt := range 4 {
		var cell int32
		if homes := s.homes[s.neighbour(machine)]; attempt == 3 || len(plans) == 0 || len(homes) == 0 {
			cell = s.randomCell()
		} else if s.chance(50) {
			cell = s.pick(homes)
		} else {
			cell = s.choices[s.problem.Plans[s.pick(plans)].Part].Cell
		}
		if !s.has(cell, machine) {
			return cell
		}
	}
	return spare
}

// roomFor finds a cell other than avoid that has machines, lacks this one and has room for it; or else spare.
func (s *state) roomFor(machine, avoid int32) int32 {
	fits := func(cell int32) bool {
		size := len(s.cells[cell])
		return cell != avoid && size > 0 && size < s.problem.Rules.MaxSize && !s.has(cell, machine)
	}
	for range 3 {
		if cell := s.target(machine); cell != spare && fits(cell) {
			return cell
		}
	}
	first := s.below(len(s.cells))
	for offset := range s.cells {
		if cell := int32((first + offset) % len(s.cells)); fits(cell) {
			return cell
		}
	}
	return spare
}

func (s *state) dispensable(machine int32) bool {
	return len(s.homes[machine]) > 1 || !s.problem.Machines[machine].Required
}

// moveMachine moves, adds or takes out a copy. Where sizes call for it, and sometimes anyway, others make way.
func (s *state) moveMachine(machine int32) {
	from, ok := s.source(machine)
	if !ok {
		return
	}
	if from != spare && s.dispensable(machine) && s.chance(15) {
		s.shift(machine, from, spare)
		s.mend(from)
		return
	}
	to := s.target(machine)
	if to == spare {
		return
	}
	residents := len(s.cells[to])
	s.shift(machine, from, to)
	s.bringMates(machine, from, to)
	if residents > 0 && s.chance(25) {
		s.eject(s.cells[to][s.below(residents)], to, from)
	}
	for attempt := 0; len(s.cells[to]) > s.problem.Rules.MaxSize && residents > 0 && attempt < residents; attempt++ {
		s.eject(s.cells[to][s.below(min(residents, len(s.cells[to])))], to, from)
	}
	if len(s.shifts) == 1 && s.chance(15) && from != spare {
		if mate := s.neighbour(machine); s.has(from, mate) && !s.has(to, mate) && !s.pinned(mate, from) && len(s.cells[to]) < s.problem.Rules.MaxSize {
			s.shift(mate, from, to)
		}
	}
	s.mend(from)
}

// bringMates moves the machines that must stay with this one.
func (s *state) bringMates(machine, from, to int32) {
	if from == spare {
		return
	}
	for _, group := range s.groups[machine] {
		for _, member := range group {
			if mate := int32(member); s.has(from, mate) && !s.has(to, mate) && !s.pinned(mate, from) && s.homes.Scattered(group) > 0 {
				s.shift(mate, from, to)
				s.bringMates(mate, from, to)
			}
		}
	}
}

// eject sends a machine out of a cell, mostly to the place that was vacated.
func (s *state) eject(machine, from, vacated int32) {
	if s.pinned(machine, from) {
		return
	}
	to := vacated
	if to == spare && !s.dispensable(machine) || to != spare && s.has(to, machine) || s.chance(20) {
		to = s.roomFor(machine, from)
	}
	s.shift(machine, from, to)
	if to != spare {
		s.bringMates(machine, from, to)
	}
}

// mend refills a cell that has become too small, or closes it where the number of cells is free.
func (s *state) mend(cell int32) {
	if cell == spare || len(s.cells[cell]) >= s.problem.Rules.MinSize {
		return
	}
	if s.openCells > s.problem.MinCells && s.chance(70) {
		s.closeCell(cell)
	} else {
		s.fill(cell)
	}
}

// fill draws machines into a cell until it is large enough, from cells that can afford to lose them.
func (s *state) fill(cell int32) {
	least := s.problem.Rules.MinSize
	for attempt := 0; len(s.cells[cell]) < least && attempt < 4*least; attempt++ {
		machine := s.pick(s.movable)
		if len(s.cells[cell]) > 0 && attempt < 2*least {
			machine = s.neighbour(s.pick(s.cells[cell]))
		}
		if from, ok := s.source(machine); ok && !s.has(cell, machine) && (from == spare || len(s.cells[from]) > least) {
			s.shift(machine, from, cell)
		}
	}
}

// closeCell merges a cell into a related one, or scatters its machines.
func (s *state) closeCell(cell int32) {
	if len(s.cells[cell]) == 0 {
		return
	}
	partner := int32(spare)
	if s.chance(50) {
		partner = s.roomFor(s.pick(s.cells[cell]), cell)
	}
	for i := len(s.cells[cell]) - 1; i >= 0; i-- {
		machine, to := s.cells[cell][i], partner
		switch {
		case s.pinned(machine, cell):
			continue
		case len(s.homes[machine]) > 1 && s.chance(50):
			to = spare
		case to == spare || s.has(to, machine) || len(s.cells[to]) >= s.problem.Rules.MaxSize:
			to = s.roomFor(machine, cell)
		}
		s.shift(machine, cell, to)
	}
}

// openCell founds a cell on some of the machines of a random plan.
func (s *state) openCell() {
	cell := int32(slices.IndexFunc(s.cells, func(machines []int32) bool { return len(machines) == 0 }))
	if cell < 0 {
		return
	}
	route := s.problem.Plans[s.below(len(s.problem.Plans))].Route
	count, first := len(route), s.below(len(route))
	if s.chance(60) {
		count = 1 + s.below(min(count, 3))
	}
	shifted := len(s.shifts)
	for i := range min(count, s.problem.Rules.MaxSize) {
		machine := route[(first+i)%len(route)]
		if from, ok := s.source(machine); ok && !s.has(cell, machine) {
			s.shift(machine, from, cell)
			s.bringMates(machine, from, cell)
		}
	}
	s.fill(cell)
	for _, moved := range s.shifts[shifted:] {
		s.mend(moved.from)
	}
}
