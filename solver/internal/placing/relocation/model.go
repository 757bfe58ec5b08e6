package relocation

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/bays"
	"cellwright/solver/internal/placing/site"
	"cellwright/solver/layout"
)

// model is what stays the same throughout a search. Its plan has every cell built.
type model struct {
	floor.Plan
	routes *floor.Routes
	today  floor.Today
	ways   *floor.Ways
	// free is where the general search puts the machines, or nil where it found no plan.
	free []floor.Rect

	movable []int
	// members has each cell's machines, and movers those that are not fixed: in flow order, where the cell has a shape.
	members, movers [][]int
	// lone lists the machines in no cell.
	lone []int
	// homes lists, for each machine, those of today that bear its name. It may stand in the place of any without a move.
	homes [][]int
	// costs has each machine's cost to move, scaled to a mean of 1. homeless is the outlay if none stays.
	costs    []float64
	homeless outlay

	traffic []traffic
	// entrances and exits are the doors, of which a part takes the nearest.
	entrances, exits []floor.Point
	// usualTrips is the trips for each machine, and pitch the usual distance between two neighbours.
	usualTrips, pitch float64
}

// traffic is one machine's trips.
type traffic struct {
	// links leads to other machines only.
	links []site.Link
	// linked sums the links' trips.
	linked, entering, leaving float64
}

// outlay is what a plan takes: the machines that it moves, and their cost.
type outlay struct {
	moves int
	cost  float64
}

func newModel(p Problem) *model {
	m := &model{Plan: p.Start.Clone(), routes: p.Routes, today: p.Today, ways: floor.NewWays(p.Start.Hall)}
	for cell := range m.Cells {
		m.Cells[cell].Deferred = false
	}
	if p.Free != nil {
		m.free = rectsOf(*p.Free)
	}
	flows := p.Routes.EvenFlows()
	m.movable = lists.Where(m.Machines, func(machine floor.Machine) bool { return !machine.Fixed })
	m.lone = m.Members(layout.NoCell)
	for index, cell := range m.Cells {
		members := m.Members(index)
		movers := lists.Filter(members, func(machine int) bool { return !m.Machines[machine].Fixed })
		if cell.Shape != floor.Free {
			movers = bays.FlowOrder(movers, flows)
		}
		m.members, m.movers = append(m.members, members), append(m.movers, movers)
	}
	m.findHomes()
	m.countTraffic(flows)
	count := float64(len(m.Machines))
	m.usualTrips = max(lists.Sum(flows, func(flow floor.Flow) float64 { return flow.Trips })/count, floor.Slack)
	m.pitch = m.Gap + lists.Sum(m.Machines, func(machine floor.Machine) float64 { return machine.Width + machine.Depth })/(2*count)
	return m
}

func rectsOf(p floor.Plan) []floor.Rect {
	return lists.Map(p.Machines, func(machine floor.Machine) floor.Rect { return machine.Rect })
}

// placedToday lists the machines that have a place today.
func (m *model) placedToday() []int {
	return lists.Filter(lists.Indices(len(m.Machines)), func(index int) bool { return !slices.Contains(m.today.Unknown, index) })
}

func (m *model) findHomes() {
	placed := m.placedToday()
	mean := lists.Sum(placed, func(index int) float64 { return m.today.Costs.Each[index] }) / float64(len(placed))
	m.homes, m.costs = make([][]int, len(m.Machines)), make([]float64, len(m.Machines))
	for index, machine := range m.Machines {
		m.homes[index] = lists.Filter(placed, func(origin int) bool { return m.today.Machines[origin].Name == machine.Name })
		if len(m.homes[index]) > 0 {
			m.costs[index] = m.today.Costs.Each[m.homes[index][0]] / mean
		}
	}
	m.homeless = outlay{moves: len(placed), cost: lists.Sum(placed, func(index int) float64 { return m.costs[index] })}
}

func (m *model) countTraffic(flows []floor.Flow) {
	count := len(m.Machines)
	m.traffic = make([]traffic, count)
	for machine, links := range site.New(m.Plan, flows).Links {
		t := &m.traffic[machine]
		t.links = lists.Filter(links, func(link site.Link) bool { return link.Spot < count })
		t.linked = lists.Sum(t.links, func(link site.Link) float64 { return link.Trips })
	}
	for _, flow := range flows {
		switch {
		case flow.From >= count:
			m.traffic[flow.To].entering += flow.Trips
		case flow.To >= count:
			m.traffic[flow.From].leaving += flow.Trips
		}
	}
	for _, door := range m.Hall.Doors {
		if door.In {
			m.entrances = append(m.entrances, door.Point)
		}
		if door.Out {
			m.exits = append(m.exits, door.Point)
		}
	}
}

// doorTravel is that of a machine's trips from and to the doors, if its centre were at a point.
func (m *model) doorTravel(machine int, centre floor.Point) float64 {
	t := &m.traffic[machine]
	return m.toNearest(m.entrances, centre, t.entering) + m.toNearest(m.exits, centre, t.leaving)
}

func (m *model) toNearest(doors []floor.Point, centre floor.Point, trips float64) float64 {
	if trips == 0 {
		return 0
	}
	nearest := math.Inf(1)
	for _, door := range doors {
		nearest = min(nearest, m.ways.Distance(door, centre))
	}
	return trips * nearest
}

// homeAt finds the machine of today whose place a rectangle takes, so that no move is counted.
func (m *model) homeAt(machine int, rect floor.Rect) (origin int, found bool) {
	for _, origin := range m.homes[machine] {
		if m.today.Stays(origin, floor.Machine{Rect: rect}) {
			return origin, true
		}
	}
	return 0, false
}

// isOpen reports whether a rectangle lies in the hall, and off the blocked areas.
func (m *model) isOpen(rect floor.Rect) bool {
	for at := range m.Hall.Blocks {
		if rect.Overlaps(m.Hall.Blocks[at].Rect) {
			return false
		}
	}
	return m.Hall.Floor().Holds(rect)
}

// planOf has the machines in these rectangles. One that stays is turned as it is today, which a square would not show.
func (m *model) planOf(rects []floor.Rect) floor.Plan {
	p := m.Clone()
	for _, index := range m.movable {
		machine, rect := &p.Machines[index], rects[index]
		machine.Turned = machine.Turned != (rect.Width != machine.Width)
		machine.Rect = floor.Rect{X: floor.Round(rect.X), Y: floor.Round(rect.Y), Width: rect.Width, Depth: rect.Depth}
		if origin, found := m.homeAt(index, rect); found && rect.Width == rect.Depth {
			machine.Turned = m.today.Machines[origin].Turned
		}
	}
	return p
}
