package trace

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/grid"
	"cellwright/solver/shop"
)

// none stands for a row or column that is missing.
const none = -1

// opening is the loose name of each line above a list's header, or in a page's Opening. Those are always the same few, in one order.
const opening = "\x01"

// item is one of Cellwright's rows or columns. It is the same as an item of the other sheet that has its exact name,
// or failing that its loose one.
type item struct {
	index        int
	exact, loose string
}

// line is a row that may be Cellwright's.
type line struct {
	item
	// first and end are its own cells, counted among the own columns.
	first, end int
	// inList is set below a list's header, where it is yet to be decided whose a line is.
	// whole is set there if it has all that a row of Cellwright's has.
	inList, whole bool
}

// survey is Cellwright's part of one sheet.
type survey struct {
	rows grid.Rows
	form Form
	// outline is what Cellwright wrote on the sheet, and wording holds that against the fresh sheet.
	outline Outline
	wording Wording
	// header is the header row's index, or none.
	header  int
	columns []item
	lines   []line
}

func newSurvey(rows grid.Rows, form Form, outline, fresh Outline) *survey {
	s := &survey{rows: rows, form: form, outline: outline, wording: newWording(outline, fresh), header: none}
	at := slices.IndexFunc(rows, func(row grid.Row) bool { return form.IsHeader(s.headers(row)) })
	if at >= 0 {
		s.header = rows[at].Index
	}
	return s
}

// headers has what each text of a row would mean as a header.
func (s *survey) headers(row grid.Row) []string {
	texts, seen := row.Texts(), map[string]int{}
	for column, text := range texts {
		words := s.wording.earlier
		if _, written := s.outline.headers[hashOf(text)]; !written {
			words = s.wording.fresh // such as a column that Cellwright had nothing for
		}
		texts[column] = words.meaning(amongHeaders, text, seen[text])
		seen[text]++
	}
	return texts
}

// valueName is equal for the texts that mean one thing in a column, or beside a label.
func (s *survey) valueName(scope hash, text string) string {
	if s.wording.isEnglish {
		// A sentence about a rule is not its own key, but the fresh sheet may have the same one.
		return nameOf(s.wording.fresh.meaning(scope, text, 0))
	}
	return nameOf(s.wording.earlier.meaning(scope, text, 0))
}

// surveyFresh owns everything.
func surveyFresh(rows grid.Rows, form Form, outline Outline) *survey {
	s := newSurvey(rows, form, outline, outline)
	if s.header == none {
		s.numberColumns(0)
	} else {
		s.findColumns(func(grid.Cell, string) bool { return true })
	}
	s.findLines(func(cells []grid.Cell) (first, end int) {
		return slices.IndexFunc(cells, grid.Cell.Filled), len(cells)
	})
	return s
}

func surveyEarlier(rows grid.Rows, outline Outline, fresh *survey) *survey {
	s := newSurvey(rows, fresh.form, outline, fresh.outline)
	if s.header == none {
		s.numberColumns(firstLabelled(rows, outline))
	} else {
		s.unnumber()
		texts := rows.Row(s.header).Texts()
		s.findColumns(func(header grid.Cell, name string) bool {
			_, written := outline.headers[hashOf(header.Text)]
			isReadBack := slices.ContainsFunc(s.form.ReadBack, func(read string) bool { return Find(texts, read) == header.Column })
			if isReadBack || written && len(s.form.ReadBack) == 0 {
				return true
			}
			// A column that Cellwright had nothing for keeps its header, and is filled again later.
			isWanted := slices.ContainsFunc(fresh.columns, func(c item) bool { return c.exact == name })
			return isWanted && !s.hasValuesBelow(header.Column)
		})
	}
	seen := map[hash]int{}
	s.findLines(func(cells []grid.Cell) (first, end int) {
		for first, cell := range cells {
			h, label, known := outline.label(first, cell.Text, cells[min(first+1, len(cells)-1)].Text, seen)
			if !known {
				continue
			}
			seen[h]++
			if label.End == RunsOn {
				return first, endOfRun(cells, first)
			}
			return first, label.End
		}
		return none, 0
	})
	return s
}

// unnumber undoes what a table does to a header that comes again, as a machine's does: "Lathe" becomes "Lathe2".
func (s *survey) unnumber() {
	header, outline := s.rows.Row(s.header), s.outline
	for at, cell := range header.Cells {
		if _, written := outline.headers[hashOf(cell.Text)]; written {
			continue
		}
		for _, before := range header.Cells[:at] {
			number, extends := strings.CutPrefix(cell.Text, before.Text)
			_, written := outline.headers[hashOf(before.Text)]
			if !extends || !written || !before.Filled() || strings.Trim(number, "0123456789") != "" {
				continue
			}
			if s.form.Wide || len(outline.keys(amongHeaders, before.Text)) > 1 {
				header.Cells[at] = grid.TextCell(cell.Column, cell.Style, before.Text)
			}
		}
	}
}

