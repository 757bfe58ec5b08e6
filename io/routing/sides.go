package routing

import (
	"fmt"
	"slices"
	"strconv"

	"cellwright/io/internal/table"
)

// sideTables are the other sheets and the annexes that list machines or parts with facts about them.
type sideTables []*arrangement

func (r *reader) sideTables() sideTables {
	var found sideTables
	var sheets []*table.Sheet
	for _, p := range r.pages {
		sheets = append(append(sheets, p.Sheet), p.annexes...)
	}
	for _, sheet := range sheets {
		if sheet == r.sheet || len(sheet.Rows) < 2 {
			continue
		}
		headers, _ := headerCandidates(sheet, 0)
		for _, header := range headers {
			if a := newArrangement(sheet, header); a.settleSide() {
				found = append(found, a)
				break
			}
		}
	}
	return found
}

// settleSide reports whether the table lists only machines, or only parts with their demand.
func (a *arrangement) settleSide() bool {
	plainly := func(c *column) bool { return c.doubt < doubtOfFragment }
	part, machine := a.claim(Part, plainly, saysPart), a.claim(Machine, plainly, saysMachine, saysMachines)
	switch {
	case machine != nil && part == nil && !a.has(saysStep) && !a.has(saysBill):
		// A "Copies" column counts even if it holds no numbers, so that its cells are reported.
		a.claim(Copies, func(c *column) bool { return c.doubt == 0 && c.sense == saysCopies || numericValues(c) }, saysCopies, saysQuantity, saysMachines)
		a.claim(Capacity, numericValues, saysCapacity, saysTime)
		a.claim(Department, anyValues, saysDepartment)
		return len(a.with(Ignored)) < len(a.columns)-1 || len(a.columns) <= 2
	case part != nil && machine == nil && !a.has(saysRoute):
		return a.claim(Demand, numericValues, saysDemand, saysQuantity) != nil
	}
	return false
}

func (tables sideTables) machineNames() []string {
	var names []string
	for _, a := range tables {
		for _, row := range a.body() {
			if cell := row.At(a.index(Machine)); !cell.Blank() {
				names = append(names, cell.Text)
			}
		}
	}
	return names
}

func (r *reader) readSideTables(tables sideTables) {
	for _, a := range tables {
		facts, key := r.newFacts(a), max(a.index(Machine), a.index(Part))
		rows := slices.DeleteFunc(slices.Clone(a.body()), func(row table.Row) bool {
			return row.At(key).Blank() || a.repeatsHeader(row) || isTotal(row.At(key).Text)
		})
		for _, row := range rows {
			name := row.At(key)
			if message := defect(name, "name"); message != "" {
				r.faults.add(facts.address(row, name), message)
			} else if a.first(Machine) != nil {
				r.readListedMachine(facts, row, name)
			} else if part, found := r.partNames.find(name.Text); found {
				facts.readDemand(row, &r.parts[part], "")
			} else {
				r.notes.example("Parts with a demand but no routing were left out: %s.", fmt.Sprintf("%q (%s)", name.Text, facts.address(row, name)))
			}
		}
	}
}

func (r *reader) readListedMachine(facts *facts, row table.Row, name table.Cell) {
	if _, visited := r.machineNames.find(name.Text); !visited {
		if facts.copies != nil && row.At(facts.copies.index).Text == "0" {
			return
		}
		r.notes.example("Machines that are listed, but that no route visits: %s. Check their spelling.", strconv.Quote(name.Text))
	}
	facts.readMachine(row, r.machine(name.Text))
}
