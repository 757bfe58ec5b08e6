package build

import (
	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
)

// readAcross reads a column for each step. The nth column of times belongs to the nth step.
func readAcross(t routings) {
	stepColumns, timeColumns := t.table.With(mapping.Machine), t.table.With(mapping.Time)
	if len(timeColumns) > 0 && len(timeColumns) != len(stepColumns) {
		t.log.Say("The times were not used, since there is not one column of times for each column of operations.")
		timeColumns = nil
	}
	plans, times := newPlanRows(t), newTimes(t)
	steps := newSteps(t, notation.StepColumn{Texts: textsIn(t.table, stepColumns)})
	for row := range t.rows {
		var route []draft.Operation
		for at, c := range stepColumns {
			var op draft.Operation
			if cell := c.In(row.Row); cell.Text != "0" && t.usable(row.Row, cell, notation.MachineName) {
				steps.add(&op, row.Row, c, cell.Text)
			}
			if len(op.Machines) == 0 {
				continue
			}
			if timeColumns != nil {
				times.read(&op, row.Row, timeColumns[at], timeColumns[at].In(row.Row))
			}
			route = append(route, op)
		}
		if part, plan := plans.open(row.Row, len(route) > 0); part != nil {
			part.AddPlan(plan, route)
		}
	}
}
