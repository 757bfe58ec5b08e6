package mapping

import (
	"cmp"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// Wishes are what the planner has chosen. Whatever is zero is left to detection.
type Wishes struct {
	// HeaderRow counts from 1, or is regions.NoHeader.
	HeaderRow int
	Form      Form
	Columns   []Wish
	// NoOrders keeps any column from being detected as the work order.
	NoOrders bool
}

// Wish gives a column a role.
type Wish struct {
	ColumnName
	Role Role
	// Optional is set where the column may stand in a list instead.
	Optional bool
}

// ColumnName names a column by its letter, or else by its header. A header that is not there may be meant as a letter.
type ColumnName struct {
	Letter, Header string
}

// In finds the column in a table.
func (n ColumnName) In(t *profile.Table) (*profile.Column, error) {
	var found *profile.Column
	if n.Letter == "" {
		key := shop.NameKey(n.Header)
		found = t.Find(func(c *profile.Column) bool { return shop.NameKey(c.Header) == key })
	}
	name := cmp.Or(n.Letter, n.Header)
	if index, isLetter := table.ColumnIndex(name); found == nil && isLetter {
		found = t.At(index)
	}
	if found == nil {
		return nil, NoColumn(t, name)
	}
	return found, nil
}

// named settles a capital that is both a header and a column's letter. The header wins, as for any other name,
// unless the column of that letter is headed as the role: with "Part" in column B, part=B does not mean a tally headed "B".
func (w Wish) named(t *profile.Table) ColumnName {
	senses := map[Role]vocabulary.Sense{Part: vocabulary.Part, Machine: vocabulary.Machine, Order: vocabulary.Order}
	sense, hasSense := senses[w.Role]
	index, isLetter := table.ColumnIndex(w.Header)
	isCapital := isLetter && w.Letter == "" && len(w.Header) == 1 && w.Header == table.ColumnName(index)
	if c := t.At(index); hasSense && isCapital && c != nil && c.Sureness(sense) > 0 {
		return ColumnName{Letter: w.Header}
	}
	return w.ColumnName
}

// NoColumn is the error for a column that a table lacks.
func NoColumn(t *profile.Table, name string) error {
	return phrase.Errorf("There is no column %q. The table has: %s.", name, t.ListColumns())
}

// Grids lists the headers to try on a sheet.
func (w Wishes) Grids(sheet *table.Sheet) ([]regions.Grid, error) {
	switch w.HeaderRow {
	case 0:
		return regions.Grids(sheet), nil
	case regions.NoHeader:
		return []regions.Grid{{Sheet: sheet, Header: regions.NoHeader}}, nil
	}
	at := slices.IndexFunc(sheet.Rows, func(row table.Row) bool { return row.Number == w.HeaderRow })
	if at < 0 {
		return nil, phrase.Errorf("Row %d is blank, so it cannot be the header. Choose the row with the column names.", w.HeaderRow)
	}
	return []regions.Grid{{Sheet: sheet, Header: at}}, nil
}

// Apply starts a mapping with what the planner chose.
func (w Wishes) Apply(t *profile.Table) (*Mapping, error) {
	m := New(t)
	m.Form, m.formChosen = w.Form, w.Form != AnyForm
	for _, wish := range w.Columns {
		c, err := wish.named(t).In(t)
		if err == nil {
			m.Choose(wish.Role, c)
		} else if wish.Role != Ignored && !wish.Optional {
			return nil, err
		}
	}
	return m, nil
}
