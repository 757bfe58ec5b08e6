package heatmap

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/internal/sketch"
)

// Editor is told what the planner asks of the matrix. Without one, the matrix can only be looked at.
type Editor interface {
	Selected(selection document.Selection)
	// Move takes the selection to a cell, or its machines to layout.NoCell.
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
	editor Editor
	fonts  *sketch.Fonts
	scheme func() sketch.Scheme

	scene     *Scene
	room      labelRoom
	viewport  viewport
	selection document.Selection
	// anchor is where a range of rows or columns starts, and cursor where the keyboard stands.
	anchor, cursor place
	pressed        press
	drag           *drag
	shiftHeld      bool

	raster              *canvas.Raster
	buffer              *image.RGBA
	rowGlow, columnGlow *canvas.Rectangle
	tip                 *tooltip
}

// New makes an empty matrix. scheme gives the colours of the present theme. editor may be nil.
func New(fonts *sketch.Fonts, scheme func() sketch.Scheme, editor Editor) *Map {
	glow := color.NRGBA{R: 0x80, G: 0x90, B: 0xA0, A: 0x28}
	m := &Map{fonts: fonts, scheme: scheme, editor: editor, rowGlow: canvas.NewRectangle(glow), columnGlow: canvas.NewRectangle(glow), tip: newTooltip(), anchor: nowhere, cursor: nowhere}
	m.raster = canvas.NewRaster(m.render)
	m.raster.ScaleMode = canvas.ImageScalePixels
	m.ExtendBaseWidget(m)
	return m
}

// SetScene replaces the scene, and keeps the zoom and as much of the selection as is still there.
func (m *Map) SetScene(scene *Scene) {
	if m.scene == nil || m.scene.Shop != scene.Shop {
		m.room = scene.measure(m.fonts)
	}
	m.scene, m.drag = scene, nil
	m.selection = m.selection.Within(scene.View)
	m.repaint()
}

// Selection is what is selected.
func (m *Map) Selection() document.Selection { return m.selection }

// Select replaces the selection. It does not tell the editor.
func (m *Map) Select(selection document.Selection) {
	m.selection = selection
	m.repaint()
}

// Dragging reports whether the planner is in the middle of a drag.
func (m *Map) Dragging() bool { return m.drag != nil }

func (m *Map) repaint() {
	m.hideHover()
	m.raster.Refresh()
}

func (m *Map) frame() frame {
	return newFrame(m.scene, m.room, m.viewport, float64(m.Size().Width), float64(m.Size().Height))
}

// render paints the viewport at the pixel size that the screen asks for.
func (m *Map) render(width, height int) image.Image {
	if bounds := image.Rect(0, 0, width, height); m.buffer == nil || m.buffer.Rect != bounds {
		m.buffer = image.NewRGBA(bounds)
	}
	c := sketch.Canvas{RGBA: m.buffer, Fonts: m.fonts, Scheme: m.scheme(), Scale: float64(width) / float64(max(m.Size().Width, 1))}
	if m.scene == nil {
		c.Fill(c.Rect, c.Paper)
	} else if p := paint(c, m.scene, m.frame(), m.selection); m.drag != nil {
		p.paintTargets(m.drag)
	} else if m.editor != nil && (!p.frame.partLabels || !p.frame.machineLabels) {
		c.Write(sketch.Text{Words: "Zoom in to read the names", Size: 11}, c.Rect.Inset(c.Px(2)), sketch.Align{X: 1, Y: 1}, c.Muted)
	}
	return m.buffer
}

// Zoom enlarges the matrix by a factor, around the middle of the view.
func (m *Map) Zoom(factor float64) {
	if m.scene != nil {
		f := m.frame()
		m.zoomAround(factor, (f.x+f.right)/2, (f.y+f.bottom)/2)
	}
}

func (m *Map) zoomAround(factor, x, y float64) {
	before := m.frame()
	m.viewport.size = 0
	fit := m.frame()
	if size := min(factor*min(before.slotWidth, before.slotHeight), largestZoom); size > min(fit.slotWidth, fit.slotHeight) {
		m.viewport.size = size
	}
	after := m.frame()
	m.scrollTo(before.left+(x-before.x)/before.slotWidth-(x-after.x)/after.slotWidth, before.top+(y-before.y)/before.slotHeight-(y-after.y)/after.slotHeight)
}

// Fit shows the whole matrix.
func (m *Map) Fit() {
	m.viewport = viewport{}
	m.repaint()
}

func (m *Map) scrollTo(left, top float64) {
	m.viewport.left, m.viewport.top = left, top
	m.viewport = m.frame().viewport
	m.repaint()
}

// Reveal zooms until names can be read, and scrolls to the first selected part or machine.
func (m *Map) Reveal() {
	const readable = 16
	at := m.firstOf(m.selection)
	if f := m.frame(); at.row >= 0 && !f.partLabels || at.column >= 0 && !f.machineLabels {
		m.viewport.size = readable
		f = m.frame()
		// The other axis goes to the cell's block, where the operations are.
		if band := m.scene.rows.bandAt(at.row); band != nil {
			m.viewport.left = float64(m.scene.columns.bands[band.Cell].First) - f.shownColumns/4
		} else if band := m.scene.columns.bandAt(at.column); band != nil && band.Cell >= 0 {
			m.viewport.top = float64(m.scene.rows.bands[band.Cell].First) - f.shownRows/4
		}
	}
	m.cursor, m.anchor = at, at
	m.scrollInto(at)
}

// scrollInto scrolls as little as shows a place, or centres it if it is far away.
func (m *Map) scrollInto(at place) {
	into := func(start, shown float64, slot int) float64 {
		switch position := float64(slot); {
		case slot < 0:
			return start
		case position < start-2 || position > start+shown+2:
			return position - shown/2
		default:
			return max(min(start, position), position+1-shown)
		}
	}
	f := m.frame()
	m.scrollTo(into(f.left, f.shownColumns, at.column), into(f.top, f.shownRows, at.row))
}

// CreateRenderer is part of fyne.Widget.
func (m *Map) CreateRenderer() fyne.WidgetRenderer { return renderer{m} }

type renderer struct{ m *Map }

func (r renderer) Layout(size fyne.Size) { r.m.raster.Resize(size) }
func (r renderer) MinSize() fyne.Size    { return fyne.NewSize(200, 160) }
func (r renderer) Refresh()              { r.m.repaint() }
func (r renderer) Destroy()              {}

func (r renderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.m.raster, r.m.rowGlow, r.m.columnGlow, r.m.tip.box}
}
