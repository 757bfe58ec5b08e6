package gui

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
)

// scenariosTab sets today's layout, the current one and the named ones side by side.
type scenariosTab struct {
	w                  *window
	table, relocations *listing
	title              *widget.RichText
	load, drop         *widget.Button
}

func newScenariosTab(w *window) tab {
	t := &scenariosTab{w: w, table: newListing(), relocations: newListing(), title: clipped(strong(plain(""))), load: widget.NewButton("Load it", nil), drop: widget.NewButton("Delete it", nil)}
	keep := widget.NewButtonWithIcon("Keep the current layout as a scenario…", theme.ContentAddIcon(), func() {
		w.askText("Name this scenario", "It is saved in the workbook.", "Scenario "+strconv.Itoa(len(w.view.Scenarios)+1), "Keep",
			func(name string) error { return w.try(document.KeepScenario(name)) })
	})
	panel := func(top, content fyne.CanvasObject) fyne.CanvasObject {
		return container.NewBorder(padded(4, top), nil, nil, nil, content)
	}
	split := container.NewVSplit(panel(container.NewHBox(keep, fynelayout.NewSpacer()), t.table.Table), panel(beside(nil, t.title, container.NewHBox(t.load, t.drop)), t.relocations.Table))
	split.Offset = 0.42
	return newTab("Scenarios", split, hasCells, t.show)
}

func (t *scenariosTab) show() {
	v := t.w.view
	compared := study.Compare(v.Shop, v.Layout, v.Scenarios, v.Settings.Rules.Pins)
	columns := []column{
		textColumn("Layout", 180, func(row int) string { return compared[row].Name }),
		countColumn("Cells", 66, func(row int) int { return len(compared[row].Layout.Cells) }),
		figureColumn("Efficacy", 88, phrase.Percent, func(row int) float64 { return compared[row].Score.Efficacy() }),
		countColumn("Exceptions", 104, func(row int) int { return compared[row].Score.Exceptions }),
		countColumn("Voids", 70, func(row int) int { return compared[row].Score.Voids }),
	}
	if v.Shop.Ordered {
		columns = append(columns, figureColumn("Moves", 90, phrase.Amount, func(row int) float64 { return compared[row].Moves }))
	}
	if study.HasToday(v.Shop) {
		columns = append(columns, countColumn("Machines to move", 150, func(row int) int { return len(compared[row].Relocations) }))
	}
	current := len(compared) - len(v.Scenarios) - 1
	t.table.chosen = func(row int) { t.showOne(v, compared[row], row != current, row > current) }
	t.table.show(len(compared), columns...)
	t.table.chosen(current)
}

func (t *scenariosTab) showOne(v *document.View, c study.Comparison, loadable, kept bool) {
	setVisible(t.load, loadable)
	setVisible(t.drop, kept)
	t.load.OnTapped = func() { t.w.apply(document.TakeLayout("Load "+c.Name, c.Layout)) }
	t.drop.OnTapped = func() { t.w.apply(document.DropScenario(c.Name)) }
	if !study.HasToday(v.Shop) {
		setText(t.title, c.Name+". With a Department column in the file, the machines to move are listed here.")
		t.relocations.show(0)
		return
	}
	setText(t.title, c.Name+": "+phrase.Count(len(c.Relocations), "machine")+" would have to move")
	t.relocations.show(len(c.Relocations),
		textColumn("Machine", 260, func(row int) string { return v.Shop.Machines[c.Relocations[row].Machine].Name }),
		textColumn("From", 200, func(row int) string { return c.Relocations[row].Origin() }),
		textColumn("To", 200, func(row int) string { return c.Layout.Cells[c.Relocations[row].To].Name }))
}
