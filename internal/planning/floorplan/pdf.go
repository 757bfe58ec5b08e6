package floorplan

import (
	"image"
	"image/color"
	"image/draw"

	"codeberg.org/go-pdf/fpdf"

	"cellwright/internal/lists"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// PDF is the sheet as lines and text on a page of A3.
func (s Sheet) PDF(fonts *sketch.Fonts) ([]byte, error) {
	sheet := s.laidOut(fonts)
	width, height := sheet.width, sheet.height
	orientation := "L"
	if height > width {
		orientation = "P"
	}
	p := &page{pdf: sketch.NewPDF(s.Title, fpdf.InitType{OrientationStr: orientation, UnitStr: "pt", SizeStr: "A3"}, fonts)}
	pageWidth, pageHeight := p.pdf.GetPageSize()
	p.unit = min(pageWidth/width, pageHeight/height)
	sheet.width, sheet.height = pageWidth/p.unit, pageHeight/p.unit
	sheet.draw(p, p.unit)
	return p.pdf.Bytes()
}

// page is a pen on a PDF, whose pixels are points.
type page struct {
	pdf  *sketch.PDF
	unit float64
}

const blendMode = "Normal" // Not translated: PDF's own name.

func (p *page) fill(area floor.Rect, ink color.RGBA, opacity float64) {
	p.pdf.SetAlpha(opacity, blendMode)
	p.pdf.SetFillColor(int(ink.R), int(ink.G), int(ink.B))
	p.pdf.Rect(area.X, area.Y, area.Width, area.Depth, "F")
}

func (p *page) line(from, to floor.Point, width float64, ink color.RGBA, opacity float64) {
	p.pdf.SetAlpha(opacity, blendMode)
	p.pdf.SetDrawColor(int(ink.R), int(ink.G), int(ink.B))
	p.pdf.SetLineWidth(width)
	p.pdf.Line(from.X, from.Y, to.X, to.Y)
}

func (p *page) polygon(corners []floor.Point, ink color.RGBA) {
	p.pdf.SetAlpha(1, blendMode)
	p.pdf.SetFillColor(int(ink.R), int(ink.G), int(ink.B))
	p.pdf.Polygon(lists.Map(corners, func(at floor.Point) fpdf.PointType { return fpdf.PointType(at) }), "F")
}

func (p *page) bounds() floor.Rect {
	width, height := p.pdf.GetPageSize()
	return floor.Rect{Width: width, Depth: height}
}

func (p *page) measure(text sketch.Text) float64 {
	text.Size *= p.unit
	return p.pdf.Measure(text)
}

func (p *page) write(text sketch.Text, centre floor.Point, ink color.RGBA) {
	text.Size *= p.unit
	p.pdf.SetAlpha(1, blendMode)
	p.pdf.Centre(text, sketch.Point(centre), ink)
}

func (p *page) picture(source image.Image, area floor.Rect) {
	// fpdf takes no PNG of 16 bits.
	plain := image.NewNRGBA(source.Bounds())
	draw.Draw(plain, plain.Rect, source, plain.Rect.Min, draw.Src)
	p.pdf.SetAlpha(1-pictureVeil, blendMode)
	p.pdf.Place(plain, area.X, area.Y, area.Width, area.Depth)
}
