// Package stored writes and reads the sheets that hold the document: Cells, Families, Routings, Machines and Cellwright.
// docs/workbook.md gives their format.
package stored

import (
	"cmp"
	"slices"

	"cellwright/io/workbook/internal/trace"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Format is the newest format that this release reads, and the one that it writes.
const Format = 2

// Document is workbook.Document, which describes the fields.
type Document struct {
	Source    string
	Shop      *shop.Shop
	Settings  solver.Settings
	Layout    layout.Layout
	Solved    *Solved
	Scenarios []layout.Scenario

	Floor          floor.Plan
	ScenarioFloors map[string]floor.Plan
}

// Solved is workbook.Solved.
type Solved struct {
	Score            layout.Score
	Moves            float64
	MinSize, MaxSize int
	UpperBound       float64
	MovesProven      bool
	Merit            layout.Merit
	ScoreBound       float64
	ScoreProven      bool
	MovesBound       float64
}

// The headers of the columns that are read back.
const (
	cellHeader       = "Cell"
	machineHeader    = "Machine"
	kindHeader       = "Kind of machine"
	partHeader       = "Part"
	planHeader       = "Plan"
	lockedHeader     = "Locked"
	stepHeader       = "Step"
	timeHeader       = "Time"
	demandHeader     = "Demand"
	copiesHeader     = "Copies"
	capacityHeader   = "Capacity (hours)"
	departmentHeader = "Department"
	sharedHeader     = "Shared service"
	routeHeader      = "Route"
)

// The Anchor of each form is the columns that it cannot be read without.
var (
	cellsForm = trace.Form{
		Title: "Cells", Anchor: []string{cellHeader, machineHeader}, Signature: []string{cellHeader, machineHeader},
		Keys: []string{machineHeader}, Detail: cellHeader, Filled: []string{cellHeader},
		ReadBack: []string{cellHeader, machineHeader, kindHeader, lockedHeader},
	}
	familiesForm = trace.Form{
		Title: "Families", Anchor: []string{cellHeader, partHeader, planHeader},
		Signature: []string{cellHeader, partHeader, planHeader, routeHeader},
		Keys:      []string{partHeader}, Filled: []string{cellHeader, partHeader},
		ReadBack: []string{cellHeader, partHeader, planHeader, lockedHeader, routeHeader}, Derived: routeHeader,
	}
	routingsForm = trace.Form{
		Title: "Routings", Anchor: []string{partHeader, planHeader, machineHeader},
		Signature: []string{partHeader, planHeader, machineHeader},
		Keys:      []string{partHeader, planHeader, machineHeader}, Detail: stepHeader, Filled: []string{partHeader},
		ReadBack: []string{partHeader, planHeader, stepHeader, machineHeader, timeHeader, demandHeader, loadHeader},
	}
	machinesForm = trace.Form{
		Title: "Machines", Anchor: []string{machineHeader, copiesHeader}, Signature: []string{machineHeader, copiesHeader},
		Keys: []string{machineHeader}, Filled: []string{machineHeader, copiesHeader},
		ReadBack: []string{
			machineHeader, copiesHeader, capacityHeader, departmentHeader, sharedHeader, kindHeader,
			footprintWidthHeader, footprintDepthHeader, todayHeader,
		},
	}
	settingsForm = trace.Form{Title: SettingsSheet}

	forms = []trace.Form{cellsForm, familiesForm, routingsForm, machinesForm, settingsForm}
)

// SettingsSheet is the sheet by which a workbook is known to be Cellwright's.
const SettingsSheet = "Cellwright"

// outside holds what the column Cell says of a machine or a part that is in no cell.
type outside struct {
	remainder, spare, noCell string
}

// outsideNames gives way to cells that the planner has called by those names.
func outsideNames(cells []string) outside {
	unused := func(name string) string {
		for slices.ContainsFunc(cells, func(cell string) bool { return shop.NameKey(cell) == shop.NameKey(name) }) {
			name += "*"
		}
		return name
	}
	return outside{remainder: unused("Remainder"), spare: unused("Spare"), noCell: unused("No cell")}
}

func (o outside) has(name string) bool {
	key := shop.NameKey(name)
	return key != "" && (key == shop.NameKey(o.remainder) || key == shop.NameKey(o.spare) || key == shop.NameKey(o.noCell))
}

// realMachines lists the members of each kind in its place, and every other type as it is.
func realMachines(s *shop.Shop) (machines []shop.Machine, kinds []string) {
	for _, machine := range s.Machines {
		if len(machine.Members) == 0 {
			machines, kinds = append(machines, machine), append(kinds, "")
		}
		for _, member := range machine.Members {
			member.Shared = machine.Shared
			member.Width, member.Depth = cmp.Or(member.Width, machine.Width), cmp.Or(member.Depth, machine.Depth)
			machines, kinds = append(machines, member), append(kinds, machine.Name)
		}
	}
	return machines, kinds
}
