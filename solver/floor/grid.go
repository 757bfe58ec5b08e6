package floor

import (
	"slices"
	"sort"
)

// touching is the width below which an opening is none, and by which a truck may be wider than its lane.
const touching = 1e-5

// span is a stretch along one axis.
type span struct{ from, to float64 }

func (s span) length() float64 { return s.to - s.from }

func (s span) middle() float64 { return (s.from + s.to) / 2 }

func (s span) clamp(at float64) float64 { return min(max(at, s.from), s.to) }

func (s span) union(other span) span { return span{min(s.from, other.from), max(s.to, other.to)} }

// box is a rectangle as its spans along x and y, for work that is the same along both.
type box [2]span

func (r Rect) box() box { return box{{r.X, r.Right()}, {r.Y, r.Bottom()}} }

// tile is a column and a row of a grid.
type tile [2]int

// grid cuts a floor along the edges of its obstacles, so that each tile is wholly free or wholly solid.
type grid struct {
	// lines has the cuts along x and along y, with the floor's own edges.
	lines         [2][]float64
	columns, rows int
	// regions numbers the tiles' connected parts from 1, row by row. A solid tile has 0.
	regions     []int32
	regionCount int
	// solidBefore counts the solid tiles above and to the left of each crossing of lines, once countSolids has run.
	solidBefore []int32
}

// newGrid takes edges that are within the tolerance of each other as one.
func newGrid(floor Rect, obstacles []Rect, tolerance float64) *grid {
	g := &grid{}
	for axis, whole := range floor.box() {
		var cuts []float64
		for _, obstacle := range obstacles {
			cuts = append(cuts, obstacle.box()[axis].from, obstacle.box()[axis].to)
		}
		slices.Sort(cuts)
		lines := []float64{whole.from}
		for _, cut := range cuts {
			if cut > lines[len(lines)-1]+tolerance && cut < whole.to-tolerance {
				lines = append(lines, cut)
			}
		}
		g.lines[axis] = append(lines, whole.to)
	}
	g.columns, g.rows = len(g.lines[0])-1, len(g.lines[1])-1
	g.regions = slices.Repeat([]int32{unnumbered}, g.columns*g.rows)
	for _, obstacle := range obstacles {
		var first, end tile
		for axis, s := range obstacle.box() {
			inner := g.lines[axis][:len(g.lines[axis])-1]
			first[axis], end[axis] = sort.SearchFloat64s(inner, s.from-tolerance), sort.SearchFloat64s(inner, s.to-tolerance)
			if s.from >= floor.box()[axis].to-tolerance {
				first[axis] = len(inner)
			}
		}
		for row := first[1]; row < end[1] && first[0] < end[0]; row++ {
			clear(g.row(row)[first[0]:end[0]])
		}
	}
	g.numberRegions()
	return g
}

const unnumbered = -1

func (g *grid) row(row int) []int32 { return g.regions[row*g.columns : (row+1)*g.columns] }

// numberRegions floods a run of tiles at a time.
func (g *grid) numberRegions() {
	var seeds []tile
	for at, region := range g.regions {
		if region != unnumbered {
			continue
		}
		g.regionCount++
		for seeds = append(seeds, tile{at % g.columns, at / g.columns}); len(seeds) > 0; {
			seeds = g.flood(seeds[len(seeds)-1], seeds[:len(seeds)-1])
		}
	}
}

// flood numbers the run that holds a seed, and adds a seed for each run that touches it.
func (g *grid) flood(seed tile, seeds []tile) []tile {
	row, first := g.row(seed[1]), seed[0]
	if row[first] != unnumbered {
		return seeds
	}
	for first > 0 && row[first-1] == unnumbered {
		first--
	}
	end := first
	for ; end < len(row) && row[end] == unnumbered; end++ {
		row[end] = int32(g.regionCount)
	}
	for _, next := range [2]int{seed[1] - 1, seed[1] + 1} {
		if next < 0 || next >= g.rows {
			continue
		}
		run := g.row(next)[first:end]
		for at, region := range run {
			if region == unnumbered && (at == 0 || run[at-1] != unnumbered) {
				seeds = append(seeds, tile{first + at, next})
			}
		}
	}
	return seeds
}

func (g *grid) region(t tile) int32 { return g.regions[t[1]*g.columns+t[0]] }

// bounds is the rectangle that two tiles span.
func (g *grid) bounds(first, last tile) box {
	return box{{g.lines[0][first[0]], g.lines[0][last[0]+1]}, {g.lines[1][first[1]], g.lines[1][last[1]+1]}}
}

// tileAt is the tile that holds a point, or else the nearest.
func (g *grid) tileAt(p Point) tile {
	return tile{sort.SearchFloat64s(g.lines[0][1:g.columns], p.X), sort.SearchFloat64s(g.lines[1][1:g.rows], p.Y)}
}

// countSolids prepares for isClear.
func (g *grid) countSolids() {
	stride := g.columns + 1
	g.solidBefore = make([]int32, stride*(g.rows+1))
	for row := range g.rows {
		var inRow int32
		for column, region := range g.row(row) {
			if region == 0 {
				inRow++
			}
			g.solidBefore[(row+1)*stride+column+1] = g.solidBefore[row*stride+column+1] + inRow
		}
	}
}

// isClear reports whether the rectangle that two tiles span is all free.
func (g *grid) isClear(a, b tile) bool {
	left, right := min(a[0], b[0]), max(a[0], b[0])+1
	top, bottom := min(a[1], b[1])*(g.columns+1), (max(a[1], b[1])+1)*(g.columns+1)
	return g.solidBefore[bottom+right]-g.solidBefore[bottom+left] == g.solidBefore[top+right]-g.solidBefore[top+left]
}

// rooms lists the free rectangles of a region that cannot grow to any side.
func (g *grid) rooms(region int32) []box {
	// A rise is a column from which on the free tiles reach so many rows up.
	type rise struct{ column, height int }
	var rooms []box
	var rises []rise
	heights := make([]int, g.columns+1)
	for row := range g.rows {
		for column, own := range g.row(row) {
			if heights[column]++; own != region {
				heights[column] = 0
			}
		}
		for column, height := range heights {
			first := column
			for len(rises) > 0 && rises[len(rises)-1].height > height {
				top := rises[len(rises)-1]
				first, rises = top.column, rises[:len(rises)-1]
				if row+1 == g.rows || !g.isClear(tile{first, row + 1}, tile{column - 1, row + 1}) {
					rooms = append(rooms, g.bounds(tile{first, row + 1 - top.height}, tile{column - 1, row}))
				}
			}
			if height > 0 && (len(rises) == 0 || rises[len(rises)-1].height < height) {
				rises = append(rises, rise{first, height})
			}
		}
	}
	return rooms
}
