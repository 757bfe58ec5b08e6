// Package merge puts Cellwright's fresh sheets into a workbook that the planner has worked in.
//
// It starts from the earlier file and changes only what it must, so that all that it does not know survives.
// On Cellwright's sheets, trace decides whose each cell is and where it goes, and carry takes the rest along.
package merge

import (
	"context"
	"errors"
	"slices"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/workbook/internal/carry"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
	"cellwright/io/workbook/internal/opc"
	"cellwright/io/workbook/internal/styles"
	"cellwright/io/workbook/internal/trace"
)

// Input is both workbooks, unencrypted.
type Input struct {
	Earlier, Fresh []byte
	// Sheets lists the fresh sheets in their order.
	Sheets []Sheet
	// Colours are those that Cellwright used in the earlier workbook.
	Colours []string
	// AllowMacros is set for the content of an .xlsm file.
	AllowMacros bool
}

// Sheet is one of Cellwright's sheets.
type Sheet struct {
	Name   string
	Record trace.Recorder
	// EarlierName is empty for a sheet that the earlier workbook lacks. Outline is what Cellwright wrote on it there.
	EarlierName string
	Outline     trace.Outline
}

// Result is the merged workbook.
type Result struct {
	Data   []byte
	Losses []string
	Tables carry.ChangedTables
	// HasAdditions is set if the earlier workbook has sheets, cells or parts that are the planner's.
	HasAdditions bool
	// Translated is set if sheets have other names or headings than they had.
	Translated bool
}

// merger holds what all sheets of one merge share.
type merger struct {
	earlier, fresh *book
	styles         *styles.Merger
	references     *carry.References
	losses         *carry.Losses
}

// Merge fails if it cannot understand a part that it has to change.
func Merge(ctx context.Context, in Input) (Result, error) {
	earlier, earlierErr := openBook(in.Earlier)
	fresh, freshErr := openBook(in.Fresh)
	if err := errors.Join(earlierErr, freshErr); err != nil {
		return Result{}, err
	}
	if !in.AllowMacros && earlier.hasMacroSheets() {
		return Result{}, phrase.Errorf("The workbook has macro sheets, which need a name that ends in .xlsm.")
	}
	earlier.readStrings()
	fresh.readStrings()
	m := merger{earlier: earlier, fresh: fresh, references: carry.NewReferences(), losses: &carry.Losses{}}
	m.styles = styles.NewMerger(earlier.styles(), fresh.styles(), in.Colours)
	own := m.alignOwnSheets(in.Sheets)
	hasAdditions := len(earlier.tabs()) > len(own) || earlier.Target(earlier.main, "vbaProject") != ""
	if err := errors.Join(ctx.Err(), earlier.Err(), fresh.Err()); err != nil {
		return Result{}, err
	}
	var tables carry.ChangedTables
	// All cells are placed before any formula is rewritten, since tables may rename their columns meanwhile.
	for _, sheet := range own {
		sheet.placeCells(m.styles, &tables)
		hasAdditions = hasAdditions || sheet.hasAdditions()
	}
	m.rewriteWorkbook()
	for _, sheet := range own {
		sheet.finish(m)
	}
	m.rewritePlannersSheets(own)
	translated := earlier.renameTabs(in.Sheets) || slices.ContainsFunc(own, func(sheet *ownSheet) bool { return sheet.Map.IsTranslated() })
	m.addNewSheets(in.Sheets)
	earlier.dropLibraryDefaults()
	earlier.fitEnding(in.AllowMacros, m.losses)
	if earlier.RemoveLinks("", "origin") {
		m.losses.Add("The workbook's digital signature cannot be kept, since any change voids it.")
	}
	data, err := earlier.Zip()
	result := Result{Data: data, Losses: *m.losses, Tables: tables, HasAdditions: hasAdditions, Translated: translated}
	return result, errors.Join(ctx.Err(), err, fresh.Err())
}

func (m merger) carrier(t tab, sheet *grid.Sheet) carry.Sheet {
	return carry.Sheet{
		Package: m.earlier.Package, Part: t.link.Target, Name: t.name, Frame: sheet.Frame, References: m.references,
		Losses: m.losses,
	}
}

func (m merger) alignOwnSheets(sheets []Sheet) []*ownSheet {
	var own []*ownSheet
	for _, sheet := range sheets {
		if place := m.earlier.place(sheet.EarlierName); place >= 0 {
			own = append(own, m.align(m.earlier.tabs()[place], sheet))
		}
	}
	return own
}

// rewriteWorkbook rewrites the references that belong to no sheet.
func (m merger) rewriteWorkbook() {
	m.earlier.rescopeNames()
	for _, name := range m.earlier.definedNames() {
		if refs := formula.References(name.Text()); len(refs) > 0 {
			m.references.AddHome(opc.Attribute(name, "name"), refs[0].Sheet)
		}
	}
	for _, name := range m.earlier.definedNames() {
		text, broken := m.references.Name(name.Text())
		name.SetText(text)
		if broken {
			m.losses.Add("The name %s points to a row or column that is no longer there, and will show #REF!.",
				opc.Attribute(name, "name"))
		}
	}
	carry.Charts(m.earlier.Package, m.references, m.losses)
	carry.PivotCaches(m.earlier.Package, m.earlier.main, m.references)
	m.earlier.recalculateOnLoad()
}

func (m merger) rewritePlannersSheets(own []*ownSheet) {
	for _, t := range m.earlier.tabs() {
		isOwn := slices.ContainsFunc(own, func(sheet *ownSheet) bool { return strings.EqualFold(sheet.Name, t.name) })
		if isOwn || t.link.Kind() != "worksheet" {
			continue
		}
		sheet := m.earlier.open(t.link.Target)
		s := m.carrier(t, sheet)
		if sheet.HasFormulas() {
			rows := m.earlier.rows(s.Part, sheet)
			rewriteFormulas(s, rows, m.earlier.definedNames())
			sheet.SetRows(rows)
		}
		carryAttachments(s)
		m.earlier.store(s.Part, sheet)
	}
}

// carryAttachments takes along what any sheet may have.
func carryAttachments(s carry.Sheet) {
	s.TableFormulas()
	s.Rules()
	s.Links()
	s.LegacyShapes()
	s.Drawings()
}

// addNewSheets puts each after the one of Cellwright's that it follows in a fresh workbook.
func (m merger) addNewSheets(sheets []Sheet) {
	place := -1
	for _, sheet := range sheets {
		if found := m.earlier.place(sheet.Name); found >= 0 {
			place = found
			continue
		}
		if m.earlier.isStrict() {
			m.earlier.Fail(sheet.Name, phrase.Errorf("A sheet cannot be added to a Strict Open XML file."))
		}
		place++
		part := m.earlier.importSheet(m.fresh, sheet.Name, place)
		added := m.earlier.open(part)
		rows := m.fresh.rows(part, added)
		for _, cell := range rows.All() {
			cell.Style = m.styles.Import(cell.Style)
		}
		added.SetRows(rows)
		// With two sheets selected, whatever is typed goes into both.
		for _, view := range opc.Descendants(added.Frame, "sheetView") {
			view.RemoveAttr("tabSelected")
		}
		m.earlier.store(part, added)
	}
}
