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
	maps map[string]*trace.Map
	// renamed has the new names of those that get one, and homes the sheet of each table and defined name, likewise.
	renamed, homes map[string]string
	columns        []changedColumn
	// goneTables are in lower case too.
	goneTables []string
}

// changedColumn is a column of a table whose header has changed, or is gone where to is empty.
type changedColumn struct {
	table, from, to string
}

// NewReferences leaves every formula as it is, until sheets are added.
func NewReferences() *References {
	return &References{maps: map[string]*trace.Map{}, renamed: map[string]string{}, homes: map[string]string{}}
}

// Add makes the references to a sheet follow its map, and its new name.
func (r *References) Add(sheet, newName string, m *trace.Map) {
	r.maps[strings.ToLower(sheet)] = m
	if newName != sheet {
		r.renamed[strings.ToLower(sheet)] = newName
	}
}

// AddHome notes the sheet of a table or a defined name.
func (r *References) AddHome(name, sheet string) {
	r.homes[strings.ToLower(name)] = sheet
}

func (r *References) sheetName(sheet string) string {
	return cmp.Or(r.renamed[strings.ToLower(sheet)], sheet)
}

func (r *References) mapOf(sheet string) *trace.Map {
	return r.maps[strings.ToLower(sheet)]
}

// Formula rewrites the formula of a cell on the sheet home. It is broken if it has lost a cell that it needs.
func (r *References) Formula(text, home string) (rewritten string, broken bool) {
	return r.rewrite(text, r.sheetsIn(text, home), func(ref formula.Ref) (formula.Ref, bool) { return r.follow(ref, home) })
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
	sheets := r.sheetsIn(text, home)
	if len(sheets) == 0 {
		sheets = []string{home} // a rule such as "equal to" is about its own cells
	}
	return r.rewrite(text, sheets, func(ref formula.Ref) (formula.Ref, bool) {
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

// sheetsIn lists the sheets that a formula with a text in it looks at.
func (r *References) sheetsIn(text, home string) (sheets []string) {
	if !strings.Contains(text, `"`) {
		return nil
	}
	formula.Rewriter{
		Reference: func(ref formula.Ref) (formula.Ref, bool) {
			sheets = append(sheets, cmp.Or(ref.Sheet, home))
			return ref, true
		},
		Name: func(name, _ string) string {
			if sheet, known := r.homes[strings.ToLower(name)]; known {
				sheets = append(sheets, sheet)
			}
			return name
		},
	}.Apply(text)
	return sheets
}

// reworded lets a formula go on finding one of Cellwright's words, as COUNTIF(Loads!F:F,"Overloaded") does.
// The text stays unless it has changed alike on all of Cellwright's sheets that the formula looks at.
func (r *References) reworded(text string, sheets []string) string {
	var texts []string
	for _, sheet := range sheets {
		if m := r.mapOf(sheet); m != nil {
			fresh, _ := m.Reworded(text)
			texts = append(texts, fresh)
		}
	}
	if texts = slices.Compact(texts); len(texts) == 1 {
		return texts[0]
	}
	return text
}

func (r *References) rewrite(text string, sheets []string, change func(formula.Ref) (formula.Ref, bool)) (string, bool) {
	rewritten := formula.Rewriter{
		Reference: change, Name: r.tableReference, Sheet: r.sheetName, Text: func(text string) string { return r.reworded(text, sheets) },
	}.Apply(text)
	return rewritten, strings.Count(rewritten, formula.Broken) > strings.Count(text, formula.Broken)
}

var escapeColumn = strings.NewReplacer("'", "''", "[", "'[", "]", "']", "#", "'#").Replace

// tableReference matters because Excel takes a file for damaged if a formula names a column that its table lacks.
func (r *References) tableReference(name, brackets string) string {
	if brackets != "" && slices.Contains(r.goneTables, strings.ToLower(name)) {
		return formula.Broken
	}
	var renames []string
	for _, column := range r.columns {
		from := "[" + escapeColumn(column.from) + "]"
		switch {
		case !strings.EqualFold(name, column.table) || !strings.Contains(brackets, from):
		case column.to == "":
			return formula.Broken
		default:
			renames = append(renames, from, "["+escapeColumn(column.to)+"]")
		}
	}
	if len(renames) == 0 {
		return name + brackets
	}
	// All at once, since one column may get the name that another had.
	return name + strings.NewReplacer(renames...).Replace(brackets)
}
