package roles

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// TimingOf works out what a table's times stand for, unless the planner has said, and in which unit they are.
// It does the same for times that are only on offer, but then gives no reasons.
func TimingOf(m *mapping.Mapping, said mapping.Basis) mapping.Timing {
	if m.Form.IsMatrix() {
		return timingOfMarks(m, said)
	}
	timing := mapping.Timing{Column: timeOnHand(m), Basis: said}
	if timing.Column == nil {
		return mapping.Timing{Unit: unitOfSetups(m)}
	}
	var reasons []phrase.Text
	if said == mapping.AnyBasis {
		found := basisOf(m, timing.Column)
		timing.Basis, timing.InDoubt, reasons = found.basis, found.inDoubt, []phrase.Text{found.reason}
	}
	var unitReason phrase.Text
	timing.Unit, unitReason = unitOf(m, timing.Column, timing.Basis)
	for _, reason := range append(reasons, unitReason) {
		if reason != "" && m.Uses(mapping.Time) {
			timing.Reasons = append(timing.Reasons, reason.With(timing.Column.Label()))
		}
	}
	return timing
}

// finding is a basis with its reason, whose placeholder is for the column. A routing's time for a piece needs none.
type finding struct {
	basis   mapping.Basis
	reason  phrase.Text
	inDoubt bool
}

// basisOf goes through the evidence, the plainest first.
func basisOf(m *mapping.Mapping, time *profile.Column) finding {
	scale := notation.ScaleIn(time.Header)
	switch {
	case scale.Rate:
		// A bare "rate per hour" may be money.
		mayBeMoney := mentions(time, vocabulary.OtherMeasure) && !mentions(time, vocabulary.PieceCount)
		return finding{mapping.PiecesAnHour, "The figures in %s were taken for the pieces made in that time, as its header says.", mayBeMoney}
	case m.SpanTo(time) != nil:
		return finding{basis: mapping.PerOrder, reason: "Each report's time was taken from its start to %s, for all of its pieces."}
	}
	saysPiece := scale.Pieces > 0 || mentions(time, vocabulary.PerPiece, vocabulary.Per)
	growth := growthOf(m, time)
	if m.Form == mapping.Operations && m.ReportsWork() {
		return basisInLog(m, time, saysPiece, growth)
	}
	mayBeTotal := !saysPiece && !m.Uses(mapping.BaseQuantity) && m.Uses(mapping.Demand)
	switch {
	case mayBeTotal && growth.onMachine.rise():
		return finding{mapping.PerOrder, "The times in %s were taken for a part's whole quantity, since they grow with it.", true}
	case mayBeTotal && mentions(time, vocabulary.Whole):
		return finding{mapping.PerPiece, "The times in %s were taken for one piece, though its header speaks of a total.", true}
	}
	return finding{basis: mapping.PerPiece}
}

func basisInLog(m *mapping.Mapping, time *profile.Column, saysPiece bool, growth growth) finding {
	order := func(reason phrase.Text) finding { return finding{basis: mapping.PerOrder, reason: reason} }
	piece := func(reason phrase.Text) finding { return finding{basis: mapping.PerPiece, reason: reason} }
	isLot := mentions(time, vocabulary.Lot) && !m.Uses(mapping.BaseQuantity)
	switch same := growth.inOperation; {
	case same.are(same.proportional):
		return order("The times in %s were taken for the whole order, since they are in proportion to its quantity.")
	case saysPiece && !isLot:
		return piece("The times in %s were taken for one piece, as its header says.")
	case isLot || mentions(time, vocabulary.Whole, vocabulary.Elapsed, vocabulary.Actual):
		return order("The times in %s were taken for the whole order or report, as its header says.")
	case same.are(same.equal):
		return piece("The times in %s were taken for one piece, since they stay the same whatever an order's quantity.")
	case m.Uses(mapping.BaseQuantity):
		return piece("The times in %s were taken for the base quantity, and not for the whole order.")
	case m.VariesWithinOperation(time):
		return order("The times in %s were taken for each whole report, since they differ from one report of an operation to the next.")
	case growth.onMachine.rise():
		return order("The times in %s were taken for the whole order, since they grow with its quantity.")
	}
	return finding{mapping.PerOrder, "The times in %s were taken for the whole order, but nothing shows that they are not one piece's.", true}
}

// growth is how the times go with the quantities: between rows of one operation of one part, and between any on one machine.
type growth struct{ inOperation, onMachine pairs }

// pairs counts the pairs of rows with different quantities, by what their times do.
type pairs struct{ all, equal, proportional, rising int }

// are reports whether most of the pairs are of one sort. Exact figures hardly agree by chance, so a few will do.
func (p pairs) are(count int) bool {
	const fewest, most = 3, 0.7
	return count >= fewest && float64(count) >= most*float64(p.all)
}

// rise reports whether the greater quantity takes longer more often than chance would have it: by three standard deviations.
func (p pairs) rise() bool {
	const deviations, most = 3, 0.65
	all, rising := float64(p.all), float64(p.rising)
	return rising >= most*all && rising > all/2+deviations*math.Sqrt(all)/2
}

func growthOf(m *mapping.Mapping, time *profile.Column) growth {
	quantity := m.First(mapping.Demand)
	if m.ReportsWork() && (quantity == nil || quantity.Is(vocabulary.Demand)) {
		quantity = loggedQuantity(m)
	}
	if quantity == nil || m.Form != mapping.Operations {
		return growth{}
	}
	times, quantities, machine := figuresIn(m, time), figuresIn(m, quantity), m.First(mapping.Machine)
	return growth{
		inOperation: pairsWithin(times, quantities, m.First(mapping.Part), m.First(mapping.Step), machine),
		onMachine:   pairsWithin(times, quantities, machine),
	}
}

