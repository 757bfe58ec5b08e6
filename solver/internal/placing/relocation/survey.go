package relocation

import (
	"math"
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/reach"
)

// hindrance counts what keeps a truck from the machines.
type hindrance struct {
	// boxed counts the machines that have no room for a truck beside them, even in a cell.
	// Holding it down keeps the rows at most two deep, with aisles between.
	boxed       int
	unreachable int
}

func (h hindrance) beyond(allowed hindrance) int {
	return max(0, h.boxed-allowed.boxed) + max(0, h.unreachable-allowed.unreachable)
}

// surveyed sums up the last survey: the machines that are boxed in, and the moved ones that line up with nothing.
func (s *state) surveyed() (boxed, askew int) {
	for machine := range s.stands {
		if s.stands[machine].boxed {
			boxed++
		}
		if s.stands[machine].askew {
			askew++
		}
	}
	return boxed, askew
}

func (s *state) hindrance(t *truck, cells []floor.Cell) hindrance {
	boxed, _ := s.surveyed()
	return hindrance{boxed, t.unreachable(s, cells)}
}

// truck counts what cannot be reached, on one goroutine.
type truck struct {
	// counter is nil where no aisles are asked for.
	counter *reach.Counter
	targets []floor.Rect
}

func (m *model) newTruck() *truck {
	if m.Aisle == 0 {
		return &truck{}
	}
	return &truck{counter: reach.NewCounter(m.Plan)}
}

func (t *truck) unreachable(s *state, cells []floor.Cell) int {
	if t.counter == nil {
		return 0
	}
	t.targets = s.targets(t.targets[:0], cells)
	return t.counter.Count(t.targets)
}

// findDetours adds what the walls cost the machines that were put down since it was last called.
func (s *state) findDetours() {
	for machine := range s.stands {
		if at := &s.stands[machine]; s.ways != nil && !at.hasDetours {
			at.hasDetours = true
			for _, index := range s.legsOf[machine] {
				leg := &s.Legs[index]
				s.setDetour(index, leg.Trips*(leg.Length(s.centres, s.ways)-leg.Length(s.centres, nil)))
			}
		}
	}
}

// surroundings is how far from a machine another can box it in, or line up with it.
func (m *model) surroundings() float64 {
	return m.Gap + max(m.Aisle, m.pitch)
}

// surveyAround looks again at the machines near some rectangles, in which something has changed.
func (s *state) surveyAround(changed ...floor.Rect) {
	const usualNeighbours = 32 // room on the stack
	neighbours := make([]floor.Rect, 0, usualNeighbours)
	probes := make([]probe, 0, usualNeighbours)
	for _, rect := range changed {
		probes = append(probes, s.probeOf(rect.Grown(s.surroundings())))
	}
	for machine, outline := range s.outlines {
		if slices.ContainsFunc(probes, outline.mayMeet) {
			at := &s.stands[machine]
			around := at.Grown(s.surroundings())
			neighbours = s.machinesIn(around, machine, neighbours[:0])
			at.askew = !at.atHome && !s.Machines[machine].Fixed && !s.linesUp(at.Rect, neighbours)
			at.boxed = s.isBoxed(at.Rect, s.wallsIn(around, neighbours))
		}
	}
}

const noMachine = -1

func overlapsAny(rect floor.Rect, others []floor.Rect) bool {
	for _, other := range others {
		if rect.Overlaps(other) {
			return true
		}
	}
	return false
}

func (s *state) machinesIn(around floor.Rect, but int, found []floor.Rect) []floor.Rect {
	probe := s.probeOf(around)
	for machine, outline := range s.outlines {
		if at := &s.stands[machine]; outline.mayMeet(probe) && around.Overlaps(at.Rect) && machine != but {
			found = append(found, at.Rect)
		}
	}
	return found
}

func (m *model) wallsIn(around floor.Rect, found []floor.Rect) []floor.Rect {
	probe := m.probeOf(around)
	for at, outline := range m.obstacleOutlines[:len(m.Hall.Blocks)] {
		if block := &m.Hall.Blocks[at]; outline.mayMeet(probe) && block.Solid && around.Overlaps(block.Rect) {
			found = append(found, block.Rect)
		}
	}
	return found
}

// linesUp reports whether a machine has an edge in line with that of a neighbour, or stands against the hall's wall.
func (m *model) linesUp(rect floor.Rect, neighbours []floor.Rect) bool {
	for _, other := range neighbours {
		if sharesEdge(rect, other) {
			return true
		}
	}
	return sharesEdge(rect, m.Hall.Floor())
}

func sharesEdge(a, b floor.Rect) bool {
	return isSame(a.Y, b.Y) || isSame(a.Bottom(), b.Bottom()) || isSame(a.X, b.X) || isSame(a.Right(), b.Right())
}

func isSame(a, b float64) bool {
	return math.Abs(a-b) < floor.Slack
}

// isBoxed tries the truck at the middle and both ends of each side, close up and a gap away.
func (m *model) isBoxed(rect floor.Rect, obstacles []floor.Rect) bool {
	side, hall := m.Aisle, m.Hall.Floor()
	if side == 0 {
		return false
	}
	isClear := func(x, y float64) bool {
		truck := floor.Rect{X: x, Y: y, Width: side, Depth: side}
		return hall.Holds(truck) && !overlapsAny(truck, obstacles)
	}
	for _, away := range [...]float64{0, m.Gap} {
		for _, along := range [...]float64{0.5, 0, 1} {
			x, y := rect.X+along*(rect.Width-side), rect.Y+along*(rect.Depth-side)
			if isClear(x, rect.Y-away-side) || isClear(x, rect.Bottom()+away) || isClear(rect.X-away-side, y) || isClear(rect.Right()+away, y) {
				return false
			}
		}
	}
	return true
}
