package floorview

import (
	"image"

	"fyne.io/fyne/v2"

	"cellwright/internal/planning/floorplan"
	"cellwright/solver/floor"
)

// camera is the part of the floor that is on show.
type camera struct {
	// extent is what a zoom of 1 shows, and offset how far the middle of the view is from that of the extent.
	extent floor.Rect
	zoom   float64
	offset floor.Point
}

// The room around the drawing, in the window's units, for the doors' names, the heading and the scale bar.
const margin, headingRoom, scaleRoom = 24, 28, 16

const closestZoom = 40

// view maps the floor to the units of a pane.
func (c *camera) view(size fyne.Size) floorplan.View {
	area := image.Rectangle{
		Min: image.Pt(margin, margin+headingRoom),
		Max: image.Pt(int(size.Width)-margin, int(size.Height)-margin-scaleRoom),
	}
	centre, shown := c.extent.Centre(), floor.Rect{Width: c.extent.Width / c.zoom, Depth: c.extent.Depth / c.zoom}
	shown.X, shown.Y = centre.X+c.offset.X-shown.Width/2, centre.Y+c.offset.Y-shown.Depth/2
	return floorplan.Fit(shown, area)
}

func (c *camera) reset() { c.zoom, c.offset = 1, floor.Point{} }

func (c *camera) zoomBy(factor float64) {
	c.zoom = max(1, min(c.zoom*factor, closestZoom))
	c.pan(floor.Point{})
}

// zoomAt keeps the point under a position of a pane where it is.
func (c *camera) zoomAt(factor float64, position floor.Point, size fyne.Size) {
	before := c.view(size).Floor(position)
	c.zoomBy(factor)
	after := c.view(size).Floor(position)
	c.pan(floor.Point{X: before.X - after.X, Y: before.Y - after.Y})
}

// pan keeps the view within the extent, so that the floor cannot be lost.
func (c *camera) pan(by floor.Point) {
	within := func(offset, length float64) float64 {
		most := length * (1 - 1/c.zoom) / 2
		return max(-most, min(offset, most))
	}
	c.offset = floor.Point{X: within(c.offset.X+by.X, c.extent.Width), Y: within(c.offset.Y+by.Y, c.extent.Depth)}
}
