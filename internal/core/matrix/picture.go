package matrix

import (
	"image"
	"math"

	"cellwright/internal/core/document"
	"cellwright/internal/sketch"
)

// Picture paints the whole matrix with its legend, for export. Names are readable up to some hundreds of rows and columns.
func Picture(s *Scene, fonts *sketch.Fonts) *image.RGBA {
	const slotWidth, slotHeight, longestName, longestSide = 26, 20, 260, 2800
	const frills, legendWidth, overviewWidth, overviewHeight = 90, 780, 1200, 1000
	const rareKeyWidth = 220
	n := s.measure(fonts, measureParts(s.Shop, fonts))
	part, machine := min(n.part, longestName), min(n.machine, longestName)
	width := max(float64(len(s.across.items))*slotWidth+part+n.note+frills, legendWidth, part/partShare)
	if s.hasRare {
		width = max(width, legendWidth+rareKeyWidth)
	}
	height := max(float64(len(s.down.items))*slotHeight+machine+frills, machine/machineShare)
	whole := viewport{chosen: true}
	width, height = min(width, longestSide), min(height, longestSide)
	f := newFrame(s, n, whole, width, height)
	if !f.partsNamed {
		// More room would only make the other labels small on a page.
		width, height = min(width, max(overviewWidth, f.columns*readable+frills)), overviewHeight
		s = s.shownIn(n, whole, width, height)
		f = newFrame(s, n, whole, width, height)
	}

	bottom := math.Ceil(f.matrix.bottom + margin)
	c := sketch.ForExport(f.width, bottom+LegendHeight, fonts)
	newPainter(c, s, n, f).paint(document.Selection{})
	PaintLegend(c.Within(image.Rect(0, c.Px(bottom), c.Rect.Dx(), c.Rect.Dy())), s)
	return c.RGBA
}
