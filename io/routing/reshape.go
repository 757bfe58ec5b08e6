package routing

import (
	"slices"

	"cellwright/io/internal/table"
)

// page is a sheet that has been brought into the shape of one table under one header row. Cells keep their addresses.
type page struct {
	*table.Sheet
	// annexes are the lists of machines or of demand that stood beside, above or under the table.
	annexes []*table.Sheet
	// changes tell the planner how the sheet was reshaped.
	changes []string
}

func newPage(sheet *table.Sheet) *page {
	p := &page{Sheet: sheet}
	if len(sheet.Rows) > 1 {
		p.unfoldBlocks()
		p.joinHeaderRows()
		p.carveAnnexes()
	}
	return p
}

func (p *page) top() []table.Row {
	return p.Rows[:min(len(p.Rows), headerSearchRows)]
}

// with is a sheet of the same name with other rows.
func (p *page) with(rows []table.Row) *table.Sheet {
	return &table.Sheet{Name: p.Name, Hidden: p.Hidden, Rows: rows}
}

// says reports whether a cell is plainly a header of one of these senses.
func says(text string, senses ...sense) bool {
	m := interpret(text)
	return m.doubt < doubtOfDescription && slices.Contains(senses, m.sense)
}

func hasHeader(row table.Row, senses ...sense) bool {
	const widest = 200
	return slices.ContainsFunc(row.Cells[:min(len(row.Cells), widest)], func(cell table.Cell) bool { return says(cell.Text, senses...) })
}
