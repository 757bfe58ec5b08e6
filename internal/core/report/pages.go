package report

import (
	"bytes"
	"image"
	"image/color"
	"strconv"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"cellwright/internal/palette"
	"cellwright/internal/sketch"
)

// Lengths are in millimetres, on A4.
const (
	margin, textWidth, pageBottom = 18.0, 174.0, 279.0
	millimetresPerPoint           = 25.4 / 72
	// pixelsPerPoint is the sharpness of text that has to go in as a picture.
	pixelsPerPoint = 5
)

type style struct {
	size float64
	bold bool
	ink  color.RGBA
}

var (
	bodyStyle  = style{size: 10, ink: palette.Ink}
	noteStyle  = style{size: 9, ink: palette.Muted}
	alertStyle = style{size: 10, bold: true, ink: palette.Exception}
)

func (s style) lineHeight() float64 { return 1.5 * s.size * millimetresPerPoint }

// pages lays text, tables and pictures down the pages of a PDF.
type pages struct {
	pdf    *fpdf.Fpdf
	fonts  *sketch.Fonts
	y      float64
	images int
}

func newPages(fonts *sketch.Fonts) *pages {
	p := &pages{pdf: fpdf.New("P", "mm", "A4", ""), fonts: fonts, y: margin}
	// fpdf writes into the bytes that it is given.
	p.pdf.AddUTF8FontFromBytes("text", "", bytes.Clone(fonts.Regular))
	p.pdf.AddUTF8FontFromBytes("text", "B", bytes.Clone(fonts.Bold))
	p.pdf.SetTitle("Cells and part families", true)
	p.pdf.SetCreator("Cellwright", true)
	p.pdf.SetAutoPageBreak(false, 0)
	p.pdf.SetFooterFunc(func() {
		p.write("Cellwright  ·  page "+strconv.Itoa(p.pdf.PageNo()), noteStyle, margin, pageBottom+4)
	})
	p.pdf.AddPage()
	return p
}

// need starts a page unless this height is left.
func (p *pages) need(height float64) {
	if p.y+height > pageBottom {
		p.pdf.AddPage()
		p.y = margin
	}
}

func (s style) text(words string) sketch.Text {
	return sketch.Text{Words: words, Size: s.size * pixelsPerPoint, Bold: s.bold}
}

func (p *pages) width(words string, s style) float64 {
	return float64(p.fonts.Width(s.text(words))) / pixelsPerPoint * millimetresPerPoint
}

// write puts a line under y. A line with characters that the embedded font lacks goes in as a picture.
func (p *pages) write(words string, s style, x, y float64) {
	if p.fonts.Covers(words) {
		weight := ""
		if s.bold {
			weight = "B"
		}
		p.pdf.SetFont("text", weight, s.size)
		p.pdf.SetTextColor(int(s.ink.R), int(s.ink.G), int(s.ink.B))
		p.pdf.Text(x, y+1.06*s.size*millimetresPerPoint, words)
		return
	}
	mask := p.fonts.Mask(s.text(words))
	c := sketch.Canvas{RGBA: image.NewRGBA(mask.Rect)}
	c.Stamp(mask, image.Point{}, s.ink)
	p.place(c.RGBA, x, y, float64(mask.Rect.Dx())/pixelsPerPoint*millimetresPerPoint)
}

func (p *pages) place(picture image.Image, x, y, width float64) {
	data, err := encodePNG(picture)
	if err != nil {
		p.pdf.SetError(err)
		return
	}
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "PNG"}
	p.pdf.RegisterImageOptionsReader(name, options, bytes.NewReader(data))
	p.pdf.ImageOptions(name, x, y, width, 0, false, options, 0, "")
}

// wrap breaks at spaces, or inside a word that is longer than a line.
func (p *pages) wrap(words string, s style, width float64) []string {
	const longestLine = 200
	var lines []string
	for rest := []rune(words); len(rest) > 0; {
		length := min(len(rest), longestLine)
		for length > 1 && p.width(string(rest[:length]), s) > width {
			if space := strings.LastIndex(string(rest[:length]), " "); space > 0 {
				length = len([]rune(string(rest[:length])[:space]))
			} else {
				length--
			}
		}
		lines, rest = append(lines, string(rest[:length])), []rune(strings.TrimLeft(string(rest[length:]), " "))
	}
	return lines
}

func (p *pages) paragraph(words string, s style) {
	for _, line := range p.wrap(words, s, textWidth) {
		p.need(s.lineHeight())
		p.write(line, s, margin, p.y)
		p.y += s.lineHeight()
	}
	p.y += 0.8
}

func (p *pages) heading(words string) {
	p.need(28)
	p.y += 5
	p.paragraph(words, style{size: 13, bold: true, ink: palette.Cell(0)})
}

type column struct {
	title   string
	width   float64
	numeric bool
}

func (p *pages) table(columns []column, rows [][]string) {
	titles := make([]string, len(columns))
	for at, c := range columns {
		titles[at] = c.title
	}
	p.row(columns, titles, style{size: 9, bold: true, ink: palette.Muted})
	for _, row := range rows {
		p.row(columns, row, bodyStyle)
	}
	p.y += 2
}

func (p *pages) row(columns []column, texts []string, s style) {
	const mostLines = 40
	lines, height := make([][]string, len(columns)), 0.0
	for at, c := range columns {
		lines[at] = p.wrap(texts[at], s, c.width-2)
		lines[at] = lines[at][:min(len(lines[at]), mostLines)]
		height = max(height, float64(len(lines[at]))*s.lineHeight()+1)
	}
	p.need(height)
	x := margin
	for at, c := range columns {
		for number, line := range lines[at] {
			left := x
			if c.numeric {
				left += c.width - p.width(line, s)
			}
			p.write(line, s, left, p.y+0.6+float64(number)*s.lineHeight())
		}
		x += c.width
	}
	p.y += height
	p.pdf.SetDrawColor(int(sketch.Light.Rule.R), int(sketch.Light.Rule.G), int(sketch.Light.Rule.B))
	p.pdf.Line(margin, p.y, margin+textWidth, p.y)
}

func (p *pages) picture(title string, picture *image.RGBA) {
	p.pictureWithin(pageBottom-margin, title, picture)
}

// pictureWithin takes no more than a height, with its title.
func (p *pages) pictureWithin(height float64, title string, picture *image.RGBA) {
	const headingRoom = 16
	ratio := float64(picture.Rect.Dy()) / float64(picture.Rect.Dx())
	width := min(textWidth, (height-headingRoom)/ratio)
	p.need(width*ratio + headingRoom)
	p.heading(title)
	p.place(picture, margin+(textWidth-width)/2, p.y, width)
	p.y += width * ratio
}

func (p *pages) bytes() ([]byte, error) {
	var data bytes.Buffer
	err := p.pdf.Output(&data)
	return data.Bytes(), err
}
