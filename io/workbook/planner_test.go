package workbook

import (
	"bytes"
	"fmt"
	"html"
	"image"
	"image/png"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/io/workbook/internal/formula"
)

// list is one of Cellwright's lists, as a planner finds their way in it.
type list struct {
	sheet string
	// subject heads the column that names a row.
	subject string
}

// view is a list in an open workbook.
type view struct {
	testing.TB
	list
	file *excelize.File
	rows [][]string
	// header is the header's row, last the list's last, key the subject's column and width the last column, all from 1.
	header, last, key, width int
}

func look(t testing.TB, file *excelize.File, l list) view {
	t.Helper()
	rows, err := file.GetRows(l.sheet)
	must(t, err)
	v := view{TB: t, list: l, file: file, rows: rows}
	v.header = 1 + slices.IndexFunc(rows, func(row []string) bool { return slices.Contains(row, l.subject) })
	v.key, v.width = v.column(l.subject), len(rows[v.header-1])
	for v.last = v.header; v.text(v.key, v.last+1) != ""; {
		v.last++
	}
	return v
}

func (v view) column(header string) int {
	return 1 + slices.Index(v.rows[v.header-1], header)
}

func (v view) text(column, row int) string {
	if column < 1 || row > len(v.rows) || column > len(v.rows[row-1]) {
		return ""
	}
	return v.rows[row-1][column-1]
}

func (v view) rowOf(subject string) int {
	return v.header + 1 + slices.IndexFunc(v.rows[v.header:], func(row []string) bool {
		return len(row) >= v.key && row[v.key-1] == subject
	})
}

// subjectCell is the address of a row's name.
func (v view) subjectCell(subject string) string {
	return cellName(v.key, v.rowOf(subject))
}

// subjects is the range of the rows' names.
func (v view) subjects() string {
	return cellName(v.key, v.header+1) + ":" + cellName(v.key, v.last)
}

func (v view) formula(sheet, cell string) string {
	text, err := v.file.GetCellFormula(sheet, cell)
	must(v, err)
	return text
}

func (v view) expect(what string, got, want any) {
	v.Helper()
	if got != want {
		v.Errorf("%s of %s: got %v, want %v", what, v.sheet, got, want)
	}
}

// planner makes one change in Excel to a list and one of its rows. mark is a word that no other change uses.
type planner struct {
	view
	random        *rand.Rand
	subject, mark string
}

// A change returns the check that it has survived.
type change func(planner) func(view)

// rearrangements come first, since excelize does not take everything along as Excel would.
var rearrangements = []change{insertTitle, insertColumn, sortRows}

var additions = []change{
	addNote, addFormulaColumn, addComment, highlight, addValidation, addConditionalFormat, addLink, addTotal, addPicture,
	addSheetWithFormulas, addName, addChart, addTable, addPivotTable, addChartSheet, setPrintArea, hideSheet, widenColumn,
	setProperties,
}

func insertTitle(p planner) func(view) {
	must(p, p.file.InsertRows(p.sheet, 1, 2))
	must(p, p.file.SetCellStr(p.sheet, "A1", p.mark))
	return func(v view) {
		if !slices.Contains(slices.Concat(v.rows[:v.header-1]...), p.mark) {
			v.Errorf("the title of %s is gone", v.sheet)
		}
	}
}

func insertColumn(p planner) func(view) {
	column := 1 + p.random.IntN(3)
	letter, _ := excelize.ColumnNumberToName(column)
	must(p, p.file.InsertCols(p.sheet, letter, 1))
	return p.note(column)
}

// sortRows swaps rows, as a sort does.
func sortRows(p planner) func(view) {
	for range 6 {
		one, other := p.header+1+p.random.IntN(p.last-p.header), p.header+1+p.random.IntN(p.last-p.header)
		for column := 1; column <= p.width; column++ {
			a, b := cellName(column, one), cellName(column, other)
			first, _ := p.file.GetCellValue(p.sheet, a, excelize.Options{RawCellValue: true})
			second, _ := p.file.GetCellValue(p.sheet, b, excelize.Options{RawCellValue: true})
			must(p, p.file.SetCellDefault(p.sheet, a, second))
			must(p, p.file.SetCellDefault(p.sheet, b, first))
		}
	}
	return func(view) {}
}

