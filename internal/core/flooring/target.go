package flooring

import (
	"cmp"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// Kind is the sort of thing that can be picked on the floor.
type Kind int

// The kinds.
const (
	Nothing Kind = iota
	Machines
	Cell
	Block
	Door
)

// Target is what is selected, or under the pointer.
type Target struct {
	Kind Kind
	// Index is that of the cell, the block or the door.
	Index int
	// Machines are the machines, or those of the cell.
	Machines []int
}

// OfMachines is Nothing for no machine.
func OfMachines(machines ...int) Target {
	if len(machines) == 0 {
		return Target{}
	}
	return Target{Kind: Machines, Machines: machines}
}

// OfCell is a cell with its machines.
func OfCell(p floor.Plan, cell int) Target {
	return Target{Kind: Cell, Index: cell, Machines: p.Members(cell)}
}

// At is what lies at a point. Small things are found from within a reach, and a cell between its machines.
func At(p floor.Plan, point floor.Point, reach float64) Target {
	spot := floor.Rect{X: point.X, Y: point.Y}
	for index, machine := range slices.Backward(p.Machines) {
		if machine.Holds(spot) {
			return OfMachines(index)
		}
	}
	for index, door := range p.Hall.Doors {
		if door.Distance(point) <= max(2*reach, p.Unit.Defaults().Aisle/2) {
			return Target{Kind: Door, Index: index}
		}
	}
	for index, block := range slices.Backward(p.Hall.Blocks) {
		if block.Grown(reach / 2).Holds(spot) {
			return Target{Kind: Block, Index: index}
		}
	}
	for cell, area := range p.Areas() {
		if area.Width > 0 && area.Grown(p.Gap/2).Holds(spot) {
			return OfCell(p, cell)
		}
	}
	return Target{}
}

// Equal reports whether two targets are the same thing.
func (t Target) Equal(other Target) bool {
	return t.Kind == other.Kind && t.Index == other.Index && slices.Equal(t.Machines, other.Machines)
}

func (t Target) holds(machine int) bool { return slices.Contains(t.Machines, machine) }

// Toggled adds the machines of another target, or takes them away if it has them all.
func (t Target) Toggled(other Target) Target {
	rest := slices.DeleteFunc(slices.Clone(t.Machines), other.holds)
	if len(rest)+len(other.Machines) == len(t.Machines) {
		return OfMachines(rest...)
	}
	return OfMachines(append(rest, other.Machines...)...)
}

// IsFixture reports whether the target is part of the hall, and so the same today and in the plan.
func (t Target) IsFixture() bool { return t.Kind == Block || t.Kind == Door }

// Bounds is the rectangle that the target takes. A door's has no size.
func (t Target) Bounds(p floor.Plan) floor.Rect {
	switch t.Kind {
	case Block:
		return p.Hall.Blocks[t.Index].Rect
	case Door:
		return floor.Rect{X: p.Hall.Doors[t.Index].X, Y: p.Hall.Doors[t.Index].Y}
	default:
		return p.Bounds(t.Machines)
	}
}

// Locked lists those of the target's machines that are fixed.
func (t Target) Locked(p floor.Plan) []int {
	return lists.Filter(t.Machines, func(machine int) bool { return p.Machines[machine].Fixed })
}

// Name names a target in a sentence.
func (b *Board) Name(t Target) string {
	switch {
	case t.Kind == Cell:
		return b.Plan.Cells[t.Index].Name
	case t.Kind == Block && b.Plan.Hall.Blocks[t.Index].Solid:
		return cmp.Or(b.Plan.Hall.Blocks[t.Index].Name, phrase.Say("Wall"))
	case t.Kind == Block:
		return cmp.Or(b.Plan.Hall.Blocks[t.Index].Name, phrase.Say("Blocked area"))
	case t.Kind == Door:
		return cmp.Or(b.Plan.Hall.Doors[t.Index].Name, phrase.Say("Door"))
	}
	const mostNamed = 2
	return phrase.ShortList(lists.Map(t.Machines, func(machine int) string { return b.Plan.Machines[machine].Name }), mostNamed)
}

// SelectionOf is a target as the matrix knows it, where all copies of a type in one cell are one column.
func (b *Board) SelectionOf(t Target, v *document.View) document.Selection {
	if t.Kind == Cell {
		return document.WholeCell(b.Layout, t.Index)
	}
	return document.Selection{Machines: lists.Filter(v.Grid.Columns, func(column study.GridColumn) bool {
		return slices.ContainsFunc(t.Machines, func(machine int) bool { return b.standsIn(machine, column) })
	})}
}

// TargetOf is what the matrix's selection is on the floor.
func (b *Board) TargetOf(selection document.Selection) Target {
	if selection.IsCell && selection.Cell < len(b.Plan.Cells) {
		return OfCell(b.Plan, selection.Cell)
	}
	isSelected := func(machine int) bool {
		return slices.ContainsFunc(selection.Machines, func(column study.GridColumn) bool { return b.standsIn(machine, column) })
	}
	return OfMachines(lists.Filter(lists.Indices(len(b.Plan.Machines)), isSelected)...)
}

func (b *Board) standsIn(machine int, column study.GridColumn) bool {
	m := b.Plan.Machines[machine]
	anywhere := m.Cell == layout.NoCell && len(b.Plan.Cells) == 0
	return m.Type == column.Machine && (m.Cell == column.Cell || anywhere)
}

// Has reports whether a target that was picked on an earlier board is the same thing on this one.
func (b *Board) Has(t Target, earlier *Board) bool {
	switch t.Kind {
	case Block:
		return len(b.Plan.Hall.Blocks) == len(earlier.Plan.Hall.Blocks)
	case Door:
		return len(b.Plan.Hall.Doors) == len(earlier.Plan.Hall.Doors)
	}
	return slices.EqualFunc(b.Plan.Machines, earlier.Plan.Machines, func(one, other floor.Machine) bool {
		return one.Type == other.Type && one.Cell == other.Cell
	}) && len(b.Plan.Cells) == len(earlier.Plan.Cells)
}
