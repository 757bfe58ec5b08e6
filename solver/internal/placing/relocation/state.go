package relocation

import (
	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// state is a floor while it is changed: machines are lifted off it, and put down where they keep the gap.
// Its sums count a lifted machine as moved, and leave out its trips.
type state struct {
	*model
	stands []stand
	// areas has the least rectangle around each cell's machines that stand.
	areas []floor.Rect
	// doorBoxed is set for each door that has no room for a truck before it.
	doorBoxed []bool
	sums
}

// stand is where one machine is. A lifted one keeps the rectangle that it had.
type stand struct {
	floor.Rect
	centre         floor.Point
	lifted, atHome bool
	// nudge is the charge for standing near enough to today's place to count as no move, but not in it.
	nudge float64
	// boxed and askew are as the last survey found them.
	boxed, askew bool
}

type sums struct {
	outlay
	travel, nudges float64
}

// newState has only the fixed machines on the floor.
func (m *model) newState() *state {
	s := &state{model: m, areas: make([]floor.Rect, len(m.Cells)), doorBoxed: make([]bool, len(m.Hall.Doors))}
	s.outlay = m.homeless
	s.stands = lists.Map(m.Machines, func(machine floor.Machine) stand { return stand{Rect: machine.Rect, lifted: true} })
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
	s.surveyAround(m.Hall.Floor())
	return s
}

func (s *state) copyFrom(other *state) {
	s.model, s.sums = other.model, other.sums
	s.stands, s.areas = append(s.stands[:0], other.stands...), append(s.areas[:0], other.areas...)
	s.doorBoxed = append(s.doorBoxed[:0], other.doorBoxed...)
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
func (s *state) travelAt(machine int, centre floor.Point) float64 {
	travel := s.doorTravel(machine, centre)
	for _, link := range s.traffic[machine].links {
		if other := &s.stands[link.Spot]; !other.lifted {
			travel += link.Trips * s.ways.Distance(centre, other.centre)
		}
	}
	return travel
}

func (s *state) lift(machine int) {
	at := &s.stands[machine]
	s.travel -= s.travelAt(machine, at.centre)
	s.nudges -= at.nudge
	if at.atHome {
		s.moves++
		s.cost += s.costs[machine]
	}
	*at = stand{Rect: at.Rect, lifted: true}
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
	at := stand{Rect: rect, centre: rect.Centre()}
	if origin, found := s.homeAt(machine, rect); found {
		// A nudge is charged more than it can save, so that it serves only to mend a gap.
		t := &s.traffic[machine]
		at.atHome = true
		at.nudge = (t.linked + t.entering + t.leaving + s.usualTrips) * at.centre.Distance(s.today.Machines[origin].Centre())
	}
	return at
}

// put sets a lifted machine down, whether or not there is room.
func (s *state) put(machine int, rect floor.Rect) {
	at := s.standAt(machine, rect)
	s.stands[machine] = at
	s.travel += s.travelAt(machine, at.centre)
	s.nudges += at.nudge
	if at.atHome {
		s.moves--
		s.cost -= s.costs[machine]
	}
	if cell := s.Machines[machine].Cell; cell != layout.NoCell {
		s.areas[cell] = s.areas[cell].Union(rect)
	}
}

// inTheWay finds a standing machine, from an index on, that is less than the gap from a rectangle.
func (s *state) inTheWay(rect floor.Rect, from int) (machine int, found bool) {
	reach := rect.Grown(s.Gap)
	for machine := from; machine < len(s.stands); machine++ {
		if at := &s.stands[machine]; reach.Overlaps(at.Rect) && !at.lifted {
			return machine, true
		}
	}
	return 0, false
}

// fits reports whether a machine may be put in a rectangle.
func (s *state) fits(rect floor.Rect) bool {
	_, isTaken := s.inTheWay(rect, 0)
	return !isTaken && s.isOpen(rect)
}

// halfPerimeters sums the widths and depths of the cells' areas.
func (s *state) halfPerimeters() float64 {
	sum := 0.0
	for _, area := range s.areas {
		sum += area.Width + area.Depth
	}
	return sum
}

// clashes measures how far the floor is from having every cell built. It is 0 only where each has its area and its shape.
func (s *state) clashes() float64 {
	sum := 0.0
	for cell, area := range s.areas {
		for _, other := range s.areas[:cell] {
			sum += s.clash(area, other)
		}
		sum += s.clashWithLone(area)
		if !s.hasShape(cell) {
			sum++
		}
	}
	return sum
}

// clashWithCells measures how far a rectangle reaches into the areas of all cells but one.
func (s *state) clashWithCells(rect floor.Rect, own int) float64 {
	sum := 0.0
	for cell, area := range s.areas {
		if cell != own {
			sum += s.clash(rect, area)
		}
	}
	return sum
}

func (s *state) clashWithLone(area floor.Rect) float64 {
	sum := 0.0
	for _, machine := range s.lone {
		if at := &s.stands[machine]; !at.lifted {
			sum += s.clash(area, at.Rect)
		}
	}
	return sum
}

// clash is 1 for any overlap, and 1 more for each pitch that it would take to part the two, which leads a search out of it.
func (m *model) clash(a, b floor.Rect) float64 {
	if !a.Overlaps(b) {
		return 0
	}
	return 1 + min(a.Right()-b.X, b.Right()-a.X, a.Bottom()-b.Y, b.Bottom()-a.Y)/m.pitch
}
