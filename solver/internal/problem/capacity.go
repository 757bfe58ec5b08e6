package problem

import (
	"cmp"
	"math"
	"slices"

	"cellwright/solver/internal/allocation"
)

// Work is what a plan asks of one machine type at its part's demand. Ticks are hours, scaled to whole numbers.
type Work struct {
	Machine int32
	Ticks   int64
}

// Capacity and Excess are in ticks.
type (
	Capacity = allocation.Capacity[int64]
	Excess   = allocation.Excess[int64]
)

// Limit picks the ticks of a capacity that work is held against.
type Limit func(Capacity) int64

// Full is the Limit of overload.
func Full(c Capacity) int64 { return c.Full }

// Usable is the Limit of the most use.
func Usable(c Capacity) int64 { return c.Usable }

func (p *Problem) addCapacity() {
	const greatestTotal = 1e17 // sums of it, and a small multiple, still fit an int64
	const microsecondsPerHour = 3.6e9
	total := 0.0
	for _, plan := range p.Plans {
		part := p.Parts[plan.Part].Index
		for step := range p.Shop.Parts[part].Plans[plan.Index].Steps {
			total += p.Shop.StepHours(part, plan.Index, step)
		}
	}
	for _, kind := range p.Shop.Machines {
		total += kind.Capacity * float64(kind.Copies)
	}
	scale := min(scaleTo(total, greatestTotal), microsecondsPerHour) // finer ticks would count a float64's rounding
	for index, kind := range p.Shop.Machines {
		machine := &p.Machines[index]
		for number := 0; number < kind.Copies && kind.Capacity > 0; number++ {
			ticks := kind.Copy(number).Capacity * scale
			own := Capacity{Full: max(1, int64(math.Round(ticks))), Usable: max(1, int64(math.Round(ticks*cmp.Or(p.Rules.MostUse, 1))))}
			machine.Capacities, machine.Capacity = append(machine.Capacities, own), machine.Capacity.Plus(own)
		}
		slices.SortFunc(machine.Capacities, func(a, b Capacity) int { return cmp.Compare(b.Full, a.Full) })
	}
	for index := range p.Plans {
		p.addWork(&p.Plans[index], scale)
	}
}

func (p *Problem) addWork(plan *Plan, scale float64) {
	part := p.Parts[plan.Part].Index
	for step, machine := range p.Shop.Parts[part].Plans[plan.Index].Steps {
		ticks := int64(math.Round(p.Shop.StepHours(part, plan.Index, step) * scale))
		if ticks <= 0 || !p.Machines[machine].HasCapacity() {
			continue
		}
		at := slices.IndexFunc(plan.Work, func(w Work) bool { return int(w.Machine) == machine })
		if at < 0 {
			at, plan.Work = len(plan.Work), append(plan.Work, Work{Machine: int32(machine)})
		}
		plan.Work[at].Ticks += ticks
	}
}

// LimitsUse reports whether some machine should work less than it can.
func (p *Problem) LimitsUse() bool {
	return slices.ContainsFunc(p.Machines, func(m Machine) bool { return m.Capacity.Usable < m.Capacity.Full })
}

// HasCapacity reports whether capacity counts for the type.
func (m *Machine) HasCapacity() bool { return m.Capacity.Full > 0 }

// Alike reports whether the type's copies have one capacity.
func (m *Machine) Alike() bool {
	return len(m.Capacities) == 0 || m.Capacities[0] == m.Capacities[len(m.Capacities)-1]
}

// AllocatesExactly reports whether Loading finds the least excess of every layout, as a proof by enumeration needs.
func (p *Problem) AllocatesExactly() bool {
	return !slices.ContainsFunc(p.Machines, func(m Machine) bool { return !m.Alike() && m.Copies > allocation.MostExact })
}

// Loading sums the work of some choices on fixed cells.
type Loading struct {
	problem *Problem
	homes   Homes
	// needs has an entry for each home of each type.
	needs  [][]allocation.Need[int64]
	totals []int64
}

// NewLoading starts with the work of some choices.
func (p *Problem) NewLoading(cells [][]int, choices ...Choice) *Loading {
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
	for _, choice := range choices {
		l.Add(choice, 1)
	}
	return l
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
		} else {
			_, inCells = allocation.Best(machine.Capacities, l.needs[index], nil)
		}
		excess = excess.Plus(inCells.Max(machine.Capacity.Under(l.totals[index])))
	}
	return excess
}

// Limits has the capacity that each home of each type gets for that Excess.
func (l *Loading) Limits() [][]Capacity {
	limits := make([][]Capacity, len(l.needs))
	for index, machine := range l.problem.Machines {
		if !machine.HasCapacity() {
			continue
		}
		limits[index] = make([]Capacity, len(l.needs[index]))
		takers, _ := allocation.Best(machine.Capacities, l.needs[index], nil)
		for place, taker := range takers {
			limits[index][taker] = limits[index][taker].Plus(machine.Capacities[place])
		}
	}
	return limits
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
