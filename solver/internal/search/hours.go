package search

import (
	"cellwright/solver/internal/allocation"
	"cellwright/solver/internal/problem"
)

// hours keeps each machine type's overload as parts and copies move. Where copies differ in capacity,
// it allocates them greedily, so it may count more than the least.
type hours struct {
	problem *problem.Problem
	homes   problem.Homes
	// cells is indexed by cell*types + machine. Its Work is the family's, whether or not the cell has a copy.
	cells []allocation.Need[int64]
	types []typeHours
	needs []allocation.Need[int64]
}

type typeHours struct {
	// each is the mean capacity of a copy, and all the sum.
	each, all int64
	alike     bool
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
	h := &hours{
		problem: p, homes: homes, cells: make([]allocation.Need[int64], slots*len(homes)),
		types: make([]typeHours, len(homes)), needs: make([]allocation.Need[int64], 0, slots),
	}
	h.clear()
	return h
}

func (h *hours) clear() {
	clear(h.cells)
	for index, machine := range h.problem.Machines {
		copies := int64(max(1, len(machine.Capacities)))
		h.types[index] = typeHours{each: machine.Capacity / copies, all: machine.Capacity, alike: machine.Alike()}
	}
}

func (h *hours) need(cell, machine int32) *allocation.Need[int64] {
	return &h.cells[int(cell)*len(h.types)+int(machine)]
}

// change adds work and copies of a type to a cell, and returns the change in overload. The homes must be up to date.
func (h *hours) change(machine, cell int32, work int64, copies int) int64 {
	t, need := &h.types[machine], h.need(cell, machine)
	before, excess := t.overload(), t.excess(*need)
	need.Work, need.Copies, t.total = need.Work+work, need.Copies+copies, t.total+work
	if t.alike {
		t.inCells += t.excess(*need) - excess
		return t.overload() - before
	}
	h.needs = h.needs[:0]
	for _, home := range h.homes[machine] {
		h.needs = append(h.needs, *h.need(home, machine))
	}
	t.inCells = allocation.Greedy(h.problem.Machines[machine].Capacities, h.needs)
	return t.overload() - before
}

// add adds a choice's work (sign 1) or takes it away (sign -1), and returns the change in overload.
func (h *hours) add(choice problem.Choice, sign int64) (change int64) {
	for _, work := range h.problem.Plans[choice.Plan].Work {
		change += h.change(work.Machine, choice.Cell, sign*work.Ticks, 0)
	}
	return change
}

// cost is the overload that add would bring.
func (h *hours) cost(choice problem.Choice) (cost int64) {
	for _, work := range h.problem.Plans[choice.Plan].Work {
		t, need := &h.types[work.Machine], *h.need(choice.Cell, work.Machine)
		if !t.alike {
			cost += h.change(work.Machine, choice.Cell, work.Ticks, 0)
			h.change(work.Machine, choice.Cell, -work.Ticks, 0)
			continue
		}
		inCells := t.inCells - t.excess(need)
		need.Work += work.Ticks
		cost += max(inCells+t.excess(need), t.total+work.Ticks-t.all) - t.overload()
	}
	return cost
}

// strained reports whether a type is overloaded, and work in this cell adds to that.
func (h *hours) strained(machine, cell int32) bool {
	t := &h.types[machine]
	need := h.need(cell, machine)
	return t.total > t.all || t.inCells > 0 && (t.excess(*need) > 0 || !t.alike && need.Copies > 0)
}
