package floor

import (
	"cmp"
	"math"
	"slices"
)

// Path is a shortest way as it is driven, with few bends: its start, its bends and its end.
func (w *Ways) Path(a, b Point) []Point {
	from, to := w.endAt(a), w.endAt(b)
	switch {
	case !w.isPlain(from, to):
		return drivenTo(drivenTo([]Point{a}, w.straightest(from.free, to.free)...), b)
	case w.grid != nil && w.isFreeL(to.free, from.free) && !w.isFreeL(from.free, to.free):
		return drivenTo([]Point{a}, Point{a.X, b.Y}, b)
	}
	return drivenTo([]Point{a}, b)
}

// drivenTo extends a path to each point in turn, first along x and then along y. It keeps only real bends.
func drivenTo(path []Point, points ...Point) []Point {
	for _, point := range points {
		for _, next := range [2]Point{{point.X, path[len(path)-1].Y}, point} {
			last := len(path) - 1
			switch {
			case next == path[last]:
			case last > 0 && liesBetween(path[last-1], path[last], next):
				path[last] = next
			default:
				path = append(path, next)
			}
		}
	}
	return path
}

func liesBetween(a, middle, b Point) bool {
	return (a.X == b.X || a.Y == b.Y) && a.Distance(middle)+middle.Distance(b) < a.Distance(b)+Slack
}

// waypoint is a position that some shortest way passes.
type waypoint struct {
	position
	fromStart float64
	// paths has the straightest way here that arrives along x, and the one that arrives along y.
	paths [2][]Point
}

// straightest joins waypoints with Ls, so that the way is a shortest one and has the fewest bends.
func (w *Ways) straightest(a, b position) []Point {
	stops := w.waypoints(a, b)
	var path []Point
	for at := range stops {
		to := &stops[at]
		for _, from := range stops[:at] {
			if math.Abs(from.fromStart+from.Distance(to.Point)-to.fromStart) > touching {
				continue
			}
			offer := func(bend Point) {
				for _, before := range from.paths {
					if before != nil {
						path = drivenTo(append(path[:0], before...), bend, to.Point)
						to.keepIfStraighter(path)
					}
				}
			}
			if w.isFreeL(from.position, to.position) {
				offer(Point{to.X, from.Y})
			}
			if w.isFreeL(to.position, from.position) {
				offer(Point{from.X, to.Y})
			}
		}
	}
	alongX, alongY := stops[len(stops)-1].paths[0], stops[len(stops)-1].paths[1]
	if alongX == nil || alongY != nil && len(alongY) < len(alongX) {
		return alongY
	}
	return alongX
}

func (w *waypoint) keepIfStraighter(path []Point) {
	kept := &w.paths[0]
	if len(path) > 1 && path[len(path)-2].X == w.X {
		kept = &w.paths[1]
	}
	if *kept == nil || len(path) < len(*kept) {
		*kept = slices.Clone(path)
	}
}

// waypoints lists a, the corners on any shortest way in their order, and b.
func (w *Ways) waypoints(a, b position) []waypoint {
	length := func(from, to position) float64 { return w.distance(end{from.Point, from}, end{to.Point, to}) }
	whole, stops := length(a, b), []waypoint{{position: a, paths: [2][]Point{{a.Point}}}}
	for _, corner := range w.corners {
		if w.grid.region(corner.tile) != w.grid.region(a.tile) {
			continue
		}
		if fromStart := length(a, corner); fromStart+length(corner, b) < whole+touching {
			stops = append(stops, waypoint{position: corner, fromStart: fromStart})
		}
	}
	slices.SortStableFunc(stops, func(a, b waypoint) int { return cmp.Compare(a.fromStart, b.fromStart) })
	return append(stops, waypoint{position: b, fromStart: whole})
}
