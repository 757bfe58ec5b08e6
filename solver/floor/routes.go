package floor

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Routes is where the parts must go, wherever the machines stand. It stays true of a plan while its machines and doors
// are only moved, so that one Routes serves a whole drag. It is safe for several goroutines.
type Routes struct {
	// stops lists, for each stop, the machines that share its trips.
	stops  [][]share
	routes []route
	// ofPart has the uses of each part, the one with most pieces first.
	ofPart [][]use
	// doorsIn and doorsOut are spots.
	doorsIn, doorsOut []int
	// all gives the flows of all parts, with anyDoor for the doors.
	all func() []Flow
}

// share is the part of a stop's trips that go to one spot.
type share struct {
	spot int
	part float64
}

// anyDoor stands for the spot of the nearest door, which only a plan can tell. doorStop is the stop that has it.
const anyDoor, doorStop = -1, 0

// use is the trips that a part makes along a route.
type use struct {
	route int
	trips float64
}

// route is the stops of all parts that go the same way.
type route []int

// Trips is the part's demand divided by the pieces in a load, or else in a lot, and else its demand.
// Where it has orders and no load, Routes counts a trip for each order instead.
func Trips(part shop.Part) float64 {
	return tripsOf(part, 0, part.Volume())
}

// tripsOf counts the trips that carry so many pieces of a part, in so many orders or in none.
func tripsOf(part shop.Part, orders, pieces float64) float64 {
	switch {
	case part.Load > 0:
		return pieces / part.Load
	case orders > 0:
		return orders
	case part.Lot > 0:
		return pieces / part.Lot
	}
	return pieces
}

// NewRoutes follows each part, or each of its orders, to the copies that layout.Journeys gives it.
// The plan must be one for this layout: see Carry.
func NewRoutes(s *shop.Shop, l layout.Layout, p Plan) *Routes {
	b := newRouteBuilder(s, p)
	stops := map[pool]int{}
	for _, machine := range p.Machines {
		at := poolOf(s, machine)
		stops[at] = b.stopOf(b.pools[at])
	}
	for journey := range layout.Journeys(s, l) {
		var visited []int
		for _, visit := range journey.Visits {
			if stop, found := stops[pool{visit.Machine, visit.Cell}]; found {
				visited = append(visited, stop)
			}
		}
		b.addUse(journey.Part, visited, tripsOf(s.Parts[journey.Part], journey.Orders, journey.Pieces))
	}
	return b.Routes
}

// Travel sums, over the parts and their consecutive steps, the trips times the shortest way between the two centres.
// The copies in one place share their trips by capacity, or evenly. A first or last leg takes the nearest door.
// It is quick enough to call for each frame of a drag.
func (r *Routes) Travel(p Plan) float64 {
	g := newGauge(r, p)
	return lists.Sum(r.all(), func(flow Flow) float64 { return flow.Trips * g.distance(flow.From, flow.To) })
}

// Saved is the share of one travel that another saves. It is below 0 for a longer one, and 0 where there was none before.
func Saved(before, after float64) float64 {
	if before == 0 {
		return 0
	}
	return 1 - after/before
}

// usualStops are those that most of a part's pieces go by.
func (r *Routes) usualStops(part int) []int {
	if len(r.ofPart[part]) == 0 {
		return nil
	}
	return r.routes[r.ofPart[part][0].route]
}

// Way is the mean length of one of a part's trips. Where its orders differ, it is that of most of its pieces.
func (r *Routes) Way(p Plan, part int) float64 {
	return newGauge(r, p).length(r.usualStops(part))
}

// TravelByPart is each part's share of Travel.
func (r *Routes) TravelByPart(p Plan) []float64 {
	g, travel := newGauge(r, p), make([]float64, len(r.ofPart))
	for part, uses := range r.ofPart {
		travel[part] = lists.Sum(uses, func(u use) float64 { return u.trips * g.length(r.routes[u.route]) })
	}
	return travel
}

// Path lists the spots that a part goes to, in order. Where its orders differ, they are those of most of its pieces,
// and among copies that share a step it is the first with the largest share. See Plan.Spot.
func (r *Routes) Path(p Plan, part int) []int {
	path := lists.Map(r.usualStops(part), func(stop int) int {
		return slices.MaxFunc(r.stops[stop], func(a, b share) int { return cmp.Compare(a.part, b.part) }).spot
	})
	g := newGauge(r, p)
	for step := 1; step < len(path); step++ {
		path[step-1], path[step] = g.spots(path[step-1], path[step])
	}
	return path
}

// Flow is the trips from one spot to another.
type Flow struct {
	From, To int
	Trips    float64
}

// Flows is the from-to table, with the most trips first. keep, if set, picks the parts.
// Each flow's trips times its distance sum to Travel.
func (r *Routes) Flows(p Plan, keep func(part int) bool) []Flow {
	flows := r.all()
	if keep != nil {
		flows = r.flowsOf(keep)
	}
	g, table := newGauge(r, p), flowTable{}
	for _, flow := range flows {
		from, to := g.spots(flow.From, flow.To)
		table[[2]int{from, to}] += flow.Trips
	}
	return table.sorted()
}

// EvenFlows is the from-to table if the doors shared their trips evenly.
// It does not depend on where anything stands, and equals Flows where no part has a choice of doors.
func (r *Routes) EvenFlows() []Flow {
	table := flowTable{}
	for _, flow := range r.all() {
		starts, ends := []int{flow.From}, []int{flow.To}
		if flow.From == anyDoor {
			starts = r.doorsIn
		}
		if flow.To == anyDoor {
			ends = r.doorsOut
		}
		for _, from := range starts {
			for _, to := range ends {
				table[[2]int{from, to}] += flow.Trips / float64(len(starts)*len(ends))
			}
		}
	}
	return table.sorted()
}

// flowsOf shares out the trips of some parts, and has anyDoor for the doors.
func (r *Routes) flowsOf(keep func(part int) bool) []Flow {
	trips := make([]float64, len(r.routes))
	for part, uses := range r.ofPart {
		if keep(part) {
			for _, u := range uses {
				trips[u.route] += u.trips
			}
		}
	}
	legs, table := flowTable{}, flowTable{}
	for at, route := range r.routes {
		for step := 1; step < len(route) && trips[at] > 0; step++ {
			legs[[2]int{route[step-1], route[step]}] += trips[at]
		}
	}
	for _, leg := range legs.sorted() {
		for _, from := range r.stops[leg.From] {
			for _, to := range r.stops[leg.To] {
				if from.spot != to.spot {
					table[[2]int{from.spot, to.spot}] += leg.Trips * from.part * to.part
				}
			}
		}
	}
	return table.sorted()
}

type flowTable map[[2]int]float64

func (t flowTable) sorted() []Flow {
	flows := make([]Flow, 0, len(t))
	for ends, trips := range t {
		if trips > 0 {
			flows = append(flows, Flow{ends[0], ends[1], trips})
		}
	}
	slices.SortFunc(flows, func(a, b Flow) int { return cmp.Or(cmp.Compare(b.Trips, a.Trips), a.From-b.From, a.To-b.To) })
	return flows
}