func (p planner) note(column int) func(view) {
	must(p, p.file.SetCellStr(p.sheet, cellName(column, p.header), p.mark))
	must(p, p.file.SetCellStr(p.sheet, cellName(column, p.rowOf(p.subject)), "on "+p.subject))
	return func(v view) { v.expect("the note", v.text(v.column(p.mark), v.rowOf(p.subject)), "on "+p.subject) }
}

func addNote(p planner) func(view) {
	return p.note(p.width + 1 + p.random.IntN(2))
}

func addFormulaColumn(p planner) func(view) {
	must(p, p.file.SetCellStr(p.sheet, cellName(p.width+1, p.header), p.mark))
	shared, area := excelize.STCellFormulaTypeShared, cellName(p.width+1, p.header+1)+":"+cellName(p.width+1, p.last)
	must(p, p.file.SetCellFormula(p.sheet, cellName(p.width+1, p.header+1), "LEN("+cellName(p.key, p.header+1)+")",
		excelize.FormulaOpts{Type: &shared, Ref: &area}))
	return func(v view) {
		for row := v.header + 1; row <= v.last; row++ {
			v.expect("a formula", v.formula(v.sheet, cellName(v.column(p.mark), row)), "LEN("+cellName(v.key, row)+")")
		}
	}
}

func addComment(p planner) func(view) {
	comments, _ := p.file.GetComments(p.sheet)
	if slices.ContainsFunc(comments, func(c excelize.Comment) bool { return c.Cell == p.subjectCell(p.subject) }) {
		return func(view) {}
	}
	must(p, p.file.AddComment(p.sheet, excelize.Comment{Cell: p.subjectCell(p.subject), Author: "Planner", Text: p.mark}))
	return func(v view) {
		comments, err := v.file.GetComments(v.sheet)
		must(v, err)
		isThere := func(c excelize.Comment) bool { return c.Text == p.mark && c.Cell == v.subjectCell(p.subject) }
		v.expect("the comment", slices.ContainsFunc(comments, isThere), true)
	}
}

func highlight(p planner) func(view) {
	const yellow = "FFFF00"
	id, err := p.file.NewStyle(&excelize.Style{Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{yellow}}})
	must(p, err)
	must(p, p.file.SetCellStyle(p.sheet, p.subjectCell(p.subject), p.subjectCell(p.subject), id))
	return func(v view) {
		id, err := v.file.GetCellStyle(v.sheet, v.subjectCell(p.subject))
		must(v, err)
		style, err := v.file.GetStyle(id)
		must(v, err)
		v.expect("the highlight", strings.Join(style.Fill.Color, ""), yellow)
	}
}

func addValidation(p planner) func(view) {
	rule := excelize.NewDataValidation(true)
	rule.Sqref = p.subjects()
	must(p, rule.SetDropList([]string{p.mark}))
	must(p, p.file.AddDataValidation(p.sheet, rule))
	return func(v view) {
		rules, err := v.file.GetDataValidations(v.sheet)
		must(v, err)
		isThere := func(r *excelize.DataValidation) bool {
			return strings.Contains(r.Formula1, p.mark) && r.Sqref == v.subjects()
		}
		v.expect("the validation", slices.ContainsFunc(rules, isThere), true)
	}
}

func addConditionalFormat(p planner) func(view) {
	condition := func(v view) string { return fmt.Sprintf("$%s=%q", v.subjectCell(p.subject), p.mark) }
	options := []excelize.ConditionalFormatOptions{{Type: "formula", Criteria: condition(p.view)}}
	must(p, p.file.SetConditionalFormat(p.sheet, p.subjectCell(p.subject), options))
	return func(v view) {
		formats, err := v.file.GetConditionalFormats(v.sheet)
		must(v, err)
		isThere := func(o excelize.ConditionalFormatOptions) bool { return o.Criteria == condition(v) }
		v.expect("the conditional format", slices.ContainsFunc(formats[v.subjectCell(p.subject)], isThere), true)
	}
}

