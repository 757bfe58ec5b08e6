package main

import (
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
)

// write gives the answer as JSON, or as a report for people.
func (a floorAnswer) write(c console, asJSON bool) error {
	if asJSON {
		return writeJSON(c.out, a)
	}
	lines := append([]string{a.Verdict, strings.Join(a.order.Summary.Assumptions(), " "), a.hallText()}, a.machineLines()...)
	if len(a.order.Stages) > 0 {
		lines = slices.Concat(lines, []string{"", a.order.Text(), a.order.Basis()}, tableLines(tables.Stages(a.order)), tableLines(tables.Moves(a.order)))
	}
	if len(a.Choices) > 1 {
		lines = append(lines, a.choiceLines()...)
	}
	return c.print(lines...)
}

func (a floorAnswer) machineLines() []string {
	rows := [][]string{{phrase.Say("Machine"), phrase.Say("Cell"), "X", "Y", phrase.Say("Width"), phrase.Say("Depth")}}
	for _, m := range a.Machines {
		rows = append(rows, []string{m.Machine, m.Cell, phrase.Length(m.X), phrase.Length(m.Y), phrase.Length(m.Width), phrase.Length(m.Depth)})
	}
	return spaced(rows)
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

func (a floorAnswer) choiceLines() []string {
	summary := a.order.Summary
	header := []string{phrase.Say("Machines moved")}
	if summary.Today.Costs.Given {
		header = append(header, phrase.Say("Cost"))
	}
	rows := [][]string{append(header, phrase.Say("Travel"), phrase.Say("Cells not built"))}
	for _, choice := range a.Choices {
		row := []string{phrase.Number(choice.Moves)}
		if choice.MoveCost != nil {
			row = append(row, phrase.Amount(*choice.MoveCost))
		}
		deferred := phrase.List(choice.Deferred)
		if len(choice.Deferred) > 1 && len(choice.Deferred) == len(summary.Plan.Cells) {
			deferred = phrase.Say("All {cells}")
		}
		rows = append(rows, append(row, summary.Distance(choice.Travel), deferred))
	}
	return append([]string{"", phrase.Say("These plans were found. To choose by the number of moves, give --max-moves.")}, spaced(rows)...)
}

func tableLines[R any](table tables.Table[R]) []string {
	columns := table.On(tables.Page)
	rows := [][]string{lists.Map(columns, func(column tables.Column[R]) string { return column.Title })}
	for _, row := range table.Rows {
		rows = append(rows, lists.Map(columns, func(column tables.Column[R]) string { return column.Words(row) }))
	}
	return spaced(rows)
}

// spaced sets a table off by an empty line.
func spaced(rows [][]string) []string { return append([]string{""}, aligned(2, rows...)...) }
