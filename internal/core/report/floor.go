package report

import (
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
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
func writeFloor(p *pages, v *document.View, board *flooring.Board) {
	const mostFaults, textRoom = 8, 14
	plan := board.Sheet("")
	plan.Subtitle = ""
	height := pageBottom - margin - textRoom
	if board.Today.Complete { // both go on one page
		height /= 2
		today := floorplan.Sheet{Scene: board.TodayScene()}
		today.Backdrop = plan.Backdrop
		p.need(2 * height)
		p.pictureWithin(height, "Today's floor, in the colours of the cells", today.Image(p.fonts))
	}
	p.pictureWithin(height, "The floor plan", plan.Image(p.fonts))
	p.paragraph(board.Text(), bodyStyle)
	p.paragraph(board.Basis(), noteStyle)
	for _, fault := range plan.Faults[:min(len(plan.Faults), mostFaults)] {
		p.paragraph(fault.Message, alertStyle)
	}
	rows := [][]string{travelRow("Current layout", board)}
	for _, scenario := range v.Scenarios {
		if other := flooring.ScenarioBoard(v.State, scenario); other != nil {
			rows = append(rows, travelRow(scenario.Name, other))
		}
	}
	if len(rows) > 1 {
		p.table([]column{{"Layout", 70, false}, {"Travel", 36, true}, {"Saved", 30, true}, {"Machines to move", 38, true}}, rows)
	}
}

func travelRow(name string, board *flooring.Board) []string {
	saved, moving := "–", "–"
	if board.Today.Complete {
		saved, moving = phrase.WholePercent(board.Saved()), phrase.Number(len(board.ToMove))
	}
	if len(board.Faults) > 0 {
		name += ", with " + phrase.Count(len(board.Faults), "fault")
	}
	return []string{name, floorplan.Distance(board.Travel, board.Plan.Unit), saved, moving}
}
