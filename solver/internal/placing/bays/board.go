package bays

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
	"cellwright/solver/layout"
)

// board is a site on one lattice, with its movable machines gathered into units. It does not change during a search.
type board struct {
	*site.Site
	*lattice
	// units has the anchored cells first, of which there are so many.
	units    []unit
	anchored int
	unitOf   []int
	// orientations has each machine's two ways to stand, the better one first.
	orientations [][2]orientation
	// obstacles has, for each lane, those that a machine which begins there may meet, from left to right.
	obstacles [][]floor.Rect
	// keptClear has what no cell's area may overlap, unless it is anchored.
	keptClear []floor.Rect
	// ways leads around the walls, and is nil where there are only columns.
	ways *floor.Ways
	// standing has the fixed machines, which no other cell's area may hold.
	standing []floor.Machine
	// shutIn is the site's ShutIn.
	shutIn int
	// strides are the distances by which rows and units are shifted.
	strides []float64
	// margin is kept on either side of a cell, beyond the gap, so that a cross aisle parts two cells.
	margin float64
}

// unit is what the search moves as one: a cell, or a machine that is in none.
type unit struct {
	cell  int
	shape floor.Shape
	// machines has the movable ones in flow order. In a state they are the pieces from first on.
	machines []int
	first    int
	// anchor holds the cell's fixed machines, if it has any.
	anchor   floor.Rect
	mostSpan int
}

type orientation struct {
	width, depth float64
	span         int
}

// newBoard returns nil where some machine fits the lattice in neither way.
func newBoard(s *site.Site, l *lattice, shutIn int) *board {
	b := &board{Site: s, lattice: l, shutIn: shutIn, unitOf: make([]int, len(s.Machines)), margin: max(0, l.aisle-s.Gap) / 2}
	if !b.addOrientations() {
		return nil
	}
	b.addUnits()
	b.addObstacles()
	b.addStrides()
	return b
}

func (b *board) addOrientations() bool {
	for _, machine := range b.Machines {
		both := [2]orientation{
			{machine.Width, machine.Depth, b.span(machine.Depth, b.Gap)}, {machine.Depth, machine.Width, b.span(machine.Width, b.Gap)},
		}
		fits := func(s orientation) bool { return s.span <= len(b.lanes) && s.width <= b.Hall.Width+floor.Slack }
		isBetter := cmp.Or(both[1].span-both[0].span, cmp.Compare(both[1].width, both[0].width)) < 0
		if fits(both[1]) && (isBetter || !fits(both[0])) {
			both[0], both[1] = both[1], both[0]
		}
		if !machine.Fixed && !fits(both[0]) {
			return false
		}
		if !fits(both[1]) || b.aisle > 0 && both[1].span > both[0].span { // nothing is turned into an aisle
			both[1] = both[0]
		}
		b.orientations = append(b.orientations, both)
	}
	return true
}

func (b *board) addUnits() {
	var loose []unit
	for cell := range b.Cells {
		if b.Cells[cell].Deferred {
			continue
		}
		u := unit{cell: cell, shape: b.Cells[cell].Shape}
		for _, index := range b.Members(cell) {
			if b.Machines[index].Fixed {
				u.anchor = u.anchor.Union(b.Machines[index].Rect)
			} else {
				u.machines = append(u.machines, index)
			}
		}
		u.machines = FlowOrder(u.machines, b.Flows)
		u.mostSpan = b.mostSpan(u)
		if u.anchor != (floor.Rect{}) {
			b.units = append(b.units, u)
		} else if len(u.machines) > 0 {
			loose = append(loose, u)
		}
	}
	b.anchored, b.units = len(b.units), append(b.units, loose...)
	for _, index := range b.Movable() {
		if !b.InCell(b.Machines[index]) {
			b.units = append(b.units, unit{cell: layout.NoCell, machines: []int{index}, mostSpan: len(b.lanes)})
		}
	}
	pieces := 0
	for at, u := range b.units {
		b.units[at].first = pieces
		pieces += len(u.machines)
		for _, index := range u.machines {
			b.unitOf[index] = at
		}
	}
}

// mostSpan keeps a cell within one bay, unless it would grow too long for that.
func (b *board) mostSpan(u unit) int {
	const longestRow, mostOfHall = 8, 0.9
	if b.aisle == 0 || u.shape != floor.Free {
		return len(b.lanes)
	}
	length, deepest := 0.0, 2
	for _, index := range u.machines {
		s := b.orientations[index][0]
		length, deepest = length+(s.width+b.Gap)*float64(s.span), max(deepest, s.span)
	}
	rows := max(int(math.Ceil(length/(mostOfHall*b.Hall.Width))), (len(u.machines)+longestRow-1)/longestRow, deepest)
	return min(rows+rows%2, len(b.lanes))
}

func (b *board) addObstacles() {
	b.standing = lists.Filter(b.Machines, func(m floor.Machine) bool { return m.Fixed })
	b.ways = b.Ways()
	all := b.Obstacles()
	b.keptClear = slices.Clone(b.Aprons)
	if b.aisle > 0 { // a hall with room for aisles has room to keep each cell on one side of a wall
		for _, wall := range b.Walls() {
			b.keptClear = append(b.keptClear, wall.Rect)
		}
	}
	slices.SortFunc(all, func(p, q floor.Rect) int { return cmp.Compare(p.X, q.X) })
	deepest := 1
	for _, index := range b.Movable() {
		deepest = max(deepest, b.orientations[index][0].span, b.orientations[index][1].span)
	}
	for at, l := range b.lanes {
		bottom := b.lanes[min(at+deepest, len(b.lanes))-1].bottom
		isNear := func(r floor.Rect) bool { return r.Y < bottom && r.Bottom() > l.top }
		b.obstacles = append(b.obstacles, lists.Filter(all, isNear))
	}
}

// addStrides takes the usual machine's pitch, so that rows line up, and a finer one to close up to what cannot move.
func (b *board) addStrides() {
	const longStride, finestDivisor = 3, 8
	pitches := lists.Map(b.Movable(), func(index int) float64 { return b.orientations[index][0].width + b.Gap })
	slices.Sort(pitches)
	usual := pitches[len(pitches)/2]
	b.strides = []float64{usual, usual, longStride * usual}
	if b.Aisle > b.Gap { // which opens a way between two machines, or along a wall
		b.strides = append(b.strides, b.Aisle-b.Gap, b.Aisle)
	}
	if b.aisle == 0 || !b.IsBare() {
		for _, obstacle := range b.Obstacles() {
			pitches = append(pitches, obstacle.X, obstacle.Right())
		}
		b.strides = append(b.strides, max(commonMeasure(append(pitches, b.Hall.Width+b.Gap)), usual/finestDivisor))
	}
}
