package pen

import (
	"cmp"
	"fmt"
	"image/color"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/sketch"
)

// Look is a cell's style. The zero Look is plain.
type Look struct {
	Bold, Wrap, Upright, Indent, Shrink, Low bool
	Size                                     float64
	Ink, Fill                                color.RGBA
	Align                                    string
	Format                                   string
	// Rule draws a line under the cell, and Grid a white one around it.
	Rule, Grid bool
}

// The formats of cells.
const (
	// TextFormat keeps what the planner types into a column of names from becoming a number or a date.
	TextFormat    = "@"
	PercentFormat = "0.0%"
	WholeFormat   = "#,##0"
	AmountFormat  = "#,##0.0"
)

// The looks that several sheets share.
var (
	HeaderLook  = Look{Bold: true, Ink: sketch.Light.Paper, Fill: sketch.Light.Ink}
	TitleLook   = Look{Bold: true, Size: 18}
	HeadingLook = Look{Bold: true, Size: 13, Ink: sketch.Light.Cell(0)}
	NoteLook    = Look{Ink: sketch.Light.Muted}
	AlertLook   = Look{Bold: true, Ink: sketch.Light.Exception}
)

const usualSize = 11

// scale is the size of the look's letters against the usual ones.
func (l Look) scale() float64 { return cmp.Or(l.Size, usualSize) / usualSize }

var ruleColour = color.RGBA{0xD5, 0xDA, 0xE0, 0xFF}

// CellLook is white on a cell's colour.
func CellLook(cell int) Look {
	return Look{Bold: true, Ink: sketch.Light.Paper, Fill: sketch.Light.Cell(cell), Grid: true}
}

// Tint is a cell's colour, light enough for dark text.
func Tint(cell int) color.RGBA {
	return sketch.Light.Tint(sketch.Light.Cell(cell), 0.16)
}

func hex(c color.RGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

func (b *Book) colour(c color.RGBA) string {
	b.colours[hex(c)] = true
	return hex(c)
}

func (b *Book) style(l Look) int {
	if id, known := b.styles[l]; known {
		return id
	}
	const family = "Calibri" // Not translated: a font's name.
	style := &excelize.Style{
		Font: &excelize.Font{
			Family: family, Size: cmp.Or(l.Size, usualSize), Bold: l.Bold, Color: b.colour(cmp.Or(l.Ink, sketch.Light.Ink)),
		},
		Alignment: l.alignment(),
	}
	if l.Fill.A > 0 {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{b.colour(l.Fill)}}
	}
	const builtInText = 49
	if l.Format == TextFormat {
		style.NumFmt = builtInText
	} else if l.Format != "" {
		style.CustomNumFmt = &l.Format
	}
	if l.Rule {
		style.Border = []excelize.Border{{Type: "bottom", Color: b.colour(ruleColour), Style: 1}}
	}
	if l.Grid {
		for _, side := range []string{"left", "top", "right", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: b.colour(sketch.Light.Paper), Style: 1})
		}
	}
	id, err := b.file.NewStyle(style)
	b.Fail(err)
	b.styles[l] = id
	return id
}

func (l Look) alignment() *excelize.Alignment {
	alignment := &excelize.Alignment{Horizontal: l.Align, Vertical: "center", WrapText: l.Wrap, ShrinkToFit: l.Shrink}
	if l.Indent {
		alignment.Horizontal, alignment.Indent = "left", 1
	}
	if l.Upright {
		alignment.TextRotation = 90
	}
	if l.Low {
		alignment.Vertical = "bottom"
	}
	return alignment
}
