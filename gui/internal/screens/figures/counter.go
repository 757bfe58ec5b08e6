package figures

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
)

// counter is a figure with its name, and how far it is from the solver's.
type counter struct {
	box           *fyne.Container
	value, change *widget.RichText
}

// newHeadline is a large figure under its name.
func newHeadline(name phrase.Text) *counter {
	const closer = -12
	c := &counter{value: kit.OneLine(kit.Sized(kit.Title(""), theme.SizeNameHeadingText)), change: kit.OneLine(kit.Caption(""))}
	c.box = container.New(fynelayout.NewCustomPaddedVBoxLayout(closer), kit.OneLine(kit.Caption(name.String())), c.value, c.change)
	return c
}

// newDetail is a small figure beside its name, over what it means.
func newDetail(name, meaning phrase.Text) *counter {
	const closer = -12
	c := &counter{value: kit.OneLine(kit.Title("")), change: kit.OneLine(kit.Caption(""))}
	line := kit.Beside(nil, kit.Plain(name.String()), kit.Tight(c.change, c.value))
	c.box = container.New(fynelayout.NewCustomPaddedVBoxLayout(closer), line, kit.Caption(meaning.String()))
	return c
}

// setShare shows a share, of which more is better.
func (c *counter) setShare(share, solved float64) {
	c.set(phrase.Percent(share), phrase.Points(share-solved), share-solved)
}

// setAmount shows an amount, of which less is better.
func (c *counter) setAmount(value, solved float64) {
	c.set(phrase.Amount(value), phrase.Change(value-solved), solved-value)
}

func (c *counter) set(value, change string, gain float64) {
	const rounding = 1e-9
	kit.SetText(c.value, value)
	kit.StyleOf(c.change).ColorName = kit.GainColour(gain)
	kit.SetText(c.change, change)
	kit.SetVisible(c.change, math.Abs(gain) > rounding)
}
