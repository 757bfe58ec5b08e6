package kit

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Offer is a line of text that acts as a button, and may wrap.
type Offer struct {
	Widget
	words  *widget.RichText
	glow   canvas.Rectangle
	tapped func()
}

// NewOffer offers some words, with a figure to their right.
func NewOffer(words string, figure *widget.RichText, tapped func()) *Offer {
	text := Text(words, theme.ColorNamePrimary)
	return OfferAround(text, container.New(&offerLine{oneLine: Widest(Plain, words)}, text, OneLine(figure)), tapped)
}

// offerLine has the figure beside the words, or under them where it would squeeze them.
type offerLine struct {
	// oneLine is the width of the words where they do not wrap.
	oneLine, width float32
}

// drop is how far the figure stands below the top.
func (l *offerLine) drop(words, figure fyne.CanvasObject) float32 {
	const leastShare = 0.45
	if l.width == 0 || l.width-figure.MinSize().Width >= min(l.oneLine, leastShare*l.width) {
		return 0
	}
	return words.MinSize().Height - 2*theme.InnerPadding()
}

// MinSize is part of fyne.Layout.
func (l *offerLine) MinSize(objects []fyne.CanvasObject) fyne.Size {
	words, figure := objects[0], objects[1]
	return words.MinSize().Max(figure.MinSize().AddWidthHeight(0, l.drop(words, figure)))
}

// Layout is part of fyne.Layout.
func (l *offerLine) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	words, figure := objects[0], objects[1]
	l.width = size.Width
	left, drop := size.Width-figure.MinSize().Width, l.drop(words, figure)
	if drop == 0 {
		size.Width = left
	}
	words.Resize(size)
	Place(figure, left, drop, l.width, drop+figure.MinSize().Height)
}

// OfferAround makes some content act as a button. The words are the part of it that names it.
func OfferAround(words *widget.RichText, content fyne.CanvasObject, tapped func()) *Offer {
	o := &Offer{words: words, tapped: tapped}
	o.glow.FillColor, o.glow.CornerRadius = color.Transparent, 4
	o.Extend(o, container.NewStack(&o.glow, content))
	return o
}

// Coloured gives the words another colour of the theme.
func (o *Offer) Coloured(colour fyne.ThemeColorName) *Offer {
	StyleOf(o.words).ColorName = colour
	return o
}

func (o *Offer) light(colour color.Color) {
	o.glow.FillColor = colour
	o.glow.Refresh()
}

// Tapped is part of fyne.Tappable.
func (o *Offer) Tapped(*fyne.PointEvent) { o.tapped() }

// Cursor is part of desktop.Cursorable.
func (o *Offer) Cursor() desktop.Cursor { return desktop.PointerCursor }

// MouseIn is part of desktop.Hoverable.
func (o *Offer) MouseIn(*desktop.MouseEvent) { o.light(theme.Color(theme.ColorNameHover)) }

// MouseMoved is part of desktop.Hoverable.
func (o *Offer) MouseMoved(*desktop.MouseEvent) {}

// MouseOut is part of desktop.Hoverable.
func (o *Offer) MouseOut() { o.light(color.Transparent) }

// FocusGained is part of fyne.Focusable.
func (o *Offer) FocusGained() { o.light(theme.Color(theme.ColorNameFocus)) }

// FocusLost is part of fyne.Focusable.
func (o *Offer) FocusLost() { o.light(color.Transparent) }

// TypedRune is part of fyne.Focusable.
func (o *Offer) TypedRune(rune) {}

// TypedKey takes Space and Enter as a click.
func (o *Offer) TypedKey(event *fyne.KeyEvent) {
	if event.Name == fyne.KeySpace || event.Name == fyne.KeyReturn {
		o.tapped()
	}
}

// Label is the words that are offered.
func (o *Offer) Label() string { return WordsOf(o.words) }
