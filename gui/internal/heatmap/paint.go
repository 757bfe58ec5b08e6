package heatmap

import (
	"image"
	"image/color"
	"math"
	"slices"
	"strconv"

	"cellwright/gui/internal/document"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

// painter paints one frame.
type painter struct {
	sketch.Canvas
	scene     *Scene
	frame     frame
	selection document.Selection
	rows      span
	columns   span
	// xs and ys are the pixel edges of the slots in view.
	xs, ys []int
}

func paint(c sketch.Canvas, s *Scene, f frame, selection document.Selection) *painter {
	p := &painter{Canvas: c, scene: s, frame: f, selection: selection}
	if selection.IsCell {
		p.selection = document.Selection{} // its outline marks it
	}
	p.selection.Parts = slices.Sorted(slices.Values(p.selection.Parts))
	p.rows, p.columns = visible(f.top, f.shownRows, len(s.rows.items)), visible(f.left, f.shownColumns, len(s.columns.items))
	for slot := p.columns.first; slot <= p.columns.end; slot++ {
		p.xs = append(p.xs, int(math.Round(f.columnEdge(slot)*c.Scale)))
	}
	for slot := p.rows.first; slot <= p.rows.end; slot++ {
		p.ys = append(p.ys, int(math.Round(f.rowEdge(slot)*c.Scale)))
	}
	c.Fill(c.Rect, c.Paper)
	if p.rows.end <= p.rows.first || p.columns.end <= p.columns.first {
		return p
	}
	matrix := c.Within(p.area(box{f.x, f.y, f.right, f.bottom}))
	p.paintGround(matrix)
	p.paintOutlines(matrix)
	p.paintMarks(matrix)
	if selection.IsCell {
		matrix.Outline(p.area(p.block(selection.Cell)), p.Px(3), p.Ink)
	}
	p.paintPartLabels()
	p.paintMachineLabels()
	p.paintBands()
	across, down := f.thumbs(s)
	for _, thumb := range []image.Rectangle{p.area(across), p.area(down)} {
		if !thumb.Empty() {
			c.Stamp(sketch.Rounded(thumb.Dx(), thumb.Dy(), c.Scale*scrollbarWidth/2), thumb.Min, c.Tint(c.Muted, 0.55))
		}
	}
	return p
}

func (p *painter) area(b box) image.Rectangle { return b.pixels(p.Scale) }

func (p *painter) block(cell int) box {
	f, columns, rows := p.frame, p.scene.columns.bands[cell], p.scene.rows.bands[cell]
	return box{f.columnEdge(columns.First), f.rowEdge(rows.First), f.columnEdge(columns.End), f.rowEdge(rows.End)}
}

func (p *painter) cellColour(cell int) color.RGBA { return p.Cell(p.scene.colourOf(cell)) }

func (p *painter) partSelected(part int) bool {
	_, selected := slices.BinarySearch(p.selection.Parts, part)
	return selected
}

// slotSize is the smaller side of a slot, in the window's units.
func (p *painter) slotSize() float64 { return min(p.frame.slotWidth, p.frame.slotHeight) }

func (p *painter) paintGround(matrix sketch.Canvas) {
	whole, faint := matrix.Rect, p.Tint(p.Rule, 0.5)
	if p.frame.slotWidth >= smallestLabel {
		// Copying one row of pixels is far quicker than painting each line down the image.
		for _, x := range p.xs {
			matrix.Fill(image.Rect(x, whole.Min.Y, x+1, whole.Min.Y+1), faint)
		}
		matrix.RepeatTopRow(whole)
	}
	if p.frame.slotHeight >= smallestLabel {
		for _, y := range p.ys {
			matrix.Fill(image.Rect(whole.Min.X, y, whole.Max.X, y+1), faint)
		}
	}
	matrix.Outline(whole, 1, p.Rule)
	if p.scene.Formed {
		for cell := range p.scene.rows.bands {
			matrix.Fill(p.area(p.block(cell)), p.Tint(p.cellColour(cell), 0.14))
		}
	}
	p.eachSelected(func(stripe image.Rectangle) { matrix.Fill(stripe, p.Tint(p.Ink, 0.13)) })
}

// eachSelected visits the stripe of each selected row and column in view, from the labels to the far edge.
func (p *painter) eachSelected(visit func(stripe image.Rectangle)) {
	grid, f := p.scene.Grid, p.frame
	whole := p.area(box{f.bandX + bandSize + 2, f.bandY + bandSize + 2, f.right, f.bottom})
	for at, row := range p.scene.rows.items[p.rows.first:p.rows.end] {
		if row >= 0 && len(p.selection.Parts) > 0 && p.partSelected(grid.Rows[row].Part) {
			visit(image.Rect(whole.Min.X, p.ys[at], whole.Max.X, max(p.ys[at+1], p.ys[at]+p.Px(2))))
		}
	}
	for at, column := range p.scene.columns.items[p.columns.first:p.columns.end] {
		if column >= 0 && slices.Contains(p.selection.Machines, grid.Columns[column]) {
			visit(image.Rect(p.xs[at], whole.Min.Y, max(p.xs[at+1], p.xs[at]+p.Px(2)), whole.Max.Y))
		}
	}
}

// eachRow visits the rows in view, with their top and bottom in pixels. A row is never less than a pixel high.
func (p *painter) eachRow(visit func(row study.GridRow, top, bottom int)) {
	for at, row := range p.scene.rows.items[p.rows.first:p.rows.end] {
		if row >= 0 {
			visit(p.scene.Grid.Rows[row], p.ys[at], max(p.ys[at+1], p.ys[at]+1))
		}
	}
}

// slot is a column's pixels between top and bottom. It is empty where the column is out of view.
func (p *painter) slot(column, top, bottom int) image.Rectangle {
	at := p.scene.columns.slots[column] - p.columns.first
	if at < 0 || at >= len(p.xs)-1 {
		return image.Rectangle{}
	}
	return image.Rectangle{image.Pt(p.xs[at], top), image.Pt(max(p.xs[at+1], p.xs[at]+1), bottom)}
}

// paintMarks paints the exceptions last and never smaller than a few pixels, so that none vanishes when zoomed out.
func (p *painter) paintMarks(matrix sketch.Canvas) {
	shapes := newShapes(p.slotSize(), p.Scale)
	overhang := p.Within(image.Rectangle{matrix.Rect.Min, matrix.Rect.Max.Add(image.Pt(p.Px(2), p.Px(2)))})
	gap := 0
	if size := p.slotSize(); size >= 5 {
		gap = p.Px(min(size/14, 2))
	}
	p.eachRow(func(row study.GridRow, top, bottom int) {
		colour := p.cellColour(row.Cell)
		if block := p.scene.Grid.Blocks[row.Cell]; p.scene.Formed && p.slotSize() >= 8 {
			for column := block.FirstColumn; column < block.EndColumn; column++ {
				if _, marked := row.MarkAt(column); !marked {
					if area := p.slot(column, top, bottom); !area.Empty() {
						matrix.StampIn(shapes.void, area, sketch.Centre, p.Tint(colour, 0.6))
					}
				}
			}
		}
		for _, mark := range row.Marks {
			area := p.slot(mark.Column, top, bottom)
			switch {
			case area.Empty() || mark.Kind == study.Exceptional:
			case mark.Kind == study.Inside:
				strength := 0.38 + 0.62*float64(p.scene.level(row, mark))/(heatLevels-1)
				if p.slotSize() < 12 {
					area.Min = area.Min.Sub(image.Pt(gap, gap)) // small marks share one gap
				}
				matrix.Fill(area.Inset(gap), p.Tint(colour, strength))
				p.paintStep(matrix, mark, area, strength > 0.7)
			case gap > 0:
				matrix.StampIn(shapes.service, area, sketch.Centre, p.Muted)
			default:
				matrix.Fill(area, p.Tint(p.Muted, 0.5))
			}
		}
	})
	p.eachRow(func(row study.GridRow, top, bottom int) {
		for _, mark := range row.Marks {
			if mark.Kind != study.Exceptional {
				continue
			}
			if area := p.slot(mark.Column, top, bottom); !area.Empty() && gap > 0 {
				strength := 0.55 + 0.45*float64(p.scene.level(row, mark))/(heatLevels-1)
				matrix.StampIn(shapes.exception, area, sketch.Centre, p.Tint(p.Exception, strength))
				p.paintStep(matrix, mark, area.Add(image.Pt(0, area.Dy()/7)), false)
			} else if !area.Empty() {
				overhang.Fill(image.Rectangle{area.Min, image.Pt(max(area.Max.X, area.Min.X+p.Px(2)), max(area.Max.Y, area.Min.Y+p.Px(2)))}, p.Exception)
			}
		}
	})
}

func (p *painter) paintStep(matrix sketch.Canvas, mark study.Mark, area image.Rectangle, onStrong bool) {
	if p.scene.heat != StepHeat || p.slotSize() < 12 {
		return
	}
	ink := p.Ink
	if onStrong {
		ink = p.Paper
	}
	matrix.Write(sketch.Text{Words: strconv.Itoa(mark.Step), Size: min(12, 0.62*p.slotSize()), Bold: true}, area, sketch.Centre, ink)
}

func (p *painter) paintOutlines(matrix sketch.Canvas) {
	frame := p.Within(matrix.Rect.Inset(-p.Px(1)))
	if p.scene.Formed {
		for cell := range p.scene.rows.bands {
			// The line stands on the block's edge and just outside it, clear of the marks.
			width := p.Px(min(2, p.slotSize()/12))
			frame.Outline(p.area(p.block(cell)).Inset(-(width+1)/2), width, p.cellColour(cell))
		}
	}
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
	return shapes{
		exception: sketch.Shape(side, side, []sketch.Point{
			{X: centre.X, Y: centre.Y - tall/2}, {X: centre.X + 0.57*tall, Y: centre.Y + tall/2}, {X: centre.X - 0.57*tall, Y: centre.Y + tall/2},
		}),
		void:    sketch.Rounded(int(2*dot), int(2*dot), math.Floor(2*dot)/2),
		service: sketch.Shape(side, side, sketch.Arc(centre, ring, 0, 2*math.Pi), sketch.Arc(centre, 0.62*ring, 2*math.Pi, 0)),
	}
}

// padlock is the mark of a locked part or machine.
func padlock(size float64) *image.Alpha {
	at := func(x, y float64) sketch.Point { return sketch.Point{X: x * size, Y: y * size} }
	shackle := slices.Concat(
		[]sketch.Point{at(0.24, 0.45)}, sketch.Arc(at(0.5, 0.32), 0.26*size, math.Pi, 2*math.Pi), []sketch.Point{at(0.76, 0.45), at(0.63, 0.45)},
		sketch.Arc(at(0.5, 0.32), 0.13*size, 2*math.Pi, math.Pi), []sketch.Point{at(0.37, 0.45)})
	return sketch.Shape(int(size)+1, int(size)+1, shackle, []sketch.Point{at(0.12, 0.45), at(0.88, 0.45), at(0.88, 0.98), at(0.12, 0.98)})
}
