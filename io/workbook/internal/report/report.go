// Package report writes the sheets that are only there to be read. Every figure comes from the evaluator.
package report

import (
	"cellwright/internal/planning/study"
	"cellwright/io/workbook/internal/pen"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Plan is what the sheets report on.
type Plan struct {
	Source string
	Shop   *shop.Shop
	// Settings have the size limits that the solver chose.
	Settings  solver.Settings
	Layout    layout.Layout
	Scenarios []layout.Scenario
	// Standing words what is proven of the layout, with the limits that this rests on.
	Standing string
}

// Forms lists every sheet of this package.
var Forms = []trace.Form{summaryForm, matrixForm, exceptionsForm, flowsForm, loadsForm, scenariosForm, floorForm, tripsForm}

// The headers that several sheets have.
const (
	cellHeader    = "Cell"
	partHeader    = "Part"
	planHeader    = "Plan"
	machineHeader = "Machine"
)

func (p Plan) planName(part int) pen.Entry {
	return pen.Name(p.Shop.Parts[part].Plans[p.Layout.Parts[part].Plan].Name)
}

// placeName is a cell's name as it stands alone in a column.
func (p Plan) placeName(cell int) string {
	return placeName(p.Layout, cell)
}

func placeName(l layout.Layout, cell int) string {
	if cell == layout.NoCell && l.Remainder {
		return "Remainder"
	}
	return study.CellName(l, cell)
}

func place(l layout.Layout, cell int) pen.Entry {
	return pen.Name(placeName(l, cell)).Filled(pen.Tint(cell))
}

// isWeighted reports whether the score differs from grouping efficacy.
func (p Plan) isWeighted() bool {
	return p.Settings.Rules.Scoring != layout.Scoring{}
}
