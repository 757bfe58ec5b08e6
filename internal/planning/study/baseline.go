// Package study answers the planner's questions about a layout: what it replaces, what it would take,
// and what could make it better. The window, the workbook and the command line share its answers and words.
package study

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Ungrouped is the shop as one cell, with each part on its first plan: the matrix before it is sorted.
func Ungrouped(s *shop.Shop) layout.Layout {
	whole := layout.Cell{Name: phrase.Say("Whole shop")}
	whole.Machines = lists.Where(s.Machines, func(machine shop.Machine) bool { return !machine.Shared })
	l := layout.Layout{Cells: []layout.Cell{whole}, Parts: make([]layout.Placement, len(s.Parts))}
	for part := range s.Parts {
		l.Parts[part] = layout.Placement{Cell: layout.NoCell}
		isUsable := func(plan int) bool { return len(s.Route(part, plan)) > 0 }
		if plan := slices.IndexFunc(lists.Indices(len(s.Parts[part].Plans)), isUsable); plan >= 0 {
			l.Parts[part] = layout.Placement{Plan: plan}
		}
	}
	return l
}

// JobShop is the shop without cells: every machine is in the remainder, and each part is on its first plan.
func JobShop(s *shop.Shop) layout.Layout {
	return layout.Layout{Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(s.Parts)), Remainder: true}
}

// HasToday reports whether the shop says where its machines stand today.
func HasToday(s *shop.Shop) bool {
	return slices.ContainsFunc(s.Machines, func(m shop.Machine) bool { return len(m.Departments) > 0 && !m.Shared })
}

// Today has a cell for each department. Each part is on its first plan, in the department that suits it best.
// It is the JobShop where the shop has no departments.
func Today(s *shop.Shop) layout.Layout {
	if !HasToday(s) {
		return JobShop(s)
	}
	today := Ungrouped(s)
	today.Cells = departments(s)
	var settings solver.Settings
	for part, at := range today.Parts {
		if at.Cell != layout.NoCell {
			settings.Rules.FixedPlans = append(settings.Rules.FixedPlans, layout.PlanRef{Part: part, Plan: at.Plan})
		}
	}
	if assigned, err := solver.AssignParts(s, today, settings); err == nil {
		return assigned
	}
	// There are more departments than parts, so some stay without.
	for part, at := range today.Parts {
		if at.Cell != layout.NoCell {
			today.Parts[part].Cell = busiestCell(today, s.Route(part, at.Plan))
		}
	}
	return today
}

// busiestCell is the cell that holds most of a route's machine types, and the smallest of several such.
func busiestCell(l layout.Layout, route []int) int {
	best, most := 0, 0
	for index, cell := range l.Cells {
		held := lists.Overlap(route, cell.Machines)
		smaller := len(cell.Machines) < len(l.Cells[best].Machines)
		if held > most || held == most && smaller {
			best, most = index, held
		}
	}
	return best
}
