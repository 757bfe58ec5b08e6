package slots

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
)

// grid is the slots of a hall, and the machines to put in them. Machines are numbered among the movable ones,
// and the numbers after those stand for the empty slots.
type grid struct {
	*site.Site
	movable []int
	slots   []slot
	// lines has the x of each column of slots, and then the y of each row.
	lines   []float64
	columns int
	trips   [][]float64
	// pull has, for each machine and line, the travel along the line's axis to the fixed machines and the doors.
	pull []float64
	// mirrors lists the ways in which the slots map onto themselves, the identity included.
	mirrors [][]int
}

// slot is a rectangle with the lines through its centre.
type slot struct {
	floor.Rect
	column, row int
}

// newGrid returns nil where the machines, turned to this width and depth, find too few slots.
func newGrid(s *site.Site, width, depth float64) *grid {
	g := &grid{Site: s, movable: s.Movable()}
	rects := freeSlots(s, width, depth, len(g.movable))
	if len(rects) < len(g.movable) {
		return nil
	}
	xs := lists.Distinct(lists.Map(rects, func(rect floor.Rect) float64 { return rect.Centre().X }))
	ys := lists.Distinct(lists.Map(rects, func(rect floor.Rect) float64 { return rect.Centre().Y }))
	g.lines, g.columns = slices.Concat(xs, ys), len(xs)
	for _, rect := range rects {
		g.slots = append(g.slots, slot{rect, slices.Index(xs, rect.Centre().X), len(xs) + slices.Index(ys, rect.Centre().Y)})
	}
	g.addTraffic()
	g.addMirrors()
	return g
}

// freeSlots keeps only the slots near the traffic in a hall that has far more than are needed.
func freeSlots(s *site.Site, width, depth float64, needed int) []floor.Rect {
	const spareSlots = 30 // beyond half as many again, so that a small plan can take any shape
	most, focus, obstacles := needed+needed/2+spareSlots, focusOf(s), s.Obstacles()
	// span gives the slots along one axis, as far from the focus as could ever be of use.
	span := func(length, size, focus float64) (first, end int) {
		count, middle := int((length+s.Gap+floor.Slack)/(size+s.Gap)), int(focus/(size+s.Gap))
		return max(0, middle-most), min(count, middle+most)
	}
	firstColumn, endColumn := span(s.Hall.Width, width, focus.X)
	firstRow, endRow := span(s.Hall.Depth, depth, focus.Y)
	var rects []floor.Rect
	for row := firstRow; row < endRow; row++ {
		for column := firstColumn; column < endColumn; column++ {
			rect := floor.Rect{X: float64(column) * (width + s.Gap), Y: float64(row) * (depth + s.Gap), Width: width, Depth: depth}
			if !slices.ContainsFunc(obstacles, rect.Overlaps) {
				rects = append(rects, rect)
			}
		}
	}
	distance := func(r floor.Rect) float64 { return math.Hypot(r.Centre().X-focus.X, r.Centre().Y-focus.Y) }
	slices.SortStableFunc(rects, func(a, b floor.Rect) int { return cmp.Compare(distance(a), distance(b)) })
	return rects[:min(len(rects), most)]
}

// focusOf is the mean place of the fixed machines and doors by their trips, or else the hall's centre.
func focusOf(s *site.Site) floor.Point {
	centres := s.Centres(s.Rects())
	var sum floor.Point
	total := 0.0
	for _, machine := range s.Movable() {
		for _, link := range s.Links[machine] {
			if link.Spot >= len(s.Machines) || s.Machines[link.Spot].Fixed {
				sum.X, sum.Y = sum.X+link.Trips*centres[link.Spot].X, sum.Y+link.Trips*centres[link.Spot].Y
				total += link.Trips
			}
		}
	}
	if total == 0 {
		return s.Hall.Floor().Centre()
	}
	return floor.Point{X: sum.X / total, Y: sum.Y / total}
}

func (g *grid) addTraffic() {
	centres := g.Centres(g.Rects())
	g.pull = make([]float64, len(g.slots)*len(g.lines))
	g.trips = lists.Matrix[float64](len(g.slots), len(g.slots))
	for at, machine := range g.movable {
		for _, link := range g.Links[machine] {
			if other, isMovable := slices.BinarySearch(g.movable, link.Spot); isMovable {
				g.trips[at][other] = link.Trips
				continue
			}
			for line := range g.lines {
				g.pull[at*len(g.lines)+line] += link.Trips * g.distance(line, centres[link.Spot])
			}
		}
	}
}

// distance is that of a point from a line.
func (g *grid) distance(line int, p floor.Point) float64 {
	if line < g.columns {
		return math.Abs(g.lines[line] - p.X)
	}
	return math.Abs(g.lines[line] - p.Y)
}

func (g *grid) addMirrors() {
	rows := len(g.lines) - g.columns
	numbers := map[[2]int]int{}
	for number, s := range g.slots {
		numbers[[2]int{s.column, s.row - g.columns}] = number
	}
	const flipColumns, flipRows, transposed, ways = 1, 2, 4, 8 // the bits of a way, and the symmetries of a square
	for way := range ways {
		var mirror []int
		for _, s := range g.slots {
			at := [2]int{s.column, s.row - g.columns}
			if way&flipColumns != 0 {
				at[0] = g.columns - 1 - at[0]
			}
			if way&flipRows != 0 {
				at[1] = rows - 1 - at[1]
			}
			if way&transposed != 0 {
				at[0], at[1] = at[1], at[0]
			}
			if number, found := numbers[at]; found {
				mirror = append(mirror, number)
			}
		}
		if len(mirror) == len(g.slots) {
			g.mirrors = append(g.mirrors, mirror)
		}
	}
}

// rects turns the slot of each machine into an answer.
func (g *grid) rects(slotOf []int) []floor.Rect {
	rects := g.Rects()
	for at, machine := range g.movable {
		rects[machine] = g.slots[slotOf[at]].Rect
	}
	return rects
}
