// Package machines is the dialog of the machine types.
package machines

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/gui/internal/prompt"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// machineRow is a line of the machines dialog. The list reuses it for one machine after another.
type machineRow struct {
	widget.BaseWidget
	name, visits *widget.RichText
	copies       *kit.NumberField
	shared       *widget.Check
	machine      int
}

func machineColumns(name, visits, copies, shared fyne.CanvasObject) fyne.CanvasObject {
	return kit.Beside(nil, name, container.NewHBox(kit.AtLeast(130, 0, visits), kit.AtLeast(70, 0, copies), kit.AtLeast(120, 0, container.NewCenter(shared))))
}

func (r *machineRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(machineColumns(r.name, r.visits, r.copies, r.shared))
}

// Edit sets the copies and the shared services, as one step of undo.
func Edit(d *dialogs.Stack, v *document.View, apply func(document.Edit) bool) {
	const mostCopies = 1000
	machines, shares := slices.Clone(v.Shop.Machines), study.VisitShares(v.Shop)
	list := widget.NewList(func() int { return len(machines) }, func() fyne.CanvasObject {
		r := &machineRow{name: kit.Clipped(kit.Plain("")), visits: kit.OneLine(kit.Muted(""))}
		r.copies = kit.NewNumberField("1", func(copies int) { machines[r.machine].Copies = min(max(copies, 1), mostCopies) }, func() {})
		r.shared = widget.NewCheck("", func(shared bool) { machines[r.machine].Shared = shared })
		r.ExtendBaseWidget(r)
		return r
	}, func(machine widget.ListItemID, object fyne.CanvasObject) {
		r := object.(*machineRow)
		r.machine = machine
		kit.SetText(r.name, machines[machine].Name)
		kit.SetText(r.visits, phrase.Number(int(100*shares[machine]+0.5))+"% of parts")
		r.copies.Set(machines[machine].Copies)
		r.shared.SetChecked(machines[machine].Shared)
	})
	list.OnSelected = func(widget.ListItemID) { list.UnselectAll() }
	title := func(words string) fyne.CanvasObject { return kit.OneLine(kit.Strong(kit.Plain(words))) }
	top := container.NewVBox(
		kit.Muted("Copies of one type can stand in different cells. A shared service, such as packing or inspection, stays outside the cells and the figures."),
		machineColumns(title("Machine"), title("Needed by"), title("Copies"), title("Shared service")))
	d.Show("Machines", 660, container.NewBorder(top, nil, nil, nil, kit.AtLeast(0, 360, list)),
		prompt.Cancel, prompt.Answer{Label: "Apply", Act: func() { apply(document.ChangeMachines("Change the machines", machines)) }})
}
