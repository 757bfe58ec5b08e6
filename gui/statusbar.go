package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// statusBar shows the latest message, or the running job with its Stop button.
type statusBar struct {
	box, running *fyne.Container
	words        *widget.RichText
	bar          *widget.ProgressBar
	stop         *widget.Button
}

func newStatusBar(w *window) *statusBar {
	s := &statusBar{words: clipped(muted("")), bar: widget.NewProgressBar(), stop: widget.NewButtonWithIcon("Stop", theme.MediaStopIcon(), w.stopJob)}
	s.bar.TextFormatter = func() string { return "" }
	s.running = container.NewHBox(container.NewCenter(container.NewGridWrap(fyne.NewSize(224, 12), s.bar)), s.stop)
	s.running.Hide()
	s.box = container.NewBorder(widget.NewSeparator(), nil, nil, nil, atLeast(0, s.stop.MinSize().Height, beside(nil, s.words, s.running)))
	return s
}

func (s *statusBar) write(words string, colour fyne.ThemeColorName, running bool) {
	styleOf(s.words).ColorName = colour
	setText(s.words, words)
	if running != s.running.Visible() {
		setVisible(s.running, running)
		s.box.Refresh()
	}
}

func (s *statusBar) say(words string)  { s.write(words, theme.ColorNamePlaceHolder, false) }
func (s *statusBar) warn(words string) { s.write(words, theme.ColorNameError, s.running.Visible()) }

func (s *statusBar) showProgress(words string, done float64) {
	s.bar.SetValue(done)
	s.write(words, theme.ColorNameForeground, true)
}
