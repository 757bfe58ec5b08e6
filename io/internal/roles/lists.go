package roles

import (
	"slices"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Lists are the tables beside the routings that list only machines, or only parts with their demand.
type Lists struct {
	Found []*mapping.Mapping
	// Offers may also come from tables that are not read until an offer is taken.
	Offers []Offer
	// Missing are the wishes for which no list has a column.
	Missing []mapping.Wish
}

// FindLists looks at each table. The wishes name their columns by header.
func FindLists(sheets []*table.Sheet, wishes []mapping.Wish) Lists {
	lists := Lists{Missing: slices.Clone(wishes)}
	for _, sheet := range sheets {
		if len(sheet.Rows) > 1 {
			lists.look(sheet, wishes)
		}
	}
	return lists
}

func (l *Lists) look(sheet *table.Sheet, wishes []mapping.Wish) {
	for _, grid := range regions.Grids(sheet) {
		m := mapping.New(profile.Of(grid))
		var granted []mapping.Wish
		for _, wish := range wishes {
			if c, err := wish.In(m.Table); err == nil {
				m.Choose(wish.Role, c)
				granted = append(granted, wish)
			}
		}
		subject, worthReading := settleList(m)
		if subject == mapping.Machine && !m.Uses(mapping.Kind) {
			if c := kinds(m); c != nil {
				l.Offers = append(l.Offers, Offer{c, mapping.Kind})
			}
		}
		if worthReading {
			l.Found = append(l.Found, m)
			l.Missing = slices.DeleteFunc(l.Missing, func(wish mapping.Wish) bool { return slices.Contains(granted, wish) })
			return
		}
	}
}

// settleList finds what a table lists: machines, parts, or with mapping.Ignored neither.
func settleList(m *mapping.Mapping) (subject mapping.Role, worthReading bool) {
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
		claimFloor(m)
		return mapping.Machine, len(m.With(mapping.Ignored)) < len(m.Columns)-1 || len(m.Columns) <= 2
	case part != nil && machine == nil && !m.Has(vocabulary.Route):
		claim(m, mapping.Demand, numeric, vocabulary.Demand, vocabulary.Quantity)
		claimLoad(m)
		claimLot(m)
		return mapping.Part, len(m.With(mapping.Ignored)) < len(m.Columns)-1
	}
	return mapping.Ignored, false
}

// IsPlainList reports whether a table, under its first row, is a list that names nothing twice and has little else in it.
func IsPlainList(list *table.Sheet) bool {
	m := mapping.New(profile.Of(regions.Grid{Sheet: list}))
	_, worthReading := settleList(m)
	return worthReading && len(m.With(mapping.Ignored)) <= 1 && m.Columns[0].Unique()
}
