package matrix

import (
	"image"
	"image/color"

	"cellwright/internal/sketch"
)

// paintDensity shades each pixel by the share of its slots that have an operation. Painting each mark in full
// would let exceptions in one slot of a hundred colour much of a large matrix.
func (p *painter) paintDensity(matrix sketch.Canvas) {
	line := pixelLine{
		canvas:  matrix,
		patches: make([]patch, matrix.Rect.Dx()+1),
		columns: max(1, 1/(p.frame.slotWidth*p.Scale)),
	}
	top, cell := 0, 0
	p.eachRow(func(r *row, rowTop, rowBottom int) {
		if rowTop != top || r.Cell != cell {
			line.flush()
			top, cell = rowTop, r.Cell
		}
		line.rows++
		own := p.cellColour(r.Cell)
		for _, mark := range r.Marks {
			area := p.slot(mark.Column, rowTop, rowBottom).Intersect(matrix.Rect)
			if area.Empty() {
				continue
			}
			t := p.scene.toneOf(r, mark)
			ink, strength := own, p.scene.strength(r, mark, t)
			switch t {
			case exception:
				ink = p.Exception
			case service:
				ink, strength = p.Muted, strength/2
			}
			line.add(area, ink, strength)
		}
	})
	line.flush()
}

// pixelLine gathers the marks of the rows that share a line of pixels.
type pixelLine struct {
	canvas sketch.Canvas
	// patches are indexed by their left edge, and used lists those that have a mark.
	patches []patch
	used    []int
	// rows and columns count those that share a pixel.
	rows, columns float64
}

// patch is the pixels of one column, or of several narrow ones, in a line.
type patch struct {
	area     image.Rectangle
	ink      color.RGBA
	strength float64
}

func (l *pixelLine) add(area image.Rectangle, ink color.RGBA, strength float64) {
	at := area.Min.X - l.canvas.Rect.Min.X
	if l.patches[at].strength == 0 {
		l.used = append(l.used, at)
	}
	l.patches[at] = patch{area, ink, l.patches[at].strength + strength}
}

// flush paints even a lone mark faintly, so that none vanishes.
func (l *pixelLine) flush() {
	const faintest = 0.12
	for _, at := range l.used {
		density := min(1, l.patches[at].strength/(l.rows*l.columns))
		l.canvas.Blend(l.patches[at].area, l.patches[at].ink, faintest+(1-faintest)*density)
		l.patches[at] = patch{}
	}
	l.used, l.rows = l.used[:0], 0
}
