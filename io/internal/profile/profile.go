// Package profile describes the columns of a table. A table under one header goes in, and for each column come out
// what its header may mean, and a sample of its values that can be compared with those of other columns.
package profile

import (
	"errors"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Table is a grid with its columns. It is not changed once it is made.
type Table struct {
	regions.Grid
	// Sample is rows of the body, without totals and repeated headers. Partial is set where the body has more.
	Sample  []table.Row
	Partial bool
	// Columns are those with a header or a value in the sample, from left to right.
	Columns []*Column
}

// Of looks at a grid.
func Of(grid regions.Grid) *Table {
	t := &Table{Grid: grid}
	t.Sample, t.Partial = sample(grid)
	for _, cell := range grid.HeaderRow().Cells {
		c := t.column(int(cell.Column))
		c.Header, c.Meaning, c.Numbered = cell.Text, vocabulary.Interpret(cell.Text), vocabulary.NumberedSense(cell.Text)
	}
	for at, row := range t.Sample {
		for _, cell := range row.Cells {
			c := t.column(int(cell.Column))
			c.Values, c.rows = append(c.Values, cell), append(c.rows, int32(at))
		}
	}
	for place, c := range t.Columns {
		c.Place, c.sampleRows = place, len(t.Sample)
	}
	t.spareMachineNames()
	t.takeComponentsForParts()
	return t
}

// takeComponentsForParts is for a table of one product: there its components are what goes from machine to machine.
func (t *Table) takeComponentsForParts() {
	products := t.Where(func(c *Column) bool { return c.Says(vocabulary.Part) })
	component := t.Find(func(c *Column) bool {
		return c.Loose && c.Is(vocabulary.Part) && vocabulary.Component.Heads(c.Header) && c.Distinct() > 1
	})
	if component == nil || t.Partial || len(products) == 0 || !lists.All(products, func(c *Column) bool { return c.Distinct() == 1 }) {
		return
	}
	component.Meaning = vocabulary.Meaning{Sense: vocabulary.Part}
	for _, c := range products {
		c.Match, c.Loose = vocabulary.ByWord, true
	}
}

// spareMachineNames takes "Press" or "Line" for the name of one machine, where it stands over ticks or among other such names.
func (t *Table) spareMachineNames() {
	hasMarks := func(c *Column) bool { return c.Empty() || c.Mostly(notation.IsMark) }
	isMachine := func(c *Column) bool {
		return c.Is(vocabulary.Unknown) && vocabulary.NamedIn(c.Header).Machine && hasMarks(c)
	}
	for _, c := range t.Where(func(c *Column) bool { return c.Loose && c.Is(vocabulary.Machine) }) {
		areTicks := c.Share(notation.IsBinaryMark) == 1
		if areTicks || hasMarks(c) && slices.ContainsFunc(t.Columns, isMachine) {
			c.Meaning = vocabulary.Meaning{}
		}
	}
}

// column finds the column with an index, or adds it.
func (t *Table) column(index int) *Column {
	place, found := t.find(index)
	if !found {
		t.Columns = slices.Insert(t.Columns, place, &Column{Index: index, table: t})
	}
	return t.Columns[place]
}

func (t *Table) find(index int) (place int, found bool) {
	return slices.BinarySearchFunc(t.Columns, index, func(c *Column, index int) int { return c.Index - index })
}

// At is the column with an index on the sheet, or nil.
func (t *Table) At(index int) *Column {
	if place, found := t.find(index); found {
		return t.Columns[place]
	}
	return nil
}

// Where lists the columns that pass a test.
func (t *Table) Where(test func(*Column) bool) []*Column {
	return lists.Filter(t.Columns, test)
}

// Find is the first column that passes a test, or nil.
func (t *Table) Find(test func(*Column) bool) *Column {
	return lists.Find(t.Columns, test)
}

// Has reports whether any header has one of these senses.
func (t *Table) Has(senses ...vocabulary.Sense) bool {
	return t.Find(func(c *Column) bool { return c.Is(senses...) }) != nil
}

// Say words a message about the table, after the name of its sheet if it has one.
func (t *Table) Say(message phrase.Text, arguments ...any) string {
	if t.Sheet.Name == "" {
		return message.With(arguments...)
	}
	return phrase.Say("Sheet %q: %s", t.Sheet.Name, message.With(arguments...))
}

// Errorf is Say for an error.
func (t *Table) Errorf(message phrase.Text, arguments ...any) error {
	return errors.New(t.Say(message, arguments...))
}

// ListColumns names the columns in a message.
func (t *Table) ListColumns() string {
	const mostListed = 15
	return phrase.ShortList(lists.Map(t.Columns, (*Column).Label), mostListed)
}
