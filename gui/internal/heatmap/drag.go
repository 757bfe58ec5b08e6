package heatmap

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"

	"cellwright/internal/planning/study"
)

type dragKind int

const (
	noDrag dragKind = iota
	dragParts
	dragMachines
	dragCell
	scrollAcross
	scrollDown
	pan
)

// drag is a drag in progress.
type drag struct {
	kind    dragKind
	targets []target
	// over is the index of the target under the pointer, or -1.
	over int
}

// target is a place where a drag may end.
type target struct {
	band study.Band
	// label is what the drop would do to efficacy.
	label string
	gains bool
}

func (m *Map) scrollbarAt(position fyne.Position) dragKind {
	f := m.frame()
	across, down := f.thumbs(m.scene)
	switch {
	case down != box{} && float64(position.X) > f.right:
		return scrollDown
	case across != box{} && float64(position.Y) > f.bottom:
		return scrollAcross
	}
	return noDrag
}

func (m *Map) startDrag() *drag {
	d, at := &drag{kind: m.scrollbarAt(m.pressed.position), over: -1}, m.placeAt(m.pressed.position)
	bands := m.scene.columns.bands
	switch {
	case d.kind != noDrag:
		return d
	case !m.editable() || !m.scene.Formed || at == nowhere || m.selection.Count() == 0 && !m.selection.IsCell:
		return &drag{kind: pan}
	case m.selection.IsCell:
		d.kind, bands = dragCell, bands[:len(m.scene.rows.bands)]
	case at.row >= 0:
		d.kind, bands = dragParts, m.scene.rows.bands
	default:
		d.kind = dragMachines
	}
	for _, band := range bands {
		t := target{band: band}
		if d.kind != dragCell {
			effect, moves := m.scene.Price(m.selection, band.Cell)
			if !moves || band.Kind == study.SharedBand {
				continue
			}
			t.label, t.gains = effect.Short(), effect.Gain() > 0
		}
		d.targets = append(d.targets, t)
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
	f, x, y := m.frame(), float64(event.Position.X), float64(event.Position.Y)
	across, down := f.thumbs(m.scene)
	switch dx, dy := float64(event.Dragged.DX), float64(event.Dragged.DY); m.drag.kind {
	case noDrag:
	case scrollAcross:
		m.scrollTo(f.left+dx*(float64(len(m.scene.columns.items))-f.shownColumns)/max(1, f.right-f.x-across.right+across.left), f.top)
	case scrollDown:
		m.scrollTo(f.left, f.top+dy*(float64(len(m.scene.rows.items))-f.shownRows)/max(1, f.bottom-f.y-down.bottom+down.top))
	case pan:
		m.scrollTo(f.left-dx/f.slotWidth, f.top-dy/f.slotHeight)
	default:
		m.scrollAtEdge(f, x, y)
		m.aim(event.Position)
	}
}

// scrollAtEdge brings more targets into view while the pointer moves beyond the matrix.
func (m *Map) scrollAtEdge(f frame, x, y float64) {
	beyond := func(position, from, to, slotSize float64) float64 {
		const step = 24
		if position < from || position > to {
			return math.Copysign(step/slotSize, position-from)
		}
		return 0
	}
	left, top := f.left+beyond(x, f.x, f.right, f.slotWidth), f.top
	if m.drag.kind == dragParts {
		left, top = f.left, f.top+beyond(y, f.y, f.bottom, f.slotHeight)
	}
	if moved := newFrame(m.scene, m.room, viewport{f.size, left, top}, f.width, f.height); moved.viewport != f.viewport {
		m.scrollTo(left, top)
	}
}

// aim finds the target under the pointer. Parts go by the row and machines by the column, but either may be dropped on a cell's name.
func (m *Map) aim(position fyne.Position) {
	at := m.placeAt(position)
	band := m.scene.columns.bandAt(at.column)
	if at.row >= 0 && (m.drag.kind == dragParts || at.column < 0) {
		band = m.scene.rows.bandAt(at.row)
	}
	over := slices.IndexFunc(m.drag.targets, func(t target) bool { return band != nil && t.band.Cell == band.Cell && t.band.Title == band.Title })
	if over != m.drag.over {
		m.drag.over = over
		m.repaint()
	}
	title, detail := "Move "+m.selection.Describe(m.scene.State), "Drop on another cell. Esc cancels."
	if m.drag.kind == dragCell {
		title = "Reorder " + m.scene.Layout.Cells[m.selection.Cell].Name
	} else if over >= 0 {
		t := m.drag.targets[over]
		detail = "To " + study.CellName(m.scene.Layout, t.band.Cell) + ": efficacy " + t.label + " points"
	}
	m.tip.show(m.scheme(), position, m.Size(), title, detail)
}

// DragEnd drops.
func (m *Map) DragEnd() {
	d := m.drag
	m.drag = nil
	m.repaint()
	switch {
	case d == nil || d.over < 0 || len(d.targets) == 0:
	case d.kind == dragCell:
		m.editor.PlaceCell(m.selection.Cell, d.targets[d.over].band.Cell)
	default:
		m.editor.Move(m.selection, d.targets[d.over].band.Cell)
	}
}

// Scrolled scrolls, sideways with Shift, or zooms with Ctrl or Cmd.
func (m *Map) Scrolled(event *fyne.ScrollEvent) {
	if m.scene == nil {
		return
	}
	dx, dy := 2*float64(event.Scrolled.DX), 2*float64(event.Scrolled.DY)
	if heldKeys()&fyne.KeyModifierShortcutDefault != 0 {
		m.zoomAround(math.Exp(min(max(dy/200, -0.4), 0.4)), float64(event.Position.X), float64(event.Position.Y))
		return
	}
	f := m.frame()
	m.scrollTo(f.left-dx/f.slotWidth, f.top-dy/f.slotHeight)
}
