package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
)

// write gives the answer as JSON, or as a report for people. The tabwriter keeps the first error for Flush.
func (a floorAnswer) write(c console, asJSON bool) error {
	if asJSON {
		return writeJSON(c.out, a)
	}
	out := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
	writeLines(out, a.Verdict, strings.Join(a.order.Summary.Assumptions(), " "), a.hallText())
	writeLines(out, "", phrase.Say("Machine\tCell\tX\tY\tWidth\tDepth"))
	for _, m := range a.Machines {
		_, _ = fmt.Fprintf(out, "%s\t%s\t%g\t%g\t%g\t%g\n", m.Machine, m.Cell, m.X, m.Y, m.Width, m.Depth)
	}
	if len(a.order.Stages) > 0 {
		writeLines(out, "", a.order.Text(), a.order.Basis())
		writeTable(out, tables.Stages(a.order))
		writeTable(out, tables.Moves(a.order))
	}
	if len(a.Choices) > 1 {
		a.writeChoices(out)
	}
	return out.Flush()
}

func (a floorAnswer) hallText() string {
	p := a.order.Summary.Plan
	sentences := []string{phrase.Say("The hall is %s.", p.Unit.Size(p.Hall.Width, p.Hall.Depth))}
	if len(a.Walls) > 0 {
		sentences = append(sentences, phrase.Plural(len(a.Walls), "It has # wall, column or office.", "It has # walls, columns or offices."))
	}
	if len(a.Aisles) > 0 && len(a.Unreachable) == 0 {
		sentences = append(sentences, phrase.Say("Aisles of %s reach every cell, lone machine and door.", p.Unit.Length(p.Aisle)))
	}
	return strings.Join(sentences, " ")
}

func (a floorAnswer) writeChoices(out io.Writer) {
	summary := a.order.Summary
	header := phrase.Text("Moves\tTravel\tCells not built")
	if summary.Today.Costs.Given {
		header = "Moves\tCost\tTravel\tCells not built"
	}
	writeLines(out, "", phrase.Say("These plans were found. To choose by the number of moves, give --max-moves."), "", header.String())
	for _, choice := range a.Choices {
		row := []string{phrase.Number(choice.Moves)}
		if choice.MoveCost != nil {
			row = append(row, phrase.Amount(*choice.MoveCost))
		}
		deferred := phrase.List(choice.Deferred)
		if len(choice.Deferred) > 1 && len(choice.Deferred) == len(summary.Plan.Cells) {
			deferred = phrase.Say("All")
		}
		row = append(row, summary.Distance(choice.Travel), deferred)
		writeLines(out, strings.Join(row, "\t"))
	}
}

func writeLines(out io.Writer, lines ...string) {
	_, _ = fmt.Fprintln(out, strings.Join(lines, "\n"))
}

func writeTable[R any](out io.Writer, table tables.Table[R]) {
	columns := table.On(tables.Page)
	writeRow := func(words func(tables.Column[R]) string) {
		writeLines(out, strings.Join(lists.Map(columns, words), "\t"))
	}
	writeLines(out)
	writeRow(func(column tables.Column[R]) string { return column.Title })
	for _, row := range table.Rows {
		writeRow(func(column tables.Column[R]) string { return column.Words(row) })
	}
}
