package regions

import (
	"cmp"
	"fmt"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// partSheet is a sheet with the operations of one part, which no column names.
type partSheet struct {
	Grid
	// form is equal for sheets that have the same known headers in the same columns.
	form string
}

// StackPartSheets makes one table of a workbook that has a sheet for each part. It stands where the first of them stood.
func StackPartSheets(tables []Region) []Region {
	const fewestSheets = 2
	if len(tables) < fewestSheets {
		return tables
	}
	byForm := map[string][]partSheet{}
	var most []partSheet
	for _, r := range tables {
		if sheet, found := asPartSheet(r); found {
			byForm[sheet.form] = append(byForm[sheet.form], sheet)
			if len(byForm[sheet.form]) > len(most) {
				most = byForm[sheet.form]
			}
		}
	}
	if len(most) < fewestSheets {
		return tables
	}
	var kept []Region
	for _, r := range tables {
		switch slices.IndexFunc(most, func(sheet partSheet) bool { return sheet.Sheet == r.Sheet }) {
		case -1:
			kept = append(kept, r)
		case 0:
			kept = append(kept, stack(most))
		}
	}
	return kept
}

func asPartSheet(r Region) (sheet partSheet, found bool) {
	const longestRoute = 200 // a longer sheet is a month's log
	if r.Hidden || r.Headed || len(r.Rows) > longestRoute {
		return sheet, false
	}
	at := slices.IndexFunc(top(r.Sheet), func(row table.Row) bool {
		return hasHeader(row, vocabulary.Machine, vocabulary.Machines) && hasHeader(row, vocabulary.Step, vocabulary.Operation)
	})
	if at < 0 || at == len(r.Rows)-1 || mayHaveHeader(r.Rows[at], vocabulary.Part, vocabulary.Bill, vocabulary.Order) {
		return sheet, false
	}
	sheet.Grid = Grid{r.Sheet, at}
	for _, cell := range leading(r.Rows[at]) {
		if vocabulary.Interpret(cell.Text).Telling() {
			sheet.form += fmt.Sprintln(cell.Column, vocabulary.Key(cell.Text))
		}
	}
	return sheet, true
}

// part is the one that a title names, as "Part: A-100" does, or else the sheet's name.
func (s partSheet) part() string {
	var title heading
	for _, row := range s.Sheet.Rows[:s.Header] {
		title.read(row)
	}
	return cmp.Or(title[0].value.Text, s.Sheet.Name)
}

func stack(sheets []partSheet) Region {
	var column int32
	for _, sheet := range sheets {
		column = max(column, nextColumn(sheet.Sheet.Rows))
	}
	bodies := lists.Map(sheets, func(sheet partSheet) *table.Sheet {
		part := table.Cell{Text: sheet.part(), Column: column}
		rows := lists.Filter(sheet.Body(), func(row table.Row) bool { return !sheet.RepeatsHeader(row) })
		return sheet.Sheet.WithRows(lists.Map(rows, func(row table.Row) table.Row { return row.With(part) }))
	})
	// Not translated: the header is looked up in the vocabulary.
	header := sheets[0].HeaderRow().With(table.Cell{Text: "Part", Column: column})
	bodies[0].Rows = slices.Insert(bodies[0].Rows, 0, header)
	change := phrase.Say("The sheets from %q to %q that have the same columns were read as one table, a sheet for each part. "+
		"The parts, such as %q, stand in column %s here.",
		bodies[0].Name, bodies[len(bodies)-1].Name, sheets[0].part(), table.ColumnName(int(column)))
	return Region{Sheet: table.Stack(bodies), Changes: []string{change}}
}
