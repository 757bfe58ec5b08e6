package study

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Grid is a layout as the block-diagonal matrix, which the window, the workbook and the pictures all draw.
type Grid struct {
	Shop   *shop.Shop
	Layout layout.Layout
	// Columns has the machines cell by cell, then those of the remainder, the others in no cell, and the shared services.
	Columns []GridColumn
	// Rows has the families, and then the remainder's parts.
	Rows []GridRow
	// Blocks has one block for each cell.
	Blocks []Block
	// Remainder follows the cells' blocks. It is empty in a layout without a remainder.
	Remainder Block

	// names has the real machines of each column.
	names [][]string
}

// GridColumn is the copies of a machine type in one cell, or in none. They count once in the score,
// so the blanks in a cell's block are its voids.
type GridColumn struct {
	Machine, Cell int
}

// GridRow is a part with its operations, in rising order of column.
type GridRow struct {
	Part, Cell int
	Marks      []Mark
}

// Mark is an operation.
type Mark struct {
	Column int
	// Step is the number of the first visit, from 1.
	Step int
	// Hours is the demand times the time of all visits.
	Hours float64
	// Share is that of the part's pieces which visit the machine. Only orders make it less than 1.
	Share float64
	Kind  MarkKind
}

// rareShare is the share of a part's pieces under which a visit is rare.
const rareShare = 0.1

// Rare reports whether only a few of the part's pieces visit the machine.
func (m Mark) Rare() bool { return m.Share < rareShare }

// MarkKind tells how an operation counts.
type MarkKind uint8

// The kinds of operation. One on a shared service counts in no figure.
const (
	Inside MarkKind = iota
	Exceptional
	Service
)

// Block is the rows and columns of a cell, each from the first up to the end.
type Block struct {
	FirstRow, EndRow, FirstColumn, EndColumn int
}

// NewGrid arranges a layout.
func NewGrid(s *shop.Shop, l layout.Layout) *Grid {
	g := &Grid{Shop: s, Layout: l, Blocks: make([]Block, len(l.Cells)), Rows: make([]GridRow, 0, len(l.Parts))}
	columns := g.addColumns()
	paths := layout.Paths(s, l)
	marks := make([]Mark, 0, lists.Sum(paths, func(path []layout.Visit) int { return len(path) }))
	addRows := func(block *Block, cell int, parts []int) {
		block.FirstRow = len(g.Rows)
		for _, part := range parts {
			first := len(marks)
			marks = g.appendMarks(marks, part, paths[part], columns)
			g.Rows = append(g.Rows, GridRow{Part: part, Cell: cell, Marks: marks[first:]})
		}
		block.EndRow = len(g.Rows)
	}
	for cell, family := range l.Families() {
		addRows(&g.Blocks[cell], cell, family)
	}
	var outside []int
	if l.Remainder {
		outside = l.RemainderParts(s)
	}
	addRows(&g.Remainder, layout.NoCell, outside)
	return g
}

func (g *Grid) appendMarks(marks []Mark, part int, path []layout.Visit, columns [][]int) []Mark {
	at, first := g.Layout.Parts[part], len(marks)
	var shares []float64
	if len(path) > 0 && len(g.Shop.Parts[part].Plans[at.Plan].Orders) > 0 {
		shares = layout.VisitShares(g.Shop, part, at.Plan)
	}
	for _, visit := range path {
		mark := Mark{Column: columns[visit.Machine][0], Step: visit.Step + 1, Share: 1, Kind: Exceptional}
		if shares != nil {
			mark.Share = shares[visit.Step]
		}
		for _, column := range columns[visit.Machine] {
			cell := g.Columns[column].Cell
			if cell == at.Cell && cell != layout.NoCell {
				mark.Column, mark.Kind = column, Inside
				break
			}
			if cell == visit.Cell {
				mark.Column = column
			}
		}
		if g.Shop.Machines[visit.Machine].Shared {
			mark.Kind = Service
		}
		mark.Hours = g.Shop.StepHours(part, at.Plan, visit.Step)
		earlier := slices.IndexFunc(marks[first:], func(m Mark) bool { return g.Columns[m.Column].Machine == visit.Machine })
		if earlier >= 0 {
			marks[first+earlier].Hours += mark.Hours
		} else {
			marks = append(marks, mark)
		}
	}
	slices.SortFunc(marks[first:], func(a, b Mark) int { return a.Column - b.Column })
	return marks
}

// MarkAt finds the row's operation in a column.
func (r GridRow) MarkAt(column int) (Mark, bool) {
	at, found := slices.BinarySearchFunc(r.Marks, column, func(m Mark, column int) int { return m.Column - column })
	if !found {
		return Mark{}, false
	}
	return r.Marks[at], true
}
