package frame

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/gui/internal/kit"
	"cellwright/internal/sketch"
)

const dividerWidth, railWidth = 6, 22

// handle is the divider by which an open side is resized, and the rail with its title by which a folded one is opened.
type handle struct {
	kit.Widget
	side    *side
	columns *columns
	// inwards is 1 where the side grows to the right, and -1 where it grows to the left.
	inwards float32
	// grip is how far from the divider's edge it was taken, while it is dragged.
	grip    float32
	dragged bool
	lit     bool
}

func newHandle(paints kit.Paints, s *side, inwards float32, c *columns) *handle {
	h := &handle{side: s, columns: c, inwards: inwards}
	h.Extend(h, paints.NewRaster(h, h.paint))
	return h
}

func (h *handle) width() float32 {
	if h.side.open {
		return dividerWidth
	}
	return railWidth
}

func (h *handle) paint(c sketch.Canvas) {
	ground, line := c.Panel, image.Rect(0, 0, 1, c.Rect.Dy())
	if h.lit {
		ground = c.Rule
	}
	if h.inwards > 0 {
		line = line.Add(image.Pt(c.Rect.Dx()-1, 0))
	}
	c.Fill(c.Rect, ground)
	c.Fill(line, c.Rule)
	if h.side.open {
		c.StampIn(sketch.Rounded(c.Px(2), c.Px(28), c.Scale), c.Rect, sketch.Centre, c.Tint(c.Muted, 0.6))
		return
	}
	x, y, reach := float64(c.Rect.Dx())/2, 16*c.Scale, 3*c.Scale*float64(h.inwards)
	tip := sketch.Point{X: x + reach, Y: y}
	c.Polygon(c.Ink, tip, sketch.Point{X: x - reach, Y: y + 5*c.Scale}, sketch.Point{X: x - reach, Y: y - 5*c.Scale})
	title := sketch.Text{Words: h.side.title, Size: 12, Bold: true, Upright: true}
	c.Write(title, c.Rect.Add(image.Pt(0, c.Px(30))), sketch.Align{X: 0.5}, c.Ink)
}

// Cursor is part of desktop.Cursorable.
func (h *handle) Cursor() desktop.Cursor {
	if h.side.open {
		return desktop.HResizeCursor
	}
	return desktop.PointerCursor
}

// Tapped opens a folded side.
func (h *handle) Tapped(*fyne.PointEvent) {
	if !h.side.open {
		h.columns.toggle(h.side)
	}
}

// Dragged resizes an open side.
func (h *handle) Dragged(event *fyne.DragEvent) {
	if !h.dragged {
		h.dragged, h.grip = true, event.Position.X-event.Dragged.DX
	}
	if h.side.open {
		h.columns.resize(h.side, h.side.width+h.inwards*(event.Position.X-h.grip))
	}
}

// DragEnd is part of fyne.Draggable.
func (h *handle) DragEnd() { h.dragged = false }

func (h *handle) light(lit bool) {
	h.lit = lit
	h.Refresh()
}

// MouseIn is part of desktop.Hoverable.
func (h *handle) MouseIn(*desktop.MouseEvent) { h.light(true) }

// MouseMoved is part of desktop.Hoverable.
func (h *handle) MouseMoved(*desktop.MouseEvent) {}

// MouseOut is part of desktop.Hoverable.
func (h *handle) MouseOut() { h.light(false) }
