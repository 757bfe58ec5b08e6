package floortab

import (
	"strings"

	"fyne.io/fyne/v2"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/floorview"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

func (t *Tab) toolbar() fyne.CanvasObject {
	menu := func(label string, items func() []*fyne.MenuItem) fyne.CanvasObject {
		return kit.MenuButton(label, theme.MenuDropDownIcon(), items)
	}
	c := t.parts
	t.tools.toolbar = kit.Padded(3, kit.Tight(
		t.showing.box, kit.Padded(5, widget.NewSeparator()),
		menu("Hall", t.HallItems), menu("Add", t.AddItems), menu("Picture", t.PictureItems),
		menu("Export", func() []*fyne.MenuItem { return c.Exports }),
		fynelayout.NewSpacer(),
		c.ZoomOut.IconButton(theme.ZoomOutIcon()), c.ZoomIn.IconButton(theme.ZoomInIcon()),
		c.Fit.Explained(kit.FlatButton("Whole", nil, nil))))
	return t.tools.toolbar
}

// HallItems is the menu of the hall and the footprints.
func (t *Tab) HallItems() []*fyne.MenuItem {
	other, name := floor.Feet, "feet"
	if t.board.Plan.Unit == floor.Feet {
		other, name = floor.Metres, "metres"
	}
	changeUnit := func() {
		t.parts.Dialogs.Ask("Use "+name,
			"Convert every length? If the lengths in your file were in "+name+" all along, keep the numbers instead.",
			phrase.Cancel,
			phrase.Answer{Label: "Keep the numbers", Act: func() { t.parts.Placer.Rework(flooring.SetUnit(other, false)) }},
			phrase.Answer{Label: "Convert", Act: func() { t.parts.Plan.Apply(flooring.SetUnit(other, true)) }})
	}
	choose := fyne.NewMenuItem("Choose a hall that fits", t.parts.Placer.ChooseHall)
	choose.Disabled = t.parts.Jobs.Running()
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Size, gap and aisles…", func() { askHall(t.parts.Dialogs, t.board.Plan, t.parts.Placer.Rework) }),
		fyne.NewMenuItem("Footprints…", func() { askFootprints(t.parts.Dialogs, t.board, t.parts.Placer.Rework) }),
		fyne.NewMenuItem("Use "+name+"…", changeUnit),
		fyne.NewMenuItemSeparator(),
		choose,
	}
}

// AddItems is the menu of blocked areas and doors.
func (t *Tab) AddItems() []*fyne.MenuItem {
	hall, usual, step := t.board.Plan.Hall, t.board.Plan.Unit.Defaults(), flooring.Step(t.board.Plan.Unit)
	block := func(name string, width, depth float64) *fyne.MenuItem {
		size := t.board.Plan.Unit.Size(width, depth)
		instruction := "Drag a rectangle for the " + strings.ToLower(name) + ", or click for one of " + size + "."
		return fyne.NewMenuItem(name, func() {
			t.tools.take(instruction, floorview.Tool{Done: func(from, to floor.Point) {
				area := flooring.Between(from, to)
				if area.Width*area.Depth == 0 {
					x, y := max(0, min(from.X, hall.Width-width)), max(0, min(from.Y, hall.Depth-depth))
					area = floor.Rect{X: x, Y: y, Width: width, Depth: depth}
				}
				if t.parts.Plan.Apply(flooring.AddBlock(floor.Block{Name: name, Rect: area})) {
					t.Picked(t.picked.side, flooring.Target{Kind: flooring.Block, Index: len(t.board.Plan.Hall.Blocks) - 1})
				}
			}})
		})
	}
	door := func(label string, door floor.Door) *fyne.MenuItem {
		return fyne.NewMenuItem(label, func() {
			t.tools.take("Click the wall where the door is.", floorview.Tool{IsLine: true, Done: func(_, at floor.Point) {
				door.Point = at
				if t.parts.Plan.Apply(flooring.AddDoor(door)) {
					t.Picked(t.picked.side, flooring.Target{Kind: flooring.Door, Index: len(t.board.Plan.Hall.Doors) - 1})
				}
			}})
		})
	}
	return []*fyne.MenuItem{
		block("Column", 2*step, 2*step), block("Aisle", hall.Width, usual.Aisle), block("Office", 2*usual.Width, 2*usual.Depth),
		fyne.NewMenuItemSeparator(),
		door("Door for goods in", floor.Door{Name: "Goods in", In: true}),
		door("Door for goods out", floor.Door{Name: "Goods out", Out: true}),
		door("Door for both", floor.Door{Name: "Goods", In: true, Out: true}),
	}
}
