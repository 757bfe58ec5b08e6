// Package heatmap is the matrix widget. It hands the pointer and the keys to a matrix.Viewer, and shows what that paints.
package heatmap

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/matrix"
)

// Editor is told what the planner asks of the matrix. Without one, the matrix can only be looked at.
type Editor interface {
	matrix.Editor
	// ShowMenu is given a place on the window's canvas.
	ShowMenu(at fyne.Position)
	// Typed is given the keys that the matrix does not use itself.
	Typed(key fyne.KeyName)
}

// Map is one image, with a few overlays that follow the pointer.
type Map struct {
	kit.Widget
	*matrix.Viewer

	editor    Editor
	shiftHeld bool

	raster              *canvas.Raster
	rowGlow, columnGlow *canvas.Rectangle
	tip                 *kit.Bubble
}

// New makes an empty matrix. editor may be nil.
func New(paints kit.Paints, editor Editor) *Map {
	glow := color.NRGBA{R: 0x80, G: 0x90, B: 0xA0, A: 0x28}
	m := &Map{Viewer: matrix.NewViewer(paints.Fonts, editor), editor: editor}
	m.rowGlow, m.columnGlow, m.tip = canvas.NewRectangle(glow), canvas.NewRectangle(glow), kit.NewBubble()
	m.raster = paints.NewRaster(m, m.Paint)
	m.OnChanged = m.repaint
	m.Extend(m, kit.Overlaid(kit.AtLeast(200, 160, m.raster), m.rowGlow, m.columnGlow, m.tip.Container))
	return m
}

// Resize gives the viewer its room too.
func (m *Map) Resize(size fyne.Size) {
	m.SetSize(float64(size.Width), float64(size.Height))
	m.Widget.Resize(size)
}

func (m *Map) repaint() {
	m.MouseOut()
	m.raster.Refresh()
}
