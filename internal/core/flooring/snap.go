package flooring

import (
	"math"
	"slices"

	"cellwright/solver/floor"
)

// Step is the grid that things snap to where nothing else is near, and the length of a nudge.
func Step(unit floor.Unit) float64 {
	if unit == floor.Feet {
		return 0.5
	}
	return 0.25
}

// OnGrid is the nearest point of the grid.
func OnGrid(point floor.Point, unit floor.Unit) floor.Point {
	step := Step(unit)
	return floor.Point{X: floor.Round(step * math.Round(point.X/step)), Y: floor.Round(step * math.Round(point.Y/step))}
}

// OnWall is the nearest point of the hall's walls.
func OnWall(point floor.Point, hall floor.Hall) floor.Point {
	point = within(point, hall.Floor())
	x, y := point.X, point.Y
	if min(x, hall.Width-x) < min(y, hall.Depth-y) {
		return floor.Point{X: hall.Width * math.Round(x/hall.Width), Y: y}
	}
	return floor.Point{X: x, Y: hall.Depth * math.Round(y/hall.Depth)}
}

// Guide is a line to which something has snapped.
type Guide struct{ From, To floor.Point }

// magnet is a rectangle that others line up with, or keep a distance from.
type magnet struct {
	floor.Rect
	distance float64
}

// magnetsAround lists all that stays put while a target moves.
func magnetsAround(p floor.Plan, t Target) []magnet {
	var magnets []magnet
	for index, block := range p.Hall.Blocks {
		if t.Kind != Block || index != t.Index {
			magnets = append(magnets, magnet{Rect: block.Rect})
		}
	}
	for index, machine := range p.Machines {
		if t.IsFixture() {
			magnets = append(magnets, magnet{Rect: machine.Rect})
		} else if !slices.Contains(t.Machines, index) {
			magnets = append(magnets, magnet{machine.Rect, p.Gap})
		}
	}
	return magnets
}

// snapper finds where a rectangle comes to rest.
type snapper struct {
	hall    floor.Rect
	unit    floor.Unit
	magnets []magnet
}

// snap takes a rectangle to a wall, into line with a neighbour or just the gap away from it, if that is within reach.
// Otherwise it goes to the grid. Each axis snaps by itself.
func (s snapper) snap(r floor.Rect, reach float64) (corner floor.Point, guides []Guide) {
	corner = OnGrid(floor.Point{X: r.X, Y: r.Y}, s.unit)
	same := func(r floor.Rect) floor.Rect { return r }
	if x, guide, found := s.snapAlong(same, r, reach); found {
		corner.X, guides = x, append(guides, guide)
	}
	if y, guide, found := s.snapAlong(transposed, r, reach); found {
		from, to := guide.From, guide.To
		corner.Y, guides = y, append(guides, Guide{floor.Point{X: from.Y, Y: from.X}, floor.Point{X: to.Y, Y: to.X}})
	}
	return corner, guides
}

func transposed(r floor.Rect) floor.Rect {
	return floor.Rect{X: r.Y, Y: r.X, Width: r.Depth, Depth: r.Width}
}

// snapAlong snaps x, as seen through a function that may swap the axes.
func (s snapper) snapAlong(seen func(floor.Rect) floor.Rect, r floor.Rect, reach float64) (x float64, guide Guide, found bool) {
	r = seen(r)
	// try puts the point that lies a share of the way across the rectangle on a line.
	try := func(share, line float64, span floor.Rect) {
		if left := line - share*r.Width; math.Abs(left-r.X) < reach {
			reach, x, found = math.Abs(left-r.X), floor.Round(left), true
			guide = Guide{floor.Point{X: line, Y: span.Y}, floor.Point{X: line, Y: span.Bottom()}}
		}
	}
	try(0, 0, r)
	try(1, seen(s.hall).Width, r)
	// In a large hall, something would be in line with every place.
	neighbourhood := r.Grown(4 * s.unit.Defaults().Width)
	for _, m := range s.magnets {
		other := seen(m.Rect)
		if !neighbourhood.Overlaps(other) {
			continue
		}
		span := r.Union(other)
		if beside := span.Depth < r.Depth+other.Depth; beside {
			try(0, other.Right()+m.distance, span)
			try(1, other.X-m.distance, span)
			continue
		}
		try(0, other.X, span)
		try(1, other.Right(), span)
		try(0.5, other.Centre().X, span)
	}
	return x, guide, found
}
