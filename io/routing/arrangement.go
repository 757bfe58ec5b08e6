package routing

import (
	"slices"
	"strings"

	"cellwright/io/internal/table"
)

// sampleRows is how many rows under a header are looked at to tell what the columns hold.
const sampleRows = 300

// arrangement is one way to read a sheet.
type arrangement struct {
	sheet *table.Sheet
	// header is the index of the header among the sheet's rows, or -1.
	header  int
	form    Form
	columns []column
	// confidence ranks arrangements. It is 0 for one that cannot be read.
	confidence int
	// assumptions are the guesses that the planner must be told of.
	assumptions []string
}

// column is a column of the table, and what is known of it.
type column struct {
	index  int
	header string
	meaning
	role Role
	// chosen is set where the planner gave the role.
	chosen bool
	// values are the filled cells of the sample.
	values []table.Cell
}

func newArrangement(sheet *table.Sheet, header int) *arrangement {
	a := &arrangement{sheet: sheet, header: header}
	at := func(index int) *column {
		place, found := slices.BinarySearchFunc(a.columns, index, func(c column, index int) int { return c.index - index })
		if !found {
			a.columns = slices.Insert(a.columns, place, column{index: index})
		}
		return &a.columns[place]
	}
	for _, cell := range a.headerRow().Cells {
		c := at(int(cell.Column))
		c.header, c.meaning = cell.Text, interpret(cell.Text)
	}
	for _, row := range a.sample() {
		for _, cell := range row.Cells {
			c := at(int(cell.Column))
			c.values = append(c.values, cell)
		}
	}
	return a
}

func (a *arrangement) headerRow() table.Row {
	if a.header < 0 {
		return table.Row{Number: NoHeader}
	}
	return a.sheet.Rows[a.header]
}

func (a *arrangement) body() []table.Row {
	return a.sheet.Rows[a.header+1:]
}

// sample is the first rows of the body, without totals and repeated headers.
func (a *arrangement) sample() []table.Row {
	body := a.body()
	return slices.DeleteFunc(slices.Clone(body[:min(len(body), sampleRows)]), func(row table.Row) bool {
		return a.repeatsHeader(row) || isTotal(row.Cells[0].Text) && (len(row.Cells) < len(a.headerRow().Cells) || !strings.Contains(row.Cells[0].Text, " "))
	})
}

// with lists the columns that have a role.
func (a *arrangement) with(role Role) []*column {
	var found []*column
	for i := range a.columns {
		if a.columns[i].role == role {
			found = append(found, &a.columns[i])
		}
	}
	return found
}

// first is the first column with a role, or nil.
func (a *arrangement) first(role Role) *column {
	if at := slices.IndexFunc(a.columns, func(c column) bool { return c.role == role }); at >= 0 {
		return &a.columns[at]
	}
	return nil
}

// index is the sheet's column with a role, or -1, whose cells are all blank.
func (a *arrangement) index(role Role) int {
	if c := a.first(role); c != nil {
		return c.index
	}
	return -1
}

func (a *arrangement) choice() Choice {
	choice := Choice{Sheet: a.sheet.Name, HeaderRow: a.headerRow().Number, Form: a.form, Columns: []Column{}}
	for _, c := range a.columns {
		choice.Columns = append(choice.Columns, Column{Letter: table.ColumnName(c.index), Header: c.header, Role: c.role})
	}
	return choice
}

func (c *column) free() bool {
	return c.role == Ignored && !c.chosen
}

// label names the column in a message.
func (c *column) label() string {
	if c.header == "" {
		return "column " + table.ColumnName(c.index)
	}
	return `"` + c.header + `"`
}

// share is the part of the sample's values that pass a test; 0 for an empty column.
func (c *column) share(test func(table.Cell) bool) float64 {
	passed := 0
	for _, cell := range c.values {
		if test(cell) {
			passed++
		}
	}
	return float64(passed) / float64(max(len(c.values), 1))
}

func (c *column) mostly(test func(table.Cell) bool) bool {
	return c.share(test) > 0.8
}

func (c *column) distinct() int {
	texts := make([]string, len(c.values))
	for i, cell := range c.values {
		texts[i] = cell.Text
	}
	slices.Sort(texts)
	return len(slices.Compact(texts))
}
