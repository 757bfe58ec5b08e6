package relocation

import "cellwright/solver/floor"

// outline is a rectangle's four edges, rounded to 15 bits each, so that one subtraction tells that two are apart.
// Comparing the rectangles themselves took half of a search of 100 machines: see BenchmarkPlaceInUse.
// It holds the right and bottom edges, and the left and top ones as measured from the hall's far side.
type outline uint64

// probe is a rectangle in the form that is subtracted from an outline.
type probe uint64

const (
	edgeBits = 16
	farthest = 1<<(edgeBits-1) - 1
	// guards has the top bit of each edge, which a subtraction clears where it borrows.
	guards = 0x8000_8000_8000_8000
	// nowhere is the outline of a lifted machine.
	nowhere outline = guards
)

// edgesOf rounds down. Since rounding keeps the order of any two lengths, no overlap is lost.
func (m *model) edgesOf(r floor.Rect) (left, top, right, bottom uint64) {
	edge := func(length float64) uint64 { return uint64(max(0, min(int64(length*m.edgesInAUnit), farthest))) }
	return edge(r.X), edge(r.Y), edge(r.Right()), edge(r.Bottom())
}

func pack(a, b, c, d uint64) uint64 {
	return ((a<<edgeBits|b)<<edgeBits|c)<<edgeBits | d
}

func (m *model) outlineOf(r floor.Rect) outline {
	left, top, right, bottom := m.edgesOf(r)
	return outline(guards | pack(right, bottom, farthest-left, farthest-top))
}

func (m *model) probeOf(r floor.Rect) probe {
	left, top, right, bottom := m.edgesOf(r)
	return probe(pack(left, top, farthest-right, farthest-bottom))
}

// mayMeet is false only for rectangles that are apart.
func (o outline) mayMeet(p probe) bool {
	return (uint64(o)-uint64(p))&guards == guards
}
