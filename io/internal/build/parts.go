package build

import (
	"slices"
	"strconv"

	"cellwright/internal/phrase"
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

const listedTwice phrase.Text = "Parts that are listed twice were taken to have alternative plans: %s."

// partCursor follows the part from row to row, and leaves out the rows that have none.
type partCursor struct {
	cells        *cells
	shop         *draft.Shop
	column       *profile.Column
	continuation *mapping.Continuation
	// current is the part of the latest row that had one, or -1. lost is set once a row under it has been left out.
	current int
	lost    bool
	// inRoutes is set where a part's rows are the steps of its route, so that none may be missing.
	inRoutes bool
}

func newPartCursor(t routings) *partCursor {
	m := t.table
	hasSteps := m.Form == mapping.Operations || m.Form == mapping.Matrix && m.Uses(mapping.Step)
	return &partCursor{
		cells: t.cells, shop: t.shop, column: m.First(mapping.Part), continuation: m.Continuation(), current: -1,
		inRoutes: hasSteps && !m.ReportsWork(),
	}
}

// advance returns the row's part, or nil where it has none.
func (c *partCursor) advance(row table.Row, hasMachine bool) *draft.Part {
	cell, log := c.column.In(row), c.cells.log
	switch {
	case cell.Blank() && !hasMachine:
		log.Row("Skipped rows with neither a part nor a machine: row %s.", row.Number)
		return nil
	case cell.Blank() && c.current >= 0 && !c.lost && c.continuation.Continues(row):
		log.Say("Rows without a part were taken to continue the part above them.")
	case cell.Blank() || notation.NamesNothing(cell.Text) || !c.cells.name(row, c.column, cell):
		log.Count("Left out # row without a part: row %s.", "Left out # rows without a part: rows %s.", strconv.Itoa(row.Number))
		c.lost = c.lost || hasMachine
		return nil
	default:
		c.start(row, c.shop.Part(cell.Text))
	}
	return &c.shop.Parts[c.current]
}

// start takes a row that names its part. A step that was left out between two of its own was most likely its too.
func (c *partCursor) start(row table.Row, part int) {
	if c.lost && part == c.current && c.inRoutes && c.continuation.StepsOn(row) {
		c.shop.Parts[part].Spoil("")
	}
	c.current, c.lost = part, false
	c.continuation.Named(row)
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

// open returns the row's part and the name of its plan. The part is nil where the row has none, or no sound route.
func (r planRows) open(row table.Row, hasMachine, sound bool) (part *draft.Part, plan string) {
	const mostCompared = 1000
	part, name := r.advance(row, hasMachine || !sound), r.plan.In(row)
	if part == nil {
		return nil, ""
	}
	if !sound {
		part.Spoil("")
		return nil, ""
	}
	if !r.cells.usable(row, name, notation.PlanName) {
		name.Text = ""
	}
	r.demands.read(row, part, r.order.In(row).Text)
	if !hasMachine {
		r.cells.skipWithoutMachine(row)
		return nil, ""
	}
	sameName := func(plan draft.Plan) bool { return plan.Name == name.Text }
	if slices.ContainsFunc(part.Plans[:min(len(part.Plans), mostCompared)], sameName) {
		r.cells.log.Name(listedTwice, part.Name)
	}
	return part, name.Text
}
