package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// machineRow is a line of the machines dialog. The list reuses it for one machine after another.
type machineRow struct {
	widget.BaseWidget
	name, visits *widget.RichText
	copies       *numberField
	shared       *widget.Check
	machine      int
}

func machineColumns(name, visits, copies, shared fyne.CanvasObject) fyne.CanvasObject {
	return beside(nil, name, container.NewHBox(atLeast(130, 0, visits), atLeast(70, 0, copies), atLeast(120, 0, container.NewCenter(shared))))
}

func (r *machineRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(machineColumns(r.name, r.visits, r.copies, r.shared))
}

// editMachines sets the copies and the shared services, as one step of undo.
func (w *window) editMachines() {
	const mostCopies = 1000
	machines, shares := slices.Clone(w.view.Shop.Machines), study.VisitShares(w.view.Shop)
	list := widget.NewList(func() int { return len(machines) }, func() fyne.CanvasObject {
		r := &machineRow{name: clipped(plain("")), visits: oneLine(muted(""))}
		r.copies = newNumberField("1", func(copies int) { machines[r.machine].Copies = min(max(copies, 1), mostCopies) }, func() {})
		r.shared = widget.NewCheck("", func(shared bool) { machines[r.machine].Shared = shared })
		r.ExtendBaseWidget(r)
		return r
	}, func(machine widget.ListItemID, object fyne.CanvasObject) {
		r := object.(*machineRow)
		r.machine = machine
		setText(r.name, machines[machine].Name)
		setText(r.visits, phrase.Number(int(100*shares[machine]+0.5))+"% of parts")
		r.copies.set(machines[machine].Copies)
		r.shared.SetChecked(machines[machine].Shared)
	})
	list.OnSelected = func(widget.ListItemID) { list.UnselectAll() }
	title := func(words string) fyne.CanvasObject { return oneLine(strong(plain(words))) }
	top := container.NewVBox(
		muted("Copies of one type can stand in different cells. A shared service, such as packing or inspection, stays outside the cells and the figures."),
		machineColumns(title("Machine"), title("Needed by"), title("Copies"), title("Shared service")))
	w.showSheet("Machines", 660, container.NewBorder(top, nil, nil, nil, atLeast(0, 360, list)),
		cancel, answer{label: "Apply", act: func() { w.apply(document.ChangeMachines("Change the machines", machines)) }})
}
