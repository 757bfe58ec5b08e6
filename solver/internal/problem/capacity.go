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

// Capacity is in ticks.
type Capacity = allocation.Capacity[int64]

// Excess is in ticks.
type Excess = allocation.Excess[int64]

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

// AllocatesExactly reports whether Loading finds the least excess of every layout, and Admits every seating,
// as a proof by enumeration needs.
func (p *Problem) AllocatesExactly() bool {
	return !slices.ContainsFunc(p.Machines, func(m Machine) bool { return !m.Alike() && m.Copies > allocation.MostExact }) &&
		!slices.ContainsFunc(p.Clusters, func(c *Cluster) bool { return !p.seatsExactly(c) })
}
