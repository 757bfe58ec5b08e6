package build

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"cellwright/io/internal/draft"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notation"
	"cellwright/io/internal/profile"
)

// readAcross reads a column for each step. The nth column of times belongs to the nth step.
func readAcross(t routings) {
	stepColumns, timeColumns := inNumberedOrder(t.table.With(mapping.Machine)), inNumberedOrder(t.table.With(mapping.Time))
	if len(timeColumns) > 0 && len(timeColumns) != len(stepColumns) {
		t.log.Say("The times were not used, since there is not one column of times for each column of operations.")
		timeColumns = nil
	}
	plans, times := newPlanRows(t), newTimes(t)
	steps := newSteps(t, notation.StepColumn{Texts: textsIn(t.table, stepColumns)})
	for row := range t.rows {
		var route []draft.Operation
		sound := true
		for at, c := range stepColumns {
			var op draft.Operation
			if cell := c.In(row.Row); !t.usable(row.Row, cell, notation.AnyName) {
				sound = false
			} else if cell.Text != "0" {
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
		if part, plan := plans.open(row.Row, len(route) > 0, sound); part != nil {
			plans.add(row.Row, part, plan, route)
		}
	}
	plans.close()
}

// inNumberedOrder puts "Op 1" before "Op 2" wherever they stand, if every header has a number of its own.
func inNumberedOrder(columns []*profile.Column) []*profile.Column {
	numbers := map[*profile.Column]float64{}
	for _, c := range columns {
		if strings.ContainsAny(c.Header, notation.Digits) {
			numbers[c] = notation.StepValue(c.Header)
		}
	}
	if len(slices.Compact(slices.Sorted(maps.Values(numbers)))) == len(columns) {
		slices.SortFunc(columns, func(a, b *profile.Column) int { return cmp.Compare(numbers[a], numbers[b]) })
	}
	return columns
}
