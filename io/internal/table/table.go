// Package table turns a file's bytes into sheets of cell values, whatever the file's name claims it to be.
package table

import (
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
)

// Kind tells apart the cells whose text alone would mislead.
type Kind uint8

// The kinds of cell.
const (
	Text Kind = iota
	Number
	Date
	// Error is a value such as #N/A.
	Error
	// Uncomputed is a formula that was saved without its value.
	Uncomputed
)

// UnixEpoch is the Value of the Date 1 January 1970.
const UnixEpoch = 25569

// Cell is a cell that is not blank. The zero Cell stands for a blank one.
type Cell struct {
	// Text is the value without surrounding space. A number keeps all of its digits, and the zeros that its format adds.
	Text string
	// Value is set for a Number, and in days for a Date.
	Value float64
	// Column counts from 0.
	Column int32
	Kind   Kind
}

// Blank reports whether there is nothing in the cell.
func (c Cell) Blank() bool { return c.Text == "" }

// Row is a row that is not blank.
type Row struct {
	// Number counts from 1, as Excel does.
	Number int
	// Cells are in rising order of column.
	Cells []Cell
}

// At is the cell in a column. It is blank for a negative column.
func (r Row) At(column int) Cell {
	if column >= 0 && column < len(r.Cells) && int(r.Cells[column].Column) == column {
		return r.Cells[column]
	}
	if at, found := r.find(column); found {
		return r.Cells[at]
	}
	return Cell{Column: int32(column)}
}

// With is the row with a cell in a column that was blank.
func (r Row) With(cell Cell) Row {
	at, _ := r.find(int(cell.Column))
	r.Cells = slices.Insert(slices.Clip(r.Cells), at, cell)
	return r
}

func (r Row) find(column int) (int, bool) {
	return slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return int(c.Column) - column })
}

// Sheet holds only what is filled in, so one far-off cell costs nothing.
type Sheet struct {
	// Name is empty in a text file.
	Name   string
	Hidden bool
	// Rows are in rising order of number.
	Rows []Row
	// hiddenRows are in rising order too.
	hiddenRows []rowRange
	// origins are set for a Stack.
	origins []origin
}

// origin is a sheet whose rows are numbered on from those above.
type origin struct {
	name      string
	rowsAbove int
}

// Stack sets sheets one under another, with the name of the first. Address still names each cell on its own sheet.
func Stack(sheets []*Sheet) *Sheet {
	stacked, above := &Sheet{Name: sheets[0].Name}, 0
	for _, sheet := range sheets {
		stacked.origins = append(stacked.origins, origin{sheet.Name, above})
		for _, row := range sheet.Rows {
			stacked.Rows = append(stacked.Rows, Row{Number: above + row.Number, Cells: row.Cells})
			if sheet.Hides(row.Number) {
				stacked.hiddenRows = append(stacked.hiddenRows, rowRange{above + row.Number, above + row.Number})
			}
		}
		if len(sheet.Rows) > 0 {
			above += sheet.Rows[len(sheet.Rows)-1].Number
		}
	}
	return stacked
}

type rowRange struct{ first, last int }

// HidesRows reports whether a filter or the planner has hidden any row.
func (s *Sheet) HidesRows() bool { return len(s.hiddenRows) > 0 }

// Hides reports whether the row with this number is hidden.
func (s *Sheet) Hides(row int) bool {
	at, _ := slices.BinarySearchFunc(s.hiddenRows, row, func(r rowRange, row int) int { return r.last - row })
	return at < len(s.hiddenRows) && s.hiddenRows[at].first <= row
}

// WithRows is the same sheet with other rows.
func (s *Sheet) WithRows(rows []Row) *Sheet {
	changed := *s
	changed.Rows = rows
	return &changed
}

// Address names a cell as Excel does, such as Routings!C14.
func (s *Sheet) Address(row, column int) string {
	own := origin{name: s.Name}
	for _, o := range s.origins {
		if o.rowsAbove < row {
			own = o
		}
	}
	address := ColumnName(column) + strconv.Itoa(row-own.rowsAbove)
	if own.name == "" {
		return address
	}
	return own.name + "!" + address
}

// ColumnName gives A for column 0, and AA for column 26.
func ColumnName(column int) string {
	name := ""
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}

// ColumnIndex is the inverse of ColumnName, in either letter case.
func ColumnIndex(name string) (int, bool) {
	column := 0
	for _, letter := range name {
		letter &^= 'a' - 'A'
		if letter < 'A' || letter > 'Z' || column > MaxColumns {
			return 0, false
		}
		column = 26*column + int(letter-'A') + 1
	}
	return column - 1, column >= 1 && column <= MaxColumns
}

// Book is all of a file.
type Book struct {
	Sheets []*Sheet
	// Encoding is set for text. EncodingGuessed is set where neither the file nor the caller stated it.
	Encoding        string
	EncodingGuessed bool
	// Separator is set for separated text.
	Separator rune
}

// Sheet finds a sheet by name, in any letter case, or returns nil.
func (b *Book) Sheet(name string) *Sheet {
	return lists.Find(b.Sheets, func(sheet *Sheet) bool { return strings.EqualFold(sheet.Name, name) })
}
