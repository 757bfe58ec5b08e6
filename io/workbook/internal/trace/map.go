package trace

import (
	"maps"
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
)

// Map says whose each cell of an earlier sheet is, and where it goes.
type Map struct {
	// Unrecognised is set for a list that has lost its header. All of its cells then count as Cellwright's.
	Unrecognised bool
	Wording

	survey, fresh *survey
	outline       Outline
	// lines has the own rows by index, up to lastRow, and ordinals numbers the own columns.
	lines         map[int]ownLine
	ordinals      map[int]int
	lastRow       int
	aside         map[int]bool
	blocks        blocks
	rows, columns axis
}

// Owns reports whether Cellwright writes a cell of the earlier sheet.
func (m *Map) Owns(p formula.Point) bool {
	l, isOwnRow := m.lines[p.Row]
	ordinal, isOwnColumn := m.ordinals[p.Column]
	return m.Unrecognised || isOwnRow && isOwnColumn && ordinal >= l.first && ordinal < l.end
}

// OwnsAny is Owns for any cell of an area.
func (m *Map) OwnsAny(a formula.Area) bool {
	for _, column := range m.survey.columns {
		for row := a.From.Row; row <= min(a.To.Row, m.lastRow); row++ {
			if at := (formula.Point{Row: row, Column: column.index}); a.Contains(at) && m.Owns(at) {
				return true
			}
		}
	}
	return m.Unrecognised
}

// MayHaveMerged reports whether a merge that begins at a cell may be Cellwright's, which merges nothing in a list.
func (m *Map) MayHaveMerged(p formula.Point) bool {
	return m.Owns(p) && !m.lines[p.Row].inList
}

func (m *Map) ownsColumnIn(first, last int) bool {
	return slices.ContainsFunc(m.survey.columns, func(c item) bool { return c.index >= first && c.index <= last })
}

func (m *Map) ownsRowIn(first, last int) bool {
	for index := range m.lines {
		if index >= first && index <= last {
			return true
		}
	}
	return false
}

// KeepsHeader reports whether a cell heads a column of a list whose columns stay in place, and has not been reworded.
func (m *Map) KeepsHeader(p formula.Point) bool {
	if p.Row != m.survey.header || !m.survey.form.isList() || m.survey.form.Wide {
		return false
	}
	name := m.survey.columns[m.ordinals[p.Column]].exact
	at := slices.IndexFunc(m.fresh.columns, func(c item) bool { return c.exact == name })
	if at < 0 || len(m.survey.form.ReadBack) > 0 {
		return true
	}
	return hashOf(m.fresh.rows.Row(m.fresh.header).At(m.fresh.columns[at].index).Text) == hashOf(m.survey.rows.At(p).Text)
}

// IsTranslated reports whether the words by which the sheet is known have changed.
func (m *Map) IsTranslated() bool {
	return m.rewords(m.survey.form.Signature)
}

// IsAside reports whether a cell is the planner's, and has nothing to do with the row beside it.
func (m *Map) IsAside(p formula.Point) bool {
	block, _ := m.blocks.earlier.Find(p.Area())
	return m.aside[p.Column] || block.IsTall()
}

// Altered reports whether the planner has typed over or deleted cells that are not read back.
// It is false where the outline cannot tell.
func (m *Map) Altered() bool {
	if m.outline.digest == 0 {
		return false
	}
	isReadBack, derived := len(m.survey.form.ReadBack) > 0, m.survey.columnsOf(m.survey.form.Derived)
	var digest hash
	count := 0
	for at, cell := range m.survey.rows.All() {
		if cell.Filled() && m.Owns(at) && at.Row != m.survey.header && (!isReadBack || slices.Contains(derived, at.Column)) {
			digest += hashOf(cell.Text)
			count++
		}
	}
	// Where rows of an input were added or deleted, the digest says nothing.
	return digest != m.outline.digest && (!isReadBack || count == m.outline.derived)
}

// LooksTyped stands in for Altered where the outline cannot tell. It reports whether an own cell had words
// where Cellwright puts a number, or one of its symbols.
func (m *Map) LooksTyped(p formula.Point, was, is grid.Cell) bool {
	form := m.survey.form
	_, wasNumber := was.Number()
	if m.outline.digest != 0 || len(form.ReadBack) > 0 || wasNumber || !was.Filled() {
		return false
	}
	_, isNumber := is.Number()
	isInField := form.Wide && m.lines[p.Row].inList && m.ordinals[p.Column] >= len(form.Anchor)
	return isNumber || isInField && !slices.Contains(m.outline.Symbols, was.Text)
}

// Resized reports whether a column is Cellwright's, and may have another width than it was given.
// Where that is not known, a column that is too narrow for its new words has not been.
func (m *Map) Resized(column int, width, freshWidth float64) bool {
	if _, isOwn := m.ordinals[column]; !isOwn {
		return false
	}
	written := m.outline.headers[hashOf(m.survey.rows.Row(m.survey.header).At(column).Text)]
	if written == 0 && freshWidth > width && m.IsTranslated() {
		return false
	}
	return math.Abs(width-written) >= 1 // programs round widths in their own ways
}

// ListRows gives the rows that Cellwright had in a list.
func (m *Map) ListRows() []int {
	return lists.Filter(slices.Sorted(maps.Keys(m.lines)), func(index int) bool { return m.lines[index].inList })
}

