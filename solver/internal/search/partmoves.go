package search

import "cellwright/solver/internal/problem"

// movePart gives a part its best choice. The last part of a cell may go if another takes its place.
func (m *mover) movePart(part int32) {
	const otherCellChance = 30
	own, other := m.choices[part].Cell, m.randomCell()
	isLast := m.cells[own].members == 1 && m.size(own) > 0
	switch {
	case m.cells[other].members == 0 && m.size(other) > 0:
		m.findRecruit(other)
	case isLast && m.problem.Parts[part].Pin == problem.Free:
		m.findRecruit(own)
		m.reconsider(part, other)
	case m.size(other) > 0 && m.Chance(otherCellChance):
		m.reconsider(part, other)
	default:
		m.reconsider(part, anywhere)
	}
}

// pushPart forces another choice on a part, and lets others take what it has left.
// Where hours or shares are tight, no part gains by moving alone.
func (m *mover) pushPart(part int32) {
	current, given := m.choices[part], &m.problem.Parts[part]
	choice := problem.Choice{Plan: given.First + int32(m.Below(int(given.End-given.First))), Cell: current.Cell}
	plan := &m.problem.Plans[choice.Plan]
	if m.mayLeave(part) {
		choice.Cell = m.cellFor(plan, current.Cell)
	}
	if choice == current || m.worth(choice) == unfit || choice.Cell == m.outside && !m.problem.MayStayOutside(plan) {
		return
	}
	m.reassign(part, choice)
	if route := m.problem.Plans[current.Plan].Route; len(route) > 0 && current.Cell != m.outside {
		m.refill(m.Pick(route), current.Cell, part)
	}
}

// cellFor draws the home of one of a plan's machines, or outside.
func (m *mover) cellFor(plan *problem.Plan, own int32) int32 {
	const outsideChance = 25
	if len(plan.Route) == 0 {
		return m.outside
	}
	homes := m.homes[m.Pick(plan.Route)]
	if len(homes) == 0 || own != m.outside && m.problem.Rules.Remainder && m.Chance(outsideChance) {
		return m.outside
	}
	return m.Pick(homes)
}

// partnersTried bounds the parts that answer a pushed one.
const partnersTried = 24

// refill lets other visitors of a machine take the hours or the share that a part has left.
func (m *mover) refill(machine, cell, pushed int32) {
	plans := m.problem.Machines[machine].Plans
	if m.hours == nil && m.cells[cell].short == 0 {
		return
	}
	first := m.Below(len(plans))
	for offset := range min(len(plans), partnersTried) {
		drawn := problem.Choice{Plan: plans[(first+offset)%len(plans)], Cell: cell}
		if part := m.problem.Plans[drawn.Plan].Part; m.choices[part] != drawn && part != pushed {
			m.work += int64(m.routeSize)
			m.draw(part, drawn)
		}
	}
}
