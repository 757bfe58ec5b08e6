package floor

import "math"

// Slack is the length by which rectangles may overlap through rounding alone.
const Slack = 1e-7

// Round takes the noise of sums out of a length, so that 0.1 + 0.2 is written as 0.3.
func Round(length float64) float64 {
	const steps = 1e9
	if rounded := math.Round(length*steps) / steps; rounded != 0 {
		return rounded
	}
	return 0 // and never -0
}

// Point is a place on the floor.
type Point struct{ X, Y float64 }

// Distance is |Δx| + |Δy|, since goods move along aisles.
func (p Point) Distance(to Point) float64 {
	return math.Abs(p.X-to.X) + math.Abs(p.Y-to.Y)
}

// Rect is a rectangle with its top left corner at X and Y.
type Rect struct{ X, Y, Width, Depth float64 }

// Right is the greatest x.
func (r Rect) Right() float64 { return r.X + r.Width }

// Bottom is the greatest y.
func (r Rect) Bottom() float64 { return r.Y + r.Depth }

// Centre is the middle.
func (r Rect) Centre() Point { return Point{r.X + r.Width/2, r.Y + r.Depth/2} }

// Grown adds a margin on every side.
func (r Rect) Grown(margin float64) Rect {
	return Rect{r.X - margin, r.Y - margin, r.Width + 2*margin, r.Depth + 2*margin}
}

// Overlaps is false for rectangles that only touch.
func (r Rect) Overlaps(other Rect) bool {
	return r.X < other.Right()-Slack && other.X < r.Right()-Slack && r.Y < other.Bottom()-Slack && other.Y < r.Bottom()-Slack
}

// Holds reports whether all of another rectangle lies within r.
func (r Rect) Holds(other Rect) bool {
	return other.X > r.X-Slack && other.Y > r.Y-Slack && other.Right() < r.Right()+Slack && other.Bottom() < r.Bottom()+Slack
}

// Union is the least rectangle that holds both. The zero Rect counts as nothing.
func (r Rect) Union(other Rect) Rect {
	if r == (Rect{}) {
		return other
	}
	if other == (Rect{}) {
		return r
	}
	x, y := min(r.X, other.X), min(r.Y, other.Y)
	return Rect{x, y, max(r.Right(), other.Right()) - x, max(r.Bottom(), other.Bottom()) - y}
}

// Floor is the hall as a rectangle.
func (h Hall) Floor() Rect {
	return Rect{Width: h.Width, Depth: h.Depth}
}
