package relocation

import (
	"math"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// boxedIn counts what has no room for a truck beside it. Keeping these counts down keeps rows at most two deep,
// with aisles between. It is a local stand-in for Plan.Unreachable, which is too slow for every step.
type boxedIn struct{ doors, lone, members int }

func (b boxedIn) max(other boxedIn) boxedIn {
	return boxedIn{max(b.doors, other.doors), max(b.lone, other.lone), max(b.members, other.members)}
}

func (b boxedIn) beyond(allowed boxedIn) int {
	return max(0, b.doors-allowed.doors) + max(0, b.lone-allowed.lone) + max(0, b.members-allowed.members)
}

// surveyed sums up the last survey: what is boxed in, and the moved machines that line up with nothing.
func (s *state) surveyed() (boxed boxedIn, askew int) {
	for machine := range s.stands {
		at := &s.stands[machine]
		switch {
		case !at.boxed:
		case s.Machines[machine].Cell == layout.NoCell:
			boxed.lone++
		default:
			boxed.members++
		}
		if at.askew {
			askew++
		}
	}
	for _, isBoxed := range s.doorBoxed {
		if isBoxed {
			boxed.doors++
		}
	}
	return boxed, askew
}

// surroundings is how far from a machine another can box it in, or line up with it.
func (m *model) surroundings() float64 {
	return m.Gap + max(m.Aisle, m.pitch)
}

// surveyAround looks again at the machines and doors near some rectangles, in which something has changed.
func (s *state) surveyAround(changed ...floor.Rect) {
	const usualNeighbours = 32 // room on the stack
	neighbours := make([]floor.Rect, 0, usualNeighbours)
	for machine := range s.stands {
		at := &s.stands[machine]
		if around := at.Grown(s.surroundings()); overlapsAny(around, changed) {
			neighbours = s.machinesIn(around, machine, neighbours[:0])
			at.askew = !at.atHome && !s.Machines[machine].Fixed && !s.linesUp(at.Rect, neighbours)
			at.boxed = s.isBoxed(at.Rect, s.wallsIn(around, neighbours))
		}
	}
	for index, door := range s.Hall.Doors {
		point := floor.Rect{X: door.X, Y: door.Y}
		if around := point.Grown(s.surroundings()); overlapsAny(around, changed) {
			s.doorBoxed[index] = s.isBoxed(point, s.wallsIn(around, s.machinesIn(around, noMachine, neighbours[:0])))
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
	for machine := range s.stands {
		if at := &s.stands[machine]; around.Overlaps(at.Rect) && machine != but {
			found = append(found, at.Rect)
		}
	}
	return found
}

func (m *model) wallsIn(around floor.Rect, found []floor.Rect) []floor.Rect {
	for at := range m.Hall.Blocks {
		if block := &m.Hall.Blocks[at]; block.Solid && around.Overlaps(block.Rect) {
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
