package routing

import (
	"slices"
	"strconv"

	"cellwright/io/internal/table"
)

// readPartRows reads a matrix with a column for each machine.
func (r *reader) readPartRows(facts *facts) []line {
	columns := r.with(Marks)
	machines := make([]int, len(columns))
	for at, c := range columns {
		machines[at] = r.machine(r.nameOf(c, "M", at))
		if slices.Contains(machines[:at], machines[at]) {
			r.notes.example("Machines with two columns were taken as one machine type: %s. Set their copies if there are several.", c.label())
		}
	}
	var lines []line
	parts := r.newPartCursor()
	for row := range r.rows() {
		if r.readMachineFacts(facts, row.Row, machines) {
			continue
		}
		var marks []mark
		for at, c := range columns {
			if r.marked(row.Row, c) {
				marks = append(marks, mark{machines[at], row.Row, c})
			}
		}
		switch {
		case parts.column < 0:
			part := r.part("P" + strconv.Itoa(len(r.parts)+1))
			r.parts[part].newPlan("")
			lines = append(lines, line{part: part, marks: marks})
		case row.Number == r.body()[len(r.body())-1].Number && row.At(parts.column).Blank() && countsLines(marks, lines):
			r.notes.example("Skipped the total in row %s.", strconv.Itoa(row.Number))
		case r.first(Step) != nil:
			if l, ok := r.operationLine(parts, facts, row.Row, marks); ok {
				lines = append(lines, l)
			}
		case r.planOfRow(parts, facts, row.Row, len(marks) > 0) != nil:
			lines = append(lines, line{part: parts.current, plan: len(r.parts[parts.current].drafts) - 1, marks: marks})
		}
	}
	return lines
}

// readMachineFacts reports whether a row holds each machine's copies, capacity or department in place of a part.
func (r *reader) readMachineFacts(facts *facts, row table.Row, machines []int) bool {
	label := interpret(row.At(r.index(Part)).Text)
	if label.doubt >= doubtOfName || !slices.Contains([]sense{saysCopies, saysCapacity, saysDepartment}, label.sense) {
		return false
	}
	columns := r.with(Marks)
	if label.sense == saysDepartment && !slices.ContainsFunc(columns, func(c *column) bool { return !isBinaryMark(row.At(c.index)) }) {
		return false // a part that is called "Cell" or "Hall"
	}
	for at, c := range columns {
		switch cell, machine := row.At(c.index), &r.machines[machines[at]]; label.sense {
		case saysCopies:
			facts.setCopies(row, cell, machine)
		case saysCapacity:
			facts.setCapacity(row, c, cell, machine)
		default:
			machine.addDepartments(cell.Text)
		}
	}
	return true
}

// countsLines reports whether each mark is the number of lines that have its machine.
func countsLines(marks []mark, lines []line) bool {
	counts := map[int]int{}
	for _, l := range lines {
		for _, m := range l.marks {
			counts[m.machine]++
		}
	}
	return len(marks) == len(counts) && len(lines) > 1 && !slices.ContainsFunc(marks, func(m mark) bool { return m.cell().Text != strconv.Itoa(counts[m.machine]) })
}

// operationLine finds the plan of a row that is one operation. A blank plan continues the one above.
func (r *reader) operationLine(parts *partCursor, facts *facts, row table.Row, marks []mark) (line, bool) {
	part, name, step := parts.advance(row, len(marks) > 0), row.At(r.index(Plan)), row.At(r.index(Step))
	if part == nil || !r.usable(row, name, "plan") || !r.usable(row, step, "step number") {
		return line{}, false
	}
	if facts.readDemand(row, part, ""); len(marks) == 0 {
		r.notes.example("Skipped rows without a machine: row %s.", strconv.Itoa(row.Number))
		return line{}, false
	}
	plan := len(part.drafts) - 1
	if !name.Blank() || plan < 0 {
		plan = part.planIndex(name.Text)
	}
	return line{part: parts.current, plan: plan, marks: marks, step: step.Text}, true
}
