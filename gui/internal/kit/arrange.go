package kit

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/internal/core/document"
)

// Panel is content that follows a view.
type Panel struct {
	Content fyne.CanvasObject
	Show    func(*document.View)
}

// Widget is the base of a widget that is drawn as one object.
type Widget struct {
	widget.BaseWidget
	content fyne.CanvasObject
}

// Extend is given the widget that embeds this one, and what it shows.
func (w *Widget) Extend(outer fyne.Widget, content fyne.CanvasObject) {
	w.content = content
	w.ExtendBaseWidget(outer)
}

// CreateRenderer is part of fyne.Widget.
func (w *Widget) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(w.content) }

// Lines stacks paragraphs more tightly than their own padding would.
func Lines(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedVBoxLayout(-8), objects...)
}

// Padded leaves room on all sides of an object.
func Padded(padding float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedLayout(padding, padding, padding, padding), object)
}

// AtLeast gives an object a least size.
func AtLeast(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(Strut(width, height), object)
}

// Strut takes some room, and shows nothing.
func Strut(width, height float32) fyne.CanvasObject {
	strut := canvas.NewRectangle(color.Transparent)
	strut.SetMinSize(fyne.NewSize(width, height))
	return strut
}

// Tight puts objects side by side, with no room between them.
func Tight(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(fynelayout.NewCustomPaddedHBoxLayout(0), objects...)
}

// Framed lets the middle take the height that the top and the bottom leave, with no room between them. Either may be nil.
func Framed(top, middle, bottom fyne.CanvasObject) *fyne.Container {
	overlap := func(object fyne.CanvasObject) float32 {
		if object == nil {
			return 0
		}
		return -theme.Padding()
	}
	closer := container.New(fynelayout.NewCustomPaddedLayout(overlap(top), overlap(bottom), 0, 0), middle)
	return container.NewBorder(top, bottom, nil, nil, closer)
}

// Split puts a divider that can be dragged between two objects. The top one starts with a share of the height.
func Split(share float64, top, bottom fyne.CanvasObject) *container.Split {
	split := container.NewVSplit(top, bottom)
	split.Offset = share
	return split
}

// Place puts an object between four edges.
func Place(object fyne.CanvasObject, left, top, right, bottom float32) {
	object.Move(fyne.NewPos(left, top))
	object.Resize(fyne.NewSize(right-left, bottom-top))
}

// Rearrange lays a container out again, and spares its objects the refresh.
func Rearrange(box *fyne.Container) {
	box.Layout.Layout(box.Objects, box.Size())
	canvas.Refresh(box)
}

// Beside lets the middle take the width that the left and the right leave. Either may be nil.
func Beside(left, middle, right fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(nil, nil, left, right, middle)
}

// SetVisible shows or hides, and spares the refresh where nothing changes.
func SetVisible(object fyne.CanvasObject, visible bool) {
	if visible && !object.Visible() {
		object.Show()
	} else if !visible && object.Visible() {
		object.Hide()
	}
}

// Under puts a strip over content that takes the rest of the room.
func Under(top, content fyne.CanvasObject) *fyne.Container {
	return container.NewBorder(Padded(4, top), nil, nil, nil, content)
}

// Replace swaps a container's content. Wrapped text knows its height only once it has its width, so it is laid out twice.
func Replace(box *fyne.Container, objects ...fyne.CanvasObject) {
	box.Objects = objects
	box.Layout.Layout(box.Objects, box.Size())
	box.Refresh()
}

// ground is a rectangle in a colour of the theme.
type ground struct {
	widget.BaseWidget
	colour    fyne.ThemeColorName
	rectangle canvas.Rectangle
}

// On puts an object on a colour of the theme.
func On(colour fyne.ThemeColorName, object fyne.CanvasObject) *fyne.Container {
	g := &ground{colour: colour}
	g.ExtendBaseWidget(g)
	return container.NewStack(g, object)
}

func (g *ground) CreateRenderer() fyne.WidgetRenderer {
	g.rectangle.FillColor = theme.Color(g.colour)
	return widget.NewSimpleRenderer(&g.rectangle)
}

func (g *ground) Refresh() {
	g.rectangle.FillColor = theme.Color(g.colour)
	g.BaseWidget.Refresh()
}
