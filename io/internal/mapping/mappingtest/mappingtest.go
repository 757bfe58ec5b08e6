// Package mappingtest makes mappings for the tests of the stages that take one.
package mappingtest

import (
	"slices"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/regions"
	"cellwright/io/internal/table/tabletest"
)

// New maps rows that have spaces between them and commas between their cells. The first is the header.
// The roles are named from the left, with commas between them. A blank one is left free.
func New(form mapping.Form, roles, rows string) *mapping.Mapping {
	m := mapping.New(profile.Of(regions.Grid{Sheet: tabletest.Sheet("", strings.Fields(rows)...)}))
	m.Form = form
	for at, name := range strings.Split(roles, ",") {
		if name != "" {
			m.Give(mapping.Role(slices.Index(mapping.RoleNames(), name)), m.Columns[at])
		}
	}
	return m
}

// Roles is the inverse of New's roles.
func Roles(m *mapping.Mapping) string {
	names := make([]string, len(m.Columns))
	for at, c := range m.Columns {
		if !m.Unused(c) {
			names[at] = m.Role(c).String()
		}
	}
	return strings.Join(names, ",")
}
