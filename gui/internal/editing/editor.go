// Package editing turns drags, keys and the menu of a selection into edits.
package editing

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/dialogs"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// Plan shows a view, and takes edits.
type Plan interface {
	Document() *document.Document
	View() *document.View
	Apply(document.Edit) bool
	Try(document.Edit) error
}

// Selector holds the selection.
type Selector interface {
	Selection() document.Selection
	Select(document.Selection)
}

// Editor edits what is selected, and keeps the selection on it.
type Editor struct {
	Plan
	Selector
	Canvas  fyne.Canvas
	Dialogs *dialogs.Stack
	// AddCellItem and ReassignItem are the commands that the menu offers beside its own.
	AddCellItem, ReassignItem *fyne.MenuItem
	OnSelected                func()
}

// Pick selects as a click would.
func (e *Editor) Pick(selection document.Selection) {
	e.Select(selection)
	e.OnSelected()
}

// Selected is part of heatmap.Editor.
func (e *Editor) Selected(document.Selection) { e.OnSelected() }

// Move is part of heatmap.Editor.
func (e *Editor) Move(selection document.Selection, cell int) {
	if e.Apply(document.MoveTo(e.View().State, selection, cell)) {
		e.Pick(selection.MovedTo(cell).Within(e.View()))
	}
}

// PlaceCell is part of heatmap.Editor.
func (e *Editor) PlaceCell(cell, place int) {
	if e.Apply(document.PlaceCell(cell, place)) {
		e.Pick(document.WholeCell(e.View().Layout, place))
	}
}

// ShowMenu is part of heatmap.Editor.
func (e *Editor) ShowMenu(at fyne.Position) {
	if items := e.MenuItems(e.View(), e.Selection()); len(items) > 0 {
		widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), e.Canvas, at)
	}
}

// Typed is part of heatmap.Editor.
func (e *Editor) Typed(key fyne.KeyName) {
	v, selection := e.View(), e.Selection()
	if !v.Formed || selection.Count() == 0 && !selection.IsCell {
		return
	}
	number, _ := strconv.Atoi(string(key))
	switch isCellNumber := number >= 1 && number <= len(v.Layout.Cells); {
	case isCellNumber && selection.IsCell:
		e.PlaceCell(selection.Cell, number-1)
	case isCellNumber:
		e.Move(selection, number-1)
	case key == fyne.KeyR && !selection.IsCell && v.Layout.Remainder:
		e.Move(selection, layout.NoCell)
	case key == fyne.KeyN && !selection.IsCell:
		e.AddCell(selection)
	case key == fyne.KeyL:
		e.ToggleLock()
	case key == fyne.KeyP && len(selection.Parts) == 1 && !selection.IsCell:
		e.nextPlan(v, selection.Parts[0])
	case key == fyne.KeyF2 && selection.CellIn(v.Layout) != layout.NoCell:
		e.RenameCell(selection.CellIn(v.Layout))
	case key != fyne.KeyDelete && key != fyne.KeyBackspace:
	case selection.IsCell:
		e.renumbering(document.DeleteCell(selection.Cell))
	case len(selection.Parts) == 0 || v.Layout.Remainder:
		e.Move(selection, layout.NoCell)
	}
}

// MakeMove makes a move that was priced in a view, unless another view has replaced that one.
func (e *Editor) MakeMove(v *document.View, move advice.Move) {
	selection := e.Selection()
	if v != e.View() || !e.Apply(document.MakeMove(v.Ledger, move)) {
		return
	}
	if move.Kind == advice.MachineMove && len(selection.Machines) == 1 && selection.Machines[0].Machine == move.Machine {
		e.Pick(selection.MovedTo(move.To).Within(e.View()))
	}
}

func (e *Editor) nextPlan(v *document.View, part int) {
	moves := v.Ledger.PlanMoves(part)
	inUse := slices.IndexFunc(moves, func(move advice.Move) bool { return move.Placement.Plan == v.Layout.Parts[part].Plan })
	if len(moves) > 0 {
		e.MakeMove(v, moves[(inUse+1)%len(moves)])
	}
}

// ToggleLock locks the selection, or frees it if all of it is locked.
func (e *Editor) ToggleLock() {
	state, selection := e.View().State, e.Selection()
	e.Apply(document.SetLocked(state, selection, !document.Locked(state, selection)))
}

// AddCell moves a selection, which may be empty, to a new cell.
func (e *Editor) AddCell(selection document.Selection) {
	if e.Apply(document.AddCell(selection)) {
		e.Pick(document.WholeCell(e.View().Layout, len(e.View().Layout.Cells)-1))
	}
}

// RenameCell asks for a cell's new name.
func (e *Editor) RenameCell(cell int) {
	was := e.View().Layout.Cells[cell]
	e.Dialogs.AskText(phrase.Say("Rename %s", was.Name), phrase.Say("You could name it after the parts that it makes, such as Gears."), was.Name, "Rename", func(name string) error {
		if cells := e.View().Layout.Cells; cell >= len(cells) || !slices.Equal(cells[cell].Machines, was.Machines) {
			return phrase.Errorf("The running search has just changed this cell. Cancel, and select it again.")
		}
		return e.Try(document.RenameCell(cell, name))
	})
}

// renumbering makes an edit after which the numbers of cells or machines mean something else.
func (e *Editor) renumbering(edit document.Edit) {
	if e.Apply(edit) {
		e.Pick(document.Selection{})
	}
}
