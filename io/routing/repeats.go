package routing

import (
	"slices"
	"strconv"

	"cellwright/io/internal/table"
)

func (a *arrangement) variesWithinPart(c *column) bool {
	return a.varies(c.index, a.index(Part))
}

// varies reports whether two rows of the sample agree in the key column, but not in the other.
func (a *arrangement) varies(column, keyColumn int) bool {
	firsts := map[string]string{}
	for _, row := range a.sample() {
		key, value := row.At(keyColumn).Text, row.At(column).Text
		if key == "" || value == "" {
			continue
		}
		if first, seen := firsts[key]; seen && first != value {
			return true
		}
		firsts[key] = value
	}
	return false
}

func (a *arrangement) sameInEveryRow(one, other *column) bool {
	return !slices.ContainsFunc(a.sample(), func(row table.Row) bool { return row.At(one.index).Text != row.At(other.index).Text })
}

// countsRows reports whether a column numbers the rows 1, 2, 3, from the first to the last.
func (a *arrangement) countsRows(c *column) bool {
	for at, cell := range c.values {
		if cell.Text != strconv.Itoa(at+1) {
			return false
		}
	}
	return len(c.values) == len(a.sample())
}

// numbersSteps tells "Order" as in first, second, third from a work order: its small numbers recur from part to part.
func (a *arrangement) numbersSteps(c *column) bool {
	return c.mostly(isNumeric) && a.varies(a.index(Part), c.index)
}

// keysRepeat reports whether a part's plan has several rows.
func (a *arrangement) keysRepeat() bool {
	return a.repeatsWithinPart(a.index(Plan))
}

func (a *arrangement) repeatsWithinPart(column int) bool {
	seen := map[[2]string]bool{}
	var key [2]string
	for _, row := range a.sample() {
		// Blanks continue the row above.
		if part, value := row.At(a.index(Part)), row.At(column); !part.Blank() {
			key = [2]string{part.Text, value.Text}
		} else if !value.Blank() {
			key[1] = value.Text
		}
		if seen[key] {
			return true
		}
		seen[key] = true
	}
	return false
}
