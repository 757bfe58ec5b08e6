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

// counter is a figure under its name, with how far it is from the solver's.
type counter struct {
	box           *fyne.Container
	value, change *widget.RichText
	// gap follows it in its row.
	gap fyne.CanvasObject
}

func newCounter(name phrase.Text, size fyne.ThemeSizeName) *counter {
	caption := func(words string) *widget.RichText {
		return kit.OneLine(kit.Sized(kit.Muted(words), theme.SizeNameCaptionText))
	}
	c := &counter{value: kit.OneLine(kit.Sized(kit.Title(""), size)), change: caption("")}
	c.box = container.New(fynelayout.NewCustomPaddedVBoxLayout(-12), caption(name.String()), c.value, c.change)
	c.gap = fynelayout.NewSpacer()
	return c
}

// spread sets counters in a row, with the room that is left shared among them. Their own padding may overlap.
func spread(counters ...*counter) *fyne.Container {
	const overlap = 4
	row := container.New(fynelayout.NewCustomPaddedHBoxLayout(-overlap))
	for _, c := range counters {
		row.Objects = append(row.Objects, c.box, c.gap)
	}
	return row
}

func (c *counter) setVisible(visible bool) {
	kit.SetVisible(c.box, visible)
	kit.SetVisible(c.gap, visible)
}

// setShare shows a share, of which more is better.
func (c *counter) setShare(share, solved float64) {
	const showsAsAll = 0.9995 // 100.0% would be too wide
	value := phrase.Percent(share)
	if share >= showsAsAll {
		value = phrase.WholePercent(1)
	}
	c.set(value, phrase.Points(share-solved), share-solved)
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
