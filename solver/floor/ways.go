package floor

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"cellwright/internal/lists"
)

// Ways measures the shortest ways through a hall, along x and y and around its walls. A way may run along a wall's face,
// but not where the wall touches another or the hall's edge. It is safe for several goroutines.
//
// A shortest way is either a plain L, or it passes a wall's corner. So Ways keeps the distances between all corners.
type Ways struct {
	floor Rect
	walls []Rect
	// grid is nil where there is no wall.
	grid *grid
	// corners are those that jut out. Each has the tile that lies diagonally off it.
	corners []position
	between [][]float64
	// exits remembers exitsOf for each tile.
	exits []atomic.Pointer[[]int]
}

// position is a point on the free floor, and its tile.
type position struct {
	Point
	tile tile
}

// end is where a way begins or ends. From inside a wall or outside the hall, it goes straight to the nearest free position.
type end struct {
	Point
	free position
}

// recentWays has the Ways of the last few halls, since every count of a plan asks for them.
var recentWays struct {
	sync.Mutex
	list []*Ways
}

// NewWays gives the ways of a hall. They are worked out once for the same size and walls, so it is cheap to ask again.
func NewWays(hall Hall) *Ways {
	const kept = 4 // the window's hall, and those that a search tries
	w := &Ways{floor: Rect{Width: cmp.Or(hall.Width, math.MaxFloat32), Depth: cmp.Or(hall.Depth, math.MaxFloat32)}}
	for _, block := range hall.Blocks {
		if block.Solid && block.Overlaps(w.floor) {
			w.walls = append(w.walls, block.Rect)
		}
	}
	if len(w.walls) == 0 {
		return w
	}
	recentWays.Lock()
	defer recentWays.Unlock()
	for _, known := range recentWays.list {
		if known.floor == w.floor && slices.Equal(known.walls, w.walls) {
			return known
		}
	}
	w.grid = newGrid(w.floor, w.walls, touching)
	w.grid.countSolids()
	w.exits = make([]atomic.Pointer[[]int], len(w.grid.regions))
	w.findCorners()
	w.joinCorners()
	recentWays.list = append([]*Ways{w}, recentWays.list[:min(len(recentWays.list), kept-1)]...)
	return w
}

// findCorners takes each crossing of lines at which just one of the four tiles is solid.
func (w *Ways) findCorners() {
	g := w.grid
	isSolid := func(t tile) bool { return g.region(t) == 0 }
	for row := 1; row < g.rows; row++ {
		for column := 1; column < g.columns; column++ {
			around := []tile{{column - 1, row - 1}, {column, row - 1}, {column - 1, row}, {column, row}}
			if lists.Count(around, isSolid) == 1 {
				opposite := around[len(around)-1-slices.IndexFunc(around, isSolid)]
				w.corners = append(w.corners, position{Point{g.lines[0][column], g.lines[1][row]}, opposite})
			}
		}
	}
}

// joinCorners runs a label-correcting search from each corner.
func (w *Ways) joinCorners() {
	neighbours := lists.Map(w.corners, w.nearestCorners)
	queued := make([]bool, len(w.corners))
	for source := range w.corners {
		lengths := slices.Repeat([]float64{math.Inf(1)}, len(w.corners))
		lengths[source] = 0
		for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
			from := queue[0]
			queued[from] = false
			for _, to := range neighbours[from] {
				if length := lengths[from] + w.corners[from].Distance(w.corners[to].Point); length < lengths[to]-Slack {
					lengths[to] = length
					if !queued[to] {
						queued[to], queue = true, append(queue, to)
					}
				}
			}
		}
		w.between = append(w.between, lengths)
	}
}

// nearestCorners lists the corners that a way from a position can pass first: no wall and no other corner lies between.
func (w *Ways) nearestCorners(from position) []int {
	inSight := lists.Where(w.corners, func(c position) bool { return c != from && w.grid.isClear(from.tile, c.tile) })
	return lists.Filter(inSight, func(corner int) bool {
		far := w.corners[corner]
		return !slices.ContainsFunc(inSight, func(other int) bool {
			near := w.corners[other]
			isOnTheWay := from.Distance(near.Point)+near.Distance(far.Point) < from.Distance(far.Point)+Slack
			return other != corner && isOnTheWay && w.grid.isClear(near.tile, far.tile)
		})
	})
}

