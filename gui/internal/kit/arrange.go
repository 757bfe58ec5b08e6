package kit

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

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
	strut := canvas.NewRectangle(color.Transparent)
	strut.SetMinSize(fyne.NewSize(width, height))
	return container.NewStack(strut, object)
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
