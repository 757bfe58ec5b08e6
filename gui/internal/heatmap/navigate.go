package heatmap

import (
	"math"

	"fyne.io/fyne/v2"
)

// ZoomStep is the factor of one zoom in or out.
const ZoomStep = 1.4

// Zoom enlarges the matrix by a factor, around the middle of the view.
func (m *Map) Zoom(factor float64) {
	if m.scene != nil {
		f := m.frame()
		m.zoomAround(factor*f.slotSize(), f.matrix.left+f.matrix.width()/2, f.matrix.top+f.matrix.height()/2)
	}
}

// Fit shows the whole matrix.
func (m *Map) Fit() {
	m.viewport = viewport{chosen: true}
	m.repaint()
}

// ShowNames zooms to where names are easy to read, at the selection or else at the top left of the view.
func (m *Map) ShowNames() {
	f := m.frame()
	m.zoomAround(readable, f.matrix.left, f.matrix.top)
	if at := m.firstOf(m.selection); at != nowhere {
		m.scrollToBlockOf(at)
		m.scrollInto(at)
	}
}

// Restart forgets the planner's zoom, and starts again at the top left.
func (m *Map) Restart() {
	m.viewport = viewport{}
	m.repaint()
}

// zoomAround gives the slots a size, and keeps what is at a point there.
func (m *Map) zoomAround(size, x, y float64) {
	before, rows := m.frame(), m.scene.down
	m.Fit()
	if size = min(size, largestZoom); size > m.frame().slotSize() {
		m.viewport.size = size
		m.chooseScene()
	}
	after := m.frame()
	column := before.left + (x-before.matrix.left)/before.slotWidth
	row := before.top + (y-before.matrix.top)/before.slotHeight
	if after.rows != before.rows {
		row = rows.slotIn(m.scene.down, row)
	}
	m.scrollTo(column-max(0, x-after.matrix.left)/after.slotWidth, row-max(0, y-after.matrix.top)/after.slotHeight)
}

func (m *Map) scrollTo(left, top float64) {
	m.viewport.left, m.viewport.top = left, top
	f := m.frame()
	m.viewport.left, m.viewport.top = f.left, f.top
	m.repaint()
}

// scrollByLocator centres the view on a point of the locator.
func (m *Map) scrollByLocator(position fyne.Position) {
	f := m.frame()
	if whole := f.locator(); !whole.empty() {
		column := f.columns * (float64(position.X) - whole.left) / whole.width()
		row := f.rows * (float64(position.Y) - whole.top) / whole.height()
		m.scrollTo(column-f.shownColumns/2, row-f.shownRows/2)
	}
}

// Reveal scrolls to the first selected part or machine, and zooms in if its name cannot be read.
func (m *Map) Reveal() {
	at, f := m.firstOf(m.selection), m.frame()
	if at.row >= 0 && !f.partsNamed || at.column >= 0 && f.heading == unnamed {
		m.ShowNames()
		at = m.firstOf(m.selection)
	}
	m.cursor, m.anchor = at, at
	m.scrollInto(at)
}

// scrollToBlockOf takes the other axis to the block of a row or a column, where most of its operations are.
func (m *Map) scrollToBlockOf(at place) {
	f := m.frame()
	for _, b := range m.scene.blocks {
		if b.rows.holds(at.row) {
			m.scrollTo(float64(b.columns.first)-f.shownColumns/4, f.top)
		} else if b.columns.holds(at.column) {
			m.scrollTo(f.left, float64(b.rows.first)-f.shownRows/4)
		}
	}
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

// Scrolled scrolls, sideways with Shift, or zooms with Ctrl or Cmd.
func (m *Map) Scrolled(event *fyne.ScrollEvent) {
	if m.scene == nil {
		return
	}
	f, dx, dy := m.frame(), 2*float64(event.Scrolled.DX), 2*float64(event.Scrolled.DY)
	if heldKeys()&fyne.KeyModifierShortcutDefault == 0 {
		m.scrollTo(f.left-dx/f.slotWidth, f.top-dy/f.slotHeight)
		return
	}
	factor := math.Exp(min(max(dy/200, -0.4), 0.4))
	m.zoomAround(factor*f.slotSize(), float64(event.Position.X), float64(event.Position.Y))
}
