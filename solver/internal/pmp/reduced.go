package pmp

import (
	"math"

	"cellwright/solver/internal/lpsolve"
)

// lpTolerance is how far lp_solve's objective may lie above our own count of its answer.
const lpTolerance = 1e-6

// solveReduced has lp_solve solve what is left of a node, and reports whether that closed it.
func (t *tree) solveReduced(n *node) bool {
	rows, columns, medians := t.model.program(n)
	t.effort -= int64(simplexEffort * len(rows) * len(columns))
	if len(columns) == 0 || t.spent() {
		return false
	}
	program := lpsolve.New(rows)
	defer program.Close()
	for _, column := range columns {
		program.Add(column)
	}
	status := program.Solve(t.ctx)
	if status != lpsolve.Optimal {
		return status == lpsolve.Infeasible
	}
	t.reducedModels++
	var open []int
	for column, value := range program.Values()[:len(medians)] {
		for range int(math.Round(value)) {
			open = append(open, medians[column])
		}
	}
	if len(open) != t.model.Cells {
		return false
	}
	t.try(open)
	return program.Objective() <= t.best.Objective+lpTolerance
}

// program writes the node out for lp_solve. Its first columns are y for the listed medians.
func (m Model) program(n *node) (rows []lpsolve.Row, columns []lpsolve.Column, medians []int) {
	for _, copies := range m.Copies {
		relation := lpsolve.AtMost
		if copies > 1 {
			relation = lpsolve.Equal
		}
		rows = append(rows, lpsolve.Row{Relation: relation, Limit: float64(copies)})
	}
	countRow := len(rows)
	rows = append(rows, lpsolve.Row{Relation: lpsolve.Equal, Limit: float64(m.Cells)})
	var pairs []lpsolve.Column
	for median, arcs := range n.arcs {
		if n.most[median] == 0 {
			continue
		}
		y := lpsolve.Column{
			Lower: float64(n.least[median]), Upper: float64(n.most[median]), Integer: true,
			Entries: []lpsolve.Entry{{Row: median, Value: 1}, {Row: countRow, Value: 1}},
		}
		// limit adds a row that holds a sum of pairs to a multiple of y.
		limit := func(multiple int) lpsolve.Entry {
			y.Entries = append(y.Entries, lpsolve.Entry{Row: len(rows), Value: -float64(multiple)})
			rows = append(rows, lpsolve.Row{Relation: lpsolve.AtMost})
			return lpsolve.Entry{Row: len(rows) - 1, Value: 1}
		}
		var sizeRow []lpsolve.Entry
		if len(arcs) >= m.MaxSize {
			sizeRow = append(sizeRow, limit(m.MaxSize-1))
		}
		for _, a := range arcs {
			x := lpsolve.Column{Gain: a.similarity, Upper: y.Upper, Entries: append([]lpsolve.Entry{{Row: a.machine, Value: 1}}, sizeRow...)}
			if y.Lower < y.Upper {
				x.Entries = append(x.Entries, limit(1))
			}
			pairs = append(pairs, x)
		}
		columns, medians = append(columns, y), append(medians, median)
	}
	return rows, append(columns, pairs...), medians
}
