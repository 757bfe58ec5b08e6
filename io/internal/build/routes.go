package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
	"cellwright/io/internal/table"
)

// routeReader reads a route in each cell. Further columns of routes are further plans.
type routeReader struct {
	cells    *cells
	splitter *notation.RouteSplitter
	steps    *steps
	times    *times
}

func readRoutes(t routings) {
	columns, timeColumn := t.table.With(mapping.Machine), t.table.First(mapping.Time)
	splitter := notation.NewRouteSplitter(textsIn(t.table, columns), t.listed, t.log)
	r := routeReader{t.cells, splitter, newSteps(t, notation.StepColumn{Texts: splitter.Steps()}), newTimes(t)}
	plans := newPlanRows(t)
	for row := range t.rows {
		var routes [][]draft.Operation
		sound := true
		for _, c := range columns {
			if t.usable(row.Row, c.In(row.Row), notation.Route) {
				routes = append(routes, r.routesIn(row.Row, c)...)
			} else {
				sound = false
			}
		}
		part, plan := plans.open(row.Row, len(routes) > 0, sound)
		if part == nil {
			continue
		}
		r.readTimes(row.Row, timeColumn, routes[0])
		plans.add(row.Row, part, plan, routes...)
	}
	plans.close()
}

func (r routeReader) routesIn(row table.Row, c *profile.Column) [][]draft.Operation {
	cell := c.In(row)
	plans := notation.PlansIn(cell.Text)
	if len(plans) > 1 {
		r.cells.log.Example("Several routes stand together in %s, and each was taken for an alternative plan.", r.cells.address(row, cell))
	}
	var routes [][]draft.Operation
	for _, plan := range plans {
		var route []draft.Operation
		for _, step := range r.splitter.Split(plan) {
			var op draft.Operation
			r.steps.add(&op, row, c, step)
			if len(op.Machines) > 0 {
				route = append(route, op)
			}
		}
		if len(route) > 0 {
			routes = append(routes, route)
		}
	}
	return routes
}

// readTimes reads a cell with one time for each step of the route.
func (r routeReader) readTimes(row table.Row, c *profile.Column, route []draft.Operation) {
	cell := c.In(row)
	if cell.Blank() {
		return
	}
	if len(route) == 1 {
		r.times.read(&route[0], row, c, cell)
		return
	}
	texts := notation.SplitTimes(cell.Text)
	if len(texts) != len(route) || cell.Kind != table.Text {
		r.cells.log.Example("Times that do not give one number for each step of the route were not used: %s.", r.cells.address(row, cell))
		return
	}
	for step, text := range texts {
		r.times.read(&route[step], row, c, table.Cell{Text: text, Column: cell.Column})
	}
}
