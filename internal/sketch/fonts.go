// Package sketch draws shapes and text into images, for the heat-map, the diagrams and the reports.
// Fyne's own text cannot rotate, and cannot go into an exported picture.
package sketch

import (
	"bytes"
	"image"
	"io"
	"log"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// Fonts rasterises text. Characters that its two fonts lack, such as Chinese, come from the system's fonts.
// It is safe for several goroutines.
type Fonts struct {
	// Regular and Bold are the font files.
	Regular, Bold []byte

	mutex     sync.Mutex
	faces     map[bool]*font.Face
	system    *fontscan.FontMap
	shaper    shaping.HarfbuzzShaper
	segmenter shaping.Segmenter
	masks     map[Text]*image.Alpha
}

// Text is a line of text as it is to look.
type Text struct {
	Words string
	// Size is in pixels.
	Size float64
	Bold bool
	// Upright text reads from the bottom up.
	Upright bool
	// Room, if above 0, is the greatest length in pixels. Longer text loses its middle, since names often differ at both ends.
	Room int
}

// NewFonts takes two TrueType files.
func NewFonts(regular, bold []byte) (*Fonts, error) {
	f := &Fonts{Regular: regular, Bold: bold, faces: map[bool]*font.Face{}, masks: map[Text]*image.Alpha{}}
	var err error
	if f.faces[false], err = font.ParseTTF(bytes.NewReader(regular)); err != nil {
		return nil, err
	}
	f.faces[true], err = font.ParseTTF(bytes.NewReader(bold))
	return f, err
}

// Covers reports whether the regular font has every character of a text.
func (f *Fonts) Covers(words string) bool {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return !strings.ContainsFunc(words, func(r rune) bool {
		_, found := f.faces[false].NominalGlyph(r)
		return !found
	})
}

// fallback picks a face for each character.
type fallback struct {
	*Fonts
	first *font.Face
}

// ResolveFace scans the system's fonts only when a character first needs them.
func (f fallback) ResolveFace(r rune) *font.Face {
	if _, found := f.first.NominalGlyph(r); found {
		return f.first
	}
	if f.system == nil {
		f.system = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		_ = f.system.UseSystemFonts("") // without any, the character shows as a box
		f.system.SetQuery(fontscan.Query{Families: []string{
			"Noto Sans CJK SC", "Microsoft YaHei", "Malgun Gothic", "Yu Gothic",
			"PingFang SC", "Hiragino Sans", "Apple SD Gothic Neo", fontscan.SansSerif,
		}})
	}
	if face := f.system.ResolveFace(r); face != nil {
		return face
	}
	return f.first
}

// shapingSize is the size at which text is shaped, and from which it is scaled, since the shaper rounds sizes.
const shapingSize = 128

// shape gives the runs from left to right.
func (f *Fonts) shape(runes []rune, bold bool) (runs []shaping.Output, advance float64) {
	if len(runes) == 0 {
		return nil, 0 // the shaper would find no face
	}
	runes = onOneLine(runes)
	input := shaping.Input{Text: runes, RunEnd: len(runes), Direction: di.DirectionLTR, Size: fixed.I(shapingSize)}
	for _, piece := range visualOrder(runes, f.segmenter.Split(input, fallback{f, f.faces[bold]})) {
		run := f.shaper.Shape(piece)
		runs, advance = append(runs, run), advance+float64(run.Advance)/64
	}
	return runs, advance
}

// fit shapes the text, shortened to its room.
func (f *Fonts) fit(text Text) (runs []shaping.Output, width float64) {
	const longest = 300
	all, scale := []rune(text.Words), text.Size/shapingSize
	for kept := min(len(all), longest); ; {
		runes := all
		if kept < len(all) {
			runes = slices.Concat(all[:kept-kept/3], []rune("…"), all[len(all)-kept/3:])
		}
		runs, width = f.shape(runes, text.Bold)
		if width *= scale; text.Room <= 0 || width <= float64(text.Room) || kept == 0 {
			return runs, width
		}
		kept = min(kept-1, int(float64(kept+1)*float64(text.Room)/width))
	}
}

// Width is a text's length in pixels.
func (f *Fonts) Width(text Text) int {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	_, width := f.fit(text)
	return int(math.Ceil(width))
}

// Mask is the text's coverage, in a box 1.4 times as high as its size. It must not be changed.
func (f *Fonts) Mask(text Text) *image.Alpha {
	const mostCached = 20_000
	f.mutex.Lock()
	defer f.mutex.Unlock()
	mask, cached := f.masks[text]
	if !cached {
		if len(f.masks) >= mostCached {
			clear(f.masks)
		}
		mask = f.rasterise(text)
		f.masks[text] = mask
	}
	return mask
}

func (f *Fonts) rasterise(text Text) *image.Alpha {
	runs, width := f.fit(text)
	length, height, baseline := int(math.Ceil(width))+1, int(math.Ceil(1.4*text.Size)), float32(math.Round(1.06*text.Size))
	bounds := image.Rect(0, 0, length, height)
	if text.Upright {
		bounds = image.Rect(0, 0, height, length)
	}
	path, pen, toPixels := vector.NewRasterizer(bounds.Dx(), bounds.Dy()), float32(0), float32(text.Size/shapingSize/64)
	for _, run := range runs {
		scale := float32(text.Size) / float32(run.Face.Upem())
		for _, glyph := range run.Glyphs {
			left, bottom := pen+float32(glyph.XOffset)*toPixels, baseline-float32(glyph.YOffset)*toPixels
			outline, _ := run.Face.GlyphData(glyph.GlyphID).(font.GlyphOutline)
			trace(path, outline, func(p opentype.SegmentPoint) (float32, float32) {
				if text.Upright {
					return bottom - p.Y*scale, float32(length) - left - p.X*scale
				}
				return left + p.X*scale, bottom - p.Y*scale
			})
			pen += float32(glyph.XAdvance) * toPixels
		}
	}
	return maskOf(path)
}

func trace(path *vector.Rasterizer, outline font.GlyphOutline, place func(opentype.SegmentPoint) (x, y float32)) {
	for _, segment := range outline.Segments {
		x0, y0 := place(segment.Args[0])
		x1, y1 := place(segment.Args[1])
		x2, y2 := place(segment.Args[2])
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			path.ClosePath()
			path.MoveTo(x0, y0)
		case opentype.SegmentOpLineTo:
			path.LineTo(x0, y0)
		case opentype.SegmentOpQuadTo:
			path.QuadTo(x0, y0, x1, y1)
		case opentype.SegmentOpCubeTo:
			path.CubeTo(x0, y0, x1, y1, x2, y2)
		}
	}
	path.ClosePath()
}

func maskOf(path *vector.Rasterizer) *image.Alpha {
	mask := image.NewAlpha(path.Bounds())
	path.Draw(mask, mask.Bounds(), image.Opaque, image.Point{})
	return mask
}
