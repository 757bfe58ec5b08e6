package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
)

// StatusBar shows the latest message, or the running job with its Stop button.
type StatusBar struct {
	box, running *fyne.Container
	words        *widget.RichText
	bar          *widget.ProgressBar
	stop         *widget.Button
}

// NewStatusBar is given what its Stop button does.
func NewStatusBar(stop func()) *StatusBar {
	s := &StatusBar{words: kit.Clipped(kit.Muted("")), bar: widget.NewProgressBar()}
	s.stop = widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), stop)
	s.bar.TextFormatter = func() string { return "" }
	s.running = container.NewHBox(container.NewCenter(container.NewGridWrap(fyne.NewSize(224, 12), s.bar)), s.stop)
	s.running.Hide()
	line := kit.AtLeast(0, s.stop.MinSize().Height, kit.Beside(nil, s.words, s.running))
	s.box = container.NewBorder(widget.NewSeparator(), nil, nil, nil, line)
	return s
}

// Content is the bar.
func (s *StatusBar) Content() fyne.CanvasObject { return s.box }

func (s *StatusBar) write(words string, colour fyne.ThemeColorName, running bool) {
	kit.StyleOf(s.words).ColorName = colour
	kit.SetText(s.words, words)
	if running != s.running.Visible() {
		kit.SetVisible(s.running, running)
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
