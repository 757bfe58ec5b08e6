package roles

import (
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
	"cellwright/io/internal/vocabulary"
)

// Offer is a column that could have a role, but gets it only if the planner asks, since it changes what the shop is.
type Offer struct {
	Column *profile.Column
	Role   mapping.Role
}

// Offers lists a log's quantities and durations, and the kinds of machine, where the table has them and they are not used.
func Offers(m *mapping.Mapping) []Offer {
	var offers []Offer
	offer := func(role mapping.Role, c *profile.Column) {
		if c != nil && !m.Uses(role) {
			offers = append(offers, Offer{c, role})
		}
	}
	if m.Form == mapping.Operations && m.ReportsWork() {
		offer(mapping.Demand, loggedQuantity(m))
		offer(mapping.Time, loggedDuration(m))
	} else if m.Uses(mapping.Order) {
		offer(mapping.Demand, loggedQuantity(m))
	}
	if m.Form == mapping.Operations || m.Form == mapping.MachineRows {
		offer(mapping.Kind, kinds(m))
	}
	return offers
}

// firstUnused is the first column without a role that passes the earliest of the tests.
func firstUnused(m *mapping.Mapping, tests ...test) *profile.Column {
	for _, passes := range tests {
		if c := m.Find(func(c *profile.Column) bool { return m.Unused(c) && !c.Empty() && passes(c) }); c != nil {
			return c
		}
	}
	return nil
}

// kinds is a column that puts several machines under one name, and each machine under one only.
func kinds(m *mapping.Mapping) *profile.Column {
	machine := m.First(mapping.Machine)
	if machine == nil {
		return nil
	}
	groups := func(c *profile.Column) bool {
		// Business Central's "Type" says whether a number is that of a work center or of a machine center.
		namesTables := c.Mostly(func(cell table.Cell) bool { return vocabulary.Interpret(cell.Text).Says(vocabulary.Machine) })
		ofParts := vocabulary.Part.In(c.Header) || m.Uses(mapping.Part) && !m.VariesWithinPart(c)
		return !c.VariesWithin(machine) && machine.VariesWithin(c) && !namesTables && !ofParts
	}
	return firstUnused(m,
		func(c *profile.Column) bool { return vocabulary.Kind.In(c.Header) && groups(c) },
		func(c *profile.Column) bool { return c.Says(vocabulary.Machine) && groups(c) },
	)
}