func addLink(p planner) func(view) {
	const address = "file:///drawings/part.pdf"
	must(p, p.file.SetCellHyperLink(p.sheet, p.subjectCell(p.subject), address, "External"))
	return func(v view) {
		_, target, err := v.file.GetCellHyperLink(v.sheet, v.subjectCell(p.subject))
		must(v, err)
		v.expect("the link", target, address)
	}
}

func addTotal(p planner) func(view) {
	row := len(p.rows) + 2
	must(p, p.file.SetCellStr(p.sheet, cellName(p.key, row), p.mark))
	must(p, p.file.SetCellFormula(p.sheet, cellName(p.key+1, row), "COUNTA("+p.subjects()+")"))
	return func(v view) {
		for column := v.key + 1; column <= v.width+1; column++ {
			if v.formula(v.sheet, cellName(column, v.rowOf(p.mark))) == "COUNTA("+v.subjects()+")" {
				return
			}
		}
		v.Errorf("the total below %s is gone or wrong", v.sheet)
	}
}

func addPicture(p planner) func(view) {
	var photo bytes.Buffer
	must(p, png.Encode(&photo, image.NewGray(image.Rect(0, 0, 8, 8))))
	picture := &excelize.Picture{Extension: ".png", File: photo.Bytes(), Format: &excelize.GraphicOptions{}}
	must(p, p.file.AddPictureFromBytes(p.sheet, p.subjectCell(p.subject), picture))
	return func(v view) {
		pictures, err := v.file.GetPictures(v.sheet, v.subjectCell(p.subject))
		must(v, err)
		v.expect("the photo", len(pictures) > 0, true)
	}
}

func addSheetWithFormulas(p planner) func(view) {
	_, err := p.file.NewSheet(p.mark)
	must(p, err)
	formulas := func(v view) []string {
		return []string{v.prefix() + v.subjectCell(p.subject), "COUNTA(" + v.prefix() + v.subjects() + ")"}
	}
	for row, text := range formulas(p.view) {
		must(p, p.file.SetCellStr(p.mark, cellName(1, row+1), "stale"))
		must(p, p.file.SetCellFormula(p.mark, cellName(1, row+1), text))
	}
	return func(v view) {
		for row, text := range formulas(v) {
			v.expect("a formula on another sheet", v.formula(p.mark, cellName(1, row+1)), text)
		}
	}
}

func (v view) prefix() string { return formula.Prefix(v.sheet) }

// absolute is a range with its sheet and dollar signs.
func (v view) absolute(left, top, right, bottom int) string {
	from, _ := excelize.CoordinatesToCellName(left, top, true)
	to, _ := excelize.CoordinatesToCellName(right, bottom, true)
	return v.prefix() + from + ":" + to
}

func (v view) absoluteSubjects() string {
	return v.absolute(v.key, v.header+1, v.key, v.last)
}

func (v view) named(name string) string {
	for _, defined := range v.file.GetDefinedName() {
		if defined.Name == name && (defined.Scope == v.sheet || defined.Scope == "Workbook") {
			return defined.RefersTo
		}
	}
	return ""
}

func addName(p planner) func(view) {
	must(p, p.file.SetDefinedName(&excelize.DefinedName{Name: p.mark, RefersTo: p.absoluteSubjects()}))
	return func(v view) { v.expect("the name", v.named(p.mark), v.absoluteSubjects()) }
}

func setPrintArea(p planner) func(view) {
	const name = "_xlnm.Print_Area"
	if p.named(name) == "" {
		must(p, p.file.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: p.absoluteSubjects(), Scope: p.sheet}))
	}
	return func(v view) { v.expect("the print area", v.named(name), v.absoluteSubjects()) }
}

func (p planner) chart() *excelize.Chart {
	return &excelize.Chart{
		Type: excelize.Pie, Series: []excelize.ChartSeries{{Values: p.absoluteSubjects()}},
		Title: excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: p.mark}}},
	}
}

func (v view) somePartHas(one, other string) bool {
	found := false
	v.file.Pkg.Range(func(_, content any) bool {
		text := html.UnescapeString(string(content.([]byte)))
		found = found || strings.Contains(text, one) && strings.Contains(text, other)
		return true
	})
	return found
}

