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

// columns are those beside the machine's name, each with the width that its fields need.
var columns = []struct {
	title phrase.Text
	width float32
}{{"Share of parts", 84}, {"Kind", 190}, {"Copies", 64}, {"Hours", 90}, {"Shared", 64}}

// inColumns widens a column whose title needs that.
func inColumns(name fyne.CanvasObject, cells ...fyne.CanvasObject) fyne.CanvasObject {
	const height = 30
	row := container.NewHBox()
	for at, column := range columns {
		width := max(column.width, kit.Widest(kit.Title, column.title.String()))
		row.Add(container.NewGridWrap(fyne.NewSize(width, height), cells[at]))
	}
	return kit.Beside(nil, name, row)
}

func header() fyne.CanvasObject {
	var titles []fyne.CanvasObject
	for _, column := range columns {
		titles = append(titles, kit.OneLine(kit.Title(column.title.String())))
	}
	return inColumns(kit.OneLine(kit.Title(phrase.Say("Machine"))), titles...)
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
	return inColumns(name, visits, kind, copies, hours, container.NewCenter(shared)), func(machine int) {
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
	top := container.NewVBox(
		kit.Muted(phrase.Say("Give the same kind to machines that can do each other's work, such as three lathes. They can then go to different cells. "+
			"Copies is how many machines have this name, and Hours is how long each can work in the period that the demand covers. "+
			"A shared service, such as packing, stays outside the cells.")),
		header())
	bottom := kit.Beside(shortcuts(stack, d, list, note), note, nil)
	content := container.NewBorder(top, bottom, nil, nil, kit.AtLeast(0, 216, list))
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
