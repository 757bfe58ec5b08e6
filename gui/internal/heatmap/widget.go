package heatmap

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/sketch"
)

// Editor is told what the planner asks of the matrix. Without one, the matrix can only be looked at.
type Editor interface {
	Selected(selection document.Selection)
	// Move takes the selection to a cell, or to layout.NoCell: the remainder, or out of the cells where there is none.
	Move(selection document.Selection, cell int)
	PlaceCell(cell, place int)
	// ShowMenu is given a place on the window's canvas.
	ShowMenu(at fyne.Position)
	// Typed is given the keys that the matrix does not use itself.
	Typed(key fyne.KeyName)
}

// Map is the matrix widget: one image, with a few overlays that follow the pointer.
type Map struct {
	widget.BaseWidget
	// OnOpened, if set, is told of a double click on the name of a cell or of the remainder.
	OnOpened func(cell int)
	// OnShown, if set, is told when the zoom or the size has changed what Shown gives.
	OnShown func()

	editor Editor
	fonts  *sketch.Fonts
	scheme func() sketch.Scheme

	// scene is the one that was given, or its overview.
	given, scene *Scene
	names        names
	viewport     viewport
	selection    document.Selection
	// anchor is where a range of rows or columns starts, and cursor where the keyboard stands.
	anchor, cursor place
	pressed        press
	drag           *drag
	shiftHeld      bool

	raster              *canvas.Raster
	buffer              *image.RGBA
	rowGlow, columnGlow *canvas.Rectangle
	tip                 *kit.Bubble
}

// New makes an empty matrix. scheme gives the colours of the present theme. editor may be nil.
func New(fonts *sketch.Fonts, scheme func() sketch.Scheme, editor Editor) *Map {
	glow := color.NRGBA{R: 0x80, G: 0x90, B: 0xA0, A: 0x28}
	m := &Map{fonts: fonts, scheme: scheme, editor: editor, anchor: nowhere, cursor: nowhere}
	m.rowGlow, m.columnGlow, m.tip = canvas.NewRectangle(glow), canvas.NewRectangle(glow), kit.NewBubble()
	m.raster = canvas.NewRaster(m.render)
	m.raster.ScaleMode = canvas.ImageScalePixels
	m.ExtendBaseWidget(m)
	return m
}

// SetScene replaces the scene, and keeps the zoom and as much of the selection as is still there.
func (m *Map) SetScene(scene *Scene) {
	parts := m.names.partNames
	if m.scene == nil || m.scene.Shop != scene.Shop {
		parts = measureParts(scene.Shop, m.fonts)
	}
	m.names = scene.measure(m.fonts, parts)
	inOverview := m.scene != m.given && scene.overview != nil
	m.given, m.scene, m.drag = scene, scene, nil
	if inOverview {
		m.scene = scene.overview // the viewport counts its slots
	}
	m.selection = m.selection.Within(scene.View)
	m.repaint()
}

// Shown is the scene as it is painted, for its legend. It is nil before there is one.
func (m *Map) Shown() *Scene { return m.scene }

// Selection is what is selected.
func (m *Map) Selection() document.Selection { return m.selection }

// Select replaces the selection. It does not tell the editor.
func (m *Map) Select(selection document.Selection) {
	m.selection = selection
	m.repaint()
}

// Dragging reports whether the planner is in the middle of a drag.
func (m *Map) Dragging() bool { return m.drag != nil }

// chooseScene goes to the overview or back, as the zoom and the size call for, and keeps the top row.
func (m *Map) chooseScene() {
	if m.scene == nil {
		return
	}
	if shown := m.given.shownIn(m.names, m.viewport, float64(m.Size().Width), float64(m.Size().Height)); shown != m.scene {
		m.viewport.top = m.scene.down.slotIn(shown.down, m.viewport.top)
		m.scene, m.drag = shown, nil
		m.anchor, m.cursor = m.firstOf(m.selection), m.firstOf(m.selection)
		if m.OnShown != nil {
			m.OnShown()
		}
	}
}

func (m *Map) repaint() {
	m.chooseScene()
	m.hideHover()
	m.raster.Refresh()
}

func (m *Map) frame() frame {
	return newFrame(m.scene, m.names, m.viewport, float64(m.Size().Width), float64(m.Size().Height))
}

// render paints the viewport at the pixel size that the screen asks for.
func (m *Map) render(width, height int) image.Image {
	if bounds := image.Rect(0, 0, width, height); m.buffer == nil || m.buffer.Rect != bounds {
		m.buffer = image.NewRGBA(bounds)
	}
	scale := float64(width) / float64(max(m.Size().Width, 1))
	c := sketch.Canvas{RGBA: m.buffer, Fonts: m.fonts, Scheme: m.scheme(), Scale: scale}
	if m.scene == nil {
		c.Fill(c.Rect, c.Paper)
		return m.buffer
	}
	p := newPainter(c, m.scene, m.names, m.frame())
	p.paint(m.selection)
	if m.drag != nil && m.drag.kind == dragSelection {
		p.paintTargets(m.drag.targets, m.drag.over)
	}
	return m.buffer
}

// CreateRenderer is part of fyne.Widget.
func (m *Map) CreateRenderer() fyne.WidgetRenderer { return renderer{m} }

type renderer struct{ m *Map }

func (r renderer) Layout(size fyne.Size) {
	r.m.chooseScene()
	r.m.raster.Resize(size)
}

func (r renderer) MinSize() fyne.Size { return fyne.NewSize(200, 160) }
func (r renderer) Refresh()           { r.m.repaint() }
func (r renderer) Destroy()           {}

func (r renderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.m.raster, r.m.rowGlow, r.m.columnGlow, r.m.tip.Container}
}
