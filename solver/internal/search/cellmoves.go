package search

import "slices"

// closeCell merges a cell into a related one, scatters its machines, or gives them up to the remainder.
func (m *mover) closeCell(cell int32) {
	const giveUpChance = 40
	if m.size(cell) == 0 {
		return
	}
	if m.hours != nil && m.TossCoin() {
		m.joinTwin(cell)
		return
	}
	partner, givenUp := int32(spare), m.problem.Rules.Remainder && m.Chance(giveUpChance)
	if !givenUp && m.TossCoin() {
		partner = m.roomFor(m.Pick(m.cells[cell].machines), cell)
	}
	for i := m.size(cell) - 1; i >= 0; i-- {
		machine, to := m.cells[cell].machines[i], partner
		switch {
		case m.pinned(machine, cell):
			continue
		case givenUp && m.dispensable(machine), m.placed[machine] > 1 && m.TossCoin():
			to = spare
		case to == spare || !m.mayTake(to, machine) || m.size(to) >= m.problem.Rules.MaxSize:
			to = m.roomFor(machine, cell)
		}
		m.shift(machine, cell, to)
	}
}

// joinTwin merges a cell, with all its copies, into one that has a type of it too.
func (m *mover) joinTwin(cell int32) {
	const candidates = 3
	twin, most := cell, 0
	for range candidates {
		other, shared := m.Pick(m.homes[m.Pick(m.cells[cell].machines)]), 0
		for _, machine := range m.cells[cell].machines {
			shared += int(m.holds[m.at(other, machine)])
		}
		if other != cell && shared > most {
			twin, most = other, shared
		}
	}
	m.merge(cell, twin)
}

// poolCells merges two light cells, which may reach the least share together.
func (m *mover) poolCells() {
	one := m.lightCell(spare)
	m.merge(one, m.lightCell(one))
}

func (m *mover) lightCell(avoid int32) int32 {
	const candidates = 5
	lightest := m.randomCell()
	for range candidates {
		if other := m.randomCell(); other != avoid && (lightest == avoid || m.cells[other].weight < m.cells[lightest].weight) {
			lightest = other
		}
	}
	return lightest
}

// merge moves all machines of a cell into another, and then ejects what is too many.
func (m *mover) merge(from, to int32) {
	if from == to || int(from) < m.problem.PinnedCells || m.size(to) == 0 {
		return
	}
	for m.size(from) > 0 {
		if machine := m.cells[from].machines[0]; m.mayTake(to, machine) {
			m.shift(machine, from, to)
		} else {
			m.shift(machine, from, spare)
		}
	}
	m.makeRoom(to, m.size(to), spare)
}

// splitCell founds a twin on a cell's further copies, and on spare ones of its other types.
func (m *mover) splitCell(cell int32) {
	const skipChance = 10
	twin := m.emptyCell()
	if twin == spare || twin == cell {
		return
	}
	for i := m.size(cell) - 1; i >= 0; i-- {
		switch machine := m.cells[cell].machines[i]; {
		case m.has(twin, machine) || m.Chance(skipChance):
		case m.hours.need(cell, machine).Copies > 1:
			m.shift(machine, cell, twin)
		case m.hasSpare(machine):
			m.shift(machine, spare, twin)
		}
	}
	if m.size(twin) > 0 {
		m.fill(twin)
	}
}

// emptyCell is the first slot without machines, or else spare.
func (m *mover) emptyCell() int32 {
	return int32(slices.IndexFunc(m.cells[:m.outside], func(c cell) bool { return len(c.machines) == 0 }))
}

// openCell founds a cell on some of the machines of a random plan. A least share often takes more than one plan's.
func (m *mover) openCell() {
	const smallChance, mostIfSmall = 60, 3
	cell := m.emptyCell()
	if cell == spare {
		return
	}
	shifted, route := len(m.shifts), m.promisingRoute()
	count := len(route)
	if count > 0 && m.problem.Rules.MinFit == 0 && m.Chance(smallChance) {
		count = 1 + m.Below(min(count, mostIfSmall))
	}
	m.bringRoute(route, min(count, m.problem.Rules.MaxSize), cell)
	for m.problem.LeastFamily > 0 && m.size(cell) > 0 && m.TossCoin() {
		m.bringRoute(m.routeNear(cell), m.problem.Rules.MaxSize-m.size(cell), cell)
	}
	m.fill(cell)
	m.repairSources(shifted)
}

