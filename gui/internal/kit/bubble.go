package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"cellwright/internal/phrase"
	"cellwright/internal/sketch"
)

// Bubble is a few lines beside the pointer. It belongs in a container without a layout, over all else.
type Bubble struct {
	*fyne.Container
	ground *canvas.Rectangle
	lines  []*canvas.Text
}

// NewBubble makes a hidden bubble.
func NewBubble() *Bubble {
	b := &Bubble{ground: &canvas.Rectangle{CornerRadius: 5}}
	b.Container = container.NewWithoutLayout(b.ground)
	b.Hide()
	return b
}

// ShowAt shows a title over some lines, near a point and within an area.
func (b *Bubble) ShowAt(point fyne.Position, within fyne.Size, title string, lines ...string) {
	const padding, offset, widest, longest = 8, 16, 560, 300
	room := min(widest, within.Width) - 2*padding
	b.Objects = b.Objects[:1]
	for index, words := range append([]string{title}, lines...) {
		style := fyne.TextStyle{Bold: index == 0}
		fits := func(line string) bool { return fyne.MeasureText(line, bubbleText, style).Width <= room }
		for _, line := range sketch.Wrap(phrase.Clip(words, longest), fits) {
			b.add(line, style)
		}
	}
	size := fyne.NewSize(0, padding/2)
	for _, line := range b.Objects[1:] {
		line.Move(fyne.NewPos(padding, size.Height))
		size = fyne.NewSize(max(size.Width, line.Size().Width), size.Height+line.Size().Height)
	}
	size = size.AddWidthHeight(2*padding, padding/2)
	at := fyne.NewPos(max(0, min(point.X+offset, within.Width-size.Width)), point.Y+offset)
	if at.Y+size.Height > within.Height {
		at.Y = max(0, point.Y-offset-size.Height)
	}
	b.ground.FillColor = theme.Color(theme.ColorNameForeground)
	b.ground.Resize(size)
	b.Resize(size)
	b.Move(at)
	b.Show()
	b.Refresh()
}

const bubbleText = 12

// add uses the lines of earlier bubbles again, since one is shown at each move of the pointer.
func (b *Bubble) add(words string, style fyne.TextStyle) {
	index := len(b.Objects) - 1
	if index == len(b.lines) {
		b.lines = append(b.lines, &canvas.Text{TextSize: bubbleText})
	}
	line := b.lines[index]
	line.Text, line.TextStyle, line.Color = words, style, theme.Color(theme.ColorNameBackground)
	line.Resize(line.MinSize())
	b.Objects = append(b.Objects, line)
}
