package problem

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/allocation"
)

// Loading sums the work of some choices on fixed cells.
type Loading struct {
	problem *Problem
	homes   Homes
	// needs has an entry for each home of each type.
	needs  [][]allocation.Need[int64]
	totals []int64
	// seaters have the seatings of the clusters in which those bear on the hours.
	seaters []*Seater
}

// NewLoading starts with the work of some choices.
func (p *Problem) NewLoading(cells [][]int, choices ...Choice) *Loading {
	l := p.newIdleLoading(cells)
	for _, c := range p.Clusters {
		if len(c.Unequal) > 0 {
			l.seaters = append(l.seaters, l.seater(c, MostSteps))
		}
	}
	for _, choice := range choices {
		l.Add(choice, 1)
	}
	return l
}

func (p *Problem) newIdleLoading(cells [][]int) *Loading {
	l := &Loading{problem: p, homes: p.Homes(cells), totals: make([]int64, len(p.Machines))}
	l.needs = make([][]allocation.Need[int64], len(p.Machines))
	for machine, homes := range l.homes {
		l.needs[machine] = make([]allocation.Need[int64], len(homes))
	}
	for cell, machines := range cells {
		for _, machine := range machines {
			l.needs[machine][slices.Index(l.homes[machine], int32(cell))].Copies++
		}
	}
	return l
}

// seater has so many seatings of a cluster at most.
func (l *Loading) seater(c *Cluster, mostSeatings int) *Seater {
	copies := func(machine int, cell int32) int {
		return l.needs[machine][slices.Index(l.homes[machine], cell)].Copies
	}
	s := l.problem.NewSeater(c, l.homes, copies, mostSeatings)
	s.Run(MostSteps)
	return s
}

// Add adds a choice's work (sign 1) or takes it away (sign -1).
func (l *Loading) Add(choice Choice, sign int64) {
	for _, work := range l.problem.Plans[choice.Plan].Work {
		l.totals[work.Machine] += sign * work.Ticks
		if home := slices.Index(l.homes[work.Machine], choice.Cell); home >= 0 {
			l.needs[work.Machine][home].Work += sign * work.Ticks
		}
	}
}

// AddUnavoidable adds, to no cell, the work that a part makes on every one of its plans.
func (l *Loading) AddUnavoidable(part Part, sign int64) {
	plans := l.problem.Plans[part.First:part.End]
	for _, work := range plans[0].Work {
		for _, plan := range plans[1:] {
			at := slices.IndexFunc(plan.Work, func(w Work) bool { return w.Machine == work.Machine })
			if at < 0 {
				work.Ticks = 0
				break
			}
			work.Ticks = min(work.Ticks, plan.Work[at].Ticks)
		}
		l.totals[work.Machine] += sign * work.Ticks
	}
}

// Total is all work on a type.
func (l *Loading) Total(machine int) int64 { return l.totals[machine] }

// Needs has the own work and the copies of each of a type's homes.
func (l *Loading) Needs(machine int) []allocation.Need[int64] { return l.needs[machine] }

// Excess is what layout.Assess counts, in ticks. More work never lowers it.
func (l *Loading) Excess() (excess Excess) {
	named := l.namedSeats()
	for index := range l.problem.Machines {
		machine := &l.problem.Machines[index]
		if !machine.HasCapacity() {
			continue
		}
		var inCells Excess
		if each := machine.Capacities[0]; machine.Alike() {
			for _, need := range l.needs[index] {
				copies := int64(need.Copies)
				inCells = inCells.Plus(Capacity{Full: copies * each.Full, Usable: copies * each.Usable}.Under(need.Work))
			}
		} else if named != nil {
			_, inCells = l.allot(index, named)
		} else {
			_, inCells = allocation.Best(machine.Capacities, l.needs[index], nil)
		}
		excess = excess.Plus(inCells.Max(machine.Capacity.Under(l.totals[index])))
	}
	return excess
}

// Limits has the capacity that each home of each type gets for that Excess.
func (l *Loading) Limits() [][]Capacity {
	limits, named := make([][]Capacity, len(l.needs)), l.namedSeats()
	for machine, homes := range l.homes {
		if !l.problem.Machines[machine].HasCapacity() {
			continue
		}
		limits[machine] = make([]Capacity, len(homes))
		seats, _ := l.allot(machine, named)
		for _, seat := range seats {
			if home := slices.Index(homes, seat.Cell); home >= 0 {
				limits[machine][home] = limits[machine][home].Plus(seat.Capacity)
			}
		}
	}
	return limits
}

// namedSeats joins the best seatings of all seaters.
func (l *Loading) namedSeats() (seats []Seat) {
	for _, s := range l.seaters {
		seats = append(seats, l.bestSeating(s, nil)...)
	}
	return seats
}

// bestSeating has the least excess, and of those the most liked. It is nil where there is none.
func (l *Loading) bestSeating(s *Seater, likes likings) (best []Seat) {
	var least Excess
	for index := range s.Seatings() {
		seating, sum := s.Seating(index), Excess{}
		for _, kind := range s.Unequal {
			_, excess := l.allot(kind, seating)
			sum = sum.Plus(excess)
		}
		if best == nil || sum.Less(least) || sum == least && likes.of(seating...) > likes.of(best...) {
			best, least = seating, sum
		}
	}
	return best
}

// allot seats all copies of a type for its least excess, around those that have one of the given seats.
func (l *Loading) allot(machine int, given []Seat) (seats []Seat, excess Excess) {
	kind, homes := &l.problem.Machines[machine], l.homes[machine]
	seats = lists.Filter(given, func(seat Seat) bool { return seat.Machine == machine })
	needs := slices.Clone(l.needs[machine])
	var held []Capacity
	if len(seats) > 0 {
		held = make([]Capacity, len(homes))
	}
	for _, seat := range seats {
		if home := slices.Index(homes, seat.Cell); home >= 0 {
			needs[home].Copies--
			held[home] = held[home].Plus(seat.Capacity)
		}
	}
	left := lists.Filter(kind.Real, func(c Copy) bool {
		return !slices.ContainsFunc(seats, func(seat Seat) bool { return seat.Copy == c })
	})
	takers, inCells := allocation.Best(lists.Map(left, func(c Copy) Capacity { return c.Capacity }), needs, held)
	for at, c := range left {
		seat := Seat{c, Outside}
		if at < len(takers) {
			seat.Cell = homes[takers[at]]
		}
		seats = append(seats, seat)
	}
	return seats, inCells.Max(kind.Capacity.Under(l.totals[machine]))
}

// LeastExcess is one that no layout goes below.
func (p *Problem) LeastExcess() Excess {
	if !p.Rules.WithinCapacity {
		return Excess{}
	}
	return p.UnavoidableLoading().Excess()
}

// UnavoidableLoading has, in no cell, the work that every layout has.
func (p *Problem) UnavoidableLoading() *Loading {
	l := p.NewLoading(nil)
	for _, part := range p.Parts {
		l.AddUnavoidable(part, 1)
	}
	return l
}
