package frame

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/sketch"
)

// gauge shows a gap closing. Its length is the first gap: better layouts fill it from the left, and the bound from the right.
type gauge struct {
	box     *fyne.Container
	picture *kit.Drawing
	words   *widget.RichText

	firstBest, firstBound float64
	best, bound           float64
}

func newGauge(paints kit.Paints) *gauge {
	g := &gauge{words: kit.OneLine(kit.Title(""))}
	g.picture = paints.NewDrawing(g.paint)
	g.box = container.NewHBox(g.words, container.NewCenter(container.NewGridWrap(fyne.NewSize(160, 12), g.picture)))
	g.box.Hide()
	return g
}

func (g *gauge) clear() { g.box.Hide() }

func (g *gauge) set(best, bound float64, words string) {
	if !g.box.Visible() {
		g.firstBest, g.firstBound = best, bound
		g.box.Show()
	}
	g.best, g.bound = best, bound
	kit.SetText(g.words, words)
}

// along is a value's share of the way from the first best to the first bound.
func (g *gauge) along(value float64) float64 {
	if g.firstBound == g.firstBest {
		return 0
	}
	return min(max((value-g.firstBest)/(g.firstBound-g.firstBest), 0), 1)
}

func (g *gauge) paint(c sketch.Canvas) {
	edge := func(value float64) int { return int(g.along(value) * float64(c.Rect.Dx())) }
	c.Fill(c.Rect, c.Gain)
	c.Fill(image.Rect(edge(g.best), 0, edge(g.bound), c.Rect.Dy()), c.Paper)
	c.Outline(c.Rect, c.Px(1), c.Gain)
}
