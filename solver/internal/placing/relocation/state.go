package relocation

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
	"cellwright/solver/layout"
)

// state is a floor while it is changed: machines are lifted off it, and put down where they keep the gap.
// Its sums count a lifted machine as moved, and leave out its trips.
type state struct {
	*model
	stands   []stand
	outlines []outline
	// areas has the least rectangle around each cell's machines that stand.
	areas []floor.Rect
	// centres has those of the machines, and then the doors.
	centres []floor.Point
	// detours has the travel that walls add to each leg. It is slow to find, so it is 0 from a lift until findDetours.
	detours []float64
	sums
}

// stand is where one machine is. A lifted one keeps the rectangle that it had.
type stand struct {
	floor.Rect
	lifted, atHome bool
	// nudge is the charge for standing near enough to today's place to count as no move, but not in it.
	nudge float64
	// hasDetours is unset from a lift until findDetours.
	hasDetours bool
	// askew is as the last survey found it.
	askew bool
}

type sums struct {
	outlay
	travel, nudges float64
}

// newState has only the fixed machines on the floor.
func (m *model) newState() *state {
	s := &state{model: m, areas: make([]floor.Rect, len(m.Cells)), detours: make([]float64, len(m.Legs))}
	s.outlay, s.centres = m.homeless, m.Centres(m.Rects())
	s.stands = lists.Map(m.Machines, func(machine floor.Machine) stand { return stand{Rect: machine.Rect, lifted: true} })
	s.outlines = slices.Repeat([]outline{nowhere}, len(m.Machines))
	for index, machine := range m.Machines {
		if machine.Fixed {
			s.put(index, machine.Rect)
		}
	}
	return s
}

// stateOf has the movable machines in these rectangles.
func (m *model) stateOf(rects []floor.Rect) *state {
	s := m.newState()
	for _, machine := range m.movable {
		s.put(machine, rects[machine])
	}
	s.findDetours()
	s.surveyAround(m.Hall.Floor())
	return s
}

func (s *state) copyFrom(other *state) {
	s.model, s.sums = other.model, other.sums
	s.stands, s.areas = append(s.stands[:0], other.stands...), append(s.areas[:0], other.areas...)
	s.centres, s.outlines = append(s.centres[:0], other.centres...), append(s.outlines[:0], other.outlines...)
	if s.ways == nil {
		s.detours = other.detours // all 0, and never written
	} else {
		s.detours = append(s.detours[:0], other.detours...)
	}
}

func (s *state) clone() *state {
	c := &state{}
	c.copyFrom(s)
	return c
}

func (s *state) rects() []floor.Rect {
	return lists.Map(s.stands, func(at stand) floor.Rect { return at.Rect })
}

// travelAt is the travel between a machine with its centre at a point, and the doors and the machines that stand.
// With nil for ways it goes straight.
func (s *state) travelAt(machine int, centre floor.Point, ways *floor.Ways) float64 {
	travel, present := 0.0, s.centres[machine]
	s.centres[machine] = centre
	for _, index := range s.legsOf[machine] {
		leg := &s.Legs[index]
		if other := otherEnd(leg, machine); other >= len(s.stands) || !s.stands[other].lifted {
			travel += leg.Trips * leg.Length(s.centres, ways)
		}
	}
	s.centres[machine] = present
	return travel
}

func otherEnd(leg *site.Leg, machine int) int {
	return leg.Machine + leg.Spot - machine
}

func (s *state) setDetour(leg int, travel float64) {
	s.travel += travel - s.detours[leg]
	s.detours[leg] = travel
}

func (s *state) lift(machine int) {
	at := &s.stands[machine]
	s.travel -= s.travelAt(machine, s.centres[machine], nil)
	if s.ways != nil {
		for _, leg := range s.legsOf[machine] {
			s.setDetour(leg, 0)
		}
	}
	s.nudges -= at.nudge
	if at.atHome {
		s.moves++
		s.cost += s.costs[machine]
	}
	*at, s.outlines[machine] = stand{Rect: at.Rect, lifted: true}, nowhere
	if cell := s.Machines[machine].Cell; cell != layout.NoCell {
		s.areas[cell] = floor.Rect{}
		for _, member := range s.members[cell] {
			if !s.stands[member].lifted {
				s.areas[cell] = s.areas[cell].Union(s.stands[member].Rect)
			}
		}
	}
}

// standAt is how a machine would stand in a rectangle.
func (s *state) standAt(machine int, rect floor.Rect) stand {
	at := stand{Rect: rect}
	if origin, found := s.homeAt(machine, rect); found {
		// A nudge is charged more than it can save, so that it serves only to mend a gap.
		at.atHome = true
		at.nudge = (s.trips[machine] + s.usualTrips) * rect.Centre().Distance(s.today.Machines[origin].Centre())
	}
	return at
}

// put sets a lifted machine down, whether or not there is room.
func (s *state) put(machine int, rect floor.Rect) {
	at := s.standAt(machine, rect)
	s.stands[machine], s.centres[machine], s.outlines[machine] = at, rect.Centre(), s.outlineOf(rect)
	s.travel += s.travelAt(machine, rect.Centre(), nil)
	s.nudges += at.nudge
	if at.atHome {
		s.moves--
		s.cost -= s.costs[machine]
	}
	if cell := s.Machines[machine].Cell; cell != layout.NoCell {
		s.areas[cell] = s.areas[cell].Union(rect)
	}
}

// inTheWay finds a standing machine that is less than the gap from a rectangle.
func (s *state) inTheWay(rect floor.Rect) (machine int, found bool) {
	reach := rect.Grown(s.Gap)
	probe := s.probeOf(reach)
	for machine, outline := range s.outlines {
		if outline.mayMeet(probe) && reach.Overlaps(s.stands[machine].Rect) && !s.stands[machine].lifted {
			return machine, true
		}
	}
	return 0, false
}

// fits reports whether a machine may be put in a rectangle.
func (s *state) fits(machine int, rect floor.Rect) bool {
	_, isTaken := s.inTheWay(rect)
	return !isTaken && s.isOpenTo(machine, rect)
}

// halfPerimeters sums the widths and depths of the cells' areas.
func (s *state) halfPerimeters() float64 {
	sum := 0.0
	for _, area := range s.areas {
		sum += area.Width + area.Depth
	}
	return sum
}
