package matrix

import "cellwright/internal/core/document"

// Escape gives up a drag, or else the selection.
func (v *Viewer) Escape() {
	if v.drag == nil {
		v.choose(document.Selection{})
		return
	}
	v.drag = &drag{} // the pointer's moves are passed over until it is released
	v.repaint()
}

// Page is the number of rows that the page keys step by.
func (v *Viewer) Page() int { return max(1, int(v.frame().shownRows)-1) }

// Step selects the part some rows on, or else the machine some columns on. It may extend the selection to there.
func (v *Viewer) Step(rows, columns int, extend bool) {
	if !extend && v.onOneSlot() {
		v.cursor = v.firstOf(v.selection) // an edit may have moved it
	}
	at := nowhere
	if rows != 0 {
		at.row = v.scene.down.stepped(v.cursor.row, rows)
	} else {
		at.column = v.scene.across.stepped(v.cursor.column, columns)
	}
	v.cursor = at
	if extend {
		v.choose(v.scene.between(v.anchor, at))
	} else {
		v.anchor = at
		v.choose(v.scene.selectionAt(at))
	}
	v.scrollInto(at)
}

// onOneSlot reports whether the selection is within one row or one column.
func (v *Viewer) onOneSlot() bool {
	at := v.firstOf(v.selection)
	return at != nowhere && contains(v.scene.between(at, at), v.selection)
}
