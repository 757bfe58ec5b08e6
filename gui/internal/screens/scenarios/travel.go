package scenarios

import (
	"slices"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/planning/floorplan"
)

// travelColumns has the travel on each layout's floor, with its faults if any has some. It is empty where there is no floor.
// The scenarios' rows follow that of the current layout, and today's comes before it if it has one.
func travelColumns(v *document.View, current int) []kit.Column {
	board := flooring.NewBoard(v.State)
	if board == nil {
		return nil
	}
	travel := make([]float64, current+1+len(v.Scenarios))
	travel[0] = board.TravelToday
	faults := make([]int, len(travel))
	travel[current], faults[current] = board.Travel, len(board.Faults)
	for index, scenario := range v.Scenarios {
		if kept := flooring.ScenarioBoard(v.State, scenario); kept != nil {
			travel[current+1+index], faults[current+1+index] = kept.Travel, len(kept.Faults)
		}
	}
	word := kit.OrBlank(func(length float64) string { return floorplan.Distance(length, board.Plan.Unit) })
	columns := []kit.Column{kit.FigureColumn("Travel", 96, word, func(row int) float64 { return travel[row] })}
	if slices.Max(faults) > 0 {
		columns = append(columns, kit.CountColumn("Floor faults", 104, func(row int) int { return faults[row] }))
	}
	return columns
}
