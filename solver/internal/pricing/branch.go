package pricing

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// Branch is a part of the space of layouts, told by what its cells may look like. It is not changed once it is made.
type Branch struct {
	problem *problem.Problem
	// usable types may stand in cells, and placed ones must.
	usable, placed []bool
	// A cell with machine m holds all of with[m] and none of without[m].
	with, without []Cell
}

// Root takes over the rules that speak of single cells. The others are dropped, which only weakens the bound.
func Root(p *problem.Problem) *Branch {
	b := &Branch{problem: p}
	for index, machine := range p.Machines {
		b.usable, b.placed = append(b.usable, machine.Copies > 0), append(b.placed, machine.Required)
		b.with, b.without = append(b.with, Cell{int32(index)}), append(b.without, CellOf(machine.Apart))
	}
	for _, group := range p.Rules.Together {
		for _, one := range group {
			for _, other := range group {
				b.join(int32(one), int32(other))
			}
		}
	}
	pins := lists.Filter(p.Rules.Pins, func(pin layout.Pin) bool { return pin.Cell != problem.Outside })
	for _, one := range pins {
		for _, other := range pins {
			if one.Cell == other.Cell {
				b.join(int32(one.Machine), int32(other.Machine))
			} else if p.Machines[one.Machine].Copies == 1 && p.Machines[other.Machine].Copies == 1 {
				b.part(int32(one.Machine), int32(other.Machine))
			}
		}
	}
	return b
}

func (b *Branch) clone() *Branch {
	return &Branch{b.problem, slices.Clone(b.usable), slices.Clone(b.placed), slices.Clone(b.with), slices.Clone(b.without)}
}

// join notes that two types share a cell. A type with one copy is then never without the other.
func (b *Branch) join(one, other int32) {
	for _, pair := range [][2]int32{{one, other}, {other, one}} {
		if b.problem.Machines[pair[0]].Copies > 1 {
			continue
		}
		for machine, with := range b.with {
			if with.Has(pair[0]) {
				b.with[machine] = with.With(b.with[pair[1]])
			}
		}
	}
}

func (b *Branch) part(one, other int32) {
	b.without[one], b.without[other] = b.without[one].With(Cell{other}), b.without[other].With(Cell{one})
}

// SplitOnPair gives the layouts in which two types share a cell, and the others.
func (b *Branch) SplitOnPair(one, other int32) (together, apart *Branch) {
	together, apart = b.clone(), b.clone()
	together.join(one, other)
	together.placed[one], together.placed[other] = true, true
	apart.part(one, other)
	return together, apart
}

// SplitOnPlacing gives the layouts in which a type stands in some cell, and the others.
func (b *Branch) SplitOnPlacing(machine int32) (placed, unplaced *Branch) {
	placed, unplaced = b.clone(), b.clone()
	placed.placed[machine], unplaced.usable[machine] = true, false
	return placed, unplaced
}

// Places reports whether every layout of the branch has the type in a cell.
func (b *Branch) Places(machine int32) bool { return b.placed[machine] }

// Allows reports whether a layout of the branch may have this cell.
func (b *Branch) Allows(cell Cell) bool {
	lacks := func(machine int32) bool { return !cell.Has(machine) }
	for _, machine := range cell {
		isTied := len(b.with[machine]) > 1 && slices.ContainsFunc(b.with[machine], lacks)
		if !b.usable[machine] || isTied || slices.ContainsFunc(b.without[machine], cell.Has) {
			return false
		}
	}
	return problem.Linkable(b.problem, cell)
}

// Opens reports whether a plan can be carried out: in the remainder, or on machines that may be placed.
func (b *Branch) Opens(plan int32) bool {
	unusable := func(machine int32) bool { return !b.usable[machine] }
	return b.problem.Rules.Remainder || !slices.ContainsFunc(b.problem.Plans[plan].Route, unusable)
}
