package document

import (
	"errors"
	"fmt"
	"slices"

	"cellwright/gui/internal/advice"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

var errLayoutChanged = errors.New("The layout has changed meanwhile. Select again.")

// MoveTo takes machines and parts to a cell. Machines may go to layout.NoCell, or come from there. Parts keep their plans.
func MoveTo(state State, selection Selection, to int) Edit {
	label := fmt.Sprintf("Move %s to %s", selection.Describe(state), study.CellName(state.Layout, to))
	if to == layout.NoCell {
		label = "Take out " + selection.Describe(state)
	}
	return Edit{Label: label, change: func(s *State) error { return moveTo(s, selection, to) }}
}

func moveTo(s *State, selection Selection, to int) error {
	if to >= len(s.Layout.Cells) {
		return errLayoutChanged
	}
	for _, part := range selection.Parts {
		if to == layout.NoCell {
			return errors.New("Every part needs a cell. Move it to one.")
		}
		if s.Layout.Parts[part].Cell != layout.NoCell {
			s.Layout.Parts[part].Cell = to
		}
	}
	for _, machine := range selection.Machines {
		if machine.Cell == to {
			continue
		}
		if err := makeMove(s, advice.Move{Kind: advice.MachineMove, Machine: machine.Machine, From: machine.Cell, To: to}); err != nil {
			return err
		}
	}
	return nil
}

// MakeMove makes a move that a ledger has priced.
func MakeMove(g *advice.Ledger, move advice.Move) Edit {
	return Edit{Label: g.Describe(move), change: func(s *State) error { return makeMove(s, move) }}
}

func makeMove(s *State, move advice.Move) error {
	if max(move.From, move.To, move.Placement.Cell) >= len(s.Layout.Cells) {
		return errLayoutChanged
	}
	if move.Kind == advice.MachineMove {
		kind := s.Shop.Machines[move.Machine]
		switch {
		case kind.Shared:
			return fmt.Errorf("%s is a shared service, which stands in no cell. Stop sharing it first.", kind.Name)
		case move.From == layout.NoCell && placedCopies(s.Layout, move.Machine) >= kind.Copies,
			move.From != layout.NoCell && !slices.Contains(s.Layout.Cells[move.From].Machines, move.Machine):
			return errLayoutChanged
		}
	}
	s.Shop, s.Layout = move.Applied(s.Shop, s.Layout)
	return nil
}

func placedCopies(l layout.Layout, machine int) int {
	placed := 0
	for _, cell := range l.Cells {
		for _, other := range cell.Machines {
			if other == machine {
				placed++
			}
		}
	}
	return placed
}

// ReassignParts gives the optimal families for the cells as they stand.
func ReassignParts() Edit {
	return Edit{Label: "Reassign parts", change: func(s *State) (err error) {
		s.Layout, err = solver.AssignParts(s.Shop, s.Layout, s.Settings)
		return err
	}}
}

// TakeResult replaces the plan with the one that a solve began from, and its result. Scenarios that were kept meanwhile stay.
func TakeResult(label string, began State, result *solver.Result) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		next := began.WithResult(result)
		if len(began.Shop.Parts) == len(s.Shop.Parts) && &began.Shop.Parts[0] == &s.Shop.Parts[0] {
			next.Scenarios = s.Scenarios
		}
		// What an earlier solve proved under the same rules still holds.
		if began.Solved != nil && provesTheSame(began, next) {
			next.Solved.UpperBound = min(next.Solved.UpperBound, began.Solved.UpperBound)
			next.Solved.MovesProven = next.Solved.MovesProven || began.Solved.MovesProven && next.Solved.Moves <= began.Solved.Moves
		}
		*s = next
		return nil
	}}
}

// TakeLayout replaces the layout with one from a scenario, today's shop or a running solve.
// It adds the copies that the layout places and the shop lacks.
func TakeLayout(label string, l layout.Layout) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		earlier := s.Layout
		s.Layout = l.Clone()
		machines, changed := slices.Clone(s.Shop.Machines), false
		for machine := range machines {
			if placed := placedCopies(l, machine); placed > machines[machine].Copies && !machines[machine].Shared {
				machines[machine].Copies, changed = placed, true
			}
		}
		if changed {
			s.Shop = s.Shop.WithMachines(machines)
		}
		if len(advice.BrokenShopRules(s.Shop, s.Layout, s.Settings.Rules)) > 0 && len(earlier.Cells) > 0 {
			followPins(s)
		}
		conform(s)
		return nil
	}}
}

// followPins renumbers the cells so that a locked machine's cell is the one that its pin names, where that is possible.
func followPins(s *State) {
	order := make([]int, len(s.Layout.Cells))
	for cell := range order {
		order[cell] = cell
	}
	holds := func(cell, machine int) bool { return slices.Contains(s.Layout.Cells[cell].Machines, machine) }
	for _, pin := range s.Settings.Rules.Pins {
		if at := slices.IndexFunc(order, func(cell int) bool { return holds(cell, pin.Machine) }); at >= 0 && pin.Cell < len(order) && !holds(order[pin.Cell], pin.Machine) {
			order[at], order[pin.Cell] = order[pin.Cell], order[at]
		}
	}
	s.Layout = s.Layout.Reordered(order)
}

// conform fits the layout to a changed shop.
func conform(s *State) {
	s.Layout = conformed(s, s.Layout)
}

// conformed takes shared services and surplus copies out of a layout, and gives each part that has lost
// its cell or its plan the best that it can have.
func conformed(s *State, l layout.Layout) layout.Layout {
	if len(l.Cells) == 0 {
		return layout.Layout{}
	}
	l = l.Clone()
	placed := make([]int, len(s.Shop.Machines))
	for cell := range l.Cells {
		l.Cells[cell].Machines = slices.DeleteFunc(l.Cells[cell].Machines, func(machine int) bool {
			placed[machine]++
			return s.Shop.Machines[machine].Shared || placed[machine] > s.Shop.Machines[machine].Copies
		})
	}
	ledger := advice.NewLedger(s.Shop, l)
	for part := range l.Parts {
		if ledger.Figures.Parts[part].Operations == 0 {
			l.Parts[part] = ledger.BestPlacement(part, s.Settings.Rules)
		}
	}
	return l
}
