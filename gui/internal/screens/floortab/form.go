package floortab

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/drafts"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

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

func (f *form) row(label phrase.Text, content fyne.CanvasObject) {
	f.rows.Add(kit.OneLine(kit.Plain(label.String())))
	f.rows.Add(content)
}

func (f *form) length(label phrase.Text, length *float64, b drafts.Bound) *kit.Field {
	field := kit.NewField(b.Format(*length))
	f.row(label, kit.Beside(nil, field, kit.OneLine(kit.Muted(f.unit.String()))))
	f.fields = append(f.fields, field)
	f.readers = append(f.readers, func() error { return b.Read(label.String(), field.Text, length) })
	return field
}

func (f *form) corner(x, y *float64) {
	f.length("From the left wall (x)", x, drafts.AnyLength)
	f.length("From the top wall (y)", y, drafts.AnyLength)
}

func (f *form) name(name *string) {
	const longest = 60
	field := kit.NewField(*name)
	f.row("Name", field)
	f.fields = append(f.fields, field)
	f.readers = append(f.readers, func() error {
		if *name = strings.Join(strings.Fields(field.Text), " "); len([]rune(*name)) > longest {
			return phrase.Errorf("The name is too long. Use at most %s characters.", phrase.Number(longest))
		}
		return nil
	})
}

func (f *form) show(title string, hint phrase.Text, apply func()) {
	sheet := f.stack.ShowForm(title, 420, f.rows, hint.String(), phrase.Answer{Label: "Apply", Act: apply}, f.readers...)
	for _, field := range f.fields {
		sheet.Listen(field)
	}
	sheet.Focus(f.fields[0])
}
