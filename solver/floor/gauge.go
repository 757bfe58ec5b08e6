package floor

import (
	"math"

	"cellwright/internal/lists"
)

// gauge measures the legs of Routes on one plan.
type gauge struct {
	routes *Routes
	ways   *Ways
	// ends has one for each spot.
	ends []end
	// legs remembers the mean length from one stop to another.
	legs map[[2]int]float64
}

func newGauge(r *Routes, p Plan) *gauge {
	g := &gauge{routes: r, ways: NewWays(p.Hall), legs: map[[2]int]float64{}}
	g.ends = g.ways.endsOf(p)
	return g
}

// endsOf has an end for each spot of a plan.
func (w *Ways) endsOf(p Plan) []end {
	ends := make([]end, len(p.Machines)+len(p.Hall.Doors))
	for spot := range ends {
		_, centre := p.Spot(spot)
		ends[spot] = w.endAt(centre)
	}
	return ends
}

// spots gives a first or last leg the door that is nearest to its machine.
func (g *gauge) spots(from, to int) (int, int) {
	switch {
	case from == anyDoor:
		return g.nearest(g.routes.doorsIn, to), to
	case to == anyDoor:
		return from, g.nearest(g.routes.doorsOut, from)
	}
	return from, to
}

func (g *gauge) nearest(doors []int, machine int) int {
	best, least := doors[0], math.Inf(1)
	for _, door := range doors {
		a, b := g.ends[door], g.ends[machine]
		if length := g.ways.distance(a, b); length < least && g.ways.joins(a, b) {
			best, least = door, length
		}
	}
	return best
}

func (g *gauge) distance(from, to int) float64 {
	from, to = g.spots(from, to)
	return g.ways.distance(g.ends[from], g.ends[to])
}

// length is that of the mean trip through some stops.
func (g *gauge) length(stops []int) (length float64) {
	for step := 1; step < len(stops); step++ {
		leg := [2]int{stops[step-1], stops[step]}
		if _, known := g.legs[leg]; !known {
			g.legs[leg] = lists.Sum(g.routes.stops[leg[0]], func(from share) float64 {
				return lists.Sum(g.routes.stops[leg[1]], func(to share) float64 { return from.part * to.part * g.distance(from.spot, to.spot) })
			})
		}
		length += g.legs[leg]
	}
	return length
}
