// Package layout holds cells and families, the rules that they must keep,
// and the one evaluator from which every figure comes.
package layout

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// NoCell stands for the cell of a part or a machine that is in none: one in the remainder,
// a part whose plan needs no machine of the cells, a spare machine or a shared service.
const NoCell = -1

// Layout puts machines in cells, and gives each part one plan and one cell.
type Layout struct {
	Cells []Cell
	// Parts has one placement for each part of the shop.
	Parts []Placement
	// Remainder is set where the plant goes on as a job shop beside the cells. The parts with NoCell are made there,
	// and so count in the figures. Its machines follow from the work: see UnplacedMachines.
	Remainder bool
	// WithinCapacity is set where work that leaves its cell goes to whichever copies have hours left: see Loads.
	WithinCapacity bool
	// MostUse is then the share of its hours that a copy is given before the next one gets any. 0 means 1.
	MostUse float64
}

// Cell is a group of machines.
type Cell struct {
	Name string
	// Machines holds the machine type of each copy that stands here.
	Machines []int
	// Members may name the real machines that stand here for the copies of kinds, in any order.
	// A name that Machines has no copy for is passed over. See Stations.
	Members []string
}

// Placement is a part's cell and chosen plan.
type Placement struct {
	Cell int
	Plan int
}

// Scenario is a layout that is kept under a name, for comparison.
type Scenario struct {
	Name   string
	Layout Layout
}

// CellName is the name that the cell at this index has until the planner renames it.
func CellName(index int) string {
	return phrase.Say("Cell %d", index+1)
}

// Clone returns a copy that shares nothing with l.
func (l Layout) Clone() Layout {
	l.Cells, l.Parts = slices.Clone(l.Cells), slices.Clone(l.Parts)
	for i, cell := range l.Cells {
		l.Cells[i] = cell.clone()
	}
	return l
}

func (c Cell) clone() Cell {
	return Cell{Name: c.Name, Machines: slices.Clone(c.Machines), Members: slices.Clone(c.Members)}
}

// Copies counts the cell's copies of a machine type.
func (c Cell) Copies(machine int) int {
	return lists.Count(c.Machines, func(other int) bool { return other == machine })
}

// Check refuses a layout that names parts, machines or cells that are not there.
func (l Layout) Check(s *shop.Shop) error {
	fits := len(l.Parts) == len(s.Parts)
	for _, cell := range l.Cells {
		fits = fits && !slices.ContainsFunc(cell.Machines, func(machine int) bool { return machine < 0 || machine >= len(s.Machines) })
	}
	lacksCell := func(at Placement) bool { return at.Cell < NoCell || at.Cell >= len(l.Cells) }
	if !fits || slices.ContainsFunc(l.Parts, lacksCell) {
		return phrase.Errorf("The layout belongs to another shop. Solve this shop afresh.")
	}
	return nil
}

// Formed reports whether there is a layout at all. One with a remainder may have no cell.
func (l Layout) Formed() bool {
	return len(l.Cells) > 0 || l.Remainder
}

// RemainderParts lists the parts in no cell that have a plan: those of the remainder,
// and those whose plan visits only shared services.
func (l Layout) RemainderParts(s *shop.Shop) []int {
	return lists.Filter(lists.Indices(len(l.Parts)), func(part int) bool { return l.Parts[part].Cell == NoCell && l.makes(s, part) })
}

// makes reports whether a part's chosen plan is carried out, in a cell or outside.
// Under the paper's rules, a part with no plan that needs the cells is left out of every figure.
func (l Layout) makes(s *shop.Shop, part int) bool {
	at, plans := l.Parts[part], s.Parts[part].Plans
	switch {
	case at.Cell != NoCell:
		return true
	case at.Plan < 0 || at.Plan >= len(plans):
		return false
	case l.Remainder:
		return true
	}
	needsCells := func(plan shop.Plan) bool {
		return slices.ContainsFunc(plan.Steps, func(machine int) bool { return !s.Machines[machine].Shared })
	}
	return !needsCells(plans[at.Plan]) && (l.WithinCapacity || slices.ContainsFunc(plans, needsCells))
}

// Families lists the parts of each cell, in the shop's order.
func (l Layout) Families() [][]int {
	families := make([][]int, len(l.Cells))
	for part, placement := range l.Parts {
		if placement.Cell != NoCell {
			families[placement.Cell] = append(families[placement.Cell], part)
		}
	}
	return families
}

// Homes lists, for each of the shop's machine types, the cells that hold a copy, each once.
func (l Layout) Homes(machineTypes int) [][]int {
	homes := make([][]int, machineTypes)
	for index, cell := range l.Cells {
		for _, machine := range cell.Machines {
			if !slices.Contains(homes[machine], index) {
				homes[machine] = append(homes[machine], index)
			}
		}
	}
	return homes
}

// Reordered returns the layout with the listed cells, in that order. The parts of a cell that is not listed get NoCell.
func (l Layout) Reordered(order []int) Layout {
	reordered := l
	reordered.Cells, reordered.Parts = make([]Cell, len(order)), slices.Clone(l.Parts)
	places := slices.Repeat([]int{NoCell}, len(l.Cells))
	for place, cell := range order {
		reordered.Cells[place] = l.Cells[cell].clone()
		places[cell] = place
	}
	for part, at := range l.Parts {
		if at.Cell != NoCell {
			reordered.Parts[part].Cell = places[at.Cell]
		}
	}
	return reordered
}

// UnusedName is the first CellName that no cell has.
func (l Layout) UnusedName() string {
	for index := 0; ; index++ {
		isNamed := func(cell Cell) bool { return shop.NameKey(cell.Name) == shop.NameKey(CellName(index)) }
		if !slices.ContainsFunc(l.Cells, isNamed) {
			return CellName(index)
		}
	}
}
