package report

import (
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/staging"
	"cellwright/internal/planning/tables"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
)

// Not translated: they are keys.
const (
	stagesHeading = "Order of moves, by stage"
	fromHeader    = "From"
	afterHeader   = "After moves"
)

// Not translated: all but the Name are keys.
var (
	stagesForm = trace.Form{Title: "Stages", Name: "Stages {a sheet's name}", Signature: []string{stagesHeading}}
	// A note on a move follows its machine, since the moves' numbers change with the plan.
	movesForm = trace.Form{
		Title: "Moves", Name: "Moves {of machines; a sheet's name}", Signature: []string{machineHeader, fromHeader, afterHeader}, Anchor: []string{machineHeader, afterHeader},
		Keys: []string{machineHeader}, Detail: fromHeader, Filled: []string{machineHeader, fromHeader},
	}
)

// WriteMoves writes the order of moves: its stages on one sheet, and each move on the next. summary is nil where there is no floor.
func WriteMoves(book *pen.Book, summary *floorplan.Summary) {
	var order staging.Order
	if summary != nil {
		order = staging.Of(*summary)
	}
	if len(order.Stages) > 0 || book.Had(stagesForm) {
		writeStages(book, order)
	}
	if len(order.Stages) > 0 || book.Had(movesForm) {
		writeList(book, movesForm, tables.Moves(order))
	}
}

func writeStages(book *pen.Book, order staging.Order) {
	const titleColumn = 1
	stages := tables.Stages(order)
	page := pen.Page{Widths: fitted([]float64{14, 44, 9, 17, 18, 14, 16, 12}, stages), Plain: true, Landscape: true}
	s := book.NewSheet(stagesForm, page)
	defer s.Close()
	s.Heading(stagesHeading, "Order of moves, by stage")
	writeParagraph(s, label("in_all", "In all"), order.Text())
	if len(order.Stages) == 0 {
		return
	}
	writeParagraph(s, label("assumptions", "Assumptions"), order.Basis())
	s.Skip(1)
	columns := stages.On(tables.Sheet)
	s.Header(headers(columns)...)
	for _, stage := range stages.Rows {
		row := entries(columns, stage, true)
		row[titleColumn].Look.Wrap = true
		s.TallRow(pen.HeightFor(stage.Title, page.Widths[titleColumn]-2), row...)
	}
}
