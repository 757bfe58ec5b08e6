package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// answer is a button of a dialog.
type answer struct {
	label string
	// act runs after the dialog has closed. It may be nil.
	act func()
	// check, if set, keeps the dialog open by returning false.
	check func() bool
}

var cancel = answer{label: "Cancel"}

// sheet is a modal dialog. Enter gives its last answer, and Escape its first. Fyne's own dialogs take no keys.
type sheet struct {
	popup   *widget.PopUp
	answers []answer
	window  *window
}

func (w *window) showSheet(title string, width float32, content fyne.CanvasObject, answers ...answer) *sheet {
	s := &sheet{answers: answers, window: w}
	buttons := container.NewHBox(fynelayout.NewSpacer())
	for index, a := range answers {
		button := widget.NewButton(a.label, func() { s.give(index) })
		if index == len(answers)-1 {
			button.Importance = widget.HighImportance
		}
		buttons.Add(atLeast(84, 0, button))
	}
	body := padded(10, container.NewBorder(heading(title), padded(4, buttons), nil, nil, content))
	s.popup = widget.NewModalPopUp(body, w.Canvas())
	w.sheets = append(w.sheets, s)
	s.popup.Show()
	// Wrapped text knows its height only once it has its width.
	for range 2 {
		s.popup.Resize(fyne.NewSize(width, s.popup.MinSize().Height))
	}
	w.Canvas().Unfocus()
	return s
}

func (s *sheet) give(index int) {
	a := s.answers[index]
	if a.check != nil && !a.check() {
		return
	}
	s.close()
	if a.act != nil {
		a.act()
	}
}

func (s *sheet) accept() { s.give(len(s.answers) - 1) }

func (s *sheet) close() {
	if !slices.Contains(s.window.sheets, s) {
		return
	}
	s.popup.Hide()
	s.window.sheets = slices.DeleteFunc(s.window.sheets, func(other *sheet) bool { return other == s })
}

func (s *sheet) typed(key fyne.KeyName) {
	switch key {
	case fyne.KeyEscape:
		s.give(0)
	case fyne.KeyReturn, fyne.KeyEnter:
		s.accept()
	}
}

const messageWidth = 500

// message is text that scrolls if it is long.
func message(words string) fyne.CanvasObject {
	if len(words) < 700 && strings.Count(words, "\n") < 12 {
		return plain(words)
	}
	return atLeast(0, 320, container.NewVScroll(plain(words)))
}

func (w *window) tell(title, words string) {
	w.showSheet(title, messageWidth, message(words), answer{label: "OK"})
}

func (w *window) ask(title, words string, answers ...answer) {
	w.showSheet(title, messageWidth, message(words), answers...)
}

// field is an entry that hands Escape to its dialog, or elsewhere.
type field struct {
	widget.Entry
	escaped func()
}

func newField(content string) *field {
	f := &field{}
	f.ExtendBaseWidget(f)
	f.Text, f.Wrapping = content, fyne.TextWrap(fyne.TextTruncateClip)
	return f
}

func (f *field) TypedKey(event *fyne.KeyEvent) {
	if event.Name == fyne.KeyEscape && f.escaped != nil {
		f.escaped()
	} else {
		f.Entry.TypedKey(event)
	}
}

// focusIn gives the field the keyboard, with its text selected.
func (f *field) focusIn(s *sheet) {
	f.escaped, f.OnSubmitted = func() { s.give(0) }, func(string) { s.accept() }
	s.window.Canvas().Focus(f)
	f.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// askText asks for a line of text until take accepts it.
func (w *window) askText(title, hint, proposal, verb string, take func(string) error) *field {
	entry, problem := newField(proposal), muted(hint)
	entry.focusIn(w.showSheet(title, messageWidth, container.NewVBox(entry, atLeast(0, 48, problem)), cancel, answer{label: verb, check: func() bool {
		err := take(entry.Text)
		if err != nil {
			styleOf(problem).ColorName = theme.ColorNameError
			setText(problem, err.Error())
		}
		return err == nil
	}}))
	return entry
}
