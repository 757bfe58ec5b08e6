package floor

import "slices"

// walker finds the shortest way through one spot of each stop.
type walker struct {
	stops   [][]int
	centres []Point
	// nodes has the spots of each stop in turn, and best is where the shortest way ends.
	nodes []node
	best  int
}

type node struct {
	spot, previous int
	length         float64
}

const noNode = -1

func newWalker(r *Routes, p Plan) *walker {
	w := &walker{stops: r.stops, centres: make([]Point, len(p.Machines)+len(p.Hall.Doors))}
	for spot := range w.centres {
		_, w.centres[spot] = p.Spot(spot)
	}
	return w
}

func (w *walker) length(stops []int) float64 {
	w.nodes, w.best = w.nodes[:0], noNode
	first := 0
	for _, stop := range stops {
		end := len(w.nodes)
		w.best = end
		for _, spot := range w.stops[stop] {
			next := node{spot: spot, previous: noNode}
			for at := first; at < end; at++ {
				length := w.nodes[at].length + w.centres[w.nodes[at].spot].Distance(w.centres[spot])
				if at == first || length < next.length {
					next.previous, next.length = at, length
				}
			}
			w.nodes = append(w.nodes, next)
			if next.length < w.nodes[w.best].length {
				w.best = len(w.nodes) - 1
			}
		}
		first = end
	}
	if w.best == noNode {
		return 0
	}
	return w.nodes[w.best].length
}

func (w *walker) path(stops []int) []int {
	w.length(stops)
	path := make([]int, 0, len(stops))
	for at := w.best; at != noNode; at = w.nodes[at].previous {
		path = append(path, w.nodes[at].spot)
	}
	slices.Reverse(path)
	return path
}
