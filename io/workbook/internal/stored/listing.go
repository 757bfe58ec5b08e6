package stored

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// findings collects what is wrong with a workbook, by sheet and row.
type findings struct {
	faults, warnings []string
}

func (f *findings) err() error {
	const shown = 8
	if len(f.faults) == 0 {
		return nil
	}
	faults := f.faults
	if more := len(faults) - shown; more > 0 {
		faults = append(faults[:shown:shown], phrase.Plural(more, "And # more row.", "And # more rows."))
	}
	return errors.New(strings.Join(faults, "\n"))
}

// sheets are those of a workbook that are read back.
type sheets struct {
	book *table.Book
	// names has each sheet's name now, and written its name at the last save, both by its title.
	names, written map[string]string
	*findings
}

// place is a row that is being read.
type place struct {
	table.Row
	sheet    *table.Sheet
	findings *findings
}

// listing is a table with its header, on one sheet or several.
type listing struct {
	headers []string
	rows    []place
}

// column finds a header. It is -1 if there is none.
func (l listing) column(header string) int {
	return trace.Find(l.headers, header)
}

// listing reads a sheet that must have the required columns. It leaves out rows with nothing in Cellwright's columns.
func (s sheets) listing(form trace.Form, required ...string) listing {
	sheet := s.book.Sheet(s.names[form.Title])
	if sheet == nil || len(sheet.Rows) == 0 {
		s.faults = append(s.faults, phrase.Say(
			"The sheet %q is missing or empty. Give it its name back, or copy it from an earlier version of the workbook.",
			form.Title))
		return listing{}
	}
	// The planner may have put a title above the header.
	header := slices.IndexFunc(sheet.Rows, func(row table.Row) bool { return form.IsHeader(textsOf(row)) })
	if header < 0 {
		header = max(0, slices.IndexFunc(sheet.Rows, func(row table.Row) bool {
			return trace.Find(textsOf(row), required[0]) >= 0
		}))
	}
	l := listing{headers: textsOf(sheet.Rows[header])}
	for _, name := range required {
		if l.column(name) < 0 {
			place{sheet.Rows[header], sheet, s.findings}.fault(0, "the column %q is missing. Put its header back.", name)
			return listing{}
		}
	}
	own := append(lists.Map(form.ReadBack, l.column), l.column(required[0]))
	add := func(sheet *table.Sheet, header int) {
		for _, row := range sheet.Rows[header+1:] {
			if slices.ContainsFunc(own, func(column int) bool { return !row.At(column).Blank() }) {
				l.rows = append(l.rows, place{row, sheet, s.findings})
			}
		}
	}
	add(sheet, header)
	for page := 2; s.written[pen.PageTitle(form.Title, page)] != ""; page++ {
		if further := s.sheetOrWarning(pen.PageTitle(form.Title, page)); further != nil {
			add(further, 0)
		}
	}
	return l
}

// optionalListing is empty where Cellwright wrote no such sheet, or the planner has deleted it.
func (s sheets) optionalListing(form trace.Form) listing {
	// Further pages without the first are a fault.
	hasPages := s.names[pen.PageTitle(form.Title, 2)] != ""
	if s.written[form.Title] == "" || !hasPages && s.sheetOrWarning(form.Title) == nil {
		return listing{}
	}
	return s.listing(form, form.Anchor...)
}

// sheetOrWarning is nil for a sheet that was written, and is now missing or blank.
func (s sheets) sheetOrWarning(title string) *table.Sheet {
	sheet := s.book.Sheet(s.names[title])
	if len(rowsOf(sheet)) == 0 {
		s.warnings = append(s.warnings, phrase.Say("The sheet %q is missing or empty, so the plan is without what stood on it. "+
			"To get that back, copy the sheet from an earlier version of the workbook.", s.written[title]))
		return nil
	}
	return sheet
}

// withoutRemarks leaves out the planner's own rows: those that make no sense as data, if they are totals or stand apart.
// Any other such row is a mistake, and stays to be reported.
func (l listing) withoutRemarks(makesSense func(place) bool) []place {
	var kept []place
	for _, at := range l.rows {
		standsApart := len(kept) > 0 && at.Number > kept[len(kept)-1].Number+1
		isTotal := slices.ContainsFunc(at.Cells, func(cell table.Cell) bool {
			return cell.Kind == table.Text && trace.IsTotal(cell.Text)
		})
		if !standsApart && !isTotal || makesSense(at) {
			kept = append(kept, at)
		}
	}
	return kept
}

func (p place) address(column int) string {
	return phrase.Say("%s (row %d)", p.sheet.Address(p.Number, max(column, 0)), p.Number)
}

func (p place) fault(column int, message phrase.Text, values ...any) {
	p.findings.faults = append(p.findings.faults, p.address(column)+": "+message.With(values...))
}

func (p place) warn(column int, message phrase.Text, values ...any) {
	p.findings.warnings = append(p.findings.warnings, p.address(column)+": "+message.With(values...))
}

func (p place) report(column int, err error) {
	if err != nil {
		p.findings.faults = append(p.findings.faults, p.address(column)+": "+err.Error())
	}
}

// nameFaults say what can be wrong with a name. unknown takes it, and the sheet that lists such names.
type nameFaults struct{ missing, unknown phrase.Text }

var (
	machineName = nameFaults{
		"the machine is missing. Type it, or delete the row.", "the machine %q is unknown. Spell it as on the sheet %s, or add it there.",
	}
	partName = nameFaults{
		"the part is missing. Type it, or delete the row.", "the part %q is unknown. Spell it as on the sheet %s, or add it there.",
	}
	cellName = nameFaults{
		"the cell is missing. Type it, or delete the row.", "the cell %q is unknown. Spell it as on the sheet %s, or add it there.",
	}
)

// name reads a name that must be there.
func (p place) name(column int, faults nameFaults) (string, bool) {
	cell := p.At(column)
	switch {
	case cell.Blank():
		p.fault(column, faults.missing)
	case cell.Kind != table.Text && cell.Kind != table.Number:
		p.fault(column, "%q is no name, but a date, an error or a formula without a value. "+
			"Format the column as Text and type the name.", cell.Text)
	default:
		return cell.Text, true
	}
	return "", false
}

// parse reads a number, whatever the format that Excel shows it in.
func (p place) parse(column int) (float64, error) {
	cell := p.At(column)
	if cell.Kind == table.Number {
		return cell.Value, nil
	}
	return strconv.ParseFloat(cell.Text, 64)
}

func isAmount(value float64) bool {
	const largest = 1e18
	return value >= 0 && value <= largest
}

// amount reads a number of 0 or more, if the cell is not blank.
func (p place) amount(column int) (float64, bool) {
	cell := p.At(column)
	if cell.Blank() {
		return 0, false
	}
	value, err := p.parse(column)
	if err != nil || !isAmount(value) {
		p.fault(column, "%q is not a number of 0 or more. Correct it.", cell.Text)
		return 0, false
	}
	return value, true
}

// number is amount with 0 for a blank.
func (p place) number(column int) float64 {
	value, _ := p.amount(column)
	return value
}

// whole reads a whole number of at least least.
func (p place) whole(column, least int) int {
	value, err := strconv.ParseInt(p.At(column).Text, 10, 32)
	if err != nil || int(value) < least {
		p.fault(column, "%q is not a whole number of %s or more. Correct it.", p.At(column).Text, phrase.Number(least))
		return least
	}
	return int(value)
}

func (p place) isSet(column int) bool {
	cell := p.At(column)
	return !cell.Blank() && !containsFold([]string{"no", "n", "false", "0", "-"}, cell.Text)
}
