// Package mapping holds one way to read a table: its form, and a role for each column.
// It is what package readings gives and package build takes.
package mapping

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table"
)

// Mapping gives a table's columns their roles.
type Mapping struct {
	*profile.Table
	Form Form
	// Assumptions are the guesses that the planner must be told of.
	Assumptions []string
	// roles and chosen go by a column's place. chosen is set where the planner gave the role.
	roles      []Role
	chosen     []bool
	formChosen bool
}

// New is a mapping in which every column is free.
func New(t *profile.Table) *Mapping {
	return &Mapping{Table: t, roles: make([]Role, len(t.Columns)), chosen: make([]bool, len(t.Columns))}
}

// Clone can be changed without changing the original.
func (m *Mapping) Clone() *Mapping {
	clone := *m
	clone.Assumptions, clone.roles, clone.chosen = slices.Clone(m.Assumptions), slices.Clone(m.roles), slices.Clone(m.chosen)
	return &clone
}

// On is the same mapping for other rows under the same header. Its sample stays as it was.
func (m *Mapping) On(rows *table.Sheet) *Mapping {
	moved, t := m.Clone(), *m.Table
	t.Sheet, moved.Table = rows, &t
	return moved
}

// Give gives columns a role that was detected.
func (m *Mapping) Give(role Role, columns ...*profile.Column) {
	for _, c := range columns {
		m.roles[c.Place] = role
	}
}

// Choose gives a column the role that the planner wants.
func (m *Mapping) Choose(role Role, c *profile.Column) {
	m.roles[c.Place], m.chosen[c.Place] = role, true
}

// Assume records a guess.
func (m *Mapping) Assume(message phrase.Text, arguments ...any) {
	m.Assumptions = append(m.Assumptions, message.With(arguments...))
}

// Role is Ignored until one is given.
func (m *Mapping) Role(c *profile.Column) Role { return m.roles[c.Place] }

// Chosen reports whether the planner gave the column its role.
func (m *Mapping) Chosen(c *profile.Column) bool { return m.chosen[c.Place] }

// Vouched reports whether the planner has said how to read the table: by its form, or by its part and its machine.
// A form alone counts only where it shows where the machines stand.
func (m *Mapping) Vouched() bool {
	isChosen := func(role Role) bool { return m.Uses(role) && m.Chosen(m.First(role)) }
	return m.formChosen && m.Form >= Across || isChosen(Part) && isChosen(Machine)
}

// Unused reports whether the column has no role.
func (m *Mapping) Unused(c *profile.Column) bool { return m.Role(c) == Ignored }

// Free reports whether detection may still give the column a role.
func (m *Mapping) Free(c *profile.Column) bool { return m.Unused(c) && !m.Chosen(c) }

// With lists the columns that have a role.
func (m *Mapping) With(role Role) []*profile.Column {
	return m.Where(func(c *profile.Column) bool { return m.Role(c) == role })
}

// First is the first column with a role, or nil.
func (m *Mapping) First(role Role) *profile.Column {
	if at := slices.Index(m.roles, role); at >= 0 {
		return m.Columns[at]
	}
	return nil
}

// Uses reports whether any column has the role.
func (m *Mapping) Uses(role Role) bool { return m.First(role) != nil }

// Keys are the columns by which rows of data are known.
func (m *Mapping) Keys() regions.Keys {
	return regions.Keys{
		Part: m.First(Part).IndexOrNone(), Machine: m.First(Machine).IndexOrNone(), MachinesLabelRows: m.Form == MachineRows,
	}
}

// VariesWithinPart reports whether two rows of one part differ in a column.
func (m *Mapping) VariesWithinPart(c *profile.Column) bool {
	return c.VariesWithin(m.First(Part))
}

// PlansHaveRows reports whether a part's plan has several rows.
func (m *Mapping) PlansHaveRows() bool {
	return m.RepeatsWithinPart(m.First(Plan))
}

// RepeatsWithinPart reports whether two rows of one part agree in a column. Blanks continue the row above.
func (m *Mapping) RepeatsWithinPart(c *profile.Column) bool {
	type partAndValue struct{ part, value profile.Code }
	seen, partColumn := map[partAndValue]bool{}, m.First(Part)
	var key partAndValue
	for row := range m.Sample {
		part, value := partColumn.Code(row), c.Code(row)
		if part != profile.Blank {
			key = partAndValue{part, value}
		} else if value != profile.Blank {
			key.value = value
		}
		if seen[key] {
			return true
		}
		seen[key] = true
	}
	return false
}

// GroupedByMachine tells a report that names each machine once, and lists its parts beside it.
func (m *Mapping) GroupedByMachine() bool {
	machine, part := m.First(Machine), m.First(Part)
	return machine.Index < part.Index && len(m.Sample) > 0 && machine.Code(0) != profile.Blank &&
		4*len(machine.Values) <= 3*len(part.Values) && machine.Unique()
}
