// Package stored writes and reads the sheets that hold the document: Cells, Families, Routings, Machines and Cellwright,
// and where there is something for them, Places, Orders and Operations. docs/format.md gives their format.
package stored

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/planning/naming"
	"cellwright/io/workbook/internal/trace"
	"cellwright/solver"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Format is the newest format that this release reads, and the one that it writes.
const Format = 3

// Document is all that a workbook holds.
type Document Contents[Solved]

// Contents are the fields of both this Document and the public one, whose Solved must be a type of its own package.
type Contents[S any] struct {
	// Source names the routing file or sample that the shop came from.
	Source   string
	Shop     *shop.Shop
	Settings solver.Settings
	// Layout is not Formed before the first solve.
	Layout layout.Layout
	// Solved is nil where the layout does not stem from a solve.
	Solved    *S
	Scenarios []layout.Scenario
	// Floor is saved if it Exists. ScenarioFloors has the floors of those scenarios that have one, by their names.
	Floor          floor.Plan
	ScenarioFloors map[string]floor.Plan
}

// WithSolved turns the contents of one Document into those of the other. It does not compile if it misses a field.
func WithSolved[From, To any](c Contents[From], solved *To) Contents[To] {
	return Contents[To]{c.Source, c.Shop, c.Settings, c.Layout, solved, c.Scenarios, c.Floor, c.ScenarioFloors}
}

// Renamed is the document with the names that Cellwright made in their other form. The sheets of this package have the stored one.
func (d Document) Renamed(to naming.Direction) Document {
	to.Rename(naming.Plan{Source: &d.Source, Layout: &d.Layout, Scenarios: &d.Scenarios, Floor: &d.Floor, ScenarioFloors: &d.ScenarioFloors})
	return d
}

// Solved is what the latest solve found.
type Solved struct {
	Score layout.Score
	Moves float64
	// MinSize and MaxSize are the limits that it kept, which the solver chooses where the settings leave them open.
	MinSize, MaxSize int
	// UpperBound, MovesProven and the fields after Merit are as in solver.Result. They hold only while the shop
	// and the rules stay as they were, so whoever changes those must call Document.WithoutProof.
	UpperBound  float64
	MovesProven bool
	Merit       layout.Merit
	// ScoreBound says nothing where it is 0, unless ScoreProven is set.
	ScoreBound  float64
	ScoreProven bool
	MovesBound  float64
}

// The headers of the columns.
// Not translated: they are read back.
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
	// A plain "Set-up" or "Lot size" might be a column of the planner's from before format 3.
	setupHeader = "Set-up for a lot"
	lotHeader   = "Pieces in a lot"
	// guessHeader repeats a capacity that was guessed, so that typing another ends the guess.
	guessHeader = "Guessed capacity (hours)"
)

// The Anchor of each form is the columns that it cannot be read without.
// Not translated: the titles are read back.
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
		ReadBack: []string{
			partHeader, planHeader, stepHeader, machineHeader, timeHeader, demandHeader, loadHeader, setupHeader, lotHeader,
		},
	}
	machinesForm = trace.Form{
		Title: "Machines", Anchor: []string{machineHeader, copiesHeader}, Signature: []string{machineHeader, copiesHeader},
		Keys: []string{machineHeader}, Filled: []string{machineHeader, copiesHeader},
		ReadBack: []string{
			machineHeader, copiesHeader, capacityHeader, departmentHeader, sharedHeader, kindHeader,
			footprintWidthHeader, footprintDepthHeader, todayHeader, guessHeader, moveCostHeader,
		},
	}
	settingsForm = trace.Form{Title: SettingsSheet}

	forms = []trace.Form{cellsForm, familiesForm, routingsForm, machinesForm, settingsForm}
	// optionalForms are read back only where Cellwright has written them. Any other sheet of such a name is the planner's.
	optionalForms = []trace.Form{placesForm, ordersForm, operationsForm}
)

// SettingsSheet is the sheet by which a workbook is known to be Cellwright's.
// Not translated: it is read back.
const SettingsSheet = "Cellwright"

// SheetNames lists the names that the sheets of this package want, in every language.
func SheetNames() []string {
	return lists.Map(slices.Concat(forms, optionalForms), func(form trace.Form) string { return form.Title })
}

// outside holds what the column Cell says of a machine or a part that is in no cell.
type outside struct {
	remainder, spare, noCell string
}

// outsideNames gives way to cells that the planner has called by those names.
// Not translated: the names are read back.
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
			member.MoveCost = cmp.Or(member.MoveCost, machine.MoveCost)
			machines, kinds = append(machines, member), append(kinds, machine.Name)
		}
	}
	return machines, kinds
}
