// Package tables describes each table of a report once, for the window's tab, the PDF and the workbook's sheet to draw.
package tables

import (
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// Face is where a table is drawn. Faces combine with |.
type Face uint8

// The faces. Summary is the workbook's first sheet, where a comparison's columns become lines.
const (
	Tab Face = 1 << iota
	Page
	Sheet
	Summary
)

// Table has rows of one type.
type Table[R any] struct {
	Rows []R
	// columns are in the sheet's order, which planners' formulas rely on. A new one goes last.
	columns []Column[R]
}

func table[R any](rows []R, columns ...Column[R]) Table[R] { return Table[R]{rows, columns} }

// On lists the columns that a face shows, in its order.
func (t Table[R]) On(face Face) []Column[R] {
	var leading, others []Column[R]
	for _, c := range t.columns {
		switch {
		case c.faces&face == 0:
		case c.leads && face&(Tab|Page) != 0:
			leading = append(leading, c)
		default:
			others = append(others, c)
		}
	}
	return append(leading, others...)
}

// Kind is how a figure is shown.
type Kind struct {
	word func(float64) string
	// Format is Excel's.
	Format string
}

var (
	whole      = Kind{phrase.Amount, "#,##0"}
	hours      = Kind{phrase.Amount, "#,##0.0"}
	share      = Kind{phrase.Percent, "0.0%"}
	roughShare = Kind{phrase.Percent, "0%"}
)

// Column has either names or figures.
type Column[R any] struct {
	// Title is short, for the tab and the page. Header is the sheet's, and Label the summary's.
	Title, Header, Label string
	// Key names the column on the sheet, and LabelKey its line on the summary, in every language and release.
	// RowKey does that for a name that Cellwright has worded. It is empty for any other.
	Key, LabelKey string
	RowKey        func(R) string
	// Meaning explains the figure, if it needs that.
	Meaning string
	// Letters is the room that a column of names asks for.
	Letters float64
	// Figure is nil in a column of names.
	Figure func(R) float64
	Kind
	// Cell is set in a column of cells' names, for their colours.
	Cell func(R) int
	// Known is false where a row has no value, and Alert true where its value is a warning.
	Known, Alert func(R) bool

	name  func(R) string
	faces Face
	leads bool
}

// Words is a row's value as it is read.
func (c Column[R]) Words(row R) string {
	switch {
	case !c.Known(row):
		return ""
	case c.Figure == nil:
		return c.name(row)
	}
	return c.word(c.Figure(row))
}

// Number is a row's figure, or 0 where it has none.
func (c Column[R]) Number(row R) float64 {
	if !c.Known(row) {
		return 0
	}
	return c.Figure(row)
}

func always[R any](R) bool { return true }
func never[R any](R) bool  { return false }

func names[R any](title phrase.Text, letters float64, name func(R) string) Column[R] {
	return Column[R]{
		Title: title.String(), Header: title.String(), Letters: letters, name: name, RowKey: func(R) string { return "" },
		Known: always[R], Alert: never[R], faces: Tab | Page | Sheet,
	}
}

func places[R any](title phrase.Text, l layout.Layout, cell func(R) int) Column[R] {
	c := names(title, 12, func(row R) string { return study.CellName(l, cell(row)) })
	c.Cell, c.RowKey = cell, func(row R) string { return PlaceKey(l, cell(row)) }
	return c
}

// PlaceKey is the RowKey of a cell, the remainder or no cell.
func PlaceKey(l layout.Layout, cell int) string {
	switch {
	case cell != layout.NoCell:
		return naming.Cells.Key(study.CellName(l, cell))
	case l.Remainder:
		return "remainder"
	}
	return "no_cell"
}

func figures[R any, N int | float64](title phrase.Text, kind Kind, figure func(R) N) Column[R] {
	c := names[R](title, 0, nil)
	c.Kind, c.Figure = kind, func(row R) float64 { return float64(figure(row)) }
	return c
}

// headed gives the column another header on the sheet.
func (c Column[R]) headed(header phrase.Text) Column[R] {
	c.Header = header.String()
	return c
}

// keyed gives the column its Key. That of a released column is the English header that it had, and never changes.
func (c Column[R]) keyed(key string) Column[R] {
	c.Key = key
	return c
}

func (c Column[R]) withRowKeys(key func(R) string) Column[R] {
	c.RowKey = key
	return c
}

// summarised gives the column a line on the summary.
func (c Column[R]) summarised(key string, label phrase.Text) Column[R] {
	c.LabelKey, c.Label, c.faces = key, label.String(), c.faces|Summary
	return c
}

func (c Column[R]) explained(meaning string) Column[R] {
	c.Meaning = meaning
	return c
}

// leading brings the column forward on the tab and the page, where room is short.
func (c Column[R]) leading() Column[R] {
	c.leads = true
	return c
}

func (c Column[R]) only(faces Face) Column[R] {
	c.faces &= faces
	return c
}

// when leaves the column out unless it applies.
func (c Column[R]) when(applies bool) Column[R] {
	if !applies {
		return c.only(0)
	}
	return c
}

// filledWhen is like when, but leaves the sheet an empty column, so that those after it stay in their places.
func (c Column[R]) filledWhen(applies bool) Column[R] {
	if !applies {
		return c.only(Sheet).where(never[R])
	}
	return c
}

func (c Column[R]) where(known func(R) bool) Column[R] {
	c.Known = known
	return c
}

func (c Column[R]) alerting(alert func(R) bool) Column[R] {
	c.Alert = alert
	return c
}
