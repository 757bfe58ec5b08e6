package document

import (
	"reflect"

	"cellwright/internal/core/advice"
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// CellCountStudy is the search for the best layout with each number of cells. The zero value has not begun.
type CellCountStudy struct {
	// Began is the state that it was started from, and Settings those that its points are held to.
	Began    State
	Settings solver.Settings
	// known has the layouts that have been on show since then, the best one for each number of cells.
	known []layout.Layout
}

// Begin starts again. What is known stays, if it still holds.
func (c *CellCountStudy) Begin(state State) {
	if !c.IsFor(state) {
		c.known = nil
	}
	c.Began, c.Settings = state, state.Settings
	// Left open, the smallest size would drop to 1 for many cells, and the points could not be compared.
	c.Settings.Rules.MinSize = state.Rules().MinSize
}

// IsFor reports whether it is for this shop and these settings, whatever their number of cells.
// The assumptions of lead time matter only where that is the goal.
func (c *CellCountStudy) IsFor(state State) bool {
	was := c.Began.Settings
	was.Rules.Cells, was.Rules.MaxCells = state.Settings.Rules.Cells, state.Settings.Rules.MaxCells
	if was.Objective != solver.LeadTime {
		was.LeadTime = state.Settings.LeadTime
	}
	return c.Began.Shop == state.Shop && reflect.DeepEqual(was, state.Settings)
}

// Bettered puts the state's layout, its scenarios and those shown before in place of any worse points.
func (c *CellCountStudy) Bettered(points []advice.CellCount, state State) []advice.CellCount {
	known := append(c.known, state.Layout)
	for _, scenario := range state.Scenarios {
		known = append(known, scenario.Layout)
	}
	points, c.known = advice.Bettered(points, state.Shop, c.Settings, known...), nil
	for _, point := range points {
		if point.Best != nil && point.Result == nil {
			c.known = append(c.known, point.Best.Layout)
		}
	}
	return points
}

// TakeCellCount loads a point of the chart of cell counts, and sets that number of cells.
func TakeCellCount(state State, point advice.CellCount) Edit {
	label := phrase.Plural(point.Cells, "Load the layout with # cell", "Load the layout with # cells")
	state.Settings = advice.WithCells(state.Settings, point.Cells)
	if point.Result != nil {
		state.Solved = nil
		return TakeResult(label, state, point.Result)
	}
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		s.Settings = state.Settings
		takeLayout(s, point.Best.Layout)
		return nil
	}}
}
