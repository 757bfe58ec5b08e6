package build

import (
	"cmp"
	"math"

	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// times reads the time for one piece in the shop's unit, which the first time sets.
type times struct {
	cells *cells
	shop  *draft.Shop
	// unit and base may be nil.
	unit, base *profile.Column
	// scales holds what each header and each unit says.
	scales map[string]notation.Scale
}

func newTimes(t routings) *times {
	return &times{
		cells: t.cells, shop: t.shop, unit: t.table.First(mapping.Unit), base: t.table.First(mapping.BaseQuantity),
		scales: map[string]notation.Scale{},
	}
}

// read gives an operation the time in a cell, or in a piece of one.
func (t *times) read(op *draft.Operation, row table.Row, c *profile.Column, cell table.Cell) {
	op.Time, op.HasTime = 0, false
	if cell.Blank() {
		return
	}
	scale := t.scaleOf(row, c, cell)
	hours, onClock := notation.HoursOnClock(cell)
	if !t.shop.Timed {
		t.shop.TimeUnit, t.shop.Timed = scale.Unit, true
		if header := t.scale(c.Header); header.Stated || t.unit == nil {
			t.shop.TimeUnit = header.Unit
		}
		t.noteScale(c, scale.Stated && t.unit != nil || onClock)
	}
	figure, ok := hours, true
	if onClock {
		scale.Unit, scale.Rate = shop.Hours, false
	} else {
		figure, ok = t.cells.amount(row, c, cell)
	}
	op.Time, op.HasTime = scale.PerPiece(figure, t.shop.TimeUnit), ok
}

func (t *times) scale(text string) notation.Scale {
	scale, known := t.scales[text]
	if !known {
		scale = notation.ScaleIn(text)
		t.scales[text] = scale
	}
	return scale
}

var unitAssumed = [...]phrase.Text{
	shop.Minutes: "Times whose unit is missing or unknown were taken as minutes: %s.",
	shop.Hours:   "Times whose unit is missing or unknown were taken as hours: %s.",
	shop.Seconds: "Times whose unit is missing or unknown were taken as seconds: %s.",
}

// scaleOf goes by the cell's own unit, then by the column of units, and last by the header.
func (t *times) scaleOf(row table.Row, c *profile.Column, cell table.Cell) notation.Scale {
	scale := notation.Scale{Unit: t.shop.TimeUnit}
	if !t.cells.table.Form.IsMatrix() && t.cells.table.Role(c) == mapping.Time { // else the header names a machine
		scale = t.scale(c.Header)
		if !scale.Stated {
			scale.Unit = t.shop.TimeUnit
		}
	}
	_, ownUnit := notation.CutUnit(cell)
	listed := t.unit.In(row)
	for _, text := range [...]string{listed.Text, ownUnit} {
		if stated := t.scale(text); stated.Stated {
			stated.Pieces = cmp.Or(stated.Pieces, scale.Pieces)
			scale = stated
		}
	}
	if t.unit != nil && !scale.Stated {
		t.cells.log.Example(unitAssumed[t.shop.TimeUnit], t.cells.address(row, cell))
	}
	if t.base != nil && !scale.Rate {
		if pieces, ok := t.cells.amount(row, t.base, t.base.In(row)); ok && pieces > 0 {
			scale.Pieces = pieces
		}
	}
	return scale
}

// noteScale says what was assumed or converted. unitShown is set where the cells themselves give their unit.
func (t *times) noteScale(c *profile.Column, unitShown bool) {
	log, header := t.cells.log, t.scale(c.Header)
	switch {
	case header.Stated || unitShown:
	case t.cells.table.TimesEachReport(c):
		log.Say("The times in %s were taken as minutes. Change the time unit if they are not.", c.Label())
	default:
		log.Say("The times in %s were taken as minutes a piece. Change the time unit if they are not.", c.Label())
	}
	if t.base != nil {
		log.Say("The times in %s were divided by %s, to give the time for one piece.", c.Label(), t.base.Label())
	}
}

// readFigure takes the time that stands behind a machine's name. Its column holds no plain numbers to show their style.
func (t *times) readFigure(op *draft.Operation, row table.Row, c *profile.Column, figure string) {
	t.shop.Timed = true
	t.cells.styles[c] = notation.NumberStyle{DecimalComma: t.cells.separator == ';'}
	t.read(op, row, c, table.Cell{Text: figure, Column: int32(c.Index)})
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
