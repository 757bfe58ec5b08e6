package kit

import (
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Field is an entry that hands Escape to its dialog, or elsewhere.
type Field struct {
	widget.Entry
	OnEscaped func()
	// outer is the field itself, or the widget that embeds it.
	outer fyne.Widget
}

// NewField makes a field of one line.
func NewField(content string) *Field {
	f := &Field{}
	f.outer = f
	f.ExtendBaseWidget(f)
	f.Text, f.Wrapping = content, fyne.TextWrap(fyne.TextTruncateClip)
	return f
}

// AtLeast gives the field a width, or more where its placeholder needs that.
func (f *Field) AtLeast(width float32) fyne.CanvasObject {
	return AtLeast(max(width, Widest(Plain, f.PlaceHolder)+theme.Padding()), 0, f.outer)
}

// TypedKey is part of fyne.Focusable.
func (f *Field) TypedKey(event *fyne.KeyEvent) {
	if event.Name == fyne.KeyEscape && f.OnEscaped != nil {
		f.OnEscaped()
	} else {
		f.Entry.TypedKey(event)
	}
}

// NumberField takes a whole number, or nothing for 0. It takes no other characters, so it is never wrong.
type NumberField struct {
	Field
	setting bool
}

// NewNumberField shows a hint while it is empty, and reports each change and each Enter.
func NewNumberField(hint string, changed func(int), submitted func()) *NumberField {
	const mostDigits = 4
	f := &NumberField{}
	f.outer = f
	f.ExtendBaseWidget(f)
	f.PlaceHolder, f.Scroll = hint, container.ScrollNone
	f.OnSubmitted = func(string) { submitted() }
	f.OnChanged = func(typed string) {
		digits := strings.Join(digitRun.FindAllString(typed, -1), "")
		digits = digits[:min(len(digits), mostDigits)]
		if digits != typed {
			f.SetText(digits)
		} else if !f.setting {
			changed(f.value())
		}
	}
	return f
}

func (f *NumberField) value() int {
	value, _ := strconv.Atoi(f.Text)
	return value
}

// Set shows a number, and reports nothing.
func (f *NumberField) Set(value int) {
	if value == f.value() {
		return
	}
	f.setting = true
	f.SetText(strings.TrimPrefix(strconv.Itoa(value), "0"))
	f.setting = false
}

// Keep shows a text, and leaves the cursor alone if it is there already.
func (f *Field) Keep(content string) {
	if f.Text != content {
		f.SetText(content)
	}
}

// NewListField makes a field for a short text in a list. It leaves the mouse wheel to the list.
func NewListField() *Field {
	f := NewField("")
	f.Wrapping, f.Scroll = fyne.TextWrapOff, container.ScrollNone
	return f
}

// NewFieldList lists rows of fields, none of which can be selected. It uses a row for one index after another.
func NewFieldList(length func() int, newRow func() (content fyne.CanvasObject, show func(index int))) *widget.List {
	create := func() fyne.CanvasObject {
		content, show := newRow()
		r := &fieldRow{show: show}
		r.Extend(r, content)
		return r
	}
	list := widget.NewList(length, create, func(index int, row fyne.CanvasObject) { row.(*fieldRow).show(index) })
	list.OnSelected = func(int) { list.UnselectAll() }
	return list
}

type fieldRow struct {
	Widget
	show func(index int)
}
