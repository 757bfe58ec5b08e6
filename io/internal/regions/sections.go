package regions

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// tallestTitle is how many rows may stand between a blank row and the header of a further table.
const tallestTitle = 3

// sections cuts a region where a further table starts under the first.
func sections(r Region) []Region {
	const mostSections = 20
	var found []Region
	for len(found) < mostSections {
		start := nextTable(r.Sheet)
		if start < 0 {
			break
		}
		found = append(found, Region{Sheet: r.WithRows(r.Rows[:start]), Changes: r.Changes, Headed: r.Headed})
		r = joinHeaderRows(Region{Sheet: r.WithRows(r.Rows[start:]), Headed: true})
	}
	return append(found, r)
}

// nextTable is the index of the row with which another table or its title begins, or -1.
func nextTable(sheet *table.Sheet) int {
	grid, rows := Grid{sheet, firstHeader(sheet)}, sheet.Rows
	if grid.Header < 0 {
		return -1
	}
	corner, gap := rows[grid.Header].Cells[0].Text, -1
	for at := grid.Header + 2; at < len(rows)-1; at++ {
		if followsGap(rows, at) {
			gap = at
		} else if gap >= 0 && (at-gap > tallestTitle || len(rows[at-1].Cells) > 1) {
			gap = -1
		}
		if (gap >= 0 || rows[at].Cells[0].Text == corner) && grid.isOtherHeader(at, gap >= 0) {
			if gap >= 0 {
				return gap
			}
			return at
		}
	}
	return -1
}

// firstHeader is the first row with several known headers, unless a table's worth of rows stands above it, or there is none.
// Then it is the first row of full width. It is -1 for a short table without known headers.
func firstHeader(sheet *table.Sheet) int {
	const fewestRows = 5
	rows, widest := top(sheet), Grids(sheet)[0].Header
	known := slices.IndexFunc(rows, func(row table.Row) bool { return isHeader(row) && tellingHeaders(row) > 1 })
	isTable := widest+fewestRows <= len(rows) && (known < 0 || known >= widest+fewestRows)
	if isTable && (known < 0 || isHeader(rows[widest]) && len(rows[widest].Cells) > 2 || !slices.ContainsFunc(rows[:known], isLabel)) {
		return widest
	}
	return known
}

// isLabel passes a line of a report's title, such as "Plant:" beside its value.
func isLabel(row table.Row) bool {
	return len(row.Cells) == 2 || strings.HasSuffix(row.Cells[0].Text, ":")
}

// isHeader passes a row that names a part or a machine, and no number or date.
func isHeader(row table.Row) bool {
	return len(row.Cells) > 1 && lists.All(leading(row), isWord) && hasHeader(row, vocabulary.Part, vocabulary.Machine, vocabulary.Order)
}

func isWord(cell table.Cell) bool {
	return !notation.IsNumeric(cell) && !notation.IsDate(cell)
}

// isOtherHeader tells the header of another table from a row of data, and from the head of a new page.
func (g Grid) isOtherHeader(at int, afterGap bool) bool {
	const tallestPageHead, rowsCompared = 12, 30
	rows := g.Sheet.Rows
	row, above := rows[at], rows[max(g.Header+1, at-rowsCompared):at]
	if len(row.Cells) < 2 || !lists.All(leading(row), isWord) {
		return false
	}
	isKnownValue := func(cell table.Cell) bool {
		return slices.ContainsFunc(above, func(other table.Row) bool { return other.At(int(cell.Column)).Text == cell.Text })
	}
	if afterGap && slices.ContainsFunc(leading(row), isKnownValue) {
		return false
	}
	if slices.ContainsFunc(rows[at:min(len(rows), at+tallestPageHead)], g.RepeatsHeader) || IsTotal(row.Cells[0].Text) {
		return false
	}
	// In an unknown language, words under a column of numbers give a header away.
	interruptsNumbers := func(cell table.Cell) bool {
		isOther := func(other table.Row) bool { return !notation.IsNumeric(other.At(int(cell.Column))) }
		return len(above) > 2 && !notation.IsMark(cell) && !notation.IsStep(cell) && !slices.ContainsFunc(above, isOther)
	}
	return isHeader(row) || afterGap && (slices.ContainsFunc(leading(row), interruptsNumbers) || headsNumbers(rows[at:], above))
}

// headsNumbers reports whether the first of the rows has numbers under its words, where the rows above had none.
func headsNumbers(rows, above []table.Row) bool {
	return len(rows) > 2 && slices.ContainsFunc(leading(rows[0]), func(cell table.Cell) bool {
		hasNumber := func(row table.Row) bool { return notation.IsNumeric(row.At(int(cell.Column))) }
		return len(above) > 2 && hasNumber(rows[1]) && hasNumber(rows[2]) && !slices.ContainsFunc(above, hasNumber)
	})
}
