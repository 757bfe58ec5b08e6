package mapping

import (
	"slices"

	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

// A row without a part either goes on with the part above, as in Odoo's exports and in printed reports, or is work on no part:
// an order without a material, a stoppage, a total. The habit of the whole table tells which, and then the row's order and step.

// NamesPartsOnce reports whether the table leaves a part's cell blank more often than it names the part again.
func (m *Mapping) NamesPartsOnce() bool {
	blanks, repeats := m.countBlankParts()
	return blanks > repeats
}

func (m *Mapping) countBlankParts() (blanks, repeats int) {
	part := m.First(Part)
	if part == nil || len(part.Values) == len(m.Sample) {
		return 0, 0
	}
	machines := slices.Concat(m.With(Machine), m.With(Marks))
	for _, row := range m.Sample {
		isFilled := func(c *profile.Column) bool { return !c.In(row).Blank() }
		if !isFilled(part) && slices.ContainsFunc(machines, isFilled) {
			blanks++
		}
	}
	groups, _ := profile.Groups(len(m.Sample), part, m.First(Plan), m.First(Order))
	named := make([]bool, len(groups))
	for row, group := range groups {
		if part.Code(row) != profile.Blank && named[group] {
			repeats++
		}
		named[group] = true
	}
	return blanks, repeats
}

// Continuation follows a table from row to row, and tells which rows without a part belong to the part above.
type Continuation struct {
	order, step, plan *profile.Column
	// once is set where parts are named once, and usual where many of them have further rows.
	once, usual         bool
	lastOrder, lastStep string
}

// Continuation starts above the first row.
func (m *Mapping) Continuation() *Continuation {
	// In a list with one row for most parts, a few blanks are more likely parts that are missing.
	const mostNamedForABlank = 4
	blanks, repeats := m.countBlankParts()
	c := &Continuation{order: m.First(Order), step: m.First(Step), plan: m.First(Plan), once: blanks > repeats}
	c.usual = c.once && mostNamedForABlank*blanks >= len(m.First(Part).Values)
	return c
}

// Named notes a row that names its part.
func (c *Continuation) Named(row table.Row) {
	c.lastOrder, c.lastStep = c.order.In(row).Text, c.step.In(row).Text
}

// Continues reports whether a row without a part belongs to the last that had one.
func (c *Continuation) Continues(row table.Row) bool {
	if order := c.order.In(row).Text; order != "" {
		return order == c.lastOrder
	}
	isFurtherStep := c.step != nil && c.StepsOn(row)
	continues := c.usual || isFurtherStep && c.order == nil || c.once && (c.lastOrder != "" || !c.plan.In(row).Blank())
	if continues {
		c.lastStep = c.step.In(row).Text
	}
	return continues
}

// StepsOn reports whether a row may go on with the route above it, since no step number says otherwise.
func (c *Continuation) StepsOn(row table.Row) bool {
	return c.step == nil || notation.CompareSteps(c.step.In(row).Text, c.lastStep) > 0
}
