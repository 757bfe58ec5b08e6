// Package dialogs has the modal dialogs: messages, questions, the choice of a file, and the system's own on Windows and macOS.
package dialogs

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
)

// Stack is the dialogs that are open on a canvas, the front one last.
type Stack struct {
	canvas fyne.Canvas
	sheets []*Sheet
}

// NewStack makes the dialogs of a canvas.
func NewStack(canvas fyne.Canvas) *Stack { return &Stack{canvas: canvas} }

// Open reports whether there is any dialog.
func (d *Stack) Open() bool { return len(d.sheets) > 0 }

// Typed gives a key to the front dialog. Enter gives its last answer, and Escape its first.
func (d *Stack) Typed(key fyne.KeyName) {
	front := d.sheets[len(d.sheets)-1]
	Answering(front.accept, func() { front.give(0) })(key)
}

// Answering takes Enter for accept, and Escape for decline.
func Answering(accept, decline func()) func(fyne.KeyName) {
	return func(key fyne.KeyName) {
		switch key {
		case fyne.KeyReturn, fyne.KeyEnter:
			accept()
		case fyne.KeyEscape:
			decline()
		}
	}
}

// Sheet is a modal dialog. Fyne's own dialogs take no keys.
type Sheet struct {
	popup   *widget.PopUp
	answers []phrase.Answer
	stack   *Stack
}

// Show opens a dialog with a button for each answer. Content that is too tall for the window scrolls.
func (d *Stack) Show(title string, width float32, content fyne.CanvasObject, answers ...phrase.Answer) *Sheet {
	s := &Sheet{answers: answers, stack: d}
	buttons := container.NewHBox(fynelayout.NewSpacer())
	for index, answer := range answers {
		button := widget.NewButton(answer.Label.String(), func() { s.give(index) })
		if index == len(answers)-1 {
			button.Importance = widget.HighImportance
		}
		buttons.Add(kit.AtLeast(84, 0, button))
	}
	scrolling := container.New(fitting{content, d}, container.NewVScroll(content))
	body := container.NewBorder(kit.Heading(title), kit.Padded(4, buttons), nil, nil, scrolling)
	s.popup = widget.NewModalPopUp(kit.NewTipLayer(kit.Padded(6, body)), d.canvas)
	d.sheets = append(d.sheets, s)
	s.popup.Show()
	// Wrapped text knows its height only once it has its width.
	for range 2 {
		s.popup.Resize(fyne.NewSize(width, s.popup.MinSize().Height))
	}
	d.canvas.Unfocus()
	return s
}

// room is the height that the window has for a dialog's content.
func (d *Stack) room() float32 {
	const titleAndButtons = 116
	return d.canvas.Size().Height - titleAndButtons
}

// fitting gives a dialog's content the height that it asks for, and has it scroll in a window that is too low for that.
type fitting struct {
	content fyne.CanvasObject
	stack   *Stack
}

func (f fitting) MinSize([]fyne.CanvasObject) fyne.Size {
	size := f.content.MinSize()
	return fyne.NewSize(size.Width, min(size.Height, f.stack.room()))
}

func (fitting) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (s *Sheet) give(index int) {
	answer := s.answers[index]
	if answer.Check != nil && !answer.Check() {
		return
	}
	s.Close()
	if answer.Act != nil {
		answer.Act()
	}
}

func (s *Sheet) accept() { s.give(len(s.answers) - 1) }

// Close takes the dialog away without an answer, if it is still there.
func (s *Sheet) Close() {
	if at := slices.Index(s.stack.sheets, s); at >= 0 {
		s.popup.Hide()
		s.stack.sheets = slices.Delete(s.stack.sheets, at, at+1)
	}
}

// Listen has Enter and Escape in a field answer the dialog.
func (s *Sheet) Listen(field *kit.Field) {
	field.OnEscaped = func() { s.give(0) }
	field.OnSubmitted = func(string) { s.accept() }
}

// Focus listens to a field, and gives it the keyboard with its text selected.
func (s *Sheet) Focus(field *kit.Field) {
	s.Listen(field)
	s.stack.canvas.Focus(field)
	field.TypedShortcut(&fyne.ShortcutSelectAll{})
}

const messageWidth = 500

// Tell shows a message.
func (d *Stack) Tell(title, words string) {
	d.Ask(title, words, phrase.Answer{Label: "OK"})
}

// Ask puts a question, and returns a function that takes it back.
func (d *Stack) Ask(title, words string, answers ...phrase.Answer) (withdraw func()) {
	return d.Show(title, messageWidth, kit.Plain(words), answers...).Close
}

// AskText asks for a line of text until take accepts it.
func (d *Stack) AskText(title, hint, proposal string, verb phrase.Text, take func(string) error) {
	entry := kit.NewField(proposal)
	read := func() error { return take(entry.Text) }
	d.ShowForm(title, messageWidth, entry, hint, phrase.Answer{Label: verb}, read).Focus(entry)
}

// AskPassword asks for a line of text, and hides what is typed.
func (d *Stack) AskPassword(title, hint string, take func(password string)) {
	entry := kit.NewField("")
	entry.Password = true
	open := phrase.Answer{Label: "Open", Act: func() { take(entry.Text) }}
	d.ShowForm(title, messageWidth, entry, hint, open).Focus(entry)
}

// ShowForm opens a dialog of fields over a hint. It stays open while one of the readers fails, and shows why in the hint's place.
func (d *Stack) ShowForm(title string, width float32, fields fyne.CanvasObject, hint string, confirm phrase.Answer, readers ...func() error) *Sheet {
	note := kit.Muted(hint)
	confirm.Check = func() bool {
		for _, read := range readers {
			if err := read(); err != nil {
				kit.StyleOf(note).ColorName = theme.ColorNameError
				kit.SetText(note, err.Error())
				return false
			}
		}
		return true
	}
	return d.Show(title, width, container.NewVBox(fields, kit.AtLeast(0, 48, note)), phrase.Cancel, confirm)
}
