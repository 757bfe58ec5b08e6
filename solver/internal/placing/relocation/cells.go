package relocation

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// clashes measures how far the floor is from having every cell built. It is 0 only where each has its area and its shape.
func (s *state) clashes() float64 {
	sum := 0.0
	for cell, area := range s.areas {
		sum += s.clashOf(cell, area, s.isUntouched(cell))
		if !s.hasShape(cell) {
			sum++
		}
	}
	return sum
}

// isUntouched reports whether no machine of a cell has moved. Such a cell need only be valid, and not tidy.
func (s *state) isUntouched(cell int) bool {
	for _, machine := range s.movers[cell] {
		if !s.stands[machine].atHome {
			return false
		}
	}
	return true
}

// clashOf measures how far a cell would sprawl in an area, and reach into aprons, other cells and lone machines.
func (s *state) clashOf(cell int, area floor.Rect, isUntouched bool) float64 {
	sum := 0.0
	if !isUntouched {
		for _, apron := range s.Aprons {
			sum += s.clash(area, apron)
		}
		sum, area = sum+s.sprawl(cell, area), area.Grown(s.Gap)
	}
	sum += s.clashWithCells(area, cell)
	for _, machine := range s.lone {
		if at := &s.stands[machine]; !at.lifted {
			sum += s.clash(area, at.Rect)
		}
	}
	return sum
}

// sprawl is 0 for an area within a cell's limit, and else at least 1.
func (m *model) sprawl(cell int, area floor.Rect) float64 {
	if share := m.roomFor(area) / m.mostRoom[cell]; share > 1 {
		return share
	}
	return 0
}

// clashWithCells measures how far a rectangle reaches into the areas of all cells but one.
func (s *state) clashWithCells(rect floor.Rect, own int) float64 {
	sum := 0.0
	for cell, area := range s.areas {
		if cell != own {
			sum += s.clash(rect, area)
		}
	}
	return sum
}

// clash is 1 for any overlap, and 1 more for each pitch that it would take to part the two, which leads a search out of it.
func (m *model) clash(a, b floor.Rect) float64 {
	if !a.Overlaps(b) {
		return 0
	}
	return 1 + min(a.Right()-b.X, b.Right()-a.X, a.Bottom()-b.Y, b.Bottom()-a.Y)/m.pitch
}

// cellsThatStand defers each cell whose machines do not stand together by themselves, in its shape.
func (s *state) cellsThatStand() []floor.Cell {
	cells := slices.Clone(s.Cells)
	var built []floor.Rect
	for cell, area := range s.areas {
		room := area
		if !s.isUntouched(cell) {
			room = area.Grown(s.Gap)
		}
		holdsOthers := len(s.machinesIn(room, noMachine, nil)) > len(s.members[cell])
		isInTheWay := slices.ContainsFunc(built, room.Overlaps) || slices.ContainsFunc(s.Aprons, area.Overlaps)
		cells[cell].Deferred = holdsOthers || isInTheWay || s.sprawl(cell, area) > 0 || !s.hasShape(cell)
		if !cells[cell].Deferred {
			built = append(built, area)
		}
	}
	return cells
}

// targets appends what a truck must reach and cannot cross: the areas of the cells that are built, and all other machines.
func (s *state) targets(to []floor.Rect, cells []floor.Cell) []floor.Rect {
	for cell, area := range s.areas {
		if !cells[cell].Deferred {
			to = append(to, area)
		}
	}
	for machine := range s.stands {
		if cell := s.Machines[machine].Cell; cell == layout.NoCell || cells[cell].Deferred {
			to = append(to, s.stands[machine].Rect)
		}
	}
	return to
}

func allDeferred(cells []floor.Cell) []floor.Cell {
	return lists.Map(cells, func(cell floor.Cell) floor.Cell {
		cell.Deferred = true
		return cell
	})
}
