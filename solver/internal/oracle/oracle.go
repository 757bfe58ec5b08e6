// Package oracle answers small problems by plain enumeration, for tests. It shares no code with the methods
// that it checks, nor with the evaluator: it tries every layout.
//
// Not translated: only tests use it.
package oracle

import (
	"math/bits"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Answer is the value of a best layout.
type Answer struct {
	Overload, Overuse, Moves, Score float64
}

func (a Answer) beats(b Answer) bool {
	if a.Overload != b.Overload {
		return a.Overload < b.Overload
	}
	if a.Overuse != b.Overuse {
		return a.Overuse < b.Overuse
	}
	return a.Moves < b.Moves || a.Moves == b.Moves && a.Score > b.Score
}

// Question is a shop with rules whose MinSize is set. Without a remainder, a free number of cells means two or more
// where MaxCells allows that.
type Question struct {
	Shop       *shop.Shop
	Rules      layout.Rules
	CountMoves bool
}

func mask(machines []int) uint {
	var set uint
	for _, machine := range machines {
		set |= 1 << machine
	}
	return set
}

func copiesIn(machine int, cells ...[]int) int {
	count := 0
	for _, other := range slices.Concat(cells...) {
		if other == machine {
			count++
		}
	}
	return count
}

// Best tries every set of cells. It reports false if no layout keeps the rules.
func (q Question) Best() (best Answer, found bool) {
	q.eachSetOfCells(func(cells [][]int) {
		if answer, ok := q.BestFamilies(cells); ok && (!found || answer.beats(best)) {
			best, found = answer, true
		}
	})
	return best, found
}

// Layouts lists every layout that keeps the rules, capacity aside. It names no real machines.
func (q Question) Layouts() (all []layout.Layout) {
	q.eachSetOfCells(func(cells [][]int) {
		q.eachFamilies(cells, q.allRows(cells), func(chosen []row, _ tally, _ float64) {
			all = append(all, layout.Layout{
				Cells:     lists.Map(cells, func(machines []int) layout.Cell { return layout.Cell{Machines: machines} }),
				Parts:     lists.Map(chosen, func(r row) layout.Placement { return r.Placement }),
				Remainder: q.Rules.Remainder,
			}.Under(q.Rules))
		})
	})
	return all
}

func (q Question) eachSetOfCells(try func(cells [][]int)) {
	pinned := slices.Max(append(q.Rules.PinnedCells(), -1)) + 1
	fewest, most := q.cellRange()
	shapes := q.shapes()
	var extend func(cells [][]int, first int)
	extend = func(cells [][]int, first int) {
		if len(cells) >= max(pinned, fewest) && q.keepsMachineRules(cells) {
			try(cells)
		}
		if len(cells) <= pinned {
			first = 0 // only the cells without pins are tried in one order
		}
		for shape := first; shape < len(shapes) && len(cells) < most; shape++ {
			if more := append(slices.Clip(cells), shapes[shape]); q.hasCopiesFor(more) {
				extend(more, shape)
			}
		}
	}
	extend(nil, 0)
}

func (q Question) cellRange() (fewest, most int) {
	fewest, most = 2, len(q.Shop.Parts)
	if q.Rules.MaxCells > 0 {
		fewest, most = min(2, q.Rules.MaxCells), min(most, q.Rules.MaxCells)
	}
	switch {
	case q.Rules.Cells > 0:
		return q.Rules.Cells, min(most, q.Rules.Cells)
	case q.Rules.Remainder:
		return 0, most
	default:
		return fewest, most
	}
}

// shapes lists every cell that keeps the rules by itself.
func (q Question) shapes() [][]int {
	shapes := [][]int{nil}
	for machine, kind := range q.Shop.Machines {
		most := 1
		if kind.Shared {
			most = 0
		} else if q.Rules.WithinCapacity && kind.Capacity > 0 {
			most = kind.Copies
		}
		for _, shape := range shapes {
			for copies := 1; copies <= most; copies++ {
				shapes = append(shapes, slices.Concat(shape, slices.Repeat([]int{machine}, copies)))
			}
		}
	}
	return slices.DeleteFunc(shapes, func(cell []int) bool {
		breaksApart := slices.ContainsFunc(q.Rules.Apart, func(group []int) bool { return bits.OnesCount(mask(cell)&mask(group)) > 1 })
		return len(cell) < q.Rules.MinSize || q.Rules.MaxSize > 0 && len(cell) > q.Rules.MaxSize || breaksApart
	})
}

func (q Question) hasCopiesFor(cells [][]int) bool {
	return !slices.ContainsFunc(cells[len(cells)-1], func(machine int) bool {
		return copiesIn(machine, cells...) > q.Shop.Machines[machine].Copies
	})
}

func (q Question) keepsMachineRules(cells [][]int) bool {
	breaksPin := func(pin layout.Pin) bool {
		if pin.Cell == layout.NoCell {
			return copiesIn(pin.Machine, cells...) == q.Shop.Machines[pin.Machine].Copies
		}
		return !slices.Contains(cells[pin.Cell], pin.Machine)
	}
	isScattered := func(group []int) bool {
		return !slices.ContainsFunc(cells, func(cell []int) bool { return mask(cell)&mask(group) == mask(group) })
	}
	return !slices.ContainsFunc(q.Rules.Pins, breaksPin) && !slices.ContainsFunc(q.Rules.Together, isScattered)
}
