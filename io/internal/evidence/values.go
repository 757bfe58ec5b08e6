package evidence

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// column is a column with what its header means, in its table.
type column struct {
	*profile.Column
	table   *profile.Table
	meaning vocabulary.Meaning
}

func (j *Judge) column(c *profile.Column) *column {
	if j.columns[c] == nil {
		j.columns[c] = &column{c, j.table, c.Meaning}
		// A header that was merged over two columns stands over the first, and its values may stand in the second.
		const strays = 0.05
		if left := j.table.At(c.Index - 1); c.Header == "" && left != nil && left.Filled() < strays {
			j.columns[c].meaning = left.Meaning
		}
	}
	return j.columns[c]
}

// someLists is the share of cells with several names from which a column may be one of routes. Many routes have one step.
const someLists = 0.3

// valueSign is a sign that the part, the machine and the order each weigh in their own way.
type valueSign struct {
	name                 string
	part, machine, order float64
	measure              func(*column) float64
	flaw                 phrase.Text
}

var valueSigns = []valueSign{
	{"dates", -7, -8, -4, func(c *column) float64 { return max(c.Looks().Dates, c.Looks().Clocks) }, "The latter holds dates."},
	{"fractions", -4, -5, -2, (*column).fractions, "The latter holds decimal numbers."},
	{"quantities", -2, -2, -2, func(c *column) float64 { return c.Looks().Quantities }, ""},
	{"flags", -4, -5, -4, func(c *column) float64 { return beyond(c.Share(notation.IsBinaryMark), 0.8) }, "The latter holds only yes and no."},
	{"people", -2, -6, -2, (*column).people, "The latter names people."},
	{"machine-words", -1, 1, -1, func(c *column) float64 { return c.Looks().MachineWords }, ""},
	{"numbers", -0.3, -0.4, 0, func(c *column) float64 { return c.Looks().Numbers }, ""},
	{"small-numbers", -0.5, -0.3, -1, (*column).smallNumbers, ""},
	{"codes", 0.3, 0.3, 0.7, func(c *column) float64 { return c.Looks().Codes }, ""},
	{"letters-and-digits", 0.3, 0.3, 0, func(c *column) float64 { return c.Share(hasLettersAndDigits) }, ""},
	{"phrases", -0.5, -0.5, -2, func(c *column) float64 { return c.Looks().Phrases * (1 - c.Looks().Lists) }, ""},
	{"lists", -1, 0, -1, func(c *column) float64 { return c.Looks().Lists }, ""},
	{"blank", -0.5, -0.5, -1, func(c *column) float64 { return 1 - c.Filled() }, ""},
	{"empty", -7, -7, -7, func(c *column) float64 { return when(c.Empty()) }, "The latter is empty."},
	{"one-value", -1.5, -5.5, -3, func(c *column) float64 { return when(c.Distinct() == 1) }, "The latter has one value throughout."},
	{"few-values", -1.5, -1, -1.5, (*column).fewValues, ""},
	{"many-values", 0.5, -1.5, 0.5, (*column).manyValues, ""},
	{"one-value-prevails", -1, -0.7, -1, func(c *column) float64 { return when(c.Distinct() > 1) * beyond(c.commonestShare(), 0.5) }, ""},
	{"unique", -0.3, -0.5, -0.5, func(c *column) float64 { return beyond(ratio(c.Distinct(), len(c.Values)), 0.8) }, ""},
	{"counts-rows", -2, -2, -2, func(c *column) float64 { return when(c.CountsRows()) }, ""},
	{"place", -0.5, 0, -0.5, func(c *column) float64 { return ratio(c.Place, len(c.table.Columns)) }, ""},
	{"named-beside", 0.7, 0.7, -0.5, func(c *column) float64 { return when(c.hasTwin()) }, ""},
	{"fixed-by-order", 1, -0.3, 0, (*column).fixedByOrder, ""},
}

var (
	partValueSigns    = declareValues("part.values", func(s valueSign) float64 { return s.part })
	machineValueSigns = declareValues("machine.values", func(s valueSign) float64 { return s.machine })
	orderValueSigns   = declareValues("order.values", func(s valueSign) float64 { return s.order })
)

func declareValues(prefix string, prior func(valueSign) float64) group[*column] {
	return declare(prefix, lists.Map(valueSigns, func(s valueSign) sign[*column] {
		return sign[*column]{s.name, prior(s), s.measure, s.flaw}
	}))
}

