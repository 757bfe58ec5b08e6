package floorplan

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/draw"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// PaintGround draws the hall's floor and its picture, over what is on a canvas. A drag can keep the result from frame to frame.
func PaintGround(c sketch.Canvas, view View, scene Scene) {
	drawingOn(c, view, scene).ground()
}

// Paint draws all that stands on the ground, and returns the pixels of each cell's name.
func Paint(c sketch.Canvas, view View, scene Scene) (cellNames []floor.Rect) {
	return drawingOn(c, view, scene).contents()
}

func drawingOn(c sketch.Canvas, view View, scene Scene) drawing {
	return drawing{pen: raster{c}, Scene: scene, View: view, Scheme: c.Scheme, unit: c.Scale}
}

// raster is a pen on a canvas. It blends pixels itself, since a mask for each long line would be too slow for a drag.
type raster struct{ sketch.Canvas }

// pixelsOf rounds a rectangle to whole pixels, of which it keeps at least one each way.
func pixelsOf(r floor.Rect) image.Rectangle {
	const far = 1 << 24
	whole := func(value float64) int { return int(math.Round(max(-far, min(value, far)))) }
	left, top := whole(r.X), whole(r.Y)
	return image.Rect(left, top, max(whole(r.Right()), left+1), max(whole(r.Bottom()), top+1))
}

func rectOf(r image.Rectangle) floor.Rect {
	return floor.Rect{X: float64(r.Min.X), Y: float64(r.Min.Y), Width: float64(r.Dx()), Depth: float64(r.Dy())}
}

func (r raster) bounds() floor.Rect { return rectOf(r.Rect) }

func (r raster) polygon(corners []floor.Point, ink color.RGBA) {
	r.Polygon(ink, lists.Map(corners, func(p floor.Point) sketch.Point { return sketch.Point(p) })...)
}

func (r raster) fill(area floor.Rect, ink color.RGBA, opacity float64) {
	if opacity == 1 {
		r.Fill(pixelsOf(area), ink)
	} else {
		r.Blend(pixelsOf(area), ink, opacity)
	}
}

// blend mixes ink into a pixel, by a weight out of 256.
func blend(pixel []uint8, ink color.RGBA, weight int) {
	pixel[2] = uint8(int(pixel[2]) + (int(ink.B)-int(pixel[2]))*weight>>8)
	pixel[1] = uint8(int(pixel[1]) + (int(ink.G)-int(pixel[1]))*weight>>8)
	pixel[0] = uint8(int(pixel[0]) + (int(ink.R)-int(pixel[0]))*weight>>8)
}

// line walks along the axis on which the line is longer, and covers a short run across it at each pixel.
func (r raster) line(from, to floor.Point, width float64, ink color.RGBA, opacity float64) {
	bounds, isSteep := r.Rect, math.Abs(to.Y-from.Y) > math.Abs(to.X-from.X)
	if isSteep {
		from, to = floor.Point{X: from.Y, Y: from.X}, floor.Point{X: to.Y, Y: to.X}
		bounds = image.Rect(bounds.Min.Y, bounds.Min.X, bounds.Max.Y, bounds.Max.X)
	}
	if from.X > to.X {
		from, to = to, from
	}
	if from.X == to.X {
		return
	}
	slope := (to.Y - from.Y) / (to.X - from.X)
	half := width / 2 * math.Hypot(1, slope)
	along, across := 4, r.Stride
	if isSteep {
		along, across = across, along
	}
	// A run is measured in 256ths of a pixel. With whole numbers a line takes half the time: see BenchmarkPaint.
	strength, first, last := int(256*opacity), bounds.Min.Y<<8, bounds.Max.Y<<8
	for x := int(max(from.X, float64(bounds.Min.X))); x < bounds.Max.X && float64(x) < to.X; x++ {
		middle := from.Y + slope*(float64(x)+0.5-from.X)
		top, bottom := max(int(256*(middle-half)), first), min(int(256*(middle+half)), last)
		at := (x-bounds.Min.X)*along + (top>>8-bounds.Min.Y)*across
		for top < bottom {
			next := min(top&^255+256, bottom)
			blend(r.Pix[at:], ink, strength*(next-top)>>8)
			top, at = next, at+across
		}
	}
}

func (r raster) write(text sketch.Text, centre floor.Point, ink color.RGBA) {
	at := image.Pt(int(math.Round(centre.X)), int(math.Round(centre.Y)))
	r.Write(text, image.Rectangle{Min: at, Max: at}, sketch.Centre, ink)
}

func (r raster) measure(text sketch.Text) float64 {
	return float64(r.Width(text))
}

// picture is paled, so that the machines stand out against it.
func (r raster) picture(source image.Image, area floor.Rect) {
	draw.ApproxBiLinear.Scale(r.RGBA, pixelsOf(area), source, source.Bounds(), draw.Over, nil)
	veil := pictureVeil
	if r.Scheme == sketch.Dark {
		veil = darkVeil
	}
	r.fill(area, r.Paper, veil)
}

// Most pictures are drawings on white, which the dark theme must dim further.
const pictureVeil, darkVeil = 0.45, 0.75
