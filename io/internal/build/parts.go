package build

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"cellwright/internal/lists"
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
	// areOrders is set where each row is a work order with the way that it took, and so no plan of its own.
	areOrders bool
}

func newPlanRows(t routings) planRows {
	m := t.table
	areOrders := m.Uses(mapping.Order) && !m.Form.IsMatrix()
	return planRows{newPartCursor(t), newDemands(t.cells), m.First(mapping.Plan), m.First(mapping.Order), areOrders}
}

// open returns the row's part and the name of its plan. The part is nil where the row has none, or no sound route.
func (r planRows) open(row table.Row, hasMachine, sound bool) (part *draft.Part, plan string) {
	const mostCompared = 1000
	part, name := r.advance(row, hasMachine || !sound), r.plan.In(row)
	if part == nil {
		return nil, ""
	}
	if !sound {
		part.Spoil(r.order.In(row).Text)
		return nil, ""
	}
	if !r.cells.usable(row, name, notation.PlanName) {
		name.Text = ""
	}
	if r.areOrders && hasMachine {
		return part, name.Text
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

// add gives the part a row's routes, each as a plan or as an order. An order's further routes are orders of further plans.
func (r planRows) add(row table.Row, part *draft.Part, plan string, routes ...[]draft.Operation) {
	if !r.areOrders {
		for _, route := range routes {
			part.AddPlan(plan, route)
		}
		return
	}
	order, pieces := cmp.Or(r.order.In(row).Text, strconv.Itoa(-row.Number)), r.demands.pieces(row, part)
	for index, route := range routes {
		name := plan
		if index > 0 {
			name = strings.TrimSpace(plan + " " + strconv.Itoa(index+1))
		}
		at := part.PlanIndex(name)
		for step, op := range route {
			// Counting the earlier visits keeps a return to a machine a step of its own.
			visits := lists.Count(route[:step], func(earlier draft.Operation) bool { return earlier.Machines[0] == op.Machines[0] })
			op.Order, op.Pieces, op.Step = order, pieces, strconv.Itoa(visits)
			r.shop.Add(&part.Plans[at], op)
		}
	}
}

// close folds the orders, if the rows were any.
func (r planRows) close() {
	if r.areOrders {
		r.cells.log.Say("Each row was taken for a work order. A part's route has every machine that one of its orders visits.")
		r.shop.FoldReports(draft.Reporting{CountsPieces: r.demands.ofOrders, TimesAreTotals: r.shop.TimesAreTotals, NamesOrders: true})
	}
}
