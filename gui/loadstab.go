package gui

import (
	"fyne.io/fyne/v2/container"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/shop"
)

// newLoadsTab holds the hours on each machine against its capacity.
func newLoadsTab(w *window) tab {
	table, remark := newListing(), muted("")
	unit := newChooser([]string{shop.Minutes: "minutes", shop.Hours: "hours", shop.Seconds: "seconds"}, func(index int) { w.apply(document.SetTimeUnit(shop.TimeUnit(index))) })
	top := padded(4, container.NewVBox(container.NewHBox(oneLine(plain("The routings give the time for one piece in")), unit.Select), remark))
	return newTab("Loads", container.NewBorder(top, nil, nil, nil, table.Table), func(v *document.View) bool { return v.HasCells && v.Shop.HasTimes() }, func() {
		v := w.view
		unit.set(int(v.Shop.TimeUnit))
		words := "Load is demand times operation time, on the copy that each part uses."
		if !v.Shop.HasDemand() {
			words = "The file gives no demand, so this is the load for one piece of each part."
		}
		for _, list := range study.OutsideCells(v.Shop, v.Layout) {
			words += " " + list.Title + ": " + phrase.ShortList(list.Names, 8) + "."
		}
		setText(remark, words)
		loads := study.LoadsByCell(v.Shop, v.Layout)
		orBlank := func(word func(float64) string) func(float64) string {
			return func(value float64) string {
				if value <= 0 {
					return ""
				}
				return word(value)
			}
		}
		table.flagged = func(row int) bool { return loads[row].Overloaded() }
		table.chosen = func(row int) {
			w.plan.matrix.pick(document.Selection{Machines: []study.GridColumn{{Machine: loads[row].Machine, Cell: loads[row].Cell}}})
		}
		table.show(len(loads),
			textColumn("Cell", 130, func(row int) string { return study.PlaceOf(v.Shop, v.Layout, loads[row]) }),
			textColumn("Machine", 200, func(row int) string { return v.Shop.Machines[loads[row].Machine].Name }),
			figureColumn("Load, hours", 110, phrase.Amount, func(row int) float64 { return loads[row].Hours }),
			figureColumn("Capacity", 96, orBlank(phrase.Amount), func(row int) float64 { return loads[row].Capacity }),
			figureColumn("Use", 76, orBlank(phrase.Percent), func(row int) float64 {
				if loads[row].Capacity == 0 {
					return 0
				}
				return loads[row].Hours / loads[row].Capacity
			}),
			textColumn("Remark", 110, func(row int) string {
				if loads[row].Overloaded() {
					return "Overloaded"
				}
				return ""
			}))
	})
}
