package report

import (
	"image"
	"image/color"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
)

// Lengths are in millimetres, on A4.
const (
	margin, textWidth, pageBottom = 18.0, 174.0, 279.0
	textHeight                    = pageBottom - margin
	millimetresPerPoint           = 25.4 / 72
)

type style struct {
	size float64
	bold bool
	ink  color.RGBA
}

var (
	bodyStyle  = style{size: 10, ink: sketch.Light.Ink}
	noteStyle  = style{size: 9, ink: sketch.Light.Muted}
	titleStyle = style{size: 9, bold: true, ink: sketch.Light.Muted}
	alertStyle = style{size: 10, bold: true, ink: sketch.Light.Exception}
)

func (s style) scaled(factor float64) style { return style{s.size * factor, s.bold, s.ink} }

func (s style) lineHeight() float64 { return 1.5 * s.size * millimetresPerPoint }

// pages lays text, tables and pictures down the pages of a PDF.
type pages struct {
	pdf *sketch.PDF
	y   float64
	// scale shrinks the type of paragraphs.
	scale float64
}

func newPages(title string, fonts *sketch.Fonts) *pages {
	p := &pages{pdf: sketch.NewPDF(title, fpdf.InitType{UnitStr: "mm", SizeStr: "A4"}, fonts), y: margin, scale: 1}
	p.pdf.SetFooterFunc(func() {
		p.write(phrase.Say("Cellwright  ·  page %d", p.pdf.PageNo()), noteStyle, margin, pageBottom+4)
	})
	p.paragraph(title, style{size: 22, bold: true, ink: sketch.Light.Ink})
	return p
}

// need starts a page unless this height is left.
func (p *pages) need(height float64) {
	if p.y+height > pageBottom {
		p.turn()
	}
}

func (p *pages) turn() {
	p.pdf.AddPage()
	p.y = margin
}

func (s style) text(words string) sketch.Text {
	return sketch.Text{Words: words, Size: s.size, Bold: s.bold}
}

func (p *pages) width(words string, s style) float64 { return p.pdf.Measure(s.text(words)) }

// write puts a line under y.
func (p *pages) write(words string, s style, x, y float64) {
	p.pdf.Centre(s.text(words), sketch.Point{X: x + p.width(words, s)/2, Y: y + s.lineHeight()/2}, s.ink)
}

func (p *pages) wrap(words string, s style, width float64) []string {
	return sketch.Wrap(words, func(line string) bool { return p.width(line, s) <= width })
}

func (p *pages) paragraph(words string, s style) {
	s = s.scaled(p.scale)
	for _, line := range p.wrap(words, s, textWidth) {
		p.need(s.lineHeight())
		p.write(line, s, margin, p.y)
		p.y += s.lineHeight()
	}
	p.y += 0.8
}

// sentences writes those that are not empty as one paragraph.
func (p *pages) sentences(s style, texts ...string) {
	p.paragraph(strings.Join(strings.Fields(strings.Join(texts, " ")), " "), s)
}

func (p *pages) heading(words phrase.Text) {
	p.need(28)
	p.y += 5
	p.paragraph(words.String(), style{size: 13, bold: true, ink: sketch.Light.Cell(0)})
}

// picture takes no more than a height, with its title.
func (p *pages) picture(height float64, title phrase.Text, picture *image.RGBA) {
	const headingRoom = 16
	ratio := float64(picture.Rect.Dy()) / float64(picture.Rect.Dx())
	width := min(textWidth, (height-headingRoom)/ratio)
	p.need(width*ratio + headingRoom)
	p.heading(title)
	p.pdf.Place(picture, margin+(textWidth-width)/2, p.y, width, width*ratio)
	p.y += width * ratio
}
