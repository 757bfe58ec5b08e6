package diagram

import (
	"image"
	"image/color"
	"math"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/sketch"
)

// Walk is the waterfall chart of lead time, from today down to the plan. Each step has a row, so that its label has room in any language.
type Walk []outlook.Step

// The room for the title, around the chart, and for a row at most, in the window's units.
const walkTop, walkMargin, tallestStep = 30, 6, 40

// Paint paints the chart.
func (w Walk) Paint(c sketch.Canvas) {
	const labelShare, buttonRoom = 0.5, 28 // the tab has a button in the top right corner
	c.Fill(c.Rect, c.Paper)
	if len(w) == 0 {
		return
	}
	inner, gap := c.Rect.Inset(c.Px(walkMargin)), c.Px(walkMargin)
	title := sketch.Text{Words: phrase.Say("A lot's lead time, in working hours"), Size: 13, Bold: true}
	c.Write(c.Fitted(title, inner.Dx()-c.Px(buttonRoom)), inner, sketch.Align{}, c.Ink)

	labelRoom := min(lists.Max(w, func(step outlook.Step) int { return c.Width(labelOf(step)) }), int(labelShare*float64(inner.Dx())))
	figureRoom := lists.Max(w, func(step outlook.Step) int { return c.Width(figureOf(step)) })
	plot := image.Rect(inner.Min.X+labelRoom+gap, c.Rect.Min.Y+c.Px(walkTop), inner.Max.X-figureRoom-gap, inner.Max.Y)
	plot.Max.Y = min(plot.Max.Y, plot.Min.Y+len(w)*c.Px(tallestStep))
	c.Fill(image.Rect(plot.Min.X-c.Px(1), plot.Min.Y, plot.Min.X, plot.Max.Y), c.Rule)
	for index, step := range w {
		row, bar, ink := w.row(plot, index), w.bar(c, plot, index), stepColour(c, step)
		if !step.Overloaded {
			c.Fill(bar, ink)
		}
		if index+1 < len(w) && !step.Overloaded && !w[index+1].Overloaded {
			level := w.level(plot, step.To)
			c.Fill(image.Rect(level, bar.Max.Y, level+c.Px(1), w.bar(c, plot, index+1).Min.Y), c.Muted)
		}
		row.Min.X, row.Max.X = inner.Min.X, inner.Max.X
		c.Write(c.Fitted(labelOf(step), labelRoom), row, sketch.Left, c.Ink)
		row.Min.X = bar.Max.X + gap
		c.Write(figureOf(step), row, sketch.Left, ink)
	}
}

func labelOf(step outlook.Step) sketch.Text {
	return sketch.Text{Words: step.Label, Size: 12, Bold: step.Total}
}

func figureOf(step outlook.Step) sketch.Text {
	return sketch.Text{Words: step.Words(), Size: 12, Bold: true}
}

func (w Walk) row(plot image.Rectangle, index int) image.Rectangle {
	edge := func(index int) int { return plot.Min.Y + plot.Dy()*index/len(w) }
	return image.Rect(plot.Min.X, edge(index), plot.Max.X, edge(index+1))
}

// level is how far to the right some hours reach. The scale starts at 0, so that a small gain looks small.
func (w Walk) level(plot image.Rectangle, hours float64) int {
	highest := lists.Max(w, func(step outlook.Step) float64 { return step.To })
	if highest == 0 {
		return plot.Min.X
	}
	return plot.Min.X + int(math.Round(hours/highest*float64(plot.Dx())))
}

// bar gives even a step that changes nothing some length.
func (w Walk) bar(c sketch.Canvas, plot image.Rectangle, index int) image.Rectangle {
	row, step := w.row(plot, index), w[index]
	margin := row.Dy() / 6
	bar := image.Rect(w.level(plot, step.From), row.Min.Y+margin, w.level(plot, step.To), row.Max.Y-margin)
	bar.Max.X = max(bar.Max.X, bar.Min.X+c.Px(2))
	return bar
}

func stepColour(c sketch.Canvas, step outlook.Step) color.RGBA {
	switch {
	case step.Overloaded, !step.Total && step.To > step.From:
		return c.Exception
	case step.Total:
		return c.Accent
	}
	return c.Gain
}

// WalkPicture paints the chart for export.
func WalkPicture(steps []outlook.Step, fonts *sketch.Fonts) *image.RGBA {
	const width, height = 720, 240
	c := sketch.ForExport(width, height, fonts)
	Walk(steps).Paint(c)
	return c.RGBA
}