func (m *mover) repairSources(firstShift int) {
	for _, moved := range m.shifts[firstShift:] {
		m.repairSize(moved.from)
	}
}

// promisingRoute draws a plan's route. Beside a remainder it prefers a heavy part that has no cell.
func (m *mover) promisingRoute() []int32 {
	const outsideFactor, redrawChance = 8, 70
	promise := func(plan int) int64 {
		part := m.problem.Plans[plan].Part
		if m.choices[part].Cell == m.outside {
			return outsideFactor * m.problem.Parts[part].Weight
		}
		return m.problem.Parts[part].Weight
	}
	chosen := m.Below(len(m.problem.Plans))
	for m.problem.Rules.Remainder && m.Chance(redrawChance) {
		if other := m.Below(len(m.problem.Plans)); promise(other) > promise(chosen) {
			chosen = other
		}
	}
	return m.problem.Plans[chosen].Route
}

// routeNear draws the route of a plan that visits the cell, or now and then a promising one.
func (m *mover) routeNear(cell int32) []int32 {
	const anyRouteChance = 30
	plans := m.problem.Machines[m.Pick(m.cells[cell].machines)].Plans
	if len(plans) == 0 || m.Chance(anyRouteChance) {
		return m.promisingRoute()
	}
	return m.problem.Plans[m.Pick(plans)].Route
}

// bringRoute brings at most so many machines of a route into a cell that lacks them.
func (m *mover) bringRoute(route []int32, most int, cell int32) {
	if len(route) == 0 {
		return
	}
	first := m.Below(len(route))
	for i := 0; i < len(route) && most > 0; i++ {
		machine := route[(first+i)%len(route)]
		if m.has(cell, machine) {
			continue
		}
		from, ok := m.source(machine)
		if m.problem.Rules.Remainder && m.hasSpare(machine) {
			from, ok = spare, true
		} else if m.problem.Rules.Remainder && m.TossCoin() {
			continue // a machine that every part visits mostly stays where it is
		}
		if ok {
			m.shift(machine, from, cell)
			m.bringMates(machine, from, cell)
			most--
		}
	}
}

// adoptRoute brings several machines of a route into a cell at once, since a part may fit only then.
func (m *mover) adoptRoute() {
	const fewest, most = 2, 4
	cell := m.randomCell()
	residents := m.size(cell)
	if residents == 0 {
		m.openCell()
		return
	}
	m.bringRoute(m.routeNear(cell), fewest+m.Below(most-fewest+1), cell)
	m.makeRoom(cell, residents, spare)
	m.repairSources(0)
}

// shedRoute takes the machines that a cell has of one route to another cell, to a new one or to the remainder.
func (m *mover) shedRoute() {
	const toCellChance, followChance = 30, 75
	from := m.randomCell()
	if m.size(from) == 0 {
		return
	}
	first := m.resident(from, m.size(from))
	plans := m.problem.Machines[first].Plans
	if len(plans) == 0 {
		return
	}
	to := int32(spare)
	if m.Chance(toCellChance) {
		to = m.roomFor(first, from)
	} else if m.Chance(toCellChance) {
		to = m.emptyCell()
	}
	for _, machine := range m.problem.Plans[m.Pick(plans)].Route {
		hasRoom := to == spare || !m.has(to, machine) && m.size(to) < m.problem.Rules.MaxSize
		if m.has(from, machine) && !m.pinned(machine, from) && hasRoom && (machine == first || m.Chance(followChance)) {
			m.shift(machine, from, to)
		}
	}
	m.repairSize(from)
	if to != spare && m.size(to) > 0 {
		m.fill(to)
	}
}