// exitsOf is nearestCorners for every point of a tile.
func (w *Ways) exitsOf(t tile) []int {
	known := &w.exits[t[1]*w.grid.columns+t[0]]
	if exits := known.Load(); exits != nil {
		return *exits
	}
	// Any point inside will do. One near the top left stays exact where the hall has no size yet, and so no end.
	b := w.grid.bounds(t, t)
	inside := Point{min(b[0].middle(), b[0].from+1), min(b[1].middle(), b[1].from+1)}
	exits := w.nearestCorners(position{inside, t})
	known.Store(&exits)
	return exits
}

func (w *Ways) endAt(p Point) end {
	if w.grid == nil {
		return end{p, position{Point: p}}
	}
	nearestIn := func(t tile) position {
		b := w.grid.bounds(t, t)
		return position{Point{b[0].clamp(p.X), b[1].clamp(p.Y)}, t}
	}
	best, least := nearestIn(w.grid.tileAt(p)), math.Inf(1)
	if w.grid.region(best.tile) != 0 {
		return end{p, best}
	}
	for row := range w.grid.rows {
		if math.Abs(nearestIn(tile{0, row}).Y-p.Y) >= least {
			continue
		}
		for column, region := range w.grid.row(row) {
			if near := nearestIn(tile{column, row}); region != 0 && p.Distance(near.Point) < least {
				best, least = near, p.Distance(near.Point)
			}
		}
	}
	return end{p, best}
}

// Distance is the length of the shortest way. It takes some tens of nanoseconds where a plain L is free, and a few hundred
// where it is not. It is always finite: points that are not Joined are measured as if there were no walls.
func (w *Ways) Distance(a, b Point) float64 {
	if w.grid == nil {
		return a.Distance(b)
	}
	return w.distance(w.endAt(a), w.endAt(b))
}

// Table is the Distance between every two of some points.
func (w *Ways) Table(points []Point) [][]float64 {
	ends, table := lists.Map(points, w.endAt), lists.Matrix[float64](len(points), len(points))
	for a := range ends {
		for b := range a {
			table[a][b] = w.distance(ends[a], ends[b])
			table[b][a] = table[a][b]
		}
	}
	return table
}

// Joined reports whether the walls leave any way between two points.
func (w *Ways) Joined(a, b Point) bool { return w.joins(w.endAt(a), w.endAt(b)) }

func (w *Ways) joins(a, b end) bool {
	return w.grid == nil || w.grid.region(a.free.tile) == w.grid.region(b.free.tile)
}

func (w *Ways) distance(a, b end) float64 {
	if w.isPlain(a, b) {
		return a.Distance(b.Point)
	}
	return a.Distance(a.free.Point) + w.byCorners(a.free, b.free) + b.Distance(b.free.Point)
}

// isPlain is true where no wall counts: an L is free, or there is no way at all.
func (w *Ways) isPlain(a, b end) bool {
	if w.grid == nil || !w.joins(a, b) || w.grid.regionCount == 0 {
		return true
	}
	return w.isFreeL(a.free, b.free) || w.isFreeL(b.free, a.free)
}

// isFreeL tests the way that runs along x from a, and then along y to b.
func (w *Ways) isFreeL(a, b position) bool {
	bend := tile{b.tile[0], a.tile[1]}
	return w.grid.isClear(a.tile, bend) && w.grid.isClear(bend, b.tile)
}

func (w *Ways) byCorners(a, b position) float64 {
	least, firsts := math.Inf(1), w.exitsOf(a.tile)
	for _, last := range w.exitsOf(b.tile) {
		rest := w.corners[last].Distance(b.Point)
		for _, first := range firsts {
			if length := a.Distance(w.corners[first].Point) + w.between[last][first] + rest; length < least {
				least = length
			}
		}
	}
	return least
}
