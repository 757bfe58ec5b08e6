// Package diagram paints the flow between cells, and the chart of the number of cells.
package diagram

import (
	"cmp"
	"image"
	"math"
	"slices"
	"strings"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

type flow struct {
	from, to int
	moves    float64
}

const (
	// mostArrows and mostFigures keep the diagram of a large shop readable. The from-to table has the rest.
	mostArrows, mostFigures = 60, 14
	captionHeight           = 24
)

// Flow paints the cells on a ring, with an arrow as wide as the traffic from one to another.
func Flow(c sketch.Canvas, v *document.View) {
	c.Fill(c.Rect, c.Paper)
	var flows []flow
	for from, row := range v.Traffic.Between {
		for to, moves := range row {
			if moves > 0 {
				flows = append(flows, flow{from, to, moves})
			}
		}
	}
	slices.SortStableFunc(flows, func(a, b flow) int { return cmp.Compare(b.moves, a.moves) })
	caption := study.MovesMeaning(v.Shop)
	if len(flows) > mostArrows {
		caption, flows = "The "+phrase.Number(mostArrows)+" heaviest of "+phrase.Count(len(flows), "flow"), flows[:mostArrows]
	} else if len(flows) == 0 {
		caption = "No part moves between cells"
	}
	c.Write(sketch.Text{Words: caption, Size: 12, Room: c.Rect.Dx()}, c.Rect.Inset(c.Px(4)), sketch.Bottom, c.Muted)

	centres, radius := ring(c, len(v.Layout.Cells))
	middles := make([]sketch.Point, len(flows))
	for index, f := range slices.Backward(flows) {
		weight := f.moves / flows[0].moves
		middles[index] = arrow(c, centres[f.from], centres[f.to], radius, c.Scale*(1.2+weight*min(11, radius/c.Scale/3)), f.from, weight)
	}
	for cell, centre := range centres {
		c.Disc(centre, radius, c.Cell(cell))
		paintCellName(c, v, cell, centre, radius)
	}
	var taken []image.Rectangle
	for index, f := range flows[:min(len(flows), mostFigures)] {
		text, at := sketch.Text{Words: phrase.Amount(f.moves), Size: 11, Bold: true}, pixel(middles[index])
		half := image.Pt(c.Width(text)/2+c.Px(7), c.Px(9))
		if area := (image.Rectangle{at.Sub(half), at.Add(half)}); !slices.ContainsFunc(taken, area.Overlaps) {
			c.Pill(text, at, c.Ink, c.Tint(c.Cell(f.from), 0.2))
			taken = append(taken, area)
		}
	}
}

func pixel(p sketch.Point) image.Point { return image.Pt(int(math.Round(p.X)), int(math.Round(p.Y))) }

func ring(c sketch.Canvas, cells int) (centres []sketch.Point, radius float64) {
	width, height := float64(c.Rect.Dx()), float64(c.Rect.Dy()-c.Px(captionHeight))
	radius = min(46*c.Scale, min(width, height)/9, 1.1*min(width, height)/float64(cells+1))
	reachY := height/2 - radius - 12*c.Scale
	reachX := min(width/2-radius-12*c.Scale, 2.3*reachY)
	for cell := range cells {
		angle := 2*math.Pi*float64(cell)/float64(cells) - math.Pi/2
		if cells == 2 {
			angle -= math.Pi / 2
		}
		centres = append(centres, sketch.Point{X: float64(c.Rect.Min.X) + width/2 + reachX*math.Cos(angle), Y: float64(c.Rect.Min.Y) + height/2 + reachY*math.Sin(angle)})
	}
	return centres, radius
}

func paintCellName(c sketch.Canvas, v *document.View, cell int, centre sketch.Point, radius float64) {
	area := image.Rectangle{pixel(centre), pixel(centre)}.Inset(-int(radius))
	name := sketch.Text{Words: v.Layout.Cells[cell].Name, Size: 13, Bold: true, Room: area.Dx() - c.Px(8)}
	if radius < 34*c.Scale {
		name.Words, name.Size = strings.TrimPrefix(name.Words, "Cell "), 11
		c.Write(name, area, sketch.Centre, c.Paper)
		return
	}
	c.Write(name, area.Sub(image.Pt(0, c.Px(8))), sketch.Centre, c.Paper)
	c.Write(sketch.Text{Words: phrase.Count(v.Ledger.Members(cell), "part"), Size: 11, Room: name.Room}, area.Add(image.Pt(0, c.Px(9))), sketch.Centre, c.Paper)
}

// arrow bends to its right, so that the two directions between a pair stay apart. It returns its middle.
func arrow(c sketch.Canvas, from, to sketch.Point, radius, width float64, cell int, weight float64) sketch.Point {
	const steps, bend = 48, 0.14
	control := sketch.Point{X: (from.X+to.X)/2 - bend*(to.Y-from.Y), Y: (from.Y+to.Y)/2 + bend*(to.X-from.X)}
	along := func(t float64) sketch.Point {
		a, b, d := (1-t)*(1-t), 2*t*(1-t), t*t
		return sketch.Point{X: a*from.X + b*control.X + d*to.X, Y: a*from.Y + b*control.Y + d*to.Y}
	}
	distance := func(p sketch.Point) float64 { return math.Hypot(p.X-to.X, p.Y-to.Y) }
	head := 7*c.Scale + 1.2*width
	points := []sketch.Point{from}
	for step := 1; step < steps && distance(along(float64(step)/steps)) > radius+head; step++ {
		points = append(points, along(float64(step)/steps))
	}
	last := points[len(points)-1]
	dx, dy := (to.X-last.X)/max(distance(last), 1), (to.Y-last.Y)/max(distance(last), 1)
	tip := sketch.Point{X: to.X - dx*(radius+c.Scale), Y: to.Y - dy*(radius+c.Scale)}
	base, half := sketch.Point{X: tip.X - dx*head, Y: tip.Y - dy*head}, 0.35*head+width/2
	ink := c.Tint(c.Cell(cell), 0.45+0.4*weight)
	c.Line(width, ink, append(points, sketch.Point{X: base.X + dx, Y: base.Y + dy})...)
	c.Polygon(ink, tip, sketch.Point{X: base.X - dy*half, Y: base.Y + dx*half}, sketch.Point{X: base.X + dy*half, Y: base.Y - dx*half})
	return along(0.42)
}

// FlowPicture paints the flow for export.
func FlowPicture(v *document.View, fonts *sketch.Fonts) *image.RGBA {
	const width, height, scale = 900, 620, 2
	c := sketch.Canvas{RGBA: image.NewRGBA(image.Rect(0, 0, width*scale, height*scale)), Fonts: fonts, Scheme: sketch.Light, Scale: scale}
	Flow(c, v)
	return c.RGBA
}
