package search

import (
	"cmp"
	"slices"

	"cellwright/solver/internal/problem"
)

// load starts from a solution. One without choices is a rough start: its cells may break any rule.
func (m *mover) load(start *problem.Solution) {
	m.clear()
	m.loadCells(start.Cells)
	for index, part := range m.problem.Parts {
		choice := problem.Choice{Plan: part.First, Cell: max(part.Pin, 0)}
		if start.Choices != nil {
			choice = start.Choices[index]
		} else if part.Pin < 0 && m.problem.MayStayOutside(&m.problem.Plans[part.First]) {
			choice.Cell = problem.Outside
		}
		if choice.Cell == problem.Outside {
			choice.Cell = m.outside
		}
		m.join(choice, 1)
		m.choices[index], m.partMoves[index] = choice, m.problem.PlanMoves(choice.Plan, m.homes)
		m.moves += m.partMoves[index]
	}
	m.commit()
	if start.Choices == nil {
		m.complete(cmp.Or(start.Value.Score(), problem.UsualScore))
	}
	m.setRatio(m.value().Score())
	m.relinkAll()
}

func (m *mover) loadCells(cells [][]int) {
	for machine, kind := range m.problem.Machines {
		for _, cell := range kind.Pins {
			m.carry(int32(machine), spare, int32(cell))
		}
	}
	for cell, machines := range cells[:min(len(cells), int(m.outside))] {
		for place, machine := range machines {
			isThePinned := slices.Contains(m.problem.Machines[machine].Pins, cell) && slices.Index(machines, machine) == place
			if !isThePinned && m.hasSpare(int32(machine)) && m.mayTake(int32(cell), int32(machine)) {
				m.carry(int32(machine), spare, int32(cell))
			}
		}
	}
}

// complete gives a rough start its missing machines and its families.
func (m *mover) complete(guess float64) {
	for _, machine := range m.movable {
		if m.problem.Machines[machine].Required && len(m.homes[machine]) == 0 {
			m.carry(machine, spare, max(m.roomFor(machine, spare), 0))
		}
	}
	m.setRatio(guess)
	m.sweep()
}

// sweep gives every part its best choice, unless a cell needs it as a link, and keeps that.
func (m *mover) sweep() {
	for part := range int32(len(m.choices)) {
		m.reconsider(part, anywhere)
		m.commit()
	}
	m.relinkAll()
}

// snapshot is a valid layout, in memory that is reused.
type snapshot struct {
	taken  bool
	value  problem.Value
	places []shift
	// choices is kept only where they cannot be worked out from the cells.
	choices []problem.Choice
}

func (m *mover) saveTo(saved *snapshot) {
	saved.taken, saved.value, saved.places = true, m.value(), saved.places[:0]
	for index := range m.cells {
		for _, machine := range m.cells[index].machines {
			saved.places = append(saved.places, shift{machine: machine, to: int32(index)})
		}
	}
	if m.problem.Coupled() || m.problem.CountMoves || m.pace != nil {
		saved.choices = append(saved.choices[:0], m.choices...)
	}
}

// open has the open cells, and any choices by their numbers. Pinned cells come first and are never empty,
// so they keep their numbers.
func (saved *snapshot) open(slots int) (cells [][]int, choices []problem.Choice) {
	numbers := slices.Repeat([]int32{problem.Outside}, slots)
	for _, place := range saved.places {
		if numbers[place.to] == problem.Outside {
			numbers[place.to], cells = int32(len(cells)), append(cells, nil)
		}
		cells[numbers[place.to]] = append(cells[numbers[place.to]], int(place.machine))
	}
	for _, choice := range saved.choices {
		choices = append(choices, problem.Choice{Plan: choice.Plan, Cell: numbers[choice.Cell]})
	}
	return cells, choices
}
