package heatmap

import (
	"image"
	"math"
)

// Sizes in the window's units.
const (
	bandSize       = 22
	lockSize       = 13
	margin         = 10
	largestFit     = 34
	widestFit      = 48
	largestZoom    = 64
	smallestLabel  = 9
	scrollbarWidth = 8
)

// viewport is the part of the matrix that the planner has zoomed and scrolled to.
type viewport struct {
	// size is the least width and height of a slot. At 0 the whole matrix fits.
	size float64
	// left and top are the first column and row in view, in slots.
	left, top float64
}

// frame is where everything stands, in the window's units.
type frame struct {
	width, height float64
	// x and y are the matrix's top left corner, and right and bottom the edges of its visible part.
	x, y, right, bottom float64
	// bandX and bandY are the outer edges of the strips with the cells' names.
	bandX, bandY          float64
	slotWidth, slotHeight float64
	viewport
	// shownColumns and shownRows count the slots in view.
	shownColumns, shownRows            float64
	room                               labelRoom
	partLabels, machineLabels, upright bool
	// machinesCut is set where the longest machine name does not fit.
	machinesCut bool
}

func newFrame(s *Scene, room labelRoom, v viewport, width, height float64) frame {
	columns, rows := float64(len(s.columns.items)), float64(len(s.rows.items))
	f := frame{width: width, height: height, viewport: v, room: room, slotHeight: largestFit, partLabels: true, machineLabels: true}
	f.room.machine = min(room.machine, max(60, 0.24*height))
	f.machinesCut = f.room.machine < room.machine
	// Labels take room from the slots, and slots decide whether labels can be read, so each is settled in turn.
	for range 3 {
		f.x, f.y = margin+bandSize+4, margin+bandSize+4
		if f.partLabels {
			f.room.part = min(room.part*f.partLabelSize()/labelSize+4, max(70, 0.24*width))
			f.x += lockSize + f.room.part + f.room.plan + 8
		}
		f.slotWidth = max(v.size, min((width-f.x-2*margin)/columns, widestFit), 0.01)
		f.upright = room.machine+lockSize > f.slotWidth
		if f.machineLabels = f.slotWidth >= smallestLabel; f.machineLabels && f.upright {
			f.y += f.room.machine + lockSize
		} else if f.machineLabels {
			f.y += 22
		}
		f.slotHeight = max(v.size, min((height-f.y-2*margin)/rows, largestFit), 0.001)
		f.partLabels = f.slotHeight >= smallestLabel
	}
	if f.slotHeight >= smallestLabel {
		f.slotWidth = max(v.size, min(f.slotWidth, max(2*f.slotHeight, room.machine+lockSize)))
	}
	f.shownColumns = max(0, min(columns, (width-f.x-2*margin)/f.slotWidth))
	f.shownRows = max(0, min(rows, (height-f.y-2*margin)/f.slotHeight))
	f.left, f.top = min(max(v.left, 0), columns-f.shownColumns), min(max(v.top, 0), rows-f.shownRows)
	// A matrix that is narrower than the window stands in its middle.
	f.bandX, f.bandY = margin+max(0, (width-f.x-2*margin-f.shownColumns*f.slotWidth)/2), margin
	f.x += f.bandX - margin
	f.right, f.bottom = f.x+f.shownColumns*f.slotWidth, f.y+f.shownRows*f.slotHeight
	return f
}

func (f frame) partLabelSize() float64 { return min(labelSize, 0.9*f.slotHeight) }

func (f frame) columnEdge(slot int) float64 { return f.x + (float64(slot)-f.left)*f.slotWidth }
func (f frame) rowEdge(slot int) float64    { return f.y + (float64(slot)-f.top)*f.slotHeight }

func (f frame) columnAt(x float64) int { return int(math.Floor(f.left + (x-f.x)/f.slotWidth)) }
func (f frame) rowAt(y float64) int    { return int(math.Floor(f.top + (y-f.y)/f.slotHeight)) }

// span is a range of slots.
type span struct{ first, end int }

func visible(start, shown float64, slots int) span {
	return span{int(start), min(slots, int(math.Ceil(start+shown)))}
}

// box is a rectangle in the window's units.
type box struct{ left, top, right, bottom float64 }

func (b box) pixels(scale float64) image.Rectangle {
	round := func(units float64) int { return int(math.Round(units * scale)) }
	return image.Rectangle{image.Pt(round(b.left), round(b.top)), image.Pt(round(b.right), round(b.bottom))}
}

func (b box) contains(x, y float64) bool {
	return x >= b.left && x < b.right && y >= b.top && y < b.bottom
}

// thumbs are the handles of the two scrollbars. One is empty where all slots are in view.
func (f frame) thumbs(s *Scene) (across, down box) {
	const shortest, wholeView = 28, 0.999
	along := func(from, to, start, shown float64, slots int) (float64, float64) {
		length := max(shortest, (to-from)*shown/float64(slots))
		from += (to - from - length) * start / (float64(slots) - shown)
		return from, from + length
	}
	if slots := len(s.columns.items); f.shownColumns < wholeView*float64(slots) {
		across.top, across.bottom = f.bottom+6, f.bottom+6+scrollbarWidth
		across.left, across.right = along(f.x, f.right, f.left, f.shownColumns, slots)
	}
	if slots := len(s.rows.items); f.shownRows < wholeView*float64(slots) {
		down.left, down.right = f.right+6, f.right+6+scrollbarWidth
		down.top, down.bottom = along(f.y, f.bottom, f.top, f.shownRows, slots)
	}
	return across, down
}
