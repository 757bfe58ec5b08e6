package sketch

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/vector"
)

// Canvas draws into an image, in pixels, and clips to its bounds.
type Canvas struct {
	*image.RGBA
	Fonts *Fonts
	Scheme
	// Scale is the pixels in one of the window's units.
	Scale float64
}

// ForExport is a blank light canvas of a size in the window's units, sharp enough for print.
func ForExport(width, height float64, fonts *Fonts) Canvas {
	const sharpness = 2
	pixels := image.NewRGBA(image.Rect(0, 0, int(sharpness*width), int(sharpness*height)))
	c := Canvas{RGBA: pixels, Fonts: fonts, Scheme: Light, Scale: sharpness}
	c.Fill(c.Rect, c.Paper)
	return c
}

// Point is a place in pixels.
type Point struct{ X, Y float64 }

// Px is a length in whole pixels, at least one.
func (c Canvas) Px(units float64) int {
	return max(1, int(math.Round(units*c.Scale)))
}

// Within is the canvas, clipped further.
func (c Canvas) Within(area image.Rectangle) Canvas {
	area = area.Intersect(c.Rect)
	c.RGBA = &image.RGBA{Pix: c.Pix[max(0, c.PixOffset(area.Min.X, area.Min.Y)):], Stride: c.Stride, Rect: area}
	return c
}

// Fill paints a rectangle.
func (c Canvas) Fill(area image.Rectangle, ink color.RGBA) {
	if area = area.Intersect(c.Rect); area.Empty() {
		return
	}
	start := c.PixOffset(area.Min.X, area.Min.Y)
	row := c.Pix[start : start+4*area.Dx()]
	row[0], row[1], row[2], row[3] = ink.R, ink.G, ink.B, ink.A
	for filled := 4; filled < len(row); filled *= 2 {
		copy(row[filled:], row[:filled])
	}
	c.RepeatTopRow(area)
}

// Blend takes a rectangle a share of the way to a colour.
func (c Canvas) Blend(area image.Rectangle, ink color.RGBA, share float64) {
	area = area.Intersect(c.Rect)
	weight := uint32(256 * share)
	kept, red, green, blue := 256-weight, weight*uint32(ink.R), weight*uint32(ink.G), weight*uint32(ink.B)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		start := c.PixOffset(area.Min.X, y)
		for row := c.Pix[start : start+4*area.Dx()]; len(row) >= 4; row = row[4:] {
			row[0] = uint8((kept*uint32(row[0]) + red) >> 8)
			row[1] = uint8((kept*uint32(row[1]) + green) >> 8)
			row[2] = uint8((kept*uint32(row[2]) + blue) >> 8)
		}
	}
}

// RepeatTopRow copies the top row of pixels down an area, which must lie within the canvas.
func (c Canvas) RepeatTopRow(area image.Rectangle) {
	start := c.PixOffset(area.Min.X, area.Min.Y)
	for row := 1; row < area.Dy(); row++ {
		copy(c.Pix[start+row*c.Stride:], c.Pix[start:start+4*area.Dx()])
	}
}

// Outline paints the inner edge of a rectangle.
func (c Canvas) Outline(area image.Rectangle, width int, ink color.RGBA) {
	c.Fill(image.Rect(area.Min.X, area.Min.Y, area.Max.X, area.Min.Y+width), ink)
	c.Fill(image.Rect(area.Min.X, area.Max.Y-width, area.Max.X, area.Max.Y), ink)
	c.Fill(image.Rect(area.Min.X, area.Min.Y, area.Min.X+width, area.Max.Y), ink)
	c.Fill(image.Rect(area.Max.X-width, area.Min.Y, area.Max.X, area.Max.Y), ink)
}

// Stamp paints through a mask whose top left corner is at a point.
func (c Canvas) Stamp(mask *image.Alpha, at image.Point, ink color.RGBA) {
	draw.DrawMask(c.RGBA, mask.Rect.Add(at), &image.Uniform{C: ink}, image.Point{}, mask, image.Point{}, draw.Over)
}

// Align places something in an area: 0 at the left or top, 1 at the right or bottom.
type Align struct{ X, Y float64 }

// The usual alignments.
var (
	Centre = Align{0.5, 0.5}
	Left   = Align{0, 0.5}
	Right  = Align{1, 0.5}
	Bottom = Align{0.5, 1}
)

// StampIn paints through a mask that is aligned in an area, and returns where it went.
func (c Canvas) StampIn(mask *image.Alpha, area image.Rectangle, align Align, ink color.RGBA) image.Rectangle {
	spare := area.Size().Sub(mask.Rect.Size())
	at := area.Min.Add(image.Pt(int(math.Round(align.X*float64(spare.X))), int(math.Round(align.Y*float64(spare.Y)))))
	c.Stamp(mask, at, ink)
	return mask.Rect.Add(at)
}

