// Package regions finds the tables on a sheet. Cells go in, and tables with one header row each come out,
// whose rows can be walked without titles, totals and page footers. Cells keep their addresses.
package regions

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// HeaderSearchRows is how many filled rows may stand above a header.
const HeaderSearchRows = 40

// Region holds one table, and perhaps titles above it.
type Region struct {
	// Sheet has the name of the real sheet, and the region's rows.
	*table.Sheet
	// Changes tell the planner how the sheet was reshaped.
	Changes []string
	// Headed is set for a table under another, which is known by its header and so must have one.
	Headed bool
}

// Page is what stands on one sheet.
type Page struct {
	// Tables has at least one, from the top down.
	Tables []Region
	// Lists are those of machines or of demand that stood beside, above or under a table.
	Lists []*table.Sheet
}

// Find reshapes a sheet that has rows. A list is set apart only where separable agrees.
func Find(sheet *table.Sheet, separable Separable) Page {
	whole := Region{Sheet: sheet}
	if len(sheet.Rows) < 2 {
		return Page{Tables: []Region{whole}}
	}
	rest, lists := carveLists(joinHeaderRows(unfoldGroups(unfoldBlocks(whole))), separable)
	return Page{Tables: sections(rest), Lists: lists}
}

// reshaped is the region with other rows.
func (r Region) reshaped(rows []table.Row, change string) Region {
	return Region{Sheet: r.WithRows(rows), Changes: append(slices.Clip(r.Changes), change), Headed: r.Headed}
}

// top lists the rows among which the header is looked for.
func top(sheet *table.Sheet) []table.Row {
	return sheet.Rows[:min(len(sheet.Rows), HeaderSearchRows)]
}

func says(text string, senses ...vocabulary.Sense) bool {
	return vocabulary.Interpret(text).Says(senses...)
}

// leading lists as many of a row's cells as are worth looking up.
func leading(row table.Row) []table.Cell {
	const widest = 200
	return row.Cells[:min(len(row.Cells), widest)]
}

// nextColumn is the first that is blank in all rows, and in all columns on its right.
func nextColumn(rows []table.Row) int32 {
	return lists.Max(rows, func(row table.Row) int32 { return row.Cells[len(row.Cells)-1].Column + 1 })
}

// mayHaveHeader also passes the loosest match.
func mayHaveHeader(row table.Row, senses ...vocabulary.Sense) bool {
	return slices.ContainsFunc(leading(row), func(cell table.Cell) bool { return vocabulary.Interpret(cell.Text).Is(senses...) })
}

func hasHeader(row table.Row, senses ...vocabulary.Sense) bool {
	return slices.ContainsFunc(leading(row), func(cell table.Cell) bool { return says(cell.Text, senses...) })
}
