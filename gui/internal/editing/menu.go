package editing

import (
	"slices"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/document"
	"cellwright/gui/internal/kit"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// MenuItems lists what can be done with a selection.
func (e *Editor) MenuItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	line := fyne.NewMenuItemSeparator
	switch {
	case !v.HasCells:
		return e.machineRuleItems(v, selection)
	case selection.IsCell:
		return append(e.cellItems(v, selection.Cell), line(), fyne.NewMenuItem(document.LockVerb(v.State, selection)+" all in it", e.ToggleLock))
	case selection.Count() == 0:
		return []*fyne.MenuItem{e.AddCellItem, e.ReassignItem}
	}
	items := []*fyne.MenuItem{kit.Submenu("Move to", e.targetItems(v, selection)...)}
	if len(selection.Parts) == 1 && len(v.Shop.Parts[selection.Parts[0]].Plans) > 1 {
		items = append(items, e.planItems(v, selection.Parts[0])...)
	}
	if len(selection.Parts) == 0 && cellOf(v, selection) != layout.NoCell {
		score, _ := selection.Price(v.Ledger, layout.NoCell)
		items = append(items, fyne.NewMenuItem(v.Priced("Take out of the cell", score), func() { e.Move(selection, layout.NoCell) }))
	}
	items = append(append(items, line(), fyne.NewMenuItem(document.LockVerb(v.State, selection), e.ToggleLock)), e.machineRuleItems(v, selection)...)
	if cell := cellOf(v, selection); cell != layout.NoCell {
		items = append(items, line(), kit.Submenu(v.Layout.Cells[cell].Name, e.cellItems(v, cell)...))
	}
	return items
}

func (e *Editor) targetItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for index, cell := range v.Layout.Cells {
		if score, moves := selection.Price(v.Ledger, index); moves {
			items = append(items, fyne.NewMenuItem(v.Priced(cell.Name, score), func() { e.Move(selection, index) }))
		}
	}
	return append(items, fyne.NewMenuItem("A new cell", func() { e.AddCell(selection) }))
}

func (e *Editor) planItems(v *document.View, part int) []*fyne.MenuItem {
	plans, rules := v.Shop.Parts[part].Plans, v.Settings.Rules
	var use, fix, forbid []*fyne.MenuItem
	for _, plan := range usablePlans(v, part) {
		move := planMove(v, part, plan)
		label := v.Priced(plans[plan].Name+": "+phrase.Clip(study.RouteText(v.Shop, part, plan), 50), move.Score)
		use = append(use, &fyne.MenuItem{Label: label, Checked: plan == v.Layout.Parts[part].Plan, Action: func() { e.MakeMove(v, move) }})
	}
	toggle := func(ref layout.PlanRef, list func(*layout.Rules) *[]layout.PlanRef) *fyne.MenuItem {
		set := slices.Contains(*list(&rules), ref)
		return &fyne.MenuItem{Label: plans[ref.Plan].Name, Checked: set, Action: func() {
			e.Apply(document.ChangeRules(func(r *layout.Rules) {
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
	return []*fyne.MenuItem{kit.Submenu("Use plan", use...), kit.Submenu("Always use plan", fix...), kit.Submenu("Never use plan", forbid...)}
}

func (e *Editor) machineRuleItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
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
	items := []*fyne.MenuItem{{Label: "Shared service", Checked: shared, Action: func() { e.Apply(document.SetShared(v.State, types, !shared)) }}}
	if len(types) > 1 {
		items = append(items,
			fyne.NewMenuItem("Keep together", func() {
				e.Apply(document.ChangeRules(func(r *layout.Rules) { r.Together = append(r.Together, types) }))
			}),
			fyne.NewMenuItem("Keep apart", func() { e.Apply(document.ChangeRules(func(r *layout.Rules) { r.Apart = append(r.Apart, types) })) }))
	}
	return items
}

func (e *Editor) cellItems(v *document.View, cell int) []*fyne.MenuItem {
	var merges []*fyne.MenuItem
	for other := range v.Layout.Cells {
		if other != cell {
			merges = append(merges, fyne.NewMenuItem(v.Layout.Cells[other].Name, func() { e.editCell(document.MergeCells(cell, other)) }))
		}
	}
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Rename…", func() { e.RenameCell(cell) }),
		kit.Submenu("Merge into", merges...),
		fyne.NewMenuItem("Split in two", func() { e.editCell(document.SplitCell(cell)) }),
		{Label: "Move earlier", Disabled: cell == 0, Action: func() { e.PlaceCell(cell, cell-1) }},
		{Label: "Move later", Disabled: cell == len(v.Layout.Cells)-1, Action: func() { e.PlaceCell(cell, cell+1) }},
		fyne.NewMenuItem("Delete", func() { e.editCell(document.DeleteCell(cell)) }),
		e.AddCellItem,
	}
}
