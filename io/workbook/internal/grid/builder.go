package grid

import (
	"maps"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
)

// Builder collects rows and cells in any order.
type Builder map[int]*Row

// Row returns the row at an index, for changing.
func (b Builder) Row(index int) *Row {
	if b[index] == nil {
		b[index] = &Row{Index: index}
	}
	return b[index]
}

// At is the cell at a point, or an empty one.
func (b Builder) At(p formula.Point) Cell {
	if row := b[p.Row]; row != nil {
		return row.At(p.Column)
	}
	return Cell{Column: p.Column}
}

// Put places a cell, over any that was there.
func (b Builder) Put(p formula.Point, cell Cell) {
	row := b.Row(p.Row)
	cell.Column = p.Column
	at, found := slices.BinarySearchFunc(row.Cells, p.Column, func(c Cell, column int) int { return c.Column - column })
	if found {
		row.Cells[at] = cell
	} else {
		row.Cells = slices.Insert(row.Cells, at, cell)
	}
}

// Rows returns the rows in order. They share their cells with the builder.
func (b Builder) Rows() Rows {
	return lists.Map(slices.Sorted(maps.Keys(b)), func(index int) Row { return *b[index] })
}
