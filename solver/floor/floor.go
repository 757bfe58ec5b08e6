// Package floor puts a layout's machines in a hall, and is the one evaluator of such plans: their faults, and how far
// the parts travel. solver.Place finds good plans. See docs/floor.md.
//
// Lengths are measured from the hall's top left corner, all in the plan's Unit.
package floor

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// Plan is a hall with every machine copy in its place. The zero value is no plan at all.
// Methods leave a plan as it is, and return a changed one that may share its lists.
type Plan struct {
	Unit Unit
	Hall Hall
	// Gap is the least distance between two machines. Walls and blocked areas need none.
	Gap float64
	// Aisle is the side of a square truck, which should reach everything: see Unreachable. It is no rule.
	Aisle    float64
	Machines []Machine
	// Cells has an entry for each cell of the layout.
	Cells []Cell
	// Departments is what the plan's saving is to be set against. Read it with CurrentDepartments.
	Departments Departments
}

// Hall is the building. One without a width is still to be chosen.
type Hall struct {
	Width, Depth float64
	Blocks       []Block
	Doors        []Door
	// Picture lies behind the drawing, if it has any data.
	Picture Picture
}

// Block is an area to keep free: a column, an aisle, an office.
type Block struct {
	Name string
	Rect
	// Solid makes it a wall, which travel and trucks must go around. Any other block can be crossed.
	Solid bool
}

// Door is where goods come in, go out, or both. Where a hall has such doors, each part's way begins or ends at one.
type Door struct {
	Name string
	Point
	In, Out bool
}

// Picture is a PNG or JPEG file, and the part of the floor that it covers.
type Picture struct {
	Data []byte
	Rect
}

// Machine is one copy on the floor.
type Machine struct {
	// Name is that of the real machine. Copies of a plain type share theirs.
	Name string
	// Type is its machine type in the shop, and Cell its cell or layout.NoCell.
	Type, Cell int
	// Rect is as placed, so that its width is the footprint's depth where Turned is set.
	Rect
	Turned bool
	// Fixed is set for a machine that cannot move, or that the planner has locked.
	Fixed bool
}

// Cell is how a cell's machines are to be arranged.
type Cell struct {
	Name  string
	Shape Shape
	// Deferred marks a cell that is not built. It has no area, and its machines stand alone, though its parts still go to them.
	Deferred bool
}

// Shape is the form of a cell.
type Shape int

const (
	// Free is a block, in whichever order gives the least travel.
	Free Shape = iota
	// Line is one row, in flow order.
	Line
	// U runs out along one row and back along another, in flow order.
	U
)

var shapeNames = map[Shape]string{Free: "block", Line: "line", U: "u"}

// String is the shape's name on the command line and in a workbook.
func (s Shape) String() string {
	return cmp.Or(shapeNames[s], shapeNames[Free])
}

// Unit is the unit of length.
type Unit int

// The units of length.
const (
	Metres Unit = iota
	Feet
)

// String is the unit's symbol on the command line and in a workbook.
func (u Unit) String() string {
	if u == Feet {
		return "ft"
	}
	return "m"
}

// Length words a length, such as "2.25 m".
func (u Unit) Length(length float64) string {
	if u == Feet {
		return phrase.Say("%s ft", lengthDigits(length))
	}
	return phrase.Say("%s m", lengthDigits(length))
}

// coordinates words a place, such as "12.5, 3".
func coordinates(x, y float64) string { return phrase.Figures(phrase.Length(x), phrase.Length(y)) }

// lengthDigits has up to two decimals, where they can matter.
func lengthDigits(length float64) string {
	const long = 1000
	if math.Abs(length) >= long {
		return phrase.Amount(length)
	}
	return phrase.Length(length)
}

// Size words a width and a depth, such as "40 × 25 m".
func (u Unit) Size(width, depth float64) string {
	return lengthDigits(width) + " × " + u.Length(depth)
}

// Exists reports whether there is a plan, with a hall and machines in it.
func (p Plan) Exists() bool {
	return len(p.Machines) > 0 && p.Hall.Width > 0
}

// Clone returns a copy that shares only the picture's data with p.
func (p Plan) Clone() Plan {
	p.Machines, p.Cells = slices.Clone(p.Machines), slices.Clone(p.Cells)
	p.Hall.Blocks, p.Hall.Doors = slices.Clone(p.Hall.Blocks), slices.Clone(p.Hall.Doors)
	return p
}

// Members lists the machines of a cell.
func (p Plan) Members(cell int) []int {
	return lists.Where(p.Machines, func(machine Machine) bool { return machine.Cell == cell })
}

// InCell reports whether a machine stands in a cell that is built.
func (p Plan) InCell(machine Machine) bool {
	return machine.Cell != layout.NoCell && !p.Cells[machine.Cell].Deferred
}

// CellName names a machine's cell, and is empty for one that stands alone.
func (p Plan) CellName(machine Machine) string {
	if !p.InCell(machine) {
		return ""
	}
	return p.Cells[machine.Cell].Name
}

// Areas gives each cell's area: the least rectangle that holds its machines, or the zero Rect for a deferred cell.
func (p Plan) Areas() []Rect {
	areas := make([]Rect, len(p.Cells))
	for _, machine := range p.Machines {
		if p.InCell(machine) {
			areas[machine.Cell] = areas[machine.Cell].Union(machine.Rect)
		}
	}
	return areas
}

// Bounds is the least rectangle that holds some machines.
func (p Plan) Bounds(machines []int) Rect {
	var bounds Rect
	for _, machine := range machines {
		bounds = bounds.Union(p.Machines[machine].Rect)
	}
	return bounds
}

// Shifted moves some machines, whether or not they are fixed.
func (p Plan) Shifted(machines []int, by Point) Plan {
	p.Machines = slices.Clone(p.Machines)
	for _, index := range machines {
		machine := &p.Machines[index]
		machine.X, machine.Y = Round(machine.X+by.X), Round(machine.Y+by.Y)
	}
	return p
}

// Turned turns some machines as one body, by 90° clockwise about its centre.
func (p Plan) Turned(machines []int) Plan {
	pivot := p.Bounds(machines).Centre()
	p.Machines = slices.Clone(p.Machines)
	for _, index := range machines {
		m := &p.Machines[index]
		m.Rect = Rect{X: Round(pivot.X + pivot.Y - m.Bottom()), Y: Round(pivot.Y + m.X - pivot.X), Width: m.Depth, Depth: m.Width}
		m.Turned = !m.Turned
	}
	return p
}

// WithFixed fixes or frees some machines.
func (p Plan) WithFixed(machines []int, fixed bool) Plan {
	p.Machines = slices.Clone(p.Machines)
	for _, index := range machines {
		p.Machines[index].Fixed = fixed
	}
	return p
}

// Spot names a place that parts go to, and gives its centre. The spots are the machines, and after them the doors.
func (p Plan) Spot(index int) (name string, centre Point) {
	if index < len(p.Machines) {
		return p.Machines[index].Name, p.Machines[index].Centre()
	}
	door := p.Hall.Doors[index-len(p.Machines)]
	return door.Name, door.Point
}
