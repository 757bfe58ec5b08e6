package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
)

// StatusBar shows the latest message, or the running job with its Stop button.
type StatusBar struct {
	box, running   *fyne.Container
	words, summary *widget.RichText
	bar            *widget.ProgressBar
	gap            *gauge
}

// NewStatusBar is given what its Stop button does.
func NewStatusBar(paints kit.Paints, stop func()) *StatusBar {
	s := &StatusBar{words: kit.Muted(""), summary: kit.OneLine(kit.Plain(""))}
	s.bar, s.gap = widget.NewProgressBar(), newGauge(paints)
	s.bar.TextFormatter = func() string { return "" }
	button := widget.NewButtonWithIcon(phrase.Say("Stop"), theme.MediaStopIcon(), stop)
	s.running = container.NewHBox(s.gap.box, container.NewCenter(container.NewGridWrap(fyne.NewSize(120, 10), s.bar)), button)
	s.running.Hide()
	line := kit.AtLeast(0, button.MinSize().Height, kit.Beside(nil, s.words, container.NewCenter(container.NewHBox(s.summary, s.running))))
	s.box = kit.Framed(widget.NewSeparator(), line, nil)
	return s
}

// Content is the bar.
func (s *StatusBar) Content() fyne.CanvasObject { return s.box }

func (s *StatusBar) write(words string, colour fyne.ThemeColorName, running bool) {
	kit.StyleOf(s.words).ColorName = colour
	kit.SetText(s.words, words)
	if running != s.running.Visible() {
		s.gap.clear()
		kit.SetVisible(s.running, running)
		kit.SetVisible(s.summary, !running)
		s.box.Refresh()
	}
}

// Say shows a message in place of any job.
func (s *StatusBar) Say(words string) { s.write(words, theme.ColorNamePlaceHolder, false) }

// Warn shows a fault, and leaves any job its Stop button.
func (s *StatusBar) Warn(words string) { s.write(words, theme.ColorNameError, s.running.Visible()) }

// ShowProgress shows a job, of which a share is done.
func (s *StatusBar) ShowProgress(words string, done float64) {
	s.bar.SetValue(done)
	s.write(words, theme.ColorNameForeground, true)
}

// ShowGap shows how far the running job's best is from its bound. Either may be the greater.
func (s *StatusBar) ShowGap(best, bound float64, words string) {
	s.gap.set(best, bound, words)
	s.box.Refresh()
}

// Summarise keeps some figures at the right end, while no job runs.
func (s *StatusBar) Summarise(words string) {
	if words != s.summary.String() {
		kit.SetText(s.summary, words)
		s.box.Refresh()
	}
}
