package heatmap

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
)

// MouseIn is part of desktop.Hoverable.
func (m *Map) MouseIn(event *desktop.MouseEvent) { m.MouseMoved(event) }

// MouseOut is part of desktop.Hoverable.
func (m *Map) MouseOut() { m.hideHover() }

// MouseMoved moves only the overlays, so that the matrix is not painted again.
func (m *Map) MouseMoved(event *desktop.MouseEvent) {
	if m.drag != nil || m.scene == nil {
		return
	}
	m.hideHover()
	if m.scrollerAt(event.Position) == scrollLocator {
		m.tip.ShowAt(event.Position, m.Size(), "The whole matrix", "Click or drag to go there")
	}
	at := m.placeAt(event.Position)
	if at == nowhere {
		return
	}
	f := m.frame()
	labelled := f.labelled()
	if at.row >= 0 && !at.onBand {
		row := box{f.matrix.left, f.rowEdge(at.row), f.matrix.right, f.rowEdge(at.row + 1)}.within(f.matrix)
		row.left = labelled.left
		glow(m.rowGlow, row)
	}
	if at.column >= 0 && !at.onBand {
		column := box{f.columnEdge(at.column), f.matrix.top, f.columnEdge(at.column + 1), f.matrix.bottom}.within(f.matrix)
		column.top = labelled.top
		glow(m.columnGlow, column)
	}
	title, lines := m.scene.describe(at)
	if !f.partsNamed && m.editable() && m.scene.bandAt(at) == nil {
		lines = append(lines, "A double click zooms in here")
	}
	m.tip.ShowAt(event.Position, m.Size(), title, lines...)
}

func glow(rectangle *canvas.Rectangle, b box) {
	rectangle.Move(fyne.NewPos(float32(b.left), float32(b.top)))
	rectangle.Resize(fyne.NewSize(float32(max(1, b.width())), float32(max(1, b.height()))))
	rectangle.Show()
}

func (m *Map) hideHover() {
	m.rowGlow.Hide()
	m.columnGlow.Hide()
	m.tip.Hide()
}
