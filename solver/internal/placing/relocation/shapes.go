package relocation

import (
	"math"

	"cellwright/solver/floor"
)

// hasShape reports whether a cell's movable machines form its line or U, in flow order.
// The general search's own arrangement always counts, since that may have had to bend around something.
func (s *state) hasShape(cell int) bool {
	shape, movers := s.Cells[cell].Shape, s.movers[cell]
	if shape == floor.Free || len(movers) < 2 {
		return true
	}
	for _, view := range [...]symmetry{0, flipX, transposed, transposed | flipX} {
		if _, isRow := s.rowOf(movers, view); isRow && shape == floor.Line || shape == floor.U && s.formsU(movers, view) {
			return true
		}
	}
	return s.standsAsFree(movers)
}

// rowOf reports whether machines stand side by side from left to right, in some view, and gives the area that they take in it.
func (s *state) rowOf(machines []int, view symmetry) (area floor.Rect, isRow bool) {
	lowestTop, highestBottom, right := math.Inf(-1), math.Inf(1), math.Inf(-1)
	for _, machine := range machines {
		rect := view.of(s.stands[machine].Rect)
		lowestTop, highestBottom = max(lowestTop, rect.Y), min(highestBottom, rect.Bottom())
		if rect.X < right-floor.Slack || highestBottom-lowestTop < min(rect.Depth, s.pitch)/2 {
			return floor.Rect{}, false
		}
		area, right = area.Union(rect), rect.Right()
	}
	return area, true
}

// formsU looks for a row to the right, and one back beside it that begins near the end of the first.
func (s *state) formsU(machines []int, view symmetry) bool {
	const shortestLeg = 1.0 / 3 // of the machines
	least := int(math.Ceil(shortestLeg * float64(len(machines))))
	for turn := least; turn <= len(machines)-least; turn++ {
		out, goesOut := s.rowOf(machines[:turn], view)
		if !goesOut {
			return false
		}
		back, comesBack := s.rowOf(machines[turn:], view^flipX)
		back = flipX.of(back)
		areBeside := out.Bottom() <= back.Y+floor.Slack || back.Bottom() <= out.Y+floor.Slack
		if comesBack && areBeside && math.Abs(out.Right()-back.Right()) < s.pitch {
			return true
		}
	}
	return false
}

// standsAsFree reports whether machines stand as the general search has them, but for a shift and a symmetry.
func (s *state) standsAsFree(machines []int) bool {
	if s.free == nil {
		return false
	}
	for view := range symmetries {
		body, first := pose{s.free, view, floor.Point{}}, machines[0]
		body, matches := body.pinned(first, s.stands[first].Rect), true
		for _, machine := range machines {
			want, is := body.rect(machine), s.stands[machine].Rect
			matches = matches && isSame(want.X, is.X) && isSame(want.Y, is.Y) && want.Width == is.Width
		}
		if matches {
			return true
		}
	}
	return false
}

// symmetry is one of the eight ways to mirror and turn a floor.
type symmetry uint8

const (
	flipX symmetry = 1 << iota
	flipY
	transposed
	symmetries
)

func (v symmetry) of(r floor.Rect) floor.Rect {
	if v&transposed != 0 {
		r = floor.Rect{X: r.Y, Y: r.X, Width: r.Depth, Depth: r.Width}
	}
	if v&flipX != 0 {
		r.X = -r.Right()
	}
	if v&flipY != 0 {
		r.Y = -r.Bottom()
	}
	return r
}

// pose is an arrangement of machines that is mirrored, turned and shifted as one body.
type pose struct {
	arrangement []floor.Rect
	view        symmetry
	shift       floor.Point
}

func (p pose) rect(machine int) floor.Rect {
	r := p.view.of(p.arrangement[machine])
	r.X, r.Y = r.X+p.shift.X, r.Y+p.shift.Y
	return r
}

func (p pose) bounds(machines []int) floor.Rect {
	var bounds floor.Rect
	for _, machine := range machines {
		bounds = bounds.Union(p.rect(machine))
	}
	return bounds
}

// pinned is shifted so that a machine's top left corner is that of a rectangle.
func (p pose) pinned(machine int, to floor.Rect) pose {
	return p.moved(p.rect(machine), to)
}

// moved is shifted by the way from one top left corner to another.
func (p pose) moved(from, to floor.Rect) pose {
	p.shift.X, p.shift.Y = p.shift.X+to.X-from.X, p.shift.Y+to.Y-from.Y
	return p
}
