package stored

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/trace"
)

// The errors that the package workbook exports.
var (
	ErrNotDocument error = phrase.Error("This is not a workbook that Cellwright has saved.")
	ErrNewerFormat error = phrase.Error("This workbook was saved by a newer Cellwright.")
)

// File is a workbook to be read.
type File struct {
	Data     []byte
	Password string
	// Reports are the forms of the sheets that are not read back, so that none is mistaken for one that is.
	Reports []trace.Form
}

func (f File) parse(ctx context.Context, wanted func(sheet string) bool, progress func(float64)) (*table.Book, error) {
	return table.Parse(ctx, f.Data, table.Options{Password: f.Password, Wanted: wanted, Progress: progress})
}

// Inventory is what Cellwright wrote in a workbook.
type Inventory struct {
	Format int
	// Names gives the name that each of its sheets has now, and Outlines what it wrote there, both by the sheet's title.
	Names    map[string]string
	Outlines map[string]trace.Outline
	Colours  []string
	// Renamed lists the titles of the sheets that the planner has renamed since the last save.
	Renamed []string
	// Written has the name of each sheet at the last save, by its title.
	Written map[string]string
}

// TakeInventory fails with ErrNotDocument, ErrNewerFormat, or what made the file unreadable.
func TakeInventory(ctx context.Context, f File) (Inventory, error) {
	inventory, err := locateSheets(ctx, f)
	if err != nil {
		return Inventory{}, err
	}
	if inventory.Format == 1 {
		// Not translated: format 1 was English.
		described := []string{SettingsSheet, inventory.Names["Summary"], inventory.Names["Matrix"], inventory.Names[machinesForm.Title]}
		book, err := f.parse(ctx, func(sheet string) bool { return isSettingsPage(sheet) || containsFold(described, sheet) }, nil)
		if err != nil {
			return Inventory{}, err
		}
		outlines := outlines1(book, inventory.Names)
		maps.Copy(outlines, inventory.Outlines)
		inventory.Outlines = outlines
		if inventory.Colours == nil {
			inventory.Colours = colours1
		}
	}
	for title := range inventory.Names {
		if isSettingsPage(title) {
			inventory.Outlines[title] = settingsOutline()
		}
	}
	return inventory, nil
}

// HasOwnName reports whether a sheet has the name that Cellwright gave it, and not one of the planner's.
func (inventory *Inventory) HasOwnName(title string) bool {
	name, outline := inventory.Names[title], inventory.Outlines[title]
	if outline.IsWorded() {
		return outline.HasOwnName && name == inventory.Written[title]
	}
	return strings.TrimRight(name, "+") == title
}

func (inventory *Inventory) readOutlines(book *table.Book) {
	for _, values := range recordsOf(book, coloursKey) {
		inventory.Colours = strings.Fields(strings.Join(values, " "))
	}
	words := map[string][]string{}
	for _, values := range recordsOf(book, outlineKey) {
		if len(values) > 2 {
			words[values[0]] = append(words[values[0]], strings.Fields(values[2])...)
		}
	}
	inventory.Outlines = map[string]trace.Outline{}
	for title := range words {
		inventory.Outlines[title] = trace.ParseOutline(words[title])
	}
}

