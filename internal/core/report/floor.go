package report

import (
	"slices"

	"cellwright/internal/core/flooring"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/planning/staging"
	"cellwright/internal/planning/tables"
)

func (r Report) floorSheet() floorplan.Sheet {
	return flooring.NewBoard(r.Scene.State).Sheet(r.Scene.Source)
}

// FloorPNG is the floor plan as a picture. The scene must have a floor, as for FloorPDF and FloorDXF.
func (r Report) FloorPNG() ([]byte, error) {
	return r.floorSheet().PNG(r.Fonts)
}

// FloorPDF is the floor plan for print.
func (r Report) FloorPDF() ([]byte, error) {
	return r.floorSheet().PDF(r.Fonts)
}

// FloorDXF is the floor plan for CAD.
func (r Report) FloorDXF() ([]byte, error) {
	return r.floorSheet().DXF(), nil
}

// writeFloor draws the plan and today's floor, and sets their travel beside the scenarios'.
func (r Report) writeFloor(p *pages, travel tables.Table[tables.Comparison]) {
	const mostFaults, textRoom = 8, 40
	board := flooring.NewBoard(r.Scene.State)
	plan := board.Sheet("")
	plan.Subtitle = ""
	height := textHeight - textRoom
	if board.Today.Complete { // both go on one page
		height /= 2
		today := floorplan.Sheet{Scene: board.TodayScene()}
		today.Backdrop = plan.Backdrop
		p.need(2 * height)
		p.picture(height, "Today's floor, in the colours of the cells", today.Image(r.Fonts))
	}
	p.picture(height, "The floor plan", plan.Image(r.Fonts))
	p.paragraph(board.Text(), bodyStyle)
	p.sentences(noteStyle, slices.Concat([]string{board.Basis()}, board.Assumptions(), board.Today.Warnings())...)
	for _, fault := range plan.Faults[:min(len(plan.Faults), mostFaults)] {
		p.paragraph(fault.Message, alertStyle)
	}
	if len(travel.Rows) > 1 {
		writeTable(p, travel)
	}
}

func writeOrderOfMoves(p *pages, order staging.Order) {
	if len(order.Stages) == 0 {
		return
	}
	p.heading("The order of moves")
	p.paragraph(order.Text(), bodyStyle)
	writeTable(p, tables.Stages(order))
	p.paragraph(order.Basis(), noteStyle)
	p.heading("Move by move")
	writeTable(p, tables.Moves(order))
}
