package bays

import (
	"math/rand/v2"
	"slices"
)

// A roll from 0 to 1 picks the first move whose limit it is below. These and the odds within each move are empirical.
const mirrorBelow, swapBelow, joinBelow, nudgeBelow, slideBelow = 0.12, 0.42, 0.77, 0.87, 0.98

// mover changes states at random.
type mover struct {
	*board
	random  *rand.Rand
	movable []int
	within  scope
	// refolds is the share of a cell's moves that lay it out in flow order anew.
	refolds float64
}

func (b *board) newMover(within scope, random *rand.Rand) mover {
	// Frequent refolding finds the best line, and keeps a block from settling. So runs differ in it.
	const often, seldom = 0.025, 0.0005
	m := mover{board: b, random: random, movable: b.Movable(), within: within, refolds: seldom}
	if random.IntN(2) == 0 {
		m.refolds = often
	}
	if within >= 0 {
		m.movable = b.units[within].machines
	}
	return m
}

// move makes one change to a state whose outcome is o. It returns the unit whose shape it has changed, or noUnit,
// and false where the change is of no use.
func (m *mover) move(s *state, o *outcome) (reshaped int, ok bool) {
	// A machine is drawn, so that a cell gets its turn by its size.
	machine := m.movable[m.random.IntN(len(m.movable))]
	unit, roll := m.unitOf[machine], m.random.Float64()
	if m.goesInside(unit, roll) {
		return unit, m.rearrange(s, unit)
	}
	switch {
	case roll < mirrorBelow:
		return unit, m.mirror(s, unit)
	case unit < m.anchored:
		return unit, m.nudge(s, o, unit)
	case roll < swapBelow:
		return noUnit, m.swap(s, o, unit, m.partner(s, o, machine))
	case roll < joinBelow:
		return noUnit, m.join(s, o, unit, m.partner(s, o, machine))
	case roll < nudgeBelow:
		return noUnit, m.nudge(s, o, unit)
	case roll < slideBelow:
		return noUnit, m.slide(s, o.laid[unit])
	default:
		return noUnit, m.swapBays(s, o, o.laid[unit].lane)
	}
}

// goesInside decides for a move within a cell. A run that keeps to one cell makes no other, but to mirror it.
func (m *mover) goesInside(unit int, roll float64) bool {
	switch m.within {
	case everything:
		return m.units[unit].isFreeCell() && m.random.IntN(2) == 0
	case arrangement:
		return false
	default:
		return roll >= mirrorBelow
	}
}

// partner draws another unit that is not anchored: any, one that the machine has trips with, or one that stands near.
func (m *mover) partner(s *state, o *outcome, machine int) int {
	const candidates, unitsPerCandidate = 6, 4
	anyUnit := func() int { return s.order[m.random.IntN(len(s.order))] }
	links := m.Links[machine]
	switch m.random.IntN(3) {
	case 0:
		if len(links) == 0 {
			break
		}
		spot := links[m.random.IntN(len(links))].Spot
		if spot < len(m.Machines) && !m.Machines[spot].Fixed && m.unitOf[spot] >= m.anchored && m.unitOf[spot] != m.unitOf[machine] {
			return m.unitOf[spot]
		}
	case 1:
		here, nearest := o.rects[machine].Centre(), anyUnit()
		for range min(candidates, len(s.order)/unitsPerCandidate) {
			other := anyUnit()
			isNearer := o.laid[other].area.Centre().Distance(here) < o.laid[nearest].area.Centre().Distance(here)
			if isNearer && other != m.unitOf[machine] {
				nearest = other
			}
		}
		return nearest
	}
	return anyUnit()
}

func (m *mover) swap(s *state, o *outcome, unit, other int) bool {
	from, to := slices.Index(s.order, unit), slices.Index(s.order, other)
	s.order[from], s.order[to] = other, unit
	s.positions[unit], s.positions[other] = s.positions[other], s.positions[unit]
	s.positions[unit].lane, s.positions[other].lane = o.laid[other].lane, o.laid[unit].lane
	return unit != other
}

// join puts a unit before or after another, in its lanes or next to them.
func (m *mover) join(s *state, o *outcome, unit, other int) bool {
	const makeRoomOdds = 3
	from, to := slices.Index(s.order, unit), slices.Index(s.order, other)+m.random.IntN(2)
	if to > from {
		to--
	}
	shift(s.order, from, to)
	lane := m.beside(o.laid[other].lane, o.laid[other].span, o.laid[unit].span)
	s.positions[unit] = position{lane: lane}
	if m.random.IntN(makeRoomOdds) == 0 { // make room to the left, so that those to the right stay
		first := m.settle(lane, o.laid[unit].span)
		for at := range o.laid[unit].span {
			s.starts[first+at] = max(0, s.starts[first+at]-o.laid[unit].area.Width-m.Gap)
		}
	}
	return true
}

