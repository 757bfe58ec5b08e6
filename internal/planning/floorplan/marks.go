package floorplan

import (
	"image/color"
	"math"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// The marks below take pixels, and serve the plan and its legend alike. Each differs from the others in shape.

// floorPaint is the yellow with which aisles are marked on a shop's floor.
var floorPaint = color.RGBA{0xE8, 0xC2, 0x3A, 0xFF}

func (d drawing) aisle(area floor.Rect) { d.wash(area, floorPaint, 0.13) }

// brick is no cell's colour. A thin grey wall would be taken for a flow.
var brick = color.RGBA{0xA6, 0x82, 0x66, 0xFF}

// walls have a dark edge, so that they show however thin they are. Those that touch make one shape.
func (d drawing) walls(areas ...floor.Rect) {
	for _, area := range areas {
		d.outline(area.Grown(d.unit/2), 1.2, d.Ink)
	}
	for _, area := range areas {
		d.fill(area, brick, 1)
	}
}

// keptFree is hatched, as such areas are on a shop's floor.
func (d drawing) keptFree(area floor.Rect) {
	ink, spacing := d.Tint(d.Muted, 0.55), 7*d.unit
	d.wash(area, d.Muted, 0.06)
	d.outline(area, 1, ink)
	seen := d.visible(area)
	for sum := spacing * math.Ceil((seen.X+seen.Y)/spacing); sum < seen.Right()+seen.Bottom(); sum += spacing {
		left, right := max(seen.X, sum-seen.Bottom()), min(seen.Right(), sum-seen.Y)
		if left < right {
			d.line(floor.Point{X: left, Y: sum - left}, floor.Point{X: right, Y: sum - right}, 0.7*d.unit, ink, 0.6)
		}
	}
}

// visible cuts an area to a little more than the pen can draw on, since a close view makes it very large.
func (d drawing) visible(area floor.Rect) floor.Rect {
	bounds := d.bounds().Grown(4 * d.unit)
	left, top := max(area.X, bounds.X), max(area.Y, bounds.Y)
	return floor.Rect{X: left, Y: top, Width: min(area.Right(), bounds.Right()) - left, Depth: min(area.Bottom(), bounds.Bottom()) - top}
}

func (d drawing) dashedOutline(area floor.Rect, units float64, ink color.RGBA) {
	width, dash, period := units*d.unit, 4*d.unit, 7*d.unit
	r := d.visible(area.Grown(width / 2))
	if r.Width <= 0 || r.Depth <= 0 {
		return
	}
	for x := r.X; x < r.Right(); x += period {
		for _, y := range [2]float64{r.Y, r.Bottom() - width} {
			d.fill(floor.Rect{X: x, Y: y, Width: min(dash, r.Right()-x), Depth: width}, ink, 1)
		}
	}
	for y := r.Y; y < r.Bottom(); y += period {
		for _, x := range [2]float64{r.X, r.Right() - width} {
			d.fill(floor.Rect{X: x, Y: y, Width: width, Depth: min(dash, r.Bottom()-y)}, ink, 1)
		}
	}
}

// bolts stand in the corners of a fixed machine.
func (d drawing) bolts(area floor.Rect) {
	bolt := min(4*d.unit, area.Width/4, area.Depth/4)
	for _, x := range [2]float64{area.X, area.Right() - bolt} {
		for _, y := range [2]float64{area.Y, area.Bottom() - bolt} {
			d.fill(floor.Rect{X: x, Y: y, Width: bolt, Depth: bolt}, d.Ink, 1)
		}
	}
}

// tag fills the top right corner of a machine that must move.
func (d drawing) tag(area floor.Rect) {
	d.polygon(tagOf(area, min(8*d.unit, area.Width/2, area.Depth/2)), d.Ink)
}

func tagOf(r floor.Rect, side float64) []floor.Point {
	return []floor.Point{{X: r.Right() - side, Y: r.Y}, {X: r.Right(), Y: r.Y}, {X: r.Right(), Y: r.Y + side}}
}

// noEntry is the road sign, for what no aisle reaches.
func (d drawing) noEntry(centre floor.Point) {
	radius := 6.5 * d.unit
	disc := func(radius float64) []floor.Point {
		return lists.Map(sketch.Arc(sketch.Point(centre), radius, 0, 2*math.Pi), func(p sketch.Point) floor.Point { return floor.Point(p) })
	}
	d.polygon(disc(radius+d.unit), d.Paper)
	d.polygon(disc(radius), d.Exception)
	bar := floor.Rect{X: centre.X - 0.65*radius, Y: centre.Y - 0.2*radius, Width: 1.3 * radius, Depth: 0.4 * radius}
	d.polygon(cornersOf(bar), d.Paper)
}
