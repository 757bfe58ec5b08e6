package gui

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cellwright/gui/internal/advice"
	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
)

// Selected is part of heatmap.Editor.
func (m *matrixTab) Selected(document.Selection) { m.w.plan.details.show() }

// Move is part of heatmap.Editor.
func (m *matrixTab) Move(selection document.Selection, cell int) {
	if m.w.apply(document.MoveTo(m.w.view.State, selection, cell)) {
		m.pick(selection.MovedTo(cell).Within(m.w.view))
	}
}

// PlaceCell is part of heatmap.Editor.
func (m *matrixTab) PlaceCell(cell, place int) {
	if m.w.apply(document.PlaceCell(cell, place)) {
		m.pick(document.WholeCell(m.w.view.Layout, place))
	}
}

// ShowMenu is part of heatmap.Editor.
func (m *matrixTab) ShowMenu(at fyne.Position) {
	if items := m.menuItems(m.w.view, m.heat.Selection()); len(items) > 0 {
		widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), m.w.Canvas(), at)
	}
}

// Typed is part of heatmap.Editor.
func (m *matrixTab) Typed(key fyne.KeyName) {
	v, selection := m.w.view, m.heat.Selection()
	if !v.HasCells || selection.Count() == 0 && !selection.IsCell {
		return
	}
	number, _ := strconv.Atoi(string(key))
	switch isCellNumber := number >= 1 && number <= len(v.Layout.Cells); {
	case isCellNumber && selection.IsCell:
		m.PlaceCell(selection.Cell, number-1)
	case isCellNumber:
		m.Move(selection, number-1)
	case key == fyne.KeyN && !selection.IsCell:
		m.addCell(selection)
	case key == fyne.KeyL:
		m.toggleLock()
	case key == fyne.KeyP && len(selection.Parts) == 1 && !selection.IsCell:
		m.nextPlan(v, selection.Parts[0])
	case key == fyne.KeyF2 && cellOf(v, selection) != layout.NoCell:
		m.renameCell(cellOf(v, selection))
	case key != fyne.KeyDelete && key != fyne.KeyBackspace:
	case selection.IsCell:
		m.editCell(document.DeleteCell(selection.Cell))
	case len(selection.Parts) == 0:
		m.Move(selection, layout.NoCell)
	}
}

// cellOf is the selected cell, or that of the first thing selected.
func cellOf(v *document.View, selection document.Selection) int {
	switch {
	case selection.IsCell:
		return selection.Cell
	case len(selection.Machines) > 0:
		return selection.Machines[0].Cell
	case len(selection.Parts) > 0:
		return v.Layout.Parts[selection.Parts[0]].Cell
	}
	return layout.NoCell
}

// makeMove makes a move that was priced in a view, unless another view has replaced that one.
func (m *matrixTab) makeMove(v *document.View, move advice.Move) {
	selection := m.heat.Selection()
	if v == m.w.view && m.w.apply(document.MakeMove(v.Ledger, move)) && move.Kind == advice.MachineMove && len(selection.Machines) == 1 {
		m.pick(selection.MovedTo(move.To).Within(m.w.view))
	}
}

func planMove(v *document.View, part, plan int) advice.Move {
	to := layout.Placement{Cell: v.Layout.Parts[part].Cell, Plan: plan}
	return v.Ledger.PartMoveTo(part, advice.Option{Placement: to, Score: v.Ledger.WithPart(part, to)})
}

func usablePlans(v *document.View, part int) []int {
	var plans []int
	for plan := range v.Shop.Parts[part].Plans {
		if v.Layout.Parts[part].Cell != layout.NoCell && len(v.Shop.Route(part, plan)) > 0 && advice.PlanAllowed(v.Settings.Rules, layout.PlanRef{Part: part, Plan: plan}) {
			plans = append(plans, plan)
		}
	}
	return plans
}

func (m *matrixTab) nextPlan(v *document.View, part int) {
	if plans := usablePlans(v, part); len(plans) > 0 {
		m.makeMove(v, planMove(v, part, plans[(slices.Index(plans, v.Layout.Parts[part].Plan)+1)%len(plans)]))
	}
}

func lockLabel(v *document.View, selection document.Selection) string {
	if document.Locked(v.State, selection) {
		return "Unlock"
	}
	return "Lock"
}

func (m *matrixTab) toggleLock() {
	state, selection := m.w.view.State, m.heat.Selection()
	m.w.apply(document.SetLocked(state, selection, !document.Locked(state, selection)))
}

func (m *matrixTab) addCell(selection document.Selection) {
	if m.w.apply(document.AddCell(selection)) {
		m.pick(document.WholeCell(m.w.view.Layout, len(m.w.view.Layout.Cells)-1))
	}
}

func (m *matrixTab) renameCell(cell int) {
	name := m.w.view.Layout.Cells[cell].Name
	m.w.askText("Rename "+name, "For example, the family that it makes.", name, "Rename", func(name string) error { return m.w.try(document.RenameCell(cell, name)) })
}

// editCell makes an edit after which the cells' numbers mean something else.
func (m *matrixTab) editCell(edit document.Edit) {
	if m.w.apply(edit) {
		m.pick(document.Selection{})
	}
}

// moreButton opens the selection's menu.
func (m *matrixTab) moreButton() fyne.CanvasObject {
	button := widget.NewButton("More…", nil)
	button.OnTapped = func() { m.ShowMenu(m.w.app.Driver().AbsolutePositionForObject(button).AddXY(0, button.Size().Height)) }
	return button
}

func priced(v *document.View, label string, score layout.Score) string {
	return label + "   " + phrase.Points(score.Efficacy()-v.Ledger.Figures.Efficacy())
}
