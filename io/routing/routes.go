package routing

import (
	"slices"
	"strconv"

	"cellwright/io/internal/table"
)

// partOfRow is the part of a row that holds a whole route, or nil where the row has no part or no machine.
func (r *reader) partOfRow(parts *partCursor, facts *facts, row table.Row, hasMachine bool) *partDraft {
	part, name := parts.advance(row, hasMachine), row.At(r.index(Plan))
	if part == nil || !r.usable(row, name, "plan") {
		return nil
	}
	facts.readDemand(row, part, row.At(r.index(Order)).Text)
	if !hasMachine {
		r.notes.example("Skipped rows without a machine: row %s.", strconv.Itoa(row.Number))
		return nil
	}
	const mostCompared = 1000
	if slices.ContainsFunc(part.drafts[:min(len(part.drafts), mostCompared)], func(d planDraft) bool { return d.name == name.Text }) {
		r.notes.example("Parts that are listed twice were taken to have alternative plans: %s.", strconv.Quote(part.Name))
	}
	return part
}

// planOfRow starts the one plan of a row, where it has a part.
func (r *reader) planOfRow(parts *partCursor, facts *facts, row table.Row, hasMachine bool) *planDraft {
	if part := r.partOfRow(parts, facts, row, hasMachine); part != nil {
		return part.newPlan(row.At(r.index(Plan)).Text)
	}
	return nil
}

// readRoutes reads a route in each cell. Further columns of routes are further plans.
func (r *reader) readRoutes() {
	columns := r.with(Machine)
	splitter := newSplitter(r.cellTexts(columns), r.listed)
	for _, assumption := range splitter.assumptions {
		r.notes.say(assumption)
	}
	parts, facts := r.newPartCursor(), r.newFacts(r.arrangement)
	choices := newChoices(facts, splitter.names(), false)
	for row := range r.rows() {
		var routes [][]operation
		for _, c := range columns {
			cell := row.At(c.index)
			if !r.usable(row.Row, cell, "route") {
				continue
			}
			plans := plansIn(cell.Text)
			if len(plans) > 1 {
				r.notes.example("Each line or clause of a route was taken for an alternative plan, in %s.", facts.address(row.Row, cell))
			}
			for _, plan := range plans {
				var route []operation
				for _, step := range splitter.split(plan) {
					var op operation
					if choices.add(&op, row.Row, c, step); len(op.machines) > 0 {
						route = append(route, op)
					}
				}
				if len(route) > 0 {
					routes = append(routes, route)
				}
			}
		}
		part := r.partOfRow(parts, facts, row.Row, len(routes) > 0)
		if part == nil {
			continue
		}
		r.readTimeList(facts, row.Row, routes[0])
		for _, route := range routes {
			part.newPlan(row.At(r.index(Plan)).Text).operations = route
		}
	}
}

// readTimeList reads a cell with one time for each step of the route.
func (r *reader) readTimeList(facts *facts, row table.Row, operations []operation) {
	cell := row.At(facts.timeIndex())
	if cell.Blank() {
		return
	}
	cells := []table.Cell{cell}
	if len(operations) > 1 {
		texts := timeSeparator(cell.Text)
		if len(texts) == 1 {
			texts = commas(cell.Text)
		}
		if len(texts) != len(operations) || cell.Kind != table.Text {
			r.notes.example("Times that do not give one number for each step of the route were not used: %s.", r.sheet.Address(row.Number, int(cell.Column)))
			return
		}
		cells = nil
		for _, text := range texts {
			cells = append(cells, table.Cell{Text: text, Column: cell.Column})
		}
	}
	for step, time := range cells {
		operations[step].time, operations[step].hasTime = facts.time(row, facts.timeColumn, time)
	}
}

// readAcross reads a column for each step. The nth column of times belongs to the nth step.
func (r *reader) readAcross() {
	steps, times := r.with(Machine), r.with(Time)
	if len(times) > 0 && len(times) != len(steps) {
		r.notes.say("The times were not used, since there is not one column of times for each column of operations.")
		times = nil
	}
	parts, facts := r.newPartCursor(), r.newFacts(r.arrangement)
	choices := newChoices(facts, r.cellTexts(steps), false)
	for row := range r.rows() {
		var operations []operation
		for at, c := range steps {
			var op operation
			if cell := row.At(c.index); cell.Text != "0" && r.usable(row.Row, cell, "machine") {
				choices.add(&op, row.Row, c, cell.Text)
			}
			if len(op.machines) == 0 {
				continue
			}
			if times != nil {
				op.time, op.hasTime = facts.time(row.Row, times[at], row.At(times[at].index))
			}
			operations = append(operations, op)
		}
		if plan := r.planOfRow(parts, facts, row.Row, len(operations) > 0); plan != nil {
			plan.operations = operations
		}
	}
}
