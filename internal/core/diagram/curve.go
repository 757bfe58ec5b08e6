package diagram

import (
	"image"
	"image/color"
	"math"
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver"
)

// Curve is the chart of the lead time, the score, the share finished in cell and the moves, against the number of cells.
// Each number has an equal share of the width.
type Curve struct {
	// Counts are the numbers of cells, and Points the results so far, in the same order.
	Counts []int
	Points []advice.CellCount
	// Present is the number of cells that is marked.
	Present   int
	Settings  solver.Settings
	WithMoves bool
	LeadTimes advice.CellCountLeadTimes
}

// At is the point at a share of the width, if it has a layout.
func (curve Curve) At(share float64) (advice.CellCount, bool) {
	if index := int(share * float64(len(curve.Counts))); share >= 0 && index < len(curve.Points) {
		return curve.Points[index], curve.Points[index].Best != nil
	}
	return advice.CellCount{}, false
}

// The room below the plots for the numbers of cells, and the least for each plot, in the window's units.
const curveAxis, leastPlot = 44, 72

// LeastHeight is what the chart needs to keep its titles and figures apart, in the window's units.
func (curve Curve) LeastHeight() float32 {
	return float32(curveAxis + leastPlot*len(curve.series(sketch.Canvas{})))
}

// Paint paints the chart.
func (curve Curve) Paint(c sketch.Canvas) {
	c.Fill(c.Rect, c.Paper)
	plots, axis := c.Rect, c.Rect
	plots.Max.Y -= c.Px(curveAxis)
	axis.Min.Y = plots.Max.Y
	for index, cells := range curve.Counts {
		if cells == curve.Present {
			c.Fill(curve.column(c.Rect, index), c.Tint(c.Accent, 0.1))
		}
		number := sketch.Text{Words: phrase.Number(cells), Size: 14, Bold: true}
		c.Write(number, curve.column(axis, index), sketch.Align{X: 0.5, Y: 0.1}, c.Ink)
	}
	if len(curve.Counts) == 0 {
		return
	}
	c.Write(sketch.Text{Words: phrase.Say("Number of cells"), Size: 12}, axis, sketch.Bottom, c.Muted)
	all := curve.series(c)
	for index, s := range all {
		area := plots
		area.Min.Y = plots.Min.Y + plots.Dy()*index/len(all)
		area.Max.Y = plots.Min.Y + plots.Dy()*(index+1)/len(all)
		curve.plot(c, area, s)
	}
}

// series is one figure of each point.
type series struct {
	title string
	ink   color.RGBA
	word  func(float64) string
	// value is infinite for a layout that has none, since it is overloaded.
	value func(*advice.Ledger) float64
}

func (curve Curve) series(c sketch.Canvas) []series {
	score := func(g *advice.Ledger) float64 { return g.Merit().Score }
	finished := func(g *advice.Ledger) float64 { return g.Merit().FinishedInCell }
	moves := func(g *advice.Ledger) float64 { return g.Traffic().Moves }
	all := []series{{phrase.Say("Grouping efficacy (higher is better)"), c.Accent, phrase.Percent, score}}
	if !curve.Settings.Rules.ScoresEfficacy() {
		all[0].title = phrase.Say("Score (higher is better)")
		all = append(all, series{phrase.Say("Finished in its own cell (higher is better)"), c.Gain, phrase.Percent, finished})
	}
	if curve.Settings.Rules.WithinCapacity && curve.overloadVaries() {
		all = append(all, series{phrase.Say("Hours of overload (fewer is better)"), c.Ink, phrase.Amount, (*advice.Ledger).Overload})
	}
	if curve.WithMoves {
		all = append(all, series{phrase.Say("Moves between cells (fewer is better)"), c.Exception, phrase.Amount, moves})
	}
	if times := curve.LeadTimes; times.Covers(curve.Points) {
		title := phrase.Say("Lead time in working hours (shorter is better), against %s today", phrase.Amount(times.Today))
		if math.IsInf(times.Today, 1) {
			title = phrase.Say("Lead time in working hours (shorter is better)")
		}
		all = slices.Insert(all, 0, series{title, c.Ink, phrase.Amount, func(g *advice.Ledger) float64 { return times.Of[g] }})
	}
	return all
}

func (curve Curve) overloadVaries() bool {
	var overloads []string
	for _, point := range curve.Points {
		if point.Best != nil {
			overloads = append(overloads, phrase.Amount(point.Best.Overload()))
		}
	}
	return len(slices.Compact(overloads)) > 1
}

func (curve Curve) column(area image.Rectangle, index int) image.Rectangle {
	edge := func(index int) int { return area.Min.X + area.Dx()*index/len(curve.Counts) }
	return image.Rect(edge(index), area.Min.Y, edge(index+1), area.Max.Y)
}

func (curve Curve) plot(c sketch.Canvas, area image.Rectangle, s series) {
	ink := s.ink
	inner := area.Inset(c.Px(6))
	c.Write(c.Fitted(sketch.Text{Words: s.title, Size: 13, Bold: true}, inner.Dx()), inner, sketch.Align{}, ink)
	c.Fill(image.Rect(area.Min.X, area.Max.Y-1, area.Max.X, area.Max.Y), c.Rule)
	var values []float64
	var points []sketch.Point
	for index, p := range curve.Points {
		switch column := curve.column(area, index); {
		case p.Best == nil:
			c.Write(c.Fitted(sketch.Text{Words: phrase.Say("none found"), Size: 11}, column.Dx()), column, sketch.Centre, c.Muted)
		case math.IsInf(s.value(p.Best), 1):
			c.Write(c.Fitted(sketch.Text{Words: phrase.Say("overloaded"), Size: 11}, column.Dx()), column, sketch.Centre, c.Muted)
		default:
			values = append(values, s.value(p.Best))
			points = append(points, sketch.Point{X: float64(column.Min.X+column.Max.X) / 2})
		}
	}
	if len(values) == 0 {
		return
	}
	// A span of at least a tenth keeps tiny differences from looking like cliffs.
	highest := slices.Max(values)
	span := math.Max(highest-slices.Min(values), math.Max(highest/10, 1e-9))
	top, bottom := float64(area.Min.Y+c.Px(50)), float64(area.Max.Y-c.Px(12))
	for index := range points {
		points[index].Y = top + (bottom-top)*(highest-values[index])/span
	}
	for index := 1; index < len(points); index++ {
		c.Line(2*c.Scale, c.Tint(ink, 0.6), points[index-1], points[index])
	}
	for index, p := range points {
		c.Disc(p, 5*c.Scale, ink)
		at := pixel(p).Sub(image.Pt(0, c.Px(8)))
		c.Write(sketch.Text{Words: s.word(values[index]), Size: 12}, image.Rectangle{at, at}, sketch.Bottom, c.Ink)
	}
}
