// Package palette holds the colours that the window, the workbook and the pictures share.
package palette

import (
	"fmt"
	"image/color"
)

// cells leaves out red and orange, which mark exceptions. Neighbours differ in lightness as well as in hue.
var cells = []color.RGBA{
	{0x1F, 0x6F, 0xB5, 0xFF}, {0x14, 0x8F, 0x6E, 0xFF}, {0x7B, 0x52, 0xAE, 0xFF}, {0x1B, 0x8F, 0xB0, 0xFF},
	{0x5F, 0x7D, 0x22, 0xFF}, {0x45, 0x52, 0xB8, 0xFF}, {0xA8, 0x4F, 0x96, 0xFF}, {0x52, 0x6B, 0x7E, 0xFF},
}

// The colours that have one meaning everywhere.
var (
	Exception = color.RGBA{0xD5, 0x4E, 0x00, 0xFF}
	Ink       = color.RGBA{0x1E, 0x29, 0x33, 0xFF}
	Muted     = color.RGBA{0x5F, 0x6B, 0x76, 0xFF}
	White     = color.RGBA{0xFF, 0xFF, 0xFF, 0xFF}
)

// Cell is the colour of the cell at this index, or grey for none. White text is readable on it.
func Cell(index int) color.RGBA {
	if index < 0 {
		return color.RGBA{0x7A, 0x83, 0x8C, 0xFF}
	}
	return cells[index%len(cells)]
}

// Mix goes a share of the way from one colour to another.
func Mix(from, to color.RGBA, share float64) color.RGBA {
	blend := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return color.RGBA{blend(from.R, to.R), blend(from.G, to.G), blend(from.B, to.B), 0xFF}
}

// Hex writes a colour as Excel does.
func Hex(c color.RGBA) string {
	return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B)
}
