package diagram

import (
	"image"
	"image/color"
	"math"
	"slices"

	"cellwright/internal/sketch"
)

// markRadius is that of a point of a chart, in the window's units.
const markRadius = 3.0

func paintDot(c sketch.Canvas, at sketch.Point) { c.Disc(at, markRadius*c.Scale, c.Accent) }

func paintRing(c sketch.Canvas, at sketch.Point) {
	paintDot(c, at)
	c.Disc(at, (markRadius-1.2)*c.Scale, c.Paper)
}

func paintSquare(c sketch.Canvas, at sketch.Point) {
	c.Fill(image.Rectangle{pixel(at), pixel(at)}.Inset(-c.Px(markRadius)), c.Ink)
}

func paintDiamond(c sketch.Canvas, at sketch.Point) {
	reach := 1.5 * markRadius * c.Scale
	c.Polygon(c.Exception, sketch.Point{X: at.X - reach, Y: at.Y}, sketch.Point{X: at.X, Y: at.Y - reach},
		sketch.Point{X: at.X + reach, Y: at.Y}, sketch.Point{X: at.X, Y: at.Y + reach})
}

// paintCircle goes around a mark.
func paintCircle(c sketch.Canvas, at sketch.Point, ink color.RGBA) {
	outer, inner := sketch.Arc(at, (markRadius+4)*c.Scale, 0, 2*math.Pi), sketch.Arc(at, (markRadius+2.5)*c.Scale, 2*math.Pi, 0)
	c.Polygon(ink, slices.Concat(outer, inner)...)
}

func paintDashes(c sketch.Canvas, left, right, y float64) {
	for x := int(left); x < int(right); x += c.Px(7) {
		c.Fill(image.Rect(x, int(y), min(x+c.Px(4), int(right)), int(y)+c.Px(1)), c.Exception)
	}
}
