package profile

import (
	"strings"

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
	Dates   float64
	// Lists have commas or arrows between names.
	Lists float64
	// Phrases have three words or more.
	Phrases float64
	// Flags are words and signs for yes and no.
	Flags float64
	// MachineWords and WorkerWords name a machine or a person, as "Lathe 2" and "Operator 7" do.
	MachineWords, WorkerWords float64
}

// Looks goes by values from all over the sample.
func (c *Column) Looks() Looks {
	c.looking.Do(func() {
		const mostLookedAt = 120
		count := min(len(c.Values), mostLookedAt)
		for at := range count {
			c.looks.add(c.Values[at*len(c.Values)/count])
		}
		c.looks.divide(float64(max(count, 1)))
	})
	return c.looks
}

func (l *Looks) add(cell table.Cell) {
	count := func(share *float64, holds bool) {
		if holds {
			*share++
		}
	}
	isNumber := notation.IsNumeric(cell)
	count(&l.Numbers, isNumber)
	count(&l.Fractions, isNumber && notation.HasFraction(cell))
	count(&l.Amounts, notation.IsAmount(cell))
	count(&l.Steps, notation.IsStep(cell))
	if isNumber {
		return
	}
	count(&l.Dates, notation.IsDate(cell))
	count(&l.Lists, notation.IsList(cell))
	count(&l.Phrases, strings.Count(cell.Text, " ") > 1)
	count(&l.Flags, notation.IsYes(cell) || notation.IsNo(cell))
	names := vocabulary.NamedIn(cell.Text)
	count(&l.MachineWords, names.Machine)
	count(&l.WorkerWords, names.Worker)
}

func (l *Looks) divide(count float64) {
	for _, share := range []*float64{
		&l.Numbers, &l.Fractions, &l.Amounts, &l.Steps, &l.Dates, &l.Lists, &l.Phrases, &l.Flags, &l.MachineWords, &l.WorkerWords,
	} {
		*share /= count
	}
}

// IsText reports whether nearly every row has something that could not be a mark in a matrix.
func (c *Column) IsText() bool {
	return c.Filled() > 0.9 && c.Looks().Numbers < 0.2 && c.Share(notation.IsMark) < 0.2
}
