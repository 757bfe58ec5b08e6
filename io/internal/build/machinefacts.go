package build

import (
	"math"

	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// machineFacts reads what a row says of the machine that it names.
type machineFacts struct {
	cells   *cells
	columns []*profile.Column
	placed  bool
}

func newMachineFacts(c *cells) machineFacts {
	m := c.table
	columns := m.Where(func(column *profile.Column) bool { return m.Role(column).DescribesMachine() })
	return machineFacts{cells: c, columns: columns, placed: m.Uses(mapping.X) || m.Uses(mapping.Y)}
}

func (f machineFacts) read(row table.Row, machine *draft.Machine) {
	for _, c := range f.columns {
		f.set(f.cells.table.Role(c), row, c, machine)
	}
	if f.placed {
		f.addPlaces(row, machine)
	}
}

// set takes one fact from a row's cell.
func (f machineFacts) set(role mapping.Role, row table.Row, c *profile.Column, machine *draft.Machine) {
	cell := c.In(row)
	switch {
	case cell.Blank():
	case role == mapping.Width:
		f.setSide(row, c, &machine.Width)
	case role == mapping.Depth:
		f.setSide(row, c, &machine.Depth)
	case role == mapping.MoveCost:
		f.setMoveCost(row, c, machine)
	case role == mapping.Copies:
		f.setCopies(row, c, machine)
	case role == mapping.Capacity && machine.Capacity == 0:
		f.setCapacity(row, c, machine)
	case role == mapping.Kind && !notation.IsPlaceholder(cell.Text):
		if f.cells.usable(row, cell, notation.AnyName) && !machine.SetKind(cell.Text) {
			f.cells.log.Example("Some machines are given two kinds, and the first was used. The other is at %s.", f.cells.address(row, cell))
		}
	case role == mapping.Department && notation.Defect(cell, notation.AnyName) == "":
		for _, name := range notation.Clauses(cell.Text) {
			machine.AddDepartment(name)
		}
	}
}

func (f machineFacts) setCopies(row table.Row, c *profile.Column, machine *draft.Machine) {
	cell := c.In(row)
	number, ok := notation.NumberStyle{}.Parse(cell)
	copies := int(number)
	switch {
	case !ok || number != math.Trunc(number) || copies < 1 || copies > draft.MaxCopies:
		f.cells.log.Example("Under %s, cells that hold no whole number of copies from 1 to %s were not used: %s.",
			f.cells.addressWithText(row, cell), c.Label(), phrase.Number(draft.MaxCopies))
	case !machine.HasCopies:
		machine.Copies, machine.HasCopies = copies, true
	case machine.Copies != copies:
		f.cells.log.Example("Some machines are given two numbers of copies, and the first was used. The other is at %s.", f.cells.address(row, cell))
	}
}

func (f machineFacts) setCapacity(row table.Row, c *profile.Column, machine *draft.Machine) {
	capacity, ok := f.cells.amount(row, c, c.In(row))
	if !ok {
		return
	}
	unit, stated := notation.UnitIn(c.Header)
	if !stated {
		unit = shop.Hours
		f.cells.log.Say("Capacity was taken as the hours of one machine, in the same period as the demand.")
	}
	machine.Capacity = unit.InHours(capacity)
}
