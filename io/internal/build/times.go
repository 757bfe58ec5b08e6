package build

import (
	"cmp"

	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// times reads an operation's time in the shop's unit: that of one piece, unless the table has totals.
type times struct {
	cells *cells
	shop  *draft.Shop
	basis mapping.Basis
	// unit and base may be nil.
	unit, base *profile.Column
	// scales holds what each header and each unit says.
	scales map[string]notation.Scale
}

func newTimes(t routings) *times {
	m := t.table
	reader := &times{
		cells: t.cells, shop: t.shop, basis: t.timing.Basis, unit: m.UnitsOf(m.First(mapping.Time)), base: m.First(mapping.BaseQuantity),
		scales: map[string]notation.Scale{},
	}
	if reader.basis == mapping.PerOrder {
		reader.base = nil
		if m.Uses(mapping.Lot) && !m.ReportsWork() { // without orders, a lot stands for one
			reader.base, reader.basis = m.First(mapping.Lot), mapping.PerPiece
		}
	}
	return reader
}

// read gives an operation the time in a cell, or in a piece of one.
func (t *times) read(op *draft.Operation, row table.Row, c *profile.Column, cell table.Cell) {
	op.Time, op.HasTime = 0, false
	if cell.Blank() {
		return
	}
	if !t.shop.Timed && t.base != nil {
		t.cells.log.Say("The times in %s were divided by %s, to give the time for one piece.", c.Label(), t.base.Label())
	}
	t.shop.Timed, t.shop.TimesAreTotals = true, t.basis == mapping.PerOrder
	op.Time, op.HasTime = t.convert(row, c, cell, t.scaleOf(row, c, cell))
}

// convert reads a figure on a scale, or a duration such as 1:30.
func (t *times) convert(row table.Row, c *profile.Column, cell table.Cell, scale notation.Scale) (float64, bool) {
	figure, ok := notation.HoursOnClock(t.cells.undated(c, cell))
	if ok {
		scale.Unit, scale.Rate = shop.Hours, false
	} else if figure, ok = t.cells.amount(row, c, cell); !ok {
		return 0, false
	}
	return scale.PerPiece(figure, t.shop.TimeUnit), true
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
	if t.basis == mapping.PiecesAnHour && !scale.Stated {
		scale.Unit = shop.Hours
	}
	// A rate in the column of units holds for its row, whatever the others have.
	if t.basis != mapping.AnyBasis {
		scale.Rate = t.basis == mapping.PiecesAnHour || t.scale(listed.Text).Rate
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

// readFigure takes the time that stands behind a machine's name. Its column holds no plain numbers to show their style.
func (t *times) readFigure(op *draft.Operation, row table.Row, c *profile.Column, figure string) {
	t.shop.Timed = true
	t.cells.styles[c] = notation.NumberStyle{DecimalComma: t.cells.separator == ';'}
	t.read(op, row, c, table.Cell{Text: figure, Column: int32(c.Index)})
}

// readSpan takes the time from a report's start to its end.
func (t *times) readSpan(op *draft.Operation, row table.Row, span *mapping.Span) {
	t.shop.Timed, t.shop.TimesAreTotals = true, t.basis == mapping.PerOrder
	hours, ok := span.Hours(row)
	if !ok {
		t.cells.log.Row("Reports without a start and a later end add no time: row %s.", row.Number)
		return
	}
	op.Time, op.HasTime = hours/t.shop.TimeUnit.InHours(1), true
}
