package roles

import (
	"cmp"
	"slices"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// test says whether a column's values suit a role.
type test = func(*profile.Column) bool

var (
	numeric test = (*profile.Column).Numeric
	amounts test = (*profile.Column).Amounts
)

func anyValues(*profile.Column) bool { return true }

// claim gives a role that no column has yet to the free column whose header is surest to have one of these senses,
// the earlier sense first. A column without values gets it only if no other can.
func claim(m *mapping.Mapping, role mapping.Role, fits test, senses ...vocabulary.Sense) *profile.Column {
	if m.Uses(role) {
		return nil
	}
	candidates := m.Where(func(c *profile.Column) bool { return m.Free(c) && c.Is(senses...) && fits(c) && !isBroken(c) })
	if len(candidates) == 0 {
		return nil
	}
	best := slices.MinFunc(candidates, func(a, b *profile.Column) int {
		return cmp.Or(
			min(len(b.Values), 1)-min(len(a.Values), 1),
			cmp.Compare(a.Match, b.Match),
			slices.Index(senses, a.Sense)-slices.Index(senses, b.Sense),
			a.Rank-b.Rank,
		)
	})
	m.Give(role, best)
	return best
}

// isBroken passes a column that is mostly failed look-ups, or formulas without their values.
func isBroken(c *profile.Column) bool {
	return c.Share(func(cell table.Cell) bool { return cell.Kind == table.Error || cell.Kind == table.Uncomputed }) > 0.5
}

// freeWhere lists the free columns that pass a test.
func freeWhere(m *mapping.Mapping, passes test) []*profile.Column {
	return m.Where(func(c *profile.Column) bool { return m.Free(c) && passes(c) })
}
