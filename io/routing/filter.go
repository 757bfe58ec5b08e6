package routing

import (
	"cellwright/io/internal/filters"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/readings"
	"cellwright/io/internal/table"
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
	var suggested []Filter
	for _, f := range filters.Suggest(found.Mapping) {
		suggested = append(suggested, Filter{Letter: table.ColumnName(f.Column.Index), Header: f.Column.Header, Values: f.Values})
	}
	return suggested
}

// narrowed is a reading's mapping on the rows that the choice keeps.
// Its further roles are found anew: a plant tells plans apart only while there are several.
func narrowed(reading readings.Reading, choice Choice) (*mapping.Mapping, error) {
	m := reading.Mapping
	if len(choice.Filters) == 0 && (!choice.SkipHidden || !m.Sheet.HidesRows()) {
		return m, nil
	}
	var wanted []filters.Filter
	for _, f := range choice.Filters {
		c, err := mapping.ColumnName{Letter: f.Letter, Header: f.Header}.In(m.Table)
		if err != nil {
			return nil, err
		}
		wanted = append(wanted, filters.Filter{Column: c, Values: f.Values, Exclude: f.Exclude})
	}
	sheet, err := filters.Apply(m, choice.SkipHidden, wanted)
	if err != nil {
		return nil, err
	}
	return readings.Again(m, sheet), nil
}
