package matrix

import (
	"image"
	"image/color"
	"strings"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

func (p *painter) paintBands() {
	for _, b := range p.scene.across.bands {
		area := p.area(p.frame.columnBand(b))
		area.Max.X -= min(p.Px(2), area.Dx()/4)
		if !area.Empty() {
			s := p.stripOf(b, area, "Machines, unsorted")
			s.writeTitle(area, false)
		}
	}
	for _, b := range p.scene.down.bands {
		area := p.area(p.frame.rowBand(b))
		area.Max.Y -= min(p.Px(2), area.Dy()/8)
		if area.Empty() {
			continue
		}
		if s := p.stripOf(b, area, "Parts, unsorted"); p.frame.partsNamed {
			s.writeTitle(area, true)
		} else {
			s.writeLines(p.scene.familySize(b.cell))
		}
	}
}

// familySize stands under a family's name, where there is room.
func (s *Scene) familySize(cell int) []string {
	switch {
	case !s.Formed:
		return []string{s.FamilySize(cell)}
	case s.Ledger.Counted(cell) == 0:
		return nil // "0 parts" would stand beside the rows of those that need no cell
	}
	return []string{s.FamilySize(cell), s.FamilyShare(cell)}
}

// strip is a band's painted area, ready for its words.
type strip struct {
	sketch.Canvas
	title string
	// number may stand for the title of a cell that has its first name.
	number string
	ink    color.RGBA
}

func (p *painter) stripOf(b band, area image.Rectangle, unsorted phrase.Text) strip {
	s, fill := strip{Canvas: p.Within(area), title: b.title, ink: p.Paper}, p.cellColour(b.cell)
	if p.scene.Formed {
		s.number = study.CellNumber(p.scene.Layout, b.cell)
	}
	switch {
	case b.kind == study.RemainderBand:
		fill = p.Muted
	case b.kind != study.CellBand:
		fill, s.ink = p.Tint(p.Muted, 0.2), p.Ink
	case !p.scene.Formed:
		fill, s.ink, s.title = p.Tint(p.Muted, 0.2), p.Ink, unsorted.String()
	case p.scene.faulty[b.cell]:
		fill, s.title = p.Exception, "! "+s.title
	}
	s.Fill(area, fill)
	return s
}

// writeTitle writes the longest form of the title that fits: all of it, then a cell's number, or else its start.
func (s strip) writeTitle(area image.Rectangle, upright bool) {
	room := area.Dx()
	if upright {
		room = area.Dy()
	}
	for _, text := range s.titleForms() {
		if s.Width(text) <= room {
			text.Upright = upright
			s.Write(text, area, sketch.Centre, s.ink)
			return
		}
	}
}

func (s strip) titleForms() []sketch.Text {
	forms := []sketch.Text{{Words: s.title, Size: 12, Bold: true}, {Words: s.title, Size: 11}}
	if s.number != "" {
		return append(forms, sketch.Text{Words: s.number, Size: 11, Bold: true})
	}
	forms = append(forms, sketch.Text{Words: s.title, Size: 9})
	letters := []rune(strings.TrimPrefix(s.title, "! "))
	for _, kept := range []int{24, 16, 10, 6, 3} {
		if kept < len(letters) {
			forms = append(forms, sketch.Text{Words: string(letters[:kept]) + "…", Size: 11})
		}
	}
	return append(forms, sketch.Text{Words: string(letters[:min(1, len(letters))]), Size: 11, Bold: true})
}

// writeLines writes the title level, over as many of the lines as fit.
func (s strip) writeLines(lines []string) {
	const lineHeight, smallest = 14, 7.5
	height, room := float64(s.Rect.Dy())/s.Scale, s.Rect.Dx()-s.Px(4)
	if height < smallest {
		return
	}
	lines = lines[:min(len(lines), max(0, int((height-2)/lineHeight)-1))]
	area := s.Rect.Sub(image.Pt(0, len(lines)*s.Px(lineHeight)/2))
	s.Write(s.Fitted(sketch.Text{Words: s.title, Size: min(12, 0.95*height), Bold: true}, room), area, sketch.Centre, s.ink)
	for _, line := range lines {
		area = area.Add(image.Pt(0, s.Px(lineHeight)))
		s.Write(s.Fitted(sketch.Text{Words: line, Size: 11}, room), area, sketch.Centre, s.ink)
	}
}
