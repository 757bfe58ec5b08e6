package editing

import (
	"slices"

	"fyne.io/fyne/v2"

	"cellwright/gui/internal/kit"
	"cellwright/internal/core/advice"
	"cellwright/internal/core/document"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver/layout"
)

// MenuItems lists what can be done with a selection.
func (e *Editor) MenuItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	line := fyne.NewMenuItemSeparator
	switch {
	case !v.Formed:
		return e.machineItems(v, selection)
	case selection.IsCell:
		lock := fyne.NewMenuItem(document.LockLabel(v.State, selection, "Lock all in it", "Unlock all in it"), e.ToggleLock)
		return append(e.cellItems(v, selection.Cell), line(), lock)
	case selection.Count() == 0:
		return []*fyne.MenuItem{e.AddCellItem, e.ReassignItem}
	}
	items := []*fyne.MenuItem{kit.Submenu(phrase.Say("Move to another place"), e.targetItems(v, selection)...)}
	if len(selection.Parts) == 1 && len(v.Shop.Parts[selection.Parts[0]].Plans) > 1 {
		items = append(items, e.planItems(v, selection.Parts[0])...)
	}
	if effect, isMove := v.Price(selection, layout.NoCell); isMove && !v.Layout.Remainder {
		items = append(items, fyne.NewMenuItem(priced(phrase.Say("Take out of the cell"), effect), func() { e.Move(selection, layout.NoCell) }))
	}
	items = append(items, line(), fyne.NewMenuItem(document.LockLabel(v.State, selection, "Lock", "Unlock"), e.ToggleLock))
	items = append(items, e.machineItems(v, selection)...)
	if cell := selection.CellIn(v.Layout); cell != layout.NoCell {
		items = append(items, line(), kit.Submenu(v.Layout.Cells[cell].Name, e.cellItems(v, cell)...))
	}
	return items
}

func priced(label string, effect advice.Effect) string { return label + "   " + effect.Short() }

func (e *Editor) targetItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	offer := func(label string, cell int) {
		if effect, isMove := v.Price(selection, cell); isMove {
			items = append(items, fyne.NewMenuItem(priced(label, effect), func() { e.Move(selection, cell) }))
		}
	}
	for index, cell := range v.Layout.Cells {
		offer(cell.Name, index)
	}
	if v.Layout.Remainder {
		offer(study.CellName(v.Layout, layout.NoCell), layout.NoCell)
	}
	return append(items, fyne.NewMenuItem(phrase.Say("A new cell"), func() { e.AddCell(selection) }))
}

func (e *Editor) planItems(v *document.View, part int) []*fyne.MenuItem {
	plans := v.Shop.Parts[part].Plans
	var use, fix, forbid []*fyne.MenuItem
	for _, move := range v.Ledger.PlanMoves(part) {
		plan := move.Placement.Plan
		route := plans[plan].Name + ": " + phrase.Clip(study.RouteText(v.Shop, part, plan), 50)
		item := fyne.NewMenuItem(priced(route, v.Ledger.Judged(move).Effect), func() { e.MakeMove(v, move) })
		item.Checked = plan == v.Layout.Parts[part].Plan
		use = append(use, item)
	}
	for plan := range plans {
		ref := layout.PlanRef{Part: part, Plan: plan}
		fix = append(fix, e.planRuleItem(v, ref, func(r *layout.Rules) *[]layout.PlanRef { return &r.FixedPlans }))
		forbid = append(forbid, e.planRuleItem(v, ref, func(r *layout.Rules) *[]layout.PlanRef { return &r.ForbiddenPlans }))
	}
	return []*fyne.MenuItem{
		kit.Submenu(phrase.Say("Use another plan"), use...),
		kit.Submenu(phrase.Say("Always use a plan"), fix...),
		kit.Submenu(phrase.Say("Never use a plan"), forbid...),
	}
}

// planRuleItem adds a plan to one of the rules' lists, or takes it out.
func (e *Editor) planRuleItem(v *document.View, ref layout.PlanRef, list func(*layout.Rules) *[]layout.PlanRef) *fyne.MenuItem {
	listed := slices.Contains(*list(&v.Settings.Rules), ref)
	toggle := document.SetPlanRule(list, ref, !listed)
	return &fyne.MenuItem{Label: v.Shop.Parts[ref.Part].Plans[ref.Plan].Name, Checked: listed, Action: func() { e.Apply(toggle) }}
}

func (e *Editor) machineItems(v *document.View, selection document.Selection) []*fyne.MenuItem {
	var types []int
	for _, column := range selection.Machines {
		if !slices.Contains(types, column.Machine) {
			types = append(types, column.Machine)
		}
	}
	if len(types) == 0 {
		return nil
	}
	first := v.Shop.Machines[types[0]]
	share := fyne.NewMenuItem(phrase.Say("Shared service"), func() { e.Apply(document.SetShared(types, !first.Shared)) })
	share.Checked = first.Shared
	items := []*fyne.MenuItem{share}
	if len(types) > 1 {
		items = append(items, fyne.NewMenuItem(phrase.Say("Merge into one kind…"), func() { e.askKind(types) }))
	} else if len(first.Members) > 0 {
		split := func() { e.renumbering(document.SplitKind(v.State, types[0])) }
		items = append(items, fyne.NewMenuItem(phrase.Say("Split the kind"), split))
	}
	names := document.RuleNames(v, selection)
	rule := func(label phrase.Text, relation layout.Relation) *fyne.MenuItem {
		add := document.AddMachineRule(v.Shop, layout.MachineRule{Relation: relation, Names: names})
		return fyne.NewMenuItem(label.String(), func() { e.Apply(add) })
	}
	if len(names) > 1 {
		items = append(items, rule("Keep together", layout.Together), rule("Keep apart", layout.Apart))
	}
	return items
}

func (e *Editor) cellItems(v *document.View, cell int) []*fyne.MenuItem {
	var merges []*fyne.MenuItem
	for other := range v.Layout.Cells {
		if other != cell {
			merge := func() { e.renumbering(document.MergeCells(cell, other)) }
			merges = append(merges, fyne.NewMenuItem(v.Layout.Cells[other].Name, merge))
		}
	}
	return []*fyne.MenuItem{
		fyne.NewMenuItem(phrase.Say("Rename…"), func() { e.RenameCell(cell) }),
		kit.Submenu(phrase.Say("Merge into another cell"), merges...),
		fyne.NewMenuItem(phrase.Say("Split in two"), func() { e.renumbering(document.SplitCell(cell)) }),
		{Label: phrase.Say("Move up in the matrix"), Disabled: cell == 0, Action: func() { e.PlaceCell(cell, cell-1) }},
		{Label: phrase.Say("Move down in the matrix"), Disabled: cell == len(v.Layout.Cells)-1, Action: func() { e.PlaceCell(cell, cell+1) }},
		fyne.NewMenuItem(phrase.Say("Delete"), func() { e.renumbering(document.DeleteCell(cell)) }),
		e.AddCellItem,
	}
}
