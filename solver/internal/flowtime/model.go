// Package flowtime estimates a layout's lead time by queueing formulas, as parts and machines move.
// It is quick and rough: it guides a search, and package leadtime judges what that finds.
//
// Work, hand-overs and overlap are summed over the lots. A cell's copies of a type are an M/G/m queue. Work from outside
// fills the emptiest of them up to one level, and waits as if they were one queue. All arrivals are taken to be random,
// so it errs on a line.
package flowtime

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// Model is a problem's plans as streams of lots. Goroutines may share it.
type Model struct {
	handOver float64
	plans    []plan
	types    []machineType
}

// plan sums the lots of a problem.Plan. All is for one hour of the period.
type plan struct {
	part int32
	lots float64
	// serviceHours is the time on shared services, which have no queue.
	serviceHours float64
	visits       []visit
	legs         []leg
}

// visit is what a plan asks of a type: in the part's own cell, where set-ups are shorter, and away from it.
type visit struct {
	machine   int32
	own, away demand
}

// leg is the lots that go from one type to another, in either direction.
type leg struct {
	ends [2]int32
	lots float64
	// overlap is the hours that they save where both stand in their cell.
	overlap float64
	// sameDepartment is set where the two types share one today.
	sameDepartment bool
}

type machineType struct {
	copies int
	// speed is the mean share of the period that a copy works.
	speed       float64
	departments []string
	// plans lists those with a leg to it.
	plans []int32
}

// New prepares a problem under assumptions that have a period.
func New(p *problem.Problem, assumed leadtime.Assumptions) *Model {
	m := &Model{handOver: assumed.HandOver, plans: make([]plan, len(p.Plans))}
	m.types = lists.Map(p.Shop.Machines, func(machine shop.Machine) machineType { return typeOf(machine, assumed) })
	for index, given := range p.Plans {
		part, made := p.Parts[given.Part].Index, &m.plans[index]
		made.part = given.Part
		for lot := range p.Shop.Lots(part, given.Index) {
			m.addLot(made, p.Shop, p.Shop.Parts[part].Plans[given.Index].Steps, lot, assumed)
		}
		for _, leg := range made.legs {
			for _, end := range leg.ends {
				m.types[end].plans = append(m.types[end].plans, int32(index))
			}
		}
	}
	for index := range m.types {
		m.types[index].plans = slices.Compact(m.types[index].plans)
	}
	return m
}

func typeOf(machine shop.Machine, assumed leadtime.Assumptions) machineType {
	t := machineType{copies: machine.Copies}
	for index := range machine.Copies {
		described := machine.Copy(index)
		t.speed += assumed.Speed(machine, described) / float64(machine.Copies)
		if described.Department != "" {
			t.departments = append(t.departments, shop.NameKey(described.Department))
		}
	}
	return t
}

func (m *Model) addLot(made *plan, s *shop.Shop, machines []int, lot shop.Lot, assumed leadtime.Assumptions) {
	rate, pieces := lot.Count/assumed.Period, max(lot.Pieces, 1)
	made.lots += rate
	var lastMachine int
	var lastRun float64
	for at, step := range lot.Steps {
		machine := machines[step]
		setup, run := lot.Hours(at)
		setup, run = setup/m.types[machine].speed, run/m.types[machine].speed
		ownSetup := setup * (1 - assumed.SetupSaving)
		if s.Machines[machine].Shared {
			made.serviceHours += rate * (setup + run)
		} else {
			v := made.visitTo(int32(machine))
			v.own.add(demandOf(rate, ownSetup+run, assumed.Variation), 1)
			v.away.add(demandOf(rate, setup+run, assumed.Variation), 1)
		}
		if at > 0 && machine != lastMachine {
			l := m.legBetween(made, int32(lastMachine), int32(machine))
			l.lots += rate
			if assumed.Overlap {
				// The next step begins once the first piece is done, unless it would then wait for the last.
				l.overlap += rate * min(lastRun-lastRun/pieces, ownSetup+run-run/pieces)
			}
		}
		lastMachine, lastRun = machine, run
	}
}

func (p *plan) visitTo(machine int32) *visit {
	at := slices.IndexFunc(p.visits, func(v visit) bool { return v.machine == machine })
	if at < 0 {
		at, p.visits = len(p.visits), append(p.visits, visit{machine: machine})
	}
	return &p.visits[at]
}

func (m *Model) legBetween(made *plan, one, other int32) *leg {
	ends := [2]int32{min(one, other), max(one, other)}
	at := slices.IndexFunc(made.legs, func(l leg) bool { return l.ends == ends })
	if at < 0 {
		hasOther := func(department string) bool { return slices.Contains(m.types[other].departments, department) }
		added := leg{ends: ends, sameDepartment: slices.ContainsFunc(m.types[one].departments, hasOther)}
		at, made.legs = len(made.legs), append(made.legs, added)
	}
	return &made.legs[at]
}
