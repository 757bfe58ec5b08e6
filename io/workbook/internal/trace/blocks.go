package trace

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/workbook/internal/formula"
	"cellwright/io/workbook/internal/grid"
)

// blocks are the solids that hold none of Cellwright's cells. Each moves whole or stays whole:
// all that is in it, or refers to it, takes one step.
type blocks struct {
	all []formula.Area
	// earlier and placed find them on the earlier sheet and on the new one.
	earlier, placed formula.Index
	// steps lacks a block that goes with its row of a list.
	steps map[formula.Area]formula.Point
}

// findBlocks returns the other solids, which grow and shrink with Cellwright's cells.
func (m *Map) findBlocks(solids []formula.Area) (others []formula.Area) {
	for _, solid := range solids {
		if !m.OwnsAny(solid) && solid.From != solid.To && m.blocks.earlier.Claim(solid) {
			m.blocks.all = append(m.blocks.all, solid)
		} else {
			others = append(others, solid)
		}
	}
	slices.SortFunc(m.blocks.all, func(a, b formula.Area) int {
		return cmp.Or(a.From.Row-b.From.Row, a.From.Column-b.From.Column)
	})
	return others
}

// standsBeside reports whether a block cannot follow the rows beside it, since those may part.
func (m *Map) standsBeside(block formula.Area) bool {
	return block.IsTall() && m.ownsRowIn(block.From.Row, block.To.Row)
}

func (m *Map) keepsRows(block formula.Area) bool {
	return m.aside[block.From.Column] || m.standsBeside(block)
}

// placeBlocks sends each block where its first cell would go. Those that find no room there go on to the next free place.
func (m *Map) placeBlocks(others, freshMerges []formula.Area) {
	if len(m.blocks.all) == 0 {
		return
	}
	taken := m.takenPlaces(others, freshMerges)
	m.blocks.steps = map[formula.Area]formula.Point{}
	settle := func(block, place formula.Area) {
		m.blocks.steps[block] = place.From.Minus(block.From)
		m.blocks.placed.Add(place)
	}
	var crowded []formula.Area
	for _, block := range m.blocks.all {
		place, exists := m.wantedPlace(block)
		switch {
		case !exists:
		case taken.Claim(place):
			settle(block, place)
		default:
			crowded = append(crowded, block)
		}
	}
	for _, block := range crowded {
		place, _ := m.wantedPlace(block)
		// Only below all of Cellwright's rows does it mean nothing which row a block is in.
		place = nextFree(taken, place, block.From.Row >= len(m.rows.to))
		taken.Add(place)
		settle(block, place)
	}
}

func (m *Map) wantedPlace(block formula.Area) (formula.Area, bool) {
	to := formula.Point{Row: block.From.Row, Column: m.columns.follow(block.From.Column)}
	if _, isOwn := m.ordinals[block.From.Column]; isOwn || to.Column == none {
		to.Column = m.columns.stay(block.From.Column, 1)
	}
	if !m.keepsRows(block) {
		to.Row = m.rows.follow(block.From.Row)
	}
	// At the sheet's edge it stops short.
	size := block.To.Minus(block.From)
	to = formula.Point{Row: min(to.Row, formula.LastRow-size.Row), Column: min(to.Column, formula.LastColumn-size.Column)}
	return block.At(to), to.Row != none
}

// nextFree moves an area down or to the right until it has a blank cell all around, so that it seems part of nothing else.
// If the sheet ends first, it gives the area as it was.
func nextFree(taken *formula.Index, area formula.Area, downward bool) formula.Area {
	margin := formula.Point{Row: 1, Column: 1}
	for place := area; place.To.Row <= formula.LastRow && place.To.Column <= formula.LastColumn; {
		obstacle, isTaken := taken.Find(formula.Area{From: place.From.Minus(margin), To: place.To.Plus(margin)})
		if !isTaken {
			return place
		}
		beyond := obstacle.To.Plus(margin).Plus(formula.Point{Row: 1, Column: 1})
		if downward {
			place = place.At(formula.Point{Row: beyond.Row, Column: place.From.Column})
		} else {
			place = place.At(formula.Point{Row: place.From.Row, Column: beyond.Column})
		}
	}
	return area
}

// takenPlaces has all that the new sheet holds besides its blocks.
func (m *Map) takenPlaces(others, freshMerges []formula.Area) *formula.Index {
	taken := &formula.Index{}
	for _, l := range m.fresh.lines {
		for _, column := range m.freshColumnsOf(l) {
			taken.Add(m.Fresh(formula.Point{Row: l.index, Column: column}).Area())
		}
	}
	for _, merge := range freshMerges {
		taken.Add(m.FreshArea(merge))
	}
	others = slices.Clone(others)
	for at, cell := range m.survey.rows.All() {
		if cell.Filled() && !m.Owns(at) {
			others = append(others, at.Area())
		}
	}
	for _, other := range others {
		_, isInBlock := m.blocks.earlier.Find(other)
		if place, exists := m.Area(other); exists && !isInBlock {
			taken.Add(place)
		}
	}
	return taken
}

// freshColumnsOf gives the cells of a fresh line that the next save will take for Cellwright's, blank ones too.
func (m *Map) freshColumnsOf(l line) []int {
	row, end := m.fresh.rows.Row(l.index), l.end
	if !l.inList && l.index != m.fresh.header {
		end = 0
		for _, cell := range lists.Filter(row.Cells, grid.Cell.Filled) {
			end = cell.Column + 1
		}
		if _, label, _ := m.outline.label(l.first, row.At(l.first).Text, row.At(l.first+1).Text, nil); label.End == RunsOn {
			end++
		} else {
			end = max(end, label.End)
		}
	}
	return lists.Indices(end)[l.first:]
}

// step gives the step of the block that a cell of the earlier sheet is in.
func (m *Map) step(p formula.Point) (step formula.Point, isInBlock bool) {
	block, _ := m.blocks.earlier.Find(p.Area())
	step, isInBlock = m.blocks.steps[block]
	return step, isInBlock
}

// withBlock moves a range that lies in a block, or that has a corner in one and only blank cells beyond it.
func (m *Map) withBlock(a formula.Area) (formula.Area, bool) {
	for _, corner := range []formula.Point{a.From, a.To} {
		block, _ := m.blocks.earlier.Find(corner.Area())
		step, isInBlock := m.blocks.steps[block]
		isInside := block.Contains(a.From) && block.Contains(a.To)
		if isInBlock && (isInside || block.IsTall() && m.isBlankBeyond(a, block)) {
			return formula.Area{From: a.From.Plus(step).OnSheet(), To: a.To.Plus(step).OnSheet()}, true
		}
	}
	return a, false
}

func (m *Map) isBlankBeyond(a, block formula.Area) bool {
	for at, cell := range m.survey.rows.Within(a) {
		if cell.Filled() && !block.Contains(at) {
			return false
		}
	}
	return true
}

// IsReserved reports whether a place on the new sheet is kept for a block that an earlier cell is no part of.
func (m *Map) IsReserved(place, earlier formula.Point) bool {
	_, isReserved := m.blocks.placed.Find(place.Area())
	_, isInBlock := m.step(earlier)
	return isReserved && !isInBlock
}
