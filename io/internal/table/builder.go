package table

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"cellwright/internal/phrase"
)

// builder gathers cells from any format, keeps the limits, and reports progress.
type builder struct {
	ctx context.Context
	// err is the first failure. No cell is added after it, and the readers stop.
	err     error
	options Options
	book    *Book
	// done estimates the share that is read.
	done func() float64

	sheet *Sheet
	// block holds the cells of many rows, which saves an allocation a row.
	block      []Cell
	rowStart   int
	disordered bool
	merges     []merge
	cells      int
}

// merge is a range of merged cells. Only its first column matters: a name spans rows, while a title spans columns.
type merge struct{ firstRow, lastRow, column int }

const (
	blockCells = 8192
	pollCells  = 1 << 14
)

func (b *builder) fail(err error) {
	b.err = cmp.Or(b.err, err)
}

func tooManyCells() error {
	return phrase.Errorf("The file has more than the limit of %s filled cells. "+
		"Delete the sheets and columns that Cellwright does not need.", phrase.Number(MaxCells))
}

func tooManyColumns() error {
	return phrase.Errorf("A row has more than the limit of %s columns. "+
		"Save the table with a row for each operation.", phrase.Number(MaxColumns))
}

// startSheet ends the sheet before.
func (b *builder) startSheet(name string, hidden bool) {
	b.endSheet()
	b.sheet, b.disordered, b.merges = &Sheet{Name: name, Hidden: hidden}, false, nil
	b.book.Sheets = append(b.book.Sheets, b.sheet)
}

// unitSeparator is put before numbers by some exports, so that Excel keeps their leading zeros.
const unitSeparator = '\x1f'

func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r == 0 || r == '\x1a' || r >= '\x1c' && r <= unitSeparator || r == '\u200b' || r == '\ufeff'
}

// add appends a cell, unless it is blank.
func (b *builder) add(row, column int, cell Cell) {
	if cell.Text = strings.TrimFunc(cell.Text, isPadding); cell.Text == "" {
		return
	}
	if cell.Text[0] >= utf8.RuneSelf && strings.Trim(cell.Text, "０１２３４５６７８９．，.,") == "" {
		cell.Text = width.Fold.String(cell.Text) // a number typed on an East Asian keyboard
	}
	if column < 0 || column >= MaxColumns {
		b.fail(tooManyColumns())
	}
	if !b.count() {
		return
	}
	cell.Column = int32(column)
	rows := b.sheet.Rows
	if len(rows) == 0 || rows[len(rows)-1].Number != row {
		if len(rows) == MaxRows {
			b.fail(phrase.Errorf("A sheet has more than the limit of %s rows. "+
				"Export only the routings of the plant that you are planning.", phrase.Number(MaxRows)))
		}
		b.disordered = b.disordered || len(rows) > 0 && row < rows[len(rows)-1].Number
		b.sheet.Rows, b.rowStart = append(rows, Row{Number: row}), len(b.block)
	} else if b.block[len(b.block)-1].Column >= cell.Column {
		b.disordered = true
	}
	if len(b.block) == cap(b.block) {
		begun := b.block[b.rowStart:]
		b.block, b.rowStart = append(make([]Cell, 0, max(min(b.cells+256, blockCells), 2*len(begun))), begun...), 0
	}
	b.block = append(b.block, cell)
	b.sheet.Rows[len(b.sheet.Rows)-1].Cells = slices.Clip(b.block[b.rowStart:])
}

// hide notes hidden rows. Every format lists its rows from the top down.
func (b *builder) hide(first, last int) {
	ranges := b.sheet.hiddenRows
	switch end := len(ranges) - 1; {
	case end >= 0 && first <= ranges[end].last+1:
		ranges[end].last = max(ranges[end].last, last)
	case len(ranges) < MaxRows:
		b.sheet.hiddenRows = append(ranges, rowRange{first, last})
	}
}

// merge notes cells that are merged over several rows.
func (b *builder) merge(firstRow, lastRow, column int) {
	if lastRow > firstRow && len(b.merges) < MaxRows {
		b.merges = append(b.merges, merge{firstRow, lastRow, column})
	}
}

// wants reports whether the rows of a sheet are to be read.
func (b *builder) wants(sheet string) bool {
	return b.options.Wanted == nil || b.options.Wanted(sheet)
}

// count reports whether there is room for one more cell.
func (b *builder) count() bool {
	if b.cells++; b.cells > MaxCells {
		b.fail(tooManyCells())
	} else if b.cells%pollCells == 0 {
		if b.options.Progress != nil && b.done != nil {
			b.options.Progress(b.done())
		}
		b.fail(b.ctx.Err())
	}
	return b.err == nil
}

// endSheet puts the cells in order, and gives each row of a merge the merged value.
func (b *builder) endSheet() {
	if b.disordered {
		b.sheet.Rows = ordered(b.sheet.Rows)
	}
	for _, m := range b.merges {
		rows := b.sheet.Rows
		at, found := slices.BinarySearchFunc(rows, m.firstRow, func(r Row, number int) int { return cmp.Compare(r.Number, number) })
		if !found || rows[at].At(m.column).Blank() {
			continue
		}
		cell := rows[at].At(m.column)
		for at++; at < len(rows) && rows[at].Number <= m.lastRow && b.count(); at++ {
			if place, filled := rows[at].find(m.column); !filled {
				rows[at].Cells = slices.Insert(rows[at].Cells, place, cell)
			}
		}
	}
}

func ordered(rows []Row) []Row {
	slices.SortStableFunc(rows, func(a, b Row) int { return cmp.Compare(a.Number, b.Number) })
	var joined []Row
	for _, row := range rows {
		if last := len(joined) - 1; last >= 0 && joined[last].Number == row.Number {
			joined[last].Cells = append(joined[last].Cells, row.Cells...)
		} else {
			joined = append(joined, row)
		}
	}
	for i, row := range joined {
		slices.SortStableFunc(row.Cells, func(a, b Cell) int { return int(a.Column - b.Column) })
		joined[i].Cells = slices.Clip(slices.CompactFunc(row.Cells, func(a, b Cell) bool { return a.Column == b.Column }))
	}
	return joined
}

var errorValues = []string{
	"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#CALC!",
	"#NV", "#BEZUG!", "#WERT!", "#N/D", "#¡REF!", "#¡VALOR!", "#VALEUR!",
}

// textCell recognises the error values that Excel writes into a text file.
func textCell(text string) Cell {
	if strings.HasPrefix(text, "#") && slices.Contains(errorValues, strings.TrimSpace(text)) {
		return Cell{Text: text, Kind: Error}
	}
	return Cell{Text: text}
}
