package relocation

import (
	"math"
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/reach"
)

// hindrance counts what keeps a truck from the machines.
type hindrance struct {
	// boxed counts the machines that the truck could not get to, even if it drove through the cells.
	// Holding it down keeps the rows at most two deep, and keeps machines out of the aisles between.
	boxed       int
	unreachable int
}

func (h hindrance) beyond(allowed hindrance) int {
	return max(0, h.boxed-allowed.boxed) + max(0, h.unreachable-allowed.unreachable)
}

// askew counts the moved machines that line up with nothing, as the last survey found them.
func (s *state) askew() int {
	count := 0
	for machine := range s.stands {
		if s.stands[machine].askew {
			count++
		}
	}
	return count
}

// hindrance has nothing boxed in where no cell is built, since such machines are unreachable.
func (s *state) hindrance(t *truck, to aim) hindrance {
	if !to.built {
		return hindrance{unreachable: t.boxed(s)}
	}
	return hindrance{t.boxed(s), t.unreachable(s, s.Cells)}
}

// truck counts what cannot be reached, on one goroutine.
type truck struct {
	// A counter is quickest on a floor like its last, so there are two. They are nil where no aisles are asked for.
	ofTargets, ofMachines *reach.Counter
	targets               []floor.Rect
}

func (m *model) newTruck() *truck {
	if m.Aisle == 0 {
		return &truck{}
	}
	return &truck{ofTargets: reach.NewCounter(m.Plan), ofMachines: reach.NewCounter(m.Plan)}
}

func (t *truck) unreachable(s *state, cells []floor.Cell) int {
	if t.ofTargets == nil {
		return 0
	}
	t.targets = s.targets(t.targets[:0], cells)
	return t.ofTargets.Count(t.targets)
}

func (t *truck) boxed(s *state) int {
	if t.ofMachines == nil {
		return 0
	}
	t.targets = t.targets[:0]
	for machine := range s.stands {
		t.targets = append(t.targets, s.stands[machine].Rect)
	}
	return t.ofMachines.Count(t.targets)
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

// surroundings is how far from a machine another can line up with it.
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
		if at := &s.stands[machine]; !at.atHome && !s.Machines[machine].Fixed && slices.ContainsFunc(probes, outline.mayMeet) {
			neighbours = s.machinesIn(at.Grown(s.surroundings()), machine, neighbours[:0])
			at.askew = !s.linesUp(at.Rect, neighbours)
		}
	}
}

const noMachine = -1

func (s *state) machinesIn(around floor.Rect, but int, found []floor.Rect) []floor.Rect {
	probe := s.probeOf(around)
	for machine, outline := range s.outlines {
		if at := &s.stands[machine]; outline.mayMeet(probe) && around.Overlaps(at.Rect) && machine != but {
			found = append(found, at.Rect)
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
