package sketch

import (
	"fmt"
	"image/color"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"github.com/go-text/typesetting/font/opentype"
)

// fpdf embeds only single TrueType files, and the systems' Chinese fonts are collections or OpenType.
// So their glyphs go in as shapes, over unseen text that can be searched and copied.

// A glyph is drawn in a box that reaches glyphReach sizes from its origin each way, on a grid of glyphGrid points to a size.
const glyphReach, glyphGrid = 2, 1000

// inkedGlyph has its colour, since a template of fpdf's does not take the page's.
type inkedGlyph struct {
	glyph
	ink color.RGBA
}

// drawGlyphs draws a line from the left end of its baseline.
func (p *PDF) drawGlyphs(text Text, start Point, ink color.RGBA) {
	p.fonts.mutex.Lock()
	defer p.fonts.mutex.Unlock()
	glyphs, _ := p.fonts.layOut(oversampled(text))
	_, pageHeight := p.GetPageSize()
	for _, g := range glyphs {
		inked := inkedGlyph{g.glyph, ink}
		if p.glyphs[inked] == nil {
			p.glyphs[inked] = templateOf(inked)
		}
		left := p.UnitToPointConvert(start.X) + float64(g.x)/oversampling - glyphReach*text.Size
		bottom := p.UnitToPointConvert(pageHeight-start.Y) + float64(g.y)/oversampling - glyphReach*text.Size
		// fpdf would round so small a scale too coarsely.
		scale, box := text.Size/glyphGrid, float64(2*glyphReach*glyphGrid)
		p.RawWriteStr(fmt.Sprintf("q %.6f 0 0 %.6f %.2f %.2f cm", scale, scale, left, bottom))
		p.UseTemplateScaled(p.glyphs[inked], fpdf.PointType{Y: pageHeight - box}, fpdf.SizeType{Wd: box, Ht: box})
		p.RawWriteStr("Q")
	}
}

func templateOf(g inkedGlyph) fpdf.Template {
	path, scale := &pdfPath{}, glyphGrid/float32(g.face.Upem())
	trace(path, g.outline(), func(p opentype.SegmentPoint) (float32, float32) {
		return glyphReach*glyphGrid + p.X*scale, glyphReach*glyphGrid + p.Y*scale
	})
	const box = 2 * glyphReach * glyphGrid
	return fpdf.CreateTpl(fpdf.PointType{}, fpdf.SizeType{Wd: box, Ht: box}, "P", "pt", "", func(template *fpdf.Tpl) {
		if path.Len() > 0 {
			template.SetFillColor(int(g.ink.R), int(g.ink.G), int(g.ink.B))
			template.RawWriteStr(path.String() + "f")
		}
	})
}

// pdfPath spells an outline in PDF's operators.
type pdfPath struct {
	strings.Builder
	x, y float32
}

func (p *pdfPath) add(operator string, coordinates ...float32) {
	for _, coordinate := range coordinates {
		fmt.Fprintf(&p.Builder, "%.0f ", coordinate)
	}
	p.WriteString(operator + " ")
	p.x, p.y = coordinates[len(coordinates)-2], coordinates[len(coordinates)-1]
}

func (p *pdfPath) MoveTo(x, y float32)                   { p.add("m", x, y) }
func (p *pdfPath) LineTo(x, y float32)                   { p.add("l", x, y) }
func (p *pdfPath) CubeTo(x0, y0, x1, y1, x2, y2 float32) { p.add("c", x0, y0, x1, y1, x2, y2) }

// QuadTo raises the curve's degree, since PDF has only cubic ones.
func (p *pdfPath) QuadTo(x0, y0, x1, y1 float32) {
	p.CubeTo((p.x+2*x0)/3, (p.y+2*y0)/3, (x1+2*x0)/3, (y1+2*y0)/3, x1, y1)
}

// ClosePath does nothing, since filling closes every path.
func (*pdfPath) ClosePath() {}

// writeUnseen writes words without ink, stretched to a width.
func (p *PDF) writeUnseen(words string, start Point, width float64) {
	// fpdf takes no character beyond the replacement character.
	words = strings.Map(func(r rune) rune { return min(r, unicode.ReplacementChar) }, string(onOneLine([]rune(words))))
	natural := p.GetStringWidth(words)
	if natural <= 0 {
		return
	}
	p.RawWriteStr(fmt.Sprintf("q 3 Tr %.1f Tz", 100*width/natural))
	p.Text(start.X, start.Y, words)
	p.RawWriteStr("Q")
}
