package staging

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// batch is the machines of a stage, in no order yet.
type batch struct {
	cells, machines []int
	gain, effort    float64
}

func (b batch) yield() float64 { return b.gain / b.effort }

// chooser parts the works into batches.
type chooser struct {
	*works
	// pending is set for the machines that have yet to move.
	pending []bool
	// needs has, for each cell, the machines that must have moved before it is built, and escorts the lone ones that go with it.
	needs, escorts [][]int
	// legs has the flows from and to each machine.
	legs [][]leg
}

// leg is a flow as one of its machines sees it.
type leg struct {
	// other is the spot at the other end: a machine or a door.
	other int
	trips float64
	// length goes by whether this end, and then the other, is where it starts or where it is planned.
	length [2][2]float64
}

const atStart, asPlanned = 0, 1

func newChooser(w *works, routes *floor.Routes) *chooser {
	p := w.plan
	c := &chooser{works: w, pending: lists.Map(w.jobs, func(j job) bool { return j.moves })}
	c.needs, c.escorts = make([][]int, len(p.Cells)), make([][]int, len(p.Cells))
	c.measure(routes.Flows(p, nil))
	for cell, area := range p.Areas() {
		if !p.Cells[cell].Deferred {
			c.needs[cell] = slices.Concat(p.Members(cell), w.leaving(area))
		}
	}
	for _, machine := range c.lonePending() {
		if cell := c.servedBy(machine); cell != layout.NoCell {
			c.escorts[cell] = append(c.escorts[cell], machine)
		}
	}
	return c
}

// measure keeps each trip to the door that it takes in the plan, which is near enough for choosing.
func (c *chooser) measure(flows []floor.Flow) {
	ways := floor.NewWays(c.plan.Hall)
	ends := func(spot int) [2]floor.Point {
		_, planned := c.plan.Spot(spot)
		if c.isPending(spot) {
			return [2]floor.Point{atStart: c.jobs[spot].start.Centre(), asPlanned: planned}
		}
		return [2]floor.Point{planned, planned}
	}
	c.legs = make([][]leg, len(c.plan.Machines)+len(c.plan.Hall.Doors))
	for _, flow := range flows {
		there, back := leg{other: flow.To, trips: flow.Trips}, leg{other: flow.From, trips: flow.Trips}
		for one, from := range ends(flow.From) {
			for other, to := range ends(flow.To) {
				length := ways.Distance(from, to)
				there.length[one][other], back.length[other][one] = length, length
			}
		}
		if flow.From != flow.To {
			c.legs[flow.From], c.legs[flow.To] = append(c.legs[flow.From], there), append(c.legs[flow.To], back)
		}
	}
}

func (c *chooser) isPending(spot int) bool { return spot < len(c.pending) && c.pending[spot] }

func (c *chooser) lonePending() []int {
	return lists.Filter(c.moving(), func(machine int) bool { return c.pending[machine] && !c.plan.InCell(c.plan.Machines[machine]) })
}

// servedBy is the cell that more than half of a machine's trips to other machines lead to, if there is one.
func (c *chooser) servedBy(machine int) int {
	trips, all := make([]float64, len(c.plan.Cells)), 0.0
	for _, l := range c.legs[machine] {
		if l.other >= len(c.plan.Machines) {
			continue
		}
		all += l.trips
		if other := c.plan.Machines[l.other]; c.plan.InCell(other) {
			trips[other.Cell] += l.trips
		}
	}
	if cell := slices.IndexFunc(trips, func(toCell float64) bool { return toCell > all/2 }); cell >= 0 {
		return cell
	}
	return layout.NoCell
}

// batches takes the best of what is left, again and again.
func (c *chooser) batches() []batch {
	var batches []batch
	for slices.Contains(c.pending, true) {
		unbuilt := c.unbuilt()
		best := slices.MaxFunc(c.candidates(unbuilt), func(a, b batch) int { return cmp.Compare(a.yield(), b.yield()) })
		for _, machine := range best.machines {
			c.pending[machine] = false
		}
		for _, cell := range unbuilt {
			if c.isBuilt(cell) && !slices.Contains(best.cells, cell) {
				best.cells = append(best.cells, cell)
			}
		}
		batches = appendBatch(batches, best)
	}
	return batches
}

func (c *chooser) isBuilt(cell int) bool { return !slices.ContainsFunc(c.needs[cell], c.isPending) }

func (c *chooser) unbuilt() []int {
	return lists.Filter(lists.Indices(len(c.needs)), func(cell int) bool { return !c.isBuilt(cell) })
}

// candidates has a batch for each cell to build, and for each lone machine that does not go with one.
func (c *chooser) candidates(unbuilt []int) []batch {
	var candidates []batch
	var escorts []int
	for _, cell := range unbuilt {
		b := c.batchFor(slices.Concat(c.needs[cell], c.escorts[cell]))
		b.cells = []int{cell}
		candidates, escorts = append(candidates, b), append(escorts, c.escorts[cell]...)
	}
	for _, machine := range c.lonePending() {
		if !slices.Contains(escorts, machine) {
			candidates = append(candidates, c.batchFor([]int{machine}))
		}
	}
	return candidates
}

// batchFor has the wanted machines that have yet to move, and all that must make way for them.
func (c *chooser) batchFor(wanted []int) batch {
	var b batch
	taken := make([]bool, len(c.legs))
	take := func(machines []int) {
		for _, machine := range machines {
			if c.pending[machine] && !taken[machine] {
				taken[machine], b.machines = true, append(b.machines, machine)
			}
		}
	}
	take(wanted)
	for at := 0; at < len(b.machines); at++ {
		take(c.jobs[b.machines[at]].near)
	}
	b.effort = c.effort(b.machines)
	for _, machine := range b.machines {
		for _, l := range c.legs[machine] {
			switch {
			case taken[l.other]: // it is met from both ends
				b.gain += l.trips * (l.length[atStart][atStart] - l.length[asPlanned][asPlanned]) / 2
			case c.isPending(l.other):
				b.gain += l.trips * (l.length[atStart][atStart] - l.length[asPlanned][atStart])
			default:
				b.gain += l.trips * (l.length[atStart][asPlanned] - l.length[asPlanned][asPlanned])
			}
		}
	}
	return b
}

// appendBatch joins lone machines that follow each other into one stage, until what they yield falls off.
func appendBatch(batches []batch, next batch) []batch {
	const fallOff = 0.5 // a lesser step would leave a stage for nearly every machine
	if len(batches) == 0 {
		return []batch{next}
	}
	last := &batches[len(batches)-1]
	fallsOff := last.gain > 0 && next.yield() < fallOff*last.yield()
	if len(last.cells)+len(next.cells) > 0 || fallsOff {
		return append(batches, next)
	}
	last.machines, last.gain, last.effort = append(last.machines, next.machines...), last.gain+next.gain, last.effort+next.effort
	return batches
}
