package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"cellwright/internal/lists"
)

// Row sets objects side by side, and goes on below where their words are too long for that. A spacer takes what its line has left.
func Row(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&row{gap: theme.Padding()}, objects...)
}

// Buttons is a Row whose objects fill each line.
func Buttons(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&row{gap: theme.Padding(), fills: true}, objects...)
}

// Labelled puts a label before a control that takes the rest of the width, or over it where there is no room for both.
func Labelled(label string, control fyne.CanvasObject) *fyne.Container {
	return container.New(&row{gap: theme.Padding(), filler: control}, OneLine(Plain(label)), control)
}

// row, like wrapped text, knows its height only once it has its width.
type row struct {
	gap, width float32
	// What a line has left goes to its spacers and the filler, or with fills to all of it.
	filler fyne.CanvasObject
	fills  bool
}

// line is the objects of one line, and the room that they need.
type line struct {
	objects []fyne.CanvasObject
	size    fyne.Size
}

func (r *row) lines(objects []fyne.CanvasObject) []line {
	var lines []line
	for _, object := range lists.Filter(objects, fyne.CanvasObject.Visible) {
		size, last := object.MinSize(), len(lines)-1
		if last < 0 || r.width > 0 && lines[last].size.Width+r.gap+size.Width > r.width && !isSpacer(object) {
			lines = append(lines, line{[]fyne.CanvasObject{object}, size})
			continue
		}
		l := &lines[last]
		l.objects, l.size = append(l.objects, object), fyne.NewSize(l.size.Width+r.gap+size.Width, max(l.size.Height, size.Height))
	}
	return lines
}

func isSpacer(object fyne.CanvasObject) bool {
	_, is := object.(fynelayout.SpacerObject)
	return is
}

func (r *row) stretches(object fyne.CanvasObject) bool {
	return r.fills || object == r.filler || isSpacer(object)
}

// MinSize is part of fyne.Layout.
func (r *row) MinSize(objects []fyne.CanvasObject) fyne.Size {
	var least fyne.Size
	for _, l := range r.lines(objects) {
		least.Height += l.size.Height + r.gap
		for _, object := range l.objects {
			least.Width = max(least.Width, object.MinSize().Width)
		}
	}
	least.Height = max(0, least.Height-r.gap)
	return least
}

// Layout is part of fyne.Layout.
func (r *row) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	r.width = size.Width
	var top float32
	for _, l := range r.lines(objects) {
		share := max(0, size.Width-l.size.Width) / float32(max(1, lists.Count(l.objects, r.stretches)))
		var left float32
		for _, object := range l.objects {
			right := left + object.MinSize().Width
			if r.stretches(object) {
				right += share
			}
			Place(object, left, top, right, top+l.size.Height)
			left = right + r.gap
		}
		top += l.size.Height + r.gap
	}
}
