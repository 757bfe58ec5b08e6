package matrix

import (
	"image"
	"math"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// The least slot, in the window's units, that shows a mark's shape, a void, and a step's number.
const smallestShape, smallestVoid, smallestStep = 5, 8, 12

// rareInset is the share of its slot that a rare visit leaves free on each side, so that it is not taken for a cold one.
const rareInset = 0.2

func shrunkForRare(slot image.Rectangle) image.Rectangle {
	inset := image.Pt(int(rareInset*float64(slot.Dx())), int(rareInset*float64(slot.Dy())))
	return image.Rectangle{slot.Min.Add(inset), slot.Max.Sub(inset)}
}

func (p *painter) paintMarks(matrix sketch.Canvas) {
	size := p.frame.slotSize()
	shapes, gap := newShapes(size, p.Scale), p.Px(min(size/14, 2))
	p.eachRow(func(r *row, top, bottom int) {
		if p.scene.Formed && r.Cell != layout.NoCell && size >= smallestVoid {
			p.paintVoids(matrix, r, top, bottom, shapes.void)
		}
		for _, mark := range r.Marks {
			area := p.slot(mark.Column, top, bottom)
			if area.Empty() {
				continue
			}
			t := p.scene.toneOf(r, mark)
			strength := p.scene.strength(r, mark, t)
			switch t {
			case service:
				matrix.StampIn(shapes.service, area, sketch.Centre, p.Tint(p.Muted, strength))
			case exception:
				matrix.StampIn(shapes.exception, area, sketch.Centre, p.Tint(p.Exception, strength))
				p.paintStep(matrix, mark, area.Add(image.Pt(0, area.Dy()/7)), false)
			default:
				if mark.Rare() {
					area = shrunkForRare(area)
				}
				if size < 16 {
					area.Min = area.Min.Sub(image.Pt(gap, gap)) // small marks share one gap
				}
				matrix.Fill(area.Inset(gap), p.Tint(p.cellColour(r.Cell), strength))
				p.paintStep(matrix, mark, area, strength > 0.7)
			}
		}
	})
}

func (p *painter) paintVoids(matrix sketch.Canvas, r *row, top, bottom int, dot *image.Alpha) {
	own, ink := p.scene.Grid.Blocks[r.Cell], p.Tint(p.cellColour(r.Cell), 0.6)
	for column := own.FirstColumn; column < own.EndColumn; column++ {
		area := p.slot(column, top, bottom)
		if _, marked := r.MarkAt(column); !marked && !area.Empty() {
			matrix.StampIn(dot, area, sketch.Centre, ink)
		}
	}
}

func (p *painter) paintStep(matrix sketch.Canvas, mark study.Mark, area image.Rectangle, onStrong bool) {
	size := p.frame.slotSize()
	if p.scene.options.Heat != StepHeat || size < smallestStep {
		return
	}
	ink := p.Ink
	if onStrong {
		ink = p.Paper
	}
	matrix.Write(sketch.Text{Words: phrase.Number(mark.Step), Size: min(12, 0.68*size), Bold: true}, area, sketch.Centre, ink)
}

// shapes are the marks that are no rectangle, at one size. They differ in shape, not only in colour.
type shapes struct{ exception, void, service *image.Alpha }

func newShapes(units, scale float64) shapes {
	size := units * scale
	side := int(math.Ceil(size))
	centre := sketch.Point{X: float64(side) / 2, Y: float64(side) / 2}
	tall := min(0.8*size, 0.5*size+6*scale)
	ring := min(size*0.3, 3*scale+size*0.1)
	dot := min(size*0.09+0.6*scale, 3*scale)
	triangle := []sketch.Point{
		{X: centre.X, Y: centre.Y - tall/2},
		{X: centre.X + 0.57*tall, Y: centre.Y + tall/2},
		{X: centre.X - 0.57*tall, Y: centre.Y + tall/2},
	}
	rim, hole := sketch.Arc(centre, ring, 0, 2*math.Pi), sketch.Arc(centre, 0.62*ring, 2*math.Pi, 0)
	return shapes{
		exception: sketch.Shape(side, side, triangle),
		void:      sketch.Rounded(int(2*dot), int(2*dot), math.Floor(2*dot)/2),
		service:   sketch.Shape(side, side, rim, hole),
	}
}

// padlock is the mark of a locked part or machine.
func padlock(size float64) *image.Alpha {
	at := func(x, y float64) sketch.Point { return sketch.Point{X: x * size, Y: y * size} }
	shackle := slices.Concat(
		[]sketch.Point{at(0.24, 0.45)}, sketch.Arc(at(0.5, 0.32), 0.26*size, math.Pi, 2*math.Pi),
		[]sketch.Point{at(0.76, 0.45), at(0.63, 0.45)}, sketch.Arc(at(0.5, 0.32), 0.13*size, 2*math.Pi, math.Pi),
		[]sketch.Point{at(0.37, 0.45)})
	body := []sketch.Point{at(0.12, 0.45), at(0.88, 0.45), at(0.88, 0.98), at(0.12, 0.98)}
	return sketch.Shape(int(size)+1, int(size)+1, shackle, body)
}
