package pen

import (
	"fmt"

	"github.com/xuri/excelize/v2"

	"cellwright/io/workbook/internal/trace"
)

// RowsPerSheet is a variable so that a test need not write a million rows.
var RowsPerSheet = excelize.TotalRows

// Column is a column of a List.
type Column struct {
	Header Entry
	Width  float64
	// Omitted leaves out a column that would be empty.
	Omitted bool
}

// Always is a column that is never omitted. Its title is as for Headers.
func Always(title string, width float64) Column {
	return Column{Header: Headers(title)[0], Width: width}
}

// If is the column where it is wanted, and else an omitted one.
func (c Column) If(wanted bool) Column {
	c.Omitted = !wanted
	return c
}

// List is a table that goes on in "Routings (page 2)" and so on when a sheet is full.
type List struct {
	sheet   *Sheet
	form    trace.Form
	columns []Column
	pages   int
}

// NewList adds a sheet with a header row. The caller must Close it before the next.
func (b *Book) NewList(form trace.Form, columns ...Column) *List {
	l := &List{form: form, columns: columns}
	l.addPage(b)
	return l
}

// PageTitle is the title of a list's page, counted from 1.
func PageTitle(title string, page int) string {
	if page == 1 {
		return title
	}
	return fmt.Sprintf("%s (page %d)", title, page) // Not translated: it is read back.
}

func (l *List) nextForm() trace.Form {
	form := l.form
	form.Title, form.Page = PageTitle(form.Title, l.pages+1), l.pages+1
	return form
}

func (l *List) addPage(b *Book) {
	const portraitWidth = 100
	page, total := Page{FrozenRows: 1}, 0.0
	var headers []Entry
	for _, column := range l.columns {
		if !column.Omitted {
			page.Widths, headers = append(page.Widths, column.Width), append(headers, column.Header)
			total += column.Width
		}
	}
	page.Landscape = total > portraitWidth
	l.sheet = b.NewSheet(l.nextForm(), page)
	l.pages++
	l.sheet.Header(headers...)
}

// Row writes a row of the usual height.
func (l *List) Row(entries ...Entry) {
	l.TallRow(0, entries...)
}

// TallRow takes an entry for each column, omitted or not.
func (l *List) TallRow(height float64, entries ...Entry) {
	shown := entries[:0]
	for at, e := range entries {
		if at >= len(l.columns) || !l.columns[at].Omitted {
			shown = append(shown, e)
		}
	}
	if l.sheet.rows == RowsPerSheet {
		l.sheet.Close()
		l.addPage(l.sheet.book)
	}
	l.sheet.TallRow(height, shown...)
}

// HideFurtherRows hides those that are written from now on.
func (l *List) HideFurtherRows() {
	l.sheet.hiding = true
}

// Close ends the list, and empties any further pages that the earlier workbook has.
func (l *List) Close() {
	l.sheet.Close()
	for l.sheet.book.Had(l.nextForm()) {
		l.addPage(l.sheet.book)
		l.sheet.Close()
	}
}
