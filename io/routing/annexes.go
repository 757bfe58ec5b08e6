package routing

import (
	"fmt"
	"slices"

	"cellwright/io/internal/table"
)

// An annex is a list of machines or of demand that shares a sheet with the routings, set off by a blank row or column.

// widestAnnex has a name, a description, copies, capacity and a department.
const widestAnnex = 5

// area is a range of a sheet: the rows from first up to end by their index, and the columns from left up to right.
type area struct{ first, end, left, right int }

func (p *page) carveAnnexes() {
	const mostTried = 8
	for tried, from := 0, 0; tried < mostTried; tried++ {
		a, found := p.nextAnnex(from)
		if !found {
			return
		}
		if !p.carve(a) {
			from = a.first + 1
		}
	}
}

// nextAnnex looks for an annex's header near the top, and under blank rows.
func (p *page) nextAnnex(from int) (area, bool) {
	followsGap := func(at int) bool { return at == 0 || p.Rows[at].Number > p.Rows[at-1].Number+1 }
	for at := from; at < len(p.Rows); at++ {
		if at >= headerSearchRows && !followsGap(at) && !followsGap(at-1) {
			continue
		}
		for cells := p.Rows[at].Cells; len(cells) > 0; {
			width := 1
			for width < len(cells) && cells[width].Column == cells[width-1].Column+1 {
				width++
			}
			header := table.Row{Cells: cells[:width]}
			if cells = cells[width:]; width < 2 || width > widestAnnex || !headsAnnex(header) {
				continue
			}
			a := area{first: at, end: at + 1, left: int(header.Cells[0].Column), right: int(header.Cells[0].Column) + width}
			for a.end < len(p.Rows) && !followsGap(a.end) && !p.Rows[a.end].At(a.left).Blank() {
				a.end++
			}
			return a, true
		}
	}
	return area{}, false
}

func headsAnnex(header table.Row) bool {
	first := header.Cells[0].Text
	isMachines := says(first, saysMachine, saysMachines) && hasHeader(header, saysCopies, saysQuantity, saysCapacity, saysDepartment) && !hasHeader(header, saysPart)
	isDemand := says(first, saysPart) && hasHeader(header, saysDemand, saysQuantity) && !hasHeader(header, saysMachine, saysMachines)
	return (isMachines || isDemand) && !hasHeader(header, saysStep, saysOperation, saysRoute)
}

// carve takes an area out of the sheet, if it is a list without repeats and leaves plain routings behind.
func (p *page) carve(a area) bool {
	outside := func(cell table.Cell) bool { return int(cell.Column) < a.left || int(cell.Column) >= a.right }
	var inner, rest []table.Row
	for _, row := range p.Rows[a.first:a.end] {
		inner = append(inner, table.Row{Number: row.Number, Cells: slices.DeleteFunc(slices.Clone(row.Cells), outside)})
		if row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), func(cell table.Cell) bool { return !outside(cell) }); len(row.Cells) > 0 {
			rest = append(rest, row)
		}
	}
	annex, remainder := p.with(inner), p.with(slices.Concat(p.Rows[:a.first], rest, p.Rows[a.end:]))
	list := newArrangement(annex, 0)
	if names := &list.columns[0]; len(inner) < 2 || len(remainder.Rows) < 2 || !list.settleSide() || len(list.with(Ignored)) > 1 || names.distinct() < len(names.values) {
		return false
	}
	routings, err := detectOn(remainder, Choice{})
	if err != nil || routings.confidence < byMatrixCorner || len(routings.assumptions) > 0 {
		return false
	}
	p.Sheet, p.annexes = remainder, append(p.annexes, annex)
	p.changes = append(p.changes, fmt.Sprintf("The list that starts at %s%d was read as a table of its own.", table.ColumnName(a.left), inner[0].Number))
	return true
}