// pairsWithin holds each row against the last one that agrees with it in the keys.
func pairsWithin(times, quantities []float64, keys ...*profile.Column) (p pairs) {
	const rounding = 0.03 // hours are often given to two places
	groups, count := profile.Groups(len(times), keys...)
	lasts := slices.Repeat([]int{-1}, count)
	for row, group := range groups {
		if times[row] == 0 || quantities[row] == 0 {
			continue
		}
		last := lasts[group]
		lasts[group] = row
		if last < 0 || quantities[row] == quantities[last] {
			continue
		}
		longer, more := times[row]/times[last], quantities[row]/quantities[last]
		p.all++
		switch {
		case longer == 1:
			p.equal++
			continue
		case math.Abs(longer/more-1) < rounding:
			p.proportional++
		}
		if (longer > 1) == (more > 1) {
			p.rising++
		}
	}
	return p
}

// statedUnit is the unit in a column's header, or else the first in its column of units.
func statedUnit(m *mapping.Mapping, c *profile.Column) (unit shop.TimeUnit, stated bool) {
	if scale := notation.ScaleIn(c.Header); scale.Stated || m.UnitsOf(c) == nil {
		return scale.Unit, scale.Stated
	}
	for _, cell := range m.UnitsOf(c).Values {
		if unit, stated = notation.UnitIn(cell.Text); stated {
			break
		}
	}
	return unit, stated
}

func unitOfSetups(m *mapping.Mapping) (unit shop.TimeUnit) {
	if m.Uses(mapping.Setup) {
		unit, _ = statedUnit(m, m.First(mapping.Setup))
	}
	return unit
}

// unitOf gives a reason where the table does not state the unit.
func unitOf(m *mapping.Mapping, time *profile.Column, basis mapping.Basis) (shop.TimeUnit, phrase.Text) {
	// Few orders are done in this many minutes, and few reports take more hours.
	const mostHours = 24
	onClock := func(cell table.Cell) bool {
		_, isClock := notation.HoursOnClock(cell)
		return isClock
	}
	unit, stated := statedUnit(m, time)
	switch {
	case stated || m.SpanTo(time) != nil || time.Share(onClock) > 0.5:
		return unit, ""
	case basis == mapping.PiecesAnHour:
		return shop.Hours, ""
	case basis == mapping.PerPiece:
		return shop.Minutes, "The times in %s were taken as minutes a piece. Change the time unit if they are not."
	}
	figures := figuresIn(m, time)
	if unit, found := unitBySpans(m, figures); found {
		return unit, unitOfSpans[unit]
	}
	if median(figures) <= mostHours {
		return shop.Hours, "The times in %s were taken as hours, since they are too small for minutes. Change the time unit if they are not."
	}
	return shop.Minutes, "The times in %s were taken as minutes. Change the time unit if they are not."
}

var unitOfSpans = [...]phrase.Text{
	shop.Minutes: "The times in %s were taken as minutes, which agrees with the reports' starts and ends.",
	shop.Hours:   "The times in %s were taken as hours, which agrees with the reports' starts and ends.",
	shop.Seconds: "The times in %s were taken as seconds, which agrees with the reports' starts and ends.",
}

// unitBySpans finds the unit in which the figures are about as long as their reports, less breaks and waiting.
func unitBySpans(m *mapping.Mapping, figures []float64) (shop.TimeUnit, bool) {
	const least, most = 0.2, 2
	span := m.SpanTo(reportEnd(m))
	if span == nil {
		return shop.Minutes, false
	}
	perHour := make([]float64, len(figures))
	for at, row := range m.Sample {
		if hours, ok := span.Hours(row); ok && hours > 0 {
			perHour[at] = figures[at] / hours
		}
	}
	usual := median(perHour)
	for _, unit := range []shop.TimeUnit{shop.Minutes, shop.Hours, shop.Seconds} {
		if worked := unit.InHours(usual); worked >= least && worked <= most {
			return unit, true
		}
	}
	return shop.Minutes, false
}

// timingOfMarks looks for a rate in the machines' headers, the corner, the titles and the sheet's name.
// Whether the marks are figures at all shows only when they are read.
func timingOfMarks(m *mapping.Mapping, said mapping.Basis) mapping.Timing {
	const mostMinutes = 60 // a piece seldom takes longer at each of its machines
	marks := m.With(mapping.Marks)
	if said != mapping.AnyBasis || mapping.MarksIn(m.Table, marks) < mapping.FiguresWithGaps {
		return mapping.Timing{Basis: said}
	}
	saysRate := func(text string) bool { return notation.ScaleIn(text).Rate }
	titles := []string{m.Sheet.Name}
	for _, row := range m.Sheet.Rows[:m.Header+1] {
		titles = append(titles, row.Cells[0].Text)
	}
	if 2*lists.Count(marks, func(c *profile.Column) bool { return saysRate(c.Header) }) > len(marks) || slices.ContainsFunc(titles, saysRate) {
		return mapping.Timing{Basis: mapping.PiecesAnHour}
	}
	var figures []float64
	for _, c := range marks {
		figures = append(figures, figuresIn(m, c)...)
	}
	return mapping.Timing{Basis: mapping.PerPiece, InDoubt: median(figures) > mostMinutes}
}
