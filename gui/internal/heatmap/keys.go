package heatmap

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/internal/core/document"
)

func heldKeys() fyne.KeyModifier {
	if driver, isDesktop := fyne.CurrentApp().Driver().(desktop.Driver); isDesktop {
		return driver.CurrentKeyModifiers()
	}
	return 0
}

// FocusGained is part of fyne.Focusable.
func (m *Map) FocusGained() {}

// FocusLost forgets Shift, whose release will go elsewhere.
func (m *Map) FocusLost() { m.shiftHeld = false }

// KeyDown follows Shift.
func (m *Map) KeyDown(event *fyne.KeyEvent) { m.shiftHeld = m.shiftHeld || isShift(event) }

// KeyUp follows Shift.
func (m *Map) KeyUp(event *fyne.KeyEvent) { m.shiftHeld = m.shiftHeld && !isShift(event) }

func isShift(event *fyne.KeyEvent) bool {
	return event.Name == desktop.KeyShiftLeft || event.Name == desktop.KeyShiftRight
}

// TypedRune zooms. It goes by the character, since keyboards place these signs differently.
func (m *Map) TypedRune(r rune) {
	switch r {
	case '+', '=':
		m.Zoom(ZoomStep)
	case '-':
		m.Zoom(1 / ZoomStep)
	case '0':
		m.Fit()
	}
}

// TypedKey steps through the parts and the machines, and hands other keys to the editor.
func (m *Map) TypedKey(event *fyne.KeyEvent) {
	if !m.editable() {
		return
	}
	switch page := max(1, int(m.frame().shownRows)-1); event.Name {
	case fyne.KeyUp:
		m.step(-1, 0)
	case fyne.KeyDown:
		m.step(1, 0)
	case fyne.KeyPageUp:
		m.step(-page, 0)
	case fyne.KeyPageDown:
		m.step(page, 0)
	case fyne.KeyLeft:
		m.step(0, -1)
	case fyne.KeyRight:
		m.step(0, 1)
	case fyne.KeyEscape:
		if m.drag != nil {
			m.drag = &drag{} // the pointer's moves are passed over until it is released
			m.repaint()
		} else {
			m.choose(document.Selection{})
		}
	case fyne.KeyReturn, fyne.KeyEnter:
		// An Enter too many, after the preview, must not open a menu over the first solve.
		if m.selection.Count() > 0 || m.selection.IsCell {
			m.showMenu()
		}
	case desktop.KeyMenu:
		m.showMenu()
	default:
		m.editor.Typed(event.Name)
	}
}

func (m *Map) showMenu() {
	m.editor.ShowMenu(fyne.CurrentApp().Driver().AbsolutePositionForObject(m).Add(m.Locate(m.selection)))
}

func (m *Map) step(rows, columns int) {
	if !m.shiftHeld && m.onOneSlot() {
		m.cursor = m.firstOf(m.selection) // an edit may have moved it
	}
	at := nowhere
	if rows != 0 {
		at.row = m.scene.down.stepped(m.cursor.row, rows)
	} else {
		at.column = m.scene.across.stepped(m.cursor.column, columns)
	}
	m.cursor = at
	if m.shiftHeld {
		m.choose(m.scene.between(m.anchor, at))
	} else {
		m.anchor = at
		m.choose(m.scene.selectionAt(at))
	}
	m.scrollInto(at)
}

// onOneSlot reports whether the selection is within one row or one column.
func (m *Map) onOneSlot() bool {
	at := m.firstOf(m.selection)
	return at != nowhere && contains(m.scene.between(at, at), m.selection)
}
