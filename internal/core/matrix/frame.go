package matrix

import (
	"image"
	"math"
)

// Sizes in the window's units.
const (
	margin = 6
	// bandSize is the thickness of the strips with the cells' names. That of the rows is wideBand where parts have no names.
	bandSize, wideBand = 18, 92
	lockSize           = 11
	scrollbarWidth     = 8
	// edge is the room beside the matrix for a scrollbar.
	edge = 16
	// locatorWidth and locatorHeight are the least room in the corner, while only a part of the matrix is in view.
	locatorWidth, locatorHeight = 92, 62
)

// Sizes of a slot, in the window's units.
const (
	// Names are left out in rows below smallestNamed and columns below narrowestNamed, and are easy to read from readable on.
	smallestNamed, narrowestNamed, readable = 9.5, 8, 13
	// smallestName is the least type for a machine's name.
	smallestName = 6.5
	// From twoLines on, machines' names take two lines to keep the head low. From tightLines on, one does that would be cut.
	twoLines, tightLines = 29, 19
	// tallestFit and widestFit keep a small matrix from filling the window.
	tallestFit, widestFit = 34, 48
	largestZoom           = 64
)

// partShare and machineShare are the most of the width and of the height that names may take.
const partShare, machineShare = 0.22, 0.28

// viewport is the part of the matrix that the planner has zoomed and scrolled to.
type viewport struct {
	// size is the least width and height of a slot. At 0 the whole matrix fits.
	size float64
	// chosen is set once the planner has zoomed. Until then, size follows the matrix and the window.
	chosen bool
	// left and top are the first column and row in view, in slots.
	left, top float64
}

// heading is how the machines' names stand over their columns.
type heading uint8

const (
	unnamed heading = iota
	level
	upright
	wrapped
)

// frame is where everything stands, in the window's units.
type frame struct {
	width, height float64
	// matrix is the part of it that is in view.
	matrix box
	// bandX and bandY are the outer edges of the strips with the cells' names.
	bandX, bandY          float64
	slotWidth, slotHeight float64
	viewport
	// columns and rows count all slots, and shownColumns and shownRows those in view.
	columns, rows           float64
	shownColumns, shownRows float64
	partsNamed              bool
	heading                 heading
	// partRoom, noteRoom and machineRoom are the lengths that labels may have.
	partRoom, noteRoom, machineRoom float64
}

// newFrame starts on readable names where a few screens hold the matrix, and on all of it otherwise.
func newFrame(s *Scene, n names, v viewport, width, height float64) frame {
	const nearlyReadable = 11.5
	mostScreens := 4.0
	if s.options.Alone {
		mostScreens = 16 // it was opened to be worked on
	}
	f := frame{width: width, height: height, viewport: v, columns: float64(len(s.across.items)), rows: float64(len(s.down.items))}
	if v.chosen {
		return f.arranged(n, v.size)
	}
	whole, named := f.arranged(n, 0), f.arranged(n, readable)
	screens := (f.rows / named.shownRows) * (f.columns / named.shownColumns)
	if whole.partsNamed && whole.slotSize() >= nearlyReadable || screens > mostScreens {
		return whole
	}
	return named
}

// arranged gives up the parts' names if the rows are too low for them.
func (f frame) arranged(n names, size float64) frame {
	f.size = size
	if named := f.withLabels(n, true); named.slotHeight >= smallestNamed {
		return named
	}
	return f.withLabels(n, false)
}

func (f frame) withLabels(n names, partsNamed bool) frame {
	gutter := float64(wideBand + 4)
	if f.partsNamed = partsNamed; partsNamed {
		f.partRoom, f.noteRoom = min(n.part, max(90, partShare*f.width)), n.note
		gutter = bandSize + lockSize + f.partRoom + f.noteRoom + 10
	}
	if f.size > 0 {
		gutter = max(gutter, locatorWidth)
	}
	across := f.width - margin - gutter - edge
	f.slotWidth = max(f.size, min(across/f.columns, widestFit), 0.01)
	head, narrowest := f.chooseHeading(n)
	if f.size > 0 {
		head = max(head, locatorHeight)
	}
	down := f.height - 2*margin - head
	if f.columns*f.size > across {
		down -= edge - margin
	}
	f.slotHeight = max(f.size, min(down/f.rows, tallestFit), 0.001)
	if partsNamed {
		f.slotWidth = min(f.slotWidth, max(2.5*f.slotHeight, narrowest))
	}
	f.shownColumns, f.shownRows = max(0, min(f.columns, across/f.slotWidth)), max(0, min(f.rows, down/f.slotHeight))
	f.left, f.top = min(max(f.left, 0), f.columns-f.shownColumns), min(max(f.top, 0), f.rows-f.shownRows)

	// A matrix that is narrower than the window stands in its middle.
	f.bandX, f.bandY = margin+max(0, (across-f.shownColumns*f.slotWidth)/2), margin
	x, y := f.bandX+gutter, f.bandY+head
	f.matrix = box{x, y, x + f.shownColumns*f.slotWidth, y + f.shownRows*f.slotHeight}
	return f
}

