// Package machines is the dialog of the machines: their kinds, copies and capacities, and which are shared.
package machines

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/drafts"
	"cellwright/internal/phrase"
)

func columns(name, visits, kind, copies, hours, shared fyne.CanvasObject) fyne.CanvasObject {
	fixed := func(width float32, object fyne.CanvasObject) fyne.CanvasObject {
		return container.NewGridWrap(fyne.NewSize(width, 30), object)
	}
	return kit.Beside(nil, name, container.NewHBox(
		fixed(84, visits), fixed(190, kind), fixed(64, copies), fixed(90, hours), fixed(76, container.NewCenter(shared))))
}

func newRow(d *drafts.Machines, changed func()) (content fyne.CanvasObject, show func(machine int)) {
	const mostCopies = 1000
	entry := &drafts.Machine{}
	name, visits, kind, hours := kit.Clipped(kit.Plain("")), kit.OneLine(kit.Muted("")), kit.NewField(""), kit.NewListField()
	kind.OnChanged = func(typed string) { entry.Kind = typed }
	hours.OnChanged = func(typed string) { entry.Hours = typed }
	copies := kit.NewNumberField("1", func(copies int) { entry.Copies = min(max(copies, 1), mostCopies) }, func() {})
	shared := widget.NewCheck("", func(shared bool) {
		if shared != entry.Shared {
			d.SetShared(entry, shared)
			changed()
		}
	})
	return columns(name, visits, kind, copies, hours, shared), func(machine int) {
		entry = &d.Entries[machine]
		kit.SetText(name, entry.Name)
		kit.SetText(visits, phrase.WholePercent(entry.Visits))
		kind.Keep(entry.Kind)
		hours.Keep(entry.Hours)
		copies.Set(entry.Copies)
		shared.SetChecked(entry.Shared)
	}
}

// Edit sets the kinds, copies, capacities and shared services, as one step of undo.
func Edit(stack *dialogs.Stack, v *document.View, rework func(document.Edit)) {
	d, note := drafts.NewMachines(v.State), kit.Muted("")
	var list *widget.List
	list = kit.NewFieldList(func() int { return len(d.Entries) }, func() (fyne.CanvasObject, func(int)) {
		return newRow(d, func() { list.Refresh() })
	})
	title := func(words phrase.Text) fyne.CanvasObject { return kit.OneLine(kit.Title(words.String())) }
	top := container.NewVBox(
		kit.Muted(phrase.Say("Give the same kind to machines that can do each other's work, such as three lathes. They can then go to different cells. "+
			"Copies is how many machines have this name, and Hours is how long each can work in the period that the demand covers. "+
			"A shared service, such as packing, stays outside the cells.")),
		columns(title("Machine"), title("Share of parts"), title("Kind"), title("Copies"), title("Hours"), title("Shared")))
	bottom := kit.Beside(shortcuts(stack, d, list, note), note, nil)
	content := container.NewBorder(top, bottom, nil, nil, kit.AtLeast(0, 236, list))
	stack.ShowDraft(phrase.Say("Machines"), 860, content, d.Edit, rework)
}

// shortcuts are the buttons that fill in a whole column.
func shortcuts(stack *dialogs.Stack, d *drafts.Machines, list *widget.List, note *widget.RichText) fyne.CanvasObject {
	done := func(words string) {
		kit.SetText(note, words)
		list.Refresh()
	}
	suggest := func() {
		if filled := d.SuggestKinds(); filled > 0 {
			done(phrase.Plural(filled, "Filled in the kind of # machine.", "Filled in the kind of # machines."))
		} else {
			done(phrase.Say("Neither names nor routes suggest any further kind."))
		}
	}
	split := func() {
		d.SplitAll()
		done("")
	}
	fillHours := func(typed string) error {
		_, _, err := phrase.ParseAmount(typed)
		if err == nil {
			d.FillHours(typed)
			done("")
		}
		return err
	}
	return container.NewHBox(
		widget.NewButton(phrase.Say("Suggest kinds"), suggest),
		widget.NewButton(phrase.Say("Split all kinds"), split),
		widget.NewButton(phrase.Say("Fill in hours…"), func() {
			stack.AskText(phrase.Say("Hours for each machine"), phrase.Say("Every machine whose hours are still blank gets these."), "", "Fill in", fillHours)
		}))
}
