package report

import (
	"cellwright/gui/internal/heatmap"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/floorplan"
	"cellwright/internal/sketch"
)

func floorSheet(scene *heatmap.Scene) floorplan.Sheet {
	return flooring.NewBoard(scene.State).Sheet(scene.Source)
}

// FloorPNG is the floor plan as a picture. The scene must have a floor, as for FloorPDF and FloorDXF.
func FloorPNG(scene *heatmap.Scene, fonts *sketch.Fonts) ([]byte, error) {
	return floorSheet(scene).PNG(fonts)
}

// FloorPDF is the floor plan for print.
func FloorPDF(scene *heatmap.Scene, fonts *sketch.Fonts) ([]byte, error) {
	return floorSheet(scene).PDF(fonts)
}

// FloorDXF is the floor plan for CAD.
func FloorDXF(scene *heatmap.Scene, _ *sketch.Fonts) ([]byte, error) {
	return floorSheet(scene).DXF(), nil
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
