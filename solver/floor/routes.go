package floor

import (
	"cmp"
	"encoding/binary"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Routes is where the parts must go, wherever the machines stand. It stays true of a plan while its machines and doors
// are only moved, so that one Routes serves a whole drag. It is safe for several goroutines.
type Routes struct {
	// stops lists, for each stop, the spots among which a part takes the nearest.
	stops  [][]int
	routes []route
	// ofPart has the uses of each part, the one with most pieces first.
	ofPart [][]use
}

// use is the trips that a part makes along a route.
type use struct {
	route int
	trips float64
}

// route is the stops of all parts that go the same way.
type route struct {
	stops []int
	trips float64
}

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
	type place struct{ machine, cell int }
	b := newRouteBuilder(s, p)
	stops := map[place]int{}
	for index, machine := range p.Machines {
		at := place{machine.Type, machine.Cell}
		if s.Machines[machine.Type].Shared {
			at.cell = layout.NoCell
		}
		addSpot(b, stops, at, index)
	}
	for journey := range layout.Journeys(s, l) {
		var visited []int
		for _, visit := range journey.Visits {
			if stop, found := stops[place{visit.Machine, visit.Cell}]; found {
				visited = append(visited, stop)
			}
		}
		b.addUse(journey.Part, visited, tripsOf(s.Parts[journey.Part], journey.Orders, journey.Pieces))
	}
	return &b.Routes
}

type routeBuilder struct {
	Routes
	// in and out have the stop of the doors, if there are any.
	in, out []int
	known   map[string]int
}

func newRouteBuilder(s *shop.Shop, p Plan) *routeBuilder {
	b := &routeBuilder{known: map[string]int{}}
	b.ofPart = make([][]use, len(s.Parts))
	doorStop := func(serves func(Door) bool) []int {
		spots := lists.Map(lists.Where(p.Hall.Doors, serves), func(door int) int { return len(p.Machines) + door })
		if len(spots) == 0 {
			return nil
		}
		b.stops = append(b.stops, spots)
		return []int{len(b.stops) - 1}
	}
	b.in, b.out = doorStop(func(d Door) bool { return d.In }), doorStop(func(d Door) bool { return d.Out })
	return b
}

// addSpot adds a spot to the stop of a key, which it opens if need be.
func addSpot[Key comparable](b *routeBuilder, stops map[Key]int, key Key, spot int) {
	if _, found := stops[key]; !found {
		stops[key], b.stops = len(b.stops), append(b.stops, nil)
	}
	b.stops[stops[key]] = append(b.stops[stops[key]], spot)
}

func (b *routeBuilder) addUse(part int, stops []int, trips float64) {
	if len(stops) > 0 {
		stops = slices.Concat(b.in, slices.Compact(stops), b.out)
	}
	var key []byte
	for _, stop := range stops {
		key = binary.AppendUvarint(key, uint64(stop))
	}
	at, found := b.known[string(key)]
	if !found {
		at = len(b.routes)
		b.known[string(key)], b.routes = at, append(b.routes, route{stops: stops})
	}
	b.routes[at].trips += trips
	b.ofPart[part] = append(b.ofPart[part], use{route: at, trips: trips})
}

// Travel sums, over the parts and their consecutive steps, the trips times the distance between the two centres.
// Among several copies in one place, or several doors, a part takes those that make its way shortest.
// It is quick enough to call for each frame of a drag.
func (r *Routes) Travel(p Plan) float64 {
	w := newWalker(r, p)
	return lists.Sum(r.routes, func(route route) float64 { return route.trips * w.length(route.stops) })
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
	return r.routes[r.ofPart[part][0].route].stops
}

// Way is the length of one trip along a part's Path.
func (r *Routes) Way(p Plan, part int) float64 {
	return newWalker(r, p).length(r.usualStops(part))
}

// TravelByPart is each part's share of Travel.
func (r *Routes) TravelByPart(p Plan) []float64 {
	w, travel := newWalker(r, p), make([]float64, len(r.ofPart))
	for part, uses := range r.ofPart {
		travel[part] = lists.Sum(uses, func(u use) float64 { return u.trips * w.length(r.routes[u.route].stops) })
	}
	return travel
}

// Path lists the spots that a part goes to, in order. Where its orders differ, they are those of most of its pieces. See Plan.Spot.
func (r *Routes) Path(p Plan, part int) []int {
	return newWalker(r, p).path(r.usualStops(part))
}

// Flow is the trips from one spot to another.
type Flow struct {
	From, To int
	Trips    float64
}

// Flows is the from-to table, with the most trips first. keep, if set, picks the parts.
func (r *Routes) Flows(p Plan, keep func(part int) bool) []Flow {
	trips := make([]float64, len(r.routes))
	for part, uses := range r.ofPart {
		if keep != nil && !keep(part) {
			continue
		}
		for _, u := range uses {
			trips[u.route] += u.trips
		}
	}
	w, table := newWalker(r, p), flowTable{}
	for at, route := range r.routes {
		if trips[at] == 0 {
			continue
		}
		path := w.path(route.stops)
		for step := 1; step < len(path); step++ {
			table[[2]int{path[step-1], path[step]}] += trips[at]
		}
	}
	return table.sorted()
}

// EvenFlows is the from-to table if the copies in one place, and the doors, shared their trips evenly.
// It does not depend on where they stand, and equals Flows where no part has a choice.
func (r *Routes) EvenFlows() []Flow {
	legs, table := flowTable{}, flowTable{}
	for _, route := range r.routes {
		for step := 1; step < len(route.stops); step++ {
			legs[[2]int{route.stops[step-1], route.stops[step]}] += route.trips
		}
	}
	for _, leg := range legs.sorted() {
		from, to := r.stops[leg.From], r.stops[leg.To]
		for _, a := range from {
			for _, b := range to {
				table[[2]int{a, b}] += leg.Trips / float64(len(from)*len(to))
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
