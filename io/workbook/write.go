package workbook

import (
	"context"
	"errors"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/naming"
	"cellwright/io/workbook/internal/merge"
	"cellwright/io/workbook/internal/opc"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/report"
	"cellwright/io/workbook/internal/stored"
)

// WriteFile replaces a file in one step, as Prepare and Draft.Write do, without asking anyone.
func WriteFile(path string, d Document) error {
	draft, err := Prepare(context.Background(), path, d, SaveOptions{})
	if err != nil {
		return err
	}
	return draft.Write()
}

// Encode returns the bytes of an .xlsx file. If earlier is a Cellwright workbook, what was added to it is kept,
// and if it has macros the result is an .xlsm file. Only Prepare tells what cannot be kept, and takes a password.
func Encode(d Document, earlier []byte) ([]byte, error) {
	ctx := context.Background()
	old, err := openEarlier(ctx, earlier, "")
	if errors.Is(err, ErrNotDocument) || err == nil && old.isUntouched() {
		return encodeFresh(ctx, d, false)
	}
	if err != nil {
		return nil, err
	}
	merged, err := old.update(ctx, d, merge.HasMacros(old.plain))
	return merged.Data, err
}

// EncodeBare is Encode with only the sheets that Decode reads, which is quicker for a large shop.
func EncodeBare(d Document) ([]byte, error) {
	data, _, err := writeBook(d, pen.Naming{}, func(book *pen.Book, d Document) {
		saved := d.stored()
		stored.WriteCells(book, saved)
		stored.WriteFamilies(book, saved)
		stored.WritePlaces(book, saved)
		stored.WriteRoutings(book, saved)
		stored.WriteMachines(book, saved)
		stored.WriteOrders(book, saved)
		stored.WriteOperations(book, saved)
	})
	if err != nil {
		return nil, err
	}
	return opc.Seal(data)
}

// writeSheets writes all but the Cellwright sheet, in the order of their tabs.
func writeSheets(ctx context.Context, book *pen.Book, d Document) {
	plan := report.Plan{Source: d.Source, Shop: d.Shop, Settings: d.Settings, Layout: d.Layout, Scenarios: d.Scenarios}
	plan.Settings.Rules = d.Rules()
	if d.Layout.Formed() {
		plan.Standing = d.Standing().Sentence()
	}
	if err := plan.Simulate(ctx); err != nil {
		book.Fail(err)
		return
	}
	summary, saved := d.floorSummary(), d.stored()
	plan.Unbuilt = floorplan.UnbuiltNote(d.Floor)
	report.WriteSummary(book, plan)
	report.WriteMatrix(book, plan)
	stored.WriteCells(book, saved)
	stored.WriteFamilies(book, saved)
	report.WriteExceptions(book, plan)
	report.WriteFlows(book, plan)
	report.WriteLoads(book, plan)
	report.WriteLeadTime(book, plan)
	report.WriteScenarios(book, plan)
	report.WriteFloor(book, summary)
	report.WriteMoves(book, summary)
	stored.WritePlaces(book, saved)
	report.WriteTrips(book, summary)
	stored.WriteRoutings(book, saved)
	stored.WriteMachines(book, saved)
	stored.WriteOrders(book, saved)
	stored.WriteOperations(book, saved)
}

func writeWhole(ctx context.Context, d Document, names pen.Naming) ([]byte, []*pen.Sheet, error) {
	return writeBook(d, names, func(book *pen.Book, d Document) { writeSheets(ctx, book, d) })
}

func writeBook(d Document, names pen.Naming, write func(*pen.Book, Document)) ([]byte, []*pen.Sheet, error) {
	if err := d.Shop.Validate(); err != nil {
		return nil, nil, err
	}
	d, _ = d.WithFloorCarried()
	names.Reserved = stored.SheetNames()
	book := pen.NewBook(names)
	defer book.Close()
	write(book, d)
	stored.WriteSettings(book, d.stored())
	data, err := book.Bytes(report.Title.String())
	if err != nil {
		return nil, nil, phrase.Errorf("The workbook cannot be made: %w", err)
	}
	return data, book.Sheets, nil
}

// encodeFresh seals the workbook, so that the next save need not look for additions unless something has written to it.
func encodeFresh(ctx context.Context, d Document, allowMacros bool) ([]byte, error) {
	data, _, err := writeWhole(ctx, d, pen.Naming{})
	if err == nil && allowMacros {
		data, err = merge.AllowMacros(data)
	}
	if err != nil {
		return nil, err
	}
	return opc.Seal(data)
}

func (d Document) stored() stored.Document {
	return stored.Document(stored.WithSolved(stored.Contents[Solved](d), (*stored.Solved)(d.Solved))).Renamed(naming.ToStored)
}
