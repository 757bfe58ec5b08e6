package readings

import (
	"slices"
	"strings"

	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// acrossColumns lists the columns headed "Op 1", "Op 2" and so on. Where both steps and machines are numbered, it takes the machines.
func acrossColumns(m *mapping.Mapping) []*profile.Column {
	for _, senses := range [][]vocabulary.Sense{{vocabulary.Machine}, {vocabulary.Operation, vocabulary.Step}} {
		var found []*profile.Column
		for _, c := range m.Columns {
			if m.Free(c) && c.Header != "" && (slices.Contains(senses, vocabulary.NumberedSense(c.Header)) || senses[0] == vocabulary.Machine && c.Sense == vocabulary.Machine && hasTwin(m, c)) {
				found = append(found, c)
			}
		}
		if len(found) >= 2 {
			return found
		}
	}
	return nil
}

// hasTwin reports whether another column has the same header, but for a number, and draws on the same names.
func hasTwin(m *mapping.Mapping, c *profile.Column) bool {
	stem := func(header string) string {
		return strings.TrimRight(strings.Join(vocabulary.Words(header), ""), notation.Digits)
	}
	return slices.ContainsFunc(m.Columns, func(other *profile.Column) bool {
		return other.Index != c.Index && stem(other.Header) == stem(c.Header) && other.SharedWith(c) > 0 && !c.Equals(other)
	})
}

// offersOtherMachines tells a column of stand-ins for the machine, such as "Alt. machine 2", or "Alternative" over the names of machines.
func offersOtherMachines(m *mapping.Mapping, c, machine *profile.Column) bool {
	numbered := vocabulary.NumberedSense(c.Header)
	if c.Sense == vocabulary.OtherMachine || numbered == vocabulary.OtherMachine {
		return true
	}
	if machine == nil || machine.Sense != vocabulary.Machine || c.Numeric() {
		return false
	}
	// Plans and machines may both be called A and B, or R1 and R2.
	couldBePlans := len(c.Values) == len(machine.Values) || c.Mostly(func(cell table.Cell) bool { return len(cell.Text) == 1 })
	return numbered == vocabulary.Plan || c.Sense == vocabulary.Plan && !couldBePlans && c.SharedWith(machine) > 0.3
}

func claimMachines(m *mapping.Mapping) {
	if across := acrossColumns(m); !m.Uses(mapping.Machine) && across != nil && m.Form != mapping.Routes {
		for _, c := range across {
			m.Give(mapping.Machine, c)
		}
		// Beside step numbers, "Machine 1" and "Machine 2" are the choices for one operation.
		if m.Form == mapping.AnyForm && !slices.ContainsFunc(m.Columns, func(c *profile.Column) bool {
			return m.Free(c) && (c.Sense == vocabulary.Step || c.Sense == vocabulary.Operation)
		}) {
			m.Form = mapping.Across
			for _, c := range m.Columns {
				if m.Free(c) && (vocabulary.NumberedSense(c.Header) == vocabulary.Time || c.Sense == vocabulary.Time && c.Index > across[0].Index) {
					m.Give(mapping.Time, c)
				}
			}
		}
		return
	}
	if claimRouteColumns(m) {
		return
	}
	machine := claim(m, mapping.Machine, anyValues, vocabulary.Machine, vocabulary.Machines)
	if machine == nil {
		machine = claim(m, mapping.Machine, anyValues, vocabulary.Route)
	}
	if machine == nil {
		machine = claimUnnamedMachine(m)
	}
	for _, c := range m.Columns {
		// A route that runs on under no header, or was split by its own commas, is operations across columns.
		runsOn := machine != nil && c.Index > machine.Index && m.HeaderRow().Cells[len(m.HeaderRow().Cells)-1].Column == int32(machine.Index) &&
			machine.Sense != vocabulary.Machine && !m.Has(vocabulary.Step) && c.Index == m.Columns[c.Place-1].Index+1 && m.Role(m.Columns[c.Place-1]) == mapping.Machine
		if m.Free(c) && (offersOtherMachines(m, c, machine) || runsOn && m.Form != mapping.Routes && m.Form != mapping.Operations) {
			if m.Give(mapping.Machine, c); runsOn {
				m.Form = mapping.Across
			}
		}
	}
}

// claimRouteColumns takes plans that stand side by side, as in "Route 1, Route 2" or "Route, Alternative route".
func claimRouteColumns(m *mapping.Mapping) bool {
	var routes []*profile.Column
	for _, c := range m.Columns {
		senses := []vocabulary.Sense{c.Sense, vocabulary.NumberedSense(c.Header)}
		if m.Free(c) && c.Match < vocabulary.ByDescription && (slices.Contains(senses, vocabulary.Route) || slices.Contains(senses, vocabulary.Plan)) && c.Share(notation.IsList) > 0.5 {
			routes = append(routes, c)
		}
	}
	if len(routes) < 2 || m.Uses(mapping.Machine) || m.Has(vocabulary.Machine) || m.Form != mapping.AnyForm && m.Form != mapping.Routes {
		return false
	}
	for _, c := range routes {
		m.Give(mapping.Machine, c)
	}
	m.Form = mapping.Routes
	m.Assume("Each column of routes was taken for an alternative plan.")
	return true
}

// claimUnnamedMachine looks for the machines under a header that mostly means something else.
func claimUnnamedMachine(m *mapping.Mapping) *profile.Column {
	machine := claim(m, mapping.Machine, func(c *profile.Column) bool {
		switch c.Sense {
		case vocabulary.Number:
			return m.Has(vocabulary.Step)
		case vocabulary.Plan:
			return c.Share(notation.IsList) > 0.3
		default:
			return !c.Numeric()
		}
	}, vocabulary.Number, vocabulary.Operation, vocabulary.Step, vocabulary.Plan)
	if machine != nil && machine.Sense != vocabulary.Number {
		m.Assume("No column is headed as the machine, so %s was taken for it. Choose the column if that is wrong.", machine.Label())
	}
	return machine
}
