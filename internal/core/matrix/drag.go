package matrix

import (
	"math"
	"slices"

	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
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
func (v *Viewer) scrollerAt(position sketch.Point) dragKind {
	f, x, y := v.frame(), position.X, position.Y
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

func (v *Viewer) startDrag() *drag {
	d, at := &drag{kind: v.scrollerAt(v.pressed.position), over: -1}, v.placeAt(v.pressed.position)
	nothingSelected := v.selection.Count() == 0 && !v.selection.IsCell
	switch {
	case d.kind != noDrag:
	case !v.Editable() || !v.scene.Formed || at == nowhere || nothingSelected:
		d.kind = pan
	default:
		d.kind, d.targets = dragSelection, v.scene.targetsFor(v.selection, at.row >= 0)
	}
	return d
}

// Drag moves the selection, a cell or the view, as the pointer has moved by dx and dy to a position.
func (v *Viewer) Drag(position sketch.Point, dx, dy float64) Tip {
	if v.scene == nil {
		return Tip{}
	}
	if v.drag == nil {
		v.drag = v.startDrag()
		v.repaint()
	}
	f := v.frame()
	across, down := f.thumbs()
	switch v.drag.kind {
	case noDrag:
	case scrollAcross:
		v.scrollTo(f.left+dx*(f.columns-f.shownColumns)/max(1, f.matrix.width()-across.width()), f.top)
	case scrollDown:
		v.scrollTo(f.left, f.top+dy*(f.rows-f.shownRows)/max(1, f.matrix.height()-down.height()))
	case scrollLocator:
		v.scrollByLocator(position)
	case pan:
		v.scrollTo(f.left-dx/f.slotWidth, f.top-dy/f.slotHeight)
	case dragSelection:
		v.scrollAtEdge(f, position)
		return v.aim(position)
	}
	return Tip{}
}

// scrollAtEdge brings more targets into view while the pointer moves beyond the matrix.
func (v *Viewer) scrollAtEdge(f frame, pointer sketch.Point) {
	beyond := func(at, from, to, slotSize float64) float64 {
		const step = 24
		if at < from || at > to {
			return math.Copysign(step/slotSize, at-from)
		}
		return 0
	}
	moved := f.viewport
	if len(v.drag.targets) > 0 && v.drag.targets[0].inRows {
		moved.top += beyond(pointer.Y, f.matrix.top, f.matrix.bottom, f.slotHeight)
	} else if v.pressed.position.X >= f.matrix.left || pointer.X >= f.matrix.left {
		// A drag from a part's name starts beyond the edge, which is no call to scroll.
		moved.left += beyond(pointer.X, f.matrix.left, f.matrix.right, f.slotWidth)
	}
	if newFrame(v.scene, v.names, moved, f.width, f.height).viewport != f.viewport {
		v.scrollTo(moved.left, moved.top)
	}
}

// targetAt goes by the row for parts and by the column for machines, but either may be dropped on a cell's name.
// Parts go by the column, too, for a cell whose rows are all out of view, since its price is shown there.
func (v *Viewer) targetAt(position sketch.Point) int {
	f := v.frame()
	at := v.placeAt(f.withinReach(position))
	find := func(under *band, takes func(target) bool) int {
		return slices.IndexFunc(v.drag.targets, func(t target) bool {
			return under != nil && under.kind != study.SharedBand && under.cell == t.band.cell && takes(t)
		})
	}
	byRow := find(v.scene.down.bandAt(at.row), func(t target) bool { return t.inRows || at.column < 0 })
	if byRow >= 0 {
		return byRow
	}
	return find(v.scene.across.bandAt(at.column), func(t target) bool { return !t.inRows || at.row < 0 || f.stripe(t).empty() })
}

// withinReach takes a position just past the last row or column for one on it. In a large shop, the remainder may be a hair's breadth.
func (f frame) withinReach(position sketch.Point) sketch.Point {
	const reach, hair = 40, 0.001
	pulled := func(at, end float64) float64 {
		if past := at - end; past > -hair && past < reach {
			return end - hair
		}
		return at
	}
	return sketch.Point{X: pulled(position.X, f.matrix.right), Y: pulled(position.Y, f.matrix.bottom)}
}

// aim finds the target under the pointer, and says what a drop there would do.
func (v *Viewer) aim(position sketch.Point) Tip {
	d, s, over := v.drag, v.scene, v.targetAt(position)
	changed := over != d.over
	d.over = over
	title, lines := phrase.Say("Move %s", v.selection.Describe(s.State)), []string{phrase.Say("Drop on another cell. Esc cancels.")}
	switch {
	case v.selection.IsCell:
		title = phrase.Say("Reorder %s", s.Layout.Cells[v.selection.Cell].Name)
	case over >= 0 && !d.targets[over].recounted:
		s.recount(&d.targets[over], v.selection)
	default:
		changed = s.priceSome(d.targets, v.selection) || changed
	}
	if over >= 0 && !v.selection.IsCell {
		title, lines = s.moveText(v.selection, d.targets[over].band.cell), effectLines(d.targets[over].effect)
	}
	if changed {
		v.repaint()
	}
	return Tip{title, lines}
}

func (s *Scene) moveText(selection document.Selection, cell int) string {
	if cell == layout.NoCell && !s.Layout.Remainder {
		return phrase.Say("Move %s out of the cells", selection.Describe(s.State))
	}
	return phrase.Say("Move %s to %s", selection.Describe(s.State), study.CellName(s.Layout, cell))
}

// DragEnd drops.
func (v *Viewer) DragEnd() {
	d := v.drag
	v.drag = nil
	v.repaint()
	switch {
	case d == nil || d.kind != dragSelection || d.over < 0:
	case v.selection.IsCell:
		v.editor.PlaceCell(v.selection.Cell, d.targets[d.over].band.cell)
	default:
		v.editor.Move(v.selection, d.targets[d.over].band.cell)
	}
}
