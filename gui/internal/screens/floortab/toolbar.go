package floortab

import (
	"fyne.io/fyne/v2"
	fynelayout "fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/floorview"
	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/naming"
	"cellwright/solver/floor"
)

func (t *Tab) toolbar() fyne.CanvasObject {
	menu := func(label phrase.Text, items func() []*fyne.MenuItem) fyne.CanvasObject {
		return kit.MenuButton(label.String(), theme.MenuDropDownIcon(), items)
	}
	c := t.parts
	exports := func() []*fyne.MenuItem { return c.Exports }
	menus := kit.Tight(menu("Hall", t.HallItems), menu("Add", t.AddItems), menu("Picture", t.PictureItems), menu("Export", exports))
	zoom := kit.Tight(c.ZoomOut.IconButton(theme.ZoomOutIcon()), c.ZoomIn.IconButton(theme.ZoomInIcon()),
		c.Fit.Explained(kit.FlatButton(phrase.Say("Show all"), nil, nil)))
	t.tools.toolbar = kit.Padded(3, kit.Row(t.showing.box, kit.Padded(2, widget.NewSeparator()), menus, fynelayout.NewSpacer(), zoom))
	return t.tools.toolbar
}

// HallItems is the menu of the hall and the footprints.
func (t *Tab) HallItems() []*fyne.MenuItem {
	other, use := floor.Feet, phrase.Say("Use feet…")
	question := phrase.Say("Convert every length? If the lengths in your file were in feet all along, keep the numbers instead.")
	if t.board.Plan.Unit == floor.Feet {
		other, use = floor.Metres, phrase.Say("Use metres…")
		question = phrase.Say("Convert every length? If the lengths in your file were in metres all along, keep the numbers instead.")
	}
	changeUnit := func() {
		t.parts.Dialogs.Ask(phrase.Say("Change the unit of length"), question,
			phrase.Cancel,
			phrase.Answer{Label: "Keep the numbers", Act: func() { t.parts.Placer.Rework(flooring.SetUnit(other, false)) }},
			phrase.Answer{Label: "Convert", Act: func() { t.parts.Plan.Apply(flooring.SetUnit(other, true)) }})
	}
	choose := fyne.NewMenuItem(phrase.Say("Choose a hall that fits"), t.parts.Placer.ChooseHall)
	choose.Disabled = t.parts.Jobs.Running()
	return []*fyne.MenuItem{
		fyne.NewMenuItem(phrase.Say("Size, gap and aisles…"), func() { askHall(t.parts.Dialogs, t.board.Plan, t.parts.Placer.Rework) }),
		fyne.NewMenuItem(phrase.Say("Footprints…"), func() { askFootprints(t.parts.Dialogs, t.board, t.parts.Placer.Rework) }),
		fyne.NewMenuItem(phrase.Say("Costs of moving…"), t.askCosts),
		fyne.NewMenuItem(use, changeUnit),
		fyne.NewMenuItemSeparator(),
		choose,
	}
}

// AddItems is the menu of walls, other blocked areas and doors.
func (t *Tab) AddItems() []*fyne.MenuItem {
	hall, unit := t.board.Plan.Hall, t.board.Plan.Unit
	usual, step := unit.Defaults(), flooring.Step(unit)
	block := func(name naming.Name, instruction phrase.Text, stencil flooring.Stencil) *fyne.MenuItem {
		stencil.Name = name.String()
		click := func(at, _ floor.Point) { t.Drew(flooring.AddBlock(stencil.At(at, t.board.Plan.Hall))) }
		return fyne.NewMenuItem(stencil.Name, func() {
			t.tools.take(instruction.With(unit.Size(stencil.Width, stencil.Depth)), floorview.Tool{Stencil: &stencil, Done: click})
		})
	}
	solid := func(width, depth float64) flooring.Stencil {
		return flooring.Stencil{Block: floor.Block{Rect: floor.Rect{Width: width, Depth: depth}, Solid: true}}
	}
	wall, aisle := solid(2*usual.Width, step), solid(hall.Width, usual.Aisle)
	wall.IsWall, aisle.Solid = true, false
	door := func(label phrase.Text, door floor.Door) *fyne.MenuItem {
		return fyne.NewMenuItem(label.String(), func() {
			t.tools.take(phrase.Say("Click the wall where the door is."), floorview.Tool{IsLine: true, Done: func(_, at floor.Point) {
				door.Point = at
				if t.parts.Plan.Apply(flooring.AddDoor(door)) {
					t.Picked(t.picked.side, flooring.Target{Kind: flooring.Door, Index: len(t.board.Plan.Hall.Doors) - 1})
				}
			}})
		})
	}
	return []*fyne.MenuItem{
		block(naming.Wall, "Drag from one end of the wall to the other, or click for one of %s.", wall),
		block(naming.Pillar, "Drag a rectangle for the pillar, or click for one of %s.", solid(2*step, 2*step)),
		block(naming.Office, "Drag a rectangle for the office, or click for one of %s.", solid(2*usual.Width, 2*usual.Depth)),
		block(naming.Aisle, "Drag a rectangle for the aisle, or click for one of %s.", aisle),
		fyne.NewMenuItemSeparator(),
		door("Door for goods in", floor.Door{Name: naming.GoodsIn.String(), In: true}),
		door("Door for goods out", floor.Door{Name: naming.GoodsOut.String(), Out: true}),
		door("Door for both", floor.Door{Name: naming.Goods.String(), In: true, Out: true}),
	}
}

// Drew is part of floorview.Host.
func (t *Tab) Drew(edit document.Edit) {
	t.tools.putDown()
	if t.parts.Plan.Apply(edit) {
		t.Picked(t.picked.side, flooring.Target{Kind: flooring.Block, Index: len(t.board.Plan.Hall.Blocks) - 1})
	}
}
