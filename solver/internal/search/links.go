package search

import (
	"math"
	"slices"

	"cellwright/solver/internal/problem"
)

// recount is a cell whose gaps were counted anew in the move in progress, and those that it had before.
type recount struct {
	cell int32
	gaps int
}

// relink counts the gaps of the cells that the move in progress has changed, once parts have been drawn in to close them.
// No part chooses a cell for the link that it would give, so only this lets the search reach such families.
func (m *mover) relink() {
	for _, moved := range m.shifts {
		m.markChanged(moved.from)
		m.markChanged(moved.to)
	}
	m.markReassigned(0)
	m.closeGaps()
}

// relinkAll is relink for every cell, and keeps the result.
func (m *mover) relinkAll() {
	if m.links == nil {
		return
	}
	for cell := range m.outside {
		m.markChanged(cell)
	}
	m.closeGaps()
	m.commit()
}

func (m *mover) markChanged(cell int32) {
	isListed := func(r recount) bool { return r.cell == cell }
	if cell != spare && cell != m.outside && !slices.ContainsFunc(m.recounts, isListed) {
		m.recounts = append(m.recounts, recount{cell, m.cells[cell].gaps})
	}
}

// markReassigned marks the cells that parts have left since some reassignment, and those with gaps that they have joined.
func (m *mover) markReassigned(first int) {
	for _, r := range m.reassigned[first:] {
		m.markChanged(r.choice.Cell)
		if joined := m.choices[r.part].Cell; m.cells[joined].gaps > 0 {
			m.markChanged(joined)
		}
	}
}

func (m *mover) closeGaps() {
	first := len(m.reassigned)
	for _, r := range m.recounts {
		m.countGaps(r.cell)
		for m.links.Gaps() > 0 && m.drawLink(r.cell) {
			m.setGaps(r.cell, m.links.Gaps())
		}
	}
	if len(m.reassigned) == first {
		return
	}
	// A part that was drawn may have been a link where it came from.
	m.markReassigned(first)
	for _, r := range m.recounts {
		m.countGaps(r.cell)
	}
}

func (m *mover) countGaps(cell int32) {
	problem.StartCell(m.links, m.cells[cell].machines)
	m.work += int64(m.links.JoinPlans(func(plan int32) bool {
		return m.choices[m.owners[plan]] == problem.Choice{Plan: plan, Cell: cell}
	}))
	m.setGaps(cell, m.links.Gaps())
}

func (s *state) setGaps(cell int32, gaps int) {
	s.violations += gaps - s.cells[cell].gaps
	s.cells[cell].gaps = gaps
}

// drawLink gives the cell that was counted last the part that closes a gap at the least loss. It reports whether there is one.
func (m *mover) drawLink(cell int32) bool {
	best, leastLoss := problem.Choice{}, math.Inf(1)
	for _, machine := range m.links.Types() {
		plans := m.problem.Machines[machine].Plans
		m.work += int64(len(plans) * m.routeSize)
		for _, plan := range plans {
			if !m.links.Bridges(m.problem.Plans[plan].Route) {
				continue
			}
			choice := problem.Choice{Plan: plan, Cell: cell}
			if loss := m.lossBy(choice); loss < leastLoss {
				best, leastLoss = choice, loss
			}
		}
	}
	if math.IsInf(leastLoss, 1) {
		return false
	}
	m.reassign(m.owners[best.Plan], best)
	m.links.Join(m.problem.Plans[best.Plan].Route)
	return true
}

// lossBy estimates what a part loses by taking a choice. It is +Inf where it may not.
func (m *mover) lossBy(choice problem.Choice) float64 {
	part := m.owners[choice.Plan]
	current, worth := m.choices[part], m.worth(choice)
	isHeld := current.Cell != choice.Cell && !m.mayLeave(part)
	if worth == unfit || isHeld || m.missing(m.problem.Plans[choice.Plan].Route) > 0 {
		return math.Inf(1)
	}
	moves := m.problem.PlanMoves(choice.Plan, m.homes) - m.partMoves[part]
	return float64(m.problem.Parts[part].Weight)*float64(m.worth(current)-worth)/worthScale + float64(moves)
}
