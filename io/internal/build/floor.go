package build

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/solver/shop"
)

// lengths reads a cell with one length, or with one for each copy between semicolons. It is nil where any cannot be read.
func (r *cells) lengths(row table.Row, c *profile.Column) []float64 {
	cell := c.In(row)
	pieces := []table.Cell{cell}
	if cell.Kind == table.Text {
		pieces = lists.Map(notation.Clauses(cell.Text), func(text string) table.Cell { return table.Cell{Text: text, Column: cell.Column} })
	}
	var lengths []float64
	for _, piece := range pieces {
		var perUnit float64
		piece.Text, perUnit = notation.CutLengthUnit(piece.Text)
		length, ok := r.amount(row, c, piece)
		if !ok {
			return nil
		}
		lengths = append(lengths, length/cmp.Or(perUnit, notation.LengthsPerUnit(c.Header), 1))
	}
	return lengths
}

// setSide takes a width or a depth, unless an earlier row gave it.
func (f machineFacts) setSide(row table.Row, c *profile.Column, side *float64) {
	if *side > 0 {
		return
	}
	if lengths := f.cells.lengths(row, c); len(lengths) > 0 {
		*side = lengths[0]
	}
}

// setMoveCost keeps the first cost that a machine is given.
func (f machineFacts) setMoveCost(row table.Row, c *profile.Column, machine *draft.Machine) {
	cell := c.In(row)
	cell.Text = notation.CutCurrency(cell.Text)
	switch cost, ok := f.cells.amount(row, c, cell); {
	case !ok:
	case machine.MoveCost == 0:
		machine.MoveCost = cost
	case machine.MoveCost != cost:
		f.cells.log.Example("Some machines are given two costs to move, and the first was used. The other is at %s.", f.cells.address(row, cell))
	}
}

// addPlaces takes where a machine stands today. Further copies have further rows, or semicolons between their figures.
func (f machineFacts) addPlaces(row table.Row, machine *draft.Machine) {
	m := f.cells.table
	if m.Uses(mapping.Part) && len(machine.Places) > 0 { // every operation repeats them
		return
	}
	xs, ys := f.cells.lengths(row, m.First(mapping.X)), f.cells.lengths(row, m.First(mapping.Y))
	if len(xs) != len(ys) {
		f.cells.log.Row("Places without both an x and a y were not used: row %s.", row.Number)
		return
	}
	for at := range xs {
		if place := (shop.Place{X: xs[at], Y: ys[at]}); !slices.Contains(machine.Places, place) && len(machine.Places) <= draft.MaxCopies {
			machine.Places = append(machine.Places, place)
		}
	}
}
