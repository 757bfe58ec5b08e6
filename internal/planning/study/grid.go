package study

import (
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Grid is a layout as the block-diagonal matrix, which the window, the workbook and the pictures all draw.
type Grid struct {
	Shop   *shop.Shop
	Layout layout.Layout
	// Columns has the machines cell by cell, and then those that stand in no cell.
	Columns []GridColumn
	Rows    []GridRow
	// Blocks has one block for each cell.
	Blocks []Block
}

// GridColumn is a copy of a machine type, or all of its copies that stand in no cell.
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
	Kind  MarkKind
}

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

// NewGrid arranges a layout. keep, if set, picks the parts to show.
func NewGrid(s *shop.Shop, l layout.Layout, keep func(part int) bool) *Grid {
	g := &Grid{Shop: s, Layout: l, Blocks: make([]Block, len(l.Cells)), Rows: make([]GridRow, 0, len(l.Parts))}
	columns := g.addColumns()
	paths, steps := layout.Paths(s, l), 0
	for _, path := range paths {
		steps += len(path)
	}
	marks := make([]Mark, 0, steps)
	for cell, family := range l.Families() {
		g.Blocks[cell].FirstRow = len(g.Rows)
		for _, part := range family {
			if keep == nil || keep(part) {
				first := len(marks)
				marks = g.appendMarks(marks, part, paths[part], columns)
				g.Rows = append(g.Rows, GridRow{Part: part, Cell: cell, Marks: marks[first:]})
			}
		}
		g.Blocks[cell].EndRow = len(g.Rows)
	}
	return g
}

// addColumns returns the columns of each machine type.
func (g *Grid) addColumns() [][]int {
	columns := make([][]int, len(g.Shop.Machines))
	add := func(machine, cell int) {
		columns[machine], g.Columns = append(columns[machine], len(g.Columns)), append(g.Columns, GridColumn{machine, cell})
	}
	for index, cell := range g.Layout.Cells {
		g.Blocks[index].FirstColumn = len(g.Columns)
		for _, machine := range cell.Machines {
			if !g.Shop.Machines[machine].Shared {
				add(machine, index)
			}
		}
		g.Blocks[index].EndColumn = len(g.Columns)
	}
	for _, shared := range []bool{false, true} {
		for index, machine := range g.Shop.Machines {
			// With one cell, as in the unsorted matrix, a further copy has nowhere to go.
			if machine.Shared == shared && len(columns[index]) < min(machine.Copies, len(g.Layout.Cells)) {
				add(index, layout.NoCell)
			}
		}
	}
	return columns
}

func (g *Grid) appendMarks(marks []Mark, part int, path []layout.Visit, columns [][]int) []Mark {
	at, first := g.Layout.Parts[part], len(marks)
	times, volume := g.Shop.Parts[part].Plans[at.Plan].Times, g.Shop.Parts[part].Volume()
	for _, visit := range path {
		mark := Mark{Column: columns[visit.Machine][0], Step: visit.Step + 1, Kind: Exceptional}
		for _, column := range columns[visit.Machine] {
			if cell := g.Columns[column].Cell; cell == at.Cell {
				mark.Column, mark.Kind = column, Inside
				break
			} else if cell == visit.Cell {
				mark.Column = column
			}
		}
		if g.Shop.Machines[visit.Machine].Shared {
			mark.Kind = Service
		}
		if len(times) > 0 {
			mark.Hours = volume * g.Shop.TimeUnit.InHours(times[visit.Step])
		}
		if earlier := slices.IndexFunc(marks[first:], func(m Mark) bool { return g.Columns[m.Column].Machine == visit.Machine }); earlier >= 0 {
			marks[first+earlier].Hours += mark.Hours
		} else {
			marks = append(marks, mark)
		}
	}
	slices.SortFunc(marks[first:], func(a, b Mark) int { return a.Column - b.Column })
	return marks
}

// Band is a heading over some columns.
type Band struct {
	Title string
	// Cell is layout.NoCell for the machines outside the cells.
	Cell       int
	First, End int
}

// Bands heads each cell, then the unplaced machines and the shared services, if there are any.
func (g *Grid) Bands() []Band {
	var bands []Band
	end := 0
	for cell, block := range g.Blocks {
		bands, end = append(bands, Band{g.Layout.Cells[cell].Name, cell, block.FirstColumn, block.EndColumn}), block.EndColumn
	}
	services := len(g.Columns) - len(SharedServices(g.Shop))
	if services > end {
		bands = append(bands, Band{"No cell", layout.NoCell, end, services})
	}
	if services < len(g.Columns) {
		bands = append(bands, Band{"Shared", layout.NoCell, services, len(g.Columns)})
	}
	return bands
}

// MarkAt finds the row's operation in a column.
func (r GridRow) MarkAt(column int) (Mark, bool) {
	marks := r.Marks
	at, found := slices.BinarySearchFunc(marks, column, func(m Mark, column int) int { return m.Column - column })
	if !found {
		return Mark{}, false
	}
	return marks[at], true
}
