// Package filters leaves rows out. A mapped table goes in, and comes out without the rows that Excel hides,
// or without those that the planner does not want, such as another plant's.
package filters

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// Filter keeps the rows with one of its values in a column, or with Exclude all others. The empty value is a blank.
type Filter struct {
	Column  *profile.Column
	Values  []string
	Exclude bool
}

// HiddenRows counts the rows under the header that Excel hides.
func HiddenRows(m *mapping.Mapping) int {
	count := 0
	if m.Sheet.HidesRows() {
		for _, row := range m.Body() {
			if m.Sheet.Hides(row.Number) {
				count++
			}
		}
	}
	return count
}

// Apply gives the table's sheet with the rows that pass every filter.
// Where a report names a part once, the rows that continue it go by its values, and take over its name if that row goes.
func Apply(m *mapping.Mapping, skipHidden bool, filters []Filter) (*table.Sheet, error) {
	tests := make([]*test, len(filters))
	for at, filter := range filters {
		tests[at] = newTest(filter)
	}
	part := m.First(mapping.Part)
	rows := slices.Clone(m.Sheet.Rows[:m.Header+1])
	var lostName table.Cell
	for _, row := range m.Body() {
		name := part.In(row)
		keep := !skipHidden || !m.Sheet.Hides(row.Number)
		for _, t := range tests {
			keep = t.passes(row, part != nil && name.Blank()) && keep
		}
		switch {
		case m.RepeatsHeader(row):
			rows = append(rows, row)
		case !keep:
			if !name.Blank() {
				lostName = name
			}
		case name.Blank() && !lostName.Blank():
			rows, lostName = append(rows, row.With(lostName)), table.Cell{}
		default:
			rows, lostName = append(rows, row), table.Cell{}
		}
	}
	for _, t := range tests {
		if err := t.check(m); err != nil {
			return nil, err
		}
	}
	if len(rows) == m.Header+1 {
		return nil, errors.New("No row is left. Filter by other values, or read the hidden rows too.")
	}
	return m.Sheet.WithRows(rows), nil
}

// test is a filter on its way down a table.
type test struct {
	Filter
	// met has the keys of the filter's values, and tells which were found.
	met   map[string]bool
	above string
}

func newTest(filter Filter) *test {
	t := &test{Filter: filter, met: map[string]bool{}}
	for _, value := range filter.Values {
		t.met[shop.NameKey(value)] = false
	}
	return t
}

func (t *test) passes(row table.Row, continues bool) bool {
	value := shop.NameKey(t.Column.In(row).Text)
	if !continues {
		t.above = value
	} else if value == "" {
		value = t.above
	}
	_, listed := t.met[value]
	if listed {
		t.met[value] = true
	}
	return listed != t.Exclude
}

// check refuses a value to keep that no row has, which is most likely a slip of the pen.
func (t *test) check(m *mapping.Mapping) error {
	const mostListed = 12
	for _, value := range t.Values {
		if t.Exclude || t.met[shop.NameKey(value)] {
			continue
		}
		values, _ := valuesOf(m, t.Column)
		for at := range values {
			values[at] = strconv.Quote(values[at])
		}
		return fmt.Errorf("No row has %q under %s. Choose among: %s.", value, t.Column.Label(), phrase.ShortList(values, mostListed))
	}
	return nil
}

// Suggest lists the columns with a few values that the reading has no use for, or that tell its plans apart.
// Plants and states come first.
func Suggest(m *mapping.Mapping) []Filter {
	var first, others []Filter
	for _, c := range m.Columns {
		role := m.Role(c)
		isScope := vocabulary.Scope.In(c.Header) || vocabulary.OutOfUse.In(c.Header)
		holdsNames := !c.Amounts() && c.Looks().Dates == 0
		isOpen := role == mapping.Ignored && (isScope || holdsNames) || role == mapping.Plan || role == mapping.Department
		if !isOpen || c.Distinct() > mostValues {
			continue
		}
		switch values, all := valuesOf(m, c); {
		case !all || len(values) < 2:
		case isScope:
			first = append(first, Filter{Column: c, Values: values})
		case 2*len(values) <= len(m.Body()):
			others = append(others, Filter{Column: c, Values: values})
		}
	}
	return append(first, others...)
}

// mostValues is as many as a planner will tick.
const mostValues = 30

// valuesOf lists a column's values as they first come, unless there are too many.
func valuesOf(m *mapping.Mapping, c *profile.Column) (values []string, all bool) {
	part, spellings, keys := m.First(mapping.Part), map[string]bool{}, map[string]bool{}
	for _, row := range m.Body() {
		text := c.In(row).Text
		if spellings[text] || text == "" && part != nil && part.In(row).Blank() || m.RepeatsHeader(row) {
			continue
		}
		spellings[text] = true
		if key := shop.NameKey(text); !keys[key] {
			if len(values) == mostValues {
				return values, false
			}
			keys[key], values = true, append(values, text)
		}
	}
	return values, true
}
