package routing

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// facts reads demand, times, copies, capacity and departments from a table's further columns.
type facts struct {
	*reader
	from *arrangement
	// Any of these may be nil.
	demand, timeColumn, copies, capacity, department *column
}

func (r *reader) newFacts(from *arrangement) *facts {
	return &facts{
		reader: r, from: from, demand: from.first(Demand), timeColumn: from.first(Time),
		copies: from.first(Copies), capacity: from.first(Capacity), department: from.first(Department),
	}
}

func (f *facts) timeIndex() int {
	if f.timeColumn == nil {
		return -1
	}
	return f.timeColumn.index
}

func (f *facts) address(row table.Row, cell table.Cell) string {
	return f.from.sheet.Address(row.Number, int(cell.Column))
}

// amount reads a number in the notation of its column, and warns of one that cannot be read.
func (f *facts) amount(row table.Row, c *column, cell table.Cell) (float64, bool) {
	if cell.Blank() || cell.Text == "-" {
		return 0, false
	}
	n, known := f.notations[c]
	if !known {
		n = notationOf(func(yield func(string) bool) {
			for _, row := range f.from.body() {
				if cell := row.At(c.index); cell.Kind == table.Text && !yield(cell.Text) {
					return
				}
			}
		}, f.book.Separator)
		if f.notations[c] = n; n.doubtful != "" {
			value, _ := n.parse(table.Cell{Text: n.doubtful})
			f.notes.say(fmt.Sprintf("In %s, %q was read as %s. If that is wrong, save the numbers without thousands separators.", c.label(), n.doubtful, strconv.FormatFloat(value, 'f', -1, 64)))
		}
	}
	value, ok := n.parse(withoutUnit(cell))
	if !ok {
		f.notes.example("Cells that should hold a number of 0 or more were not used: %s. Correct them to have them count.", fmt.Sprintf("%s (%q)", f.address(row, cell), cell.Text))
	}
	return value, ok
}

// time reads an operation's time. The first one sets the shop's unit, from its header.
func (f *facts) time(row table.Row, c *column, cell table.Cell) (float64, bool) {
	if cell.Blank() {
		return 0, false
	}
	hours, onClock := hoursOnClock(cell)
	if !f.unitKnown {
		var stated bool
		if f.timeUnit, stated = unitIn(c.header); !stated && !onClock {
			f.notes.say(fmt.Sprintf("The times in %s were taken as minutes a piece. Change the time unit if they are not.", c.label()))
		}
		f.unitKnown = true
	}
	if onClock {
		return hours / f.timeUnit.InHours(1), true
	}
	time, ok := f.amount(row, c, cell)
	if unit, stated := unitIn(strings.TrimPrefix(cell.Text, withoutUnit(cell).Text)); stated && unit != f.timeUnit {
		time = unit.InHours(time) / f.timeUnit.InHours(1)
	}
	return time, ok
}

// readDemand takes a part's demand once however many rows repeat it, or once for each work order.
func (f *facts) readDemand(row table.Row, part *partDraft, order string) {
	if f.demand != nil {
		f.setDemand(row, f.demand, row.At(f.demand.index), part, order)
	}
}

func (f *facts) setDemand(row table.Row, c *column, cell table.Cell, part *partDraft, order string) {
	demand, ok := f.amount(row, c, cell)
	switch {
	case !ok:
	case order != "" && c.sense != saysDemand:
		if part.orders == nil {
			part.orders = map[string]bool{}
		}
		if !part.orders[order] {
			part.Demand, part.HasDemand, part.orders[order] = part.Demand+demand, true, true
		}
	case !part.HasDemand:
		part.Demand, part.HasDemand = demand, true
	case demand != part.Demand:
		f.notes.example("A part has one demand, and its first was used. It differs at %s.", f.address(row, cell))
	}
}

// readMachine takes a machine's copies, capacity and department from a row that names it.
func (f *facts) readMachine(row table.Row, machine int) {
	draft := &f.machines[machine]
	if f.copies != nil {
		f.setCopies(row, row.At(f.copies.index), draft)
	}
	if f.capacity != nil {
		f.setCapacity(row, f.capacity, row.At(f.capacity.index), draft)
	}
	if f.department != nil {
		if cell := row.At(f.department.index); !cell.Blank() && defect(cell, "department") == "" {
			draft.addDepartments(cell.Text)
		}
	}
}

func (f *facts) setCopies(row table.Row, cell table.Cell, machine *machineDraft) {
	if cell.Blank() {
		return
	}
	copies, ok := notation{}.parse(cell)
	switch {
	case !ok || copies != math.Trunc(copies) || copies < 1 || copies > maxCopies:
		f.faults.add(f.address(row, cell), fmt.Sprintf("%q is not a number of copies of %s. Type a whole number from 1 to %d.", cell.Text, machine.Name, maxCopies))
	case machine.copiesAt == "":
		machine.Copies, machine.copiesAt = int(copies), f.address(row, cell)
	case machine.Copies != int(copies):
		f.faults.add(f.address(row, cell), fmt.Sprintf("this gives %s %d copies, but %s gives it %d. Make them agree.", machine.Name, int(copies), machine.copiesAt, machine.Copies))
	}
}

func (f *facts) setCapacity(row table.Row, c *column, cell table.Cell, machine *machineDraft) {
	if machine.Capacity > 0 {
		return
	}
	if capacity, ok := f.amount(row, c, cell); ok {
		unit, stated := unitIn(c.header)
		if !stated {
			unit = shop.Hours
			f.notes.say("Capacity was taken as the hours of one machine, in the same period as the demand.")
		}
		machine.Capacity = unit.InHours(capacity)
	}
}

// addDepartments takes one department, or one for each copy with semicolons between them.
func (m *machineDraft) addDepartments(text string) {
	for _, name := range clauses(text) {
		if name = tidy(name); len(m.Departments) < maxCopies && !slices.ContainsFunc(m.Departments, func(other string) bool { return shop.NameKey(other) == shop.NameKey(name) }) {
			m.Departments = append(m.Departments, name)
		}
	}
}
