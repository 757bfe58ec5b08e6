package floorplan

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// courses finds the lines that stand for flows, none of which passes through a wall. They are only for the eye.
type courses struct {
	plan  floor.Plan
	ways  *floor.Ways
	walls []floor.Rect
	// clearance is how far a line keeps from a wall. The shortest way grazes it, and would be half hidden.
	clearance float64
}

func newCourses(p floor.Plan) courses {
	const shareOfGap = 0.5
	walls := lists.Map(wallsOf(p.Hall), func(wall floor.Block) floor.Rect { return wall.Rect })
	return courses{plan: p, ways: floor.NewWays(p.Hall), walls: walls, clearance: shareOfGap * p.Unit.Defaults().Gap}
}

func wallsOf(hall floor.Hall) []floor.Block {
	return lists.Filter(hall.Blocks, func(block floor.Block) bool { return block.Solid })
}

func (c courses) ends(flow floor.Flow) (from, to floor.Point) {
	_, from = c.plan.Spot(flow.From)
	_, to = c.plan.Spot(flow.To)
	return from, to
}

// driven is a flow's way along x and y, as travel counts it.
func (c courses) driven(flow floor.Flow) []floor.Point {
	way := slices.Compact(slices.Clone(c.ways.Path(c.ends(flow))))
	eased := slices.Clone(way)
	for at := 1; at < len(way); at++ {
		by := c.offWalls(way[at-1], way[at])
		eased[at-1], eased[at] = shifted(eased[at-1], by, 1), shifted(eased[at], by, 1)
	}
	if !c.isOpen(eased) { // a passage is narrower than the clearance
		return way
	}
	return eased
}

// offWalls is the shift that takes a leg of a way off a wall that it runs along.
func (c courses) offWalls(from, to floor.Point) floor.Point {
	leg := between(from, to)
	for _, wall := range c.walls {
		switch middle := wall.Centre(); {
		case !wall.Grown(c.clearance / 2).Overlaps(leg):
		case leg.Width > leg.Depth && (from.Y <= wall.Y+floor.Slack || from.Y >= wall.Bottom()-floor.Slack):
			return floor.Point{Y: math.Copysign(c.clearance, from.Y-middle.Y)}
		case leg.Depth > leg.Width && (from.X <= wall.X+floor.Slack || from.X >= wall.Right()-floor.Slack):
			return floor.Point{X: math.Copysign(c.clearance, from.X-middle.X)}
		}
	}
	return floor.Point{}
}

// direct is a straight line, which is easier to follow among many than a way along x and y.
// It bends at one or two corners of a wall that is in its way. Where that is not enough, it goes as driven.
func (c courses) direct(flow floor.Flow) []floor.Point {
	from, to := c.ends(flow)
	best, least := []floor.Point{from, to}, math.Inf(1)
	if c.isOpen(best) {
		return best
	}
	for _, wall := range c.walls {
		if !crosses(from, to, wall) {
			continue
		}
		around := cornersOf(wall.Grown(c.clearance))
		for at, corner := range around {
			next := around[(at+1)%len(around)]
			for _, line := range [][]floor.Point{{from, corner, to}, {from, corner, next, to}, {from, next, corner, to}} {
				if length := lengthOf(line); length < least && c.isOpen(line) {
					best, least = line, length
				}
			}
		}
	}
	if math.IsInf(least, 1) {
		return c.driven(flow)
	}
	return best
}

// isOpen reports whether a line bends only within the hall, and passes through no wall.
func (c courses) isOpen(line []floor.Point) bool {
	for at := 1; at < len(line); at++ {
		from, to := line[at-1], line[at]
		bendsOutside := at > 1 && !c.plan.Hall.Floor().Holds(between(from, from))
		if bendsOutside || slices.ContainsFunc(c.walls, func(wall floor.Rect) bool { return crosses(from, to, wall) }) {
			return false
		}
	}
	return true
}

// crosses also holds for a line along a wall's face, which may be the seam between two walls. A line may end at the face.
func crosses(from, to floor.Point, wall floor.Rect) bool {
	const hair = 10 * floor.Slack
	length := from.Distance(to)
	if length == 0 || !wall.Grown(hair).Overlaps(between(from, to)) {
		return false
	}
	enters, leaves := within(from, to, wall.Grown(hair))
	return (leaves-enters)*length > 100*hair
}

// within gives the shares of a line at which it enters and leaves a rectangle (Liang and Barsky). It misses where leaves < enters.
func within(from, to floor.Point, r floor.Rect) (enters, leaves float64) {
	enters, leaves = 0, 1
	clip := func(start, end, low, high float64) {
		switch {
		case start != end:
			one, other := (low-start)/(end-start), (high-start)/(end-start)
			enters, leaves = max(enters, min(one, other)), min(leaves, max(one, other))
		case start < low || start > high:
			leaves = -1
		}
	}
	clip(from.X, to.X, r.X, r.Right())
	clip(from.Y, to.Y, r.Y, r.Bottom())
	return enters, leaves
}

func between(a, b floor.Point) floor.Rect {
	return floor.Rect{X: min(a.X, b.X), Y: min(a.Y, b.Y), Width: math.Abs(a.X - b.X), Depth: math.Abs(a.Y - b.Y)}
}

// cornersOf goes clockwise from the top left.
func cornersOf(r floor.Rect) []floor.Point {
	return []floor.Point{{X: r.X, Y: r.Y}, {X: r.Right(), Y: r.Y}, {X: r.Right(), Y: r.Bottom()}, {X: r.X, Y: r.Bottom()}}
}

func shifted(p, by floor.Point, times float64) floor.Point {
	return floor.Point{X: p.X + times*by.X, Y: p.Y + times*by.Y}
}

// heading gives the direction from one point to another, as a step of length 1, and how far it is.
func heading(from, to floor.Point) (step floor.Point, length float64) {
	length = math.Hypot(to.X-from.X, to.Y-from.Y)
	if length == 0 {
		return floor.Point{}, 0
	}
	return floor.Point{X: (to.X - from.X) / length, Y: (to.Y - from.Y) / length}, length
}

func lengthOf(line []floor.Point) (total float64) {
	for at := 1; at < len(line); at++ {
		_, length := heading(line[at-1], line[at])
		total += length
	}
	return total
}
