package trace

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
)

// Earlier is one of Cellwright's sheets as the planner has left it.
type Earlier struct {
	Name    string
	Rows    grid.Rows
	Outline Outline
	// Solids are the areas that nothing else may come to share, such as tables, arrays and merges.
	Solids []formula.Area
}

// Fresh is the sheet as Cellwright writes it now.
type Fresh struct {
	Rows    grid.Rows
	Outline Outline
	Merges  []formula.Area
}

// Align finds where all of an earlier sheet goes when Cellwright's part is replaced by the fresh one.
func Align(earlier Earlier, written Fresh, form Form) *Map {
	for _, cell := range earlier.Rows.All() {
		if len(earlier.Outline.Marks) > 0 && slices.Contains(earlier.Outline.Marks, strings.TrimSpace(cell.Text)) {
			*cell = grid.Cell{Column: cell.Column}
		}
	}
	fresh := surveyFresh(written.Rows, form, written.Outline)
	old := surveyEarlier(earlier.Rows, earlier.Outline, fresh)
	m := &Map{Wording: old.wording, survey: old, fresh: fresh, outline: earlier.Outline, lines: map[int]ownLine{}, ordinals: map[int]int{}}
	if form.isList() && old.header == none {
		m.Unrecognised = true
		m.rows.last, m.columns.last = formula.LastRow, formula.LastColumn
		return m
	}
	old.disownSolids(earlier.Solids)
	lines := pairLines(old, fresh)
	for _, l := range lines {
		m.lines[l.index], m.lastRow = l, l.index
	}
	partners := pairColumns(old, fresh)
	if old.header == none {
		// Without headers, the own columns reach only as far as the own lines.
		width := lists.Max(lines, func(l ownLine) int { return l.end })
		old.columns = old.columns[:min(width, len(old.columns))]
	}
	for ordinal, column := range old.columns {
		m.ordinals[column.index] = ordinal
	}
	otherSolids := m.findBlocks(earlier.Solids)
	m.aside = findAsides(earlier, m)
	m.rows = arrangeRows(m, lines, fresh)
	m.columns = arrangeColumns(m, partners, fresh, filledColumns(earlier.Rows, m.blocks.all))
	m.rows.last, m.columns.last = formula.LastRow, formula.LastColumn
	for at, cell := range earlier.Rows.All() {
		if cell.Filled() {
			m.rows.used, m.columns.used = at.Row, max(m.columns.used, at.Column)
		}
	}
	m.rows.used, m.columns.used = max(m.rows.used, len(m.rows.to)-1), max(m.columns.used, len(m.columns.to)-1)
	m.placeBlocks(otherSolids, written.Merges)
	return m
}

func filledColumns(rows grid.Rows, blocks []formula.Area) []bool {
	filled := make([]bool, formula.LastColumn+2)
	for at, cell := range rows.All() {
		filled[at.Column] = filled[at.Column] || cell.Filled()
	}
	for _, block := range blocks {
		for column := block.From.Column; column <= block.To.Column; column++ {
			filled[column] = true
		}
	}
	return filled
}

func arrangeRows(m *Map, lines []ownLine, fresh *survey) axis {
	slots := newSlots(lists.Max(lines, func(l ownLine) int { return l.index + 1 }))
	holdsBlock := make([]bool, len(slots))
	for _, block := range m.blocks.all {
		for row := block.From.Row; row <= min(block.To.Row, len(slots)-1) && !m.keepsRows(block); row++ {
			holdsBlock[row] = true
		}
	}
	for place := range slots {
		holdsPlanners := holdsBlock[place] || slices.ContainsFunc(m.survey.rows.Row(place).Cells, func(cell grid.Cell) bool {
			at := formula.Point{Row: place, Column: cell.Column}
			return cell.Filled() && !m.IsAside(at) && !m.Owns(at)
		})
		if l, isOwn := m.lines[place]; isOwn {
			// A page has room for what stood beside a line that is gone. In a list, it would seem to belong to another row.
			slots[place] = slot{partner: l.partner, kept: holdsPlanners && !l.inList}
		} else {
			slots[place].blank = !holdsPlanners
		}
	}
	freshCount := lists.Max(fresh.lines, func(l line) int { return l.index + 1 })
	if fresh.form.isList() {
		return arrangeList(slots, freshCount, m)
	}
	freshBlank := slices.Repeat([]bool{true}, freshCount)
	for _, l := range fresh.lines {
		freshBlank[l.index] = false
	}
	arranged := arrangeBefore(slots, freshBlank)
	arranged.runs = sections(lines, freshBlank, arranged.fresh)
	return arranged
}

