package heatmap

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/gui/internal/document"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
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
	if !(box{f.bandX, f.bandY, f.right, f.bottom}).contains(x, y) {
		return at
	}
	if y >= f.y {
		at.row = min(f.rowAt(y), len(m.scene.rows.items)-1)
	}
	if x >= f.x {
		at.column = min(f.columnAt(x), len(m.scene.columns.items)-1)
	}
	at.onBand = at.row >= 0 && x < f.bandX+bandSize || at.column >= 0 && y < f.bandY+bandSize
	return at
}

// Locate is the middle of the label of a selection's first machine, or else of its first part.
func (m *Map) Locate(selection document.Selection) fyne.Position {
	at, f := m.firstOf(selection), m.frame()
	x, y := (f.bandX+bandSize+f.x)/2, (f.bandY+bandSize+f.y)/2
	if at.column >= 0 {
		x = min(max(f.columnEdge(at.column)+f.slotWidth/2, f.x), f.right)
	} else if at.row >= 0 {
		y = min(max(f.rowEdge(at.row)+f.slotHeight/2, f.y), f.bottom)
	}
	return fyne.NewPos(float32(x), float32(y))
}

func (m *Map) firstOf(selection document.Selection) place {
	at, grid := nowhere, m.scene.Grid
	if len(selection.Machines) > 0 {
		if column := slices.Index(grid.Columns, selection.Machines[0]); column >= 0 {
			at.column = m.scene.columns.slots[column]
		}
	} else if len(selection.Parts) > 0 {
		if row := slices.IndexFunc(grid.Rows, func(row study.GridRow) bool { return row.Part == selection.Parts[0] }); row >= 0 && row < len(m.scene.rows.slots) {
			at.row = m.scene.rows.slots[row]
		}
	}
	return at
}

// bandOf is the band whose name stands at a place, or in whose empty slot the place is.
func (m *Map) bandOf(at place) *study.Band {
	switch {
	case at.row >= 0 && (at.onBand || m.scene.rows.items[at.row] < 0):
		return m.scene.rows.bandAt(at.row)
	case at.row < 0 && at.column >= 0 && (at.onBand || m.scene.columns.items[at.column] < 0):
		return m.scene.columns.bandAt(at.column)
	}
	return nil
}

// between selects the parts from one place to another, or else the machines.
func (m *Map) between(from, to place) document.Selection {
	var selection document.Selection
	slots := func(items []int, one, other int) []int {
		if one < 0 || one >= len(items) {
			one = other
		}
		return slices.DeleteFunc(slices.Clone(items[min(one, other):max(one, other)+1]), func(item int) bool { return item < 0 })
	}
	if to.row >= 0 {
		for _, row := range slots(m.scene.rows.items, from.row, to.row) {
			selection.Parts = append(selection.Parts, m.scene.Grid.Rows[row].Part)
		}
	} else if to.column >= 0 {
		for _, column := range slots(m.scene.columns.items, from.column, to.column) {
			selection.Machines = append(selection.Machines, m.scene.Grid.Columns[column])
		}
	}
	return selection
}

func (m *Map) at(at place) document.Selection {
	if band := m.bandOf(at); band != nil && band.Cell != layout.NoCell {
		return document.WholeCell(m.scene.Grid.Layout, band.Cell)
	}
	return m.between(at, at)
}

func contains(all, some document.Selection) bool {
	return some.Count() > 0 && !some.IsCell && !all.IsCell &&
		!slices.ContainsFunc(some.Parts, func(part int) bool { return !slices.Contains(all.Parts, part) }) &&
		!slices.ContainsFunc(some.Machines, func(machine study.GridColumn) bool { return !slices.Contains(all.Machines, machine) })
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
	// narrows is set for a plain press on what is selected already. That may start a drag of it all, so only a click narrows the selection.
	narrows bool
}

// MouseDown selects as Excel does: Shift extends, and Ctrl or Cmd toggles.
func (m *Map) MouseDown(event *desktop.MouseEvent) {
	m.pressed = press{position: event.Position}
	if !m.editable() || m.scrollbarAt(event.Position) != noDrag {
		return
	}
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(m); canvas != nil {
		canvas.Focus(m)
	}
	at := m.placeAt(event.Position)
	switch clicked := m.at(at); {
	case event.Modifier&fyne.KeyModifierShift != 0 && !clicked.IsCell:
		m.cursor = at
		m.choose(m.between(m.anchor, at))
		return
	case event.Modifier&fyne.KeyModifierShortcutDefault != 0 && event.Button == desktop.MouseButtonPrimary:
		m.choose(document.Selection{Parts: toggled(m.selection.Parts, clicked.Parts), Machines: toggled(m.selection.Machines, clicked.Machines)})
	case contains(m.selection, clicked):
		m.pressed.narrows = true
	default:
		m.choose(clicked)
	}
	m.anchor, m.cursor = at, at
}

// MouseUp is part of desktop.Mouseable.
func (m *Map) MouseUp(*desktop.MouseEvent) {}

// Tapped narrows the selection to what was clicked.
func (m *Map) Tapped(event *fyne.PointEvent) {
	if m.editable() && m.pressed.narrows {
		m.choose(m.at(m.placeAt(event.Position)))
	}
}

// TappedSecondary opens the menu.
func (m *Map) TappedSecondary(event *fyne.PointEvent) {
	if m.editable() {
		m.hideHover()
		m.editor.ShowMenu(event.AbsolutePosition)
	}
}
