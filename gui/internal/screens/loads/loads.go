// Package loads is the tab of the machines' hours.
package loads

import (
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/command"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/internal/planning/tables"
	"cellwright/solver/shop"
)

// New holds the hours on each machine against its capacity.
// A click on a row picks its machine, and machines opens the dialog that has the capacities.
func New(apply func(document.Edit) bool, pick func(document.Selection), machines *command.Command) kit.Panel {
	table, note := kit.NewListing(), kit.Muted("")
	units := []string{
		shop.Minutes: phrase.Say("Minutes for one piece"), shop.Hours: phrase.Say("Hours for one piece"),
		shop.Seconds: phrase.Say("Seconds for one piece"),
	}
	unit := kit.NewChooser(units, func(index int) { apply(document.SetTimeUnit(shop.TimeUnit(index))) })
	label := kit.OneLine(kit.Plain(phrase.Say("Times in the routings")))
	capacities := machines.Follow(widget.NewButton(phrase.Say("Type in capacities…"), nil))
	show := func(v *document.View) {
		unit.Set(int(v.Shop.TimeUnit))
		kit.SetText(note, remark(v))
		loads := study.LoadsByCell(v.Shop, v.Layout)
		table.Flagged = func(row int) bool { return loads[row].Overloaded() }
		kit.ShowTable(table, tables.Loads(v.Shop, v.Layout, loads), func(load tables.Load) {
			pick(document.Selection{Machines: []study.GridColumn{{Machine: load.Machine, Cell: load.Cell}}})
		})
	}
	controls := kit.Row(label, unit.Select, fynelayout.NewSpacer(), capacities)
	return kit.Panel{Content: kit.Under(container.NewVBox(controls, note), table.Table), Show: show}
}

func remark(v *document.View) string {
	words := phrase.Say("A machine's load is its hours of work: each part's demand times the time that the part takes on it.")
	if v.Layout.WithinCapacity {
		words = phrase.Say("A machine's load is its hours of work: demand times operation time. A family's work stays in its cell, " +
			"and all other work goes to whichever machine of the type has hours left.")
	}
	if !v.Shop.HasDemand() {
		words = phrase.Say("No demand is given, so this is the load for one piece of each part.")
	}
	if !v.Shop.HasCapacity() {
		words += " " + phrase.Say("If you type in capacities, Solve can avoid overloading a machine.")
	}
	return words
}
