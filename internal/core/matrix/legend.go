package matrix

import (
	"image"
	"image/color"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// LegendHeight is the height that PaintLegend needs, in the window's units.
const LegendHeight = 26

// key is an entry of the legend: some signs, and their caption where room is short and where it is not.
type key struct {
	signs       []sign
	brief, full phrase.Text
}

// sign is a mark. One that is laid over the last takes no room of its own.
type sign struct {
	shape *image.Alpha
	ink   color.RGBA
	over  bool
}

const signSize = 13

func keysOf(c sketch.Canvas, s *Scene) []key {
	shapes, square := newShapes(signSize+1, c.Scale), sketch.Rounded(c.Px(signSize-1), c.Px(signSize-1), 0)
	colour := c.Cell(s.colourOf(0))
	operation := key{signs: []sign{{shape: square, ink: colour}}, brief: "Operation", full: "Operation"}
	heat := s.options.Heat
	allAlike := heat == DemandHeat && !s.Shop.HasDemand() && !s.options.Folded
	if heat != NoHeat && !allAlike {
		operation.signs = []sign{{shape: square, ink: c.Tint(colour, faintestOperation)}, {shape: square, ink: colour}}
		_, operation.full = heat.Words(s.Shop.HasDemand())
	}
	keys := []key{operation}
	if s.Formed {
		void := []sign{{shape: square, ink: c.Tint(colour, 0.2)}, {shape: shapes.void, ink: colour, over: true}}
		keys = append(keys,
			key{[]sign{{shape: shapes.exception, ink: c.Exception}}, "Exception", "Exception: leaves its cell"},
			key{void, "Void", "Void: machine not used"})
	}
	if s.hasRare {
		side := c.Px(signSize * (1 - 2*rareInset))
		rare := []sign{{shape: sketch.Rounded(side, side, 0), ink: c.Tint(colour, rareOperation)}}
		if s.Formed {
			rare = append(rare, sign{shape: shapes.exception, ink: c.Tint(c.Exception, rareException)})
		}
		keys = append(keys, key{rare, "Rare visit", "Rare: under a tenth of the pieces"})
	}
	if s.Layout.Remainder {
		keys = append(keys, key{[]sign{{shape: square, ink: c.Cell(layout.NoCell)}}, "Remainder", "Remainder"})
	}
	if len(study.SharedServices(s.Shop)) > 0 {
		keys = append(keys, key{[]sign{{shape: shapes.service, ink: c.Muted}}, "Shared", "Shared service"})
	}
	if s.options.Folded {
		keys = append(keys, key{nil, "×3: parts", "×3: parts with one route"})
	}
	return keys
}

func (k key) caption(brief bool) sketch.Text {
	if brief {
		return sketch.Text{Words: k.brief.String(), Size: 11}
	}
	return sketch.Text{Words: k.full.String(), Size: 11}
}

func (k key) width(c sketch.Canvas, brief bool) int {
	const gaps = 14
	signs := lists.Count(k.signs, func(mark sign) bool { return !mark.over })
	return c.Width(k.caption(brief)) + c.Px(gaps) + signs*c.Px(signSize)
}

// PaintLegend explains the marks of a scene on one line: briefly if that is short, and leaving out what still does not fit.
func PaintLegend(c sketch.Canvas, s *Scene) {
	c.Fill(c.Rect, c.Paper)
	keys, left := keysOf(c, s), c.Rect.Min.X+c.Px(margin)
	end := left + lists.Sum(keys, func(k key) int { return k.width(c, false) })
	brief := end > c.Rect.Max.X
	for _, k := range keys {
		end = left + k.width(c, brief)
		if end > c.Rect.Max.X {
			return
		}
		area := image.Rect(left-c.Px(signSize), c.Rect.Min.Y, left, c.Rect.Max.Y)
		for _, mark := range k.signs {
			if !mark.over {
				area = area.Add(image.Pt(c.Px(signSize), 0))
			}
			c.StampIn(mark.shape, area, sketch.Centre, mark.ink)
		}
		c.Write(k.caption(brief), image.Rect(area.Max.X+c.Px(4), area.Min.Y, end, area.Max.Y), sketch.Left, c.Muted)
		left = end
	}
}
