package trace

import (
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
)

// findAsides marks the planner's columns that have nothing to do with the rows beside them, and so keep their own:
// those of a solid area, and those beyond a blank column that sum up the sheet. All other cells follow their row.
func findAsides(earlier Earlier, m *Map, filled []bool) map[int]bool {
	aside := map[int]bool{}
	mark := func(first, last int) {
		for column := first; column <= last; column++ {
			aside[column] = true
		}
	}
	solids := earlier.Solids
	for _, cell := range earlier.Rows.All() {
		if f := cell.Formula; f != nil && f.Spill != nil {
			solids = append(solids, *f.Spill)
		}
	}
	for _, solid := range solids {
		isTall := solid.To.Row > solid.From.Row
		if isTall && !m.ownsColumnIn(solid.From.Column, solid.To.Column) && m.ownsRowIn(solid.From.Row, solid.To.Row) {
			mark(solid.From.Column, solid.To.Column)
		}
	}
	for first := 0; first < len(filled); first++ {
		end := first
		for filled[end] {
			end++
		}
		if end > first && !m.ownsColumnIn(first, end-1) && sumsUp(earlier, m, first, end-1) {
			mark(first, end-1)
		}
		first = end
	}
	return aside
}

// sumsUp reports whether some columns have formulas on Cellwright's cells, but none on those of their own row.
func sumsUp(earlier Earlier, m *Map, first, last int) bool {
	found := false
	columns := formula.Area{From: formula.Point{Column: first}, To: formula.Point{Row: formula.LastRow, Column: last}}
	for at, cell := range earlier.Rows.Within(columns) {
		if _, besideOwn := m.lines[at.Row]; cell.Formula == nil || !besideOwn || at.Row == m.survey.header {
			continue
		}
		for _, ref := range ownReferences(*cell, earlier.Name, m) {
			if ref.From.Row == at.Row && ref.To.Row == at.Row {
				return false
			}
			found = true
		}
	}
	return found
}

func ownReferences(cell grid.Cell, sheet string, m *Map) []formula.Ref {
	return lists.Filter(formula.References(cell.Formula.Text), func(ref formula.Ref) bool {
		onSheet := ref.Sheet == "" || strings.EqualFold(ref.Sheet, sheet)
		return onSheet && m.ownsColumnIn(ref.From.Column, ref.To.Column)
	})
}
