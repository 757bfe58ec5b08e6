package build

import (
	"fmt"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

// cells reads single cells of one table, and reports those that it cannot use by their address.
type cells struct {
	table     *mapping.Mapping
	log       *notes.Log
	separator rune
	styles    map[*profile.Column]notation.NumberStyle
	// misformatted tells of each column with dates whether they are plain numbers.
	misformatted map[*profile.Column]bool
}

func newCells(m *mapping.Mapping, separator rune, log *notes.Log) *cells {
	return &cells{
		table: m, log: log, separator: separator,
		styles: map[*profile.Column]notation.NumberStyle{}, misformatted: map[*profile.Column]bool{},
	}
}

func (r *cells) address(row table.Row, cell table.Cell) string {
	return r.table.Sheet.Address(row.Number, int(cell.Column))
}

func (r *cells) addressWithText(row table.Row, cell table.Cell) string {
	return fmt.Sprintf("%s (%s)", r.address(row, cell), phrase.Quote(cell.Text))
}

func (r *cells) fault(row table.Row, cell table.Cell, message phrase.Text, arguments ...any) {
	r.log.Fault(r.address(row, cell), message.With(arguments...))
}

func (r *cells) skipWithoutMachine(row table.Row) {
	r.log.Count("Left out # row without a machine: row %s.", "Left out # rows without a machine: rows %s.", strconv.Itoa(row.Number))
}

// name reports whether a cell can name a part or a machine. Numbers that Excel shows as dates can, if the planner says so.
func (r *cells) name(row table.Row, c *profile.Column, cell table.Cell) bool {
	if cell.Kind == table.Date && r.table.Chosen(c) && c.Looks().Dates > 0.5 {
		return true
	}
	return r.usable(row, cell, notation.AnyName)
}

// step is the step number in a cell, and empty where that cannot be read.
func (r *cells) step(row table.Row, cell table.Cell) string {
	if !r.usable(row, cell, notation.AnyName) {
		return ""
	}
	return cell.Text
}

// usable reports whether a cell can be a name or a route, and records the fault if not.
func (r *cells) usable(row table.Row, cell table.Cell, what notation.Content) bool {
	message := notation.Defect(cell, what)
	if message != "" {
		r.log.Fault(r.address(row, cell), message)
	}
	return message == ""
}

// amount reads a number in the style of its column, and warns of one that cannot be read.
func (r *cells) amount(row table.Row, c *profile.Column, cell table.Cell) (float64, bool) {
	if cell.Blank() || cell.Text == "-" {
		return 0, false
	}
	number, _ := notation.CutUnit(r.undated(c, cell))
	value, ok := r.style(c).Parse(number)
	if !ok {
		r.noteNoNumber(row, c, cell)
	}
	return value, ok
}

// undated makes a number of a cell that only has a date's format.
func (r *cells) undated(c *profile.Column, cell table.Cell) table.Cell {
	if cell.Kind != table.Date {
		return cell
	}
	if _, known := r.misformatted[c]; !known {
		r.misformatted[c] = mapping.ShowsNumbersAsDates(c)
	}
	if r.misformatted[c] {
		cell.Kind, cell.Text = table.Number, strconv.FormatFloat(cell.Value, 'f', -1, 64)
	}
	return cell
}

func (r *cells) noteNoNumber(row table.Row, c *profile.Column, cell table.Cell) {
	place := r.addressWithText(row, cell)
	if r.table.Role(c) == mapping.Marks {
		r.log.Example("Cells that should hold a number of 0 or more were not used: %s. Correct them to have them count.", place)
		return
	}
	r.log.Example("Under %s, cells that hold no number of 0 or more were not used: %s. Correct them to have them count.", place, c.Label())
}

func (r *cells) style(c *profile.Column) notation.NumberStyle {
	if style, known := r.styles[c]; known {
		return style
	}
	bare := func(text string) string { return text }
	if r.table.Role(c) == mapping.MoveCost {
		bare = notation.CutCurrency
	}
	texts := func(yield func(string) bool) {
		for _, row := range r.table.Body() {
			if cell := c.In(row); cell.Kind == table.Text && !yield(bare(cell.Text)) {
				return
			}
		}
	}
	style := notation.StyleOf(texts, r.separator)
	if style.Doubtful != "" {
		value, _ := style.Parse(table.Cell{Text: style.Doubtful})
		r.log.Say("In %s, %q was read as %s. If that is wrong, save the numbers without thousands separators.",
			c.Label(), style.Doubtful, phrase.EditableAmount(value, true))
	}
	r.styles[c] = style
	return style
}
