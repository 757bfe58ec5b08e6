package sketch

import (
	"image/color"

	"cellwright/internal/palette"
)

// Scheme is the colours of one theme.
type Scheme struct {
	Paper, Panel, Ink, Muted, Rule color.RGBA
	Accent, Exception, Gain        color.RGBA
	// lift lightens the cells' colours on dark paper.
	lift float64
}

// The two schemes. Exports use the light one.
var (
	Light = Scheme{
		Paper: palette.White, Panel: color.RGBA{0xF3, 0xF5, 0xF7, 0xFF}, Ink: palette.Ink, Muted: palette.Muted,
		Rule:   color.RGBA{0xDC, 0xE1, 0xE6, 0xFF},
		Accent: palette.Cell(0), Exception: palette.Exception, Gain: color.RGBA{0x0B, 0x7A, 0x55, 0xFF},
	}
	Dark = Scheme{
		Paper: color.RGBA{0x16, 0x1A, 0x1F, 0xFF}, Panel: color.RGBA{0x20, 0x26, 0x2D, 0xFF}, Ink: color.RGBA{0xE8, 0xEC, 0xF0, 0xFF},
		Muted: color.RGBA{0x9C, 0xA7, 0xB2, 0xFF}, Rule: color.RGBA{0x36, 0x3E, 0x48, 0xFF},
		Accent: color.RGBA{0x62, 0xA8, 0xE8, 0xFF}, Exception: color.RGBA{0xFF, 0x9A, 0x4D, 0xFF},
		Gain: color.RGBA{0x58, 0xD0, 0xA0, 0xFF}, lift: 0.25,
	}
)

// Cell is a cell's colour, on which Paper is readable.
func (s Scheme) Cell(index int) color.RGBA {
	return palette.Mix(palette.Cell(index), palette.White, s.lift)
}

// Tint is a share of a colour on the paper.
func (s Scheme) Tint(c color.RGBA, share float64) color.RGBA {
	return palette.Mix(s.Paper, c, share)
}
