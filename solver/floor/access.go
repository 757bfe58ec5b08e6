package floor

// Access is how a truck gets around a plan.
type Access struct {
	// Aisles is a network of straight lanes, each as wide as the truck, that joins all that can be reached.
	Aisles      []Rect
	Unreachable []Target
}

// Target is what a truck must reach.
type Target struct {
	Kind TargetKind
	// Index is its place among the plan's cells or machines, or the hall's doors.
	Index int
	Name  string
	// Rect has no size for a door.
	Rect
}

// TargetKind tells cells, machines and doors apart.
type TargetKind int

// The kinds of target.
const (
	CellTarget TargetKind = iota
	MachineTarget
	DoorTarget
)

// Access lays out the aisles, and lists what they cannot reach.
func (p Plan) Access() Access { return Access{} }

// Unreachable lists what the truck cannot come within the gap of.
func (p Plan) Unreachable() []Target { return nil }

// Warning says that the truck cannot reach a target, and what to do about it.
func (p Plan) Warning(target Target) string { return target.Name }
