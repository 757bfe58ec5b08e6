package floorplan

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"strconv"

	"codeberg.org/go-pdf/fpdf"

	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// PDF is the sheet as lines and text on a page of A3.
func (s Sheet) PDF(fonts *sketch.Fonts) ([]byte, error) {
	width, height := s.size()
	orientation := "L"
	if height > width {
		orientation = "P"
	}
	p := &page{pdf: fpdf.New(orientation, "pt", "A3", ""), fonts: fonts}
	p.pdf.SetTitle(s.Title, true)
	p.pdf.SetCreator("Cellwright", true)
	for weight, font := range map[string][]byte{"": fonts.Regular, "B": fonts.Bold} {
		p.pdf.AddUTF8FontFromBytes("text", weight, bytes.Clone(font)) // fpdf writes into what it is given
	}
	p.pdf.SetAutoPageBreak(false, 0)
	p.pdf.AddPage()
	pageWidth, pageHeight := p.pdf.GetPageSize()
	p.unit = min(pageWidth/width, pageHeight/height)
	s.draw(p, pageWidth/p.unit, pageHeight/p.unit, p.unit)
	var data bytes.Buffer
	err := p.pdf.Output(&data)
	return data.Bytes(), err
}

// page is a pen on a PDF, whose pixels are points.
type page struct {
	pdf    *fpdf.Fpdf
	fonts  *sketch.Fonts
	unit   float64
	images int
}

// oversampling is the pixels to a point at which text is measured, and drawn where it must go in as a picture.
const oversampling = 6

func (p *page) fill(area floor.Rect, ink color.RGBA, opacity float64) {
	p.pdf.SetAlpha(opacity, "Normal")
	p.pdf.SetFillColor(int(ink.R), int(ink.G), int(ink.B))
	p.pdf.Rect(area.X, area.Y, area.Width, area.Depth, "F")
}

func (p *page) line(from, to floor.Point, width float64, ink color.RGBA, opacity float64) {
	p.pdf.SetAlpha(opacity, "Normal")
	p.pdf.SetDrawColor(int(ink.R), int(ink.G), int(ink.B))
	p.pdf.SetLineWidth(width)
	p.pdf.Line(from.X, from.Y, to.X, to.Y)
}

func (p *page) oversampled(text sketch.Text) sketch.Text {
	text.Size, text.Room = text.Size*p.unit*oversampling, text.Room*oversampling
	return text
}

func (p *page) measure(text sketch.Text) float64 {
	return float64(p.fonts.Width(p.oversampled(text))) / oversampling
}

// write puts in a picture of the text where the embedded font lacks a character, or the text has to be shortened.
func (p *page) write(text sketch.Text, centre floor.Point, ink color.RGBA) {
	p.pdf.SetAlpha(1, "Normal")
	width, size, whole := p.measure(text), text.Size*p.unit, text
	whole.Room = 0
	if !p.fonts.Covers(text.Words) || p.measure(whole) > width {
		mask := p.fonts.Mask(p.oversampled(text))
		letters := image.NewNRGBA(mask.Rect)
		draw.DrawMask(letters, mask.Rect, image.NewUniform(ink), image.Point{}, mask, image.Point{}, draw.Src)
		width, height := float64(mask.Rect.Dx())/oversampling, float64(mask.Rect.Dy())/oversampling
		p.place(letters, floor.Rect{X: centre.X - width/2, Y: centre.Y - height/2, Width: width, Depth: height})
		return
	}
	weight := ""
	if text.Bold {
		weight = "B"
	}
	p.pdf.SetFont("text", weight, size)
	p.pdf.SetTextColor(int(ink.R), int(ink.G), int(ink.B))
	if text.Upright {
		p.pdf.TransformBegin()
		p.pdf.TransformRotate(90, centre.X, centre.Y)
		defer p.pdf.TransformEnd()
	}
	p.pdf.Text(centre.X-width/2, centre.Y+0.36*size, text.Words)
}

func (p *page) picture(source image.Image, area floor.Rect) {
	// fpdf takes no PNG of 16 bits.
	plain := image.NewNRGBA(source.Bounds())
	draw.Draw(plain, plain.Rect, source, plain.Rect.Min, draw.Src)
	p.pdf.SetAlpha(1-pictureVeil, "Normal")
	p.place(plain, area)
}

func (p *page) place(picture image.Image, area floor.Rect) {
	data, err := encodePNG(picture)
	if err != nil {
		p.pdf.SetError(err)
		return
	}
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "PNG", AllowNegativePosition: true}
	p.pdf.RegisterImageOptionsReader(name, options, bytes.NewReader(data))
	p.pdf.ImageOptions(name, area.X, area.Y, area.Width, area.Depth, false, options, 0, "")
}
