package heatmap

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/matrix"
	"cellwright/internal/sketch"
)

func pointOf(position fyne.Position) sketch.Point {
	return sketch.Point{X: float64(position.X), Y: float64(position.Y)}
}

// Locate is the middle of the label of a selection's first machine, or else of its first part.
func (m *Map) Locate(selection document.Selection) fyne.Position {
	at := m.Viewer.Locate(selection)
	return fyne.NewPos(float32(at.X), float32(at.Y))
}

// MouseIn is part of desktop.Hoverable.
func (m *Map) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }

// MouseOut hides the overlays.
func (m *Map) MouseOut() {
	m.rowGlow.Hide()
	m.columnGlow.Hide()
	m.tip.Hide()
}

// MouseMoved moves the overlays.
func (m *Map) MouseMoved(event *desktop.MouseEvent) {
	if m.Dragging() {
		return
	}
	m.MouseOut()
	tip, row, column := m.Hover(pointOf(event.Position))
	glow(m.rowGlow, row)
	glow(m.columnGlow, column)
	m.showTip(tip, event.Position)
}

func glow(rectangle *canvas.Rectangle, area image.Rectangle) {
	kit.Place(rectangle, float32(area.Min.X), float32(area.Min.Y), float32(area.Max.X), float32(area.Max.Y))
	kit.SetVisible(rectangle, !area.Empty())
}

func (m *Map) showTip(tip matrix.Tip, at fyne.Position) {
	if tip.Title != "" {
		m.tip.ShowAt(at, m.Size(), tip.Title, tip.Lines...)
	}
}

// MouseDown selects as Excel does: Shift extends, and Ctrl or Cmd toggles.
func (m *Map) MouseDown(event *desktop.MouseEvent) {
	how := matrix.Replace
	if event.Modifier&fyne.KeyModifierShift != 0 {
		how = matrix.Extend
	} else if event.Modifier&fyne.KeyModifierShortcutDefault != 0 && event.Button == desktop.MouseButtonPrimary {
		how = matrix.Toggle
	}
	selected := m.Press(pointOf(event.Position), how)
	if c := fyne.CurrentApp().Driver().CanvasForObject(m); selected && c != nil {
		c.Focus(m)
	}
}

// MouseUp is part of desktop.Mouseable.
func (m *Map) MouseUp(*desktop.MouseEvent) {}

// Tapped is part of fyne.Tappable.
func (m *Map) Tapped(event *fyne.PointEvent) { m.Click(pointOf(event.Position)) }

// TappedSecondary opens the menu.
func (m *Map) TappedSecondary(event *fyne.PointEvent) {
	if m.Editable() {
		m.MouseOut()
		m.editor.ShowMenu(event.AbsolutePosition)
	}
}

// Dragged is part of fyne.Draggable.
func (m *Map) Dragged(event *fyne.DragEvent) {
	tip := m.Drag(pointOf(event.Position), float64(event.Dragged.DX), float64(event.Dragged.DY))
	m.showTip(tip, event.Position)
}

// Scrolled scrolls, sideways with Shift, or zooms with Ctrl or Cmd.
func (m *Map) Scrolled(event *fyne.ScrollEvent) {
	// The wheel zooms by a factor of e over zoomTravel, and by at most 1.5 at a time, however fast it spins.
	const speed, zoomTravel, mostZoom = 2, 200, 0.4
	dx, dy := speed*float64(event.Scrolled.DX), speed*float64(event.Scrolled.DY)
	driver, isDesktop := fyne.CurrentApp().Driver().(desktop.Driver)
	if isDesktop && driver.CurrentKeyModifiers()&fyne.KeyModifierShortcutDefault != 0 {
		m.ZoomAt(math.Exp(min(max(dy/zoomTravel, -mostZoom), mostZoom)), pointOf(event.Position))
	} else {
		m.Scroll(dx, dy)
	}
}
