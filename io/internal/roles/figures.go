package roles

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// mentions reports whether a column's header has a word of one of the topics.
func mentions(c *profile.Column, topics ...vocabulary.Topic) bool {
	return slices.ContainsFunc(topics, func(topic vocabulary.Topic) bool { return topic.In(c.Header) })
}

func isPositive(cell table.Cell) bool {
	return cell.Value > 0 || notation.IsAmount(cell) && strings.ContainsAny(cell.Text, notation.Digits[1:])
}

// positiveShare is the share of the rows that have a figure above 0.
func positiveShare(c *profile.Column) float64 { return c.Share(isPositive) * c.Filled() }

// isKept passes over the columns of a log that the plant hardly fills in.
func isKept(m *mapping.Mapping, c *profile.Column) bool {
	const fewest = 0.1
	return positiveShare(c) > fewest*lists.Max(m.With(mapping.Part), (*profile.Column).Filled)
}

// holdsFigures allows for many dashes and placeholders among them.
func holdsFigures(c *profile.Column) bool {
	const some, most = 0.2, 0.8
	looks := c.Looks()
	return c.Amounts() || looks.Amounts > some && looks.Amounts+looks.Flags > most
}

// points are for a sign that is there.
func points(isThere bool, worth float64) float64 {
	if isThere {
		return worth
	}
	return 0
}

// likeliest is the first column with the most points, or nil.
func likeliest(columns []*profile.Column, rate func(*profile.Column) float64) (best *profile.Column) {
	most := 0.0
	for _, c := range columns {
		if rating := rate(c); best == nil || rating > most {
			best, most = c, rating
		}
	}
	return best
}

func claimDemand(m *mapping.Mapping) {
	claim(m, mapping.Demand, amounts, vocabulary.Demand)
	if !m.ReportsWork() { // in a log, quantities are those of one order or report
		claim(m, mapping.Demand, func(c *profile.Column) bool { return amounts(c) && !m.VariesWithinPart(c) }, vocabulary.Quantity)
	}
}

// claimLot takes a part's usual lot. In a log, a lot size is the quantity of each order.
func claimLot(m *mapping.Mapping) {
	lot := m.Find(func(c *profile.Column) bool {
		return m.Free(c) && c.Numeric() && mentions(c, vocabulary.LotSize) && !saysTime(c) && !m.VariesWithinPart(c)
	})
	if lot != nil && !m.Uses(mapping.Lot) && !m.ReportsWork() {
		m.Give(mapping.Lot, lot)
	}
}

// countsPieces passes a column with the pieces of an order or a report.
func countsPieces(c *profile.Column) bool {
	if (!c.Amounts() || c.Looks().Clocks > 0.5) && !mapping.ShowsNumbersAsDates(c) {
		return false
	}
	saysSo := vocabulary.Quantity.In(c.Header) || mentions(c, vocabulary.PieceCount, vocabulary.LotSize) ||
		mentions(c, vocabulary.Made) && c.Numeric()
	return saysSo && !vocabulary.Time.In(c.Header) && !notation.ScaleIn(c.Header).Rate && !vocabulary.BaseQuantity.Heads(c.Header) &&
		!mentions(c, vocabulary.Loss, vocabulary.Component, vocabulary.Stoppage, vocabulary.Rate, vocabulary.Worker, vocabulary.Setup)
}

// loggedQuantity prefers what was ordered to what was reported as made, where there are orders to count it by.
func loggedQuantity(m *mapping.Mapping) *profile.Column {
	candidates := m.Where(func(c *profile.Column) bool { return m.Unused(c) && countsPieces(c) && isKept(m, c) })
	return likeliest(candidates, func(c *profile.Column) float64 {
		isOrdered := m.Uses(mapping.Order) && !m.VariesWithinOrder(c)
		return 2*positiveShare(c) +
			points(isOrdered, 1) +
			points(isOrdered && vocabulary.Order.In(c.Header), 1) +
			points(vocabulary.Quantity.In(c.Header), 1) +
			points(c.Is(vocabulary.Quantity) || mentions(c, vocabulary.LotSize), 0.5) +
			points(!isOrdered && mentions(c, vocabulary.Made), 0.75) -
			points(!isOrdered && mentions(c, vocabulary.Planned), 1) -
			points(mentions(c, vocabulary.StandIn) || c.Looks().Fractions > 0.5, 0.5) - // in another unit than pieces
			points(c.Distinct() == 1, 1)
	})
}

