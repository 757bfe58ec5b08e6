// Package floorplan draws a floor to scale, for the window and as PNG, PDF and DXF, and words what the plan achieves.
package floorplan

import (
	"bytes"
	"image"
	_ "image/png"

	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// Scene is what a drawing shows. Only Plan is needed.
type Scene struct {
	Plan floor.Plan
	// Flows has the most trips first, as floor.Routes.Flows gives them. The largest are drawn.
	Flows []floor.Flow
	// Paths are drawn over everything with arrows, as they are driven: the flows of a selected part or family.
	Paths []floor.Flow
	// Selected machines are outlined, and Faults flag theirs.
	Selected []int
	Faults   []floor.Fault
	// Access has the aisles, and what is marked as out of their reach.
	Access floor.Access
	// Moving machines are marked as those that must move.
	Moving []int
	// Colours, if set, has the cell whose colour each machine takes, as for today's floor, which has no cells.
	Colours []int
	// Backdrop is the hall's picture: see DecodePicture. It is cut off at the walls, unless WholePicture is set.
	Backdrop     image.Image
	WholePicture bool
}

// View maps the floor to pixels.
type View struct {
	// Scale is the pixels in one unit of length, and Origin the pixel of the hall's top left corner.
	Scale  float64
	Origin floor.Point
}

// Extent is the hall, with whatever stands outside it.
func Extent(p floor.Plan) floor.Rect {
	extent := p.Hall.Floor()
	for _, machine := range p.Machines {
		extent = extent.Union(machine.Rect)
	}
	return extent
}

// Fit is the view that shows a part of the floor as large as it can be, in the middle of an area.
func Fit(extent floor.Rect, area image.Rectangle) View {
	scale := min(float64(area.Dx())/max(extent.Width, 1), float64(area.Dy())/max(extent.Depth, 1))
	scale = max(scale, floor.Slack)
	centre := extent.Centre()
	middle := floor.Point{X: float64(area.Min.X+area.Max.X) / 2, Y: float64(area.Min.Y+area.Max.Y) / 2}
	return View{scale, floor.Point{X: middle.X - scale*centre.X, Y: middle.Y - scale*centre.Y}}
}

// Pixel is where a point of the floor is drawn.
func (v View) Pixel(p floor.Point) floor.Point {
	return floor.Point{X: v.Origin.X + v.Scale*p.X, Y: v.Origin.Y + v.Scale*p.Y}
}

// Floor is the point under a pixel.
func (v View) Floor(pixel floor.Point) floor.Point {
	return floor.Point{X: (pixel.X - v.Origin.X) / v.Scale, Y: (pixel.Y - v.Origin.Y) / v.Scale}
}

// Pixels is where a rectangle of the floor is drawn.
func (v View) Pixels(r floor.Rect) floor.Rect {
	corner := v.Pixel(floor.Point{X: r.X, Y: r.Y})
	return floor.Rect{X: corner.X, Y: corner.Y, Width: v.Scale * r.Width, Depth: v.Scale * r.Depth}
}

// cropped is the part of a picture that lies within the walls, and the area that it covers.
func cropped(picture image.Image, area, walls floor.Rect) (image.Image, floor.Rect) {
	whole, canCrop := picture.(interface {
		SubImage(image.Rectangle) image.Image
	})
	if !canCrop || area.Width*area.Depth == 0 {
		return picture, area
	}
	bounds := picture.Bounds()
	across, down := float64(bounds.Dx())/area.Width, float64(bounds.Dy())/area.Depth
	inside := floor.Rect{
		X: (walls.X - area.X) * across, Y: (walls.Y - area.Y) * down,
		Width: walls.Width * across, Depth: walls.Depth * down,
	}
	kept := pixelsOf(inside).Intersect(bounds)
	return whole.SubImage(kept), floor.Rect{
		X: area.X + float64(kept.Min.X)/across, Y: area.Y + float64(kept.Min.Y)/down,
		Width: float64(kept.Dx()) / across, Depth: float64(kept.Dy()) / down,
	}
}

// DecodePicture reads a hall's picture. It is nil where there is none.
func DecodePicture(data []byte) (image.Image, error) {
	const mostPixels = 50_000_000
	if len(data) == 0 {
		return nil, nil
	}
	size, _, err := image.DecodeConfig(bytes.NewReader(data))
	if err == nil && size.Width*size.Height > mostPixels {
		return nil, phrase.Errorf("The picture has %s × %s pixels, which is too many. Save it at a smaller size.", phrase.Number(size.Width), phrase.Number(size.Height))
	}
	var picture image.Image
	if err == nil {
		picture, _, err = image.Decode(bytes.NewReader(data))
	}
	if err != nil {
		return nil, phrase.Error("The picture cannot be read. Save it as PNG or JPEG.").Because(err)
	}
	return picture, nil
}
