package matrix

import (
	"image"
	"image/color"
	"math"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/sketch"
)

// painter paints one frame.
type painter struct {
	sketch.Canvas
	scene *Scene
	names names
	frame frame
	// rows and columns are the slots in view, and ys and xs their edges in pixels.
	rows, columns span
	ys, xs        []int
	// selectedRows and selectedColumns are stripes, from the labels to the far edge.
	selectedRows, selectedColumns []image.Rectangle
}

func newPainter(c sketch.Canvas, s *Scene, n names, f frame) *painter {
	p := &painter{Canvas: c, scene: s, names: n, frame: f}
	p.rows, p.columns = visible(f.top, f.shownRows, f.rows), visible(f.left, f.shownColumns, f.columns)
	for slot := p.columns.first; slot <= p.columns.end; slot++ {
		p.xs = append(p.xs, int(math.Round(f.columnEdge(slot)*c.Scale)))
	}
	for slot := p.rows.first; slot <= p.rows.end; slot++ {
		p.ys = append(p.ys, int(math.Round(f.rowEdge(slot)*c.Scale)))
	}
	return p
}

func (p *painter) paint(selection document.Selection) {
	p.Fill(p.Rect, p.Paper)
	if p.frame.matrix.empty() {
		return
	}
	if !selection.IsCell {
		p.findSelected(selection)
	}
	matrix := p.Within(p.area(p.frame.matrix))
	p.paintGround(matrix)
	p.paintOutlines(matrix)
	if p.frame.slotSize() >= smallestShape {
		p.paintMarks(matrix)
	} else {
		p.paintDensity(matrix)
	}
	if b, shown := p.scene.blockOf(selection.Cell); shown && selection.IsCell {
		matrix.Outline(p.area(p.frame.block(b)), p.Px(3), p.Ink)
	}
	p.paintPartLabels()
	p.paintMachineLabels()
	p.paintBands()
	p.paintLocator()
	p.paintScrollbars()
}

func (p *painter) area(b box) image.Rectangle { return b.pixels(p.Scale) }

func (p *painter) cellColour(cell int) color.RGBA { return p.Cell(p.scene.colourOf(cell)) }

// findSelected takes a folded row as selected if any of its parts is.
func (p *painter) findSelected(selection document.Selection) {
	whole, least := p.area(p.frame.labelled()), p.Px(2)
	if len(selection.Parts) > 0 {
		selected := make([]bool, len(p.scene.Shop.Parts))
		for _, part := range selection.Parts {
			selected[part] = true
		}
		var last *row
		isSelected := false
		p.eachRow(func(r *row, top, bottom int) {
			if r != last {
				last, isSelected = r, slices.ContainsFunc(r.parts, func(part int) bool { return selected[part] })
			}
			if isSelected {
				p.selectedRows = append(p.selectedRows, image.Rect(whole.Min.X, top, whole.Max.X, max(bottom, top+least)))
			}
		})
	}
	p.eachColumn(func(column, left, right int) {
		if slices.Contains(selection.Machines, p.scene.Grid.Columns[column]) {
			p.selectedColumns = append(p.selectedColumns, image.Rect(left, whole.Min.Y, max(right, left+least), whole.Max.Y))
		}
	})
}

func (p *painter) paintGround(matrix sketch.Canvas) {
	whole, faint := matrix.Rect, p.Tint(p.Rule, 0.5)
	if p.frame.slotWidth >= narrowestNamed {
		// Copying one row of pixels is far quicker than painting each line down the image.
		for _, x := range p.xs {
			matrix.Fill(image.Rect(x, whole.Min.Y, x+1, whole.Min.Y+1), faint)
		}
		matrix.RepeatTopRow(whole)
	}
	if p.frame.slotHeight >= smallestNamed {
		for _, y := range p.ys {
			matrix.Fill(image.Rect(whole.Min.X, y, whole.Max.X, y+1), faint)
		}
	}
	matrix.Outline(whole, 1, p.Rule)
	if p.scene.Formed {
		for _, b := range p.scene.blocks {
			matrix.Fill(p.area(p.frame.block(b)), p.Tint(p.cellColour(b.cell), 0.14))
		}
	}
	for _, stripe := range slices.Concat(p.selectedRows, p.selectedColumns) {
		matrix.Fill(stripe, p.Tint(p.Ink, 0.13))
	}
}

// paintOutlines draws each line on its block's edge and just outside it, clear of the marks.
func (p *painter) paintOutlines(matrix sketch.Canvas) {
	if !p.scene.Formed {
		return
	}
	around, width := p.Within(matrix.Rect.Inset(-p.Px(1))), p.Px(min(2, p.frame.slotSize()/12))
	for _, b := range p.scene.blocks {
		around.Outline(p.area(p.frame.block(b)).Inset(-(width+1)/2), width, p.cellColour(b.cell))
	}
}

func (p *painter) paintScrollbars() {
	across, down := p.frame.thumbs()
	for _, thumb := range []image.Rectangle{p.area(across), p.area(down)} {
		if !thumb.Empty() {
			p.Stamp(sketch.Rounded(thumb.Dx(), thumb.Dy(), p.Scale*scrollbarWidth/2), thumb.Min, p.Tint(p.Muted, 0.55))
		}
	}
}

// paintLocator shows the blocks of the whole matrix, and the part of it that is in view.
func (p *painter) paintLocator() {
	f, whole := p.frame, p.frame.locator()
	if whole.empty() {
		return
	}
	shrunk := func(left, top, right, bottom float64) image.Rectangle {
		x, y := whole.width()/f.columns, whole.height()/f.rows
		area := p.area(box{whole.left + left*x, whole.top + top*y, whole.left + right*x, whole.top + bottom*y})
		return area.Union(image.Rectangle{area.Min, area.Min.Add(image.Pt(1, 1))})
	}
	view := shrunk(f.left, f.top, f.left+f.shownColumns, f.top+f.shownRows)
	p.Fill(p.area(whole), p.Panel)
	p.Fill(view, p.Paper)
	p.Outline(p.area(whole), 1, p.Rule)
	for _, b := range p.scene.blocks {
		area := shrunk(float64(b.columns.first), float64(b.rows.first), float64(b.columns.end), float64(b.rows.end))
		p.Fill(area, p.Tint(p.cellColour(b.cell), 0.65))
	}
	p.Outline(view.Inset(-p.Px(1)), p.Px(1.4), p.Ink)
}

// eachRow visits the rows in view, with their top and bottom in pixels. A row is never less than a pixel high.
func (p *painter) eachRow(visit func(r *row, top, bottom int)) {
	for at, index := range p.scene.down.items[p.rows.first:p.rows.end] {
		if index >= 0 {
			visit(&p.scene.rows[index], p.ys[at], max(p.ys[at+1], p.ys[at]+1))
		}
	}
}

// eachColumn visits the grid's columns that are in view, with their edges in pixels.
func (p *painter) eachColumn(visit func(column, left, right int)) {
	for at, column := range p.scene.across.items[p.columns.first:p.columns.end] {
		if column >= 0 {
			visit(column, p.xs[at], p.xs[at+1])
		}
	}
}

// slot is a column's pixels between top and bottom. It is empty where the column is out of view.
func (p *painter) slot(column, top, bottom int) image.Rectangle {
	slot := p.scene.across.slots[column]
	if !p.columns.holds(slot) {
		return image.Rectangle{}
	}
	left, right := p.xs[slot-p.columns.first], p.xs[slot-p.columns.first+1]
	return image.Rectangle{image.Pt(left, top), image.Pt(max(right, left+1), bottom)}
}
