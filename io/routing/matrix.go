package routing

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"cellwright/io/internal/table"
)

const timesInMatrix = "The numbers in the matrix were taken as operation times, in minutes a piece. Change the time unit if they are not."

// mark is a filled cell of a matrix.
type mark struct {
	machine int
	row     table.Row
	column  *column
}

func (m mark) cell() table.Cell { return m.row.At(m.column.index) }

// line is one plan's marks.
type line struct {
	part, plan int
	marks      []mark
	// step is set where the line is one operation, and its marks are the machines that can do it.
	step string
}

func (r *reader) readMatrix() {
	facts := r.newFacts(r.arrangement)
	var lines []line
	if r.form == Matrix {
		lines = r.readPartRows(facts)
	} else {
		lines = r.readMachineRows(facts)
	}
	for _, c := range r.with(Ignored) {
		if c.free() && len(c.values) > 0 {
			r.notes.example("Columns that were not read as part of the matrix: %s.", c.label())
		}
	}
	allBinary := !slices.ContainsFunc(lines, func(l line) bool {
		return slices.ContainsFunc(l.marks, func(m mark) bool { return !isBinaryMark(m.cell()) })
	})
	if r.form == Matrix && r.first(Step) != nil && r.first(Part) != nil {
		r.readOperationLines(facts, lines, !allBinary)
		return
	}
	if r.ordered = !allBinary && !slices.ContainsFunc(lines, func(l line) bool { return !l.numbersSteps() }); r.ordered {
		r.notes.say("The numbers in the matrix were taken as step numbers.")
	} else if !allBinary {
		r.notes.say(timesInMatrix)
		r.unitKnown = true
	}
	for _, l := range lines {
		plan := &r.parts[l.part].drafts[l.plan]
		if r.ordered {
			plan.operations = l.steps()
			continue
		}
		for _, m := range l.marks {
			op := operation{machines: []int{m.machine}}
			if !allBinary && !isYes(m.cell()) {
				op.time, op.hasTime = facts.time(m.row, m.column, m.cell())
			}
			plan.operations = append(plan.operations, op)
		}
	}
}

// readOperationLines reads a matrix with a row for each operation. Of several machines' times, it keeps the first.
func (r *reader) readOperationLines(facts *facts, lines []line, timed bool) {
	r.notes.say("Each row of the matrix was taken for one operation, and its marks for the machines that can do it.")
	if timed {
		r.notes.say(timesInMatrix)
		r.unitKnown = true
	}
	for _, l := range lines {
		op := operation{step: l.step}
		for _, m := range l.marks {
			op.offer([]int{m.machine})
		}
		if first := l.marks[0]; timed && !isYes(first.cell()) {
			op.time, op.hasTime = facts.time(first.row, first.column, first.cell())
		}
		plan := &r.parts[l.part].drafts[l.plan]
		plan.operations = append(plan.operations, op)
	}
	for index := range r.parts {
		for at := range r.parts[index].drafts {
			r.sortBySteps(r.parts[index].Name, &r.parts[index].drafts[at], true)
		}
	}
}

// marked reports whether a cell marks an operation, and records a fault where it can be neither.
func (r *reader) marked(row table.Row, c *column) bool {
	cell := row.At(c.index)
	if isNo(cell) || !r.usable(row, cell, "mark") {
		return false
	}
	if !isMark(cell) {
		r.faults.add(r.sheet.Address(row.Number, c.index), fmt.Sprintf("%q is not a mark. Type 1, x, a step number or a time, or leave the cell blank.", cell.Text))
	}
	return true
}

// nameOf is a column's header, or a made-up name in a matrix without headers.
func (r *reader) nameOf(c *column, prefix string, position int) string {
	r.usable(r.headerRow(), r.headerRow().At(c.index), "name")
	return cmp.Or(c.header, prefix+strconv.Itoa(position+1))
}

func (r *reader) readMachineRows(facts *facts) []line {
	columns := r.with(Marks)
	lines := make([]line, len(columns))
	for at, c := range columns {
		part := r.part(r.nameOf(c, "P", at))
		lines[at] = line{part: part, plan: len(r.parts[part].drafts)}
		r.parts[part].newPlan("")
	}
	label := r.index(Machine)
	for row := range r.rows() {
		name := row.At(label)
		switch sense := interpret(name.Text); {
		case label < 0:
			name.Text = "M" + strconv.Itoa(len(r.machines)+1)
		case name.Blank() && slices.ContainsFunc(columns, func(c *column) bool { return !row.At(c.index).Blank() }):
			r.faults.add(r.sheet.Address(row.Number, label), "this row has marks, but no machine. Type the machine, or delete the row.")
			continue
		case name.Blank():
			r.notes.example("Skipped rows without a machine: row %s.", strconv.Itoa(row.Number))
			continue
		case sense.doubt < doubtOfName && (sense.sense == saysDemand || sense.sense == saysPlan):
			for at, c := range columns {
				if part := &r.parts[lines[at].part]; sense.sense == saysPlan {
					part.drafts[lines[at].plan].name = row.At(c.index).Text
				} else {
					facts.setDemand(row.Row, c, row.At(c.index), part, "")
				}
			}
			continue
		case !r.usable(row.Row, name, "machine"):
			continue
		}
		machine := r.machine(name.Text)
		facts.readMachine(row.Row, machine)
		for at, c := range columns {
			if r.marked(row.Row, c) {
				lines[at].marks = append(lines[at].marks, mark{machine, row.Row, c})
			}
		}
	}
	return lines
}

var digitRuns = regexp.MustCompile(`\d+`)

// steps reads the marks as step numbers. A cell such as "1, 4" is two visits.
func (l line) steps() []operation {
	var operations []operation
	for _, m := range l.marks {
		for _, step := range digitRuns.FindAllString(m.cell().Text, -1) {
			operations = append(operations, operation{machines: []int{m.machine}, step: step})
		}
	}
	slices.SortStableFunc(operations, byStep)
	return operations
}

// numbersSteps reports whether the marks count 1, 2, 3 or 10, 20, 30, with none repeated and few left out.
func (l line) numbersSteps() bool {
	if slices.ContainsFunc(l.marks, func(m mark) bool { return !isDigits(m.cell().Text) && !stepList.MatchString(m.cell().Text) }) {
		return false
	}
	steps := l.steps()
	for at, op := range steps {
		first, value := stepValue(steps[0].step), stepValue(op.step)
		if first != 1 && first != 10 || at > 0 && (value <= stepValue(steps[at-1].step) || value > first*float64(at+2)) {
			return false
		}
	}
	return true
}
