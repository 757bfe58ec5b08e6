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
	// Watch, if set, is told each text that is measured or drawn, so that a test can read a picture.
	Watch func(words string)

	mutex     sync.Mutex
	faces     map[bool]*font.Face
	system    map[bool]*fontscan.FontMap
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
	f.system = map[bool]*fontscan.FontMap{}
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
	bold bool
}

// ResolveFace scans the system's fonts only when a character first needs them.
func (f fallback) ResolveFace(r rune) *font.Face {
	first := f.faces[f.bold]
	if _, found := first.NominalGlyph(r); found {
		return first
	}
	if f.system[f.bold] == nil {
		f.system[f.bold] = systemFonts(f.bold)
	}
	if face := f.system[f.bold].ResolveFace(r); face != nil {
		return face
	}
	return first
}

func systemFonts(bold bool) *fontscan.FontMap {
	fonts := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	_ = fonts.UseSystemFonts("") // without any, the character shows as a box
	// Not translated: these are names of fonts.
	query := fontscan.Query{Families: []string{
		"Noto Sans CJK SC", "Microsoft YaHei", "Malgun Gothic", "Yu Gothic",
		"PingFang SC", "Hiragino Sans", "Apple SD Gothic Neo", fontscan.SansSerif,
	}}
	if bold {
		query.Aspect.Weight = font.WeightBold
	}
	fonts.SetQuery(query)
	return fonts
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
	for _, piece := range visualOrder(runes, f.segmenter.Split(input, fallback{f, bold})) {
		run := f.shaper.Shape(piece)
		runs, advance = append(runs, run), advance+float64(run.Advance)/64
	}
	return runs, advance
}

// fit shapes the text, shortened to its room.
func (f *Fonts) fit(text Text) (runs []shaping.Output, width float64) {
	const longest = 300
	if f.Watch != nil {
		f.Watch(text.Words)
	}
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

// glyph is a letter's shape in a face.
type glyph struct {
	face *font.Face
	id   font.GID
}

// placedGlyph is a glyph in a line. Its origin is in the unit of the text's size, from the left end of the baseline and upwards.
type placedGlyph struct {
	glyph
	x, y float32
}

// layOut gives the glyphs of a text that is shortened to its room, and its width.
func (f *Fonts) layOut(text Text) (glyphs []placedGlyph, width float64) {
	runs, width := f.fit(text)
	pen, scale := float32(0), float32(text.Size/shapingSize/64)
	for _, run := range runs {
		for _, shaped := range run.Glyphs {
			x, y := pen+float32(shaped.XOffset)*scale, float32(shaped.YOffset)*scale
			glyphs = append(glyphs, placedGlyph{glyph{run.Face, shaped.GlyphID}, x, y})
			pen += float32(shaped.XAdvance) * scale
		}
	}
	return glyphs, width
}

func (g glyph) outline() font.GlyphOutline {
	outline, _ := g.face.GlyphData(g.id).(font.GlyphOutline)
	return outline
}

func (f *Fonts) rasterise(text Text) *image.Alpha {
	glyphs, width := f.layOut(text)
	length, height, baseline := int(math.Ceil(width))+1, int(math.Ceil(1.4*text.Size)), float32(math.Round(1.06*text.Size))
	bounds := image.Rect(0, 0, length, height)
	if text.Upright {
		bounds = image.Rect(0, 0, height, length)
	}
	path := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	for _, g := range glyphs {
		left, bottom, scale := g.x, baseline-g.y, float32(text.Size)/float32(g.face.Upem())
		trace(path, g.outline(), func(p opentype.SegmentPoint) (float32, float32) {
			if text.Upright {
				return bottom - p.Y*scale, float32(length) - left - p.X*scale
			}
			return left + p.X*scale, bottom - p.Y*scale
		})
	}
	return maskOf(path)
}

// tracer takes an outline.
type tracer interface {
	MoveTo(x, y float32)
	LineTo(x, y float32)
	QuadTo(x0, y0, x1, y1 float32)
	CubeTo(x0, y0, x1, y1, x2, y2 float32)
	ClosePath()
}

func trace(path tracer, outline font.GlyphOutline, place func(opentype.SegmentPoint) (x, y float32)) {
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