// FreshListRows gives the new places of the fresh list's rows.
func (m *Map) FreshListRows() []int {
	listed := lists.Filter(m.fresh.lines, func(l line) bool { return l.inList })
	return lists.Map(listed, func(l line) int { return m.rows.placeFresh(l.index) })
}

// Subject names what one of Cellwright's rows was about.
func (m *Map) Subject(row int) string {
	columns := m.survey.columnsOf(m.survey.form.Keys...)
	l, isOwn := m.lines[row]
	if !isOwn {
		return ""
	}
	if !l.inList {
		columns = []int{m.survey.columns[l.first].index}
	}
	names := lists.Map(columns, func(column int) string { return m.survey.rows.Row(row).At(column).Text })
	return strings.Join(names, ", ")
}

// Row gives the new place of an earlier row. It is false if that is gone.
func (m *Map) Row(row int) (int, bool) {
	row = m.rows.follow(row)
	return row, row != none
}

// Column is Row for a column.
func (m *Map) Column(column int) (int, bool) {
	column = m.columns.follow(column)
	return column, column != none
}

// RowAt gives the new row of an earlier cell, even if its column is gone. It is negative if the row is.
func (m *Map) RowAt(p formula.Point) int {
	to, _ := m.Cell(p)
	return to.Row
}

// ColumnAt is RowAt for the cell's column.
func (m *Map) ColumnAt(p formula.Point) int {
	to, _ := m.Cell(p)
	return to.Column
}

// Cell gives the new place of an earlier cell. It is false if what the cell belonged to is gone.
func (m *Map) Cell(p formula.Point) (formula.Point, bool) {
	if step, isInBlock := m.step(p); isInBlock {
		return p.Plus(step), true
	}
	to := formula.Point{Row: m.rows.follow(p.Row), Column: m.columns.follow(p.Column)}
	if m.aside[p.Column] {
		to.Row = p.Row
	}
	isGoneLine := !m.Unrecognised && m.Owns(p) && m.lines[p.Row].partner == none
	return to, to.Row != none && to.Column != none && !isGoneLine
}

// Fresh gives the new place of a cell of the fresh sheet.
func (m *Map) Fresh(p formula.Point) formula.Point {
	return formula.Point{Row: m.rows.placeFresh(p.Row), Column: m.columns.placeFresh(p.Column)}
}

// FreshArea is Fresh for a range.
func (m *Map) FreshArea(a formula.Area) formula.Area {
	return formula.Area{From: m.Fresh(a.From), To: m.Fresh(a.To)}
}

// Overtaken reports whether the sheet has grown past an earlier point that lay below all of Cellwright's rows,
// where the fresh sheet has left room for it.
func (m *Map) Overtaken(earlier, fresh formula.Point) bool {
	return earlier.Row >= len(m.rows.to) && fresh.Row < len(m.rows.fresh)
}

// Corner gives the new place of something that floats over the cells, and belongs to no row of a list.
func (m *Map) Corner(p formula.Point) formula.Point {
	if step, isInBlock := m.step(p); isInBlock {
		return p.Plus(step)
	}
	to := formula.Point{Row: p.Row, Column: m.columns.stay(p.Column, 1)}
	if !m.aside[p.Column] {
		to.Row = m.rows.stay(p.Row, 1)
	}
	return to
}

func (m *Map) isAside(a formula.Area) bool {
	return m.aside[a.From.Column] && m.aside[a.To.Column] && !m.ownsColumnIn(a.From.Column, a.To.Column)
}

func areaOf(rows, columns span) formula.Area {
	return formula.Area{
		From: formula.Point{Row: rows.first, Column: columns.first}, To: formula.Point{Row: rows.last, Column: columns.last},
	}
}

func spansOf(a formula.Area) (rows, columns span) {
	rows = span{min(a.From.Row, a.To.Row), max(a.From.Row, a.To.Row)}
	return rows, span{min(a.From.Column, a.To.Column), max(a.From.Column, a.To.Column)}
}

// Area gives one rectangle for a range. One that covers a list or a section grows and shrinks with it.
func (m *Map) Area(a formula.Area) (formula.Area, bool) {
	if a.From == a.To {
		to, exists := m.Cell(a.From)
		return to.Area(), exists
	}
	if moved, isInBlock := m.withBlock(a); isInBlock {
		return moved, true
	}
	rows, columns := spansOf(a)
	hasRows := true
	if !m.isAside(a) {
		rows, hasRows = m.rows.stretch(rows)
	}
	columns, hasColumns := m.columns.stretch(columns)
	return areaOf(rows, columns), hasRows && hasColumns
}

// Areas is Area for a format or a rule, which follows each row of a list that it covers only in part.
func (m *Map) Areas(a formula.Area) []formula.Area {
	if _, isInBlock := m.withBlock(a); isInBlock || a.From == a.To || m.isAside(a) {
		if to, exists := m.Area(a); exists {
			return []formula.Area{to}
		}
		return nil
	}
	rows, columns := spansOf(a)
	var areas []formula.Area
	columnSpans := m.columns.scatter(columns)
	for _, rowSpan := range m.rows.scatter(rows) {
		for _, columnSpan := range columnSpans {
			areas = append(areas, areaOf(rowSpan, columnSpan))
		}
	}
	return areas
}
