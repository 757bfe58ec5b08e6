package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

// times reads the times of operations in the shop's unit, which the first one sets from its header.
type times struct {
	cells *cells
	shop  *draft.Shop
}

func newTimes(t routings) *times {
	return &times{cells: t.cells, shop: t.shop}
}

// read gives an operation the time in a cell, or in a piece of one.
func (t *times) read(op *draft.Operation, row table.Row, c *profile.Column, cell table.Cell) {
	op.Time, op.HasTime = 0, false
	if cell.Blank() {
		return
	}
	hours, onClock := notation.HoursOnClock(cell)
	if !t.shop.Timed {
		unit, stated := notation.UnitIn(c.Header)
		if !stated && !onClock {
			t.cells.log.Sayf("The times in %s were taken as minutes a piece. Change the time unit if they are not.", c.Label())
		}
		t.shop.TimeUnit, t.shop.Timed = unit, true
	}
	if onClock {
		op.Time, op.HasTime = hours/t.shop.TimeUnit.InHours(1), true
		return
	}
	op.Time, op.HasTime = t.cells.amount(row, c, cell)
	_, ownUnit := notation.CutUnit(cell)
	if unit, stated := notation.UnitIn(ownUnit); stated && unit != t.shop.TimeUnit {
		op.Time = unit.InHours(op.Time) / t.shop.TimeUnit.InHours(1)
	}
}

// readFigure takes the time that stands behind a machine's name. Its column holds no plain numbers to show their style.
func (t *times) readFigure(op *draft.Operation, row table.Row, c *profile.Column, figure string) {
	t.shop.Timed = true
	t.cells.styles[c] = notation.NumberStyle{DecimalComma: t.cells.separator == ';'}
	t.read(op, row, c, table.Cell{Text: figure, Column: int32(c.Index)})
}
