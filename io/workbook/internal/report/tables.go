package report

import (
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

func headers[R any](columns []tables.Column[R]) []pen.Entry {
	all := make([]pen.Entry, len(columns))
	for at, c := range columns {
		all[at] = pen.Words(c.Header, pen.HeaderLook).Keyed(c.Key)
		all[at].Look.Indent = followsFigure(columns, at)
		if c.Figure != nil {
			all[at].Look.Align = "right"
		}
	}
	return all
}

// fitted widens a page's columns until the words of a table's headers fit. A header of several words may wrap.
func fitted[R any](widths []float64, t tables.Table[R]) []float64 {
	const margin = 2
	widths = slices.Clone(widths)
	for at, c := range t.On(tables.Sheet) {
		longest := lists.Max(strings.Fields(c.Header), pen.TextWidth)
		if c.Figure == nil && c.Letters < longText {
			longest = max(longest, lists.Max(t.Rows, func(row R) float64 { return min(pen.TextWidth(c.Words(row)), longText) }))
		}
		widths[at] = max(widths[at], math.Ceil(longest)+margin)
	}
	return widths
}

// longText is the width from which a column's texts wrap.
const longText = 40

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
		return pen.Name(c.Words(row)).Keyed(c.RowKey(row)).Filled(pen.Tint(c.Cell(row)))
	}
	return pen.Name(c.Words(row)).Keyed(c.RowKey(row)).Alerting(c.Alert(row))
}

func entries[R any](columns []tables.Column[R], row R, ruled bool) []pen.Entry {
	all := make([]pen.Entry, len(columns))
	for at, c := range columns {
		all[at] = entry(c, row)
		all[at].Look.Rule, all[at].Look.Indent = ruled, followsFigure(columns, at) && c.Known(row)
	}
	return all
}

// wrapLong wraps the texts that their columns would cut off, and gives the row's height. That is 0 for the usual one.
func wrapLong(row []pen.Entry, widths []float64) (height float64) {
	for at, e := range row {
		if pen.TextWidth(e.Text) > widths[at] {
			// Excel shows a long text as #### in the format for text.
			row[at].Look.Wrap, row[at].Look.Format = true, ""
			height = max(height, pen.HeightFor(e.Text, widths[at]-2))
		}
	}
	return height
}

// writeTable writes a table on a sheet that has other things too.
func writeTable[R any](s *pen.Sheet, t tables.Table[R]) {
	columns := t.On(tables.Sheet)
	s.Header(headers(columns)...)
	for _, row := range t.Rows {
		line := entries(columns, row, true)
		s.TallRow(wrapLong(line, s.Record.Widths), line...)
	}
}

// writeList gives a table a sheet of its own.
func writeList[R any](book *pen.Book, form trace.Form, t tables.Table[R]) {
	columns := t.On(tables.Sheet)
	var headed []pen.Column
	var widths []float64
	for at, header := range headers(columns) {
		width := max(pen.WidthFor(t.Rows, columns[at].Words), math.Ceil(pen.TextWidth(header.Text))+2)
		headed, widths = append(headed, pen.Column{Header: header, Width: width}), append(widths, width)
	}
	list := book.NewList(form, headed...)
	defer list.Close()
	for _, row := range t.Rows {
		line := entries(columns, row, false)
		list.TallRow(wrapLong(line, widths), line...)
	}
}

func label(key string, text phrase.Text) pen.Entry { return pen.Label(key, text, pen.Look{}) }

// writeParagraph wraps sentences over all columns after their title's. It writes no row where they are all empty.
func writeParagraph(s *pen.Sheet, title pen.Entry, sentences ...string) {
	if text := strings.Join(lists.Filter(sentences, func(sentence string) bool { return sentence != "" }), " "); text != "" {
		s.Paragraph(title.Bold(), pen.Words(text, pen.Look{}))
	}
}
