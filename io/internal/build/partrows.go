package build

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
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
	rate := rateBefore(columns)
	for at, c := range columns {
		name, sound := nameOver(t.cells, c, "M", at)
		machines[at] = t.shop.Machine(strings.TrimPrefix(name, rate))
		t.shop.Machines[machines[at]].Listed = sound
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
		marks, sound := marksIn(t, row, columns, machines)
		isLast := row.Number == body[len(body)-1].Number
		switch {
		case plans.column == nil:
			part := t.shop.Part("P" + strconv.Itoa(len(t.shop.Parts)+1))
			lines = append(lines, line{part: part, plan: t.shop.Parts[part].AddPlan("", nil), marks: marks})
			if !sound {
				t.shop.Parts[part].Spoil("")
			}
		case isLast && plans.column.In(row).Blank() && sumsLines(marks, lines):
			t.log.Row("Skipped the total in row %s.", row.Number)
		case step != nil && sound:
			if l, ok := operationLine(plans, row, step.In(row), marks); ok {
				lines = append(lines, l)
			}
		default:
			if part, plan := plans.open(row, len(marks) > 0, sound); part != nil {
				lines = append(lines, line{part: plans.current, plan: part.AddPlan(plan, nil), marks: marks})
			}
		}
	}
	return lines
}

// rateBefore is the beginning, such as "Pcs/h ", that says under each machine's name that its figures are rates. It may be empty.
func rateBefore(columns []*profile.Column) string {
	if len(columns) == 0 {
		return ""
	}
	first := columns[0].Header
	for end := len(first) - 1; end > 0; end-- {
		begins := func(c *profile.Column) bool { return len(c.Header) > end && c.Header[:end] == first[:end] }
		if strings.ContainsAny(first[end-1:end], " _") && lists.All(columns, begins) && notation.ScaleIn(first[:end]).Rate {
			return first[:end]
		}
	}
	return ""
}

// marksIn lists a row's marks. The row is sound if they can all be read, and stand under the names of machines.
func marksIn(t routings, row table.Row, columns []*profile.Column, machines []int) (marks []mark, sound bool) {
	sound = true
	for at, c := range columns {
		isMarked, isRead := marked(t.cells, row, c)
		sound = sound && isRead && (!isMarked || t.shop.Machines[machines[at]].Listed)
		if isMarked {
			marks = append(marks, mark{machines[at], row, c})
		}
	}
	return marks, sound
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

// sumsLines reports whether each mark is the number of lines that have its machine, or the sum of their figures.
func sumsLines(marks []mark, lines []line) bool {
	const rounding = 0.005
	figure := func(m mark) float64 {
		value, _ := notation.NumberStyle{}.Parse(m.cell())
		return value
	}
	counts, sums := map[int]float64{}, map[int]float64{}
	for _, l := range lines {
		for _, m := range l.marks {
			counts[m.machine]++
			sums[m.machine] += figure(m)
		}
	}
	isTotal := func(m mark) bool {
		return figure(m) == counts[m.machine] || math.Abs(figure(m)-sums[m.machine]) < rounding*figure(m)
	}
	return len(marks) == len(counts) && len(lines) > 1 && lists.All(marks, isTotal)
}

// operationLine finds the plan of a row that is one operation. A blank plan continues the one above.
func operationLine(plans planRows, row table.Row, step table.Cell, marks []mark) (line, bool) {
	part, name := plans.advance(row, len(marks) > 0), plans.plan.In(row)
	if part == nil {
		return line{}, false
	}
	if !plans.cells.usable(row, name, notation.PlanName) {
		part.Spoil("")
	}
	plans.demands.read(row, part, "")
	if len(marks) == 0 {
		plans.cells.skipWithoutMachine(row)
		return line{}, false
	}
	plan := len(part.Plans) - 1
	if !name.Blank() || plan < 0 {
		plan = part.PlanIndex(name.Text)
	}
	return line{part: plans.current, plan: plan, marks: marks, step: plans.cells.step(row, step)}, true
}
