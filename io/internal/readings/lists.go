package readings

import (
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Lists finds the tables that list only machines, or only parts with their demand.
func Lists(sheets []*table.Sheet) []*mapping.Mapping {
	var lists []*mapping.Mapping
	for _, sheet := range sheets {
		if len(sheet.Rows) < 2 {
			continue
		}
		for _, grid := range regions.Grids(sheet) {
			if m := mapping.New(profile.Of(grid)); settleList(m) {
				lists = append(lists, m)
				break
			}
		}
	}
	return lists
}

func settleList(m *mapping.Mapping) bool {
	plainly := func(c *profile.Column) bool { return c.Match < vocabulary.ByWord }
	part := claim(m, mapping.Part, plainly, vocabulary.Part)
	machine := claim(m, mapping.Machine, plainly, vocabulary.Machine, vocabulary.Machines)
	switch {
	case machine != nil && part == nil && !m.Has(vocabulary.Step, vocabulary.Bill):
		// A "Copies" column counts even if it holds no numbers, so that its cells are reported.
		counts := func(c *profile.Column) bool {
			return c.Meaning == vocabulary.Meaning{Sense: vocabulary.Copies} || c.Numeric()
		}
		claim(m, mapping.Copies, counts, vocabulary.Copies, vocabulary.Quantity, vocabulary.Machines)
		claim(m, mapping.Capacity, numeric, vocabulary.Capacity, vocabulary.Time)
		claim(m, mapping.Department, anyValues, vocabulary.Department)
		return len(m.With(mapping.Ignored)) < len(m.Columns)-1 || len(m.Columns) <= 2
	case part != nil && machine == nil && !m.Has(vocabulary.Route):
		return claim(m, mapping.Demand, numeric, vocabulary.Demand, vocabulary.Quantity) != nil
	}
	return false
}

// Separable is a regions.Separable: the list names nothing twice, and what is left are routings that need no guess.
func Separable(list, rest *table.Sheet) bool {
	m := mapping.New(profile.Of(regions.Grid{Sheet: list}))
	if !settleList(m) || len(m.With(mapping.Ignored)) > 1 || !m.Columns[0].Unique() {
		return false
	}
	routings, err := bestOn(rest, Wishes{})
	return err == nil && routings.confidence >= byMatrixCorner && len(routings.Assumptions) == 0
}
