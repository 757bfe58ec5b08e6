package regions

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// NoHeader is the Header of a grid that starts with data.
const NoHeader = -1

// Grid is a sheet with one of its rows taken for the header.
type Grid struct {
	Sheet *table.Sheet
	// Header is an index among the sheet's rows, or NoHeader.
	Header int
}

// HeaderRow has no cells, and the number NoHeader, where there is none.
func (g Grid) HeaderRow() table.Row {
	if g.Header == NoHeader {
		return table.Row{Number: NoHeader}
	}
	return g.Sheet.Rows[g.Header]
}

// Body lists all rows under the header.
func (g Grid) Body() []table.Row {
	return g.Sheet.Rows[g.Header+1:]
}

// RepeatsHeader reports whether a row is the header again, as on each page of a report. It may have grown by a column or two.
func (g Grid) RepeatsHeader(row table.Row) bool {
	header := g.HeaderRow().Cells
	if len(header) < 2 || len(row.Cells) < len(header) || len(row.Cells) > len(header) && len(header) < 3 {
		return false
	}
	return slices.EqualFunc(row.Cells[:len(header)], header, func(a, b table.Cell) bool { return strings.EqualFold(a.Text, b.Text) })
}

// Grids proposes headers for a sheet: the first row of the table's full width, the first with two cells,
// any that has two known headers, and last none at all.
func Grids(sheet *table.Sheet) []Grid {
	rows := top(sheet)
	widest := len(slices.MaxFunc(rows, func(a, b table.Row) int { return len(a.Cells) - len(b.Cells) }).Cells)
	var grids []Grid
	propose := func(header int) {
		isKnown := func(earlier Grid) bool {
			return earlier.Header == header || earlier.Header < header && earlier.RepeatsHeader(rows[header])
		}
		if header >= 0 && !slices.ContainsFunc(grids, isKnown) {
			grids = append(grids, Grid{sheet, header})
		}
	}
	propose(slices.IndexFunc(rows, func(row table.Row) bool { return len(row.Cells) >= min(max(2, widest-1), widest) }))
	propose(slices.IndexFunc(rows, func(row table.Row) bool { return len(row.Cells) >= 2 }))
	for at, row := range rows {
		if tellingHeaders(row) >= 2 {
			propose(at)
		}
	}
	return append(grids, Grid{sheet, NoHeader})
}

func tellingHeaders(row table.Row) int {
	return lists.Count(leading(row), func(cell table.Cell) bool { return vocabulary.Interpret(cell.Text).Telling() })
}
