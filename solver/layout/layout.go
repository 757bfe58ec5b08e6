// Package layout holds cells and families, the rules that they must keep,
// and the one evaluator from which every figure comes.
package layout

import (
	"slices"
	"strconv"
)

// NoCell stands for the cell of a part that visits no machine, or of a machine that stands nowhere.
const NoCell = -1

// Layout puts machines in cells, and gives each part one plan and one cell.
type Layout struct {
	Cells []Cell
	// Parts has one placement for each part of the shop.
	Parts []Placement
}

// Cell is a group of machines.
type Cell struct {
	Name string
	// Machines holds the machine type of each copy that stands here.
	Machines []int
}

// Placement is a part's cell and chosen plan.
type Placement struct {
	Cell int
	Plan int
}

// CellName is the name that the cell at this index has until the planner renames it.
func CellName(index int) string {
	return "Cell " + strconv.Itoa(index+1)
}

// Clone returns a copy that shares nothing with l.
func (l Layout) Clone() Layout {
	cells := slices.Clone(l.Cells)
	for i := range cells {
		cells[i].Machines = slices.Clone(cells[i].Machines)
	}
	return Layout{Cells: cells, Parts: slices.Clone(l.Parts)}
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
