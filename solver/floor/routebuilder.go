package floor

import (
	"cmp"
	"encoding/binary"
	"slices"
	"sync"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// pool is the copies of a type that a plan keeps in one place: in one cell, or outside the cells.
type pool struct{ machine, cell int }

func poolOf(s *shop.Shop, machine Machine) pool {
	if s.Machines[machine.Type].Shared {
		return pool{machine.Type, layout.NoCell}
	}
	return pool{machine.Type, machine.Cell}
}

// routeBuilder makes the Routes of a plan and those of today, so that both are counted alike.
type routeBuilder struct {
	*Routes
	pools      map[pool][]int
	capacities []float64
	// knownStops and knownRoutes go by keyOf.
	knownStops, knownRoutes map[string]int
}

func newRouteBuilder(s *shop.Shop, p Plan) *routeBuilder {
	r := &Routes{stops: [][]share{doorStop: {{anyDoor, 1}}}, ofPart: make([][]use, len(s.Parts))}
	r.all = sync.OnceValue(func() []Flow { return r.flowsOf(func(int) bool { return true }) })
	for index, door := range p.Hall.Doors {
		if door.In {
			r.doorsIn = append(r.doorsIn, len(p.Machines)+index)
		}
		if door.Out {
			r.doorsOut = append(r.doorsOut, len(p.Machines)+index)
		}
	}
	b := &routeBuilder{Routes: r, pools: map[pool][]int{}, knownStops: map[string]int{}, knownRoutes: map[string]int{}}
	for index, machine := range p.Machines {
		kind, at := &s.Machines[machine.Type], poolOf(s, machine)
		b.pools[at] = append(b.pools[at], index)
		b.capacities = append(b.capacities, cmp.Or(realMachine(kind, machine.Name).Capacity, kind.Capacity))
	}
	return b
}

// stopOf is the stop whose trips some machines share: by capacity, or evenly unless all have one.
func (b *routeBuilder) stopOf(machines []int) int {
	key := keyOf(machines)
	if stop, found := b.knownStops[key]; found {
		return stop
	}
	weight := func(machine int) float64 { return b.capacities[machine] }
	if !lists.All(machines, func(machine int) bool { return b.capacities[machine] > 0 }) {
		weight = func(int) float64 { return 1 }
	}
	whole := lists.Sum(machines, weight)
	b.knownStops[key] = len(b.stops)
	b.stops = append(b.stops, lists.Map(machines, func(machine int) share { return share{machine, weight(machine) / whole} }))
	return len(b.stops) - 1
}

// addUse lets a part stay on its machine for consecutive steps at one stop.
func (b *routeBuilder) addUse(part int, stops []int, trips float64) {
	stops = slices.Compact(stops)
	if len(stops) > 0 && len(b.doorsIn) > 0 {
		stops = slices.Insert(stops, 0, doorStop)
	}
	if len(stops) > 0 && len(b.doorsOut) > 0 {
		stops = append(stops, doorStop)
	}
	key := keyOf(stops)
	at, found := b.knownRoutes[key]
	if !found {
		at = len(b.routes)
		b.knownRoutes[key], b.routes = at, append(b.routes, stops)
	}
	b.ofPart[part] = append(b.ofPart[part], use{route: at, trips: trips})
}

func keyOf(indices []int) string {
	var key []byte
	for _, index := range indices {
		key = binary.AppendUvarint(key, uint64(index))
	}
	return string(key)
}
