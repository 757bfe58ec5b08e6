package heatmap

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/study"
)

// place is a slot of each axis, or -1 where it has none: a part's label has only a row, and a machine's only a column.
type place struct {
	row, column int
	// onBand is set on the strips with the cells' names.
	onBand bool
}

var nowhere = place{row: -1, column: -1}

func (m *Map) placeAt(position fyne.Position) place {
	if m.scene == nil {
		return nowhere
	}
	f, x, y, at := m.frame(), float64(position.X), float64(position.Y), nowhere
	if !(box{f.bandX, f.bandY, f.matrix.right, f.matrix.bottom}).contains(x, y) {
		return at
	}
	if y >= f.matrix.top {
		at.row = min(f.rowAt(y), len(m.scene.down.items)-1)
	}
	if x >= f.matrix.left {
		at.column = min(f.columnAt(x), len(m.scene.across.items)-1)
	}
	at.onBand = at.row >= 0 && x < f.rowBandEdge() || at.column >= 0 && y < f.bandY+bandSize
	return at
}

// Locate is the middle of the label of a selection's first machine, or else of its first part.
func (m *Map) Locate(selection document.Selection) fyne.Position {
	at, f := m.firstOf(selection), m.frame()
	x, y := (f.labelled().left+f.matrix.left)/2, (f.labelled().top+f.matrix.top)/2
	if at.column >= 0 {
		x = min(max(f.columnEdge(at.column)+f.slotWidth/2, f.matrix.left), f.matrix.right)
	} else if at.row >= 0 {
		y = min(max(f.rowEdge(at.row)+f.slotHeight/2, f.matrix.top), f.matrix.bottom)
	}
	return fyne.NewPos(float32(x), float32(y))
}

func (m *Map) firstOf(selection document.Selection) place {
	at := nowhere
	if len(selection.Machines) > 0 {
		at.column = m.scene.columnOf(selection.Machines[0])
	} else if len(selection.Parts) > 0 {
		at.row = m.scene.rowOf(selection.Parts[0])
	}
	return at
}

// bandAt is the band whose name stands at a place, or in whose empty slot the place is.
func (s *Scene) bandAt(at place) *band {
	switch {
	case at.row >= 0 && (at.onBand || s.down.items[at.row] < 0):
		return s.down.bandAt(at.row)
	case at.row < 0 && at.column >= 0 && (at.onBand || s.across.items[at.column] < 0):
		return s.across.bandAt(at.column)
	}
	return nil
}

// between selects the parts from one place to another, or else the machines.
func (s *Scene) between(from, to place) document.Selection {
	var selection document.Selection
	if to.row >= 0 {
		for _, row := range s.down.itemsBetween(from.row, to.row) {
			selection.Parts = append(selection.Parts, s.rows[row].parts...)
		}
	} else if to.column >= 0 {
		for _, column := range s.across.itemsBetween(from.column, to.column) {
			selection.Machines = append(selection.Machines, s.Grid.Columns[column])
		}
	}
	return selection
}

// selectionAt is what a click selects. The name of a band that is no cell selects its parts, or its machines.
func (s *Scene) selectionAt(at place) document.Selection {
	b := s.bandAt(at)
	switch {
	case b == nil:
		return s.between(at, at)
	case b.kind == study.CellBand:
		return document.WholeCell(s.Grid.Layout, b.cell)
	case at.row >= 0:
		return s.between(place{row: b.first}, place{row: b.end - 1})
	}
	return s.between(place{row: -1, column: b.first}, place{row: -1, column: b.end - 1})
}

func contains(all, some document.Selection) bool {
	if some.Count() == 0 || some.IsCell || all.IsCell {
		return false
	}
	return hasAll(all.Parts, some.Parts) && hasAll(all.Machines, some.Machines)
}

func hasAll[T comparable](list, items []T) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !slices.Contains(list, item) })
}

func toggled[T comparable](list, items []T) []T {
	list = slices.Clone(list)
	for _, item := range items {
		if at := slices.Index(list, item); at >= 0 {
			list = slices.Delete(list, at, at+1)
		} else {
			list = append(list, item)
		}
	}
	return list
}

func (m *Map) choose(selection document.Selection) {
	m.Select(selection)
	m.editor.Selected(selection)
}

func (m *Map) editable() bool { return m.editor != nil && m.scene != nil }

// press is the latest press of a mouse button.
type press struct {
	position fyne.Position
	time     time.Time
	// repeated is set for the second press of a double click. Fyne's own would delay every single click.
	repeated bool
	// narrows is set for a plain press on what is selected already.
	// That may start a drag of it all, so only a click narrows the selection.
	narrows bool
}

func (p press) followedBy(event *desktop.MouseEvent) press {
	const doubleClick, near = 400 * time.Millisecond, 4
	next, moved := press{position: event.Position, time: time.Now()}, event.Position.Subtract(p.position)
	samePlace := max(moved.X, -moved.X, moved.Y, -moved.Y) <= near
	next.repeated = samePlace && !p.repeated && next.time.Sub(p.time) <= doubleClick
	return next
}

// MouseDown selects as Excel does: Shift extends, and Ctrl or Cmd toggles.
func (m *Map) MouseDown(event *desktop.MouseEvent) {
	m.pressed = m.pressed.followedBy(event)
	if m.scene == nil {
		return
	}
	scroller := m.scrollerAt(event.Position)
	if scroller == scrollLocator {
		m.scrollByLocator(event.Position)
	}
	if scroller != noDrag || !m.editable() {
		return
	}
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(m); canvas != nil {
		canvas.Focus(m)
	}
	at := m.placeAt(event.Position)
	switch clicked := m.scene.selectionAt(at); {
	case event.Modifier&fyne.KeyModifierShift != 0 && !clicked.IsCell:
		m.cursor = at
		m.choose(m.scene.between(m.anchor, at))
		return
	case event.Modifier&fyne.KeyModifierShortcutDefault != 0 && event.Button == desktop.MouseButtonPrimary:
		m.choose(document.Selection{
			Parts:    toggled(m.selection.Parts, clicked.Parts),
			Machines: toggled(m.selection.Machines, clicked.Machines),
		})
	case contains(m.selection, clicked):
		m.pressed.narrows = true
	default:
		m.choose(clicked)
	}
	m.anchor, m.cursor = at, at
}

// MouseUp is part of desktop.Mouseable.
func (m *Map) MouseUp(*desktop.MouseEvent) {}

// Tapped narrows the selection to what was clicked. A double click opens a cell, or zooms to the names.
func (m *Map) Tapped(event *fyne.PointEvent) {
	if !m.editable() {
		return
	}
	at := m.placeAt(event.Position)
	switch b := m.scene.bandAt(at); {
	case m.pressed.repeated && b != nil && b.hasFamily() && m.OnOpened != nil:
		m.OnOpened(b.cell)
	case m.pressed.repeated && b == nil && at != nowhere && !m.frame().partsNamed:
		m.ShowNames()
	case m.pressed.narrows:
		m.choose(m.scene.selectionAt(at))
	}
}

// TappedSecondary opens the menu.
func (m *Map) TappedSecondary(event *fyne.PointEvent) {
	if m.editable() {
		m.hideHover()
		m.editor.ShowMenu(event.AbsolutePosition)
	}
}
