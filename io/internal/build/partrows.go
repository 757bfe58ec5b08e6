package build

import (
	"slices"
	"strconv"

	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// readPartRows gathers a matrix with a column for each machine.
func readPartRows(t routings) []line {
	columns, step := t.table.With(mapping.Marks), t.table.First(mapping.Step)
	machines := make([]int, len(columns))
	for at, c := range columns {
		machines[at] = t.shop.Machine(nameOver(t.cells, c, "M", at))
		if slices.Contains(machines[:at], machines[at]) {
			t.log.Example("Machines with two columns were taken as one machine type: %s. Set their copies if there are several.", c.Label())
		}
	}
	var lines []line
	plans, body := newPlanRows(t), t.table.Body()
	for dataRow := range t.rows {
		row := dataRow.Row
		if role := factInRow(row, plans.column, columns); role != mapping.Ignored {
			for at, c := range columns {
				machineFacts{cells: t.cells}.set(role, row, c, &t.shop.Machines[machines[at]])
			}
			continue
		}
		var marks []mark
		for at, c := range columns {
			if marked(t.cells, row, c) {
				marks = append(marks, mark{machines[at], row, c})
			}
		}
		isLast := row.Number == body[len(body)-1].Number
		switch {
		case plans.column == nil:
			part := t.shop.Part("P" + strconv.Itoa(len(t.shop.Parts)+1))
			lines = append(lines, line{part: part, plan: t.shop.Parts[part].AddPlan("", nil), marks: marks})
		case isLast && plans.column.In(row).Blank() && countsLines(marks, lines):
			t.log.Row("Skipped the total in row %s.", row.Number)
		case step != nil:
			if l, ok := operationLine(plans, row, step.In(row), marks); ok {
				lines = append(lines, l)
			}
		default:
			if part, plan := plans.open(row, len(marks) > 0); part != nil {
				lines = append(lines, line{part: plans.current, plan: part.AddPlan(plan, nil), marks: marks})
			}
		}
	}
	return lines
}

// factInRow tells a row that holds each machine's copies, capacity or department in place of a part. It is Ignored for a part.
func factInRow(row table.Row, label *profile.Column, marks []*profile.Column) mapping.Role {
	meaning := vocabulary.Interpret(label.In(row).Text)
	isWord := func(c *profile.Column) bool { return !notation.IsBinaryMark(c.In(row)) }
	switch {
	case meaning.Match != vocabulary.Exact:
		return mapping.Ignored
	case meaning.Is(vocabulary.Copies):
		return mapping.Copies
	case meaning.Is(vocabulary.Capacity):
		return mapping.Capacity
	case meaning.Is(vocabulary.Department) && slices.ContainsFunc(marks, isWord): // else a part that is called "Cell" or "Hall"
		return mapping.Department
	}
	return mapping.Ignored
}

// countsLines reports whether each mark is the number of lines that have its machine.
func countsLines(marks []mark, lines []line) bool {
	counts := map[int]int{}
	for _, l := range lines {
		for _, m := range l.marks {
			counts[m.machine]++
		}
	}
	miscounts := func(m mark) bool { return m.cell().Text != strconv.Itoa(counts[m.machine]) }
	return len(marks) == len(counts) && len(lines) > 1 && !slices.ContainsFunc(marks, miscounts)
}

// operationLine finds the plan of a row that is one operation. A blank plan continues the one above.
func operationLine(plans planRows, row table.Row, step table.Cell, marks []mark) (line, bool) {
	part, name := plans.advance(row, len(marks) > 0), plans.plan.In(row)
	if part == nil || !plans.cells.usable(row, name, notation.PlanName) || !plans.cells.usable(row, step, notation.AnyName) {
		return line{}, false
	}
	plans.demands.read(row, part, draft.Operation{})
	if len(marks) == 0 {
		plans.cells.log.Row(noMachine, row.Number)
		return line{}, false
	}
	plan := len(part.Plans) - 1
	if !name.Blank() || plan < 0 {
		plan = part.PlanIndex(name.Text)
	}
	return line{part: plans.current, plan: plan, marks: marks, step: step.Text}, true
}
