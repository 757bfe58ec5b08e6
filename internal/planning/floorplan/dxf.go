package floorplan

import (
	"bytes"
	"fmt"
	"strconv"

	"cellwright/solver/floor"
	"cellwright/solver/layout"
)

// dxfLayers has each layer with its colour in AutoCAD's index.
var dxfLayers = []struct {
	name   string
	colour int
}{
	{"0", 7}, {"HALL", 7}, {"BLOCKED", 8}, {"DOORS", 3}, {"CELLS", 5}, {"MACHINES", 7}, {"FIXED", 1}, {"NAMES", 7}, {"FLOWS", 9},
	{"WALLS", 8}, {"AISLES", 42}, {"UNREACHABLE", 30}, {"MOVES", 6}, {"DEFERRED", 5},
}

// DXF is the scene for a CAD program, in release 12 of the format, which all of them read. One drawing unit is one of the plan's.
// CAD's y runs upwards, so the origin is the hall's bottom left corner.
func (s Scene) DXF() []byte {
	p := s.Plan
	w := &dxfWriter{depth: p.Hall.Depth, letter: p.Unit.Defaults().Depth / 5}
	w.tags(999, "Cellwright floor plan, in "+p.Unit.String()) // Not translated: only a CAD program reads it.
	w.section("HEADER", func() {
		w.tags(9, "$ACADVER").tags(1, "AC1009").tags(9, "$DWGCODEPAGE").tags(3, "ANSI_1252")
		extent := Extent(p)
		w.tags(9, "$EXTMIN").point(10, floor.Point{X: extent.X, Y: extent.Bottom()})
		w.tags(9, "$EXTMAX").point(10, floor.Point{X: extent.Right(), Y: extent.Y})
	})
	w.section("TABLES", w.tables)
	w.section("ENTITIES", func() { w.entities(s) })
	w.tags(0, "EOF")
	return w.Bytes()
}

type dxfWriter struct {
	bytes.Buffer
	depth float64
	// letter is the greatest height of a name.
	letter float64
}

func (w *dxfWriter) tags(code int, values ...string) *dxfWriter {
	for _, value := range values {
		fmt.Fprintf(&w.Buffer, "%3d\r\n%s\r\n", code, value)
	}
	return w
}

func (w *dxfWriter) number(code int, value float64) *dxfWriter {
	return w.tags(code, strconv.FormatFloat(floor.Round(value), 'f', -1, 64))
}

func (w *dxfWriter) point(code int, p floor.Point) *dxfWriter {
	return w.number(code, p.X).number(code+10, w.depth-p.Y).number(code+20, 0)
}

func (w *dxfWriter) section(name string, body func()) {
	w.tags(0, "SECTION").tags(2, name)
	body()
	w.tags(0, "ENDSEC")
}

func (w *dxfWriter) tables() {
	w.tags(0, "TABLE").tags(2, "LTYPE").number(70, 1)
	w.tags(0, "LTYPE").tags(2, "CONTINUOUS").number(70, 0).tags(3, "Solid line").number(72, 65).number(73, 0).number(40, 0) // Not translated: DXF's own name.
	w.tags(0, "ENDTAB", "TABLE").tags(2, "LAYER").number(70, float64(len(dxfLayers)))
	for _, layer := range dxfLayers {
		w.tags(0, "LAYER").tags(2, layer.name).number(70, 0).number(62, float64(layer.colour)).tags(6, "CONTINUOUS")
	}
	w.tags(0, "ENDTAB")
	w.styles()
}

func (w *dxfWriter) entities(s Scene) {
	p := s.Plan
	for _, aisle := range s.Access.Aisles {
		w.rectangle("AISLES", aisle)
	}
	w.hall(p)
	for cell, area := range cellFrames(p) {
		if area.Width > 0 {
			w.rectangle("CELLS", area)
			w.name("CELLS", p.Cells[cell].Name, w.above(area))
		}
	}
	w.machines(s)
	for _, target := range s.Access.Unreachable {
		w.crossedOut("UNREACHABLE", target.Grown(w.letter))
	}
	courses := newCourses(p)
	for _, flow := range s.Flows {
		w.lines("FLOWS", courses.direct(flow)...)
	}
}

func (w *dxfWriter) hall(p floor.Plan) {
	w.rectangle("HALL", p.Hall.Floor())
	for _, block := range p.Hall.Blocks {
		if block.Solid {
			w.solid("WALLS", cornersOf(block.Rect))
			w.rectangle("WALLS", block.Rect)
			w.name("NAMES", block.Name, block.Rect) // in the wall's own colour it would not show
		} else {
			w.rectangle("BLOCKED", block.Rect)
			w.name("BLOCKED", block.Name, block.Rect)
		}
	}
	for _, door := range p.Hall.Doors {
		around := floor.Rect{X: door.X, Y: door.Y}.Grown(p.Unit.Defaults().Aisle / 2)
		w.tags(0, "CIRCLE").tags(8, "DOORS").point(10, door.Point).number(40, around.Width/2)
		w.name("DOORS", door.Name, around)
	}
}

func (w *dxfWriter) machines(s Scene) {
	p := s.Plan
	for _, machine := range p.Machines {
		if machine.Fixed {
			w.rectangle("FIXED", machine.Rect)
		} else {
			w.rectangle("MACHINES", machine.Rect)
		}
		w.name("NAMES", machine.Name, machine.Rect)
		if machine.Cell != layout.NoCell && !p.InCell(machine) {
			w.name("DEFERRED", p.Cells[machine.Cell].Name, w.above(machine.Rect))
		}
	}
	for _, index := range s.Moving {
		r := p.Machines[index].Rect
		w.solid("MOVES", tagOf(r, min(w.letter, r.Width/2, r.Depth/2)))
	}
}

// above is the room for a name over a rectangle.
func (w *dxfWriter) above(r floor.Rect) floor.Rect {
	return floor.Rect{X: r.X, Y: r.Y - 2*w.letter, Width: r.Width, Depth: 2 * w.letter}
}

func (w *dxfWriter) lines(layer string, points ...floor.Point) {
	for at := 1; at < len(points); at++ {
		w.tags(0, "LINE").tags(8, layer).point(10, points[at-1]).point(11, points[at])
	}
}

func (w *dxfWriter) crossedOut(layer string, r floor.Rect) {
	corners := cornersOf(r)
	w.rectangle(layer, r)
	w.lines(layer, corners[0], corners[2])
	w.lines(layer, corners[1], corners[3])
}

// solid fills three or four corners. The format takes the last two crosswise.
func (w *dxfWriter) solid(layer string, corners []floor.Point) {
	w.tags(0, "SOLID").tags(8, layer).point(10, corners[0]).point(11, corners[1]).point(12, corners[len(corners)-1]).point(13, corners[2])
}

func (w *dxfWriter) rectangle(layer string, r floor.Rect) {
	const verticesFollow, closed = 1, 1
	w.tags(0, "POLYLINE").tags(8, layer).number(66, verticesFollow).point(10, floor.Point{Y: w.depth}).number(70, closed)
	for _, corner := range cornersOf(r) {
		w.tags(0, "VERTEX").tags(8, layer).point(10, corner)
	}
	w.tags(0, "SEQEND").tags(8, layer)
}
