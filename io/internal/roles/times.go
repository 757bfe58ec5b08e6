package roles

import (
	"cmp"
	"math"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// An export has many times: planned and reported, of work, set-up and waiting, and times of day. One is the run time.

// saysTime passes a header with a word for time, or with a unit that is more than a letter.
func saysTime(c *profile.Column) bool {
	if c.Is(vocabulary.Time) || vocabulary.Time.In(c.Header) || mentions(c, vocabulary.Elapsed) {
		return true
	}
	if c.Content() == profile.Durations {
		return true
	}
	words := lists.Filter(vocabulary.Words(c.Header), func(word string) bool { return len(word) > 1 })
	_, hasUnit := notation.UnitIn(strings.Join(words, " "))
	// "Seconds (lbs)" has its unit in the brackets, and "Min stock" is no time at all.
	_, bracketed, hasBrackets := strings.Cut(c.Header, "(")
	_, inBrackets := notation.UnitIn(bracketed)
	mayBeTime := !c.Is(vocabulary.Unrelated) || mentions(c, vocabulary.Setup)
	return hasUnit && !hasBrackets && mayBeTime || inBrackets && !strings.Contains(bracketed, "/")
}

// holdsDurations passes figures, but not moments.
func holdsDurations(c *profile.Column) bool {
	isBareTime := c.Looks().Clocks > 0.5 && len(vocabulary.Words(c.Header)) == 1 && !mentions(c, vocabulary.Elapsed)
	isTimeOfDay := c.Content() == profile.Clocks && (isBareTime || !c.Is(vocabulary.Time) && !mentions(c, vocabulary.Elapsed))
	return holdsFigures(c) && c.Content() != profile.Dates && !isTimeOfDay && !mentions(c, vocabulary.Start, vocabulary.End, vocabulary.Date)
}

func holdsRunTimes(c *profile.Column) bool {
	switch {
	case !holdsFigures(c):
		return false
	case notation.ScaleIn(c.Header).Rate:
		return !mentions(c, vocabulary.Labour, vocabulary.Loss)
	}
	isOther := func() bool {
		return mentions(c, vocabulary.Setup, vocabulary.Stoppage) || !c.Is(vocabulary.Time) &&
			(mentions(c, vocabulary.OtherMeasure, vocabulary.Period) || vocabulary.Quantity.In(c.Header) || vocabulary.Capacity.In(c.Header))
	}
	return saysTime(c) && holdsDurations(c) && !isOther()
}

func holdsSetups(c *profile.Column) bool {
	return c.Amounts() && mentions(c, vocabulary.Setup) && (vocabulary.Setup.Has(vocabulary.Key(c.Header)) || saysTime(c)) && holdsDurations(c)
}

// runTime is the likeliest column of run times, or nil. A log's is what was reported, and a routing's what a piece takes.
func runTime(m *mapping.Mapping, candidates []*profile.Column) *profile.Column {
	const wellKept = 0.8 // above this share of the rows, a few more zeros say nothing against a column
	isLog := m.ReportsWork()
	return likeliest(candidates, func(c *profile.Column) float64 {
		isReported := mentions(c, vocabulary.Actual, vocabulary.Elapsed)
		return 5*min(positiveShare(c), wellKept) +
			points(c.Says(vocabulary.Time), 1) - float64(c.Rank)/100 +
			points(isLog && isReported, 1.5) +
			points(!isLog && mentions(c, vocabulary.PerPiece), 0.5) +
			points(isLog && !mentions(c, vocabulary.PerPiece), 1) +
			points(notation.ScaleIn(c.Header).Stated, 0.25) -
			points(mentions(c, vocabulary.Labour), 1) -
			points(isLog && mentions(c, vocabulary.Lot), 3) - // each report repeats the time of its whole batch
			points(isLog && mentions(c, vocabulary.Planned), 0.5) -
			points(mentions(c, vocabulary.Whole), 0.25)
	})
}

// claimTimes takes a routing's times. In a log they are only offered.
func claimTimes(m *mapping.Mapping) {
	if m.Form == mapping.Across && !m.Uses(mapping.Time) {
		first := m.First(mapping.Machine)
		m.Give(mapping.Time, freeWhere(m, func(c *profile.Column) bool {
			return c.Numbered == vocabulary.Time || c.Is(vocabulary.Time) && c.Index > first.Index
		})...)
	}
	if !m.Uses(mapping.Time) && !m.ReportsWork() {
		if time := runTime(m, freeWhere(m, holdsRunTimes)); time != nil {
			m.Give(mapping.Time, time)
		}
	}
	claimScale(m, m.First(mapping.Time))
}

// loggedDuration falls back on the end of each report, where its start is there too.
func loggedDuration(m *mapping.Mapping) *profile.Column {
	repeatsQuantity := func(time *profile.Column) bool {
		return m.Find(func(c *profile.Column) bool { return c != time && c.Equals(time) && countsPieces(c) }) != nil
	}
	timed := m.Where(func(c *profile.Column) bool {
		return m.Unused(c) && holdsRunTimes(c) && isKept(m, c) && !repeatsQuantity(c)
	})
	if len(timed) > 0 {
		return runTime(m, timed)
	}
	return reportEnd(m)
}

// reportEnd is the column with the moment at which each report ended, or nil. Whole days are dates of a plan, and no reports.
func reportEnd(m *mapping.Mapping) *profile.Column {
	return m.Find(func(c *profile.Column) bool {
		if !mentions(c, vocabulary.End) || mentions(c, vocabulary.Planned, vocabulary.Setup, vocabulary.Stoppage) {
			return false
		}
		span := m.SpanTo(c)
		isTimed := func(row table.Row) bool {
			hours, ok := span.Hours(row)
			return ok && math.Mod(hours, 24) > 0
		}
		return span != nil && 2*lists.Count(m.Sample, isTimed) > len(m.Sample)
	})
}

// ReportSpan is the start and the end of a log's reports, or nil.
func ReportSpan(m *mapping.Mapping) *mapping.Span {
	if m.Form != mapping.Operations || !m.ReportsWork() {
		return nil
	}
	return cmp.Or(m.SpanTo(m.First(mapping.Time)), m.SpanTo(reportEnd(m)))
}

// timeOnHand is the column that is taken for the time, or else the one on offer, or nil.
func timeOnHand(m *mapping.Mapping) *profile.Column {
	if !m.Uses(mapping.Time) && m.Form == mapping.Operations && m.ReportsWork() {
		return loggedDuration(m)
	}
	return m.First(mapping.Time)
}

// claimScale takes the columns that give the unit of some times, and the pieces that they are for.
func claimScale(m *mapping.Mapping, time *profile.Column) {
	if time == nil {
		return
	}
	claimNearest := func(role mapping.Role, fits test) {
		if c := mapping.Nearest(freeWhere(m, fits), time); c != nil && !m.Uses(role) {
			m.Give(role, c)
		}
	}
	claimNearest(mapping.Unit, HoldsUnits)
	claimNearest(mapping.BaseQuantity, func(c *profile.Column) bool { return GivesBaseQuantity(c, time) })
}

// HoldsUnits passes a column of units of time.
func HoldsUnits(c *profile.Column) bool {
	const mostUnits, longestUnit = 12, 24
	isUnit := func(cell table.Cell) bool { return len(cell.Text) <= longestUnit && notation.ScaleIn(cell.Text).Stated }
	return !c.Empty() && !c.Numeric() && c.Distinct() <= mostUnits && shareOfTexts(c, isUnit) > 0.6 &&
		(vocabulary.Unit.In(c.Header) || !c.Mostly(isOneLetter))
}

// shareOfTexts is Column.Share for a costly test and few different values.
func shareOfTexts(c *profile.Column, passes func(table.Cell) bool) float64 {
	known := map[string]bool{}
	return c.Share(func(cell table.Cell) bool {
		if _, seen := known[cell.Text]; !seen {
			known[cell.Text] = passes(cell)
		}
		return known[cell.Text]
	})
}

// isOneLetter passes the S and H of shifts and sizes, which are no units unless their header says so.
func isOneLetter(cell table.Cell) bool { return len(cell.Text) == 1 }

// GivesBaseQuantity passes a column with the pieces that a time is for. A lot size is that only for a time "per lot".
func GivesBaseQuantity(c, time *profile.Column) bool {
	return c.Numeric() && (vocabulary.BaseQuantity.Heads(c.Header) ||
		mentions(c, vocabulary.Lot) && mentions(time, vocabulary.Lot) && !mentions(c, vocabulary.Code) && !saysTime(c))
}

// claimSetups takes the set-up times with their unit, or in a log the column that marks some reports as set-ups.
func claimSetups(m *mapping.Mapping, time *profile.Column) {
	if m.Form != mapping.Operations {
		return
	}
	if !m.Uses(mapping.Setup) {
		setup := likeliest(freeWhere(m, func(c *profile.Column) bool { return holdsSetups(c) && positiveShare(c) > 0 }), positiveShare)
		if setup == nil && time != nil && m.ReportsWork() {
			setup = m.Find(func(c *profile.Column) bool { return m.Free(c) && (marksSetups(c) || lettersSetups(m, c)) })
		}
		if setup != nil {
			m.Give(mapping.Setup, setup)
		}
	}
	if setup := m.First(mapping.Setup); setup != nil {
		if beside := m.At(setup.Index + 1); beside != nil && m.Free(beside) && HoldsUnits(beside) {
			m.Give(mapping.Unit, beside)
		}
	}
}

// marksSetups passes a column with a few kinds of report, of which some are set-ups and others not.
func marksSetups(c *profile.Column) bool {
	const mostKinds, fewest, most = 40, 0.02, 0.8
	if c.Amounts() || c.Distinct() > mostKinds || c.Sureness(vocabulary.Machine) > 0.5 || c.Is(vocabulary.Department) {
		return false
	}
	share := shareOfTexts(c, func(cell table.Cell) bool { return notation.NamesSetup(cell.Text) }) * c.Filled()
	return share >= fewest && share <= most
}

// lettersSetups passes a column of letters in which S is a set-up. Since S may as well be a shift or scrap,
// its reports must come first in most operations that have others too.
func lettersSetups(m *mapping.Mapping, c *profile.Column) bool {
	const mostKinds, fewestOperations, mostlyFirst = 8, 3, 0.75
	if !m.Uses(mapping.Order) || !c.Holds(notation.SetupLetter) || c.Distinct() > mostKinds || !c.Mostly(isOneLetter) {
		return false
	}
	type operation struct {
		firstDay                     float64
		opensWithSetup, setUp, other bool
	}
	keys := lists.Map([]mapping.Role{mapping.Part, mapping.Order, mapping.Step, mapping.Machine}, m.First)
	groups, count := profile.Groups(len(m.Sample), keys...)
	operations, dates := make([]operation, count), m.ReportDates()
	for at, row := range m.Sample {
		op, day, isSetup := &operations[groups[at]], dates.DayIn(row), notation.IsSetupLetter(c.In(row).Text)
		if !op.setUp && !op.other || day < op.firstDay {
			op.firstDay, op.opensWithSetup = day, isSetup
		}
		op.setUp, op.other = op.setUp || isSetup, op.other || !isSetup
	}
	mixed := lists.Filter(operations, func(op operation) bool { return op.setUp && op.other })
	opening := lists.Count(mixed, func(op operation) bool { return op.opensWithSetup })
	return opening >= fewestOperations && float64(opening) >= mostlyFirst*float64(len(mixed))
}
