package profile

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Column is a column of a table, and what is known of it.
type Column struct {
	// Index counts among the sheet's columns, and Place among the table's.
	Index, Place int
	Header       string
	vocabulary.Meaning
	// Numbered is the sense of a header such as "Op 2".
	Numbered vocabulary.Sense
	// Values are the filled cells of the sample, and rows their places in it.
	Values     []table.Cell
	rows       []int32
	sampleRows int
	table      *Table

	// The rest is worked out only when asked for, which spares the many columns of a matrix.
	numbering, looking, stepping, splitting, dating sync.Once
	dateStyle                                       notation.DateStyle
	looks                                           Looks
	content                                         Content
	steps                                           []float64
	routes                                          [][]string
	codes                                           []Code
	texts                                           map[string]Code
}

// Code stands for one of a column's distinct values, in any letter case. They count from 1.
type Code int32

// Blank is the Code of a blank cell.
const Blank Code = 0

// In is the column's cell in a row. A nil column is blank throughout.
func (c *Column) In(row table.Row) table.Cell {
	return row.At(c.IndexOrNone())
}

// IndexOrNone is the Index, or -1 for a nil column.
func (c *Column) IndexOrNone() int {
	if c == nil {
		return -1
	}
	return c.Index
}

// Label names the column in a message.
func (c *Column) Label() string {
	if c.Header == "" {
		return phrase.Say("Column %s {of a sheet, by its letter}", table.ColumnName(c.Index))
	}
	return phrase.Quote(strings.Join(strings.Fields(c.Header), " "))
}

func (c *Column) number() {
	c.numbering.Do(func() {
		c.codes, c.texts = make([]Code, c.sampleRows), map[string]Code{}
		for at, cell := range c.Values {
			text := strings.ToLower(cell.Text)
			if c.texts[text] == Blank {
				c.texts[text] = Code(len(c.texts) + 1)
			}
			c.codes[c.rows[at]] = c.texts[text]
		}
	})
}

// Code is that of the value in a row of the sample. A nil column is blank throughout.
func (c *Column) Code(row int) Code {
	if c == nil {
		return Blank
	}
	c.number()
	return c.codes[row]
}

// Distinct counts the sample's different values.
func (c *Column) Distinct() int {
	c.number()
	return len(c.texts)
}

// Holds reports whether a text is among the sample's values.
func (c *Column) Holds(text string) bool {
	c.number()
	return c.texts[strings.ToLower(text)] != Blank
}

// Empty reports whether the sample has no value.
func (c *Column) Empty() bool { return len(c.Values) == 0 }

// Unique reports whether no value comes twice.
func (c *Column) Unique() bool { return c.Distinct() == len(c.Values) }

// Filled is the share of the sample's rows that have a value.
func (c *Column) Filled() float64 {
	return float64(len(c.Values)) / float64(max(c.sampleRows, 1))
}

// Share is the part of the sample's values that pass a test; 0 for an empty column.
// It is asked for again and again, so of many values it looks at some from all over.
func (c *Column) Share(test func(table.Cell) bool) float64 {
	count, passing := min(len(c.Values), headRows), 0
	for at := range count {
		if test(c.Values[at*len(c.Values)/count]) {
			passing++
		}
	}
	return float64(passing) / float64(max(count, 1))
}

// Mostly allows for a few stray values.
func (c *Column) Mostly(test func(table.Cell) bool) bool {
	return c.Share(test) > 0.8
}

// Numeric reports whether more than half of the values are numbers.
func (c *Column) Numeric() bool { return c.Looks().Numbers > 0.5 }

// Amounts also passes numbers with a unit, and lists of them.
func (c *Column) Amounts() bool { return c.Looks().Amounts > 0.5 }

// SharedWith is the share of the column's values that another has too.
func (c *Column) SharedWith(other *Column) float64 {
	return c.Share(func(cell table.Cell) bool { return other.Holds(cell.Text) })
}

// Equals reports whether two columns agree in every row.
func (c *Column) Equals(other *Column) bool {
	sameText := func(a, b table.Cell) bool { return a.Text == b.Text }
	return slices.Equal(c.rows, other.rows) && slices.EqualFunc(c.Values, other.Values, sameText)
}

// VariesWithin reports whether two rows agree in the key column, but not in this one.
func (c *Column) VariesWithin(key *Column) bool {
	if c == nil || key == nil {
		return false
	}
	firsts := make([]Code, key.Distinct()+1)
	for _, row := range c.rows {
		group, value := key.Code(int(row)), c.Code(int(row))
		if group != Blank && firsts[group] != Blank && firsts[group] != value {
			return true
		}
		firsts[group] = value
	}
	return false
}

// CountsRows reports whether the column numbers the rows 1, 2, 3, from the first to the last.
func (c *Column) CountsRows() bool {
	for at, cell := range c.Values[:min(len(c.Values), headRows)] {
		if cell.Text != strconv.Itoa(at+1) {
			return false
		}
	}
	return len(c.Values) == c.sampleRows
}

// StepValue is the number in a row of the sample, or 0.
func (c *Column) StepValue(row int) float64 {
	c.stepping.Do(func() {
		c.steps = make([]float64, c.sampleRows)
		for at, cell := range c.Values {
			c.steps[c.rows[at]] = notation.StepValue(cell.Text)
		}
	})
	return c.steps[row]
}

// Route is the steps in a row of the sample, if the column were one of routes. Only the first rows are split.
func (c *Column) Route(row int) []string {
	c.splitting.Do(func() {
		c.routes = make([][]string, c.sampleRows)
		texts := lists.Map(c.Values[:min(len(c.Values), headRows)], func(cell table.Cell) string { return cell.Text })
		splitter := notation.NewRouteSplitter(slices.Values(texts), nil, &notes.Log{})
		for at, text := range texts {
			if plans := notation.PlansIn(text); len(plans) > 0 {
				c.routes[c.rows[at]] = splitter.Split(plans[0])
			}
		}
	})
	return c.routes[row]
}

// BeginsWithHeader reports whether the first value is a word over numbers or dates, or a header that the vocabulary knows.
func (c *Column) BeginsWithHeader() bool {
	if len(c.Values) < 2 {
		return false
	}
	isWord := func(cell table.Cell) bool { return !notation.IsAmount(cell) && !notation.IsDate(cell) }
	first, rest := c.Values[0], c.Values[1:min(len(c.Values), headRows)]
	headsFigures := isWord(first) && !notation.IsMark(first) && len(rest) > 1 && !slices.ContainsFunc(rest, isWord)
	recurs := slices.ContainsFunc(rest, func(cell table.Cell) bool { return cell.Text == first.Text })
	return headsFigures || !recurs && vocabulary.Interpret(first.Text).Says(vocabulary.Part, vocabulary.Machine)
}

// InSeries reports whether two headers are one stem with a rising number, as O1 and O2 or 10 and 20 are.
func InSeries(first, second *Column) bool {
	stem := func(c *Column) string { return strings.TrimRight(c.Header, notation.Digits) }
	if stem(first) == first.Header || stem(second) == second.Header || stem(first) != stem(second) {
		return false
	}
	rise := notation.StepValue(second.Header[len(stem(second)):]) - notation.StepValue(first.Header[len(stem(first)):])
	return rise == 1 || rise == 10
}
