package layout

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// Score counts the entries of a block-diagonal matrix, or of some of its rows.
type Score struct {
	// Operations (e) counts the machine types of each chosen plan. A repeat visit counts once.
	Operations int
	// Exceptions (e0) counts the operations whose machine is not in the part's cell.
	Exceptions int
	// Voids (ev) counts the machines of a part's cell that its plan does not visit.
	Voids int
}

// Efficacy is (e - e0) / (e + ev), the grouping efficacy of Kumar and Chandrasekharan (1990).
// It is 0 where there is nothing to count.
func (s Score) Efficacy() float64 {
	if s.Operations+s.Voids == 0 {
		return 0
	}
	return float64(s.Operations-s.Exceptions) / float64(s.Operations+s.Voids)
}

// Plus adds the counts of other rows.
func (s Score) Plus(other Score) Score {
	return Score{s.Operations + other.Operations, s.Exceptions + other.Exceptions, s.Voids + other.Voids}
}

// Minus takes away the counts of some rows.
func (s Score) Minus(other Score) Score {
	return Score{s.Operations - other.Operations, s.Exceptions - other.Exceptions, s.Voids - other.Voids}
}

// Figures is a layout's score: overall, for each cell's family, and for each part.
type Figures struct {
	Score
	Cells []Score
	Parts []Score
	// Remainder is the score of the parts in no cell. All of their operations are exceptional, and they have no voids.
	Remainder Score
}

// Blocks is a layout's cells as the matrix counts them. Two copies in one cell count as one.
type Blocks struct {
	homes [][]int
	// sizes counts the machine types of each cell.
	sizes []int
}

// NewBlocks looks only at the layout's machines, so it serves wherever the parts go.
func NewBlocks(s *shop.Shop, l Layout) Blocks {
	b := Blocks{homes: l.Homes(len(s.Machines)), sizes: make([]int, len(l.Cells))}
	for machine, cells := range b.homes {
		for _, cell := range cells {
			if !s.Machines[machine].Shared {
				b.sizes[cell]++
			}
		}
	}
	return b
}

// Row counts a Shop.Route as if its part were in a cell, or in NoCell.
func (b Blocks) Row(route []int, cell int) Score {
	if cell == NoCell || len(route) == 0 {
		return Score{Operations: len(route), Exceptions: len(route)}
	}
	inside := lists.Count(route, func(machine int) bool { return slices.Contains(b.homes[machine], cell) })
	return Score{Operations: len(route), Exceptions: len(route) - inside, Voids: b.sizes[cell] - inside}
}

// Evaluate counts a layout, whether or not it keeps the rules.
func Evaluate(s *shop.Shop, l Layout) Figures {
	figures := Figures{Cells: make([]Score, len(l.Cells)), Parts: make([]Score, len(l.Parts))}
	blocks := NewBlocks(s, l)
	var route []int
	for part, at := range l.Parts {
		if !l.makes(s, part) {
			continue
		}
		route = s.AppendRoute(route[:0], part, at.Plan)
		row := blocks.Row(route, at.Cell)
		if at.Cell == NoCell {
			figures.Remainder = figures.Remainder.Plus(row)
		} else {
			figures.Cells[at.Cell] = figures.Cells[at.Cell].Plus(row)
		}
		figures.Parts[part] = row
		figures.Score = figures.Plus(row)
	}
	return figures
}
