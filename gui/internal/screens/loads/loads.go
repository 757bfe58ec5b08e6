// Package loads is the tab of the machines' hours.
package loads

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/solver/shop"
)

// Tab holds the hours on each machine against its capacity.
type Tab struct {
	content fyne.CanvasObject
	table   *kit.Listing
	remark  *widget.RichText
	unit    *kit.Chooser
	pick    func(document.Selection)
}

// New makes the tab. A click on a row picks its machine, and machines opens the dialog that has the capacities.
func New(apply func(document.Edit) bool, pick func(document.Selection), machines *command.Command) *Tab {
	t := &Tab{table: kit.NewListing(), remark: kit.Muted(""), pick: pick}
	units := []string{shop.Minutes: phrase.Say("minutes"), shop.Hours: phrase.Say("hours"), shop.Seconds: phrase.Say("seconds")}
	t.unit = kit.NewChooser(units, func(index int) { apply(document.SetTimeUnit(shop.TimeUnit(index))) })
	sentence := container.NewHBox(kit.OneLine(kit.Plain(phrase.Say("The routings give the time for one piece in"))), t.unit.Select)
	capacities := machines.Follow(widget.NewButton(phrase.Say("Type in capacities…"), nil))
	t.content = kit.Under(container.NewVBox(kit.Beside(nil, sentence, capacities), t.remark), t.table.Table)
	return t
}

// Content is part of frame.Panel.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Title is part of frame.Tab.
func (t *Tab) Title() string { return phrase.Say("Loads") }

// Applies is part of frame.Tab.
func (t *Tab) Applies(v *document.View) bool { return v.Formed && v.Shop.HasTimes() }

// Show is part of frame.Panel.
func (t *Tab) Show(v *document.View) {
	t.unit.Set(int(v.Shop.TimeUnit))
	kit.SetText(t.remark, remark(v))
	loads := study.LoadsByCell(v.Shop, v.Layout)
	t.table.Flagged = func(row int) bool { return loads[row].Overloaded() }
	kit.ShowTable(t.table, tables.Loads(v.Shop, v.Layout, loads), func(load tables.Load) {
		t.pick(document.Selection{Machines: []study.GridColumn{{Machine: load.Machine, Cell: load.Cell}}})
	})
}

func remark(v *document.View) string {
	words := phrase.Say("Load is demand times operation time, on the copy that each part uses.")
	if v.Layout.WithinCapacity {
		words = phrase.Say("Load is demand times operation time. A family's work stays in its cell, " +
			"and all other work goes to the copies that have hours left.")
	}
	if !v.Shop.HasDemand() {
		words = phrase.Say("No demand is given, so this is the load for one piece of each part.")
	}
	if !v.Shop.HasCapacity() {
		words += " " + phrase.Say("With capacities, a solve can keep the loads within them.")
	}
	return words
}
