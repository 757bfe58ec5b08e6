// Package report writes the sheets that are only there to be read. Every figure comes from the evaluator.
package report

import (
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Plan is what the sheets report on, once it has been through Simulate.
type Plan struct {
	Source string
	Shop   *shop.Shop
	// Settings have the size limits that the solver chose.
	Settings  solver.Settings
	Layout    layout.Layout
	Scenarios []layout.Scenario
	// Standing words what is proven of the layout, with the limits that this rests on.
	Standing string

	simulated
}

// Forms lists every sheet of this package.
var Forms = []trace.Form{
	summaryForm, matrixForm, exceptionsForm, flowsForm, loadsForm, leadTimeForm, scenariosForm, floorForm, stagesForm, movesForm, tripsForm,
}

// The headers that several sheets have. Not translated: the next save knows the sheets by them.
const (
	cellHeader    = "Cell"
	partHeader    = "Part"
	planHeader    = "Plan"
	machineHeader = "Machine"
)
