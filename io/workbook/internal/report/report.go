// Package report writes the sheets that are only there to be read, in the language in use. Every figure comes from the evaluator.
//
// Each header, label and heading has a key, by which the next save knows it. To reword one, change its text and leave its key.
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
	// Unbuilt says that the floor leaves some cells for later, if it does.
	Unbuilt string

	simulated
}

// Forms lists every sheet of this package.
var Forms = []trace.Form{
	summaryForm, matrixForm, exceptionsForm, flowsForm, loadsForm, leadTimeForm, scenariosForm, floorForm, stagesForm, movesForm, tripsForm,
}

// The keys of the headers that several sheets have. Not translated: a key is the English that a text first had.
const (
	cellHeader    = "Cell"
	partHeader    = "Part"
	planHeader    = "Plan"
	machineHeader = "Machine"
)
