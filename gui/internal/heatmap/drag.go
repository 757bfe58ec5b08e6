package heatmap

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

type dragKind int

const (
	noDrag dragKind = iota
	dragSelection
	scrollAcross
	scrollDown
	scrollLocator
	pan
)

// drag is a drag in progress.
type drag struct {
	kind    dragKind
	targets []target
	// over is the index of the target under the pointer, or -1.
	over int
}

// scrollerAt tells which scrollbar, or the locator, is at a position.
func (m *Map) scrollerAt(position fyne.Position) dragKind {
	f, x, y := m.frame(), float64(position.X), float64(position.Y)
	switch {
	case f.locator().contains(x, y):
		return scrollLocator
	case f.scrollsDown() && x > f.matrix.right:
		return scrollDown
	case f.scrollsAcross() && y > f.matrix.bottom:
		return scrollAcross
	}
	return noDrag
}

func (m *Map) startDrag() *drag {
	d, at := &drag{kind: m.scrollerAt(m.pressed.position), over: -1}, m.placeAt(m.pressed.position)
	nothingSelected := m.selection.Count() == 0 && !m.selection.IsCell
	switch {
	case d.kind != noDrag:
	case !m.editable() || !m.scene.Formed || at == nowhere || nothingSelected:
		d.kind = pan
	default:
		d.kind, d.targets = dragSelection, m.scene.targetsFor(m.selection, at.row >= 0)
	}
	return d
}

// Dragged moves the selection, a cell or the view.
func (m *Map) Dragged(event *fyne.DragEvent) {
	if m.scene == nil {
		return
	}
	if m.drag == nil {
		m.drag = m.startDrag()
		m.repaint()
	}
	f, dx, dy := m.frame(), float64(event.Dragged.DX), float64(event.Dragged.DY)
	across, down := f.thumbs()
	switch m.drag.kind {
	case noDrag:
	case scrollAcross:
		m.scrollTo(f.left+dx*(f.columns-f.shownColumns)/max(1, f.matrix.width()-across.width()), f.top)
	case scrollDown:
		m.scrollTo(f.left, f.top+dy*(f.rows-f.shownRows)/max(1, f.matrix.height()-down.height()))
	case scrollLocator:
		m.scrollByLocator(event.Position)
	case pan:
		m.scrollTo(f.left-dx/f.slotWidth, f.top-dy/f.slotHeight)
	case dragSelection:
		m.scrollAtEdge(f, event.Position)
		m.aim(event.Position)
	}
}

// scrollAtEdge brings more targets into view while the pointer moves beyond the matrix.
func (m *Map) scrollAtEdge(f frame, pointer fyne.Position) {
	beyond := func(position float32, from, to, slotSize float64) float64 {
		const step = 24
		if at := float64(position); at < from || at > to {
			return math.Copysign(step/slotSize, at-from)
		}
		return 0
	}
	moved := f.viewport
	if len(m.drag.targets) > 0 && m.drag.targets[0].inRows {
		moved.top += beyond(pointer.Y, f.matrix.top, f.matrix.bottom, f.slotHeight)
	} else if m.pressed.position.X >= float32(f.matrix.left) || pointer.X >= float32(f.matrix.left) {
		// A drag from a part's name starts beyond the edge, which is no call to scroll.
		moved.left += beyond(pointer.X, f.matrix.left, f.matrix.right, f.slotWidth)
	}
	if newFrame(m.scene, m.names, moved, f.width, f.height).viewport != f.viewport {
		m.scrollTo(moved.left, moved.top)
	}
}

// targetAt goes by the row for parts and by the column for machines, but either may be dropped on a cell's name.
// Parts go by the column, too, for a cell whose rows are all out of view, since its price is shown there.
func (m *Map) targetAt(position fyne.Position) int {
	f := m.frame()
	at := m.placeAt(f.withinReach(position))
	find := func(under *band, takes func(target) bool) int {
		return slices.IndexFunc(m.drag.targets, func(t target) bool {
			return under != nil && under.kind != study.SharedBand && under.cell == t.band.cell && takes(t)
		})
	}
	byRow := find(m.scene.down.bandAt(at.row), func(t target) bool { return t.inRows || at.column < 0 })
	if byRow >= 0 {
		return byRow
	}
	return find(m.scene.across.bandAt(at.column), func(t target) bool { return !t.inRows || at.row < 0 || f.stripe(t).empty() })
}

// withinReach takes a position just past the last row or column for one on it. In a large shop, the remainder may be a hair's breadth.
func (f frame) withinReach(position fyne.Position) fyne.Position {
	const reach, hair = 40, 0.001
	pulled := func(at float32, end float64) float32 {
		if past := float64(at) - end; past > -hair && past < reach {
			return float32(end - hair)
		}
		return at
	}
	return fyne.NewPos(pulled(position.X, f.matrix.right), pulled(position.Y, f.matrix.bottom))
}

// aim finds the target under the pointer, and says what a drop there would do.
func (m *Map) aim(position fyne.Position) {
	d, s, over := m.drag, m.scene, m.targetAt(position)
	changed := over != d.over
	d.over = over
	title, lines := "Move "+m.selection.Describe(s.State), []string{"Drop on another cell. Esc cancels."}
	switch {
	case m.selection.IsCell:
		title = "Reorder " + s.Layout.Cells[m.selection.Cell].Name
	case over >= 0 && !d.targets[over].recounted:
		s.recount(&d.targets[over], m.selection)
	default:
		changed = s.priceSome(d.targets, m.selection) || changed
	}
	if over >= 0 && !m.selection.IsCell {
		title, lines = title+" "+s.destination(d.targets[over].band.cell), effectLines(d.targets[over].effect)
	}
	if changed {
		m.repaint()
	}
	m.tip.ShowAt(position, m.Size(), title, lines...)
}

func (s *Scene) destination(cell int) string {
	if cell == layout.NoCell && !s.Layout.Remainder {
		return "out of the cells"
	}
	return "to " + study.CellName(s.Layout, cell)
}

// DragEnd drops.
func (m *Map) DragEnd() {
	d := m.drag
	m.drag = nil
	m.repaint()
	switch {
	case d == nil || d.kind != dragSelection || d.over < 0:
	case m.selection.IsCell:
		m.editor.PlaceCell(m.selection.Cell, d.targets[d.over].band.cell)
	default:
		m.editor.Move(m.selection, d.targets[d.over].band.cell)
	}
}
