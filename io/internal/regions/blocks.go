package regions

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// A report in blocks names each part in a heading, such as "Part: A-100", over that part's operations.

// headingFields are what a heading may state. Each becomes a column.
var headingFields = [...]vocabulary.Sense{vocabulary.Part, vocabulary.Plan, vocabulary.Demand}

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
		valueFollows := value.Blank() && at+1 < len(row.Cells) && (colon || at%2 == 0)
		if valueFollows && !says(row.Cells[at+1].Text, vocabulary.Plan, vocabulary.Step, vocabulary.Operation, vocabulary.Machine) {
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
		return !row.At(int(machine)).Blank() && !pageText().MatchString(row.Cells[0].Text)
	})
	if at < 0 {
		rows, at = slices.Insert(rows, 0, table.Row{Number: b.number}), 0
	}
	for index, f := range b.heading {
		f.value.Column = from + int32(index)
		if !f.value.Blank() {
			rows[at].Cells = append(slices.Clip(rows[at].Cells), f.value)
		}
	}
	return rows
}

// unfoldBlocks gives a report in blocks one header, and columns for what its headings state.
func unfoldBlocks(r Region) Region {
	at := slices.IndexFunc(top(r.Sheet), func(row table.Row) bool {
		return hasHeader(row, vocabulary.Machine, vocabulary.Machines) && !(&heading{}).read(row)
	})
	if at < 0 || hasHeader(r.Rows[at], vocabulary.Part, vocabulary.Bill) {
		return r
	}
	first := slices.IndexFunc(top(r.Sheet), func(row table.Row) bool { var h heading; return h.read(row) && h[0].label != "" })
	if first < 0 || first > at+2 {
		return r
	}
	header, blocks := r.Rows[at], splitBlocks(Grid{r.Sheet, at}, first)
	// One heading over all the rows is a title, such as "Material: all".
	if lists.Count(blocks, func(b block) bool { return len(b.rows) > 0 }) < 2 {
		return r
	}
	headsMachines := func(cell table.Cell) bool { return says(cell.Text, vocabulary.Machine, vocabulary.Machines) }
	machine := header.Cells[slices.IndexFunc(header.Cells, headsMachines)].Column
	next := nextColumn(r.Rows)
	header.Cells = slices.Clone(header.Cells)
	for index := range headingFields {
		if at := slices.IndexFunc(blocks, func(b block) bool { return b.heading[index].label != "" }); at >= 0 {
			header.Cells = append(header.Cells, table.Cell{Text: blocks[at].heading[index].label, Column: next + int32(index)})
		}
	}
	rows := slices.Concat(r.Rows[:min(first, at)], []table.Row{header}, r.Rows[at+1:max(first, at+1)])
	for _, b := range blocks {
		rows = append(rows, b.withHeading(machine, next)...)
	}
	example := blocks[0].heading[0]
	return r.reshaped(rows, phrase.Say("Each part was taken from the heading over its operations, such as %q, "+
		"and stands in column %s here. Other lines of the headings were skipped.",
		example.label+": "+example.value.Text, table.ColumnName(int(next))))
}

// splitBlocks starts at the first heading. It leaves out repeated headers, and whatever stands between a heading and its own header.
func splitBlocks(grid Grid, first int) []block {
	const tallestHeading = 12
	rows, header := grid.Sheet.Rows, grid.Header
	var blocks []block
	inHeading := false
	for at := first; at < len(rows); at++ {
		row, last := rows[at], len(blocks)-1
		var stated heading
		switch {
		case at == header || grid.RepeatsHeader(row):
			inHeading = false
		case (last < 0 || inHeading || !notation.IsStep(row.Cells[0])) && stated.read(row):
			if stated[0].label != "" {
				blocks = append(blocks, block{number: row.Number})
			} else if stated[1].label != "" && len(blocks[last].rows) > 0 {
				blocks = append(blocks, block{heading: blocks[last].heading, number: row.Number}) // a further plan of the same part
			}
			current := &blocks[len(blocks)-1]
			current.read(row)
			headerFollows := slices.ContainsFunc(rows[at:min(len(rows), at+tallestHeading)], grid.RepeatsHeader)
			inHeading = first < header && len(current.rows) == 0 && headerFollows
		case at > header && !inHeading:
			blocks[last].rows = append(blocks[last].rows, row)
		}
	}
	return blocks
}
