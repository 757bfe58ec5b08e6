package build

import (
	"slices"

	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

const listedTwice phrase.Text = "Parts that are listed twice were taken to have alternative plans: %s."

// partCursor follows the part from row to row: a blank cell continues the part above.
type partCursor struct {
	cells  *cells
	shop   *draft.Shop
	column *profile.Column
	// current is -1 before the first part, and under one whose cell is faulty.
	current int
	faulty  bool
}

func newPartCursor(t routings) *partCursor {
	return &partCursor{cells: t.cells, shop: t.shop, column: t.table.First(mapping.Part), current: -1}
}

// advance returns the row's part, or nil where it has none.
func (c *partCursor) advance(row table.Row, hasMachine bool) *draft.Part {
	switch cell := c.column.In(row); {
	case !cell.Blank():
		c.current, c.faulty = -1, !c.cells.usable(row, cell, notation.AnyName)
		if !c.faulty {
			c.current = c.shop.Part(cell.Text)
		}
	case !hasMachine:
		c.cells.log.Row("Skipped rows with neither a part nor a machine: row %s.", row.Number)
		return nil
	case c.current < 0 && !c.faulty:
		c.cells.fault(row, cell, "this row has a machine, but no part is named in it or above it. Type the part.")
	default:
		c.cells.log.Say("Rows without a part were taken to continue the part above them.")
	}
	if c.current < 0 {
		return nil
	}
	return &c.shop.Parts[c.current]
}

// planRows reads the part, the plan and the demand of rows that hold whole routes.
type planRows struct {
	*partCursor
	demands *demands
	// plan and order may be nil.
	plan, order *profile.Column
}

func newPlanRows(t routings) planRows {
	return planRows{newPartCursor(t), newDemands(t.cells), t.table.First(mapping.Plan), t.table.First(mapping.Order)}
}

// open returns the row's part and the name of its plan. The part is nil where the row has none, or no machine.
func (r planRows) open(row table.Row, hasMachine bool) (part *draft.Part, plan string) {
	const mostCompared = 1000
	part, name := r.advance(row, hasMachine), r.plan.In(row)
	if part == nil || !r.cells.usable(row, name, notation.PlanName) {
		return nil, ""
	}
	r.demands.read(row, part, draft.Operation{Order: r.order.In(row).Text})
	if !hasMachine {
		r.cells.log.Row(noMachine, row.Number)
		return nil, ""
	}
	sameName := func(plan draft.Plan) bool { return plan.Name == name.Text }
	if slices.ContainsFunc(part.Plans[:min(len(part.Plans), mostCompared)], sameName) {
		r.cells.log.Name(listedTwice, part.Name)
	}
	return part, name.Text
}
