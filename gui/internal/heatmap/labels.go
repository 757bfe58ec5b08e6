package heatmap

import (
	"image"
	"slices"
	"strings"

	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
)

// labelArea is the canvas for one strip of labels, with the selection marked on it.
func (p *painter) labelArea(strip box, isOwn func(stripe image.Rectangle, strip image.Rectangle) bool) sketch.Canvas {
	c := p.Within(p.area(strip))
	p.eachSelected(func(stripe image.Rectangle) {
		if isOwn(stripe, c.Rect) {
			c.Fill(stripe, p.Tint(p.Accent, 0.3))
		}
	})
	return c
}

func (p *painter) paintPartLabels() {
	f := p.frame
	left := f.bandX + bandSize + 2
	c := p.labelArea(box{left, f.y, f.x, f.bottom}, func(stripe, strip image.Rectangle) bool { return stripe.Min.X <= strip.Min.X })
	if !f.partLabels {
		return
	}
	size, lock := f.partLabelSize(), padlock(min(lockSize-2, f.slotHeight-1)*p.Scale)
	names := p.area(box{left + lockSize, 0, f.x - f.room.plan - 6, 0})
	plans := p.area(box{f.x - f.room.plan, 0, f.x - 4, 0})
	p.eachRow(func(row study.GridRow, top, bottom int) {
		part := p.scene.Shop.Parts[row.Part]
		written := c.Write(sketch.Text{Words: part.Name, Size: size, Room: names.Dx()}, image.Rect(names.Min.X, top, names.Max.X, bottom), sketch.Right, p.Ink)
		if len(part.Plans) > 1 {
			plan := part.Plans[p.scene.Grid.Layout.Parts[row.Part].Plan].Name
			c.Write(sketch.Text{Words: plan, Size: size, Room: plans.Dx()}, image.Rect(plans.Min.X, top, plans.Max.X, bottom), sketch.Left, p.Muted)
		}
		if p.scene.lockedParts[row.Part] {
			c.StampIn(lock, image.Rect(0, top, written.Min.X-p.Px(2), bottom), sketch.Right, p.Ink)
		}
	})
}

func (p *painter) paintMachineLabels() {
	f := p.frame
	top := f.bandY + bandSize + 2
	c := p.labelArea(box{f.x, top, f.right, f.y}, func(stripe, strip image.Rectangle) bool { return stripe.Min.Y <= strip.Min.Y })
	if !f.machineLabels {
		return
	}
	lock := padlock(min(lockSize-2, f.slotWidth-1) * p.Scale)
	for at, index := range p.scene.columns.items[p.columns.first:p.columns.end] {
		if index < 0 {
			continue
		}
		column, ink := p.scene.Grid.Columns[index], p.Ink
		if column.Cell == layout.NoCell {
			ink = p.Muted
		}
		text := sketch.Text{Words: p.scene.Shop.Machines[column.Machine].Name, Size: min(labelSize, 0.88*f.slotWidth), Upright: f.upright}
		area := image.Rect(p.xs[at], c.Rect.Min.Y, p.xs[at+1], c.Rect.Max.Y-p.Px(3))
		locked := p.scene.Formed && slices.Contains(p.scene.Settings.Rules.Pins, layout.Pin(column))
		if f.upright {
			if text.Room = p.Px(f.room.machine); f.machinesCut {
				text.Words, text.Size = strings.TrimPrefix(text.Words, f.room.machinePrefix), min(text.Size, 11.5)
			}
			if written := c.Write(text, area, sketch.Bottom, ink); locked {
				c.StampIn(lock, image.Rect(area.Min.X, 0, area.Max.X, written.Min.Y-p.Px(2)), sketch.Bottom, ink)
			}
		} else if locked {
			written := c.Write(text, area.Add(image.Pt(p.Px(lockSize/2), 0)), sketch.Centre, ink)
			c.StampIn(lock, image.Rect(0, area.Min.Y, written.Min.X-p.Px(1), area.Max.Y), sketch.Right, ink)
		} else {
			c.Write(text, area, sketch.Centre, ink)
		}
	}
}