// beside draws the first lane for something of some lanes: flush with either edge of another, or just above or below it.
func (m *mover) beside(otherLane, otherSpan, span int) int {
	switch m.random.IntN(6) {
	case 0:
		return otherLane - span
	case 1:
		return otherLane + otherSpan
	case 2, 3:
		return otherLane + otherSpan - span
	default:
		return otherLane
	}
}

// sign draws 1 or -1.
func (m *mover) sign() int { return 2*m.random.IntN(2) - 1 }

func (m *mover) stride() float64 {
	return m.strides[m.random.IntN(len(m.strides))] * float64(m.sign())
}

// nudge moves a unit to another lane, or along its own. Only a truck, or what cannot move, is a reason to leave room in a row.
func (m *mover) nudge(s *state, o *outcome, unit int) bool {
	const rolls, nearLaneBelow = 8, 4
	at, before := &s.positions[unit], s.positions[unit]
	switch roll := m.random.IntN(rolls); {
	case roll == 0:
		at.lane = m.random.IntN(len(m.lanes))
	case roll < nearLaneBelow || m.Aisle <= m.Gap && len(m.standing)+len(m.Hall.Doors)+len(m.Hall.Blocks) == 0:
		at.lane = o.laid[unit].lane + (1+m.random.IntN(o.laid[unit].span))*m.sign()
	case roll == nearLaneBelow && unit >= m.anchored:
		at.offset = 0
	default:
		at.offset = min(max(0, at.offset+m.stride()), m.Hall.Width)
	}
	return *at != before
}

// slide shifts where some lanes begin: those of a unit, those of its bay, or all.
func (m *mover) slide(s *state, at laid) bool {
	const rolls, bayBelow = 6, 4
	first, end := at.lane, at.lane+at.span
	switch roll := m.random.IntN(rolls); {
	case roll == 0:
		first, end = 0, len(m.lanes)
	case roll < bayBelow && m.lanes[first].inPair:
		first = m.lanes[first].bay
		end = max(end, first+2)
	}
	by := m.stride()
	for lane := first; lane < end; lane++ {
		s.starts[lane] = min(max(0, s.starts[lane]+by), m.Hall.Width)
	}
	return true
}

// swapBays exchanges all that stands in two bays, or without aisles in two lanes.
func (m *mover) swapBays(s *state, o *outcome, lane int) bool {
	one, other := m.lanes[lane].bay, m.lanes[m.random.IntN(len(m.lanes))].bay
	if one == other || m.lanes[one].inPair != m.lanes[other].inPair {
		return false
	}
	for _, unit := range s.order {
		switch at := o.laid[unit].lane; m.lanes[at].bay {
		case one:
			s.positions[unit].lane = at + other - one
		case other:
			s.positions[unit].lane = at + one - other
		}
	}
	for at := one; at < len(m.lanes) && m.lanes[at].bay == one; at++ {
		s.starts[at], s.starts[at+other-one] = s.starts[at+other-one], s.starts[at]
	}
	return true
}

// mirror flips a cell from left to right or upside down, which keeps its flow order. A single machine turns.
func (m *mover) mirror(s *state, unit int) bool {
	pieces := m.piecesOf(s, unit)
	switch {
	case len(pieces) == 1:
		return m.turn(&pieces[0])
	case m.random.IntN(2) == 0:
		slices.Reverse(pieces)
	default:
		span := m.spanOf(pieces)
		for at, p := range pieces {
			pieces[at].lane = int32(span-m.orientationOf(p).span) - p.lane
		}
	}
	return true
}

func (m *mover) turn(p *piece) bool {
	p.orientation = 1 - p.orientation
	return m.orientations[p.machine][0] != m.orientations[p.machine][1]
}

// rearrange changes the inside of a free cell.
func (m *mover) rearrange(s *state, unit int) bool {
	const rolls, exchangeBelow = 10, 6
	pieces := m.piecesOf(s, unit)
	from, to := m.random.IntN(len(pieces)), m.random.IntN(len(pieces))
	p, q := &pieces[from], &pieces[to]
	switch roll := m.random.IntN(rolls); {
	case m.random.Float64() < m.refolds: // no single step leads from a good line to a good block, or back
		m.fold(pieces, m.units[unit], 1+m.random.IntN(2))
		if m.random.IntN(2) == 0 {
			slices.Reverse(pieces)
		}
	case roll == 0:
		if !m.turn(p) {
			return false
		}
	case roll < exchangeBelow && from != to:
		p.machine, p.orientation, q.machine, q.orientation = q.machine, q.orientation, p.machine, p.orientation
	default:
		p.lane = int32(m.beside(int(q.lane), m.orientationOf(*q).span, m.orientationOf(*p).span))
		shift(pieces, from, to)
	}
	top := slices.MinFunc(pieces, func(a, b piece) int { return int(a.lane - b.lane) }).lane
	for at := range pieces {
		pieces[at].lane -= top
	}
	s.positions[unit].lane += int(top)
	return m.spanOf(pieces) <= m.units[unit].mostSpan
}
