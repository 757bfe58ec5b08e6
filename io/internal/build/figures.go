package build

import (
	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// figures reads the run time, the set-up and the pieces from a row for each operation or report.
type figures struct {
	*times
	demands *demands
	// The columns and the span may be nil.
	time, setup, setupUnit *profile.Column
	span                   *mapping.Span
	// marks tells of each kind of report whether it is a set-up. It is nil where set-ups have times of their own.
	marks map[string]bool
	// waiting is the quantity in a row without a machine, for the next row of the same order.
	waiting draft.Operation
}

func newFigures(t routings) *figures {
	m := t.table
	f := &figures{times: newTimes(t), demands: newDemands(t.cells), time: m.First(mapping.Time), setup: m.First(mapping.Setup)}
	f.span, f.setupUnit = m.SpanTo(f.time), m.UnitsOf(f.setup)
	if f.setup != nil && !f.setup.Empty() && !f.setup.Amounts() && !f.setup.Numeric() && m.ReportsWork() {
		f.marks = map[string]bool{}
	}
	return f
}

// reporting says how a log's figures are to be summed.
func (f *figures) reporting(numbered bool) draft.Reporting {
	m := f.cells.table
	r := draft.Reporting{
		CountsPieces: f.demands.ofOrders, TimesAreTotals: f.shop.TimesAreTotals, NamesOrders: m.Uses(mapping.Order), Numbered: numbered,
	}
	r.PiecesAddUp, r.TimesAddUp = r.CountsPieces && m.AddsUp(f.demands.column), f.span != nil || !m.Uses(mapping.Order) || m.AddsUp(f.time)
	r.SetupsAddUp = f.marks != nil || m.ReportsWork() && m.AddsUp(f.setup)
	if r.PiecesAddUp && !m.Uses(mapping.Order) {
		f.cells.log.Say("%s was summed over the reports. Each part's demand is the most that one of its machines made.", f.demands.column.Label())
	} else if r.PiecesAddUp {
		f.cells.log.Say("%s differs from report to report, so it was summed for each operation, and the largest sum is the work order's quantity. "+
			"If sawing reports 60 and 40 pieces, and turning 95, the order has 100.",
			f.demands.column.Label())
	}
	if f.time != nil && r.CountsPieces {
		f.cells.log.Say("Each operation's time is its work in all of the part's orders, divided by the part's demand. " +
			"The load is that of the table's period.")
	}
	return r
}

// readPieces also takes the part's own figures.
func (f *figures) readPieces(op *draft.Operation, row table.Row, part *draft.Part) {
	op.Pieces = f.demands.pieces(row, part)
	if op.Order != "" && op.Order == f.waiting.Order && f.demands.column.In(row).Blank() {
		op.Pieces = f.waiting.Pieces
	}
	f.waiting = draft.Operation{}
	if len(op.Machines) == 0 {
		f.waiting = *op
	}
}

func (f *figures) readTimes(op *draft.Operation, row table.Row) {
	if f.span != nil {
		f.readSpan(op, row, f.span)
	} else if f.time != nil {
		f.read(op, row, f.time, f.time.In(row))
	}
	switch cell := f.setup.In(row); {
	case cell.Blank():
	case f.marks == nil:
		op.Setup, _ = f.convert(row, f.setup, cell, notation.Scale{Unit: f.unitOfSetup(row, cell)})
	case f.basis == mapping.PerOrder && op.HasTime && f.isSetup(cell.Text):
		op.Setup, op.Time = op.Time, 0
	}
}

func (f *figures) isSetup(kind string) bool {
	marked, known := f.marks[kind]
	if !known {
		marked = notation.IsSetupLetter(kind) || notation.NamesSetup(kind)
		f.marks[kind] = marked
		if marked {
			f.cells.log.Example("Reports with these values under %s were taken for set-ups, and not for run time: %s.", phrase.Quote(kind), f.setup.Label())
		}
	}
	return marked
}

// unitOfSetup goes by the cell's own unit, the header, and the column of units unless that speaks of pieces.
func (f *figures) unitOfSetup(row table.Row, cell table.Cell) shop.TimeUnit {
	_, ownUnit := notation.CutUnit(cell)
	for _, text := range [...]string{ownUnit, f.setup.Header, f.setupUnit.In(row).Text} {
		if scale := f.scale(text); scale.Stated && !scale.Rate && scale.Pieces == 0 {
			return scale.Unit
		}
	}
	_, onClock := notation.HoursOnClock(cell)
	switch {
	case onClock || notation.IsNo(cell):
	case f.shop.TimeUnit == shop.Hours && f.basis != mapping.PiecesAnHour:
		f.cells.log.Say("Set-up times without a unit were taken as hours, like the run times.")
		return shop.Hours
	default:
		f.cells.log.Say("Set-up times without a unit were taken as minutes.")
	}
	return shop.Minutes
}
