package routing

import (
	"slices"
	"strings"

	"cellwright/io/internal/table"
)

// acrossColumns lists the columns headed "Op 1", "Op 2" and so on. Where both steps and machines are numbered, it takes the machines.
func (a *arrangement) acrossColumns() []*column {
	for _, senses := range [][]sense{{saysMachine}, {saysOperation, saysStep}} {
		var found []*column
		for i := range a.columns {
			if c := &a.columns[i]; c.free() && c.header != "" && (slices.Contains(senses, numberedSense(c.header)) || senses[0] == saysMachine && c.sense == saysMachine && a.hasTwin(c)) {
				found = append(found, c)
			}
		}
		if len(found) >= 2 {
			return found
		}
	}
	return nil
}

// hasTwin reports whether another column has the same header, but for a number, and draws on the same names.
func (a *arrangement) hasTwin(c *column) bool {
	stem := func(header string) string { return strings.TrimRight(strings.Join(headerWords(header), ""), digits) }
	return slices.ContainsFunc(a.columns, func(other column) bool {
		return other.index != c.index && stem(other.header) == stem(c.header) && other.sharesNamesWith(c) > 0 && !a.sameInEveryRow(c, &other)
	})
}

// sharesNamesWith is the share of a column's values that the other has too.
func (c *column) sharesNamesWith(other *column) float64 {
	return c.share(func(cell table.Cell) bool {
		return slices.ContainsFunc(other.values, func(value table.Cell) bool { return value.Text == cell.Text })
	})
}

// offersOtherMachines tells a column of stand-ins for the machine, such as "Alt. machine 2", or "Alternative" over the names of machines.
func (a *arrangement) offersOtherMachines(c, machine *column) bool {
	numbered := numberedSense(c.header)
	if c.sense == saysOtherMachine || numbered == saysOtherMachine {
		return true
	}
	if machine == nil || machine.sense != saysMachine || numericValues(c) {
		return false
	}
	// Plans and machines may both be called A and B, or R1 and R2.
	couldBePlans := len(c.values) == len(machine.values) || c.mostly(func(cell table.Cell) bool { return len(cell.Text) == 1 })
	return numbered == saysPlan || c.sense == saysPlan && !couldBePlans && c.sharesNamesWith(machine) > 0.3
}

func (a *arrangement) claimMachines() {
	if across := a.acrossColumns(); a.first(Machine) == nil && across != nil && a.form != Routes {
		for _, c := range across {
			c.role = Machine
		}
		// Beside step numbers, "Machine 1" and "Machine 2" are the choices for one operation.
		if a.form == AnyForm && !slices.ContainsFunc(a.columns, func(c column) bool { return c.free() && (c.sense == saysStep || c.sense == saysOperation) }) {
			a.form = Across
			for i := range a.columns {
				if c := &a.columns[i]; c.free() && (numberedSense(c.header) == saysTime || c.sense == saysTime && c.index > across[0].index) {
					c.role = Time
				}
			}
		}
		return
	}
	if a.claimRouteColumns() {
		return
	}
	machine := a.claim(Machine, anyValues, saysMachine, saysMachines)
	if machine == nil {
		machine = a.claim(Machine, anyValues, saysRoute)
	}
	if machine == nil {
		machine = a.claimUnnamedMachine()
	}
	for i := range a.columns {
		c := &a.columns[i]
		// A route that runs on under no header, or was split by its own commas, is operations across columns.
		runsOn := machine != nil && c.index > machine.index && a.headerRow().Cells[len(a.headerRow().Cells)-1].Column == int32(machine.index) &&
			machine.sense != saysMachine && !a.has(saysStep) && c.index == a.columns[i-1].index+1 && a.columns[i-1].role == Machine
		if c.free() && (a.offersOtherMachines(c, machine) || runsOn && a.form != Routes && a.form != Operations) {
			if c.role = Machine; runsOn {
				a.form = Across
			}
		}
	}
}

// claimRouteColumns takes plans that stand side by side, as in "Route 1, Route 2" or "Route, Alternative route".
func (a *arrangement) claimRouteColumns() bool {
	var routes []*column
	for i := range a.columns {
		c := &a.columns[i]
		senses := []sense{c.sense, numberedSense(c.header)}
		if c.free() && c.doubt < doubtOfDescription && (slices.Contains(senses, saysRoute) || slices.Contains(senses, saysPlan)) && c.share(hasListSeparator) > 0.5 {
			routes = append(routes, c)
		}
	}
	if len(routes) < 2 || a.first(Machine) != nil || a.has(saysMachine) || a.form != AnyForm && a.form != Routes {
		return false
	}
	for _, c := range routes {
		c.role = Machine
	}
	a.form = Routes
	a.assume("Each column of routes was taken for an alternative plan.")
	return true
}

// claimUnnamedMachine looks for the machines under a header that mostly means something else.
func (a *arrangement) claimUnnamedMachine() *column {
	machine := a.claim(Machine, func(c *column) bool {
		switch c.sense {
		case saysNumber:
			return a.has(saysStep)
		case saysPlan:
			return c.share(hasListSeparator) > 0.3
		default:
			return !numericValues(c)
		}
	}, saysNumber, saysOperation, saysStep, saysPlan)
	if machine != nil && machine.sense != saysNumber {
		a.assume("No column is headed as the machine, so " + machine.label() + " was taken for it. Choose the column if that is wrong.")
	}
	return machine
}
