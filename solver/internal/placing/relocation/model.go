package relocation

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/bays"
	"cellwright/solver/internal/placing/site"
	"cellwright/solver/layout"
)

// model is what stays the same throughout a search. Its plan has every cell built.
type model struct {
	*site.Site
	routes *floor.Routes
	today  floor.Today
	// ways is nil in a hall without walls.
	ways *floor.Ways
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

	// legsOf lists each machine's legs, and trips sums their trips.
	legsOf [][]int
	trips  []float64
	// obstacles is where no machine is moved to. It begins with the hall's blocks.
	obstacles        []floor.Rect
	obstacleOutlines []outline
	// edgesInAUnit is the fineness of outlines.
	edgesInAUnit float64
	// spacing is the usual distance between neighbours today, and at least the gap.
	spacing float64
	// mostRoom has, for each cell, the most that its area may take once a machine of it moves.
	mostRoom []float64
	// usualTrips is the trips for each machine, and pitch the usual distance between two neighbours.
	usualTrips, pitch float64
}

// outlay is what a plan takes: the machines that it moves, and their cost.
type outlay struct {
	moves int
	cost  float64
}

func newModel(p Problem) *model {
	plan, flows := p.Start.Clone(), p.Routes.EvenFlows()
	for cell := range plan.Cells {
		plan.Cells[cell].Deferred = false
	}
	m := &model{Site: site.New(plan, flows), routes: p.Routes, today: p.Today}
	if slices.ContainsFunc(plan.Hall.Blocks, func(block floor.Block) bool { return block.Solid }) {
		m.ways = floor.NewWays(plan.Hall)
	}
	if p.Free != nil {
		m.free = rectsOf(*p.Free)
	}
	m.movable = m.Movable()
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
	m.Site = m.WithIdleDrawnIn(lists.Filter(m.movable, func(machine int) bool { return len(m.homes[machine]) == 0 }))
	m.listLegs()
	m.edgesInAUnit = farthest / max(m.Hall.Width, m.Hall.Depth)
	m.obstacles = m.Obstacles()
	m.obstacleOutlines = lists.Map(m.obstacles, m.outlineOf)
	m.limitAreas()
	count := float64(len(m.Machines))
	m.usualTrips = max(m.Trips()/count, floor.Slack)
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
	walledIn := m.walledInToday()
	for index, machine := range m.Machines {
		origins := lists.Filter(placed, func(origin int) bool { return m.today.Machines[origin].Name == machine.Name })
		if len(origins) > 0 {
			m.costs[index] = m.today.Costs.Each[origins[0]] / mean
		}
		m.homes[index] = slices.DeleteFunc(origins, func(origin int) bool { return slices.Contains(walledIn, origin) })
	}
	m.homeless = outlay{moves: len(placed), cost: lists.Sum(placed, func(index int) float64 { return m.costs[index] })}
}

// walledInToday lists the machines that stand on free floor, and yet break a rule by themselves: no way leads to them.
func (m *model) walledInToday() []int {
	var machines []int
	for _, fault := range m.today.Faults() {
		if len(fault.Machines) == 1 && len(fault.Blocks) == 0 && m.Hall.Floor().Holds(m.today.Machines[fault.Machines[0]].Rect) {
			machines = append(machines, fault.Machines[0])
		}
	}
	return machines
}

func (m *model) listLegs() {
	m.legsOf, m.trips = make([][]int, len(m.Machines)), make([]float64, len(m.Machines))
	for index, leg := range m.Legs {
		for _, end := range [...]int{leg.Machine, leg.Spot} {
			if end < len(m.Machines) {
				m.legsOf[end] = append(m.legsOf[end], index)
				m.trips[end] += leg.Trips
			}
		}
	}
}

// limitAreas keeps a cell from sprawling: a rectangle that merely reaches around scattered machines is no cell.
// A shop that stands widely spaced today may have cells as spacious.
func (m *model) limitAreas() {
	// A corner may stay empty, as with three machines in an L, but not a third of the area, as with four in a T.
	// The general search would not leave that either, and its own plans are not to be torn up for a looser cell.
	const loosest, looserThanFree = 1.45, 1.1
	m.spacing = max(m.Gap, m.spacingToday())
	for _, members := range m.members {
		needed := lists.Sum(members, func(member int) float64 { return m.roomFor(m.Machines[member].Rect) })
		most := loosest * needed
		if m.free != nil {
			most = max(most, looserThanFree*m.roomFor(pose{arrangement: m.free}.bounds(members)))
		}
		m.mostRoom = append(m.mostRoom, most)
	}
}

// spacingToday is the median distance from a machine to its nearest neighbour, up to an aisle's usual width.
func (m *model) spacingToday() float64 {
	placed := m.placedToday()
	distances := lists.Map(placed, func(machine int) float64 {
		nearest, a := m.Unit.Defaults().Aisle, m.today.Machines[machine]
		for _, other := range placed {
			if b := m.today.Machines[other]; other != machine {
				nearest = min(nearest, max(a.X-b.Right(), b.X-a.Right(), a.Y-b.Bottom(), b.Y-a.Bottom()))
			}
		}
		return nearest
	})
	slices.Sort(distances)
	return distances[len(distances)/2]
}

// roomFor is the floor that a rectangle takes with the usual spacing.
func (m *model) roomFor(rect floor.Rect) float64 {
	return (rect.Width + m.spacing) * (rect.Depth + m.spacing)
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

// isOpenTo reports whether a rectangle lies in the hall and off the obstacles. A machine's home need only be off the blocks.
func (m *model) isOpenTo(machine int, rect floor.Rect) bool {
	probe := m.probeOf(rect)
	for at, outline := range m.obstacleOutlines {
		if !outline.mayMeet(probe) || !rect.Overlaps(m.obstacles[at]) {
			continue
		}
		if _, isHome := m.homeAt(machine, rect); !isHome || at < len(m.Hall.Blocks) {
			return false
		}
	}
	return m.Hall.Floor().Holds(rect)
}

// planOf has the machines in these rectangles. One that stays is turned as it is today, which a square would not show.
func (m *model) planOf(rects []floor.Rect) floor.Plan {
	p := m.Placed(rects)
	for _, machine := range m.movable {
		if origin, isHome := m.homeAt(machine, rects[machine]); isHome && rects[machine].Width == rects[machine].Depth {
			p.Machines[machine].Turned = m.today.Machines[origin].Turned
		}
	}
	return p
}
