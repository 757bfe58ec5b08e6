package routing

import (
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cellwright/io/internal/table"
)

var (
	totalWords = strings.Fields("total totals subtotal sub-total sum summe gesamt gesamtsumme gesamtergebnis zwischensumme ergebnis totale sous-total 合计 总计 小计 合計 総計 小計 합계 소계 총계 итого σ ∑")
	pageText   = regexp.MustCompile(`(?i)^(?:(?:page|seite|p[aá]gina) \d+\b.*|[-=_*+ ]{3,})$`)
)

// isTotal matches "Total", "Total for P-1", "Grand total" and "P-1 Total".
func isTotal(text string) bool {
	text = strings.ToLower(strings.TrimRight(text, ": "))
	first, _, _ := strings.Cut(text, " ")
	return slices.Contains(totalWords, strings.TrimSuffix(first, ":")) || strings.HasSuffix(text, " total") || strings.HasSuffix(text, " ergebnis")
}

func (a *arrangement) repeatsHeader(row table.Row) bool {
	header := a.headerRow().Cells
	return len(header) > 1 && slices.EqualFunc(row.Cells, header, func(a, b table.Cell) bool { return strings.EqualFold(a.Text, b.Text) })
}

// dataRow is a row of the table proper.
type dataRow struct {
	table.Row
	// afterPageBreak is set on the first row under a repeated header.
	afterPageBreak bool
}

// rows yields the body without repeated headers, page titles and totals, and notes what it skips.
func (r *reader) rows() iter.Seq[dataRow] {
	return func(yield func(dataRow) bool) {
		body, pageBreak := r.body(), false
		machine, part := r.index(Machine), r.index(Part)
		var above table.Row
		for at, row := range body {
			if at%4096 == 0 && r.ctx.Err() != nil {
				return
			}
			switch {
			case r.repeatsHeader(row):
				r.notes.example("Skipped the repeated header in row %s.", strconv.Itoa(row.Number))
				pageBreak = true
			case r.isPageFurniture(body[at:], machine):
				r.notes.example("Skipped the page title or footer in row %s.", strconv.Itoa(row.Number))
			case r.isTotalRow(row, part, machine):
				r.notes.example("Skipped the total in row %s.", strconv.Itoa(row.Number))
			default:
				if above = withoutDittos(row, above); !yield(dataRow{above, pageBreak}) {
					return
				}
				pageBreak = false
			}
		}
	}
}

func isDitto(cell table.Cell) bool {
	switch cell.Text {
	case `"`, "''", "〃", "„", "”", `-"-`, "ditto", "Ditto", "dto.", "同上", "상동":
		return true
	}
	return false
}

// withoutDittos copies the cell above into each one that holds a ditto mark.
func withoutDittos(row, above table.Row) table.Row {
	if !slices.ContainsFunc(row.Cells, isDitto) {
		return row
	}
	row.Cells = slices.Clone(row.Cells)
	for at, cell := range row.Cells {
		if copied := above.At(int(cell.Column)); isDitto(cell) && !copied.Blank() {
			row.Cells[at] = copied
		}
	}
	return row
}

// isPageFurniture reports whether the first of the rows is a rule, a page number, a title seen above the header,
// or a line without a machine that leads up to a repeated header.
func (r *reader) isPageFurniture(rows []table.Row, machine int) bool {
	const tallestPageHead = 5
	first := rows[0].Cells[0].Text
	if (len(rows[0].Cells) == 1 || strings.ContainsAny(first[:1], "-=_")) && pageText.MatchString(first) {
		return true
	}
	if len(rows[0].Cells) < len(r.headerRow().Cells) &&
		slices.ContainsFunc(r.sheet.Rows[:max(r.header, 0)], func(title table.Row) bool { return title.Cells[0].Text == first }) {
		return true
	}
	for _, row := range rows[:min(len(rows), tallestPageHead)] {
		if r.repeatsHeader(row) {
			return true
		}
		if machine < 0 && len(row.Cells) > 1 || !row.At(machine).Blank() {
			break
		}
	}
	return false
}

// isTotalRow spares a part that is really called "Total ...": that has a machine with a name.
func (r *reader) isTotalRow(row table.Row, part, machine int) bool {
	name := row.At(machine)
	if r.form == MachineRows {
		return isTotal(name.Text)
	}
	if !name.Blank() && (name.Text[0] < '0' || name.Text[0] > '9') {
		return row.At(part).Blank() && isTotal(name.Text)
	}
	return isTotal(row.Cells[0].Text)
}