// fractions spares a column of routes, in which "1,2" is two steps.
func (c *column) fractions() float64 {
	return min(1, 2*beyond(c.Looks().Fractions, 0.05)) * when(!c.meaning.Is(vocabulary.Route, vocabulary.Machines))
}

func (c *column) people() float64 {
	looks := c.Looks()
	return max(looks.WorkerWords, looks.People) * (1 - looks.MachineWords)
}

// smallNumbers are more often counts, weeks or positions than names.
func (c *column) smallNumbers() float64 {
	const mostDigits = 2
	return c.Share(func(cell table.Cell) bool { return len(cell.Text) <= mostDigits && notation.IsDigits(cell.Text) })
}

func hasLettersAndDigits(cell table.Cell) bool {
	return strings.ContainsAny(cell.Text, notation.Digits) && strings.ContainsFunc(cell.Text, unicode.IsLetter)
}

// fewValues is 1 for a column like a state or a shift, and 0 from a dozen values on or where the table is too short to tell.
func (c *column) fewValues() float64 {
	const dozen, rowsForEach = 12, 4
	enough := min(dozen, ratio(len(c.Values), rowsForEach))
	return max(0, math.Log(enough/float64(max(c.Distinct(), 2)))) / math.Log(dozen/2)
}

// manyValues is 0 up to as many values as a shop usually has machines, and 1 for ten times as many.
func (c *column) manyValues() float64 {
	const usualMachines = 50
	return max(0, math.Log10(ratio(c.Distinct(), usualMachines)))
}

func (c *column) commonestShare() float64 {
	counts := make([]int, c.Distinct()+1)
	for row := range c.table.Sample {
		counts[c.Code(row)]++
	}
	counts[profile.Blank] = 0
	return ratio(slices.Max(counts)-1, len(c.Values))
}

// hasTwin reports whether a column nearby says the same in other words, as a name does beside a code.
func (c *column) hasTwin() bool {
	const reach = 2
	near := c.table.Columns[max(0, c.Place-reach):min(len(c.table.Columns), c.Place+reach+1)]
	return c.Distinct() > 1 && slices.ContainsFunc(near, func(other *profile.Column) bool {
		areWords := other.Looks().Dates == 0 && (!other.Numeric() || !c.Numeric())
		return other != c.Column && areWords && !c.Unique() && Restates(c.table, c.Column, other)
	})
}

// fixedByOrder is 1 where each work order has one value in this column, -1 where its rows all differ, and 0 without orders.
func (c *column) fixedByOrder() float64 {
	var order *profile.Column
	for _, other := range c.table.Columns {
		if other.Is(vocabulary.Order) && other.Distinct() > 1 && (order == nil || other.Distinct() > order.Distinct()) {
			order = other
		}
	}
	if order == nil || order == c.Column {
		return 0
	}
	agreeing, differing := agreement(c.table, c.Column, order)
	return balance(agreeing, differing)
}

// agreement looks at each row whose key came before, and counts whether the column has the same value as it had then.
func agreement(t *profile.Table, c, key *profile.Column) (agreeing, differing int) {
	latest := make([]profile.Code, key.Distinct()+1)
	for row := range t.Sample {
		group, value := key.Code(row), c.Code(row)
		switch {
		case group == profile.Blank || value == profile.Blank:
			continue
		case latest[group] == value:
			agreeing++
		case latest[group] != profile.Blank:
			differing++
		}
		latest[group] = value
	}
	return agreeing, differing
}

// balance runs from -1 to 1, and stays near 0 for a few cases, which prove little.
func balance(pros, cons int) float64 {
	const doubt = 3
	return ratio(pros-cons, pros+cons+doubt)
}

// Follows reports whether the rows that agree in a key agree in a column too. A name may be spelled in two ways.
func Follows(t *profile.Table, c, key *profile.Column) bool {
	const strays = 0.1
	agreeing, differing := agreement(t, c, key)
	return ratio(differing, agreeing+differing) < strays
}

// Restates reports whether two columns group the rows alike.
func Restates(t *profile.Table, one, other *profile.Column) bool {
	fewer, more := min(one.Distinct(), other.Distinct()), max(one.Distinct(), other.Distinct())
	return 2*fewer > more && Follows(t, one, other) && Follows(t, other, one)
}
