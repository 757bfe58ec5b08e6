package routing

import (
	"fmt"
	"slices"
	"strings"

	"cellwright/io/internal/table"
)

// A report in blocks names each part in a heading, such as "Part: A-100", over that part's operations.

// headingFields are what a heading may state. Each becomes a column.
var headingFields = [...]sense{saysPart, saysPlan, saysDemand}

// field is a labelled value of a heading.
type field struct {
	label string
	value table.Cell
}

type heading [len(headingFields)]field

// read takes the row's fields, each written as "Part: A" or with its value in the next cell. It reports whether there were any.
func (h *heading) read(row table.Row) (found bool) {
	for at, cell := range row.Cells {
		label, text, colon := strings.Cut(strings.ReplaceAll(cell.Text, "：", ":"), ":")
		value := table.Cell{Text: strings.TrimSpace(text)}
		// Without a colon, only every other cell can be a label.
		if value.Blank() && at+1 < len(row.Cells) && (colon || at%2 == 0) && !says(row.Cells[at+1].Text, saysPlan, saysStep, saysOperation, saysMachine) {
			value = row.Cells[at+1]
		}
		for index, sense := range headingFields {
			if !value.Blank() && says(label, sense) {
				h[index], found = field{strings.TrimSpace(label), value}, true
			}
		}
	}
	return found
}

// block is a heading, and the rows under it.
type block struct {
	heading
	// number is the heading's row.
	number int
	rows   []table.Row
}

// withHeading writes the heading beside the block's first operation, from a column on.
func (b block) withHeading(machine, from int32) []table.Row {
	rows := b.rows
	at := slices.IndexFunc(rows, func(row table.Row) bool {
		return !row.At(int(machine)).Blank() && !pageText.MatchString(row.Cells[0].Text)
	})
	if at < 0 {
		rows, at = slices.Insert(rows, 0, table.Row{Number: b.number}), 0
	}
	for index, f := range b.heading {
		if f.value.Column = from + int32(index); !f.value.Blank() {
			rows[at].Cells = append(slices.Clip(rows[at].Cells), f.value)
		}
	}
	return rows
}

// unfoldBlocks gives a report in blocks one header, and columns for what its headings state.
func (p *page) unfoldBlocks() {
	at := slices.IndexFunc(p.top(), func(row table.Row) bool {
		return hasHeader(row, saysMachine, saysMachines) && !(&heading{}).read(row)
	})
	if at < 0 || hasHeader(p.Rows[at], saysPart, saysBill) {
		return
	}
	first := slices.IndexFunc(p.top(), func(row table.Row) bool { var h heading; return h.read(row) && h[0].label != "" })
	if first < 0 || first > at+2 {
		return
	}
	header, blocks := p.Rows[at], splitBlocks(p.Sheet, at, first)
	// One heading over all the rows is a title, such as "Material: all".
	if len(slices.DeleteFunc(slices.Clone(blocks), func(b block) bool { return len(b.rows) == 0 })) < 2 {
		return
	}
	machine := header.Cells[slices.IndexFunc(header.Cells, func(cell table.Cell) bool { return says(cell.Text, saysMachine, saysMachines) })].Column
	next := int32(0)
	for _, row := range p.Rows {
		next = max(next, row.Cells[len(row.Cells)-1].Column+1)
	}
	header.Cells = slices.Clone(header.Cells)
	for index := range headingFields {
		if at := slices.IndexFunc(blocks, func(b block) bool { return b.heading[index].label != "" }); at >= 0 {
			header.Cells = append(header.Cells, table.Cell{Text: blocks[at].heading[index].label, Column: next + int32(index)})
		}
	}
	rows := slices.Concat(p.Rows[:min(first, at)], []table.Row{header}, p.Rows[at+1:max(first, at+1)])
	for _, b := range blocks {
		rows = append(rows, b.withHeading(machine, next)...)
	}
	example := blocks[0].heading[0]
	p.Sheet = p.with(rows)
	p.changes = append(p.changes, fmt.Sprintf("Each part was taken from the heading over its operations, such as %q, and stands in column %s here. Other lines of the headings were skipped.",
		example.label+": "+example.value.Text, table.ColumnName(int(next))))
}

// splitBlocks starts at the first heading. It leaves out repeated headers, and whatever stands between a heading and its own header.
func splitBlocks(sheet *table.Sheet, header, first int) []block {
	const tallestHeading = 12
	a := &arrangement{sheet: sheet, header: header}
	var blocks []block
	inHeading := false
	for at := first; at < len(sheet.Rows); at++ {
		row, last := sheet.Rows[at], len(blocks)-1
		var stated heading
		switch {
		case at == header || a.repeatsHeader(row):
			inHeading = false
		case (last < 0 || inHeading || !isStepLike(row.Cells[0])) && stated.read(row):
			if stated[0].label != "" {
				blocks = append(blocks, block{number: row.Number})
			} else if stated[1].label != "" && len(blocks[last].rows) > 0 {
				blocks = append(blocks, block{heading: blocks[last].heading, number: row.Number}) // a further plan of the same part
			}
			current := &blocks[len(blocks)-1]
			current.read(row)
			inHeading = first < header && len(current.rows) == 0 && slices.ContainsFunc(sheet.Rows[at:min(len(sheet.Rows), at+tallestHeading)], a.repeatsHeader)
		case at > header && !inHeading:
			blocks[last].rows = append(blocks[last].rows, row)
		}
	}
	return blocks
}
