package floortab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/document"
	"cellwright/internal/core/flooring"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/floor"
)

// action is something to do with the selection. The panel, the menu and the keys offer the same ones.
type action struct {
	label phrase.Text
	// key may be empty.
	key fyne.KeyName
	act func()
}

func shapeNames() []string {
	return []string{floor.Free: phrase.Say("Any shape"), floor.Line: phrase.Say("Straight line"), floor.U: phrase.Say("U shape")}
}

func (t *Tab) apply(edit document.Edit) { t.Made(edit, nil) }

func (t *Tab) actions() []action {
	board, picked, stack := t.board, t.picked, t.parts.Dialogs
	target, side := picked.Target, picked.side
	turn := action{"Turn", fyne.KeyT, func() { t.Made(board.Turn(side, target)) }}
	remove := action{"Delete", fyne.KeyDelete, func() { t.apply(board.Remove(target)) }}
	switch target.Kind {
	case flooring.Nothing:
		return nil
	case flooring.Block:
		ask := func() { askBlock(stack, board.Plan, target.Index, t.apply) }
		solid := action{"Have parts go around it", fyne.KeyS, func() { t.apply(board.ToggleSolid(target)) }}
		if board.Plan.Hall.Blocks[target.Index].Solid {
			solid.label = "Let parts cross it"
		}
		return []action{{"Name, size and place…", fyne.KeyReturn, ask}, solid, turn, remove}
	case flooring.Door:
		ask := func() { askDoor(stack, board.Plan, target.Index, t.apply) }
		return []action{{"Name, use and place…", fyne.KeyReturn, ask}, remove}
	}
	var all []action
	if target.Kind == flooring.Machines && len(target.Machines) == 1 {
		ask := func() { askMachine(stack, board, side, target.Machines[0], t.apply) }
		all = append(all, action{"Size and place…", fyne.KeyReturn, ask})
	}
	all = append(all, turn)
	if side == flooring.Planned {
		lock := action{"Lock in place", fyne.KeyL, func() { t.apply(board.ToggleLock(target)) }}
		if board.AllLocked(target) {
			lock.label = "Unlock"
		}
		all = append(all, lock)
	}
	if !board.AnyPlacedToday(target) {
		return all
	}
	all = append(all, action{"Lock where it stands today", "", func() { t.apply(board.LeaveAsToday(target)) }})
	if side == flooring.Today {
		all = append(all, action{"Take off today's floor", fyne.KeyDelete, func() { t.apply(board.ForgetToday(target)) }})
	}
	return all
}

func (t *Tab) setShape(shape int) {
	t.parts.Canvas.Unfocus() // the list would keep the keys
	t.parts.Placer.Rework(t.board.SetShape(t.picked.Index, floor.Shape(shape)))
}

// Opened is part of floorview.Host.
func (t *Tab) Opened() { t.Typed(fyne.KeyReturn) }

// MenuItems is the menu of the selection, or of the empty floor.
func (t *Tab) MenuItems() []*fyne.MenuItem {
	if t.picked.Kind == flooring.Nothing {
		return append(t.HallItems(), kit.Submenu(phrase.Say("Add"), t.AddItems()...))
	}
	items := lists.Map(t.actions(), func(a action) *fyne.MenuItem { return fyne.NewMenuItem(a.label.String(), a.act) })
	if t.picked.Kind != flooring.Cell {
		return items
	}
	var shapes []*fyne.MenuItem
	for shape, name := range shapeNames() {
		isChosen := floor.Shape(shape) == t.board.Plan.Cells[t.picked.Index].Shape
		shapes = append(shapes, &fyne.MenuItem{Label: name, Checked: isChosen, Action: func() { t.setShape(shape) }})
	}
	return append(items, kit.Submenu(phrase.Say("Shape"), shapes...))
}

// ShowMenu is part of floorview.Host.
func (t *Tab) ShowMenu(at fyne.Position) {
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", t.MenuItems()...), t.parts.Canvas, at)
}

var arrows = map[fyne.KeyName]floor.Point{fyne.KeyLeft: {X: -1}, fyne.KeyRight: {X: 1}, fyne.KeyUp: {Y: -1}, fyne.KeyDown: {Y: 1}}

// Typed takes the keys while the tab is in front.
func (t *Tab) Typed(key fyne.KeyName) {
	direction, isArrow := arrows[key]
	switch {
	case t.board == nil:
	case t.Stage.Dragging() && key == fyne.KeyT:
		t.Stage.TurnDragged()
	case t.Stage.Dragging() && key == fyne.KeyEscape:
		t.Stage.Abandon()
	case t.Stage.Dragging():
	case key == fyne.KeyEscape && t.tools.inHand():
		t.tools.putDown()
	case key == fyne.KeyEscape:
		t.Picked(t.picked.side, flooring.Target{})
	case key == fyne.KeyPlus || key == fyne.KeyEqual:
		t.Stage.Zoom(kit.ZoomStep)
	case key == fyne.KeyMinus:
		t.Stage.Zoom(1 / kit.ZoomStep)
	case key == fyne.Key0:
		t.Stage.Fit()
	case isArrow && t.picked.Kind != flooring.Nothing:
		step := flooring.Step(t.board.Plan.Unit)
		t.Made(t.board.Nudge(t.picked.side, t.picked.Target, floor.Point{X: step * direction.X, Y: step * direction.Y}))
	default:
		t.actOn(key)
	}
}

func (t *Tab) actOn(key fyne.KeyName) {
	switch key {
	case fyne.KeyEnter:
		key = fyne.KeyReturn
	case fyne.KeyBackspace:
		key = fyne.KeyDelete
	}
	for _, action := range t.actions() {
		if action.key == key && key != "" {
			action.act()
			return
		}
	}
}
