package pen

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/trace"
)

// Sheet streams rows to one sheet.
type Sheet struct {
	// Name is the form's title, unless the planner has renamed the sheet or has one of that name.
	Name   string
	Record trace.Recorder

	book   *Book
	stream *excelize.StreamWriter
	// rows counts the rows so far, blank ones too.
	rows   int
	hiding bool
}

// Page is a sheet's frame, which must be set before its first row.
type Page struct {
	Widths                             []float64
	FrozenRows, FrozenColumns          int
	Plain, Landscape, SeveralPagesWide bool
	// OnePage shrinks the print until it fits, so that no picture is cut.
	OnePage bool
	// TextColumns are formatted as text all the way down, so that Excel leaves "0123" and "1-2" alone.
	TextColumns []int
	Charts      []BarChart
	Pictures    []Picture
}

// NewSheet adds a sheet, which the caller must Close before the next.
func (b *Book) NewSheet(form trace.Form, p Page) *Sheet {
	s := &Sheet{Name: b.nameFor(form.Title), Record: trace.Recorder{Form: form, Widths: p.Widths}, book: b}
	var err error
	if len(b.Sheets) == 0 {
		err = b.file.SetSheetName(b.file.GetSheetName(0), s.Name)
	} else {
		_, err = b.file.NewSheet(s.Name)
	}
	b.Fail(err)
	b.Sheets = append(b.Sheets, s)
	s.setUpPrinting(p)
	s.addCharts(p)
	s.addPictures(p)
	s.stream, err = b.file.NewStreamWriter(s.Name)
	b.Fail(err)
	if b.err == nil {
		s.setUpColumns(p)
	}
	return s
}

func (s *Sheet) setUpColumns(p Page) {
	// excelize lists the latest column first.
	for column, size := range slices.Backward(p.Widths) {
		s.book.Fail(s.stream.SetColWidth(column+1, column+1, size))
	}
	for _, column := range p.TextColumns {
		s.book.Fail(s.stream.SetColStyle(column+1, column+1, s.book.style(Look{Format: TextFormat})))
	}
	if p.FrozenRows == 0 {
		return
	}
	panes := &excelize.Panes{
		Freeze: true, XSplit: p.FrozenColumns, YSplit: p.FrozenRows, ActivePane: "bottomLeft",
		TopLeftCell: formula.Point{Row: p.FrozenRows, Column: p.FrozenColumns}.String(),
	}
	if p.FrozenColumns > 0 {
		panes.ActivePane = "bottomRight"
	}
	s.book.Fail(s.stream.SetPanes(panes))
}

// prefix is the sheet's name as a reference begins with it.
func (s *Sheet) prefix() string {
	return "'" + strings.ReplaceAll(s.Name, "'", "''") + "'!"
}

func (s *Sheet) setUpPrinting(p Page) {
	const a4, scaleOfWidePages = 9, 60
	file, fail := s.book.file, s.book.Fail
	options := &excelize.PageLayoutOptions{Size: new(a4), Orientation: new("portrait"), FitToWidth: new(1), FitToHeight: new(0)}
	if p.Landscape {
		options.Orientation = new("landscape")
	}
	if p.OnePage {
		options.FitToHeight = new(1)
	}
	if p.SeveralPagesWide {
		options.AdjustTo = new(uint(scaleOfWidePages))
	}
	fail(file.SetPageLayout(s.Name, options))
	fail(file.SetSheetProps(s.Name, &excelize.SheetPropsOptions{FitToPage: new(!p.SeveralPagesWide)}))
	fail(file.SetSheetView(s.Name, 0, &excelize.ViewOptions{ShowGridLines: new(!p.Plain)}))
	fail(file.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{OddFooter: "&L&A&R" + phrase.Say("Page %s of %s", "&P", "&N")}))
	if p.FrozenRows == 0 {
		return
	}
	titles := fmt.Sprintf("%s$1:$%d", s.prefix(), p.FrozenRows)
	if p.FrozenColumns > 0 {
		titles = fmt.Sprintf("%s$A:$%s,%s", s.prefix(), table.ColumnName(p.FrozenColumns-1), titles)
	}
	fail(file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: titles, Scope: s.Name}))
}

// Row writes a row of the usual height.
func (s *Sheet) Row(entries ...Entry) {
	s.TallRow(0, entries...)
}

// TallRow writes a row of a height in points.
func (s *Sheet) TallRow(height float64, entries ...Entry) {
	at := formula.Point{Row: s.rows}
	s.rows++
	if s.book.err != nil {
		return
	}
	values := make([]any, len(entries))
	for column, e := range entries {
		if e != (Entry{}) {
			values[column] = s.cell(e, formula.Point{Row: at.Row, Column: column})
		}
	}
	s.book.Fail(s.stream.SetRow(at.String(), values, excelize.RowOpts{Height: height, Hidden: s.hiding}))
	if s.Record.WantsRows() {
		s.Record.Row(lists.Map(entries, Entry.value))
	}
}

func (s *Sheet) cell(e Entry, at formula.Point) excelize.Cell {
	cell := excelize.Cell{StyleID: s.book.style(e.Look)}
	if e.isNumber {
		cell.Value = e.number
	} else if e.Text != "" {
		cell.Value = e.Text
	}
	if len(e.Text) > excelize.TotalCellChars && len(utf16.Encode([]rune(e.Text))) > excelize.TotalCellChars {
		s.book.Fail(phrase.Errorf("%s!%s would hold more text than a cell can. Shorten the name %q.", s.Name, at,
			phrase.Clip(e.Text, 30)))
	}
	return cell
}

// Skip leaves rows blank.
func (s *Sheet) Skip(rows int) {
	s.rows += rows
}

// Header writes column names. One that begins with ">" stands to the right, over numbers,
// and one that begins with a space is indented.
func (s *Sheet) Header(titles ...string) {
	entries := make([]Entry, len(titles))
	for column, title := range titles {
		entries[column] = Words(strings.TrimLeft(title, "> "), HeaderLook)
		entries[column].Look.Indent = strings.HasPrefix(title, " ")
		if strings.HasPrefix(title, ">") {
			entries[column].Look.Align = "right"
		}
	}
	s.TallRow(20, entries...)
}

// Heading begins a section.
func (s *Sheet) Heading(text string) {
	s.TallRow(22, Words(text, HeadingLook))
}

// Merge joins columns of the latest row.
func (s *Sheet) Merge(first, last int) {
	if s.book.err == nil && last > first {
		from, to := formula.Point{Row: s.rows - 1, Column: first}, formula.Point{Row: s.rows - 1, Column: last}
		s.book.Fail(s.stream.MergeCell(from.String(), to.String()))
	}
}

// Close ends the sheet.
func (s *Sheet) Close() {
	if s.book.err == nil {
		s.book.Fail(s.stream.Flush())
	}
}
