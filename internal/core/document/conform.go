package document

import (
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/lists"
	"cellwright/solver/layout"
)

// homeless is the placement of a part that has lost its cell or its plan, until conform gives it others.
var homeless = layout.Placement{Cell: layout.NoCell, Plan: -1}

// conform fits the layout to a changed shop, or to changed settings.
func conform(s *State) {
	s.Layout = conformed(s, s.Layout)
}

// conformed takes shared services and surplus copies out of a layout, and gives each part that needs a place
// the best that it can have. The layout has a remainder where the settings allow one, or while any part is in it.
func conformed(s *State, l layout.Layout) layout.Layout {
	if !l.Formed() {
		return layout.Layout{}
	}
	l, rules := l.Clone(), s.Settings.Rules
	placed := make([]int, len(s.Shop.Machines))
	for cell := range l.Cells {
		l.Cells[cell].Machines = slices.DeleteFunc(l.Cells[cell].Machines, func(machine int) bool {
			placed[machine]++
			return s.Shop.Machines[machine].Shared || placed[machine] > s.Shop.Machines[machine].Copies
		})
	}
	needsRemainder := len(l.Cells) == 0 || layout.Evaluate(s.Shop, l).Remainder.Operations > 0
	l = l.Under(rules)
	l.Remainder = rules.Remainder || needsRemainder
	ledger := ledgerOf(*s, l)
	for part, at := range l.Parts {
		switch {
		case ledger.Figures.Parts[part].Operations > 0:
		case at == homeless || len(s.Shop.Route(part, at.Plan)) > 0:
			l.Parts[part] = ledger.BestPlacement(part)
		default:
			l.Parts[part].Cell = layout.NoCell // its plan visits only shared services
		}
	}
	return l
}

// placeNeeded gives each part without a place its best one. Without a remainder, it also gives each of these machines
// that a part then needs, and no cell holds, to the cell that uses it most.
func placeNeeded(s *State, machines []int) {
	before := s.Layout
	conform(s)
	if s.Layout.Remainder || !s.Layout.Formed() {
		return
	}
	ledger := ledgerOf(*s, s.Layout)
	for _, machine := range machines {
		best := 0
		for cell := range s.Layout.Cells {
			if ledger.Users(cell, machine) > ledger.Users(best, machine) {
				best = cell
			}
		}
		if ledger.Users(best, machine) > 0 && layout.PlacedCopies(s.Shop, s.Layout)[machine] == 0 {
			move := advice.Move{Kind: advice.MachineMove, Machine: machine, From: layout.NoCell, To: best}
			_, s.Layout = move.Applied(s.Shop, s.Layout)
		}
	}
	s.Layout.Parts = before.Parts
	conform(s) // the parts choose again, now that the machines stand
}

// renumbering gives the new number of each machine type, or gone.
type renumbering func(machine int) int

func (r renumbering) list(machines []int) []int {
	return lists.Filter(lists.Map(machines, r), func(number int) bool { return number != gone })
}

// groups drops those that become too small to be a rule.
func (r renumbering) groups(groups [][]int) [][]int {
	return lists.Filter(lists.Map(groups, r.list), func(group []int) bool { return len(group) > 1 })
}

// rules renumbers the rules on machines, and drops those on what is gone.
func (r renumbering) rules(old layout.Rules) layout.Rules {
	rules := old
	rules.Pins, rules.Together, rules.Apart = nil, r.groups(old.Together), r.groups(old.Apart)
	for _, pin := range old.Pins {
		if machine := r(pin.Machine); machine != gone {
			rules.Pins = append(rules.Pins, layout.Pin{Machine: machine, Cell: pin.Cell})
		}
	}
	return rules
}
