package search

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/problem"
)

// attempts is how often a draw is made before another way is taken.
const attempts = 4

// mover makes random moves on a state.
type mover struct {
	chooser
	annealing.Random
	// movable lists the machine types that may stand in cells.
	movable   []int32
	routeSize int
	// links is nil unless cells must be linked.
	links *problem.Links
}

func newMover(p *problem.Problem) *mover {
	m := &mover{chooser: chooser{state: newState(p), tally: make([]int64, p.MaxCells+1)}}
	m.owners = lists.Map(p.Plans, func(plan problem.Plan) int32 { return plan.Part })
	m.routeSize = max(1, p.Operations()/len(p.Plans))
	movable := lists.Where(p.Machines, func(machine problem.Machine) bool { return machine.Copies > 0 })
	m.movable = lists.Map(movable, func(machine int) int32 { return int32(machine) })
	if p.Rules.Linked {
		m.links = p.NewLinks()
	}
	return m
}

// follow lets the parts answer the shifts of the move in progress.
func (m *mover) follow() {
	for at, moved := range m.shifts {
		if m.pace != nil && at > 0 && moved == m.shifts[at-1] {
			continue // the parts have answered all copies at once
		}
		m.work += int64(len(m.problem.Machines[moved.machine].Plans) * m.routeSize)
		m.followMachine(moved)
	}
	for _, moved := range m.shifts {
		if moved.from != spare && m.size(moved.from) == 0 {
			m.evacuate(moved.from)
		}
	}
	for _, moved := range m.shifts {
		if moved.to != spare && m.cells[moved.to].members == 0 && m.size(moved.to) > 0 {
			m.findRecruit(moved.to)
		}
	}
}

func (m *mover) findRecruit(cell int32) {
	m.recruit(cell, m.problem.Machines[m.Pick(m.cells[cell].machines)].Plans, m.randomPart())
}

func (m *mover) randomPart() int32 {
	return int32(m.Below(len(m.choices)))
}

func (m *mover) hasSpare(machine int32) bool {
	return int(m.placed[machine]) < m.problem.Machines[machine].Copies
}

func (m *mover) pinned(machine, cell int32) bool {
	isPinned := slices.Contains(m.problem.Machines[machine].Pins, int(cell))
	return isPinned && (m.hours == nil || m.hours.need(cell, machine).Copies == 1)
}

// mayTake reports whether a cell may get a copy of the type, its size aside.
func (m *mover) mayTake(cell, machine int32) bool {
	return !m.has(cell, machine) || m.problem.Machines[machine].HasCapacity()
}

func (m *mover) dispensable(machine int32) bool {
	return m.placed[machine] > 1 || !m.problem.Machines[machine].Required
}

// source draws a copy of a machine type that may move: a spare one, or one in a cell.
func (m *mover) source(machine int32) (cell int32, ok bool) {
	homes := m.homes[machine]
	if m.hasSpare(machine) && m.Below(len(homes)+1) == 0 {
		return spare, true
	}
	if len(homes) == 0 {
		return spare, false
	}
	cell = m.Pick(homes)
	return cell, !m.pinned(machine, cell)
}

// randomCell is nearly always an open cell.
func (m *mover) randomCell() int32 {
	for attempt := 0; attempt < attempts && m.violations == 0; attempt++ {
		if homes := m.homes[m.Pick(m.movable)]; len(homes) > 0 {
			return m.Pick(homes)
		}
	}
	return int32(m.Below(int(m.outside)))
}

// neighbour draws a machine that shares a plan with this one, or now and then any machine.
func (m *mover) neighbour(machine int32) int32 {
	const sharedPlanChance = 95
	if plans := m.problem.Machines[machine].Plans; len(plans) > 0 && m.Chance(sharedPlanChance) {
		return m.Pick(m.problem.Plans[m.Pick(plans)].Route)
	}
	return m.Pick(m.movable)
}

// target draws a cell for a copy, mostly one where its work or its neighbours are. It may find none.
func (m *mover) target(machine, from int32) int32 {
	plans := m.problem.Machines[machine].Plans
	for attempt := range attempts {
		var cell int32
		if homes := m.homes[m.neighbour(machine)]; attempt == attempts-1 || len(plans) == 0 || len(homes) == 0 {
			cell = m.randomCell()
		} else if m.TossCoin() {
			cell = m.Pick(homes)
		} else {
			cell = m.choices[m.problem.Plans[m.Pick(plans)].Part].Cell
		}
		if cell != m.outside && cell != from && m.mayTake(cell, machine) {
			return cell
		}
	}
	return spare
}

// roomFor finds a cell other than avoid that has machines, lacks this one and has room for it; or else spare.
func (m *mover) roomFor(machine, avoid int32) int32 {
	fits := func(cell int32) bool {
		size := m.size(cell)
		return cell != avoid && size > 0 && size < m.problem.Rules.MaxSize && !m.has(cell, machine)
	}
	for range attempts - 1 {
		if cell := m.target(machine, avoid); cell != spare && fits(cell) {
			return cell
		}
	}
	if m.problem.Rules.Remainder && m.dispensable(machine) {
		return spare
	}
	first := m.Below(len(m.cells))
	for offset := range m.cells {
		if cell := int32((first + offset) % len(m.cells)); fits(cell) {
			return cell
		}
	}
	return spare
}