// Write paints text, whose size is given in the window's units, and returns where it went.
func (c Canvas) Write(text Text, area image.Rectangle, align Align, ink color.RGBA) image.Rectangle {
	return c.StampIn(c.mask(text), area, align, ink)
}

// mask rounds the size to half a pixel, so that a zoom does not rasterise every label anew at each step.
func (c Canvas) mask(text Text) *image.Alpha {
	text.Size = math.Round(2*text.Size*c.Scale) / 2
	return c.Fonts.Mask(text)
}

// Width is the pixels that Write would take.
func (c Canvas) Width(text Text) int {
	text.Upright = false
	return c.mask(text).Rect.Dx()
}

// Pill paints text on a rounded label around a point.
func (c Canvas) Pill(text Text, centre image.Point, ink, fill color.RGBA) {
	area := c.PillArea(text, centre)
	c.Stamp(Rounded(area.Dx(), area.Dy(), float64(area.Dy())/2), area.Min, fill)
	c.Write(text, area, Centre, ink)
}

// PillArea is where Pill would paint.
func (c Canvas) PillArea(text Text, centre image.Point) image.Rectangle {
	half := image.Pt(c.Width(text)/2+c.Px(7), c.Px(0.8*text.Size))
	return image.Rectangle{centre.Sub(half), centre.Add(half)}
}

// Kept shifts an area as little as brings it within bounds.
func Kept(area, bounds image.Rectangle) image.Rectangle {
	area = area.Sub(image.Pt(max(0, area.Max.X-bounds.Max.X), max(0, area.Max.Y-bounds.Max.Y)))
	return area.Add(image.Pt(max(0, bounds.Min.X-area.Min.X), max(0, bounds.Min.Y-area.Min.Y)))
}

// Polygon paints a smooth-edged polygon.
func (c Canvas) Polygon(ink color.RGBA, corners ...Point) {
	var bounds image.Rectangle
	for _, p := range corners {
		bounds = bounds.Union(image.Rect(int(p.X)-1, int(p.Y)-1, int(p.X)+2, int(p.Y)+2))
	}
	shifted := make([]Point, len(corners))
	for i, p := range corners {
		shifted[i] = Point{p.X - float64(bounds.Min.X), p.Y - float64(bounds.Min.Y)}
	}
	c.Stamp(Shape(bounds.Dx(), bounds.Dy(), shifted), bounds.Min, ink)
}

// Line paints a line through points.
func (c Canvas) Line(width float64, ink color.RGBA, points ...Point) {
	outline := make([]Point, 2*len(points))
	for i, p := range points {
		before, after := points[max(i-1, 0)], points[min(i+1, len(points)-1)]
		length := max(math.Hypot(after.X-before.X, after.Y-before.Y), 1e-9)
		dx, dy := (after.Y-before.Y)/length*width/2, (before.X-after.X)/length*width/2
		outline[i], outline[len(outline)-1-i] = Point{p.X + dx, p.Y + dy}, Point{p.X - dx, p.Y - dy}
	}
	c.Polygon(ink, outline...)
}

// Disc paints a circle.
func (c Canvas) Disc(centre Point, radius float64, ink color.RGBA) {
	c.Polygon(ink, Arc(centre, radius, 0, 2*math.Pi)...)
}

// Arc lists points along a circle, between two angles.
func Arc(centre Point, radius, from, to float64) []Point {
	steps := int(math.Abs(to-from)*math.Sqrt(radius)*1.5) + 3
	points := make([]Point, steps+1)
	for i := range points {
		sin, cos := math.Sincos(from + (to-from)*float64(i)/float64(steps))
		points[i] = Point{centre.X + radius*cos, centre.Y + radius*sin}
	}
	return points
}

// Shape is the mask of some polygons. One that runs against the others cuts a hole.
func Shape(width, height int, polygons ...[]Point) *image.Alpha {
	path := vector.NewRasterizer(max(width, 1), max(height, 1))
	for _, corners := range polygons {
		path.MoveTo(float32(corners[0].X), float32(corners[0].Y))
		for _, p := range corners[1:] {
			path.LineTo(float32(p.X), float32(p.Y))
		}
		path.ClosePath()
	}
	return maskOf(path)
}

// Rounded is the mask of a rectangle with round corners.
func Rounded(width, height int, radius float64) *image.Alpha {
	right, bottom := float64(width)-radius, float64(height)-radius
	var corners []Point
	for quarter, centre := range []Point{{right, bottom}, {radius, bottom}, {radius, radius}, {right, radius}} {
		corners = append(corners, Arc(centre, radius, float64(quarter)*math.Pi/2, float64(quarter+1)*math.Pi/2)...)
	}
	return Shape(width, height, corners)
}
