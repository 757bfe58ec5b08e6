package mapping

import (
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Form is the way in which a table is arranged. Package routing explains each.
type Form int

// The forms.
const (
	AnyForm Form = iota
	Operations
	Routes
	Across
	Matrix
	MachineRows
)

// FormNames are the forms' names on the command line.
var FormNames = []string{"auto", "operations", "routes", "across", "matrix", "machine-rows"}

// IsMatrix reports whether the table has marks, whichever way round.
func (f Form) IsMatrix() bool { return f == Matrix || f == MachineRows }

// Role is what a column is taken for. Package routing explains each.
type Role int

// The roles. Their values are public, so a new one goes last.
const (
	Ignored Role = iota
	Part
	Plan
	Step
	Machine
	Demand
	Time
	Copies
	Capacity
	Department
	Order
	Marks
	Kind
	Process
	Unit
	BaseQuantity
	Width
	Depth
	X
	Y
	Load
	Setup
	Lot
	MoveCost
)

// traits say where a role's columns may stand.
type traits int

const (
	ofMachine traits = 1 << iota
	ofPart
	ownRow
	shared
)

// roles declares each role: its name on the command line and in JSON, its label in the window, and its traits.
var roles = [...]struct {
	name  string
	label phrase.Text
	traits
}{
	Ignored:      {"ignore", "Not used", shared},
	Part:         {"part", "Part", 0},
	Plan:         {"plan", "Plan {a way to make a part}", 0},
	Step:         {"step", "Step number", 0},
	Machine:      {"machine", "Machine", shared},
	Demand:       {"demand", "Demand", ofPart},
	Time:         {"time", "Time", shared},
	Copies:       {"copies", "Copies", ofMachine},
	Capacity:     {"capacity", "Capacity", ofMachine},
	Department:   {"department", "Department", ofMachine},
	Order:        {"order", "Work order", 0},
	Marks:        {"marks", "Matrix column", shared},
	Kind:         {"kind", "Kind of machine", ofMachine | ownRow},
	Process:      {"process", "Process", 0},
	Unit:         {"unit", "Unit of time", shared},
	BaseQuantity: {"base-quantity", "Base quantity", 0},
	Width:        {"width", "Machine width", ofMachine | ownRow},
	Depth:        {"depth", "Machine depth", ofMachine | ownRow},
	X:            {"x", "Place: x", ofMachine | ownRow},
	Y:            {"y", "Place: y", ofMachine | ownRow},
	Load:         {"load", "Pieces in a load", ofPart},
	Setup:        {"setup", "Set-up time", 0},
	Lot:          {"lot", "Lot size", ofPart},
	MoveCost:     {"move-cost", "Cost to move a machine", ofMachine | ownRow},
}

// RoleNames lists the names of all roles, by their values.
func RoleNames() []string {
	return lists.Map(lists.Indices(len(roles)), func(role int) string { return roles[role].name })
}

func (r Role) String() string { return roles[r].name }

// Label is what a planner calls the role.
func (r Role) Label() string { return roles[r].label.String() }

// DescribesMachine reports whether the role is a fact about the machine that its row names.
func (r Role) DescribesMachine() bool { return roles[r].traits&ofMachine != 0 }

// DescribesPart reports whether the role is a fact about the part that its row names.
func (r Role) DescribesPart() bool { return roles[r].traits&ofPart != 0 }

// NeedsOwnRow reports whether the role cannot stand in a row that names several machines.
func (r Role) NeedsOwnRow() bool { return roles[r].traits&ownRow != 0 }

// IsShared reports whether several columns may have the role.
func (r Role) IsShared() bool { return roles[r].traits&shared != 0 }
