package heatmap

import (
	"image"
	"math"

	"cellwright/gui/internal/document"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

// Picture paints the whole matrix with its legend, for export. Names are readable up to some hundreds of rows and columns.
func Picture(s *Scene, fonts *sketch.Fonts) *image.RGBA {
	const slotWidth, slotHeight, longestSide, legendWidth, scale = 26, 20, 2800, 640, 2
	room := s.measure(fonts)
	width := max(legendWidth, min(longestSide, float64(len(s.columns.items))*slotWidth+min(room.part, 260)+room.plan+90))
	height := min(longestSide, max(float64(len(s.rows.items))*slotHeight+min(room.machine, 200)+80, min(room.machine, 200)/0.24))
	f := newFrame(s, room, viewport{}, width, height)
	bottom := int(math.Ceil(f.bottom+margin)) * scale
	c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, int(width)*scale, bottom+LegendHeight*scale)), Fonts: fonts, Scheme: sketch.Light, Scale: scale}
	paint(c, s, f, document.Selection{})
	PaintLegend(c.Within(image.Rect(0, bottom, c.Rect.Dx(), c.Rect.Dy())), s)
	return c.RGBA
}

// LegendHeight is the height that PaintLegend needs, in the window's units.
const LegendHeight = 26

// PaintLegend explains the marks of a scene on one line.
func PaintLegend(c sketch.Canvas, s *Scene) {
	c.Fill(c.Rect, c.Paper)
	const size = 14
	shapes, x := newShapes(size, c.Scale), c.Rect.Min.X+c.Px(margin)
	next := func(width int) image.Rectangle {
		x += width
		return image.Rect(x-width, c.Rect.Min.Y, x, c.Rect.Max.Y)
	}
	caption := func(words string) {
		text := sketch.Text{Words: words, Size: 12}
		x += c.Px(5)
		c.Write(text, next(c.Width(text)+c.Px(16)), sketch.Left, c.Muted)
	}
	square, colour := sketch.Rounded(c.Px(size-1), c.Px(size-1), 0), c.Cell(s.colourOf(0))
	if s.heat != NoHeat {
		c.StampIn(square, next(c.Px(size)), sketch.Centre, c.Tint(colour, 0.38))
		c.StampIn(square, next(c.Px(size)), sketch.Centre, c.Tint(colour, 0.69))
	}
	c.StampIn(square, next(c.Px(size)), sketch.Centre, colour)
	caption([]string{NoHeat: "Operation", DemandHeat: "Operation, by demand", HoursHeat: "Operation, by hours", StepHeat: "Operation, by step"}[s.heat])
	if s.Formed {
		c.StampIn(shapes.exception, next(c.Px(size)), sketch.Centre, c.Exception)
		caption("Exception: leaves its cell")
		area := next(c.Px(size))
		c.StampIn(square, area, sketch.Centre, c.Tint(colour, 0.2))
		c.StampIn(shapes.void, area, sketch.Centre, colour)
		caption("Void: machine not used")
	}
	if len(study.SharedServices(s.Shop)) > 0 {
		c.StampIn(shapes.service, next(c.Px(size)), sketch.Centre, c.Muted)
		caption("Shared service")
	}
}