func (p planner) chartIsThere(v view) {
	v.expect("the chart", v.somePartHas(">"+p.mark+"<", "<f>"+v.absoluteSubjects()+"<"), true)
}

func addChart(p planner) func(view) {
	must(p, p.file.AddChart(p.sheet, cellName(p.width+3, 2), p.chart()))
	return p.chartIsThere
}

func addChartSheet(p planner) func(view) {
	must(p, p.file.AddChartSheet(p.mark, p.chart()))
	return func(v view) {
		v.expect("the chart sheet", slices.Contains(v.file.GetSheetList(), p.mark), true)
		p.chartIsThere(v)
	}
}

// headed is the last column of the run of headers that begins with the subject's.
func (v view) headed() int {
	last := v.key
	for v.text(last+1, v.header) != "" {
		last++
	}
	return last
}

func addTable(p planner) func(view) {
	if tables, _ := p.file.GetTables(p.sheet); len(tables) > 0 {
		return func(view) {}
	}
	// Excel numbers a header that comes again, where excelize would replace it.
	for column := p.key; column <= p.headed(); column++ {
		if header := p.text(column, p.header); p.column(header) < column {
			must(p, p.file.SetCellStr(p.sheet, cellName(column, p.header), header+"2"))
		}
	}
	must(p, p.file.AddTable(p.sheet, &excelize.Table{
		Name: p.mark, Range: cellName(p.key, p.header) + ":" + cellName(p.headed(), p.last),
	}))
	return func(v view) {
		tables, err := v.file.GetTables(v.sheet)
		must(v, err)
		area := corners(v, tables[0].Range)
		v.expect("the table", fmt.Sprint(tables[0].Name, area[0], area[1], area[3]), fmt.Sprint(p.mark, v.key, v.header, v.last))
	}
}

func addPivotTable(p planner) func(view) {
	// excelize cannot add one beside a chart sheet.
	if p.headed() == p.key || p.somePartHas("<chartsheet", "drawing") {
		return func(view) {}
	}
	_, err := p.file.NewSheet(p.mark)
	must(p, err)
	field := []excelize.PivotTableField{{Data: p.list.subject}}
	must(p, p.file.AddPivotTable(&excelize.PivotTableOptions{
		DataRange:       p.sheet + "!" + cellName(p.key, p.header) + ":" + cellName(p.key+1, p.last),
		PivotTableRange: p.mark + "!A1:C9", Rows: field, Data: field,
	}))
	return func(v view) {
		source := fmt.Sprintf(`ref="%s:%s" sheet="%s"`, cellName(v.key, v.header), cellName(v.key+1, v.last), v.sheet)
		v.expect("the pivot table's source", v.somePartHas(source, `refreshOnLoad="1"`), true)
	}
}

func hideSheet(p planner) func(view) {
	// SetSheetVisible fails beside a chart sheet.
	p.file.WorkBook.Sheets.Sheet[slices.Index(p.file.GetSheetList(), p.sheet)].State = "hidden"
	return func(v view) {
		visible, _ := v.file.GetSheetVisible(v.sheet)
		v.expect("the visibility", visible, false)
	}
}

func widenColumn(p planner) func(view) {
	const width = 61.0
	letter, _ := excelize.ColumnNumberToName(p.key)
	must(p, p.file.SetColWidth(p.sheet, letter, letter, width))
	return func(v view) {
		letter, _ := excelize.ColumnNumberToName(v.key)
		got, _ := v.file.GetColWidth(v.sheet, letter)
		v.expect("the width", got, width)
	}
}

func setProperties(p planner) func(view) {
	must(p, p.file.SetDocProps(&excelize.DocProperties{Title: "Plant 2"}))
	must(p, p.file.SetHeaderFooter(p.sheet, &excelize.HeaderFooterOptions{OddHeader: "Draft"}))
	return func(v view) {
		properties, _ := v.file.GetDocProps()
		margins, _ := v.file.GetHeaderFooter(v.sheet)
		v.expect("the title and the page header", properties.Title+margins.OddHeader, "Plant 2Draft")
	}
}
