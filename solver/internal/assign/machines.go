package assign

import (
	"cmp"
	"slices"

	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// MachineClass is a type of section 2.3.4.
type MachineClass int

// The classes, in the order of solver.MachineType.
const (
	WellPlaced MachineClass = iota
	AbsoluteRM
	RM1
	RM2
	EM1
	EM2
)

// Finding is a misplaced machine, and where it stands in the end.
type Finding struct {
	Machine int
	Class   MachineClass
	Cell    int
	Moved   bool
}

// floor holds the counts from which machines are classed.
type floor struct {
	cells [][]int
	// users[machine][cell] counts the parts of the cell's family that visit the machine.
	users   [][]int32
	members []int64
}

func newFloor(p *problem.Problem, s *problem.Solution) *floor {
	f := &floor{users: make([][]int32, len(p.Machines)), members: make([]int64, len(s.Cells))}
	for _, cell := range s.Cells {
		f.cells = append(f.cells, slices.Clone(cell))
	}
	for machine := range f.users {
		f.users[machine] = make([]int32, len(s.Cells))
	}
	for _, choice := range s.Choices {
		if choice.Cell == problem.Outside {
			continue
		}
		f.members[choice.Cell]++
		for _, machine := range p.Plans[choice.Plan].Route {
			f.users[machine][choice.Cell]++
		}
	}
	return f
}

// classify returns the class of a copy, and the cells where it would serve most parts.
// A cell with a copy of its own does not count: that copy serves its parts.
func (f *floor) classify(machine, parent int) (MachineClass, []int) {
	var busiest []int
	most := int32(1)
	for cell, users := range f.users[machine] {
		if users < most || cell != parent && slices.Contains(f.cells[cell], machine) {
			continue
		}
		if users > most {
			busiest, most = busiest[:0], users
		}
		busiest = append(busiest, cell)
	}
	redundant := f.users[machine][parent] == 0
	switch {
	case len(busiest) == 0:
		return AbsoluteRM, nil
	case len(busiest) == 1 && busiest[0] == parent:
		return WellPlaced, busiest
	case len(busiest) == 1 && redundant:
		return RM1, busiest
	case len(busiest) == 1:
		return EM1, busiest
	case redundant:
		return RM2, busiest
	default:
		return EM2, busiest
	}
}

func (f *floor) ones(cell int) int {
	ones := 0
	for _, machine := range f.cells[cell] {
		ones += int(f.users[machine][cell])
	}
	return ones
}

// with is the value after a copy is added to a cell (sign 1) or taken from it (sign -1).
func (f *floor) with(value problem.Value, machine, cell int, sign int64) problem.Value {
	if cell != layout.NoCell {
		users := int64(f.users[machine][cell])
		value.Inside += sign * users
		value.Union += float64(sign * (f.members[cell] - users))
	}
	return value
}

// ClassifyMachines lists the misplaced machines of a solution, and moves none.
func ClassifyMachines(p *problem.Problem, s *problem.Solution) []Finding {
	f := newFloor(p, s)
	var findings []Finding
	for parent, cell := range s.Cells {
		for place, machine := range cell {
			isFirstCopy := slices.Index(cell, machine) == place
			if class, _ := f.classify(machine, parent); class != WellPlaced && isFirstCopy {
				findings = append(findings, Finding{Machine: machine, Class: class, Cell: parent})
			}
		}
	}
	return findings
}

// ReassignMachines moves each misplaced machine by the rules of section 2.3.4, and takes out absolute RMs.
// It skips a move that would overfill a cell, empty one, or lower efficacy.
func ReassignMachines(p *problem.Problem, s *problem.Solution) (*problem.Solution, []Finding) {
	f, value := newFloor(p, s), s.Value
	var findings []Finding
	for parent, cell := range s.Cells {
		for _, machine := range cell {
			class, busiest := f.classify(machine, parent)
			if class == WellPlaced {
				continue
			}
			target := layout.NoCell
			if class != AbsoluteRM {
				target = slices.MinFunc(busiest, func(a, b int) int {
					return cmp.Or(f.ones(a)-f.ones(b), len(f.cells[a])-len(f.cells[b]))
				})
			}
			finding := Finding{Machine: machine, Class: class, Cell: parent}
			moved := f.with(f.with(value, machine, parent, -1), machine, target, 1)
			fits := target == layout.NoCell || len(f.cells[target]) < p.Rules.MaxSize
			if target != parent && fits && len(f.cells[parent]) > 1 && !value.Beats(moved) {
				f.move(machine, parent, target)
				value, finding.Cell, finding.Moved = moved, target, true
			}
			findings = append(findings, finding)
		}
	}
	return p.Solution(f.cells, s.Choices), findings
}

func (f *floor) move(machine, from, to int) {
	f.cells[from] = slices.DeleteFunc(f.cells[from], func(other int) bool { return other == machine })
	if to != layout.NoCell {
		f.cells[to] = append(f.cells[to], machine)
	}
}
