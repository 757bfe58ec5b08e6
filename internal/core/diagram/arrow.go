package diagram

import (
	"image/color"
	"math"

	"cellwright/internal/sketch"
)

// arrow is an arch between two points of a level line, in pixels. It leaves the line and meets it upright.
type arrow struct {
	from, to, base float64
	// rise is below 0 for an arch over the line. It includes head, the length of the tip and of the straight start.
	rise, head, width float64
}

const archSteps = 48

// at is a point of the curved part, which is half an ellipse, from 0 to 1.
func (a arrow) at(along float64) sketch.Point {
	sin, cos := math.Sincos(math.Pi * along)
	return sketch.Point{X: (a.from+a.to)/2 - cos*(a.to-a.from)/2, Y: a.base + a.head + sin*(a.rise-a.head)}
}

// distance is that of a point from the arrow's edge, roughly.
func (a arrow) distance(point sketch.Point) float64 {
	const samples = 400
	nearest := math.Inf(1)
	for sample := range samples + 1 {
		on := a.at(float64(sample) / samples)
		nearest = min(nearest, math.Hypot(on.X-point.X, on.Y-point.Y))
	}
	return nearest - a.width/2
}

func (a arrow) paint(c sketch.Canvas, ink color.RGBA) {
	neck := a.base + a.head
	points := []sketch.Point{{X: a.from, Y: a.base}}
	for step := range archSteps + 1 {
		points = append(points, a.at(float64(step)/archSteps))
	}
	points = append(points, sketch.Point{X: a.to, Y: neck - a.head/8})
	// A line costs as much as the box around it, so it is painted in short pieces.
	const piece = 6
	for first := 0; first < len(points)-2; first += piece {
		c.Line(a.width, ink, points[first:min(first+piece+2, len(points))]...)
	}
	half := a.width/2 + 3.5*c.Scale
	c.Polygon(ink, sketch.Point{X: a.to, Y: a.base}, sketch.Point{X: a.to - half, Y: neck}, sketch.Point{X: a.to + half, Y: neck})
}
