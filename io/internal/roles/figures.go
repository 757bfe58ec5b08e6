package roles

import (
	"slices"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

func claimDemand(m *mapping.Mapping) {
	claim(m, mapping.Demand, amounts, vocabulary.Demand)
	if !m.ReportsWork() { // in a log, quantities are those of one order or report
		claim(m, mapping.Demand, func(c *profile.Column) bool { return amounts(c) && !m.VariesWithinPart(c) }, vocabulary.Quantity)
	}
}

// claimTimes takes the times, with the columns that give their unit and the pieces that they are for.
func claimTimes(m *mapping.Mapping) {
	if m.Form == mapping.Across && !m.Uses(mapping.Time) {
		first := m.First(mapping.Machine)
		m.Give(mapping.Time, freeWhere(m, func(c *profile.Column) bool {
			return c.Numbered == vocabulary.Time || c.Is(vocabulary.Time) && c.Index > first.Index
		})...)
	}
	if !m.ReportsWork() { // in a log, times are only offered
		claim(m, mapping.Time, amounts, vocabulary.Time)
	}
	time := m.First(mapping.Time)
	if time == nil {
		return
	}
	claimNearest(m, mapping.Unit, time, HoldsUnits)
	claimNearest(m, mapping.BaseQuantity, time, func(c *profile.Column) bool { return GivesBaseQuantity(c, time) })
}

// HoldsUnits passes a column of units of time.
func HoldsUnits(c *profile.Column) bool {
	const mostUnits, longestUnit = 12, 24
	return !c.Numeric() && c.Distinct() <= mostUnits && c.Share(func(cell table.Cell) bool {
		return len(cell.Text) <= longestUnit && notation.ScaleIn(cell.Text).Stated
	}) > 0.6 && (vocabulary.Unit.In(c.Header) || !c.Mostly(isOneLetter))
}

// isOneLetter passes the S and H of shifts and sizes, which are no units unless their header says so.
func isOneLetter(cell table.Cell) bool { return len(cell.Text) == 1 }

// GivesBaseQuantity passes a column with the pieces that a time is for. A lot size is that only for a time "per lot".
func GivesBaseQuantity(c, time *profile.Column) bool {
	isLot := vocabulary.Lot.In(c.Header) && vocabulary.Lot.In(time.Header) && !c.Is(vocabulary.Time)
	return (vocabulary.BaseQuantity.Heads(c.Header) || isLot) && c.Numeric()
}

// claimNearest prefers the first column to the right, since SAP has a unit behind each of its times.
func claimNearest(m *mapping.Mapping, role mapping.Role, time *profile.Column, fits test) {
	if m.Uses(role) {
		return
	}
	candidates := freeWhere(m, fits)
	if at := slices.IndexFunc(candidates, func(c *profile.Column) bool { return c.Index > time.Index }); at >= 0 {
		m.Give(role, candidates[at])
	} else if len(candidates) > 0 {
		m.Give(role, candidates[len(candidates)-1])
	}
}

// Overlooked lists the free columns that look like times or demand, by their header or their values.
func Overlooked(m *mapping.Mapping) (times, demand []*profile.Column) {
	for _, c := range freeWhere(m, amounts) {
		_, hasUnit := notation.UnitIn(c.Header)
		saysTime := hasUnit || vocabulary.Time.In(c.Header) || vocabulary.Elapsed.In(c.Header) || vocabulary.Setup.In(c.Header)
		showsTime := c.Is(vocabulary.Unknown) && !m.Uses(mapping.Time) && c.Looks().Fractions > 0.2 && m.VariesWithinPart(c)
		saysDemand := vocabulary.Demand.In(c.Header) || vocabulary.Quantity.In(c.Header)
		isOtherCount := vocabulary.BaseQuantity.Heads(c.Header) || vocabulary.Loss.In(c.Header) || vocabulary.Lot.In(c.Header)
		switch {
		case c.Mostly(notation.IsNo):
		case saysTime || showsTime:
			times = append(times, c)
		case saysDemand && !isOtherCount && !m.Uses(mapping.Demand):
			demand = append(demand, c)
		}
	}
	return times, demand
}
