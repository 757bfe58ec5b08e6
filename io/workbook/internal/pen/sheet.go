package pen

import (
	"fmt"
	"slices"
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
	// Name is the form's, unless the planner has renamed the sheet or has one of that name.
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
	s := &Sheet{Record: trace.Recorder{Form: form, Widths: p.Widths}, book: b}
	s.Name, s.Record.Outline.HasOwnName = b.nameFor(form)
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
	// Not translated: it is a key.
	footer := trace.Word{Key: "&L&A&RPage &P of &N"}
	footer.Text = "&L&A&R" + phrase.Say("Page %s of %s", "&P", "&N")
	fail(file.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{OddFooter: footer.Text}))
	s.Record.Caption(footer)
	if p.FrozenRows == 0 {
		return
	}
	titles := fmt.Sprintf("%s$1:$%d", formula.Prefix(s.Name), p.FrozenRows)
	if p.FrozenColumns > 0 {
		titles = fmt.Sprintf("%s$A:$%s,%s", formula.Prefix(s.Name), table.ColumnName(p.FrozenColumns-1), titles)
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
		s.Record.Row(lists.Map(entries, Entry.word))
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
		s.book.Fail(phrase.Errorf("%s would hold more text than Excel allows. Shorten the name %q.", s.Name+"!"+at.String(),
			phrase.Clip(e.Text, 30)))
	}
	return cell
}

// Skip leaves rows blank.
func (s *Sheet) Skip(rows int) {
	s.rows += rows
}

// Header writes column names, on as many lines as their columns' widths need.
func (s *Sheet) Header(entries ...Entry) {
	height := 20.0
	for column, e := range entries[:min(len(entries), len(s.Record.Widths))] {
		if width := s.Record.Widths[column]; e.Key != "" && TextWidth(e.Text) > width {
			entries[column].Look.Wrap, height = true, max(height, HeightFor(e.Text, width-1))
		}
	}
	s.TallRow(height, entries...)
}

// Heading begins a section.
func (s *Sheet) Heading(key string, text phrase.Text) {
	s.TallRow(22, Label(key, text, HeadingLook))
}

// Across writes a line that may run over all columns, and wraps it if it is longer than that.
func (s *Sheet) Across(height float64, e Entry) {
	width := total(s.Record.Widths) / e.Look.scale()
	if TextWidth(e.Text) <= width {
		s.TallRow(height, e)
		return
	}
	s.TallRow(max(height, e.Look.scale()*HeightFor(e.Text, width)), e.Wrapped())
	s.Merge(0, len(s.Record.Widths)-1)
}

// Paragraph writes the first cells of a row, and wraps the last of them over all further columns.
func (s *Sheet) Paragraph(entries ...Entry) {
	const filled = 0.93 // since lines break between words
	last, height := len(entries)-1, 0.0
	widths := append(slices.Clone(s.Record.Widths[:last]), filled*total(s.Record.Widths[last:]))
	for column, e := range entries {
		entries[column].Look.Wrap = !e.isNumber
		height = max(height, HeightFor(e.Text, widths[column]))
	}
	if entries[last].Look.Rule {
		entries = append(entries, slices.Repeat([]Entry{Entry{}.Ruled()}, len(s.Record.Widths)-len(entries))...)
	}
	s.TallRow(height, entries...)
	s.Merge(last, len(s.Record.Widths)-1)
}

func total(widths []float64) float64 {
	return lists.Sum(widths, func(width float64) float64 { return width })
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
