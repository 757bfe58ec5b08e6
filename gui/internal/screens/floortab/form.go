package floortab

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// bound is which lengths a field takes.
type bound int

const (
	aboveZero bound = iota
	zeroOrMore
	// aboveZeroOrBlank reads a blank as 0, which stands for a default.
	aboveZeroOrBlank
	anyLength
)

func (b bound) format(length float64) string {
	if length == 0 && (b == aboveZero || b == aboveZeroOrBlank) {
		return ""
	}
	return strconv.FormatFloat(math.Round(100*length)/100, 'f', -1, 64)
}

// read keeps the length as it was, with all its digits, if its text was left alone.
func (b bound) read(name, typed string, length *float64) error {
	const longest = 100_000
	if typed == b.format(*length) && (typed != "" || b == aboveZeroOrBlank) {
		return nil
	}
	digits, isNegative := strings.CutPrefix(strings.TrimSpace(typed), "-")
	value, given, err := phrase.ParseAmount(digits)
	switch {
	case err != nil || value > longest || !given && b != aboveZeroOrBlank:
		return fmt.Errorf("%s: type a length such as 12 or 2.5.", name)
	case b == zeroOrMore && isNegative:
		return fmt.Errorf("%s: type a length of 0 or more.", name)
	case b != anyLength && b != zeroOrMore && given && (isNegative || value == 0):
		return fmt.Errorf("%s: type a length above 0.", name)
	case isNegative:
		value = -value
	}
	*length = floor.Round(value)
	return nil
}

// form is a dialog of a few lengths and names. It writes them where it found them, once all of them are right.
type form struct {
	stack   *dialogs.Stack
	unit    floor.Unit
	rows    *fyne.Container
	fields  []*kit.Field
	readers []func() error
}

func newForm(stack *dialogs.Stack, unit floor.Unit) *form {
	return &form{stack: stack, unit: unit, rows: container.New(fynelayout.NewFormLayout())}
}

func (f *form) row(label string, content fyne.CanvasObject) {
	f.rows.Add(kit.OneLine(kit.Plain(label)))
	f.rows.Add(content)
}

func (f *form) length(label string, length *float64, b bound) *kit.Field {
	field := kit.NewField(b.format(*length))
	f.row(label, kit.Beside(nil, field, kit.OneLine(kit.Muted(f.unit.String()))))
	f.fields = append(f.fields, field)
	f.readers = append(f.readers, func() error { return b.read(label, field.Text, length) })
	return field
}

func (f *form) corner(x, y *float64) {
	f.length("From the left wall (x)", x, anyLength)
	f.length("From the top wall (y)", y, anyLength)
}

func (f *form) name(name *string) {
	const longest = 60
	field := kit.NewField(*name)
	f.row("Name", field)
	f.fields = append(f.fields, field)
	f.readers = append(f.readers, func() error {
		if *name = strings.Join(strings.Fields(field.Text), " "); len([]rune(*name)) > longest {
			return fmt.Errorf("Name: use at most %d characters.", longest)
		}
		return nil
	})
}

func (f *form) show(title, hint string, apply func()) {
	note := kit.Muted(hint)
	confirm := phrase.Answer{Label: "Apply", Act: apply, Check: func() bool {
		for _, read := range f.readers {
			if err := read(); err != nil {
				kit.StyleOf(note).ColorName = theme.ColorNameError
				kit.SetText(note, err.Error())
				return false
			}
		}
		return true
	}}
	sheet := f.stack.Show(title, 420, container.NewVBox(f.rows, kit.AtLeast(0, 48, note)), phrase.Cancel, confirm)
	for _, field := range f.fields {
		sheet.Listen(field)
	}
	sheet.Focus(f.fields[0])
}
