package workbook

import (
	"image/color"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/width"

	"cellwright/internal/palette"
)

// look is a cell's style. The zero look is plain.
type look struct {
	bold, wrap, upright, indent, shrink, low bool
	size                                     float64
	ink, fill                                color.RGBA
	align                                    string
	format                                   string
	// rule draws a line under the cell, and grid a white one around it.
	rule, grid bool
}

type styleIDs map[look]int

const (
	// textFormat keeps what the planner types into a column of names from becoming a number or a date.
	textFormat    = "@"
	percentFormat = "0.0%"
	wholeFormat   = "#,##0"
	amountFormat  = "#,##0.0"
)

var (
	headerLook  = look{bold: true, ink: palette.White, fill: palette.Ink}
	titleLook   = look{bold: true, size: 18}
	headingLook = look{bold: true, size: 13, ink: palette.Cell(0)}
	noteLook    = look{ink: palette.Muted}
	// A route wraps, since text that spills past its column shrinks the whole printed page.
	routeLook = look{ink: palette.Muted, wrap: true, rule: true}
	alertLook = look{bold: true, ink: palette.Exception}
)

func tint(cell int) color.RGBA {
	return palette.Mix(palette.White, palette.Cell(cell), 0.16)
}

func (w *writer) style(l look) int {
	if id, known := w.styles[l]; known {
		return id
	}
	style := &excelize.Style{
		Font:      &excelize.Font{Family: "Calibri", Size: 11, Bold: l.bold, Color: palette.Hex(palette.Ink)},
		Alignment: &excelize.Alignment{Horizontal: l.align, Vertical: "center", WrapText: l.wrap, ShrinkToFit: l.shrink},
	}
	if l.size > 0 {
		style.Font.Size = l.size
	}
	if l.ink.A > 0 {
		style.Font.Color = palette.Hex(l.ink)
	}
	if l.fill.A > 0 {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{palette.Hex(l.fill)}}
	}
	if l.indent {
		style.Alignment.Horizontal, style.Alignment.Indent = "left", 1
	}
	if l.upright {
		style.Alignment.TextRotation = 90
	}
	if l.low {
		style.Alignment.Vertical = "bottom"
	}
	if l.format == textFormat {
		style.NumFmt = 49
	} else if l.format != "" {
		style.CustomNumFmt = &l.format
	}
	if l.rule {
		style.Border = []excelize.Border{{Type: "bottom", Color: "D5DAE0", Style: 1}}
	}
	if l.grid {
		for _, side := range []string{"left", "top", "right", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: "FFFFFF", Style: 1})
		}
	}
	id, err := w.file.NewStyle(style)
	w.check(err)
	w.styles[l] = id
	return id
}

// entry is the content of one cell. The zero entry leaves the cell out.
type entry struct {
	text     string
	number   float64
	isNumber bool
	look     look
}

// name is the user's text. It is stored as a string, so "=1+1" is never a formula.
func name(text string) entry {
	return entry{text: text, look: look{format: textFormat}}
}

func words(text string, l look) entry {
	return entry{text: text, look: l}
}

func number(value float64, format string) entry {
	return entry{number: value, isNumber: true, look: look{format: format, align: "right"}}
}

func count(value int) entry {
	return number(float64(value), wholeFormat)
}

func (e entry) filled(fill color.RGBA) entry {
	e.look.fill = fill
	return e
}

func (e entry) ruled() entry {
	e.look.rule = true
	return e
}

func (e entry) alerting(alert bool) entry {
	if alert {
		e.look.bold, e.look.ink = true, palette.Exception
	}
	return e
}

// textWidth estimates a text's width in Excel's unit, the width of a digit.
func textWidth(text string) float64 {
	total := 0.0
	for _, r := range text {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			total++
		}
		total += 1.05
	}
	return total
}

// widthFor fits a column to the longest of some names, within reason.
func widthFor[T any](items []T, text func(T) string) float64 {
	widest := 10.0
	for _, item := range items {
		widest = max(widest, textWidth(text(item)))
	}
	return min(widest+2, 50)
}
