// Package carry takes what a planner has attached to the cells of Cellwright's sheets to where those cells go:
// references, tables, filters, comments, pictures, charts, validations, conditional formats and links.
// It changes the earlier workbook's own XML, so whatever it does not know stays as it is.
package carry

import (
	"cmp"
	"slices"
	"strings"

	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/trace"
)

// References rewrites formulas so that they go on meaning the same cells.
type References struct {
	// maps has one for each of Cellwright's sheets, by its name in lower case.
	maps    map[string]*trace.Map
	columns []changedColumn
	// goneTables are in lower case too.
	goneTables []string
}

// changedColumn is a column of a table whose header has changed, or is gone where to is empty.
type changedColumn struct {
	table, from, to string
}

// Add makes the references to a sheet follow its map.
func (r *References) Add(sheet string, m *trace.Map) {
	if r.maps == nil {
		r.maps = map[string]*trace.Map{}
	}
	r.maps[strings.ToLower(sheet)] = m
}

func (r *References) mapOf(sheet string) *trace.Map {
	return r.maps[strings.ToLower(sheet)]
}

// Formula rewrites the formula of a cell on the sheet home. It is broken if it has lost a cell that it needs.
func (r *References) Formula(text, home string) (rewritten string, broken bool) {
	return r.rewrite(text, func(ref formula.Ref) (formula.Ref, bool) { return r.follow(ref, home) })
}

func (r *References) follow(ref formula.Ref, home string) (formula.Ref, bool) {
	exists := true
	if m := r.mapOf(cmp.Or(ref.Sheet, home)); m != nil {
		ref.Area, exists = m.Area(ref.Area)
	}
	return ref, exists
}

// Rule rewrites a formula that holds for many cells, such as a conditional format's, when the one that it is written for
// changes from one point to another. Its relative rows keep their distance, whichever items come to stand there.
func (r *References) Rule(text, home string, from, to formula.Point) (rewritten string, broken bool) {
	return r.rewrite(text, func(ref formula.Ref) (formula.Ref, bool) {
		m := r.mapOf(cmp.Or(ref.Sheet, home))
		shifted := ref.Shifted(to.Minus(from))
		if m == nil {
			return shifted, true
		}
		if ref.FromFixed.Row && ref.ToFixed.Row {
			followed, exists := r.follow(ref, home)
			if !ref.FromFixed.Column && ref.From.Column == from.Column && ref.To.Column == from.Column {
				followed.From.Column, followed.To.Column = to.Column, to.Column
			}
			return followed, exists
		}
		corner := func(old, shifted formula.Point, fixed formula.Fixed) formula.Point {
			if fixed.Row {
				shifted.Row = m.Corner(old).Row
			}
			if fixed.Column || old.Column != from.Column {
				shifted.Column = m.ColumnAt(old)
			}
			return shifted
		}
		shifted.From, shifted.To = corner(ref.From, shifted.From, ref.FromFixed), corner(ref.To, shifted.To, ref.ToFixed)
		return shifted, true
	})
}

// Name rewrites a formula that belongs to no cell, such as a defined name's or a chart's.
func (r *References) Name(text string) (rewritten string, broken bool) {
	return r.Rule(text, "", formula.Point{}, formula.Point{})
}

func (r *References) rewrite(text string, change func(formula.Ref) (formula.Ref, bool)) (string, bool) {
	rewritten := formula.Rewriter{Reference: change, Name: r.tableReference}.Apply(text)
	return rewritten, strings.Count(rewritten, formula.Broken) > strings.Count(text, formula.Broken)
}

var escapeColumn = strings.NewReplacer("'", "''", "[", "'[", "]", "']", "#", "'#").Replace

// tableReference matters because Excel takes a file for damaged if a formula names a column that its table lacks.
func (r *References) tableReference(name, brackets string) string {
	if brackets != "" && slices.Contains(r.goneTables, strings.ToLower(name)) {
		return formula.Broken
	}
	for _, column := range r.columns {
		from := "[" + escapeColumn(column.from) + "]"
		switch {
		case !strings.EqualFold(name, column.table) || !strings.Contains(brackets, from):
		case column.to == "":
			return formula.Broken
		default:
			brackets = strings.ReplaceAll(brackets, from, "["+escapeColumn(column.to)+"]")
		}
	}
	return name + brackets
}
