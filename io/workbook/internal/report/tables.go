package report

import (
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// headers are as pen.Sheet.Header takes them.
func headers[R any](columns []tables.Column[R]) []string {
	titles := make([]string, len(columns))
	for at, c := range columns {
		titles[at] = c.Header
		if c.Figure != nil {
			titles[at] = ">" + c.Header
		} else if followsFigure(columns, at) {
			titles[at] = " " + c.Header
		}
	}
	return titles
}

func followsFigure[R any](columns []tables.Column[R], at int) bool {
	return at > 0 && columns[at].Figure == nil && columns[at-1].Figure != nil
}

func entry[R any](c tables.Column[R], row R) pen.Entry {
	switch {
	case !c.Known(row):
		return pen.Entry{}
	case c.Figure != nil:
		return pen.Number(c.Figure(row), c.Format).Alerting(c.Alert(row))
	case c.Cell != nil:
		return pen.Name(c.Words(row)).Filled(pen.Tint(c.Cell(row)))
	}
	return pen.Name(c.Words(row)).Alerting(c.Alert(row))
}

func entries[R any](columns []tables.Column[R], row R, ruled bool) []pen.Entry {
	all := make([]pen.Entry, len(columns))
	for at, c := range columns {
		all[at] = entry(c, row)
		all[at].Look.Rule, all[at].Look.Indent = ruled, followsFigure(columns, at) && c.Known(row)
	}
	return all
}

// writeTable writes a table on a sheet that has other things too.
func writeTable[R any](s *pen.Sheet, t tables.Table[R]) {
	columns := t.On(tables.Sheet)
	s.Header(headers(columns)...)
	for _, row := range t.Rows {
		s.Row(entries(columns, row, true)...)
	}
}

// writeList gives a table a sheet of its own.
func writeList[R any](book *pen.Book, form trace.Form, t tables.Table[R]) {
	columns := t.On(tables.Sheet)
	var fitted []pen.Column
	for at, header := range headers(columns) {
		fitted = append(fitted, pen.Always(header, max(pen.WidthFor(t.Rows, columns[at].Words), pen.TextWidth(header)+1)))
	}
	list := book.NewList(form, fitted...)
	defer list.Close()
	for _, row := range t.Rows {
		list.Row(entries(columns, row, false)...)
	}
}

// writeParagraph wraps sentences over all columns after their title's. It writes no row where they are all empty.
func writeParagraph(s *pen.Sheet, page pen.Page, title phrase.Text, sentences ...string) {
	const filled = 0.95 // since lines break between words
	if text := strings.TrimSpace(strings.Join(sentences, " ")); text != "" {
		width := filled * lists.Sum(page.Widths[1:], func(width float64) float64 { return width })
		s.TallRow(pen.HeightFor(text, width), label(title).Bold(), pen.Words(text, pen.Look{Wrap: true}))
		s.Merge(1, len(page.Widths)-1)
	}
}
