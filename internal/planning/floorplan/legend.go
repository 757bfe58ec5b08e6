package floorplan

import (
	"image"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// PaintLegend explains the marks that a scene has, in one line from the left of an area. What does not fit is left out.
func PaintLegend(c sketch.Canvas, area image.Rectangle, scene Scene) {
	drawingOn(c, View{}, scene).legend(rectOf(area))
}

type legendEntry struct {
	name  phrase.Text
	shown bool
	draw  func(swatch floor.Rect)
}

// legendEntries has those first that are hardest to guess.
func (d drawing) legendEntries() []legendEntry {
	p, grey := d.Plan, d.Cell(layout.NoCell)
	onMachine := func(mark func(floor.Rect)) func(floor.Rect) {
		return func(swatch floor.Rect) {
			d.outline(swatch, 1, grey)
			mark(swatch)
		}
	}
	walls := len(wallsOf(p.Hall))
	return []legendEntry{
		{"Out of reach", len(d.Access.Unreachable) > 0, func(swatch floor.Rect) { d.noEntry(swatch.Centre()) }},
		{"Must move", len(d.Moving) > 0, onMachine(d.tag)},
		{"Cell not built yet", len(DeferredCells(p)) > 0, func(swatch floor.Rect) { d.dashedOutline(swatch, deferredWidth, grey) }},
		{"Fixed {a machine that cannot move}", slices.ContainsFunc(p.Machines, func(m floor.Machine) bool { return m.Fixed }), onMachine(d.bolts)},
		{"Aisle", len(d.Access.Aisles) > 0, d.aisle},
		{"Kept free", len(p.Hall.Blocks) > walls, d.keptFree},
		{"Wall", walls > 0, func(swatch floor.Rect) { d.walls(swatch) }},
	}
}

func (d drawing) legend(area floor.Rect) {
	const width, height, toName, toNext = 16, 11, 4, 12
	d.Backdrop = nil // the swatches lie on plain paper
	x, middle := area.X, area.Centre().Y
	for _, entry := range d.legendEntries() {
		if !entry.shown {
			continue
		}
		text := sketch.Text{Words: entry.name.String(), Size: 10}
		swatch := floor.Rect{X: x, Y: middle - height*d.unit/2, Width: width * d.unit, Depth: height * d.unit}
		start, length := swatch.Right()+toName*d.unit, d.measure(text)
		if start+length > area.Right() {
			return
		}
		entry.draw(swatch)
		d.write(text, floor.Point{X: start + length/2, Y: middle}, d.Muted)
		x = start + length + toNext*d.unit
	}
}
