package floorplan

import (
	"image"
	"image/color"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// pen draws on a picture or a page. Places are in its pixels, and the sizes of text in the window's units.
type pen interface {
	fill(area floor.Rect, ink color.RGBA, opacity float64)
	line(from, to floor.Point, width float64, ink color.RGBA, opacity float64)
	polygon(corners []floor.Point, ink color.RGBA)
	write(text sketch.Text, centre floor.Point, ink color.RGBA)
	measure(text sketch.Text) float64
	picture(source image.Image, area floor.Rect)
	bounds() floor.Rect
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

// contents returns where each cell's name stands.
func (d drawing) contents() []floor.Rect {
	for _, aisle := range d.Access.Aisles {
		d.aisle(d.Pixels(aisle))
	}
	areas := lists.Map(cellFrames(d.Plan), d.Pixels)
	for cell, area := range areas {
		if area.Width > 0 {
			d.wash(area, d.Cell(cell), 0.13)
			d.outline(area, 1, d.Tint(d.Cell(cell), 0.6))
		}
	}
	for _, block := range d.Plan.Hall.Blocks { // one may lie in a cell's area
		if !block.Solid {
			d.keptFree(d.Pixels(block.Rect))
			d.label(block.Name, d.Pixels(block.Rect), d.Muted)
		}
	}
	courses := newCourses(d.Plan)
	d.flows(courses)
	d.building()
	passedBy := d.passedBy()
	for index, machine := range d.Plan.Machines {
		d.machine(index, machine, passedBy[index])
	}
	cellNames := lists.Map(lists.Indices(len(areas)), func(cell int) floor.Rect { return d.cellName(cell, areas) })
	for _, machine := range d.Moving {
		d.tag(d.Pixels(d.Plan.Machines[machine].Rect))
	}
	d.marks(areas)
	d.paths(courses)
	d.outOfReach(areas)
	return cellNames
}

// wash tints an area of the hall. It lets the picture through, if there is one, and is quicker if not.
func (d drawing) wash(area floor.Rect, ink color.RGBA, opacity float64) {
	if d.Backdrop == nil {
		ink, opacity = sketch.Mix(d.Panel, ink, opacity), 1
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

func (d drawing) ground() {
	hall := d.Plan.Hall
	if !d.WholePicture {
		d.fill(d.Pixels(hall.Floor()), d.Panel, 1)
	}
	if d.Backdrop == nil {
		return
	}
	picture, area := d.Backdrop, hall.Picture.Rect
	if !d.WholePicture {
		picture, area = cropped(picture, area, hall.Floor())
	}
	if !picture.Bounds().Empty() {
		d.picture(picture, d.Pixels(area))
	}
}

func (d drawing) building() {
	walls := wallsOf(d.Plan.Hall)
	d.walls(lists.Map(walls, func(wall floor.Block) floor.Rect { return d.Pixels(wall.Rect) })...)
	for _, wall := range walls {
		d.label(wall.Name, d.Pixels(wall.Rect), sketch.Light.Ink) // brick is the same in both themes
	}
	d.outline(d.Pixels(d.Plan.Hall.Floor()).Grown(d.unit), 2, d.Muted)
	for _, door := range d.Plan.Hall.Doors {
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

// deferredWidth is that of the dashes around a machine whose cell is not built.
const deferredWidth = 1.5

func (d drawing) machine(index int, machine floor.Machine, isPale bool) {
	cell, area := machine.Cell, d.Pixels(machine.Rect)
	if d.Colours != nil {
		cell = d.Colours[index]
	}
	ink, tint := d.Cell(cell), 0.3
	isDeferred := machine.Cell != layout.NoCell && !d.Plan.InCell(machine)
	if cell == layout.NoCell || isDeferred {
		tint = 0.16
	}
	nameInk := d.Ink
	if isPale {
		ink, nameInk = d.Tint(ink, 0.4), d.Tint(d.Muted, 0.8)
	}
	d.fill(area, d.Tint(ink, tint), 1)
	if isDeferred {
		d.dashedOutline(area, deferredWidth, ink)
	} else {
		d.outline(area, 1, ink)
	}
	if machine.Fixed {
		d.bolts(area)
	}
	d.label(machine.Name, area, nameInk)
}

// cellName stands on the top edge of the area, at the left, and is smaller where a machine is in the way.
// If that does not help, it hangs from the bottom edge, unless it would there be taken for the name of another cell.
func (d drawing) cellName(cell int, areas []floor.Rect) floor.Rect {
	const usual, small = 10, 7.5
	if areas[cell].Width == 0 {
		return floor.Rect{}
	}
	padded := areas[cell]
	above := func(size float64) (sketch.Text, floor.Rect) {
		text := sketch.Text{Words: d.Plan.Cells[cell].Name, Size: size, Bold: true, Room: int(max(padded.Width, 4*size*d.unit))}
		height := 1.4 * size * d.unit
		return text, floor.Rect{X: padded.X, Y: padded.Y + d.unit - height, Width: d.measure(text) + 0.8*size*d.unit, Depth: height}
	}
	isClear := func(tab floor.Rect) bool {
		return !slices.ContainsFunc(d.Plan.Machines, func(m floor.Machine) bool {
			return d.Pixels(m.Rect).Overlaps(tab.Grown(-d.unit))
		})
	}
	text, tab := above(usual)
	if !isClear(tab) {
		text, tab = above(small)
	}
	below := tab
	below.Y = padded.Bottom() - d.unit
	under := floor.Rect{X: below.X, Y: below.Bottom(), Width: below.Width, Depth: below.Depth}
	misleads := slices.ContainsFunc(areas, under.Overlaps)
	if !isClear(tab) && isClear(below) && !misleads {
		tab = below
	}
	d.fill(tab, d.Cell(cell), 1)
	d.write(text, tab.Centre(), d.Paper)
	return tab
}

func (d drawing) marks(areas []floor.Rect) {
	for _, machine := range d.Selected {
		d.outline(d.Pixels(d.Plan.Machines[machine].Rect).Grown(d.unit), 2.5, d.Accent)
	}
	var machines, cells, doors []int
	for _, fault := range d.Faults {
		machines = append(machines, fault.Machines...)
		cells = append(cells, fault.Cells...)
		doors = append(doors, fault.Doors...)
	}
	for _, machine := range lists.Distinct(machines) {
		area := d.Pixels(d.Plan.Machines[machine].Rect)
		d.fill(area, d.Exception, 0.25)
		d.outline(area, 2, d.Exception)
	}
	for _, cell := range lists.Distinct(cells) {
		d.outline(areas[cell], 1.5, d.Exception)
	}
	for _, door := range lists.Distinct(doors) {
		d.outline(d.spotArea(len(d.Plan.Machines)+door).Grown(6*d.unit), 2, d.Exception)
	}
}

func (d drawing) outOfReach(areas []floor.Rect) {
	for _, target := range d.Access.Unreachable {
		area := d.Pixels(target.Rect).Grown(2 * d.unit)
		switch target.Kind {
		case floor.DoorTarget:
			d.noEntry(area.Centre())
			continue
		case floor.CellTarget:
			area = areas[target.Index]
		case floor.MachineTarget:
		}
		d.dashedOutline(area, 2, d.Exception)
		d.noEntry(floor.Point{X: area.Right(), Y: area.Bottom()})
	}
}
