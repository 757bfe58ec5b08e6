package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/diagram"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
	"cellwright/solver/floor"
)

// Chart is travel against moves, over a line that words the point under the pointer.
type Chart struct {
	kit.Widget
	raster  *canvas.Raster
	caption *widget.RichText
	choose  func(floor.Plan)

	plans []floor.Plan
	front diagram.Front
}

func newChart(paints kit.Paints, choose func(floor.Plan)) *Chart {
	const height = 124
	c := &Chart{choose: choose, caption: kit.Caption("")}
	c.raster = paints.NewRaster(c, func(canvas sketch.Canvas) { c.front.Paint(canvas) })
	c.Extend(c, kit.AtLeast(0, height, c.raster))
	return c
}

// show takes choices that are not outdated. They are counted only once, since no edit changes them and leaves them so.
func (c *Chart) show(board *flooring.Board, plans []floor.Plan) {
	if len(c.plans) > 0 && &c.plans[0] == &plans[0] {
		counted := c.front.Choices
		c.front = diagram.NewFront(board.Summary, nil)
		c.front.Choices = counted
	} else {
		c.front = diagram.NewFront(board.Summary, plans)
	}
	c.plans = plans
	c.hover(-1)
}

func (c *Chart) hover(choice int) {
	c.front.Hovered = choice
	words := phrase.Say("Click a point to load its plan.")
	if choice >= 0 {
		words = c.front.Words(choice)
	}
	kit.SetText(c.caption, words)
	c.raster.Refresh()
}

func (c *Chart) size() sketch.Point {
	return sketch.Point{X: float64(c.Size().Width), Y: float64(c.Size().Height)}
}

// Locate is where a choice is drawn.
func (c *Chart) Locate(choice int) fyne.Position {
	at := c.front.Locate(choice, c.size())
	return fyne.NewPos(float32(at.X), float32(at.Y))
}

// choiceAt is -1 where there is none.
func (c *Chart) choiceAt(position fyne.Position) int {
	choice, found := c.front.At(sketch.Point{X: float64(position.X), Y: float64(position.Y)}, c.size())
	if !found {
		return -1
	}
	return choice
}

// Tapped is part of fyne.Tappable.
func (c *Chart) Tapped(event *fyne.PointEvent) {
	if choice := c.choiceAt(event.Position); choice >= 0 {
		c.choose(c.plans[choice])
	}
}

// MouseIn is part of desktop.Hoverable.
func (c *Chart) MouseIn(event *desktop.MouseEvent) { c.MouseMoved(event) }

// MouseMoved is part of desktop.Hoverable.
func (c *Chart) MouseMoved(event *desktop.MouseEvent) {
	if choice := c.choiceAt(event.Position); choice != c.front.Hovered {
		c.hover(choice)
	}
}

// MouseOut is part of desktop.Hoverable.
func (c *Chart) MouseOut() { c.hover(-1) }

// Cursor is part of desktop.Cursorable.
func (c *Chart) Cursor() desktop.Cursor {
	if c.front.Hovered >= 0 {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
