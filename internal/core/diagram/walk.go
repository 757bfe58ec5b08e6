package diagram

import (
	"image"
	"image/color"
	"math"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/outlook"
	"cellwright/internal/sketch"
)

// Walk is the waterfall chart of lead time, from today to the plan. Each step has an equal share of the width.
type Walk []outlook.Step

// The room above the bars for the title and a figure, and below them for two lines of a label, in the window's units.
const walkTop, walkBottom = 52, 42

// Paint paints the chart.
func (w Walk) Paint(c sketch.Canvas) {
	c.Fill(c.Rect, c.Paper)
	if len(w) == 0 {
		return
	}
	title := sketch.Text{Words: phrase.Say("A lot's lead time, in working hours"), Size: 13, Bold: true}
	c.Write(title, c.Rect.Inset(c.Px(6)), sketch.Align{}, c.Ink)
	plot := c.Rect.Inset(c.Px(6))
	plot.Min.Y, plot.Max.Y = c.Rect.Min.Y+c.Px(walkTop), c.Rect.Max.Y-c.Px(walkBottom)
	c.Fill(image.Rect(plot.Min.X, plot.Max.Y, plot.Max.X, plot.Max.Y+c.Px(1)), c.Rule)
	for index, step := range w {
		column, bar := w.column(plot, index), w.bar(c, plot, index)
		ink := stepColour(c, step)
		if !step.Overloaded {
			c.Fill(bar, ink)
		}
		if index+1 < len(w) && !step.Overloaded && !w[index+1].Overloaded {
			level := w.level(plot, step.To)
			c.Fill(image.Rect(bar.Max.X, level, w.bar(c, plot, index+1).Min.X, level+c.Px(1)), c.Muted)
		}
		above := image.Rect(column.Min.X, c.Rect.Min.Y, column.Max.X, bar.Min.Y-c.Px(2))
		c.Write(sketch.Text{Words: step.Words(), Size: 13, Bold: true}, above, sketch.Bottom, ink)
		writeLabel(c, step, image.Rect(column.Min.X, plot.Max.Y+c.Px(4), column.Max.X, c.Rect.Max.Y))
	}
}

func (w Walk) column(plot image.Rectangle, index int) image.Rectangle {
	edge := func(index int) int { return plot.Min.X + plot.Dx()*index/len(w) }
	return image.Rect(edge(index), plot.Min.Y, edge(index+1), plot.Max.Y)
}

// level is the height at which some hours stand. The scale starts at 0, so that a small gain looks small.
func (w Walk) level(plot image.Rectangle, hours float64) int {
	highest := lists.Max(w, func(step outlook.Step) float64 { return step.To })
	if highest == 0 {
		return plot.Max.Y
	}
	return plot.Max.Y - int(math.Round(hours/highest*float64(plot.Dy())))
}

// bar gives even a step that changes nothing some height.
func (w Walk) bar(c sketch.Canvas, plot image.Rectangle, index int) image.Rectangle {
	const widest = 96
	column, step := w.column(plot, index), w[index]
	margin := max(column.Dx()/7, (column.Dx()-c.Px(widest))/2)
	bar := image.Rect(column.Min.X+margin, w.level(plot, step.From), column.Max.X-margin, w.level(plot, step.To))
	bar.Min.Y = min(bar.Min.Y, bar.Max.Y-c.Px(2))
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

// writeLabel breaks one that is too wide at its first space.
func writeLabel(c sketch.Canvas, step outlook.Step, area image.Rectangle) {
	text := sketch.Text{Words: step.Label, Size: 12, Bold: step.Total}
	lines := []string{step.Label}
	if c.Width(text) > area.Dx()-c.Px(8) {
		lines = strings.SplitN(step.Label, " ", 2)
	}
	for _, line := range lines {
		text.Words, text.Room = line, area.Dx()
		area.Min.Y = c.Write(text, area, sketch.Align{X: 0.5}, c.Ink).Max.Y
	}
}

// WalkPicture paints the chart for export.
func WalkPicture(steps []outlook.Step, fonts *sketch.Fonts) *image.RGBA {
	const width, height = 720, 240
	c := sketch.ForExport(width, height, fonts)
	Walk(steps).Paint(c)
	return c.RGBA
}
