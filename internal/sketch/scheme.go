package sketch

import "image/color"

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
		Paper: color.RGBA{0xFF, 0xFF, 0xFF, 0xFF}, Panel: color.RGBA{0xF3, 0xF5, 0xF7, 0xFF}, Ink: color.RGBA{0x1E, 0x29, 0x33, 0xFF},
		Muted: color.RGBA{0x5F, 0x6B, 0x76, 0xFF}, Rule: color.RGBA{0xDC, 0xE1, 0xE6, 0xFF},
		Accent: cells[0], Exception: color.RGBA{0xD5, 0x4E, 0x00, 0xFF}, Gain: color.RGBA{0x0B, 0x7A, 0x55, 0xFF},
	}
	Dark = Scheme{
		Paper: color.RGBA{0x16, 0x1A, 0x1F, 0xFF}, Panel: color.RGBA{0x20, 0x26, 0x2D, 0xFF}, Ink: color.RGBA{0xE8, 0xEC, 0xF0, 0xFF},
		Muted: color.RGBA{0x9C, 0xA7, 0xB2, 0xFF}, Rule: color.RGBA{0x36, 0x3E, 0x48, 0xFF},
		Accent: color.RGBA{0x62, 0xA8, 0xE8, 0xFF}, Exception: color.RGBA{0xFF, 0x9A, 0x4D, 0xFF},
		Gain: color.RGBA{0x58, 0xD0, 0xA0, 0xFF}, lift: 0.25,
	}
)

// cells leaves out red and orange, which mark exceptions. Neighbours differ in lightness as well as in hue.
var cells = []color.RGBA{
	{0x1F, 0x6F, 0xB5, 0xFF}, {0x14, 0x8F, 0x6E, 0xFF}, {0x7B, 0x52, 0xAE, 0xFF}, {0x1B, 0x8F, 0xB0, 0xFF},
	{0x5F, 0x7D, 0x22, 0xFF}, {0x45, 0x52, 0xB8, 0xFF}, {0xA8, 0x4F, 0x96, 0xFF}, {0x52, 0x6B, 0x7E, 0xFF},
}

// Cell is a cell's colour, or grey for none, on which Paper is readable.
func (s Scheme) Cell(index int) color.RGBA {
	if index < 0 {
		return Mix(color.RGBA{0x7A, 0x83, 0x8C, 0xFF}, Light.Paper, s.lift)
	}
	return Mix(cells[index%len(cells)], Light.Paper, s.lift)
}

// Tint is a share of a colour on the paper.
func (s Scheme) Tint(c color.RGBA, share float64) color.RGBA {
	return Mix(s.Paper, c, share)
}

// Mix goes a share of the way from one colour to another.
func Mix(from, to color.RGBA, share float64) color.RGBA {
	blend := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return color.RGBA{blend(from.R, to.R), blend(from.G, to.G), blend(from.B, to.B), 0xFF}
}
