// Package layout holds cells and families, the rules that they must keep,
// and the one evaluator from which every figure comes.
package layout

import (
	"slices"
	"strconv"

	"cellwright/solver/shop"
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

// Scenario is a layout that is kept under a name, for comparison.
type Scenario struct {
	Name   string
	Layout Layout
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

// Reordered returns the layout with the listed cells, in that order. The parts of a cell that is not listed get NoCell.
func (l Layout) Reordered(order []int) Layout {
	reordered := Layout{Cells: make([]Cell, len(order)), Parts: slices.Clone(l.Parts)}
	places := slices.Repeat([]int{NoCell}, len(l.Cells))
	for place, cell := range order {
		reordered.Cells[place] = Cell{Name: l.Cells[cell].Name, Machines: slices.Clone(l.Cells[cell].Machines)}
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
	taken := make([]string, len(l.Cells))
	for index, cell := range l.Cells {
		taken[index] = shop.NameKey(cell.Name)
	}
	for index := 0; ; index++ {
		if !slices.Contains(taken, shop.NameKey(CellName(index))) {
			return CellName(index)
		}
	}
}
