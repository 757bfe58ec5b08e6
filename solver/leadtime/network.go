package leadtime

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/simulation"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// fullUse is all of a machine's hours, but for rounding. A queue grows without end even at exactly that.
const fullUse = 1 - 1e-9

// network is a layout as queues.
type network struct {
	simulation.Network
	pools []pool
	types []machineType
	// handOvers is those of all lots, an hour.
	handOvers float64
}

// pool is some copies of a type, and the hours of work an hour that no other copy can do.
type pool struct {
	machine, cell int
	servers       simulation.Range
	work          float64
}

type machineType struct {
	// pool is all of its copies, and has none for a shared service. Those in no cell come first.
	pool
	outside int32
	// pools is its part of the network's.
	pools []pool
	sites []site
}

// site is equal for machines that stand in one department today, and stay together.
type site struct {
	department string
	cell       int
}

func (m *Model) build(l layout.Layout, reached stage) *network {
	n := &network{Network: simulation.Network{Variation: m.assumed.Variation, Parts: len(l.Parts)}}
	n.addMachines(m.shop, l, m.assumed, reached)
	assumed := m.assumed
	assumed.Overlap = assumed.Overlap && reached >= overlapping
	if reached < allChanges {
		assumed.SetupSaving = 0
	}
	for part, at := range l.Parts {
		plans := m.lots[part]
		if at.Plan < 0 || at.Plan >= len(plans) { // the paper's rules choose none for a part that needs no cell
			at.Plan = 0
		}
		for _, made := range plans[at.Plan]() {
			n.addRoute(part, at.Cell, made, assumed, reached)
		}
	}
	return n
}

func (n *network) addMachines(s *shop.Shop, l layout.Layout, assumed Assumptions, reached stage) {
	stations := layout.Stations(s, l)
	slices.SortStableFunc(stations, func(a, b layout.Station) int { return cmp.Or(a.Machine-b.Machine, a.Cell-b.Cell) })
	// With room for all, the pools never move, so the types can point into them.
	n.types, n.pools = make([]machineType, len(s.Machines)), make([]pool, 0, len(stations))
	for _, station := range stations {
		t, machine := &n.types[station.Machine], s.Machines[station.Machine]
		where := site{department: shop.NameKey(station.Department), cell: station.Cell}
		if reached < sparedHandOvers {
			where.cell = layout.NoCell
		}
		if where.department != "" && !slices.Contains(t.sites, where) {
			t.sites = append(t.sites, where)
		}
		if !machine.Shared {
			n.addCopy(station, assumed.Speed(machine, station.Copy))
		}
	}
}

// addCopy takes them in the order of their types and cells.
func (n *network) addCopy(station layout.Station, speed float64) {
	t, server := &n.types[station.Machine], int32(len(n.Speeds))
	n.Speeds = append(n.Speeds, speed)
	if len(t.pools) == 0 {
		t.pool = pool{machine: station.Machine, cell: layout.NoCell, servers: simulation.Range{First: server}}
	}
	if len(t.pools) == 0 || t.pools[len(t.pools)-1].cell != station.Cell {
		n.pools = append(n.pools, pool{machine: station.Machine, cell: station.Cell, servers: simulation.Range{First: server}})
		t.pools = n.pools[len(n.pools)-len(t.pools)-1:]
	}
	t.servers.End, t.pools[len(t.pools)-1].servers.End = server+1, server+1
	if station.Cell == layout.NoCell {
		t.outside++
	}
}

// ownPool is nil where a part's cell lacks the type, or it has no cell.
func (n *network) ownPool(machine, cell int) *pool {
	pools := n.types[machine].pools
	if at := slices.IndexFunc(pools, func(p pool) bool { return p.cell == cell }); at >= 0 && cell != layout.NoCell {
		return &pools[at]
	}
	return nil
}

func (n *network) addRoute(part, cell int, made lot, assumed Assumptions, reached stage) {
	rate := made.count / assumed.Period
	route := simulation.Route{Part: part, Rate: rate, Pieces: made.pieces, Steps: make([]simulation.Step, len(made.steps))}
	wasInCell := false
	for at, given := range made.steps {
		t, own := &n.types[given.machine], n.ownPool(given.machine, cell)
		next := simulation.Step{Setup: given.setup, Run: given.run, Servers: t.servers, Preferred: t.outside}
		if own != nil {
			next.Setup, next.Servers, next.Preferred = given.setup*(1-assumed.SetupSaving), own.servers, 0
			own.work += rate * (next.Setup + next.Run)
		}
		t.work += rate * (next.Setup + next.Run)
		route.Steps[at] = next
		if at > 0 && made.steps[at-1].machine != given.machine {
			before, earlier := &route.Steps[at-1], &n.types[made.steps[at-1].machine]
			goesByCell := reached >= sparedHandOvers && (wasInCell || own != nil)
			switch {
			case goesByCell && wasInCell && own != nil:
				before.Overlaps = assumed.Overlap
			case goesByCell || !earlier.standsWith(t):
				before.Delay = assumed.HandOver
				n.handOvers += rate
			}
		}
		wasInCell = own != nil
	}
	n.Routes = append(n.Routes, route)
}

func (t *machineType) standsWith(other *machineType) bool {
	return slices.ContainsFunc(t.sites, func(where site) bool { return slices.Contains(other.sites, where) })
}

func (n *network) describe(p pool) Pool {
	return Pool{Machine: p.machine, Cell: p.cell, Copies: p.servers.Len(), Use: p.work / n.Speed(p.servers)}
}

// overloaded lists each type that has too much work in all, or else those of its cells that have.
// No other queue can grow without end, since work from outside takes whichever copy is free first.
func (n *network) overloaded() (overloaded []Pool) {
	isFull := func(p Pool) bool { return p.Use >= fullUse }
	for _, t := range n.types {
		if len(t.pools) == 0 {
			continue
		}
		if whole := n.describe(t.pool); isFull(whole) {
			overloaded = append(overloaded, whole)
		} else {
			overloaded = append(overloaded, lists.Filter(lists.Map(t.pools, n.describe), isFull)...)
		}
	}
	return overloaded
}

// measured gives a pool's use and wait. Only where work chooses among pools must the use come from the run.
func (n *network) measured(p pool, servers []simulation.Served) Pool {
	var all simulation.Served
	for _, server := range servers[p.servers.First:p.servers.End] {
		all.Add(server)
	}
	t, described := n.types[p.machine], n.describe(p)
	if ofType := lists.Sum(servers[t.servers.First:t.servers.End], func(s simulation.Served) float64 { return s.Work }); ofType > 0 {
		described.Use = min(1, t.work*all.Work/ofType/n.Speed(p.servers))
	}
	if all.Visits > 0 {
		described.Wait = all.Waited / all.Visits
	}
	return described
}
