package report

import (
	"image"
	"image/color"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/tables"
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
}

func newPages(title string, fonts *sketch.Fonts) *pages {
	p := &pages{pdf: sketch.NewPDF(title, fpdf.InitType{UnitStr: "mm", SizeStr: "A4"}, fonts), y: margin}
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

// sentences writes those that are not empty as one paragraph.
func (p *pages) sentences(s style, texts ...string) {
	p.paragraph(strings.Join(strings.Fields(strings.Join(texts, " ")), " "), s)
}

func (p *pages) heading(words phrase.Text) {
	p.need(28)
	p.y += 5
	p.paragraph(words.String(), style{size: 13, bold: true, ink: sketch.Light.Cell(0)})
}

// column is where a column of a table stands on the page.
type column struct {
	width   float64
	numeric bool
}

// gutter is the room between columns.
const gutter = 2.5

// writeTable gives figures the room that they need, in smaller type if they must, and shares the rest among the names.
// Explanations go below.
func writeTable[R any](p *pages, t tables.Table[R]) {
	const leastForNames = 26
	var titles, notes []string
	shown, rows := t.On(tables.Page), make([][]string, len(t.Rows))
	columns, figures, letters := make([]column, len(shown)), 0.0, 0.0
	for at, c := range shown {
		width := p.width(c.Title, titleStyle)
		for index, row := range t.Rows {
			rows[index] = append(rows[index], c.Words(row))
			width = max(width, p.width(c.Words(row), bodyStyle))
		}
		if c.Figure != nil {
			columns[at] = column{width + gutter, true}
		}
		titles, figures, letters = append(titles, c.Title), figures+columns[at].width, letters+c.Letters
		if c.Meaning != "" {
			notes = append(notes, phrase.Say("%s: %s.", c.Title, c.Meaning))
		}
	}
	scale := min(1, (textWidth-leastForNames)/figures)
	for at, c := range shown {
		columns[at].width = scale*columns[at].width + (textWidth-scale*figures)*c.Letters/letters
	}
	writeTitles := func() { p.row(columns, titles, titleStyle.scaled(scale), func() {}) }
	writeTitles()
	for _, row := range rows {
		p.row(columns, row, bodyStyle.scaled(scale), writeTitles)
	}
	p.y += 2
	p.paragraph(strings.Join(notes, " "), noteStyle)
}

// row calls headPage where it has to start a page.
func (p *pages) row(columns []column, texts []string, s style, headPage func()) {
	const mostLines = 40
	lines, height := make([][]string, len(columns)), 0.0
	for at, c := range columns {
		lines[at] = texts[at : at+1]
		if !c.numeric {
			lines[at] = p.wrap(texts[at], s, c.width-gutter)
		}
		lines[at] = lines[at][:min(len(lines[at]), mostLines)]
		height = max(height, float64(len(lines[at]))*s.lineHeight()+1)
	}
	if p.y+height > pageBottom {
		p.turn()
		headPage()
	}
	x := margin
	for at, c := range columns {
		for number, line := range lines[at] {
			left := x
			if c.numeric {
				left += c.width - p.width(line, s)
			} else if at > 0 {
				left += gutter
			}
			p.write(line, s, left, p.y+0.6+float64(number)*s.lineHeight())
		}
		x += c.width
	}
	p.y += height
	p.pdf.SetDrawColor(int(sketch.Light.Rule.R), int(sketch.Light.Rule.G), int(sketch.Light.Rule.B))
	p.pdf.Line(margin, p.y, margin+textWidth, p.y)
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
