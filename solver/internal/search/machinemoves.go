package search

// These are the chances that a copy which is not needed leaves the cells: for the remainder, or else for the spares.
const remainderChance, spareChance = 30, 15

// moveMachine moves, adds or takes out a copy. Where sizes call for it, and sometimes anyway, others make way.
func (m *mover) moveMachine(machine int32) {
	const swapChance, neighbourChance = 25, 15
	from, ok := m.source(machine)
	if !ok {
		return
	}
	if from != spare && m.dispensable(machine) && m.Chance(m.chanceToDrop()) {
		m.shift(machine, from, spare)
		m.repairSize(from)
		return
	}
	to := m.target(machine, from)
	if to == spare {
		return
	}
	residents := m.size(to)
	m.shift(machine, from, to)
	m.bringMates(machine, from, to)
	if residents > 0 && m.Chance(swapChance) {
		m.eject(m.resident(to, residents), to, from)
	}
	m.makeRoom(to, residents, from)
	if len(m.shifts) == 1 && m.Chance(neighbourChance) {
		m.bringNeighbour(machine, from, to)
	}
	m.repairSize(from)
}

func (m *mover) chanceToDrop() int {
	if m.problem.Rules.Remainder {
		return remainderChance
	}
	return spareChance
}

// resident draws one of a cell's first machines. Beside a remainder, where demand is uneven, it prefers one with little work.
func (m *mover) resident(cell int32, residents int) int32 {
	const redraws = 2
	machines := m.cells[cell].machines[:min(residents, m.size(cell))]
	chosen := m.Pick(machines)
	for attempt := 0; attempt < redraws && m.problem.Rules.Remainder; attempt++ {
		if other := m.Pick(machines); m.users[m.at(cell, other)] < m.users[m.at(cell, chosen)] {
			chosen = other
		}
	}
	return chosen
}

// makeRoom ejects some of a cell's first machines while it is too large.
func (m *mover) makeRoom(cell int32, residents int, vacated int32) {
	for attempt := 0; m.size(cell) > m.problem.Rules.MaxSize && attempt < residents; attempt++ {
		m.eject(m.resident(cell, residents), cell, vacated)
	}
}

// bringNeighbour lets a second machine go the same way.
func (m *mover) bringNeighbour(machine, from, to int32) {
	mate := m.neighbour(machine)
	isThere := from == spare && m.hasSpare(mate) || from != spare && m.has(from, mate) && !m.pinned(mate, from)
	if isThere && !m.has(to, mate) && m.size(to) < m.problem.Rules.MaxSize {
		m.shift(mate, from, to)
	}
}

// bringMates moves the machines that must stay with this one.
func (m *mover) bringMates(machine, from, to int32) {
	for _, group := range m.groups[machine] {
		for _, member := range group {
			mate := int32(member)
			isThere := from == spare && len(m.homes[mate]) == 0 && m.hasSpare(mate) || from != spare && m.has(from, mate)
			if isThere && !m.has(to, mate) && (from == spare || !m.pinned(mate, from)) && m.homes.Scattered(group) > 0 {
				m.shift(mate, from, to)
				m.bringMates(mate, from, to)
			}
		}
	}
}

// eject sends a machine out of a cell, mostly to the place that was vacated.
func (m *mover) eject(machine, from, vacated int32) {
	const elsewhereChance = 20
	if m.pinned(machine, from) {
		return
	}
	to := vacated
	barred := to == spare && !m.dispensable(machine) || to != spare && !m.mayTake(to, machine)
	if m.problem.Rules.Remainder && m.dispensable(machine) && m.Chance(remainderChance) {
		to = spare
	} else if barred || m.Chance(elsewhereChance) {
		to = m.roomFor(machine, from)
	}
	m.shift(machine, from, to)
	if to != spare {
		m.bringMates(machine, from, to)
	}
}

// repairSize refills a cell that has become too small, or closes it where the number of cells is free.
func (m *mover) repairSize(cell int32) {
	const closeChance = 70
	if cell == spare || m.size(cell) >= m.problem.Rules.MinSize {
		return
	}
	if m.openCells > m.problem.MinCells && m.Chance(closeChance) {
		m.closeCell(cell)
	} else {
		m.fill(cell)
	}
}

// fill draws machines into a cell until it is large enough, from cells that can afford to lose them.
func (m *mover) fill(cell int32) {
	const attemptsEach, nearAttemptsEach = 4, 2
	least := m.problem.Rules.MinSize
	for attempt := 0; m.size(cell) < least && attempt < attemptsEach*least; attempt++ {
		machine := m.Pick(m.movable)
		if m.size(cell) > 0 && attempt < nearAttemptsEach*least {
			machine = m.neighbour(m.Pick(m.cells[cell].machines))
		}
		from, ok := m.source(machine)
		if ok && from != cell && m.mayTake(cell, machine) && (from == spare || m.size(from) > least) {
			m.shift(machine, from, cell)
		}
	}
}
