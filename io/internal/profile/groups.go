package profile

import "cellwright/internal/lists"

// Groups numbers the rows of the sample from 0, so that rows that agree in all key columns have one number.
// A nil column tells no rows apart.
func Groups(rows int, keys ...*Column) (groups []int, count int) {
	type groupAndValue struct {
		group int
		value Code
	}
	groups, count = make([]int, rows), min(rows, 1)
	for _, key := range keys {
		if key == nil {
			continue
		}
		numbers := map[groupAndValue]int{}
		for row, group := range groups {
			pair := groupAndValue{group, key.Code(row)}
			number, seen := numbers[pair]
			if !seen {
				number = len(numbers)
				numbers[pair] = number
			}
			groups[row] = number
		}
		count = len(numbers)
	}
	return groups, count
}

// VariedShare looks at the groups of rows that agree in the keys and have several values in this column.
// It is the share of them in which those values differ.
func (c *Column) VariedShare(keys ...*Column) float64 {
	type tally struct {
		first           Code
		several, varied bool
	}
	groups, count := Groups(c.sampleRows, keys...)
	tallies := make([]tally, count)
	for _, row := range c.rows {
		t, value := &tallies[groups[row]], c.Code(int(row))
		if t.first == Blank {
			t.first = value
		} else {
			t.several, t.varied = true, t.varied || value != t.first
		}
	}
	several := lists.Count(tallies, func(t tally) bool { return t.several })
	varied := lists.Count(tallies, func(t tally) bool { return t.varied })
	return float64(varied) / float64(max(several, 1))
}
