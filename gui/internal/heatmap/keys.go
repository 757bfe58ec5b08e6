package heatmap

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"cellwright/gui/internal/kit"
)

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
		m.Zoom(kit.ZoomStep)
	case '-':
		m.Zoom(1 / kit.ZoomStep)
	case '0':
		m.Fit()
	}
}

// TypedKey steps through the parts and the machines, and hands other keys to the editor.
func (m *Map) TypedKey(event *fyne.KeyEvent) {
	if !m.Editable() {
		return
	}
	switch event.Name {
	case fyne.KeyUp:
		m.Step(-1, 0, m.shiftHeld)
	case fyne.KeyDown:
		m.Step(1, 0, m.shiftHeld)
	case fyne.KeyPageUp:
		m.Step(-m.Page(), 0, m.shiftHeld)
	case fyne.KeyPageDown:
		m.Step(m.Page(), 0, m.shiftHeld)
	case fyne.KeyLeft:
		m.Step(0, -1, m.shiftHeld)
	case fyne.KeyRight:
		m.Step(0, 1, m.shiftHeld)
	case fyne.KeyEscape:
		m.Escape()
	case fyne.KeyReturn, fyne.KeyEnter:
		// An Enter too many, after the preview, must not open a menu over the first solve.
		if m.Selection().Count() > 0 || m.Selection().IsCell {
			m.showMenu()
		}
	case desktop.KeyMenu:
		m.showMenu()
	default:
		m.editor.Typed(event.Name)
	}
}

func (m *Map) showMenu() {
	m.editor.ShowMenu(fyne.CurrentApp().Driver().AbsolutePositionForObject(m).Add(m.Locate(m.Selection())))
}
