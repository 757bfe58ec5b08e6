package flowtime

import (
	"slices"

	"cellwright/solver/internal/problem"
)

// Estimate follows one layout, for one goroutine. A cell is one of so many slots, and a part in no cell takes one that stays empty.
type Estimate struct {
	model *Model
	// waitFactor scales every wait.
	waitFactor float64
	// families is indexed by at. It has each family's work on each type, whether or not its cell has a copy.
	families []family
	types    []typeState
	parts    []partState
	// lots and hours sum those of one hour of the period. hours has the types and parts as they were last counted.
	lots, hours float64
	// stale lists the types to count anew.
	stale []int32
	pools []pool
}

type family struct {
	copies    int
	own, away demand
}

type typeState struct {
	homes []int32
	// outside counts the copies in no cell, and away sums all work as if none were in its own cell.
	outside int
	away    demand
	hours   float64
	// isStale is set once work or a copy has moved, and hasMoved for a copy.
	isStale, hasMoved bool
}

type partState struct {
	choice problem.Choice
	isMade bool
	// hours is all but the time at queues and their machines.
	hours float64
}

// NewEstimate makes the memory for so many parts and slots. Clear must come first.
func (m *Model) NewEstimate(parts, slots int) *Estimate {
	e := &Estimate{
		model: m, families: make([]family, slots*len(m.types)), types: make([]typeState, len(m.types)),
		parts: make([]partState, parts), stale: make([]int32, 0, len(m.types)), pools: make([]pool, 0, slots),
	}
	for index := range e.types {
		e.types[index].homes = make([]int32, 0, min(slots, m.types[index].copies))
	}
	return e
}

// Clear takes out all machines and parts. From now on, waits count so many times what the formula gives.
func (e *Estimate) Clear(waitFactor float64) {
	clear(e.families)
	clear(e.parts)
	for index, t := range e.types {
		e.types[index] = typeState{homes: t.homes[:0], outside: e.model.types[index].copies}
	}
	e.waitFactor, e.lots, e.hours, e.stale = waitFactor, 0, 0, e.stale[:0]
}

func (e *Estimate) at(cell, machine int32) *family {
	return &e.families[int(cell)*len(e.types)+int(machine)]
}

// Stand adds a copy to a cell (sign 1) or takes it out (sign -1).
func (e *Estimate) Stand(machine, cell int32, sign int) {
	t, f := &e.types[machine], e.at(cell, machine)
	if f.copies == 0 {
		t.homes = append(t.homes, cell)
	}
	f.copies, t.outside = f.copies+sign, t.outside-sign
	if f.copies == 0 {
		t.homes = slices.DeleteFunc(t.homes, func(home int32) bool { return home == cell })
	}
	t.hasMoved = true
	e.outdate(machine)
}

// Add gives a part that has none a choice (sign 1), or takes its choice away (sign -1).
func (e *Estimate) Add(choice problem.Choice, sign float64) {
	made := &e.model.plans[choice.Plan]
	for index := range made.visits {
		e.addVisit(&made.visits[index], choice.Cell, sign)
		e.outdate(made.visits[index].machine)
	}
	e.lots += sign * made.lots
	part := &e.parts[made.part]
	part.choice, part.isMade = choice, sign > 0
	e.recountPart(part)
}

func (e *Estimate) addVisit(v *visit, cell int32, sign float64) {
	f := e.at(cell, v.machine)
	f.own.add(v.own, sign)
	f.away.add(v.away, sign)
	e.types[v.machine].away.add(v.away, sign)
}

func (e *Estimate) outdate(machine int32) {
	if t := &e.types[machine]; !t.isStale {
		t.isStale, e.stale = true, append(e.stale, machine)
	}
}

// LeadTime is the mean over all lots, in hours.
func (e *Estimate) LeadTime() float64 {
	e.recount()
	return e.hours / max(e.lots, noWork)
}

// LeadTimeWith is the LeadTime if a part that has no choice took this one.
func (e *Estimate) LeadTimeWith(choice problem.Choice) float64 {
	e.recount()
	made := &e.model.plans[choice.Plan]
	hours := e.hours + e.partHours(choice)
	for index := range made.visits {
		v := &made.visits[index]
		t, f := &e.types[v.machine], e.at(choice.Cell, v.machine)
		away, before := t.away, *f
		e.addVisit(v, choice.Cell, 1)
		hours += e.typeHours(v.machine) - t.hours
		t.away, *f = away, before
	}
	return hours / max(e.lots+made.lots, noWork)
}

func (e *Estimate) recount() {
	for _, machine := range e.stale {
		t, hours := &e.types[machine], e.typeHours(machine)
		e.hours += hours - t.hours
		if t.hasMoved {
			e.recountVisitors(machine)
		}
		t.hours, t.isStale, t.hasMoved = hours, false, false
	}
	e.stale = e.stale[:0]
}

func (e *Estimate) recountVisitors(machine int32) {
	for _, plan := range e.model.types[machine].plans {
		if part := &e.parts[e.model.plans[plan].part]; part.choice.Plan == plan {
			e.recountPart(part)
		}
	}
}

func (e *Estimate) recountPart(part *partState) {
	hours := 0.0
	if part.isMade {
		hours = e.partHours(part.choice)
	}
	e.hours, part.hours = e.hours+hours-part.hours, hours
}

// typeHours sums the work and the waits at a type.
func (e *Estimate) typeHours(machine int32) float64 {
	t := &e.types[machine]
	free, work := t.away, 0.0
	e.pools = e.pools[:0]
	for _, home := range t.homes {
		f := e.at(home, machine)
		free.add(f.away, -1)
		work, e.pools = work+f.own.work, append(e.pools, pool{copies: f.copies, demand: f.own})
	}
	return work + free.work + e.waitFactor*waiting(e.pools, free, e.model.types[machine].copies)
}

// partHours sums a choice's shared services and hand-overs, less its overlap.
func (e *Estimate) partHours(choice problem.Choice) float64 {
	made := &e.model.plans[choice.Plan]
	hours := made.serviceHours
	for index := range made.legs {
		l := &made.legs[index]
		hasOne, hasOther := e.at(choice.Cell, l.ends[0]).copies > 0, e.at(choice.Cell, l.ends[1]).copies > 0
		switch {
		case hasOne && hasOther:
			hours -= l.overlap
		case hasOne || hasOther || !l.sameDepartment || !e.standTogether(l.ends[0], l.ends[1]):
			hours += l.lots * e.model.handOver
		}
	}
	return hours
}

func (e *Estimate) standTogether(one, other int32) bool {
	holdsOther := func(cell int32) bool { return e.at(cell, other).copies > 0 }
	return e.types[one].outside > 0 && e.types[other].outside > 0 || slices.ContainsFunc(e.types[one].homes, holdsOther)
}
