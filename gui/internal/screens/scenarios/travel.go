package scenarios

import (
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/flooring"
	"cellwright/gui/internal/kit"
	"cellwright/internal/planning/floorplan"
)

// travelColumns has the travel on each layout's floor, and is empty where there is no floor.
// The scenarios' rows follow that of the current layout, and today's comes before it if it has one.
func travelColumns(v *document.View, current int) []kit.Column {
	board := flooring.NewBoard(v.State)
	if board == nil {
		return nil
	}
	travel := make([]float64, current+1+len(v.Scenarios))
	travel[0] = board.TravelToday
	travel[current] = board.Travel
	for index, scenario := range v.Scenarios {
		if kept := flooring.ScenarioBoard(v.State, scenario); kept != nil {
			travel[current+1+index] = kept.Travel
		}
	}
	word := kit.OrBlank(func(length float64) string { return floorplan.Distance(length, board.Plan.Unit) })
	return []kit.Column{kit.FigureColumn("Travel", 96, word, func(row int) float64 { return travel[row] })}
}
