package profile

import (
	"iter"

	"cellwright/io/internal/notation"
	"cellwright/io/internal/table"
)

// HoldsDays reports whether the column's values can be read as dates.
func (c *Column) HoldsDays() bool { return c.Mostly(notation.IsDay) }

// DayIn is the column's date in a row, in Excel's count of days, or 0. A nil column is blank throughout.
func (c *Column) DayIn(row table.Row) float64 {
	if c == nil {
		return 0
	}
	return c.DateStyle().DayOf(c.In(row))
}

// DateStyle goes by all rows, since the sample may lack a day above 12. Where they leave it open, the table's other dates count too.
func (c *Column) DateStyle() notation.DateStyle {
	c.dating.Do(func() {
		if c.dateStyle = notation.DateStyleOf(c.table.cellsOf(c)); c.dateStyle.Open {
			c.dateStyle = notation.DateStyleOf(c.table.cellsOf(c.table.Where((*Column).HoldsDays)...))
			c.dateStyle.Swapped = false // that is told of each column by itself
		}
	})
	return c.dateStyle
}

func (t *Table) cellsOf(columns ...*Column) iter.Seq[table.Cell] {
	return func(yield func(table.Cell) bool) {
		for _, row := range t.Body() {
			for _, c := range columns {
				if !yield(c.In(row)) {
					return
				}
			}
		}
	}
}
