package search

import (
	"slices"

	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

func (s *state) reset() {
	for cell := range s.cells {
		s.cells[cell] = s.cells[cell][:0]
	}
	for machine := range s.homes {
		s.homes[machine] = s.homes[machine][:0]
	}
	clear(s.members)
	clear(s.holds)
	clear(s.users)
	clear(s.visitors)
	s.standing = standing{breaches: s.problem.MinCells * s.missingCellBreaches()}
	s.openCells, s.unplaced, s.work = 0, len(s.movable), 0
	for cell := range int32(s.problem.PinnedCells) {
		s.account(cell, 1)
	}
	for _, group := range s.problem.Rules.Together {
		s.breaches += len(group)
	}
}

// load starts from a solution. One without choices is a rough start: its cells may break any rule.
func (s *state) load(start *problem.Solution) {
	s.reset()
	for machine, kind := range s.problem.Machines {
		for _, cell := range kind.Pins {
			s.carry(int32(machine), spare, int32(cell))
		}
	}
	for cell, machines := range start.Cells[:min(len(start.Cells), len(s.cells))] {
		for _, machine := range machines {
			if s.hasSpare(int32(machine)) && !s.has(int32(cell), int32(machine)) {
				s.carry(int32(machine), spare, int32(cell))
			}
		}
	}
	for index, part := range s.problem.Parts {
		choice := problem.Choice{Plan: part.First, Cell: max(part.Pin, 0)}
		if start.Choices != nil {
			choice = start.Choices[index]
		}
		s.join(choice, 1)
		s.choices[index], s.moves[index] = choice, s.planMoves(choice.Plan)
		s.Moves += s.moves[index]
	}
	s.commit()
	if start.Choices == nil {
		s.complete()
	}
}

// complete gives a rough start its missing machines and its families.
func (s *state) complete() {
	for _, machine := range s.movable {
		if s.problem.Machines[machine].Required && len(s.homes[machine]) == 0 {
			s.carry(machine, spare, max(s.roomFor(machine, spare), 0))
		}
	}
	s.before.Value = problem.Value{Inside: 1, Union: 2}
	for part := range int32(len(s.choices)) {
		s.reconsider(part, layout.NoCell)
	}
	s.commit()
}

// snapshot is the machines' places, in memory that is reused.
type snapshot struct {
	value  problem.Value
	places []shift
}

func (s *state) saveTo(saved *snapshot) {
	saved.value, saved.places = s.Value, saved.places[:0]
	for _, machine := range s.movable {
		for _, cell := range s.homes[machine] {
			saved.places = append(saved.places, shift{machine: machine, to: cell})
		}
	}
}

// cells lists the open cells. Pinned cells come first and are never empty, so they keep their numbers.
func (saved *snapshot) cells(slots int) [][]int {
	cells := make([][]int, slots)
	for _, place := range saved.places {
		cells[place.to] = append(cells[place.to], int(place.machine))
	}
	return slices.DeleteFunc(cells, func(cell []int) bool { return len(cell) == 0 })
}
