// Package study answers the planner's questions about a layout: what it replaces, what it would take,
// and what could make it better. The window, the workbook and the command line share its answers and words.
package study

import (
	"slices"

	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Ungrouped is the shop as one cell, with each part on its first plan: the matrix before it is sorted.
func Ungrouped(s *shop.Shop) layout.Layout {
	whole := layout.Cell{Name: "Whole shop"}
	for index, machine := range s.Machines {
		if !machine.Shared {
			whole.Machines = append(whole.Machines, index)
		}
	}
	l := layout.Layout{Cells: []layout.Cell{whole}, Parts: make([]layout.Placement, len(s.Parts))}
	for part := range s.Parts {
		l.Parts[part] = layout.Placement{Cell: layout.NoCell}
		if plan, found := firstUsablePlan(s, part); found {
			l.Parts[part] = layout.Placement{Plan: plan}
		}
	}
	return l
}

func firstUsablePlan(s *shop.Shop, part int) (int, bool) {
	for plan := range s.Parts[part].Plans {
		if len(s.Route(part, plan)) > 0 {
			return plan, true
		}
	}
	return 0, false
}

// HasToday reports whether the shop says where its machines stand today.
func HasToday(s *shop.Shop) bool {
	return slices.ContainsFunc(s.Machines, func(m shop.Machine) bool { return len(m.Departments) > 0 && !m.Shared })
}

// Today has a cell for each department. Each part is on its first plan, in the department that suits it best.
// It is Ungrouped where the shop has no departments.
func Today(s *shop.Shop) layout.Layout {
	today := Ungrouped(s)
	if !HasToday(s) {
		return today
	}
	today.Cells = nil
	for index, machine := range s.Machines {
		if machine.Shared {
			continue
		}
		for _, name := range departmentsOf(machine) {
			at := slices.IndexFunc(today.Cells, func(cell layout.Cell) bool { return shop.NameKey(cell.Name) == shop.NameKey(name) })
			if at < 0 {
				at, today.Cells = len(today.Cells), append(today.Cells, layout.Cell{Name: name})
			}
			if !slices.Contains(today.Cells[at].Machines, index) {
				today.Cells[at].Machines = append(today.Cells[at].Machines, index)
			}
		}
	}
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
		held := 0
		for _, machine := range route {
			if slices.Contains(cell.Machines, machine) {
				held++
			}
		}
		smaller := len(cell.Machines) < len(l.Cells[best].Machines)
		if held > most || held == most && smaller {
			best, most = index, held
		}
	}
	return best
}

// departmentsOf gives the department of each copy. Copies beyond those listed stand with the last.
func departmentsOf(machine shop.Machine) []string {
	departments := slices.Repeat([]string{"No department"}, machine.Copies)
	for at := range departments {
		if len(machine.Departments) > 0 {
			departments[at] = machine.Departments[min(at, len(machine.Departments)-1)]
		}
	}
	return departments
}

// Relocation is a machine that would have to move from today's department.
type Relocation struct {
	Machine int
	// From is empty for a copy that the shop does not have yet.
	From string
	To   int
}

// Relocations lists the machines that must move to get from today to a layout. A department's floor
// goes to one cell: that of the same name, or that of a locked machine on it, or else the one that keeps most of its machines.
func Relocations(s *shop.Shop, l layout.Layout, pins []layout.Pin) []Relocation {
	standing := make([][]string, len(s.Machines))
	var floors []string
	for index, machine := range s.Machines {
		standing[index] = departmentsOf(machine)
		floors = append(floors, standing[index]...)
	}
	slices.Sort(floors)
	sites := assignSites(l, slices.Compact(floors), standing, pins)
	var moving []Relocation
	for cell := range l.Cells {
		for _, machine := range l.Cells[cell].Machines {
			if at := slices.Index(standing[machine], sites[cell]); at >= 0 {
				standing[machine] = slices.Delete(standing[machine], at, at+1)
			} else {
				moving = append(moving, Relocation{Machine: machine, To: cell})
			}
		}
	}
	for at, move := range moving {
		if left := standing[move.Machine]; len(left) > 0 {
			moving[at].From, standing[move.Machine] = left[0], left[1:]
		}
	}
	return moving
}

func assignSites(l layout.Layout, floors []string, standing [][]string, pins []layout.Pin) []string {
	type claim struct {
		cell  int
		floor string
		kept  int
	}
	var claims []claim
	for cell := range l.Cells {
		for _, floor := range floors {
			c := claim{cell: cell, floor: floor}
			if shop.NameKey(floor) == shop.NameKey(l.Cells[cell].Name) {
				c.kept = len(standing) * (len(standing) + 1)
			}
			for _, machine := range l.Cells[cell].Machines {
				if !slices.Contains(standing[machine], floor) {
					continue
				}
				if c.kept++; slices.ContainsFunc(pins, func(pin layout.Pin) bool { return pin.Machine == machine }) {
					c.kept += len(standing)
				}
			}
			if c.kept > 0 {
				claims = append(claims, c)
			}
		}
	}
	slices.SortStableFunc(claims, func(a, b claim) int { return b.kept - a.kept })
	sites := make([]string, len(l.Cells))
	for _, c := range claims {
		if sites[c.cell] == "" && !slices.Contains(sites, c.floor) {
			sites[c.cell] = c.floor
		}
	}
	return sites
}