func endOfRun(cells []grid.Cell, first int) int {
	end := first
	for end < len(cells) && cells[end].Filled() {
		end++
	}
	return end
}

// firstLabelled is the column of the first label on a page, which is not A if the planner has inserted one.
func firstLabelled(rows grid.Rows, outline Outline) int {
	for at, cell := range rows.All() {
		if _, _, known := outline.label(0, cell.Text, "", nil); known {
			return at.Column
		}
	}
	return 0
}

// numberColumns takes the columns from the first to the last that is filled, where no header names them.
func (s *survey) numberColumns(first int) {
	for at, cell := range s.rows.All() {
		for cell.Filled() && first+len(s.columns) <= at.Column {
			s.columns = append(s.columns, item{index: first + len(s.columns)})
		}
	}
}

func (s *survey) findColumns(isOwn func(header grid.Cell, name string) bool) {
	row := s.rows.Row(s.header)
	headers := s.headers(row)
	for _, cell := range row.Cells {
		name := s.form.columnName(headers[cell.Column])
		isRepeat := !s.form.Wide && slices.ContainsFunc(s.columns, func(c item) bool { return c.exact == name })
		if cell.Filled() && !isRepeat && isOwn(cell, name) {
			s.columns = append(s.columns, item{cell.Column, name, name})
		}
	}
}

// nameOf ignores how a program escapes an underscore.
func nameOf(text string) string {
	return shop.NameKey(strings.ReplaceAll(text, "_x005F_", "_"))
}

func (s *survey) hasValuesBelow(column int) bool {
	return slices.ContainsFunc(s.rows, func(row grid.Row) bool { return row.Index > s.header && row.At(column).Filled() })
}

// columnsOf gives the columns of those headers that the sheet has.
func (s *survey) columnsOf(headers ...string) []int {
	var columns []int
	for _, header := range headers {
		name := s.form.columnName(header)
		if at := slices.IndexFunc(s.columns, func(c item) bool { return c.exact == name }); at >= 0 {
			columns = append(columns, s.columns[at].index)
		}
	}
	return columns
}

// findLines asks ownCells about each row outside a list, with its cells in the own columns.
func (s *survey) findLines(ownCells func(cells []grid.Cell) (first, end int)) {
	keys, detail, filled := s.columnsOf(s.form.Keys...), s.columnsOf(s.form.Detail), s.columnsOf(s.form.Filled...)
	scopes, labels := map[int]hash{}, map[string]int{}
	for _, column := range s.columns {
		scopes[column.index] = hashOf(column.exact)
	}
	for _, row := range s.rows {
		switch {
		case row.Index == s.header:
			const header = "\x00"
			s.lines = append(s.lines, line{item: item{row.Index, header, header}, end: len(s.columns)})
		case s.form.isList() && row.Index > s.header:
			s.addListLine(row, scopes, keys, detail, filled)
		default:
			s.addPageLine(row, labels, ownCells)
		}
	}
}

func (s *survey) addListLine(row grid.Row, scopes map[int]hash, keys, detail, filled []int) {
	if !slices.ContainsFunc(s.columns, func(c item) bool { return row.At(c.index).Filled() }) {
		return
	}
	join := func(columns []int) string {
		name := func(column int) string { return s.valueName(scopes[column], row.At(column).Text) + "\x00" }
		return strings.Join(lists.Map(columns, name), "")
	}
	isComputed := func(column int) bool { return row.At(column).Formula != nil && len(s.form.ReadBack) == 0 }
	isLacking := func(column int) bool { return !row.At(column).Filled() || isComputed(column) }
	whole := !slices.ContainsFunc(filled, isLacking)
	key := join(keys)
	s.lines = append(s.lines, line{item: item{row.Index, key + join(detail), key}, end: len(s.columns), inList: true, whole: whole})
}

// addPageLine names a line by its label and the text beside it, or loosely by the part of its label that does not change.
// labels counts those of the lines above.
func (s *survey) addPageLine(row grid.Row, labels map[string]int, ownCells func(cells []grid.Cell) (first, end int)) {
	cells := append(lists.Map(s.columns, func(c item) grid.Cell { return row.At(c.index) }), grid.Cell{})
	first, end := ownCells(cells[:len(s.columns)])
	if first == none {
		return
	}
	text := cells[first].Text
	label := nameOf(s.outline.meaning(amongLabels, text, labels[text]))
	labels[text]++
	exact, loose := label, label
	if _, isNumber := cells[first+1].Number(); !isNumber && end > first+1 {
		exact += "\x00" + s.valueName(hashOf(label), cells[first+1].Text)
	}
	if cut := strings.IndexAny(label, ":·"); cut > 0 {
		loose = label[:cut]
	}
	if s.form.isList() || len(s.lines) < s.form.Opening {
		loose = opening
	}
	s.lines = append(s.lines, line{item: item{row.Index, exact, loose}, first: first, end: end})
}