// describesMachine passes a column that has one value for each machine, but for a few slips.
func describesMachine(m *mapping.Mapping, c *profile.Column) bool {
	const mostSlips = 0.25
	return c.VariedShare(m.First(mapping.Machine)) <= mostSlips
}

// claimMachineFigures takes the copies and the capacity from beside the routings. There "Count" and "Capacity" mean much else:
// the pieces of a report, the hours that an order takes up, or the pieces that a machine makes.
func claimMachineFigures(m *mapping.Mapping) {
	claim(m, mapping.Copies, func(c *profile.Column) bool {
		isPlain := c.Match == vocabulary.Exact && c.Rank == 0
		return c.Numeric() && !vocabulary.Code.Has(vocabulary.Key(c.Header)) && (isPlain || describesMachine(m, c))
	}, vocabulary.Copies)
	claim(m, mapping.Capacity, func(c *profile.Column) bool {
		scale := notation.ScaleIn(c.Header)
		couldBeHours := !scale.Rate && (scale.Stated || median(figuresIn(m, c)) <= 24*mapping.DaysAYear)
		return c.Numeric() && couldBeHours && !mentions(c, vocabulary.Setup) && describesMachine(m, c)
	}, vocabulary.Capacity)
}

// figuresIn has a column's figure for each row of the sample, or 0. Those on a clock are in hours.
func figuresIn(m *mapping.Mapping, c *profile.Column) []float64 {
	style := notation.StyleOf(func(yield func(string) bool) {
		for _, cell := range c.Values {
			if cell.Kind == table.Text && !yield(cell.Text) {
				return
			}
		}
	}, 0)
	figures, misformatted := make([]float64, len(m.Sample)), mapping.ShowsNumbersAsDates(c)
	for at, row := range m.Sample {
		number, _ := notation.CutUnit(c.In(row))
		if misformatted {
			figures[at] = number.Value
		} else if hours, onClock := notation.HoursOnClock(c.In(row)); onClock {
			figures[at] = hours
		} else if figure, ok := style.Parse(number); ok {
			figures[at] = figure
		}
	}
	return figures
}

// median is that of the figures above 0, or else 0.
func median(figures []float64) float64 {
	figures = slices.DeleteFunc(slices.Sorted(slices.Values(figures)), func(figure float64) bool { return figure <= 0 })
	if len(figures) == 0 {
		return 0
	}
	return figures[len(figures)/2]
}

// Overlooked lists the free columns that look like times or demand, by their header or their values.
func Overlooked(m *mapping.Mapping) (times, demand []*profile.Column) {
	for _, c := range freeWhere(m, amounts) {
		showsTime := c.Is(vocabulary.Unknown) && !m.Uses(mapping.Time) && c.Looks().Fractions > 0.2 && m.VariesWithinPart(c)
		saysDemand := vocabulary.Demand.In(c.Header) || vocabulary.Quantity.In(c.Header)
		isOtherCount := vocabulary.BaseQuantity.Heads(c.Header) || mentions(c, vocabulary.Loss, vocabulary.Lot, vocabulary.Component)
		switch {
		case c.Mostly(notation.IsNo):
		case holdsRunTimes(c) || holdsSetups(c) || showsTime && !m.ReportsWork():
			times = append(times, c)
		case saysDemand && !isOtherCount && !m.Uses(mapping.Demand):
			demand = append(demand, c)
		}
	}
	return times, demand
}

// Dropped lists the columns that their header would have given a role, had they held figures and not NaN, errors or negative ones.
func Dropped(m *mapping.Mapping) []*profile.Column {
	isSpoiled := func(cell table.Cell) bool {
		isNegative := notation.IsNumeric(cell) && cell.Text[0] == '-'
		return isNegative || cell.Kind == table.Error || cell.Kind == table.Uncomputed || notation.IsPlaceholder(cell.Text)
	}
	lacks := func(role mapping.Role, saysSo bool) bool { return saysSo && !m.Uses(role) }
	return freeWhere(m, func(c *profile.Column) bool {
		return c.Share(isSpoiled) >= 0.5 && (lacks(mapping.Demand, c.Is(vocabulary.Demand, vocabulary.Quantity)) ||
			lacks(mapping.Time, c.Is(vocabulary.Time)) || lacks(mapping.Capacity, c.Is(vocabulary.Capacity)) ||
			lacks(mapping.Copies, c.Is(vocabulary.Copies)) || lacks(mapping.Setup, mentions(c, vocabulary.Setup)) ||
			lacks(mapping.Lot, mentions(c, vocabulary.LotSize)))
	})
}
