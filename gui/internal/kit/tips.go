package kit

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// TipLayer is the content of a window or a dialog, with room over it for a tooltip.
// Fyne has no tooltips, and a pop-up would take the next click.
type TipLayer struct {
	Widget
	bubble *Bubble
}

// NewTipLayer lets the controls in some content show tips.
func NewTipLayer(content fyne.CanvasObject) *TipLayer {
	l := &TipLayer{bubble: NewBubble()}
	l.Extend(l, Overlaid(content, l.bubble.Container))
	return l
}

// Overlaid lays objects that place themselves over some content.
func Overlaid(content fyne.CanvasObject, overlays ...fyne.CanvasObject) *fyne.Container {
	return container.NewStack(content, container.New(unarranged{}, overlays...))
}

// unarranged leaves objects where they are, and asks for no room for them.
type unarranged struct{}

func (unarranged) Layout([]fyne.CanvasObject, fyne.Size) {}
func (unarranged) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// frontLayer is that of the front dialog or of the window in which an object is shown, or nil.
func frontLayer(object fyne.CanvasObject) *TipLayer {
	window := fyne.CurrentApp().Driver().CanvasForObject(object)
	if window == nil {
		return nil
	}
	front := window.Content()
	if popup, isPopUp := window.Overlays().Top().(*widget.PopUp); isPopUp {
		front = popup.Content
	}
	layer, _ := front.(*TipLayer)
	return layer
}

// Tip lies over a control, and explains it while the pointer rests there. Clicks go through it.
type Tip struct {
	Widget
	// Words gives a title and any further lines.
	Words func() []string

	control desktop.Hoverable
	wait    *fyne.Animation
	layer   *TipLayer
}

// WithTip gives a button a tooltip, which a click puts away.
func WithTip(button *widget.Button, words func() []string) fyne.CanvasObject {
	const delay = 450 * time.Millisecond
	t := &Tip{Words: words, control: button}
	t.wait = fyne.NewAnimation(delay, func(done float32) {
		if done >= 1 {
			t.show()
		}
	})
	t.Extend(t, container.NewWithoutLayout())
	if tapped := button.OnTapped; tapped != nil {
		button.OnTapped = func() {
			t.putAway()
			tapped()
		}
	}
	return container.NewStack(button, t)
}

// IconButton is a flat button whose words are in its tooltip.
func IconButton(icon fyne.Resource, tapped func(), words ...string) fyne.CanvasObject {
	return WithTip(FlatButton("", icon, tapped), func() []string { return words })
}

func (t *Tip) show() {
	if t.layer == nil {
		return
	}
	driver, words := fyne.CurrentApp().Driver(), t.Words()
	at := driver.AbsolutePositionForObject(t).Subtract(driver.AbsolutePositionForObject(t.layer))
	t.layer.bubble.ShowAt(at.AddXY(-12, t.Size().Height/2+2), t.layer.Size(), words[0], words[1:]...)
	canvas.Refresh(t) // Fyne knows of no window for a bubble that it has not painted yet
}

func (t *Tip) putAway() {
	if t.layer != nil {
		t.wait.Stop()
		t.layer.bubble.Hide()
		t.layer = nil
	}
}

// MouseIn is part of desktop.Hoverable.
func (t *Tip) MouseIn(event *desktop.MouseEvent) {
	t.control.MouseIn(event)
	t.layer = frontLayer(t)
	t.wait.Start()
}

// MouseMoved is part of desktop.Hoverable.
func (t *Tip) MouseMoved(event *desktop.MouseEvent) { t.control.MouseMoved(event) }

// MouseOut is part of desktop.Hoverable.
func (t *Tip) MouseOut() {
	t.control.MouseOut()
	t.putAway()
}
