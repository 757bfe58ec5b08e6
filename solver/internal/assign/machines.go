package assign

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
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

// usage holds the counts from which machines are classed.
type usage struct {
	cells [][]int
	// users[machine][cell] counts the parts of the cell's family that visit the machine.
	users   [][]int32
	members []int64
}

func newUsage(p *problem.Problem, s *problem.Solution) *usage {
	u := &usage{
		cells:   lists.Map(s.Cells, slices.Clone),
		users:   lists.Matrix[int32](len(p.Machines), len(s.Cells)),
		members: make([]int64, len(s.Cells)),
	}
	for _, choice := range s.Choices {
		if choice.Cell == problem.Outside {
			continue
		}
		u.members[choice.Cell]++
		for _, machine := range p.Plans[choice.Plan].Route {
			u.users[machine][choice.Cell]++
		}
	}
	return u
}

// classify returns the class of a copy, and the cells where it would serve most parts.
// A cell with a copy of its own does not count: that copy serves its parts.
func (u *usage) classify(machine, parent int) (MachineClass, []int) {
	var busiest []int
	most := int32(1)
	for cell, users := range u.users[machine] {
		if users < most || cell != parent && slices.Contains(u.cells[cell], machine) {
			continue
		}
		if users > most {
			busiest, most = busiest[:0], users
		}
		busiest = append(busiest, cell)
	}
	redundant := u.users[machine][parent] == 0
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

func (u *usage) ones(cell int) int {
	return lists.Sum(u.cells[cell], func(machine int) int { return int(u.users[machine][cell]) })
}

// with is the value after a copy is added to a cell (sign 1) or taken from it (sign -1).
func (u *usage) with(value problem.Value, machine, cell int, sign int64) problem.Value {
	if cell != layout.NoCell {
		users := int64(u.users[machine][cell])
		value.Inside += sign * users
		value.Union += float64(sign * (u.members[cell] - users))
	}
	return value
}

// ClassifyMachines lists the misplaced machines of a solution, and moves none.
func ClassifyMachines(p *problem.Problem, s *problem.Solution) []Finding {
	u := newUsage(p, s)
	var findings []Finding
	for parent, cell := range s.Cells {
		for place, machine := range cell {
			isFirstCopy := slices.Index(cell, machine) == place
			if class, _ := u.classify(machine, parent); class != WellPlaced && isFirstCopy {
				findings = append(findings, Finding{Machine: machine, Class: class, Cell: parent})
			}
		}
	}
	return findings
}

// ReassignMachines moves each misplaced machine by the rules of section 2.3.4, and takes out absolute RMs.
// It skips a move that would overfill a cell, empty one, or lower efficacy.
func ReassignMachines(p *problem.Problem, s *problem.Solution) (*problem.Solution, []Finding) {
	u, value := newUsage(p, s), s.Value
	var findings []Finding
	for parent, cell := range s.Cells {
		for _, machine := range cell {
			class, busiest := u.classify(machine, parent)
			if class == WellPlaced {
				continue
			}
			target := layout.NoCell
			if class != AbsoluteRM {
				target = slices.MinFunc(busiest, func(a, b int) int {
					return cmp.Or(u.ones(a)-u.ones(b), len(u.cells[a])-len(u.cells[b]))
				})
			}
			finding := Finding{Machine: machine, Class: class, Cell: parent}
			moved := u.with(u.with(value, machine, parent, -1), machine, target, 1)
			fits := target == layout.NoCell || len(u.cells[target]) < p.Rules.MaxSize
			if target != parent && fits && len(u.cells[parent]) > 1 && !value.Beats(moved) {
				u.move(machine, parent, target)
				value, finding.Cell, finding.Moved = moved, target, true
			}
			findings = append(findings, finding)
		}
	}
	return p.Solution(u.cells, s.Choices), findings
}

func (u *usage) move(machine, from, to int) {
	u.cells[from] = slices.DeleteFunc(u.cells[from], func(other int) bool { return other == machine })
	if to != layout.NoCell {
		u.cells[to] = append(u.cells[to], machine)
	}
}
