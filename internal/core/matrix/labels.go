package matrix

import (
	"image"
	"image/color"
	"slices"

	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// labelArea is the canvas for one strip of labels, with the selection marked on it.
func (p *painter) labelArea(strip box, selected []image.Rectangle) sketch.Canvas {
	c := p.Within(p.area(strip))
	for _, stripe := range selected {
		c.Fill(stripe, p.Tint(p.Accent, 0.3))
	}
	return c
}

func (p *painter) paintPartLabels() {
	f, m := p.frame, p.frame.matrix
	c := p.labelArea(box{f.labelled().left, m.top, m.left, m.bottom}, p.selectedRows)
	if !f.partsNamed {
		return
	}
	size, lock := min(labelSize, 0.9*f.slotHeight, f.slotHeight/p.names.partPitch), padlock(min(lockSize-1, f.slotHeight-1)*p.Scale)
	notes := p.area(box{m.left - f.noteRoom - 2, 0, m.left - 2, 0})
	nameEnd := notes.Min.X - p.Px(4)
	p.eachRow(func(r *row, top, bottom int) {
		name := sketch.Text{Words: p.scene.Shop.Parts[r.Part].Name, Size: size, Room: p.Px(f.partRoom)}
		written := c.Write(name, image.Rect(0, top, nameEnd, bottom), sketch.Right, p.Ink)
		if note := p.scene.noteOn(r); note != "" {
			text := sketch.Text{Words: note, Size: size, Room: notes.Dx()}
			c.Write(text, image.Rect(notes.Min.X, top, notes.Max.X, bottom), sketch.Left, p.Muted)
		}
		if p.scene.lockedParts[r.Part] {
			c.StampIn(lock, image.Rect(0, top, written.Min.X-p.Px(2), bottom), sketch.Right, p.Ink)
		}
	})
}

// noteOn is the count of a folded row, or the plan of a part that has several.
func (s *Scene) noteOn(r *row) string {
	if plans := s.Shop.Parts[r.Part].Plans; len(r.parts) == 1 && len(plans) > 1 {
		return plans[s.Grid.Layout.Parts[r.Part].Plan].Name
	}
	return countLabel(r)
}

func (p *painter) paintMachineLabels() {
	f, m := p.frame, p.frame.matrix
	c := p.labelArea(box{m.left, f.labelled().top, m.right, m.top}, p.selectedColumns)
	if f.heading == unnamed {
		return
	}
	lock := padlock(min(lockSize-1, f.slotWidth-1) * p.Scale)
	pins := p.scene.Settings.Rules.OnTypes(p.scene.Shop).Pins
	p.eachColumn(func(index, left, right int) {
		column, name, ink := p.scene.Grid.Columns[index], p.names.machines[index], p.Ink
		if column.Cell == layout.NoCell {
			ink = p.Muted
		}
		area := image.Rect(left, c.Rect.Min.Y, right, c.Rect.Max.Y-p.Px(3))
		locked := p.scene.Formed && slices.Contains(pins, layout.Pin(column))
		if f.heading != level {
			end := p.writeUpright(c, name, area, ink)
			if locked {
				c.StampIn(lock, image.Rect(left, 0, right, end-p.Px(1)), sketch.Bottom, ink)
			}
			return
		}
		if locked {
			area.Min.X += p.Px(lockSize)
		}
		written := c.Write(sketch.Text{Words: name, Size: labelSize}, area, sketch.Bottom, ink)
		if locked {
			c.StampIn(lock, image.Rect(0, written.Min.Y, written.Min.X-p.Px(1), written.Max.Y), sketch.Right, ink)
		}
	})
}

// writeUpright returns where the name ends, at its top.
func (p *painter) writeUpright(c sketch.Canvas, name string, area image.Rectangle, ink color.RGBA) int {
	f := p.frame
	text := sketch.Text{Words: name, Size: min(labelSize, 0.6*f.slotWidth+4, f.slotWidth/p.names.pitch), Upright: true}
	if f.heading == wrapped || p.names.machine > f.machineRoom {
		text.Size = min(text.Size, wrappedSize)
	}
	tooLong := p.Width(text) > p.Px(f.machineRoom)
	text.Room = p.Px(f.machineRoom)
	first, second := inTwoLines(name)
	if !tooLong || second == "" || f.slotWidth < tightLines*p.names.pitch {
		return c.Write(text, area, sketch.Bottom, ink).Min.Y
	}
	pitch := max(1, p.names.pitch)
	text.Size = min(text.Size, f.slotWidth/(2*pitch))
	halfLine := image.Pt(p.Px(pitch*text.Size/2), 0)
	text.Words = first
	end := c.Write(text, area.Sub(halfLine), sketch.Bottom, ink).Min.Y
	text.Words = second
	return min(end, c.Write(text, area.Add(halfLine), sketch.Bottom, ink).Min.Y)
}
