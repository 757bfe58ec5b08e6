package regions

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"sync"

	"cellwright/io/internal/notes"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Keys are the columns that tell a row of data from a title or a total. A column that is not there is -1.
type Keys struct {
	Part, Machine int
	// MachinesLabelRows is set for a matrix with a row for each machine.
	MachinesLabelRows bool
}

// DataRow is a row of the table proper.
type DataRow struct {
	table.Row
	// AfterPageBreak is set on the first row under a repeated header.
	AfterPageBreak bool
}

// Rows yields the body without repeated headers, page titles and totals, and logs what it skips. Ditto marks are filled in.
func (g Grid) Rows(keys Keys, log *notes.Log) iter.Seq[DataRow] {
	return func(yield func(DataRow) bool) {
		body, pageBreak := g.Body(), false
		var above table.Row
		for at, row := range body {
			switch {
			case g.RepeatsHeader(row):
				log.Row("Skipped the repeated header in row %s.", row.Number)
				pageBreak = true
			case g.isTitleOrFooter(body[at:], keys.Machine):
				log.Row("Skipped the page title or footer in row %s.", row.Number)
			case isTotalRow(row, keys):
				log.Row("Skipped the total in row %s.", row.Number)
			default:
				above = withoutDittos(row, above)
				if !yield(DataRow{above, pageBreak}) {
					return
				}
				pageBreak = false
			}
		}
	}
}

// IsTotal matches "Total", "Total for P-1", "Grand total" and "P-1 Total".
func IsTotal(text string) bool {
	text = strings.TrimRight(text, ": ")
	first, _, several := strings.Cut(text, " ")
	last := text[strings.LastIndexByte(text, ' ')+1:]
	isSign := first == "Σ" || first == "σ" || first == "∑"
	return isSign || vocabulary.Total.Has(strings.TrimSuffix(first, ":")) || several && vocabulary.ClosingTotal.Has(last)
}

// isTotalRow spares a part that is really called "Total ...": that has a machine with a name.
func isTotalRow(row table.Row, keys Keys) bool {
	machine := row.At(keys.Machine)
	if keys.MachinesLabelRows {
		return IsTotal(machine.Text)
	}
	if isName := !machine.Blank() && (machine.Text[0] < '0' || machine.Text[0] > '9'); isName {
		return row.At(keys.Part).Blank() && IsTotal(machine.Text)
	}
	return IsTotal(row.Cells[0].Text)
}

var dittoSigns = []string{`"`, "''", "〃", "„", "”", `-"-`}

// IsDitto reports whether a cell says "as above".
func IsDitto(cell table.Cell) bool {
	isFigure := cell.Blank() || cell.Text[0] >= '0' && cell.Text[0] <= '9'
	return !isFigure && (slices.Contains(dittoSigns, cell.Text) || vocabulary.Ditto.Has(cell.Text))
}

// withoutDittos copies the cell above into each one that holds a ditto mark.
func withoutDittos(row, above table.Row) table.Row {
	if !slices.ContainsFunc(row.Cells, IsDitto) {
		return row
	}
	row.Cells = slices.Clone(row.Cells)
	for at, cell := range row.Cells {
		if copied := above.At(int(cell.Column)); IsDitto(cell) && !copied.Blank() {
			row.Cells[at] = copied
		}
	}
	return row
}

// pageText matches a page number or a rule.
var pageText = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(?:(?:` + strings.Join(vocabulary.Page.All(), "|") + `) \d+\b.*|[-=_*+ ]{3,})$`)
})

// isTitleOrFooter reports whether the first of the rows is a rule, a page number, a title seen above the header,
// or a line without a machine that leads up to a repeated header.
func (g Grid) isTitleOrFooter(rows []table.Row, machine int) bool {
	const tallestPageHead = 5
	cells := rows[0].Cells
	first := cells[0].Text
	if (len(cells) == 1 || strings.ContainsAny(first[:1], "-=_")) && pageText().MatchString(first) {
		return true
	}
	beginsAlike := func(title table.Row) bool { return title.Cells[0].Text == first }
	if len(cells) < len(g.HeaderRow().Cells) && slices.ContainsFunc(g.Sheet.Rows[:max(g.Header, 0)], beginsAlike) {
		return true
	}
	for _, row := range rows[:min(len(rows), tallestPageHead)] {
		if g.RepeatsHeader(row) {
			return true
		}
		if machine < 0 && len(row.Cells) > 1 || !row.At(machine).Blank() {
			break
		}
	}
	return false
}
