package workbook

import (
	"fmt"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
)

// sheet streams rows to one sheet.
type sheet struct {
	*writer
	name   string
	stream *excelize.StreamWriter
	// rows counts the rows so far, blank ones too.
	rows int
}

// page is a sheet's frame, which must be set before its first row.
type page struct {
	widths                             []float64
	frozenRows, frozenColumns          int
	plain, landscape, severalPagesWide bool
	// prepare, if set, may add charts.
	prepare func(sheet string)
}

// newSheet adds a sheet. If the planner has one of that name, ours takes another.
func (w *writer) newSheet(title string, p page) *sheet {
	for containsFold(w.added, title) {
		title += "+"
	}
	var err error
	if len(w.own) == 0 {
		err = w.file.SetSheetName(placeholder, title)
	} else {
		_, err = w.file.NewSheet(title)
	}
	w.check(err)
	w.own = append(w.own, title)
	w.setUpPrinting(title, p)
	if p.prepare != nil {
		// A chart is anchored by the widths that the columns have when it is added.
		for column, size := range p.widths {
			letter := table.ColumnName(column)
			w.check(w.file.SetColWidth(title, letter, letter, size))
		}
		p.prepare(title)
	}
	s := &sheet{writer: w, name: title}
	s.stream, err = w.file.NewStreamWriter(title)
	if w.check(err); w.err != nil {
		return s
	}
	for column, size := range p.widths {
		w.check(s.stream.SetColWidth(column+1, column+1, size))
	}
	if p.frozenRows > 0 {
		pane := "bottomLeft"
		if p.frozenColumns > 0 {
			pane = "bottomRight"
		}
		w.check(s.stream.SetPanes(&excelize.Panes{
			Freeze: true, XSplit: p.frozenColumns, YSplit: p.frozenRows, TopLeftCell: reference(p.frozenColumns, p.frozenRows+1), ActivePane: pane,
		}))
	}
	return s
}

func (w *writer) setUpPrinting(title string, p page) {
	const a4 = 9
	options := &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("portrait"), FitToWidth: new(1), FitToHeight: new(0)}
	if p.landscape {
		options.Orientation = new("landscape")
	}
	if p.severalPagesWide {
		options.AdjustTo = new(uint(60))
	}
	w.check(w.file.SetPageLayout(title, options))
	w.check(w.file.SetSheetProps(title, &excelize.SheetPropsOptions{FitToPage: new(!p.severalPagesWide)}))
	w.check(w.file.SetSheetView(title, 0, &excelize.ViewOptions{ShowGridLines: new(!p.plain)}))
	w.check(w.file.SetHeaderFooter(title, &excelize.HeaderFooterOptions{OddFooter: "&L&A&RPage &P of &N"}))
	if p.frozenRows == 0 {
		return
	}
	titles := fmt.Sprintf("'%s'!$1:$%d", title, p.frozenRows)
	if p.frozenColumns > 0 {
		titles = fmt.Sprintf("'%s'!$A:$%c,%s", title, 'A'+p.frozenColumns-1, titles)
	}
	w.check(w.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: titles, Scope: title}))
}

// reference names a cell by its column from 0 and its row from 1.
func reference(column, row int) string {
	cell, _ := excelize.CoordinatesToCellName(column+1, row)
	return cell
}

func (s *sheet) row(entries ...entry) {
	s.tallRow(0, entries...)
}

// tallRow writes a row of a height in points, or of the usual height for 0.
func (s *sheet) tallRow(height float64, entries ...entry) {
	if s.rows++; s.err != nil {
		return
	}
	values := make([]any, len(entries))
	for column, e := range entries {
		if e == (entry{}) {
			continue
		}
		cell := excelize.Cell{StyleID: s.style(e.look)}
		if e.isNumber {
			cell.Value = e.number
		} else if e.text != "" {
			cell.Value = e.text
		}
		if len(e.text) > excelize.TotalCellChars && len(utf16.Encode([]rune(e.text))) > excelize.TotalCellChars {
			s.check(fmt.Errorf("%s!%s would hold more text than a cell can. Shorten the name %q.", s.name, reference(column, s.rows), phrase.Clip(e.text, 30)))
		}
		values[column] = cell
	}
	s.check(s.stream.SetRow(reference(0, s.rows), values, excelize.RowOpts{Height: height}))
}

// header writes column names. One that begins with ">" stands to the right, over numbers, and one that begins with a space is indented.
func (s *sheet) header(titles ...string) {
	entries := make([]entry, len(titles))
	for column, title := range titles {
		entries[column] = words(strings.TrimLeft(title, "> "), headerLook)
		entries[column].look.indent = strings.HasPrefix(title, " ")
		if strings.HasPrefix(title, ">") {
			entries[column].look.align = "right"
		}
	}
	s.tallRow(20, entries...)
}

func (s *sheet) heading(text string) {
	s.row()
	s.tallRow(22, words(text, headingLook))
}

// merge joins columns of the latest row.
func (s *sheet) merge(first, last int) {
	if s.err == nil && last > first {
		s.check(s.stream.MergeCell(reference(first, s.rows), reference(last, s.rows)))
	}
}

func (s *sheet) close() {
	if s.err == nil {
		s.check(s.stream.Flush())
	}
}

// longTable is a table that goes on in "Routings (page 2)" and so on when a sheet is full.
type longTable struct {
	*sheet
	title  string
	page   page
	titles []string
	sheets int
}

// rowsPerSheet is a variable so that a test need not write a million rows.
var rowsPerSheet = excelize.TotalRows

func (w *writer) newLongTable(title string, p page, titles ...string) *longTable {
	t := &longTable{sheet: w.newSheet(title, p), title: title, page: p, titles: titles, sheets: 1}
	t.header(titles...)
	return t
}

func (t *longTable) row(entries ...entry) {
	t.tallRow(0, entries...)
}

func (t *longTable) tallRow(height float64, entries ...entry) {
	if t.rows == rowsPerSheet {
		t.close()
		t.sheets++
		t.sheet = t.newSheet(continuationName(t.title, t.sheets), t.page)
		t.header(t.titles...)
	}
	t.sheet.tallRow(height, entries...)
}

func continuationName(title string, sheet int) string {
	return fmt.Sprintf("%s (page %d)", title, sheet)
}
