package routing

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// Filter keeps the rows that have one of its values in a column, such as one plant's.
type Filter struct {
	// Letter is as in Excel. Where it is empty, the column is found by its Header.
	Letter string `json:"column"`
	Header string `json:"header"`
	// Values are compared as names are. The empty one is a blank cell.
	Values []string `json:"values"`
	// Exclude keeps all other rows instead.
	Exclude bool `json:"exclude,omitempty"`
}

// Filters lists the columns that are worth filtering by, each with all of its values. Plants and states come first.
func (s *Source) Filters(choice Choice) []Filter {
	found, err := s.findRoutings(choice)
	if err != nil {
		return nil
	}
	return suggestFilters(found.Mapping)
}

// narrowed is a reading's mapping on the rows that the choice keeps.
// Its further roles are found anew: a plant tells plans apart only while there are several.
func narrowed(reading readings.Reading, choice Choice) (*mapping.Mapping, error) {
	m := reading.Mapping
	if len(choice.Filters) == 0 && (!choice.SkipHidden || !m.Sheet.HidesRows()) {
		return m, nil
	}
	sheet, err := keptRows(m, choice)
	if err != nil {
		return nil, err
	}
	return readings.Again(m, sheet), nil
}

// hiddenRows counts the rows under the header that Excel hides.
func hiddenRows(m *mapping.Mapping) int {
	return lists.Count(m.Body(), func(row table.Row) bool { return m.Sheet.Hides(row.Number) })
}

// keptRows gives the table's sheet with the rows that pass every filter.
// Where a report names a part once, the rows that continue it go by its values, and take over its name if that row goes.
func keptRows(m *mapping.Mapping, choice Choice) (*table.Sheet, error) {
	var tests []*rowTest
	for _, filter := range choice.Filters {
		c, err := mapping.ColumnName{Letter: filter.Letter, Header: filter.Header}.In(m.Table)
		if err != nil {
			return nil, err
		}
		tests = append(tests, newRowTest(filter, c))
	}
	part := m.First(mapping.Part)
	rows := slices.Clone(m.Sheet.Rows[:m.Header+1])
	var lostName table.Cell
	continuation := m.Continuation()
	for _, row := range m.Body() {
		name := part.In(row)
		continues := part != nil && name.Blank() && continuation.Continues(row)
		if !name.Blank() {
			continuation.Named(row)
		}
		keep := !choice.SkipHidden || !m.Sheet.Hides(row.Number)
		for _, t := range tests {
			keep = t.passes(row, continues) && keep
		}
		switch {
		case m.RepeatsHeader(row):
			rows = append(rows, row)
		case !keep:
			if !name.Blank() {
				lostName = name
			}
		case continues && !lostName.Blank():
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
		return nil, phrase.Errorf("No row is left. Filter by other values, or read the hidden rows too.")
	}
	return m.Sheet.WithRows(rows), nil
}

// rowTest is a filter on its way down a table.
type rowTest struct {
	Filter
	column *profile.Column
	// met has the keys of the filter's values, and tells which were found.
	met   map[string]bool
	above string
}

func newRowTest(filter Filter, c *profile.Column) *rowTest {
	t := &rowTest{Filter: filter, column: c, met: map[string]bool{}}
	for _, value := range filter.Values {
		t.met[shop.NameKey(value)] = false
	}
	return t
}

func (t *rowTest) passes(row table.Row, continues bool) bool {
	value := shop.NameKey(t.column.In(row).Text)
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
func (t *rowTest) check(m *mapping.Mapping) error {
	const mostListed = 12
	for _, value := range t.Values {
		if t.Exclude || t.met[shop.NameKey(value)] {
			continue
		}
		values, _ := valuesOf(m, t.column)
		values = lists.Map(values, phrase.Quote)
		return phrase.Errorf("No row has %q under %s. Choose among: %s.", value, t.column.Label(), phrase.ShortList(values, mostListed))
	}
	return nil
}

// suggestFilters lists the columns with a few values that the reading has no use for, or that tell its plans apart.
// Plants and states come first.
func suggestFilters(m *mapping.Mapping) []Filter {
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
			first = append(first, Filter{Letter: table.ColumnName(c.Index), Header: c.Header, Values: values})
		case 2*len(values) <= len(m.Body()):
			others = append(others, Filter{Letter: table.ColumnName(c.Index), Header: c.Header, Values: values})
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
