// Package heatmap is the matrix widget. It hands the pointer and the keys to a matrix.Viewer, and shows what that paints.
package heatmap

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/matrix"
	"cellwright/internal/sketch"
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
	widget.BaseWidget
	*matrix.Viewer

	paints    kit.Paints
	editor    Editor
	shiftHeld bool

	raster              *canvas.Raster
	buffer              *image.RGBA
	rowGlow, columnGlow *canvas.Rectangle
	tip                 *kit.Bubble
}

// New makes an empty matrix. editor may be nil.
func New(paints kit.Paints, editor Editor) *Map {
	glow := color.NRGBA{R: 0x80, G: 0x90, B: 0xA0, A: 0x28}
	m := &Map{Viewer: matrix.NewViewer(paints.Fonts, editor), paints: paints, editor: editor}
	m.rowGlow, m.columnGlow, m.tip = canvas.NewRectangle(glow), canvas.NewRectangle(glow), kit.NewBubble()
	m.raster = canvas.NewRaster(m.render)
	m.raster.ScaleMode = canvas.ImageScalePixels
	m.OnChanged = m.repaint
	m.ExtendBaseWidget(m)
	return m
}

func (m *Map) repaint() {
	m.MouseOut()
	m.raster.Refresh()
}

// render paints at the pixel size that the screen asks for.
func (m *Map) render(width, height int) image.Image {
	if bounds := image.Rect(0, 0, width, height); m.buffer == nil || m.buffer.Rect != bounds {
		m.buffer = image.NewRGBA(bounds)
	}
	scale := float64(width) / float64(max(m.Size().Width, 1))
	m.Paint(sketch.Canvas{RGBA: m.buffer, Fonts: m.paints.Fonts, Scheme: m.paints.Scheme(), Scale: scale})
	return m.buffer
}

// CreateRenderer is part of fyne.Widget.
func (m *Map) CreateRenderer() fyne.WidgetRenderer { return renderer{m} }

type renderer struct{ m *Map }

func (r renderer) Layout(size fyne.Size) {
	r.m.SetSize(float64(size.Width), float64(size.Height))
	r.m.raster.Resize(size)
}

func (r renderer) MinSize() fyne.Size { return fyne.NewSize(200, 160) }
func (r renderer) Refresh()           { r.m.repaint() }
func (r renderer) Destroy()           {}

func (r renderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.m.raster, r.m.rowGlow, r.m.columnGlow, r.m.tip.Container}
}
