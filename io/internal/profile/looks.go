package profile

import (
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Looks are the shares of a column's values that are of each sort.
type Looks struct {
	Numbers float64
	// Fractions are numbers that are not whole.
	Fractions float64
	// Amounts are numbers too, and those with a unit, lists of them and durations.
	Amounts float64
	Steps   float64
	// Dates may have a time of day. Clocks are times of day and durations, written as 7:30 or formatted so.
	Dates, Clocks float64
	// Codes have the length and the shape that most values have, as the numbers of parts and orders do.
	Codes float64
	// Quantities is no share: it is how much the values, taken together, look like counts or measures.
	Quantities float64
	// Lists have commas or arrows between names.
	Lists float64
	// Phrases have three words or more.
	Phrases float64
	// Flags are words and signs for yes and no.
	Flags float64
	// MachineWords and WorkerWords name a machine or a person, as "Lathe 2" and "Operator 7" do.
	MachineWords, WorkerWords float64
	// People have a common given name or surname, or initials.
	People float64
}

// Looks goes by values from all over the sample.
func (c *Column) Looks() Looks {
	c.looking.Do(func() {
		const mostLookedAt = 120
		count := min(len(c.Values), mostLookedAt)
		cells := lists.Map(lists.Indices(count), func(at int) table.Cell { return c.Values[at*len(c.Values)/count] })
		c.looks = looksOf(cells)
		if c.holdsDayNumbers(cells) {
			c.looks.Dates = c.looks.Numbers
		}
		c.content = c.contentOf(cells)
	})
	return c.looks
}

func looksOf(cells []table.Cell) Looks {
	numbers := lists.Filter(cells, notation.IsNumeric)
	others := lists.Filter(cells, func(cell table.Cell) bool { return !notation.IsNumeric(cell) })
	names := lists.Map(others, func(cell table.Cell) vocabulary.Named { return vocabulary.NamedIn(cell.Text) })
	share := func(count int) float64 { return float64(count) / float64(max(len(cells), 1)) }
	return Looks{
		Numbers:      share(len(numbers)),
		Fractions:    share(lists.Count(numbers, notation.HasFraction)),
		Amounts:      share(lists.Count(cells, notation.IsAmount)),
		Steps:        share(lists.Count(cells, notation.IsStep)),
		Dates:        share(lists.Count(others, isCalendarDate)),
		Clocks:       share(lists.Count(others, isClock)),
		Codes:        share(commonestShape(cells)),
		Quantities:   share(len(numbers)) * likeQuantities(numbers),
		Lists:        share(lists.Count(others, notation.IsList)),
		Phrases:      share(lists.Count(others, func(cell table.Cell) bool { return strings.Count(cell.Text, " ") > 1 })),
		Flags:        share(lists.Count(others, func(cell table.Cell) bool { return notation.IsYes(cell) || notation.IsNo(cell) })),
		MachineWords: share(lists.Count(names, func(named vocabulary.Named) bool { return named.Machine })),
		WorkerWords:  share(lists.Count(names, func(named vocabulary.Named) bool { return named.Worker })),
		People:       share(lists.Count(names, func(named vocabulary.Named) bool { return named.Person })),
	}
}

// IsText reports whether nearly every row has something that could not be a mark in a matrix.
func (c *Column) IsText() bool {
	return c.Filled() > 0.9 && c.Looks().Numbers < 0.2 && c.Share(notation.IsMark) < 0.2
}
