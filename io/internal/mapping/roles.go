package mapping

// Form is the way in which a table is arranged. Package routing explains each, and has the same values.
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

// Role is what a column is taken for. Package routing explains each, and has the same values.
type Role int

// The roles.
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
)

// RoleNames are the roles' names on the command line.
var RoleNames = []string{
	"ignore", "part", "plan", "step", "machine", "demand", "time", "copies", "capacity", "department", "order", "marks", "kind",
	"process", "unit", "base-quantity", "width", "depth", "x", "y", "load",
}

func (r Role) String() string { return RoleNames[r] }

// DescribesMachine reports whether the role is a fact about the machine that its row names.
func (r Role) DescribesMachine() bool {
	return r == Copies || r == Capacity || r == Department || r == Kind || r >= Width && r <= Y
}

// DescribesPart reports whether the role is a fact about the part that its row names.
func (r Role) DescribesPart() bool { return r == Demand || r == Load }
