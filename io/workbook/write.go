package workbook

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/study"
	"cellwright/internal/safefile"
	"cellwright/io/internal/table"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// The sheets that every workbook has.
const (
	summarySheet    = "Summary"
	matrixSheet     = "Matrix"
	cellsSheet      = "Cells"
	familiesSheet   = "Families"
	exceptionsSheet = "Exceptions"
	routingsSheet   = "Routings"
	machinesSheet   = "Machines"
	settingsSheet   = "Cellwright"
)

// WriteFile replaces a file in one step. If that is a Cellwright workbook, the sheets that were added to it are kept.
func WriteFile(path string, d Document) error {
	earlier, _ := safefile.Read(path) // a file that is not there has no sheets to keep
	data, err := Encode(d, earlier)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}

// Encode returns the bytes of an .xlsx file. If earlier is a Cellwright workbook, the sheets that were added to it are kept.
func Encode(d Document, earlier []byte) ([]byte, error) {
	return assemble(d, earlier,
		(*writer).writeSummary, (*writer).writeMatrix, (*writer).writeCells, (*writer).writeFamilies, (*writer).writeExceptions,
		(*writer).writeFlows, (*writer).writeLoads, (*writer).writeScenarios, (*writer).writeRoutings, (*writer).writeMachines)
}

// EncodeBare is Encode with only the sheets that Decode reads, which is quicker for a large shop.
func EncodeBare(d Document) ([]byte, error) {
	return assemble(d, nil, (*writer).writeCells, (*writer).writeFamilies, (*writer).writeRoutings, (*writer).writeMachines)
}

func assemble(d Document, earlier []byte, sheets ...func(*writer)) ([]byte, error) {
	if err := d.Shop.Validate(); err != nil {
		return nil, err
	}
	file, err := startFile(earlier)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	w := &writer{Document: d, file: file, styles: styleIDs{}, figures: layout.Evaluate(d.Shop, d.Layout)}
	w.added = slices.DeleteFunc(file.GetSheetList(), func(name string) bool { return name == placeholder })
	for _, write := range append(sheets, (*writer).writeSettings, (*writer).arrangeSheets) {
		if write(w); w.err != nil {
			return nil, fmt.Errorf("The workbook cannot be made: %w", w.err)
		}
	}
	buffer, err := file.WriteToBuffer()
	if err != nil {
		return nil, fmt.Errorf("The workbook cannot be made: %w", err)
	}
	return buffer.Bytes(), nil
}

// placeholder keeps a workbook from being empty while its sheets are replaced. It becomes the first of ours.
const placeholder = "Cellwright is saving"

// startFile returns a workbook with the placeholder, and the sheets that the planner added to the earlier one.
func startFile(earlier []byte) (*excelize.File, error) {
	own, book, err := readOwnSheets(context.Background(), earlier)
	if errors.Is(err, ErrNewerFormat) {
		return nil, err
	}
	isOwn := func(sheet *table.Sheet) bool { return containsFold(own, sheet.Name) }
	if err != nil || !slices.ContainsFunc(book.Sheets, func(sheet *table.Sheet) bool { return !isOwn(sheet) }) {
		file := excelize.NewFile()
		return file, file.SetSheetName("Sheet1", placeholder)
	}
	file, err := excelize.OpenReader(bytes.NewReader(earlier), excelize.Options{UnzipSizeLimit: table.MaxUnzippedBytes})
	if err == nil {
		_, err = file.NewSheet(placeholder)
	}
	for _, name := range own {
		if err == nil {
			err = file.DeleteSheet(name)
		}
	}
	if err != nil {
		return nil, fmt.Errorf("The sheets that were added to the workbook cannot be carried over (%w), so it was left as it was. Open it in Excel and save it again.", err)
	}
	return file, nil
}

func containsFold(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// writer makes one workbook. Once err is set, its methods do nothing that matters.
type writer struct {
	Document
	figures layout.Figures
	file    *excelize.File
	styles  styleIDs
	// added lists the planner's sheets, and own those written since.
	added, own []string
	err        error
}

func (w *writer) check(err error) {
	w.err = cmp.Or(w.err, err)
}

func (w *writer) solved() bool {
	return len(w.Layout.Cells) > 0
}

func (w *writer) cellName(cell int) string {
	return study.CellName(w.Layout, cell)
}

func (w *writer) plan(part int) shop.Plan {
	return w.Shop.Parts[part].Plans[w.Layout.Parts[part].Plan]
}

// arrangeSheets puts the planner's sheets before the settings, and opens the workbook on the summary.
func (w *writer) arrangeSheets() {
	for _, name := range w.added {
		w.check(w.file.MoveSheet(name, settingsSheet))
	}
	if len(w.added) > 0 {
		w.file.SetActiveSheet(0) // excelize parses every sheet again for this, so it is done only where needed
	}
	w.check(w.file.SetDocProps(&excelize.DocProperties{Creator: "Cellwright", Title: "Cells and part families"}))
}
