package workbook

import (
	"context"
	"slices"
	"strings"
	"sync"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/merge"
	"cellwright/io/workbook/internal/opc"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/report"
	"cellwright/io/workbook/internal/stored"
)

var errNotOpenXML error = phrase.Error("It is not an .xlsx or .xlsm file.")

// earlier is a workbook that Cellwright has saved, and that the planner may have worked in since.
type earlier struct {
	// plain is the file without its encryption, and password what that was made with.
	plain     []byte
	password  string
	inventory stored.Inventory
	sheets    []string
}

// openEarlier fails with ErrNotDocument for a file that can be read but is not Cellwright's.
func openEarlier(ctx context.Context, data []byte, password string) (*earlier, error) {
	file := stored.File{Data: data, Password: password, Reports: report.Forms}
	// This also checks the password, and the sizes that the parts unzip to.
	inventory, err := stored.TakeInventory(ctx, file)
	if err != nil {
		return nil, err
	}
	e := &earlier{inventory: inventory}
	e.plain, e.password, err = table.Decrypt(data, password)
	if err == nil {
		e.sheets, err = merge.SheetNames(e.plain)
	}
	if err != nil {
		return nil, unmergeable{errNotOpenXML}
	}
	return e, nil
}

func (e *earlier) isUntouched() bool {
	return opc.Sealed(e.plain)
}

// plannersSheets lists those that Cellwright did not write.
func (e *earlier) plannersSheets() []string {
	sheets := slices.Clone(e.sheets)
	for _, own := range e.inventory.Names {
		sheets = slices.DeleteFunc(sheets, func(name string) bool { return strings.EqualFold(name, own) })
	}
	return sheets
}

// update returns the workbook with Cellwright's part replaced by the document.
func (e *earlier) update(ctx context.Context, d Document, allowMacros bool) (merge.Result, error) {
	needsNames := sync.OnceValue(func() bool { return merge.NeedsSheetNames(e.plain) })
	mayRename := func(title string) bool { return e.inventory.HasOwnName(title) && !needsNames() }
	fresh, sheets, err := writeWhole(ctx, d, pen.Naming{Own: e.inventory.Names, Taken: e.sheets, MayRename: mayRename})
	if err != nil {
		return merge.Result{}, err
	}
	in := merge.Input{Earlier: e.plain, Fresh: fresh, Colours: e.inventory.Colours, AllowMacros: allowMacros}
	for _, sheet := range sheets {
		title := sheet.Record.Form.Title
		in.Sheets = append(in.Sheets, merge.Sheet{
			Name: sheet.Name, Record: sheet.Record, EarlierName: e.inventory.Names[title], Outline: e.inventory.Outlines[title],
		})
	}
	result, err := merge.Merge(ctx, in)
	if err != nil && ctx.Err() == nil {
		err = unmergeable{err}
	}
	return result, err
}

// unmergeable is the error for a workbook with a part that would have to change, but cannot be understood.
type unmergeable struct{ cause error }

func (u unmergeable) Error() string {
	return phrase.Say("What was added in Excel cannot be carried over. Open the workbook there and save it as .xlsx. The cause: %v", u.cause)
}
