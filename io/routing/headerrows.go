package routing

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

// joinHeaderRows reshapes a header that takes two rows.
func (p *page) joinHeaderRows() {
	top := p.top()
	for at := 0; at+2 < len(top); at++ {
		upper, lower, label := top[at], top[at+1], int(top[at+2].Cells[0].Column)
		// Under a row that is as wide, these two are data.
		underHeader := slices.ContainsFunc(top[:at], func(row table.Row) bool { return len(row.Cells) >= max(len(lower.Cells), 3) })
		if underHeader || lower.Number != upper.Number+1 || len(upper.Cells) < 2 || len(lower.Cells) < 2 {
			continue
		}
		var joined []table.Row
		switch {
		case p.isPartsOverPlans(at, label):
			joined = partsOverPlans(upper, lower, label)
			p.changes = append(p.changes, fmt.Sprintf("Row %d was taken for the parts of the matrix, and row %d for their plans.", upper.Number, lower.Number))
		case isBanner(upper, lower, label):
			joined = []table.Row{underBanner(upper, lower)}
			p.changes = append(p.changes, fmt.Sprintf("Rows %d and %d were read as one header.", upper.Number, lower.Number))
		default:
			continue
		}
		p.Sheet = p.with(slices.Concat(p.Rows[:at], joined, p.Rows[at+2:]))
		return
	}
}

func rightOf(row table.Row, column int) []table.Cell {
	return slices.DeleteFunc(slices.Clone(row.Cells), func(cell table.Cell) bool { return int(cell.Column) <= column })
}

func recurs(cells []table.Cell, text string) bool {
	same := func(cell table.Cell) bool { return cell.Text == text }
	return slices.ContainsFunc(cells[slices.IndexFunc(cells, same)+1:], same)
}

// isPartsOverPlans tells a matrix with a row for each machine, and a column for each plan of each part.
func (p *page) isPartsOverPlans(at, label int) bool {
	upper, lower := p.Rows[at], p.Rows[at+1]
	parts, plans, name := rightOf(upper, label), rightOf(lower, label), lower.At(label)
	isHeader := func(cell table.Cell) bool { return interpret(cell.Text).sense != unknown }
	isLabelled := says(name.Text, saysPlan, saysRoute)
	if len(parts) < 2 || len(plans) < len(parts) || parts[0].Column != plans[0].Column || slices.ContainsFunc(parts, isHeader) ||
		!isLabelled && !name.Blank() && !says(name.Text, saysMachine, saysMachines) {
		return false
	}
	for _, row := range p.top()[at+2:] {
		if row.At(label).Blank() || slices.ContainsFunc(rightOf(row, label), func(cell table.Cell) bool { return !isMark(cell) }) {
			return false
		}
	}
	return isLabelled || recurs(plans, plans[0].Text) && !recurs(plans, "0") && slices.ContainsFunc(plans, func(cell table.Cell) bool { return !isBinaryMark(cell) })
}

// partsOverPlans writes each part over every one of its plans.
func partsOverPlans(upper, lower table.Row, label int) []table.Row {
	plans := rightOf(lower, label)
	parts := []table.Cell{{Text: "Machine", Column: int32(label)}}
	for column := plans[0].Column; column <= max(plans[len(plans)-1].Column, upper.Cells[len(upper.Cells)-1].Column); column++ {
		part := upper.At(int(column))
		if part.Blank() && !lower.At(int(column)).Blank() {
			part = parts[len(parts)-1]
		}
		if part.Column = column; !part.Blank() {
			parts = append(parts, part)
		}
	}
	return []table.Row{
		{Number: upper.Number, Cells: parts},
		{Number: lower.Number, Cells: append([]table.Cell{{Text: "Plan", Column: int32(label)}}, plans...)},
	}
}

// isBanner tells a header such as "Machines" that spans several columns, each with a name of its own beneath.
func isBanner(upper, lower table.Row, label int) bool {
	corner, _, _ := strings.Cut(upper.At(label).Text, "/")
	under := lower.At(label)
	return says(strings.TrimSuffix(corner, "s"), saysPart, saysMachine) && (under.Blank() || under.Text == upper.At(label).Text) &&
		slices.ContainsFunc(lower.Cells, func(cell table.Cell) bool {
			left := int(cell.Column) - 1
			return upper.At(left+1).Blank() && left > label && !upper.At(left).Blank() && !lower.At(left).Blank()
		})
}

// underBanner keeps the lower name of each column. Names that recur, as "Machine" does under "Op 1" and "Op 2", are numbered.
func underBanner(upper, lower table.Row) table.Row {
	joined := table.Row{Number: lower.Number, Cells: slices.Clone(lower.Cells)}
	seen := map[string]int{}
	for at, cell := range lower.Cells {
		if says(cell.Text, saysMachine, saysTime) && recurs(lower.Cells, cell.Text) {
			seen[cell.Text]++
			joined.Cells[at].Text += " " + strconv.Itoa(seen[cell.Text])
		}
	}
	for _, cell := range upper.Cells {
		if lower.At(int(cell.Column)).Blank() {
			joined.Cells = append(joined.Cells, cell)
		}
	}
	slices.SortFunc(joined.Cells, func(a, b table.Cell) int { return int(a.Column - b.Column) })
	return joined
}
