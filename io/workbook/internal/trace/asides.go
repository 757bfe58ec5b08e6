package trace

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
)

// findAsides marks the planner's columns that have nothing to do with the rows beside them, and so keep their own:
// those beyond a blank column that sum up the sheet, or hold a block with its caption. All other cells follow their row.
func findAsides(earlier Earlier, m *Map) map[int]bool {
	aside := map[int]bool{}
	beside := lists.Filter(m.blocks.all, m.standsBeside)
	filled := filledColumns(lists.Filter(earlier.Rows, func(row grid.Row) bool { return row.Index <= m.lastRow }), beside)
	for first := 0; first < len(filled); first++ {
		end := first
		for filled[end] {
			end++
		}
		isHere := func(block formula.Area) bool { return block.From.Column >= first && block.From.Column < end }
		isApart := end > first && !m.ownsColumnIn(first, end-1)
		if isApart && (slices.ContainsFunc(beside, isHere) || sumsUp(earlier, m, first, end-1)) {
			for column := first; column < end; column++ {
				aside[column] = true
			}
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
