package build

import (
	"math"

	"cellwright/io/internal/draft"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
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
			t.noteMinutes(c)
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

func (t *times) noteMinutes(c *profile.Column) {
	unit := "minutes a piece"
	if t.cells.table.TimesEachReport(c) {
		unit = "minutes"
	}
	t.cells.log.Sayf("The times in %s were taken as %s. Change the time unit if they are not.", c.Label(), unit)
}

// readSpan takes the time from a report's start to its end.
func (t *times) readSpan(op *draft.Operation, row table.Row, start, end *profile.Column) {
	t.shop.Timed = true
	from, to := notation.DayOf(start.In(row)), notation.DayOf(end.In(row))
	if from == 0 || to < from {
		t.cells.log.Row("Reports without a start and a later end add no time: row %s.", row.Number)
		return
	}
	// Days in floating point are exact to about a millisecond.
	seconds := math.Round((to - from) * 24 * 60 * 60)
	op.Time, op.HasTime = shop.Seconds.InHours(seconds)/t.shop.TimeUnit.InHours(1), true
}
