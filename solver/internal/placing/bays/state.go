package bays

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// state is the choices that make a plan. The units are laid in their order, each as far left in its lanes as it can go.
// So no two machines can overlap, and all that can go wrong is a row that is longer than the hall.
type state struct {
	order     []int
	positions []position
	// pieces has each unit's machines, in the order in which they are laid.
	pieces []piece
	// starts has the x at which each lane begins.
	starts []float64
}

// position is a unit's first lane, and the room that it leaves to its left. An anchored cell's offset is its x.
type position struct {
	lane   int
	offset float64
}

// piece is a machine, its first lane within its unit, and which of its orientations it takes.
type piece struct {
	machine, lane, orientation int32
}

func (s *state) copyFrom(other *state) {
	s.order, s.positions = append(s.order[:0], other.order...), append(s.positions[:0], other.positions...)
	s.pieces, s.starts = append(s.pieces[:0], other.pieces...), append(s.starts[:0], other.starts...)
}

func (b *board) piecesOf(s *state, unit int) []piece {
	u := &b.units[unit]
	return s.pieces[u.first : u.first+len(u.machines)]
}

func (b *board) orientationOf(p piece) *orientation {
	return &b.orientations[p.machine][p.orientation]
}

func (b *board) spanOf(pieces []piece) int {
	span := 1
	for _, p := range pieces {
		span = max(span, int(p.lane)+b.orientationOf(p).span)
	}
	return span
}

// firstState gives each unit, the largest first, the lanes that are emptiest. It is nil where a unit is too deep for the hall.
func (b *board) firstState(random *rand.Rand) *state {
	s := &state{positions: make([]position, len(b.units)), starts: make([]float64, len(b.lanes))}
	widths, spans := make([]float64, len(b.units)), make([]int, len(b.units))
	for at, u := range b.units {
		pieces := b.firstPieces(u)
		s.pieces, spans[at] = append(s.pieces, pieces...), b.spanOf(pieces)
		if spans[at] > len(b.lanes) {
			return nil
		}
		for _, p := range pieces {
			widths[at] += (b.orientationOf(p).width + b.Gap) * float64(b.orientationOf(p).span) / float64(spans[at])
		}
		if at < b.anchored {
			centre := u.anchor.Centre()
			s.positions[at] = position{b.nearest(centre.Y), max(0, min(u.anchor.Right()+b.Gap, b.Hall.Width-widths[at]-u.anchor.Width-b.Gap))}
		}
	}
	for _, at := range random.Perm(len(b.units) - b.anchored) {
		s.order = append(s.order, b.anchored+at)
	}
	slices.SortStableFunc(s.order, func(p, q int) int { return cmp.Or(spans[q]-spans[p], cmp.Compare(widths[q], widths[p])) })
	fronts := make([]float64, len(b.lanes))
	for _, at := range s.order {
		front := func(lane int) float64 { return slices.Max(fronts[lane : lane+spans[at]]) }
		best := b.settle(0, spans[at])
		for wanted := range b.lanes {
			if lane := b.settle(wanted, spans[at]); front(lane) < front(best) {
				best = lane
			}
		}
		end := front(best) + widths[at]
		for lane := range spans[at] {
			fronts[best+lane] = end
		}
		s.positions[at].lane = best
	}
	return s
}

// firstPieces lays a cell in flow order: as a line, or in two or more rows.
func (b *board) firstPieces(u unit) []piece {
	pieces, rows := make([]piece, len(u.machines)), 2
	switch {
	case u.cell == layout.NoCell || u.shape == floor.Line:
		rows = 1
	case u.shape == floor.Free:
		deepest := 1
		for _, machine := range u.machines {
			deepest = max(deepest, b.orientations[machine][0].span)
		}
		rows = min(max(2, int(b.lineLength(u)/b.Hall.Width)+1), u.mostSpan/deepest)
	}
	b.fold(pieces, u, rows)
	return pieces
}

func (b *board) lineLength(u unit) float64 {
	return lists.Sum(u.machines, func(machine int) float64 { return b.orientations[machine][0].width + b.Gap })
}

// fold lays a unit's machines in flow order, back and forth in rows of about one length.
func (b *board) fold(pieces []piece, u unit, rows int) {
	for at, machine := range u.machines {
		pieces[at] = piece{machine: int32(machine)}
	}
	length := b.lineLength(u)
	first, lane, laid := 0, 0, 0.0
	for row := range max(rows, 1) {
		end := first
		for ; end < len(pieces); end++ {
			pitch := b.orientationOf(pieces[end]).width + b.Gap
			if row < rows-1 && laid+pitch/2 > length*float64(row+1)/float64(rows)+floor.Slack {
				break
			}
			pieces[end].lane, laid = int32(lane), laid+pitch
		}
		if row%2 == 1 {
			slices.Reverse(pieces[first:end])
		}
		if end > 0 {
			first, lane = end, b.spanOf(pieces[:end])
		}
	}
}
