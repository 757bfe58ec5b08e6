package search

import (
	"cellwright/internal/lists"
	"cellwright/solver/internal/allocation"
	"cellwright/solver/internal/problem"
)

// overloadFactor is how much more an hour of true overload is penalised than one above the most use. It is empirical.
const overloadFactor = 8

// hours keeps each machine type's work above its usable capacity as parts and copies move. Where copies differ in capacity,
// it allocates them greedily, so it may count more than the least.
type hours struct {
	problem *problem.Problem
	homes   problem.Homes
	// limit picks the capacity that work is held against.
	limit problem.Limit
	// full does the same for the full capacity, where that is more. Its sum, overload, is in every change, times overloadFactor.
	full     *hours
	overload int64
	// cells is indexed by cell*types + machine. Its Work is the family's, whether or not the cell has a copy.
	cells []allocation.Need[int64]
	types []typeHours
	needs []allocation.Need[int64]
}

type typeHours struct {
	// each is the mean capacity of a copy, and all the sum.
	each, all  int64
	alike      bool
	capacities []int64
	// seater is set for a kind of unequal copies of which rules name some. unnamed has the capacities of the others.
	seater  *problem.Seater
	unnamed []int64
	// total is all work, and inCells sums what exceeds the copies of each cell.
	total, inCells int64
}

func (t *typeHours) overload() int64 {
	return max(t.inCells, t.total-t.all)
}

func (t *typeHours) excess(need allocation.Need[int64]) int64 {
	if need.Copies == 0 {
		return 0
	}
	return max(0, need.Work-int64(need.Copies)*t.each)
}

func newHours(p *problem.Problem, homes problem.Homes, slots int) *hours {
	h := hoursAgainst(p, homes, slots, problem.Usable)
	if p.LimitsUse() {
		h.full = hoursAgainst(p, homes, slots, problem.Full)
	}
	return h
}

func hoursAgainst(p *problem.Problem, homes problem.Homes, slots int, limit problem.Limit) *hours {
	h := &hours{
		problem: p, homes: homes, limit: limit, cells: make([]allocation.Need[int64], slots*len(homes)),
		needs: make([]allocation.Need[int64], 0, slots),
	}
	h.types = lists.Map(p.Machines, func(m problem.Machine) typeHours {
		all, copies := limit(m.Capacity), int64(max(1, len(m.Capacities)))
		return typeHours{each: all / copies, all: all, alike: m.Alike(), capacities: lists.Map(m.Capacities, limit)}
	})
	return h
}

func (h *hours) clear() {
	clear(h.cells)
	for index := range h.types {
		h.types[index].total, h.types[index].inCells = 0, 0
	}
	h.overload = 0
	if h.full != nil {
		h.full.clear()
	}
}

// excess parts the sum of all changes into its two figures.
func (h *hours) excess(penalised int64) problem.Excess {
	if h.full == nil {
		return problem.Excess{Overload: penalised, AboveUse: penalised}
	}
	return problem.Excess{Overload: h.overload, AboveUse: penalised - overloadFactor*h.overload}
}

func (h *hours) need(cell, machine int32) *allocation.Need[int64] {
	return &h.cells[int(cell)*len(h.types)+int(machine)]
}

// change adds work and copies of a type to a cell, and returns the change in the penalised hours. The homes must be up to date.
func (h *hours) change(machine, cell int32, work int64, copies int) int64 {
	change := h.changeOwn(machine, cell, work, copies)
	if h.full != nil {
		more := h.full.changeOwn(machine, cell, work, copies)
		h.overload, change = h.overload+more, change+overloadFactor*more
	}
	return change
}

func (h *hours) changeOwn(machine, cell int32, work int64, copies int) int64 {
	t, need := &h.types[machine], h.need(cell, machine)
	before, excess := t.overload(), t.excess(*need)
	need.Work, need.Copies, t.total = need.Work+work, need.Copies+copies, t.total+work
	if t.alike {
		t.inCells += t.excess(*need) - excess
		return t.overload() - before
	}
	if t.seater != nil {
		inAll := t.overload() - before
		return inAll + h.takeBestSeating(t.seater)
	}
	t.inCells = h.inCells(machine, nil)
	return t.overload() - before
}

// add adds a choice's work (sign 1) or takes it away (sign -1), and returns the change in the penalised hours.
func (h *hours) add(choice problem.Choice, sign int64) (change int64) {
	for _, work := range h.problem.Plans[choice.Plan].Work {
		change += h.changeOwn(work.Machine, choice.Cell, sign*work.Ticks, 0)
	}
	if h.full != nil {
		more := h.full.add(choice, sign)
		h.overload, change = h.overload+more, change+overloadFactor*more
	}
	return change
}

// cost is the change that add would bring.
func (h *hours) cost(choice problem.Choice) (cost int64) {
	for _, work := range h.problem.Plans[choice.Plan].Work {
		t, need := &h.types[work.Machine], *h.need(choice.Cell, work.Machine)
		if !t.alike {
			cost += h.changeOwn(work.Machine, choice.Cell, work.Ticks, 0)
			h.changeOwn(work.Machine, choice.Cell, -work.Ticks, 0)
			continue
		}
		inCells := t.inCells - t.excess(need)
		need.Work += work.Ticks
		cost += max(inCells+t.excess(need), t.total+work.Ticks-t.all) - t.overload()
	}
	// Work that fits the usable capacity fits the full one.
	if cost > 0 && h.full != nil {
		cost += overloadFactor * h.full.cost(choice)
	}
	return cost
}

// strained reports whether a type is overloaded, and work in this cell adds to that.
func (h *hours) strained(machine, cell int32) bool {
	t := &h.types[machine]
	need := h.need(cell, machine)
	return t.total > t.all || t.inCells > 0 && (t.excess(*need) > 0 || !t.alike && need.Copies > 0)
}