func arrangeList(slots []slot, freshCount int, m *Map) axis {
	header, freshHeader := m.survey.header, m.fresh.header
	// What the planner has put beside an empty list must not come to stand beside its first row.
	staysEmpty := freshCount == freshHeader+1
	hasBlankRow := !slices.ContainsFunc(m.survey.rows.Row(header+1).Cells, func(cell grid.Cell) bool {
		_, isInList := m.ordinals[cell.Column]
		return cell.Filled() && (isInList || !staysEmpty)
	})
	// A table needs a row below its header, so an empty list has a blank one.
	freshCount = max(freshCount, freshHeader+2)
	if wasEmpty := len(slots) == header+1; wasEmpty && hasBlankRow {
		slots = append(slots, slot{partner: freshHeader + 1})
	}
	arranged := arrangeAfter(slots, freshCount)
	arranged.runs = []run{{
		first: header + 1, last: len(arranged.to) - 1, reach: header + 1, shuffled: true,
		newFirst: arranged.fresh[freshHeader] + 1, newLast: len(arranged.to) + arranged.shift - 1,
	}}
	return arranged
}

// sections finds the runs of a page: its lines between blank rows.
func sections(lines []ownLine, freshBlank []bool, freshPlaces []int) []run {
	const headingAndHeader = 2
	var runs []run
	first, partner := none, none
	for at, l := range lines {
		if at == 0 || lines[at-1].index+1 < l.index {
			first, partner = l.index, none
		}
		partner = max(partner, l.partner)
		endsSection := at+1 == len(lines) || lines[at+1].index > l.index+1
		if !endsSection || partner == none {
			continue
		}
		for partner+1 < len(freshBlank) && !freshBlank[partner+1] {
			partner++
		}
		runs = append(runs, run{first: first, last: l.index, reach: first + headingAndHeader, newLast: freshPlaces[partner]})
	}
	return runs
}

func arrangeColumns(m *Map, partners []int, fresh *survey, filled []bool) axis {
	columns, form := m.survey.columns, fresh.form
	if len(columns) == 0 {
		return axis{}
	}
	first, end := columns[0].index, columns[len(columns)-1].index+1
	inPlace := form.isList() && !form.Wide
	// A new column must not run through a block, whose cells would be read as the list's.
	isCut := func(block formula.Area) bool { return block.From.Column < end && end <= block.To.Column }
	for inPlace && filled[end] && (!m.aside[end] || slices.ContainsFunc(m.blocks.all, isCut)) {
		end++
	}
	slots := newSlots(end)
	for ordinal, column := range columns {
		slots[column.index] = slot{partner: partners[ordinal], kept: !form.isList()}
	}
	freshCount := fresh.columns[len(fresh.columns)-1].index + 1
	var arranged axis
	if inPlace {
		arranged = arrangeInPlace(slots, freshCount, roomAt(end, filled, m.aside))
	} else {
		arranged = arrangeAfter(slots, freshCount)
	}
	whole := run{first: first, last: end - 1, reach: first, newLast: max(slices.Max(arranged.fresh), slices.Max(arranged.to))}
	if form.Wide {
		whole.newFirst, whole.reach, whole.shuffled = arranged.fresh[0], first+len(form.Anchor), true
	}
	arranged.runs = []run{whole}
	return arranged
}

// roomAt counts the empty columns from one on, less the one that keeps an aside apart from the list.
func roomAt(column int, filled []bool, aside map[int]bool) int {
	room := slices.Index(filled[column:], true)
	switch {
	case room < 0:
		return len(filled)
	case aside[column+room]:
		return room - 1
	default:
		return room
	}
}
