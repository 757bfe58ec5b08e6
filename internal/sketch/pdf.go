package sketch

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"strconv"

	"codeberg.org/go-pdf/fpdf"
)

// PDF is a document that takes text in any script. A text's Size and Room are in points, and all else in the document's unit.
type PDF struct {
	*fpdf.Fpdf
	fonts  *Fonts
	images int
	// glyphs has those that were drawn as shapes, each of which the file holds once.
	glyphs map[inkedGlyph]fpdf.Template
}

// oversampling is the pixels to a point at which text is measured.
const oversampling = 6

// NewPDF starts a document on its first page.
func NewPDF(title string, paper fpdf.InitType, fonts *Fonts) *PDF {
	p := &PDF{Fpdf: fpdf.NewCustom(&paper), fonts: fonts, glyphs: map[inkedGlyph]fpdf.Template{}}
	p.SetTitle(title, true)
	p.SetCreator("Cellwright", true) // Not translated: the program's name.
	// fpdf writes into the bytes that it is given.
	p.AddUTF8FontFromBytes("text", "", bytes.Clone(fonts.Regular))
	p.AddUTF8FontFromBytes("text", "B", bytes.Clone(fonts.Bold))
	p.SetAutoPageBreak(false, 0)
	p.AddPage()
	return p
}

func oversampled(text Text) Text {
	text.Size, text.Room = text.Size*oversampling, text.Room*oversampling
	return text
}

func (p *PDF) length(pixels int) float64 { return p.PointToUnitConvert(float64(pixels) / oversampling) }

// Measure is a text's length.
func (p *PDF) Measure(text Text) float64 { return p.length(p.fonts.Width(oversampled(text))) }

// Centre writes a line around a point. It is drawn as shapes where the font lacks a character, or it has to be shortened.
func (p *PDF) Centre(text Text, centre Point, ink color.RGBA) {
	const baseline = 0.36 // below the line's middle, in sizes, as in Fonts.Mask
	if text.Upright {
		p.TransformBegin()
		p.TransformRotate(90, centre.X, centre.Y)
		defer p.TransformEnd()
	}
	weight := ""
	if text.Bold {
		weight = "B"
	}
	p.SetFont("text", weight, text.Size)
	p.SetTextColor(int(ink.R), int(ink.G), int(ink.B))
	width, whole := p.Measure(text), text
	whole.Room = 0
	start := Point{centre.X - width/2, centre.Y + p.PointToUnitConvert(baseline*text.Size)}
	if p.fonts.Covers(text.Words) && (text.Room <= 0 || p.Measure(whole) <= width) {
		p.Text(start.X, start.Y, text.Words)
		return
	}
	p.drawGlyphs(text, start, ink)
	p.writeUnseen(text.Words, start, width)
}

// Place puts in a picture.
func (p *PDF) Place(picture image.Image, left, top, width, height float64) {
	data, err := PNG(picture)
	if err != nil {
		p.SetError(err)
		return
	}
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "PNG", AllowNegativePosition: true}
	p.RegisterImageOptionsReader(name, options, bytes.NewReader(data))
	p.ImageOptions(name, left, top, width, height, false, options, 0, "")
}

// Bytes ends the document, and returns its file.
func (p *PDF) Bytes() ([]byte, error) {
	var data bytes.Buffer
	err := p.Output(&data)
	return data.Bytes(), err
}

// PNG is a picture as a file.
func PNG(picture image.Image) ([]byte, error) {
	var data bytes.Buffer
	err := png.Encode(&data, picture)
	return data.Bytes(), err
}
