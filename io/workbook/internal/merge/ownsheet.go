package merge

import (
	"slices"

	"cellwright/io/workbook/internal/carry"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/styles"
	"cellwright/io/workbook/internal/trace"
)

// ownSheet is one of Cellwright's sheets in both workbooks. The earlier one's part gets the result.
type ownSheet struct {
	carry.Sheet
	earlier, fresh *grid.Sheet
	freshPart      string
	cells          *cellMerger
}

func (m merger) align(t tab, sheet Sheet) *ownSheet {
	s := &ownSheet{earlier: m.earlier.open(t.link.Target), freshPart: m.fresh.tabs()[m.fresh.place(sheet.Name)].link.Target}
	s.Sheet, s.fresh = m.carrier(t, s.earlier), m.fresh.open(s.freshPart)
	rows, freshRows := m.earlier.rows(s.Part, s.earlier), m.fresh.rows(s.freshPart, s.fresh)
	earlier := trace.Earlier{Name: t.name, Rows: rows, Outline: sheet.Outline, Solids: s.Solids(rows)}
	s.Map = trace.Align(earlier, trace.Fresh{Rows: freshRows, Outline: sheet.Record.Outline, Merges: carry.MergesOf(s.fresh.Frame)}, sheet.Record.Form)
	m.references.Add(t.name, sheet.Name, s.Map)
	s.cells = &cellMerger{
		Sheet: s.Sheet, earlier: rows, fresh: freshRows, out: grid.Builder{},
		sources: map[formula.Point]formula.Point{}, readBack: map[formula.Point]bool{},
	}
	switch {
	case s.Map.Unrecognised && len(rows) > 0:
		m.losses.Add("The sheet %s has lost its header row, so nothing that was typed on it can be kept.", t.name)
	case s.Map.Altered():
		m.losses.Add("Some of Cellwright's own entries on the sheet %s were typed over or deleted, and are written anew.", t.name)
	}
	return s
}

func (s *ownSheet) placeCells(styles *styles.Merger, changed *carry.ChangedTables) {
	s.cells.place(styles)
	s.Guard(s.fresh.Frame, s.cells.earlier, s.cells.out, changed)
}

func (s *ownSheet) hasAdditions() bool {
	hasParts := slices.ContainsFunc([]string{"table", "comments", "pivotTable"}, func(kind string) bool {
		return s.Package.Target(s.Part, kind) != ""
	})
	return hasParts || s.cells.plannersCells > 0
}

func (s *ownSheet) finish(m merger) {
	s.cells.rewriteFormulas()
	s.Filters(s.cells.out)
	rows := s.cells.out.Rows()
	dropValues(rows, s.cells.readBack)
	s.Columns(s.fresh.Frame)
	s.PageBreaks()
	s.Footer()
	s.OnePage(s.fresh.Frame)
	s.Comments()
	addOwnDrawings := s.OwnDrawings(m.fresh.Package, s.freshPart)
	carryAttachments(s.Sheet)
	addOwnDrawings()
	s.earlier.SetRows(rows)
	m.earlier.store(s.Part, s.earlier)
}
