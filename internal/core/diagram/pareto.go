package diagram

import (
	"image"
	"image/color"
	"math"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Pareto is the chart of the parts by demand: a bar for each in the colour of its cell, under the line of their sum.
type Pareto struct {
	Shop    *shop.Shop
	Layout  layout.Layout
	Entries []study.Ranked
	// Picked is the rank that is marked, from 0; or -1.
	Picked int
}

// The room beside the bars for the two scales, in the window's units.
const paretoLeft, paretoRight = 64, 48

// At is the rank at a share of the chart's width, which is given in the window's units.
func (p Pareto) At(share, width float64) (rank int, found bool) {
	across := (share*width - paretoLeft) / (width - paretoLeft - paretoRight)
	return int(across * float64(len(p.Entries))), across >= 0 && across < 1 && len(p.Entries) > 0
}

// Paint paints the chart.
func (p Pareto) Paint(c sketch.Canvas) {
	c.Fill(c.Rect, c.Paper)
	if len(p.Entries) == 0 || p.Entries[0].Demand == 0 {
		return
	}
	plot := image.Rect(c.Px(paretoLeft), c.Px(38), c.Rect.Dx()-c.Px(paretoRight), c.Rect.Dy()-c.Px(24))
	named := plot.Dx()/len(p.Entries) >= c.Px(12) && plot.Dy() > c.Px(200)
	if named {
		plot.Max.Y -= c.Px(66)
	}
	p.paintKey(c)
	p.paintScales(c, plot)
	sum := []sketch.Point{{X: float64(plot.Min.X), Y: float64(plot.Max.Y)}}
	for rank, entry := range p.Entries {
		slot := p.slot(plot, rank)
		if rank == p.Picked {
			c.Fill(image.Rect(slot.Min.X, plot.Min.Y, max(slot.Max.X, slot.Min.X+c.Px(2)), plot.Max.Y), c.Tint(c.Accent, 0.2))
		}
		if slot.Empty() {
			continue // a pixel goes to the last of its parts
		}
		p.paintBar(c, slot, entry)
		sum = append(sum, sketch.Point{X: float64(slot.Max.X), Y: float64(plot.Max.Y) - entry.Cumulative*float64(plot.Dy())})
		if named {
			below := image.Rect(slot.Min.X, plot.Max.Y+c.Px(4), slot.Max.X, c.Rect.Max.Y)
			name := sketch.Text{Words: p.Shop.Parts[entry.Part].Name, Size: 10, Upright: true, Room: below.Dy() - c.Px(2)}
			c.Write(name, below, sketch.Align{X: 0.5}, c.Muted)
		}
	}
	c.Line(2*c.Scale, c.Ink, sum...)
	if !named {
		title := phrase.Plural(len(p.Entries), "# part, the largest demand first", "# parts, the largest demand first")
		c.Write(sketch.Text{Words: title, Size: 12}, c.Rect.Inset(c.Px(3)), sketch.Bottom, c.Muted)
	}
}

func (p Pareto) slot(plot image.Rectangle, rank int) image.Rectangle {
	edge := func(rank int) int { return plot.Min.X + plot.Dx()*rank/len(p.Entries) }
	return image.Rect(edge(rank), plot.Min.Y, edge(rank+1), plot.Max.Y)
}

// paintBar gives even the least part some height, so that its family shows.
func (p Pareto) paintBar(c sketch.Canvas, slot image.Rectangle, entry study.Ranked) {
	height := int(math.Round(entry.Demand / p.Entries[0].Demand * float64(slot.Dy())))
	slot.Min.Y = slot.Max.Y - max(height, c.Px(4))
	if slot.Dx() > c.Px(4) {
		slot.Max.X -= max(1, slot.Dx()/6)
	}
	c.Fill(slot, p.colour(c, entry.Cell))
}

func (p Pareto) colour(c sketch.Canvas, cell int) color.RGBA {
	if cell == layout.NoCell {
		return c.Tint(c.Muted, 0.45)
	}
	return c.Cell(cell)
}

func (p Pareto) paintScales(c sketch.Canvas, plot image.Rectangle) {
	const steps = 5
	for step := range steps + 1 {
		share, y := float64(step)/steps, plot.Max.Y-plot.Dy()*step/steps
		c.Fill(image.Rect(plot.Min.X, y, plot.Max.X, y+1), c.Rule)
		right := image.Rect(plot.Max.X+c.Px(6), y, c.Rect.Max.X, y)
		c.Write(sketch.Text{Words: phrase.WholePercent(share), Size: 11}, right, sketch.Left, c.Ink)
		if step%steps == 0 {
			demand := sketch.Text{Words: phrase.Amount(share * p.Entries[0].Demand), Size: 11}
			c.Write(demand, image.Rect(0, y, plot.Min.X-c.Px(6), y), sketch.Right, c.Muted)
		}
	}
}

// paintKey names the line, and as many of the colours as there is room for.
func (p Pareto) paintKey(c sketch.Canvas) {
	const longest = 160
	x, y := c.Px(paretoLeft), c.Px(16)
	add := func(words string, ink color.RGBA, height float64) {
		text := sketch.Text{Words: words, Size: 12, Room: c.Px(longest)}
		if x+c.Px(18)+c.Width(text) < c.Rect.Max.X {
			c.Fill(image.Rect(x, y-c.Px(height/2), x+c.Px(12), y+c.Px(height/2)), ink)
			x = c.Write(text, image.Rect(x+c.Px(16), y, c.Rect.Max.X, y), sketch.Left, c.Ink).Max.X + c.Px(12)
		}
	}
	add(phrase.Say("Running total"), c.Ink, 2)
	if p.Layout.Remainder {
		add(phrase.Say("Remainder"), p.colour(c, layout.NoCell), 12)
	}
	for index, cell := range p.Layout.Cells {
		add(cell.Name, p.colour(c, index), 12)
	}
}

// ParetoPicture paints the chart for export.
func ParetoPicture(v *document.View, fonts *sketch.Fonts) *image.RGBA {
	const width, height = 900, 380
	c := sketch.ForExport(width, height, fonts)
	Pareto{Shop: v.Shop, Layout: v.Layout, Entries: study.RankByDemand(v.Shop, v.Layout), Picked: -1}.Paint(c)
	return c.RGBA
}
