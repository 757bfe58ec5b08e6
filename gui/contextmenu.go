package gui

import (
	"slices"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

func (m *matrixTab) menuItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	line := fyne.NewMenuItemSeparator
	switch {
	case !v.HasCells:
		return m.machineRuleItems(v, selection)
	case selection.IsCell:
		return append(m.cellItems(v, selection.Cell), line(), fyne.NewMenuItem(lockLabel(v, selection)+" all in it", m.toggleLock))
	case selection.Count() == 0:
		return []*fyne.MenuItem{m.w.commands.addCell.item, m.w.commands.reassign.item}
	}
	items := []*fyne.MenuItem{submenu("Move to", m.targetItems(v, selection)...)}
	if len(selection.Parts) == 1 && len(v.Shop.Parts[selection.Parts[0]].Plans) > 1 {
		items = append(items, m.planItems(v, selection.Parts[0])...)
	}
	if len(selection.Parts) == 0 && cellOf(v, selection) != layout.NoCell {
		score, _ := selection.Price(v.Ledger, layout.NoCell)
		items = append(items, fyne.NewMenuItem(priced(v, "Take out of the cell", score), func() { m.Move(selection, layout.NoCell) }))
	}
	items = append(append(items, line(), fyne.NewMenuItem(lockLabel(v, selection), m.toggleLock)), m.machineRuleItems(v, selection)...)
	if cell := cellOf(v, selection); cell != layout.NoCell {
		items = append(items, line(), submenu(v.Layout.Cells[cell].Name, m.cellItems(v, cell)...))
	}
	return items
}

func (m *matrixTab) targetItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for index, cell := range v.Layout.Cells {
		if score, moves := selection.Price(v.Ledger, index); moves {
			items = append(items, fyne.NewMenuItem(priced(v, cell.Name, score), func() { m.Move(selection, index) }))
		}
	}
	return append(items, fyne.NewMenuItem("A new cell", func() { m.addCell(selection) }))
}

func (m *matrixTab) planItems(v *document.View, part int) []*fyne.MenuItem {
	plans, rules := v.Shop.Parts[part].Plans, v.Settings.Rules
	var use, fix, forbid []*fyne.MenuItem
	for _, plan := range usablePlans(v, part) {
		move := planMove(v, part, plan)
		label := priced(v, plans[plan].Name+": "+phrase.Clip(study.RouteText(v.Shop, part, plan), 50), move.Score)
		use = append(use, &fyne.MenuItem{Label: label, Checked: plan == v.Layout.Parts[part].Plan, Action: func() { m.makeMove(v, move) }})
	}
	toggle := func(ref layout.PlanRef, list func(*layout.Rules) *[]layout.PlanRef) *fyne.MenuItem {
		set := slices.Contains(*list(&rules), ref)
		return &fyne.MenuItem{Label: plans[ref.Plan].Name, Checked: set, Action: func() {
			m.w.apply(document.ChangeRules(func(r *layout.Rules) {
				if *list(r) = slices.DeleteFunc(*list(r), func(other layout.PlanRef) bool { return other == ref }); !set {
					*list(r) = append(*list(r), ref)
				}
			}))
		}}
	}
	for plan := range plans {
		ref := layout.PlanRef{Part: part, Plan: plan}
		fix = append(fix, toggle(ref, func(r *layout.Rules) *[]layout.PlanRef { return &r.FixedPlans }))
		forbid = append(forbid, toggle(ref, func(r *layout.Rules) *[]layout.PlanRef { return &r.ForbiddenPlans }))
	}
	return []*fyne.MenuItem{submenu("Use plan", use...), submenu("Always use plan", fix...), submenu("Never use plan", forbid...)}
}

func (m *matrixTab) machineRuleItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	var types []int
	for _, column := range selection.Machines {
		if !slices.Contains(types, column.Machine) {
			types = append(types, column.Machine)
		}
	}
	if len(types) == 0 {
		return nil
	}
	shared := v.Shop.Machines[types[0]].Shared
	items := []*fyne.MenuItem{{Label: "Shared service", Checked: shared, Action: func() { m.w.apply(document.SetShared(v.State, types, !shared)) }}}
	if len(types) > 1 {
		items = append(items,
			fyne.NewMenuItem("Keep together", func() {
				m.w.apply(document.ChangeRules(func(r *layout.Rules) { r.Together = append(r.Together, types) }))
			}),
			fyne.NewMenuItem("Keep apart", func() { m.w.apply(document.ChangeRules(func(r *layout.Rules) { r.Apart = append(r.Apart, types) })) }))
	}
	return items
}

func (m *matrixTab) cellItems(v *document.View, cell int) []*fyne.MenuItem {
	var merges []*fyne.MenuItem
	for other := range v.Layout.Cells {
		if other != cell {
			merges = append(merges, fyne.NewMenuItem(v.Layout.Cells[other].Name, func() { m.editCell(document.MergeCells(cell, other)) }))
		}
	}
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Rename…", func() { m.renameCell(cell) }),
		submenu("Merge into", merges...),
		fyne.NewMenuItem("Split in two", func() { m.editCell(document.SplitCell(cell)) }),
		{Label: "Move earlier", Disabled: cell == 0, Action: func() { m.PlaceCell(cell, cell-1) }},
		{Label: "Move later", Disabled: cell == len(v.Layout.Cells)-1, Action: func() { m.PlaceCell(cell, cell+1) }},
		fyne.NewMenuItem("Delete", func() { m.editCell(document.DeleteCell(cell)) }),
		m.w.commands.addCell.item,
	}
}
