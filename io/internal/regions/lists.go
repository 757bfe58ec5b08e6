package regions

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// A list of machines or of demand may share a sheet with the routings, set off by a blank row or column.

// Separable reports whether a list, under its first row, is one of machines or of demand, and the rest plain routings.
type Separable func(list, rest *table.Sheet) bool

// widestList has a name, a description, copies, capacity, a department, a kind, a footprint and a place.
const widestList = 10

// area is a range of a sheet: the rows from first up to end by their index, and the columns from left up to right.
type area struct{ first, end, left, right int }

func carveLists(r Region, separable Separable) (rest Region, carved []*table.Sheet) {
	const mostTried = 8
	for tried, from := 0, 0; tried < mostTried; tried++ {
		a, found := nextList(r.Rows, from)
		if !found {
			break
		}
		inner, outer := a.cut(r.Rows)
		if len(inner) < 2 || len(outer) < 2 || !separable(r.WithRows(inner), r.WithRows(outer)) {
			from = a.first + 1
			continue
		}
		change := phrase.Say("The list that starts at %s%d was read as a table of its own.", table.ColumnName(a.left), inner[0].Number)
		r, carved = r.reshaped(outer, change), append(carved, r.WithRows(inner))
	}
	return r, carved
}

func followsGap(rows []table.Row, at int) bool {
	return at == 0 || rows[at].Number > rows[at-1].Number+1
}

// nextList looks for a list's header near the top, and under blank rows.
func nextList(rows []table.Row, from int) (area, bool) {
	for at := from; at < len(rows); at++ {
		if at >= HeaderSearchRows && !followsGap(rows, at) && !followsGap(rows, at-1) {
			continue
		}
		for cells := rows[at].Cells; len(cells) > 0; {
			width := 1
			for width < len(cells) && cells[width].Column == cells[width-1].Column+1 {
				width++
			}
			header := table.Row{Cells: cells[:width]}
			cells = cells[width:]
			if width < 2 || width > widestList || !headsList(header) {
				continue
			}
			left := int(header.Cells[0].Column)
			a := area{first: at, end: at + 1, left: left, right: left + width}
			for a.end < len(rows) && !followsGap(rows, a.end) && !rows[a.end].At(a.left).Blank() {
				a.end++
			}
			return a, true
		}
	}
	return area{}, false
}

func headsList(header table.Row) bool {
	first := vocabulary.Interpret(header.Cells[0].Text)
	hasMeasure := slices.ContainsFunc(header.Cells, func(cell table.Cell) bool {
		return vocabulary.Width.In(cell.Text) || vocabulary.X.In(cell.Text) || vocabulary.MoveCost.In(cell.Text)
	})
	isMachines := first.Says(vocabulary.Machine, vocabulary.Machines) && !hasHeader(header, vocabulary.Part) &&
		(hasHeader(header, vocabulary.Copies, vocabulary.Quantity, vocabulary.Capacity, vocabulary.Department) || hasMeasure)
	isDemand := first.Says(vocabulary.Part) && !hasHeader(header, vocabulary.Machine, vocabulary.Machines) &&
		hasHeader(header, vocabulary.Demand, vocabulary.Quantity)
	return (isMachines || isDemand) && !hasHeader(header, vocabulary.Step, vocabulary.Operation, vocabulary.Route)
}

// cut parts the cells inside the area from those around it.
func (a area) cut(rows []table.Row) (inner, outer []table.Row) {
	inside := func(cell table.Cell) bool { return int(cell.Column) >= a.left && int(cell.Column) < a.right }
	var beside []table.Row
	for _, row := range rows[a.first:a.end] {
		inner = append(inner, table.Row{Number: row.Number, Cells: lists.Filter(row.Cells, inside)})
		row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), inside)
		if len(row.Cells) > 0 {
			beside = append(beside, row)
		}
	}
	return inner, slices.Concat(rows[:a.first], beside, rows[a.end:])
}
