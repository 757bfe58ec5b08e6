package workbook

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// place is a row that is being read.
type place struct {
	sheet *table.Sheet
	table.Row
}

func (p place) address(column int) string {
	return fmt.Sprintf("%s (row %d)", p.sheet.Address(p.Number, max(column, 0)), p.Number)
}

func (r *reader) fault(at place, column int, message string) {
	r.faults = append(r.faults, at.address(column)+": "+message)
}

func (r *reader) err() error {
	const shown = 8
	if more := len(r.faults) - shown; more > 0 {
		r.faults = append(r.faults[:shown], "And "+phrase.Count(more, "more row")+".")
	}
	return errors.New(strings.Join(r.faults, "\n"))
}

// listing is a table with its header, on one sheet or several.
type listing struct {
	headers table.Row
	rows    []place
}

// column finds a header, which may have a unit in brackets. It is -1 if there is none.
func (l listing) column(header string) int {
	stem := func(text string) string {
		text, _, _ = strings.Cut(text, "(")
		return shop.NameKey(text)
	}
	for _, cell := range l.headers.Cells {
		if stem(cell.Text) == stem(header) {
			return int(cell.Column)
		}
	}
	return -1
}

// listing reads a sheet that must have the required columns. It warns of columns beyond those and the optional ones.
func (r *reader) listing(title string, required []string, optional ...string) listing {
	sheet := r.book.Sheet(title)
	if sheet == nil || len(sheet.Rows) == 0 {
		r.faults = append(r.faults, fmt.Sprintf("The sheet %q is missing or empty. Give it its name back, or copy it from an earlier version of the workbook.", title))
		return listing{}
	}
	// The planner may have put a title above the header.
	header := max(0, slices.IndexFunc(sheet.Rows, func(row table.Row) bool { return listing{headers: row}.column(required[0]) >= 0 }))
	l := listing{headers: sheet.Rows[header]}
	for _, name := range required {
		if l.column(name) < 0 {
			r.fault(place{sheet, l.headers}, 0, fmt.Sprintf("the column %q is missing. Put its header back.", name))
			return listing{}
		}
	}
	for _, cell := range l.headers.Cells {
		if title != settingsSheet && !slices.ContainsFunc(slices.Concat(required, optional), func(name string) bool { return l.column(name) == int(cell.Column) }) {
			r.warnings = append(r.warnings, fmt.Sprintf("The column %q on the sheet %s will not be kept when the workbook is saved. Put notes on a sheet of your own.", cell.Text, title))
		}
	}
	for page := 2; sheet != nil && len(sheet.Rows) > 0; page++ {
		for _, row := range sheet.Rows[header+1:] {
			l.rows = append(l.rows, place{sheet, row})
		}
		sheet, header = r.book.Sheet(continuationName(title, page)), 0
	}
	return l
}

// text reads a name that must be there.
func (r *reader) text(at place, column int, what string) (string, bool) {
	cell := at.At(column)
	switch {
	case cell.Blank():
		r.fault(at, column, fmt.Sprintf("the %s is missing. Type it, or delete the row.", what))
	case cell.Kind != table.Text && cell.Kind != table.Number:
		r.fault(at, column, fmt.Sprintf("the %s %q is a date, an error or a formula without a value. Format the cell as Text and type the name.", what, cell.Text))
	default:
		return cell.Text, true
	}
	return "", false
}

// lookUp reads a name that must be in an index, which was read from the sheet home.
func (r *reader) lookUp(at place, column int, index nameIndex, what, home string) (int, bool) {
	text, ok := r.text(at, column, what)
	found, known := index[shop.NameKey(text)]
	if ok && !known {
		r.fault(at, column, fmt.Sprintf("the %s %q is unknown. Spell it as on the sheet %s, or add it there.", what, text, home))
	}
	return found, known
}

func (r *reader) machineAt(at place, column int) (int, bool) {
	return r.lookUp(at, column, r.machines, "machine", machinesSheet)
}

// planAt reads a part and its plan. A part with one plan needs none named.
func (r *reader) planAt(at place, partColumn, planColumn int) (part, plan int, ok bool) {
	if part, ok = r.lookUp(at, partColumn, r.parts, "part", routingsSheet); !ok {
		return 0, 0, false
	}
	plans, text := r.Shop.Parts[part].Plans, at.At(planColumn).Text
	if plan = findPlan(plans, text); plan >= 0 || text == "" && len(plans) == 1 {
		return part, max(plan, 0), true
	}
	names := make([]string, len(plans))
	for i := range plans {
		names[i] = plans[i].Name
	}
	r.fault(at, planColumn, fmt.Sprintf("part %s has no plan %q. Type one of its plans: %s.", r.Shop.Parts[part].Name, text, phrase.ShortList(names, 8)))
	return 0, 0, false
}

func findPlan(plans []shop.Plan, name string) int {
	return slices.IndexFunc(plans, func(plan shop.Plan) bool { return plan.Name == name || shop.NameKey(plan.Name) == shop.NameKey(name) })
}

// amount reads a number of 0 or more, if the cell is not blank.
func (r *reader) amount(at place, column int) (float64, bool) {
	const largest = 1e18
	cell := at.At(column)
	if cell.Blank() {
		return 0, false
	}
	value, err := strconv.ParseFloat(cell.Text, 64)
	if cell.Kind == table.Number {
		value, err = cell.Value, nil
	}
	if err != nil || !(value >= 0 && value <= largest) {
		r.fault(at, column, fmt.Sprintf("%q is not a number of 0 or more. Correct it.", cell.Text))
		return 0, false
	}
	return value, true
}

// whole reads a whole number of at least least.
func (r *reader) whole(at place, column, least int) int {
	value, err := strconv.ParseInt(at.At(column).Text, 10, 32)
	if err != nil || int(value) < least {
		r.fault(at, column, fmt.Sprintf("%q is not a whole number of %d or more. Correct it.", at.At(column).Text, least))
		return least
	}
	return int(value)
}

func isSet(cell table.Cell) bool {
	return !cell.Blank() && !containsFold([]string{"no", "n", "false", "0", "-"}, cell.Text)
}
