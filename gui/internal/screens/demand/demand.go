// Package demand is the dialog of the parts' demand.
package demand

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
)

// row is a line of the dialog. The list reuses it for one part after another.
type row struct {
	widget.BaseWidget
	name   *widget.RichText
	pieces *kit.Field
	part   int
}

func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(kit.Beside(nil, r.name, kit.AtLeast(130, 0, r.pieces)))
}

func newRow(d *draft) *row {
	r := &row{name: kit.Clipped(kit.Plain("")), pieces: kit.NewListField()}
	r.pieces.OnChanged = func(typed string) { d.typed[r.part] = typed }
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) show(d *draft, part int) {
	r.part = part
	kit.SetText(r.name, d.parts[part].Name)
	r.pieces.Keep(d.typed[part])
}

// Edit sets the demand of any parts, as one step of undo.
func Edit(stack *dialogs.Stack, v *document.View, clipboard fyne.Clipboard, rework func(document.Edit) bool) {
	d, find, note := newDraft(v.Shop), kit.NewField(""), kit.Muted("")
	shown := d.matching("")
	list := widget.NewList(
		func() int { return len(shown) },
		func() fyne.CanvasObject { return newRow(d) },
		func(at widget.ListItemID, object fyne.CanvasObject) { object.(*row).show(d, shown[at]) })
	list.OnSelected = func(widget.ListItemID) { list.UnselectAll() }
	find.PlaceHolder = "Find a part"
	find.OnChanged = func(wanted string) {
		shown = d.matching(wanted)
		list.ScrollToTop()
		list.Refresh()
	}
	paste := widget.NewButtonWithIcon("Paste from Excel", theme.ContentPasteIcon(), func() {
		kit.SetText(note, d.paste(clipboard.Content()))
		list.Refresh()
	})
	top := container.NewVBox(
		kit.Muted("The pieces made in a period, such as a year. A part that is left blank counts as one piece. "+
			"To paste, copy two columns in Excel: the parts, and their demand."),
		kit.Beside(nil, find, paste))

	var edit document.Edit
	apply := phrase.Answer{Label: "Apply", Act: func() { rework(edit) }}
	apply.Check = func() bool {
		var err error
		if edit, err = d.edit(); err != nil {
			stack.Tell("That cannot be applied", err.Error())
		}
		return err == nil
	}
	content := container.NewBorder(top, kit.AtLeast(0, 44, note), nil, nil, kit.AtLeast(0, 210, list))
	stack.Show("Demand", 580, content, phrase.Cancel, apply)
}
