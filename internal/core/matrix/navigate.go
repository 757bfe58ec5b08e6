package matrix

import "cellwright/internal/sketch"

// Zoom enlarges the matrix by a factor, around the middle of the view.
func (v *Viewer) Zoom(factor float64) {
	if v.scene != nil {
		f := v.frame()
		v.zoomAround(factor*f.slotSize(), f.matrix.left+f.matrix.width()/2, f.matrix.top+f.matrix.height()/2)
	}
}

// Fit shows the whole matrix.
func (v *Viewer) Fit() {
	v.viewport = viewport{chosen: true}
	v.repaint()
}

// ShowNames zooms to where names are easy to read, at the selection or else at the top left of the view.
func (v *Viewer) ShowNames() {
	f := v.frame()
	v.zoomAround(readable, f.matrix.left, f.matrix.top)
	if at := v.firstOf(v.selection); at != nowhere {
		v.scrollToBlockOf(at)
		v.scrollInto(at)
	}
}

// Restart forgets the planner's zoom, and starts again at the top left.
func (v *Viewer) Restart() {
	v.viewport = viewport{}
	v.repaint()
}

// zoomAround gives the slots a size, and keeps what is at a point there.
func (v *Viewer) zoomAround(size, x, y float64) {
	before, rows := v.frame(), v.scene.down
	v.Fit()
	if size = min(size, largestZoom); size > v.frame().slotSize() {
		v.viewport.size = size
		v.chooseScene()
	}
	after := v.frame()
	column := before.left + (x-before.matrix.left)/before.slotWidth
	row := before.top + (y-before.matrix.top)/before.slotHeight
	if after.rows != before.rows {
		row = rows.slotIn(v.scene.down, row)
	}
	v.scrollTo(column-max(0, x-after.matrix.left)/after.slotWidth, row-max(0, y-after.matrix.top)/after.slotHeight)
}

func (v *Viewer) scrollTo(left, top float64) {
	v.viewport.left, v.viewport.top = left, top
	f := v.frame()
	v.viewport.left, v.viewport.top = f.left, f.top
	v.repaint()
}

// scrollByLocator centres the view on a point of the locator.
func (v *Viewer) scrollByLocator(position sketch.Point) {
	f := v.frame()
	if whole := f.locator(); !whole.empty() {
		column := f.columns * (position.X - whole.left) / whole.width()
		row := f.rows * (position.Y - whole.top) / whole.height()
		v.scrollTo(column-f.shownColumns/2, row-f.shownRows/2)
	}
}

// Reveal scrolls to the first selected part or machine, and zooms in if its name cannot be read.
func (v *Viewer) Reveal() {
	at, f := v.firstOf(v.selection), v.frame()
	if at.row >= 0 && !f.partsNamed || at.column >= 0 && f.heading == unnamed {
		v.ShowNames()
		at = v.firstOf(v.selection)
	}
	v.cursor, v.anchor = at, at
	v.scrollInto(at)
}

// scrollToBlockOf takes the other axis to the block of a row or a column, where most of its operations are.
func (v *Viewer) scrollToBlockOf(at place) {
	f := v.frame()
	for _, b := range v.scene.blocks {
		if b.rows.holds(at.row) {
			v.scrollTo(float64(b.columns.first)-f.shownColumns/4, f.top)
		} else if b.columns.holds(at.column) {
			v.scrollTo(f.left, float64(b.rows.first)-f.shownRows/4)
		}
	}
}

// scrollInto scrolls as little as shows a place, or centres it if it is far away.
func (v *Viewer) scrollInto(at place) {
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
	f := v.frame()
	v.scrollTo(into(f.left, f.shownColumns, at.column), into(f.top, f.shownRows, at.row))
}

// Scroll follows the mouse's wheel.
func (v *Viewer) Scroll(dx, dy float64) {
	if v.scene != nil {
		f := v.frame()
		v.scrollTo(f.left-dx/f.slotWidth, f.top-dy/f.slotHeight)
	}
}

// ZoomAt enlarges the matrix by a factor, around a position.
func (v *Viewer) ZoomAt(factor float64, position sketch.Point) {
	if v.scene != nil {
		v.zoomAround(factor*v.frame().slotSize(), position.X, position.Y)
	}
}
