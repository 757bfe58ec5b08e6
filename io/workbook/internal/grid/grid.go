// Package grid reads and writes the cells of a worksheet's part, with all that a cell has besides its value:
// its style, its formula, and whatever else a spreadsheet program stored with it.
//
// Not translated: its English is XML, but for errors, which pass through phrase.
package grid

import (
	"encoding/xml"
	"iter"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/workbook/internal/formula"
)

// Row is a row that has cells or a format.
type Row struct {
	// Index counts from 0.
	Index int
	// Height is in points, or 0 where the row fits itself to its cells.
	Height float64
	Hidden bool
	// Attributes holds the others, such as the row's style and outline level.
	Attributes []xml.Attr
	// Cells are in rising order of column.
	Cells []Cell
}

// Cell is a cell that has a value, a formula or a style.
type Cell struct {
	// Column counts from 0.
	Column, Style int
	// Text is the value as it is stored, with a shared string looked up.
	Text    string
	Formula *Formula

	valueType  string
	valueXML   string
	attributes []xml.Attr
}

// Formula is a cell's formula. One that the file shares among cells is written out for each.
type Formula struct {
	Text string
	// Spill is the area that an array formula or a data table fills, or nil.
	Spill *formula.Area

	attributes []xml.Attr
}

// TextCell is a cell that holds a text.
func TextCell(column, style int, text string) Cell {
	return Cell{Column: column, Style: style, Text: text, valueType: "inlineStr", valueXML: "<is><t>" + escape(text) + "</t></is>"}
}

// Filled reports whether the cell has a value or a formula.
func (c Cell) Filled() bool {
	return c.Formula != nil || strings.TrimSpace(c.Text) != ""
}

// Number is the cell's value, if that is a number.
func (c Cell) Number() (float64, bool) {
	if c.valueType != "" && c.valueType != "n" {
		return 0, false
	}
	number, err := strconv.ParseFloat(c.Text, 64)
	return number, err == nil
}

// WithoutValue is the cell with only its style and formula, which a spreadsheet program will have to compute.
func (c Cell) WithoutValue() Cell {
	c.Text, c.valueType, c.valueXML = "", "", ""
	// "vm" describes the value, while "cm" describes the formula.
	c.attributes = slices.DeleteFunc(slices.Clone(c.attributes), func(a xml.Attr) bool { return a.Name.Local == "vm" })
	return c
}

// At is the cell in a column, or an empty one.
func (r Row) At(column int) Cell {
	at, found := slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return c.Column - column })
	if !found {
		return Cell{Column: column}
	}
	return r.Cells[at]
}

// Texts has the text of each column up to the last cell.
func (r Row) Texts() []string {
	var texts []string
	for _, cell := range r.Cells {
		texts = append(texts, make([]string, cell.Column-len(texts))...)
		texts = append(texts, cell.Text)
	}
	return texts
}

// Rows are in rising order of index.
type Rows []Row

// Row is the row at an index, or an empty one.
func (rows Rows) Row(index int) Row {
	at, found := rows.find(index)
	if !found {
		return Row{Index: index}
	}
	return rows[at]
}

func (rows Rows) find(index int) (int, bool) {
	return slices.BinarySearchFunc(rows, index, func(r Row, index int) int { return r.Index - index })
}

// At is the cell at a point, or an empty one.
func (rows Rows) At(p formula.Point) Cell {
	return rows.Row(p.Row).At(p.Column)
}

// Within yields the cells of an area, which the caller may change.
func (rows Rows) Within(area formula.Area) iter.Seq2[formula.Point, *Cell] {
	return func(yield func(formula.Point, *Cell) bool) {
		first, _ := rows.find(area.From.Row)
		for _, row := range rows[first:] {
			if row.Index > area.To.Row {
				return
			}
			for index := range row.Cells {
				at := formula.Point{Row: row.Index, Column: row.Cells[index].Column}
				if area.Contains(at) && !yield(at, &row.Cells[index]) {
					return
				}
			}
		}
	}
}

// All is Within for the whole sheet.
func (rows Rows) All() iter.Seq2[formula.Point, *Cell] {
	return rows.Within(formula.Area{To: formula.Point{Row: formula.LastRow, Column: formula.LastColumn}})
}
