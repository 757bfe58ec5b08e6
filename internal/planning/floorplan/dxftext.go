package floorplan

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// dxfStyle is a text style, and the scripts that need its font.
type dxfStyle struct {
	name, font string
	scripts    []*unicode.RangeTable
}

// dxfStyles have fonts that come with Windows, since CAD's own default shows Chinese as question marks.
// A name takes the last style that has one of its scripts.
var dxfStyles = []dxfStyle{
	{"STANDARD", "arial.ttf", nil},
	{"CHINESE", "simsun.ttc", []*unicode.RangeTable{unicode.Han, unicode.Hiragana, unicode.Katakana}},
	{"KOREAN", "malgun.ttf", []*unicode.RangeTable{unicode.Hangul}},
}

func (s dxfStyle) has(r rune) bool { return unicode.In(r, s.scripts...) }

func styleOf(name string) dxfStyle {
	chosen := dxfStyles[0]
	for _, style := range dxfStyles {
		if strings.ContainsFunc(name, style.has) {
			chosen = style
		}
	}
	return chosen
}

// dxfLength is the most that a name takes, in heights of its capitals.
func dxfLength(name string) float64 {
	const ideograph = 1.5
	style := styleOf(name)
	return lists.Sum([]rune(name), func(r rune) float64 {
		if style.has(r) {
			return ideograph
		}
		return 1
	})
}

func (w *dxfWriter) styles() {
	const anyHeight, usualWidth = 0, 1
	w.tags(0, "TABLE").tags(2, "STYLE").number(70, float64(len(dxfStyles)))
	for _, style := range dxfStyles {
		w.tags(0, "STYLE").tags(2, style.name).number(70, 0).number(40, anyHeight).number(41, usualWidth)
		w.number(50, 0).number(71, 0).number(42, 1).tags(3, style.font).tags(4, "")
	}
	w.tags(0, "ENDTAB")
}

// name is centred along a rectangle's longer side.
func (w *dxfWriter) name(layer, name string, r floor.Rect) {
	const centred, middle = 1, 2
	if name == "" {
		return
	}
	rotation := 0.0
	if r.Depth > r.Width {
		rotation = 90
	}
	height := min(w.letter, max(r.Width, r.Depth)/(dxfLength(name)+1), min(r.Width, r.Depth)/2)
	w.tags(0, "TEXT").tags(8, layer).point(10, r.Centre()).number(40, height).tags(1, dxfText(name)).number(50, rotation)
	w.tags(7, styleOf(name).name).number(72, centred).point(11, r.Centre()).number(73, middle)
}

// dxfText keeps a name from being read as one of the format's codes, which begin with ^, %% or \U+.
// Characters beyond the code page are written by their number. A value may have 255 bytes.
func dxfText(name string) string {
	const longest = 240
	var text strings.Builder
	hasPercentCode := strings.Contains(name, "%%") || strings.Contains(name, "%<")
	for at, r := range name {
		startsCode := r == '\\' && len(name) > at+2 && name[at+2] == '+'
		switch {
		case text.Len() > longest:
			return text.String()
		case unicode.IsControl(r):
			text.WriteByte(' ')
		case r == '^':
			text.WriteString("^ ")
		case r == '%' && hasPercentCode:
			text.WriteString("%%%")
		case r <= unicode.MaxLatin1 && !startsCode:
			text.WriteByte(byte(r))
		default:
			for _, unit := range utf16.AppendRune(nil, r) {
				fmt.Fprintf(&text, `\U+%04X`, unit)
			}
		}
	}
	return text.String()
}
