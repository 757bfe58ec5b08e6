package workbook

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

var (
	// ErrNotDocument means that Cellwright did not write the file. It may well be a routing table.
	ErrNotDocument = errors.New("This is not a workbook that Cellwright has saved.")
	// ErrNewerFormat is wrapped by the error for a workbook from a later release.
	ErrNewerFormat = errors.New("This workbook was saved by a newer Cellwright.")
)

// DecodeOptions steer Decode. The zero value suits most files.
type DecodeOptions struct {
	// Password opens a workbook that was encrypted in Excel. Without the right one, the error wraps routing.ErrPassword.
	Password string
	// Progress is told the share of the file that is read, from 0 to 1.
	Progress func(done float64)
}

// Decode reads a workbook that Encode wrote, with any edits made to it since.
// An error lists the cells that cannot be read, by sheet and row.
func Decode(ctx context.Context, data []byte, options DecodeOptions) (d Document, warnings []string, err error) {
	if _, err := readSettingsSheet(ctx, data, options.Password); err != nil {
		return Document{}, nil, err
	}
	book, err := table.Parse(ctx, data, table.Options{Password: options.Password, Progress: options.Progress, Wanted: isReadBack})
	if err != nil {
		return Document{}, nil, err
	}
	r := &reader{book: book, Document: Document{Shop: &shop.Shop{}}, machines: nameIndex{}, parts: nameIndex{}}
	for _, read := range []func(){r.readMachines, r.readRoutings, r.readSettings, r.readCells, r.readFamilies, r.checkProof} {
		if read(); len(r.faults) > 0 {
			return Document{}, nil, r.err()
		}
	}
	return r.Document, r.warnings, nil
}

func isReadBack(sheet string) bool {
	return containsFold([]string{cellsSheet, familiesSheet, routingsSheet, machinesSheet, settingsSheet}, withoutPage(sheet))
}

func withoutPage(sheet string) string {
	title, _, _ := strings.Cut(sheet, " (page ")
	return title
}

// readSettingsSheet reads only the Cellwright sheet, and checks its format version.
func readSettingsSheet(ctx context.Context, data []byte, password string) (*table.Book, error) {
	if !table.IsWorkbook(data) {
		return nil, ErrNotDocument
	}
	book, err := table.Parse(ctx, data, table.Options{Password: password, Wanted: func(sheet string) bool { return strings.EqualFold(sheet, settingsSheet) }})
	if err != nil {
		return nil, err
	}
	values := valuesOf(book, formatKey)
	if len(values) == 0 {
		return nil, ErrNotDocument
	}
	format, err := strconv.Atoi(values[0])
	if err != nil || format < 1 {
		return nil, fmt.Errorf("The format version on the sheet %s reads %q. Set it back to %d.", settingsSheet, values[0], FormatVersion)
	}
	if format > FormatVersion {
		return nil, fmt.Errorf("%w It has format version %d, and this release reads up to version %d. Install the latest Cellwright to open it.", ErrNewerFormat, format, FormatVersion)
	}
	return book, nil
}

// valuesOf gives the values of the first record with a key.
func valuesOf(book *table.Book, key string) []string {
	if sheet := book.Sheet(settingsSheet); sheet != nil {
		for _, row := range sheet.Rows {
			if row.At(0).Text == key {
				return recordValues(row)
			}
		}
	}
	return nil
}

func recordValues(row table.Row) []string {
	var values []string
	for _, cell := range row.Cells[1:] {
		values = append(values, cell.Text)
	}
	return values
}

// readOwnSheets lists the sheets of an earlier workbook that Cellwright wrote, and may replace.
func readOwnSheets(ctx context.Context, data []byte) ([]string, *table.Book, error) {
	book, err := readSettingsSheet(ctx, data, "")
	if err != nil {
		return nil, nil, err
	}
	listed := valuesOf(book, sheetsKey)
	var own []string
	for _, sheet := range book.Sheets {
		if containsFold(listed, sheet.Name) || isReadBack(sheet.Name) {
			own = append(own, sheet.Name)
		}
	}
	return own, book, nil
}

// nameIndex numbers names by their shop.NameKey.
type nameIndex map[string]int

type reader struct {
	Document
	book            *table.Book
	machines, parts nameIndex
	// partRows and machineRows give the address at which each is first named.
	partRows, machineRows []string
	// cellOrder and proof come from the Cellwright sheet.
	cellOrder []string
	proof     string

	faults, warnings []string
}
