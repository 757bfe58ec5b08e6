// Package machines is the dialog of the machines: their kinds, copies and capacities, and which are shared.
package machines

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
)

// row is a line of the dialog. The list reuses it for one machine after another.
type row struct {
	widget.BaseWidget
	name, visits *widget.RichText
	kind, hours  *kit.Field
	copies       *kit.NumberField
	shared       *widget.Check
	machine      int
}

func columns(name, visits, kind, copies, hours, shared fyne.CanvasObject) fyne.CanvasObject {
	fixed := func(width float32, object fyne.CanvasObject) fyne.CanvasObject {
		return container.NewGridWrap(fyne.NewSize(width, 30), object)
	}
	return kit.Beside(nil, name, container.NewHBox(
		fixed(84, visits), fixed(190, kind), fixed(64, copies), fixed(90, hours), fixed(76, container.NewCenter(shared))))
}

func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(columns(r.name, r.visits, r.kind, r.copies, r.hours, r.shared))
}

func newRow(d *draft, changed func()) *row {
	const mostCopies = 1000
	r := &row{name: kit.Clipped(kit.Plain("")), visits: kit.OneLine(kit.Muted(""))}
	r.kind, r.hours = kit.NewField(""), kit.NewListField()
	r.kind.OnChanged = func(typed string) { d.entries[r.machine].kind = typed }
	r.hours.OnChanged = func(typed string) { d.entries[r.machine].hours = typed }
	setCopies := func(copies int) { d.entries[r.machine].Copies = min(max(copies, 1), mostCopies) }
	r.copies = kit.NewNumberField("1", setCopies, func() {})
	r.shared = widget.NewCheck("", func(shared bool) {
		if shared != d.entries[r.machine].Shared {
			d.setShared(r.machine, shared)
			changed()
		}
	})
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) show(d *draft, machine int) {
	e := d.entries[machine]
	r.machine = machine
	kit.SetText(r.name, e.Name)
	kit.SetText(r.visits, phrase.Number(int(100*e.visits+0.5))+"%")
	r.kind.Keep(e.kind)
	r.hours.Keep(e.hours)
	r.copies.Set(e.Copies)
	r.shared.SetChecked(e.Shared)
}

// Edit sets the kinds, copies, capacities and shared services, as one step of undo.
func Edit(stack *dialogs.Stack, v *document.View, rework func(document.Edit) bool) {
	d, note := newDraft(v.Shop), kit.Muted("")
	var list *widget.List
	list = widget.NewList(
		func() int { return len(d.entries) },
		func() fyne.CanvasObject { return newRow(d, func() { list.Refresh() }) },
		func(machine widget.ListItemID, object fyne.CanvasObject) { object.(*row).show(d, machine) })
	list.OnSelected = func(widget.ListItemID) { list.UnselectAll() }

	title := func(words string) fyne.CanvasObject { return kit.OneLine(kit.Strong(kit.Plain(words))) }
	top := container.NewVBox(
		kit.Muted("Machines with the same kind stand in for each other, and can go to different cells. "+
			"Hours are for each copy, in the period of the demand. A shared service, such as packing, stays outside the cells."),
		columns(title("Machine"), title("Needed by"), title("Kind"), title("Copies"), title("Hours"), title("Shared")))
	bottom := kit.Beside(shortcuts(stack, d, list, note), note, nil)

	var edit document.Edit
	apply := phrase.Answer{Label: "Apply", Act: func() { rework(edit) }}
	apply.Check = func() bool {
		var err error
		if edit, err = d.edit(); err == nil {
			_, err = edit.On(v.State)
		}
		if err != nil {
			stack.Tell("That cannot be applied", err.Error())
		}
		return err == nil
	}
	stack.Show("Machines", 860, container.NewBorder(top, bottom, nil, nil, kit.AtLeast(0, 236, list)), phrase.Cancel, apply)
}

// shortcuts are the buttons that fill in a whole column.
func shortcuts(stack *dialogs.Stack, d *draft, list *widget.List, note *widget.RichText) fyne.CanvasObject {
	done := func(words string) {
		kit.SetText(note, words)
		list.Refresh()
	}
	suggest := func() {
		if filled := d.suggestKinds(); filled > 0 {
			done("Filled in the kind of " + phrase.Count(filled, "machine") + ".")
		} else {
			done("Neither names nor routes suggest any further kind.")
		}
	}
	split := func() {
		d.splitAll()
		done("")
	}
	fillHours := func(typed string) error {
		_, _, err := phrase.ParseAmount(typed)
		if err == nil {
			d.fillHours(typed)
			done("")
		}
		return err
	}
	return container.NewHBox(
		widget.NewButton("Suggest kinds", suggest),
		widget.NewButton("Split all kinds", split),
		widget.NewButton("Fill in hours…", func() {
			stack.AskText("Hours for each machine", "They go to each machine that has none yet.", "", "Fill in", fillHours)
		}))
}
