package profile

import (
	"slices"
	"strings"

	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
)

// A table may be sorted by any column, so its first rows alone would mislead. The sample adds runs of rows from all over it.
const (
	headRows = 300
	runRows  = 100
	mostRuns = 12
	// mostCells leaves a wide matrix with its first rows.
	mostCells = 40_000
)

// sample leaves out totals and repeated headers. It is partial where it does not reach every row.
func sample(grid regions.Grid) (rows []table.Row, partial bool) {
	body := grid.Body()
	head := min(len(body), headRows)
	rows, rest := slices.Clone(body[:head]), body[head:]
	if len(rest) > 0 {
		width := max(len(rest[0].Cells), len(grid.HeaderRow().Cells))
		runs := min(mostRuns, mostCells/(runRows*width))
		partial = len(rest) > runs*runRows
		if !partial {
			rows = append(rows, rest...)
		}
		for run := 1; partial && run <= runs; run++ {
			end := run * len(rest) / runs
			rows = append(rows, rest[end-runRows:end]...)
		}
	}
	return slices.DeleteFunc(rows, func(row table.Row) bool {
		first := row.Cells[0].Text
		mayBeTotal := len(row.Cells) < len(grid.HeaderRow().Cells) || !strings.Contains(first, " ")
		return grid.RepeatsHeader(row) || mayBeTotal && regions.IsTotal(first)
	}), partial
}
