package exact

import (
	"slices"

	"cellwright/solver/internal/problem"
)

// branch is a part of the space of layouts, told by what its cells may look like.
type branch struct {
	// usable types may stand in cells, and placed ones must. A plan is open only if all of its machines are usable.
	usable, placed set
	// A cell with machine m holds all of with[m] and none of without[m].
	with, without []set
}

// rootBranch takes over the rules that speak of single cells. The others are dropped, which only weakens the bound.
func rootBranch(p *problem.Problem) *branch {
	b := &branch{with: make([]set, len(p.Machines)), without: make([]set, len(p.Machines))}
	for index, machine := range p.Machines {
		b.with[index], b.without[index] = only(index), setOf(machine.Apart)
		if machine.Copies > 0 {
			b.usable = b.usable.or(only(index))
		}
		if machine.Required {
			b.placed = b.placed.or(only(index))
		}
	}
	for _, group := range p.Rules.Together {
		for _, one := range group {
			for _, other := range group {
				b.join(p, one, other)
			}
		}
	}
	for _, one := range p.Rules.Pins {
		for _, other := range p.Rules.Pins {
			if one.Cell == other.Cell {
				b.join(p, one.Machine, other.Machine)
			} else if p.Machines[one.Machine].Copies == 1 && p.Machines[other.Machine].Copies == 1 {
				b.part(one.Machine, other.Machine)
			}
		}
	}
	return b
}

func (b *branch) clone() *branch {
	return &branch{usable: b.usable, placed: b.placed, with: slices.Clone(b.with), without: slices.Clone(b.without)}
}

// join notes that two types share a cell. A type with one copy is then never without the other.
func (b *branch) join(p *problem.Problem, one, other int) {
	for _, pair := range [][2]int{{one, other}, {other, one}} {
		if p.Machines[pair[0]].Copies > 1 {
			continue
		}
		for machine, with := range b.with {
			if with.has(pair[0]) {
				b.with[machine] = with.or(b.with[pair[1]])
			}
		}
	}
}

func (b *branch) part(one, other int) {
	b.without[one], b.without[other] = b.without[one].or(only(other)), b.without[other].or(only(one))
}

func (b *branch) allows(cell set) bool {
	for machine := range cell.all() {
		if !b.with[machine].minus(cell).empty() || b.without[machine].meets(cell) {
			return false
		}
	}
	return cell.minus(b.usable).empty()
}