// columnBand and rowBand are the visible part of a band's strip. They may be inverted, and are then out of view.
func (f frame) columnBand(band study.Band) box {
	return box{max(f.columnEdge(band.First), f.x), f.bandY, min(f.columnEdge(band.End), f.right), f.bandY + bandSize}
}

func (f frame) rowBand(band study.Band) box {
	return box{f.bandX, max(f.rowEdge(band.First), f.y), f.bandX + bandSize, min(f.rowEdge(band.End), f.bottom)}
}

func (p *painter) paintBands() {
	for _, band := range p.scene.columns.bands {
		area := p.area(p.frame.columnBand(band))
		area.Max.X -= min(p.Px(2), area.Dx()/4)
		p.paintBand(band, area, false)
	}
	for _, band := range p.scene.rows.bands {
		area := p.area(p.frame.rowBand(band))
		area.Max.Y -= min(p.Px(2), area.Dy()/4)
		p.paintBand(band, area, true)
	}
}

// paintBand writes the longest form of the title that fits: all of it, its last word, or a shortened one.
func (p *painter) paintBand(band study.Band, area image.Rectangle, upright bool) {
	if area.Empty() {
		return
	}
	fill, ink, title := p.cellColour(band.Cell), p.Paper, band.Title
	switch {
	case band.Cell == layout.NoCell || !p.scene.Formed:
		fill, ink = p.Tint(p.Muted, 0.2), p.Ink
	case p.scene.faulty[band.Cell]:
		fill, title = p.Exception, "! "+title
	}
	if !p.scene.Formed && band.Cell == 0 {
		if title = "Machines, unsorted"; upright {
			title = "Parts, unsorted"
		}
	}
	p.Fill(area, fill)
	text := sketch.Text{Words: title, Size: 12, Bold: true, Upright: upright}
	room := area.Dx()
	if upright {
		room = area.Dy()
	}
	if !p.fits(text, room-p.Px(2)) {
		if number, isDefault := strings.CutPrefix(band.Title, "Cell "); isDefault {
			text.Words, text.Size = number, 11
		} else {
			text.Size, text.Bold, text.Room = 11, false, room-p.Px(2)
		}
	}
	if text.Room > p.Px(26) || text.Room == 0 && p.fits(text, room+1) {
		p.Within(area).Write(text, area, sketch.Centre, ink)
	}
}

func (p *painter) fits(text sketch.Text, room int) bool {
	return p.Width(text) <= room
}

// paintTargets shows, on each place that a drag could end, what that would do.
func (p *painter) paintTargets(d *drag) {
	f := p.frame
	matrix := p.Within(p.area(box{f.bandX, f.bandY, f.width, f.height}))
	centreOf := func(t target) (box, image.Point) {
		stripe := f.columnBand(t.band)
		stripe.bottom = f.bottom
		centre := box{stripe.left, f.bandY + bandSize, stripe.right, f.bandY + bandSize + 18}
		if d.kind == dragParts {
			stripe = f.rowBand(t.band)
			stripe.right = f.right
			centre = stripe
		}
		if t.band.Cell != layout.NoCell {
			block := p.block(t.band.Cell)
			if block = (box{max(block.left, f.x), max(block.top, f.y), min(block.right, f.right), min(block.bottom, f.bottom)}); block.left < block.right && block.top < block.bottom {
				centre = block
			}
		}
		area := p.area(centre)
		return stripe, area.Min.Add(area.Size().Div(2))
	}
	for _, hot := range []bool{false, true} {
		for index, t := range d.targets {
			stripe, centre := centreOf(t)
			if (index == d.over) != hot || p.area(stripe).Empty() {
				continue
			}
			if hot {
				matrix.Outline(p.area(stripe), p.Px(2.5), p.Ink)
			}
			if fill := p.Ink; t.label != "" {
				if t.gains {
					fill = p.Gain
				}
				size := 13.0
				if len(d.targets) > 15 && !hot {
					size = 10
				}
				matrix.Pill(sketch.Text{Words: t.label, Size: size, Bold: true}, centre, p.Paper, fill)
			}
		}
	}
}