func containsFold(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

func withoutPage(sheet string) string {
	title, _, _ := strings.Cut(sheet, " (page ") // Not translated: it is read back.
	return title
}

func isSettingsPage(sheet string) bool {
	return strings.EqualFold(withoutPage(sheet), SettingsSheet)
}

// locateSheets checks the format version, and fills in the names and the stored outlines.
func locateSheets(ctx context.Context, f File) (Inventory, error) {
	if !table.IsWorkbook(f.Data) {
		return Inventory{}, ErrNotDocument
	}
	book, err := f.parse(ctx, isSettingsPage, nil)
	if err != nil {
		return Inventory{}, err
	}
	inventory := Inventory{Names: map[string]string{}}
	inventory.Format, err = readFormat(book)
	if err != nil {
		return Inventory{}, err
	}
	inventory.readOutlines(book)
	var missing []string
	inventory.Written = writtenNames(book)
	for title, name := range inventory.Written {
		sheet := book.Sheet(name)
		if sheet == nil && isReadBack(title) {
			sheet = book.Sheet(title)
		}
		if sheet != nil {
			inventory.Names[title] = sheet.Name
		} else {
			missing = append(missing, title)
		}
	}
	if len(missing) > 0 {
		err = inventory.findRenamed(ctx, f, missing)
	}
	return inventory, err
}

func readFormat(book *table.Book) (int, error) {
	values := firstValues(book.Sheet(SettingsSheet), formatKey)
	if len(values) == 0 {
		return 0, ErrNotDocument
	}
	format, err := strconv.Atoi(values[0])
	if err != nil || format < 1 {
		return 0, phrase.Errorf("The format version on the sheet %s reads %q. Set it back to %d.", SettingsSheet, values[0], Format)
	}
	if format > Format {
		return 0, phrase.Errorf("%w It has format version %d, and this release reads up to version %d. "+
			"Install the latest Cellwright to open it.", ErrNewerFormat, format, Format)
	}
	return format, nil
}

func isReadBack(title string) bool {
	return isPageOf(forms, title)
}

func isPageOf(some []trace.Form, title string) bool {
	return slices.ContainsFunc(some, func(form trace.Form) bool { return form.Title == withoutPage(title) })
}

// writtenNames gives the name under which each sheet was last written, by its title.
func writtenNames(book *table.Book) map[string]string {
	names := map[string]string{}
	for _, form := range forms {
		names[form.Title] = form.Title
	}
	for _, sheet := range book.Sheets {
		if isReadBack(sheet.Name) {
			names[sheet.Name] = sheet.Name
		}
	}
	described := recordsOf(book, outlineKey)
	for _, values := range described {
		if len(values) > 1 {
			names[values[0]] = values[1]
		}
	}
	if len(described) == 0 {
		for _, name := range slices.Concat(recordsOf(book, sheetsKey)...) {
			names[strings.TrimRight(name, "+")] = name
		}
	}
	return names
}

// findRenamed takes a sheet for a missing one if it alone has that sheet's signature.
func (inventory *Inventory) findRenamed(ctx context.Context, f File, missing []string) error {
	known := slices.Collect(maps.Values(inventory.Names))
	book, err := f.parse(ctx, func(sheet string) bool { return !containsFold(known, sheet) }, nil)
	if err != nil {
		return err
	}
	candidates := map[string][]string{}
	for _, sheet := range book.Sheets {
		title := inventory.likeliestTitle(sheet, slices.Concat(f.Reports, forms, optionalForms))
		candidates[title] = append(candidates[title], sheet.Name)
	}
	for _, title := range slices.Sorted(slices.Values(missing)) {
		if len(candidates[title]) == 1 {
			inventory.Names[title], inventory.Renamed = candidates[title][0], append(inventory.Renamed, title)
		}
	}
	return nil
}

// likeliestTitle is that of the form with the longest signature in the first of a sheet's rows that has any.
func (inventory *Inventory) likeliestTitle(sheet *table.Sheet, all []trace.Form) string {
	const rowsToLookAt = 30
	for _, row := range sheet.Rows[:min(len(sheet.Rows), rowsToLookAt)] {
		var best trace.Form
		for _, form := range all {
			if len(form.Signature) > len(best.Signature) && form.IsSignature(textsOf(row), inventory.Outlines[form.Title]) {
				best = form
			}
		}
		if best.Title != "" {
			return best.Title
		}
	}
	return ""
}

func rowsOf(sheet *table.Sheet) []table.Row {
	if sheet == nil {
		return nil
	}
	return sheet.Rows
}

// textsOf has the text of each column up to the last cell.
func textsOf(row table.Row) []string {
	var texts []string
	for _, cell := range row.Cells {
		texts = append(texts, make([]string, int(cell.Column)-len(texts))...)
		texts = append(texts, cell.Text)
	}
	return texts
}

// firstValues gives the first value of each record with a key.
func firstValues(sheet *table.Sheet, key string) []string {
	var values []string
	for _, row := range rowsOf(sheet) {
		if row.At(0).Text == key && !row.At(1).Blank() {
			values = append(values, row.At(1).Text)
		}
	}
	return values
}

// recordsOf gives the values of each record with a key, up to the first blank cell.
func recordsOf(book *table.Book, key string) [][]string {
	var records [][]string
	for _, sheet := range book.Sheets {
		for _, row := range sheet.Rows {
			if isSettingsPage(sheet.Name) && row.At(0).Text == key {
				records = append(records, runOf(row))
			}
		}
	}
	return records
}

func runOf(row table.Row) []string {
	var values []string
	for column := 1; !row.At(column).Blank(); column++ {
		values = append(values, row.At(column).Text)
	}
	return values
}
