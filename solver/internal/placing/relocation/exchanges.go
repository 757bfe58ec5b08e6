package relocation

import (
	"context"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// exchanges enumerates every way in which a few machines of equal footprint can take each other's places.
// Those leave the floor's outline as it is, and in a full hall nothing else can be done. Annealing would have to hit on them blindly.
//
// Machines and places are numbered alike, by their position in machines. An exchange is a set of cycles,
// each begun at its lowest number and in the order of those, so that it comes up once.
type exchanges struct {
	machines []int
	// alike lists, for each machine, the other places that it fits.
	alike [][]int
	// alone has the change in travel if a machine took a place and all others stayed.
	alone           [][]float64
	trips, distance [][]float64

	taken []relocated
	busy  []bool
	// best has the exchange that saves most, for each number of machines, and saved its saving.
	best  [][]relocated
	saved []float64
}

type relocated struct{ machine, place int }

// bestExchanges gives a floor for each number of machines, up to as many as can be enumerated in a moment.
func bestExchanges(ctx context.Context, s *state) []*state {
	if ctx.Err() != nil {
		return nil
	}
	e := newExchanges(s)
	for first := 0; first < len(e.machines) && ctx.Err() == nil; first++ {
		e.open(first, 0)
	}
	var states []*state
	for _, exchange := range e.best {
		if exchange == nil {
			continue
		}
		rects := s.rects()
		for _, step := range exchange {
			rects[e.machines[step.machine]] = s.stands[e.machines[step.place]].Rect
		}
		states = append(states, s.stateOf(rects))
	}
	return states
}

func newExchanges(s *state) *exchanges {
	areAlike := func(a, b int) bool {
		one, other := s.stands[a].Rect, s.stands[b].Rect
		return a != b && min(one.Width, one.Depth) == min(other.Width, other.Depth) && max(one.Width, one.Depth) == max(other.Width, other.Depth)
	}
	e := &exchanges{machines: lists.Filter(s.movable, func(a int) bool {
		return slices.ContainsFunc(s.movable, func(b int) bool { return areAlike(a, b) })
	})}
	count := len(e.machines)
	e.alone, e.trips = lists.Matrix[float64](count, count), lists.Matrix[float64](count, count)
	centres := lists.Map(e.machines, func(machine int) floor.Point { return s.centres[machine] })
	e.distance = floor.NewWays(s.Hall).Table(centres)
	for at, machine := range e.machines {
		e.alike = append(e.alike, lists.Where(e.machines, func(other int) bool { return areAlike(machine, other) }))
		present := s.travelAt(machine, centres[at], s.ways)
		for _, place := range e.alike[at] {
			e.alone[at][place] = s.travelAt(machine, centres[place], s.ways) - present
		}
		for _, link := range s.Links[machine] {
			if other := slices.Index(e.machines, link.Spot); other >= 0 {
				e.trips[at][other] = link.Trips
			}
		}
	}
	most := mostEnumerable(count)
	e.busy, e.best, e.saved = make([]bool, count), make([][]relocated, most+1), make([]float64, most+1)
	return e
}

// mostEnumerable is the largest k for which k of so many machines can all change places in few enough ways.
func mostEnumerable(count int) int {
	const mostWays = 2e6
	subsets, derangements, sign := 1.0, 1.0, 1.0
	for k := 1; k <= count; k++ {
		sign = -sign
		subsets, derangements = subsets*float64(count-k+1)/float64(k), derangements*float64(k)+sign
		if subsets*derangements > mostWays {
			return k - 1
		}
	}
	return count
}

// open begins a cycle at a machine. change is that of the cycles before.
func (e *exchanges) open(first int, change float64) {
	e.busy[first] = true
	e.extend(first, first, change)
	e.busy[first] = false
}

// extend sends a machine to each place whose own machine can then go on, or close the cycle.
func (e *exchanges) extend(first, machine int, change float64) {
	if len(e.taken)+2 >= len(e.best) {
		return
	}
	for _, place := range e.alike[machine] {
		if place < first || e.busy[place] {
			continue
		}
		e.busy[place] = true
		sum := change + e.take(relocated{machine, place})
		e.close(first, place, sum)
		e.extend(first, place, sum)
		e.taken, e.busy[place] = e.taken[:len(e.taken)-1], false
	}
}

func (e *exchanges) close(first, last int, change float64) {
	change += e.take(relocated{last, first})
	size := len(e.taken)
	if isLess(e.saved[size], -change) {
		e.saved[size], e.best[size] = -change, slices.Clone(e.taken)
	}
	for next := first + 1; next < len(e.machines) && size+2 < len(e.best); next++ {
		if !e.busy[next] {
			e.open(next, change)
		}
	}
	e.taken = e.taken[:size-1]
}

// take adds a step, and gives its change in travel: that of the step alone, corrected for the partners that have moved too.
func (e *exchanges) take(step relocated) float64 {
	change := e.alone[step.machine][step.place]
	from, to := e.distance[step.machine], e.distance[step.place]
	for _, other := range e.taken {
		change += e.trips[step.machine][other.machine] * (to[other.place] - to[other.machine] - from[other.place] + from[other.machine])
	}
	e.taken = append(e.taken, step)
	return change
}
