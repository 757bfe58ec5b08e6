package matrix

import (
	"math"
	"slices"
	"time"

	"cellwright/internal/core/document"
	"cellwright/internal/planning/study"
	"cellwright/internal/sketch"
)

// place is a slot of each axis, or -1 where it has none: a part's label has only a row, and a machine's only a column.
type place struct {
	row, column int
	// onBand is set on the strips with the cells' names.
	onBand bool
}

var nowhere = place{row: -1, column: -1}

func (v *Viewer) placeAt(position sketch.Point) place {
	if v.scene == nil {
		return nowhere
	}
	f, x, y, at := v.frame(), position.X, position.Y, nowhere
	if !(box{f.bandX, f.bandY, f.matrix.right, f.matrix.bottom}).contains(x, y) {
		return at
	}
	if y >= f.matrix.top {
		at.row = min(f.rowAt(y), len(v.scene.down.items)-1)
	}
	if x >= f.matrix.left {
		at.column = min(f.columnAt(x), len(v.scene.across.items)-1)
	}
	at.onBand = at.row >= 0 && x < f.rowBandEdge() || at.column >= 0 && y < f.bandY+bandSize
	return at
}

// Locate is the middle of the label of a selection's first machine, or else of its first part.
func (v *Viewer) Locate(selection document.Selection) sketch.Point {
	at, f := v.firstOf(selection), v.frame()
	x, y := (f.labelled().left+f.matrix.left)/2, (f.labelled().top+f.matrix.top)/2
	if at.column >= 0 {
		x = min(max(f.columnEdge(at.column)+f.slotWidth/2, f.matrix.left), f.matrix.right)
	} else if at.row >= 0 {
		y = min(max(f.rowEdge(at.row)+f.slotHeight/2, f.matrix.top), f.matrix.bottom)
	}
	return sketch.Point{X: x, Y: y}
}

func (v *Viewer) firstOf(selection document.Selection) place {
	at := nowhere
	if len(selection.Machines) > 0 {
		at.column = v.scene.columnOf(selection.Machines[0])
	} else if len(selection.Parts) > 0 {
		at.row = v.scene.rowOf(selection.Parts[0])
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

func (v *Viewer) choose(selection document.Selection) {
	v.Select(selection)
	v.editor.Selected(selection)
}

// Editable reports whether there is a scene, and an editor for it.
func (v *Viewer) Editable() bool { return v.editor != nil && v.scene != nil }

// press is the latest press of a mouse button.
type press struct {
	position sketch.Point
	time     time.Time
	// repeated is set for the second press of a double click. Fyne's own would delay every single click.
	repeated bool
	// narrows is set for a plain press on what is selected already.
	// That may start a drag of it all, so only a click narrows the selection.
	narrows bool
}

func (p press) followedBy(position sketch.Point) press {
	const doubleClick, near = 400 * time.Millisecond, 4
	next := press{position: position, time: time.Now()}
	samePlace := max(math.Abs(position.X-p.position.X), math.Abs(position.Y-p.position.Y)) <= near
	next.repeated = samePlace && !p.repeated && next.time.Sub(p.time) <= doubleClick
	return next
}

// Choosing is how a press changes the selection.
type Choosing int

// The ways of choosing are Excel's: plain, with Shift, and with Ctrl or Cmd.
const (
	Replace Choosing = iota
	Extend
	Toggle
)

// Press selects what is at a position. It reports whether it did, which it does not on a scrollbar.
func (v *Viewer) Press(position sketch.Point, how Choosing) bool {
	v.pressed = v.pressed.followedBy(position)
	if v.scene == nil {
		return false
	}
	scroller := v.scrollerAt(position)
	if scroller == scrollLocator {
		v.scrollByLocator(position)
	}
	if scroller != noDrag || !v.Editable() {
		return false
	}
	at := v.placeAt(position)
	switch clicked := v.scene.selectionAt(at); {
	case how == Extend && !clicked.IsCell:
		v.cursor = at
		v.choose(v.scene.between(v.anchor, at))
		return true
	case how == Toggle:
		v.choose(document.Selection{
			Parts:    toggled(v.selection.Parts, clicked.Parts),
			Machines: toggled(v.selection.Machines, clicked.Machines),
		})
	case contains(v.selection, clicked):
		v.pressed.narrows = true
	default:
		v.choose(clicked)
	}
	v.anchor, v.cursor = at, at
	return true
}

// Click narrows the selection to what was clicked. A double click opens a cell, or zooms to the names.
func (v *Viewer) Click(position sketch.Point) {
	if !v.Editable() {
		return
	}
	at := v.placeAt(position)
	switch b := v.scene.bandAt(at); {
	case v.pressed.repeated && b != nil && b.hasFamily() && v.OnOpened != nil:
		v.OnOpened(b.cell)
	case v.pressed.repeated && b == nil && at != nowhere && !v.frame().partsNamed:
		v.ShowNames()
	case v.pressed.narrows:
		v.choose(v.scene.selectionAt(at))
	}
}
