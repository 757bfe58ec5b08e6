package floorplan

import (
	"image"
	"image/color"
	"math"
	"slices"

	"cellwright/internal/palette"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// pen draws on a picture or a page. Places are in its pixels, and the sizes of text in the window's units.
type pen interface {
	fill(area floor.Rect, ink color.RGBA, opacity float64)
	line(from, to floor.Point, width float64, ink color.RGBA, opacity float64)
	write(text sketch.Text, centre floor.Point, ink color.RGBA)
	measure(text sketch.Text) float64
	picture(source image.Image, area floor.Rect)
}

// drawing is one scene on its way to a pen.
type drawing struct {
	pen
	Scene
	View
	sketch.Scheme
	// unit is the pixels in one of the window's units.
	unit float64
}

func (d drawing) draw() {
	d.hall()
	areas := d.Plan.Areas()
	for cell, area := range areas {
		if area.Width > 0 {
			d.wash(d.padded(area), d.Cell(cell), 0.13)
			d.outline(d.padded(area), 1, d.Tint(d.Cell(cell), 0.6))
		}
	}
	for _, block := range d.Plan.Hall.Blocks { // a column may stand in a cell's area
		area := d.Pixels(block.Rect)
		d.wash(area, d.Muted, 0.28)
		d.label(block.Name, area, d.Muted)
	}
	d.flows()
	for index, machine := range d.Plan.Machines {
		d.machine(index, machine)
	}
	for cell, area := range areas {
		d.cellName(cell, area)
	}
	d.marks(areas)
	d.paths()
}

// padded is a cell's area with some of the gap around it, in pixels.
func (d drawing) padded(area floor.Rect) floor.Rect {
	return d.Pixels(area.Grown(0.4 * d.Plan.Gap))
}

// wash tints an area of the hall. It lets the picture through, if there is one, and is quicker if not.
func (d drawing) wash(area floor.Rect, ink color.RGBA, opacity float64) {
	if d.Backdrop == nil {
		ink, opacity = palette.Mix(d.Panel, ink, opacity), 1
	}
	d.fill(area, ink, opacity)
}

func (d drawing) outline(r floor.Rect, units float64, ink color.RGBA) {
	width := units * d.unit
	r = r.Grown(width / 2)
	d.fill(floor.Rect{X: r.X, Y: r.Y, Width: r.Width, Depth: width}, ink, 1)
	d.fill(floor.Rect{X: r.X, Y: r.Bottom() - width, Width: r.Width, Depth: width}, ink, 1)
	d.fill(floor.Rect{X: r.X, Y: r.Y, Width: width, Depth: r.Depth}, ink, 1)
	d.fill(floor.Rect{X: r.Right() - width, Y: r.Y, Width: width, Depth: r.Depth}, ink, 1)
}

func (d drawing) hall() {
	hall, walls := d.Plan.Hall, d.Pixels(d.Plan.Hall.Floor())
	d.fill(walls, d.Panel, 1)
	if d.Backdrop != nil {
		d.picture(d.Backdrop, d.Pixels(hall.Picture.Rect))
	}
	d.outline(walls.Grown(d.unit), 2, d.Muted)
	for _, door := range hall.Doors {
		d.door(door)
	}
}

// door is a bar in the nearest wall, with its name outside.
func (d drawing) door(door floor.Door) {
	hall, at := d.Plan.Hall, d.Pixel(door.Point)
	half, thickness, text := d.Scale*d.Plan.Unit.Defaults().Aisle/2, 3*d.unit, sketch.Text{Words: door.Name, Size: 10, Bold: true}
	bar, nameAt := floor.Rect{X: at.X - half, Y: at.Y - thickness, Width: 2 * half, Depth: 2 * thickness}, at
	if min(door.X, hall.Width-door.X) < min(door.Y, hall.Depth-door.Y) {
		bar, text.Upright = floor.Rect{X: at.X - thickness, Y: at.Y - half, Width: 2 * thickness, Depth: 2 * half}, true
		nameAt.X += math.Copysign(4*thickness, door.X-hall.Width/2)
	} else {
		nameAt.Y += math.Copysign(4*thickness, door.Y-hall.Depth/2)
	}
	d.fill(bar, d.Gain, 1)
	d.write(text, nameAt, d.Gain)
}

// flows draws both directions between two spots as one line, whose width follows the trips.
func (d drawing) flows() {
	const mostLines, widest = 150, 7
	var lines []floor.Flow
	for _, flow := range d.Flows[:min(len(d.Flows), 2*mostLines)] {
		if back := slices.IndexFunc(lines, func(f floor.Flow) bool { return f.From == flow.To && f.To == flow.From }); back >= 0 {
			lines[back].Trips += flow.Trips
		} else if len(lines) < mostLines {
			lines = append(lines, flow)
		}
	}
	most, strength := 0.0, 1.0
	for _, line := range lines {
		most = max(most, line.Trips)
	}
	if len(d.Paths) > 0 {
		strength = 0.4
	}
	for _, line := range lines {
		from, to := d.ends(line)
		share := line.Trips / most
		d.line(from, to, max(0.7*d.unit, share*min(widest*d.unit, d.Scale*0.6)), d.Ink, strength*(0.14+0.45*math.Sqrt(share)))
	}
}

func (d drawing) ends(flow floor.Flow) (from, to floor.Point) {
	_, from = d.Plan.Spot(flow.From)
	_, to = d.Plan.Spot(flow.To)
	return d.Pixel(from), d.Pixel(to)
}

func (d drawing) paths() {
	const mostArrows = 100
	for _, flow := range d.Paths[:min(len(d.Paths), mostArrows)] {
		from, to := d.ends(flow)
		length, width := math.Hypot(to.X-from.X, to.Y-from.Y), d.unit*(1.2+1.8*flow.Trips/d.Paths[0].Trips)
		if length < 1 {
			continue
		}
		d.line(from, to, width, d.Exception, 0.85)
		dx, dy, size := (to.X-from.X)/length, (to.Y-from.Y)/length, 3*d.unit+width
		tip := floor.Point{X: (from.X+to.X)/2 + dx*size/2, Y: (from.Y+to.Y)/2 + dy*size/2}
		for _, side := range [2]float64{0.7, -0.7} {
			d.line(floor.Point{X: tip.X - size*(dx+side*dy), Y: tip.Y - size*(dy-side*dx)}, tip, width, d.Exception, 1)
		}
	}
}

func (d drawing) machine(index int, machine floor.Machine) {
	cell, area := machine.Cell, d.Pixels(machine.Rect)
	if d.Colours != nil {
		cell = d.Colours[index]
	}
	ink, tint := d.Cell(cell), 0.3
	if cell == layout.NoCell {
		tint = 0.16
	}
	d.fill(area, d.Tint(ink, tint), 1)
	d.outline(area, 1, ink)
	if machine.Fixed { // bolts in the corners
		bolt := min(4*d.unit, area.Width/4, area.Depth/4)
		for _, x := range [2]float64{area.X, area.Right() - bolt} {
			for _, y := range [2]float64{area.Y, area.Bottom() - bolt} {
				d.fill(floor.Rect{X: x, Y: y, Width: bolt, Depth: bolt}, d.Ink, 1)
			}
		}
	}
	d.label(machine.Name, area, d.Ink)
}

// cellName stands on the top edge of the area, at the left, or hangs from the bottom edge if a machine is in the way.
func (d drawing) cellName(cell int, area floor.Rect) {
	if area.Width == 0 {
		return
	}
	padded := d.padded(area)
	text := sketch.Text{Words: d.Plan.Cells[cell].Name, Size: 10, Bold: true, Room: int(max(padded.Width, 40*d.unit))}
	tab := floor.Rect{X: padded.X, Y: padded.Y - 13*d.unit, Width: d.measure(text) + 8*d.unit, Depth: 14 * d.unit}
	isClear := func(r floor.Rect) bool {
		return !slices.ContainsFunc(d.Plan.Machines, func(m floor.Machine) bool { return d.Pixels(m.Rect).Overlaps(r.Grown(-d.unit)) })
	}
	below := tab
	below.Y = padded.Bottom() - d.unit
	if !isClear(tab) && isClear(below) {
		tab = below
	}
	d.fill(tab, d.Cell(cell), 1)
	d.write(text, tab.Centre(), d.Paper)
}

func (d drawing) marks(areas []floor.Rect) {
	for _, machine := range d.Selected {
		d.outline(d.Pixels(d.Plan.Machines[machine].Rect).Grown(d.unit), 2.5, d.Accent)
	}
	flagged, flaggedCells := make([]bool, len(d.Plan.Machines)), make([]bool, len(areas))
	for _, fault := range d.Faults {
		for _, machine := range fault.Machines {
			flagged[machine] = true
		}
		for _, cell := range fault.Cells {
			flaggedCells[cell] = true
		}
	}
	for index, machine := range d.Plan.Machines {
		if flagged[index] {
			d.fill(d.Pixels(machine.Rect), d.Exception, 0.25)
			d.outline(d.Pixels(machine.Rect), 2, d.Exception)
		}
	}
	for cell, area := range areas {
		if flaggedCells[cell] {
			d.outline(d.padded(area), 1.5, d.Exception)
		}
	}
}
