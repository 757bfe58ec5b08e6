package floorplan

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"cellwright/solver/floor"
)

// dxfLayers has each layer with its colour in AutoCAD's index.
var dxfLayers = []struct {
	name   string
	colour int
}{{"0", 7}, {"HALL", 7}, {"BLOCKED", 8}, {"DOORS", 3}, {"CELLS", 5}, {"MACHINES", 7}, {"FIXED", 1}, {"NAMES", 7}, {"FLOWS", 9}}

// DXF is the scene for a CAD program, in release 12 of the format, which all of them read. One drawing unit is one of the plan's.
// CAD's y runs upwards, so the origin is the hall's bottom left corner.
func (s Scene) DXF() []byte {
	p := s.Plan
	w := &dxfWriter{depth: p.Hall.Depth}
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
}

func (w *dxfWriter) entities(s Scene) {
	p := s.Plan
	letter := p.Unit.Defaults().Depth / 5
	w.rectangle("HALL", p.Hall.Floor())
	for _, block := range p.Hall.Blocks {
		w.rectangle("BLOCKED", block.Rect)
		w.name("BLOCKED", block.Name, block.Rect, letter)
	}
	for _, door := range p.Hall.Doors {
		around := floor.Rect{X: door.X, Y: door.Y}.Grown(p.Unit.Defaults().Aisle / 2)
		w.tags(0, "CIRCLE").tags(8, "DOORS").point(10, door.Point).number(40, around.Width/2)
		w.name("DOORS", door.Name, around, letter)
	}
	for cell, area := range p.Areas() {
		if area.Width > 0 {
			area = area.Grown(0.4 * p.Gap)
			w.rectangle("CELLS", area)
			w.name("CELLS", p.Cells[cell].Name, floor.Rect{X: area.X, Y: area.Y - 2*letter, Width: area.Width, Depth: 2 * letter}, letter)
		}
	}
	for _, machine := range p.Machines {
		if machine.Fixed {
			w.rectangle("FIXED", machine.Rect)
		} else {
			w.rectangle("MACHINES", machine.Rect)
		}
		w.name("NAMES", machine.Name, machine.Rect, letter)
	}
	for _, flow := range s.Flows {
		_, from := p.Spot(flow.From)
		_, to := p.Spot(flow.To)
		w.tags(0, "LINE").tags(8, "FLOWS").point(10, from).point(11, to)
	}
}

func (w *dxfWriter) rectangle(layer string, r floor.Rect) {
	const verticesFollow, closed = 1, 1
	w.tags(0, "POLYLINE").tags(8, layer).number(66, verticesFollow).point(10, floor.Point{Y: w.depth}).number(70, closed)
	for _, corner := range []floor.Point{{X: r.X, Y: r.Y}, {X: r.Right(), Y: r.Y}, {X: r.Right(), Y: r.Bottom()}, {X: r.X, Y: r.Bottom()}} {
		w.tags(0, "VERTEX").tags(8, layer).point(10, corner)
	}
	w.tags(0, "SEQEND").tags(8, layer)
}

// name is centred along a rectangle's longer side, with letters no higher than given.
func (w *dxfWriter) name(layer, name string, r floor.Rect, height float64) {
	const centred, middle = 1, 2
	if name == "" {
		return
	}
	rotation := 0.0
	if r.Depth > r.Width {
		rotation = 90
	}
	height = min(height, max(r.Width, r.Depth)/float64(utf8.RuneCountInString(name)+1), min(r.Width, r.Depth)/2)
	w.tags(0, "TEXT").tags(8, layer).point(10, r.Centre()).number(40, height).tags(1, dxfText(name)).number(50, rotation)
	w.number(72, centred).point(11, r.Centre()).number(73, middle)
}

// dxfText keeps a name from being read as one of the format's codes, which begin with ^, %% or \U+.
// Characters beyond the code page are written by their number. A value may have 255 bytes.
func dxfText(name string) string {
	const longest = 240
	var text strings.Builder
	hasPercentCode := strings.Contains(name, "%%") || strings.Contains(name, "%<")
	for at, r := range name {
		startsCode := r == '\\' && len(name) > at+2 && name[at+2] == '+'
		switch {
		case text.Len() > longest:
			return text.String()
		case unicode.IsControl(r):
			text.WriteByte(' ')
		case r == '^':
			text.WriteString("^ ")
		case r == '%' && hasPercentCode:
			text.WriteString("%%%")
		case r <= unicode.MaxLatin1 && !startsCode:
			text.WriteByte(byte(r))
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&text, `\U+%04X`, unit)
			}
		}
	}
	return text.String()
}