// chooseHeading takes the lowest that the columns' width allows. It returns the head's height, and the width that it needs.
func (f *frame) chooseHeading(n names) (head, narrowest float64) {
	const bands, levelHeight, worthWrapping = bandSize + 6, 18, 30
	longest := max(120, machineShare*f.height)
	switch {
	case f.slotWidth < max(narrowestNamed, smallestName*n.pitch):
		f.heading = unnamed
		return bands, 0
	case f.slotWidth >= n.machine+lockSize:
		f.heading = level
		return bands + levelHeight, n.machine + lockSize
	case f.slotWidth >= twoLines && n.wrapped+worthWrapping < n.machine:
		f.heading, f.machineRoom = wrapped, min(n.wrapped, longest)
		return bands + n.lock + f.machineRoom, widestFit
	}
	f.heading, f.machineRoom = upright, min(n.machine, longest)
	return bands + n.lock + f.machineRoom, 0
}

// slotSize is the smaller side of a slot.
func (f frame) slotSize() float64 { return min(f.slotWidth, f.slotHeight) }

func (f frame) columnEdge(slot int) float64 {
	return f.matrix.left + (float64(slot)-f.left)*f.slotWidth
}
func (f frame) rowEdge(slot int) float64 { return f.matrix.top + (float64(slot)-f.top)*f.slotHeight }

func (f frame) columnAt(x float64) int {
	return int(math.Floor(f.left + (x-f.matrix.left)/f.slotWidth))
}
func (f frame) rowAt(y float64) int { return int(math.Floor(f.top + (y-f.matrix.top)/f.slotHeight)) }

func (f frame) block(b block) box {
	return box{f.columnEdge(b.columns.first), f.rowEdge(b.rows.first), f.columnEdge(b.columns.end), f.rowEdge(b.rows.end)}
}

// rowBandEdge is the right edge of the strip with the families' names.
func (f frame) rowBandEdge() float64 {
	if f.partsNamed {
		return f.bandX + bandSize
	}
	return f.bandX + wideBand
}

// columnBand and rowBand are the visible part of a band's strip. They are empty where it is out of view.
func (f frame) columnBand(b band) box {
	return box{max(f.columnEdge(b.first), f.matrix.left), f.bandY, min(f.columnEdge(b.end), f.matrix.right), f.bandY + bandSize}
}

func (f frame) rowBand(b band) box {
	return box{f.bandX, max(f.rowEdge(b.first), f.matrix.top), f.rowBandEdge(), min(f.rowEdge(b.end), f.matrix.bottom)}
}

// labelled is the matrix with the names of its parts and machines.
func (f frame) labelled() box {
	return box{f.rowBandEdge() + 2, f.bandY + bandSize + 2, f.matrix.right, f.matrix.bottom}
}

// nearlyAll allows for rounding in the share of the slots that is in view.
const nearlyAll = 0.999

func (f frame) scrollsAcross() bool { return f.shownColumns < nearlyAll*f.columns }
func (f frame) scrollsDown() bool   { return f.shownRows < nearlyAll*f.rows }

// thumbs are the handles of the two scrollbars. One is empty where all slots are in view.
func (f frame) thumbs() (across, down box) {
	const shortest, gap = 28, 4
	along := func(from, to, start, shown, slots float64) (float64, float64) {
		length := max(shortest, (to-from)*shown/slots)
		from += (to - from - length) * start / (slots - shown)
		return from, from + length
	}
	m := f.matrix
	if f.scrollsAcross() {
		across.top, across.bottom = m.bottom+gap, m.bottom+gap+scrollbarWidth
		across.left, across.right = along(m.left, m.right, f.left, f.shownColumns, f.columns)
	}
	if f.scrollsDown() {
		down.left, down.right = m.right+gap, m.right+gap+scrollbarWidth
		down.top, down.bottom = along(m.top, m.bottom, f.top, f.shownRows, f.rows)
	}
	return across, down
}

// locator is the small map of the whole matrix, in the corner between the labels. It is empty where all is in view.
func (f frame) locator() box {
	const gap, widest, tallest = 8, 160, 110
	if !f.scrollsAcross() && !f.scrollsDown() {
		return box{}
	}
	return box{f.bandX, f.bandY, min(f.matrix.left-gap, f.bandX+widest), min(f.matrix.top-gap, f.bandY+tallest)}
}

func visible(start, shown, slots float64) span {
	return span{int(start), int(min(slots, math.Ceil(start+shown)))}
}

// box is a rectangle in the window's units.
type box struct{ left, top, right, bottom float64 }

func (b box) width() float64  { return b.right - b.left }
func (b box) height() float64 { return b.bottom - b.top }
func (b box) empty() bool     { return b.width() <= 0 || b.height() <= 0 }

func (b box) within(other box) box {
	return box{max(b.left, other.left), max(b.top, other.top), min(b.right, other.right), min(b.bottom, other.bottom)}
}

func (b box) pixels(scale float64) image.Rectangle {
	round := func(units float64) int { return int(math.Round(units * scale)) }
	return image.Rectangle{image.Pt(round(b.left), round(b.top)), image.Pt(round(b.right), round(b.bottom))}
}

func (b box) contains(x, y float64) bool {
	return x >= b.left && x < b.right && y >= b.top && y < b.bottom
}
