package document

import (
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
)

const errLayoutChanged = phrase.Error("The layout has changed meanwhile. Select again.")

// MoveTo takes machines and parts to a cell. Parts keep their plans. layout.NoCell is the remainder;
// without one, only machines can go there, and are spare.
func MoveTo(state State, selection Selection, to int) Edit {
	label := phrase.Say("Move %s to %s", selection.Describe(state), study.CellName(state.Layout, to))
	if to == layout.NoCell && !state.Layout.Remainder {
		label = phrase.Say("Take out %s", selection.Describe(state))
	}
	return Edit{Label: label, change: func(s *State) error { return moveTo(s, selection, to) }}
}

func moveTo(s *State, selection Selection, to int) error {
	if to >= len(s.Layout.Cells) || !s.Layout.Formed() {
		return errLayoutChanged
	}
	if len(selection.Parts) > 0 && to == layout.NoCell && !s.Layout.Remainder {
		return phrase.Errorf(`With these settings, every part needs a cell. Move it to one, or tick "Leave a remainder" in the settings.`)
	}
	for _, part := range selection.Parts {
		if at := &s.Layout.Parts[part]; len(s.Shop.Route(part, at.Plan)) > 0 {
			at.Cell = to
		}
	}
	for _, machine := range selection.Machines {
		if machine.Cell == to {
			continue
		}
		move := advice.Move{Kind: advice.MachineMove, Machine: machine.Machine, From: machine.Cell, To: to}
		if err := makeMove(s, move); err != nil {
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
	if err := checkMove(s, move); err != nil {
		return err
	}
	before := s.Layout
	s.Shop, s.Layout = move.Applied(s.Shop, s.Layout)
	if move.Kind == advice.MachineMove && len(s.Settings.Rules.Named) > 0 {
		sendFreeMachine(s, before, move)
	}
	return nil
}

// sendFreeMachine has another real machine make a move, where that breaks fewer rules.
func sendFreeMachine(s *State, before layout.Layout, move advice.Move) {
	broken := func(l layout.Layout) int { return len(advice.BrokenShopRules(s.Shop, l, s.Settings.Rules)) }
	for _, station := range layout.Stations(s.Shop, before) {
		if station.Machine != move.Machine || station.Cell != move.From {
			continue
		}
		other := s.Layout.Clone()
		for cell, was := range before.Cells {
			members := slices.Clone(was.Members)
			if at := slices.Index(members, station.Name); cell == move.From && at >= 0 {
				members = slices.Delete(members, at, at+1)
			}
			if cell == move.To {
				members = append(members, station.Name)
			}
			other.Cells[cell].Members = members
		}
		if broken(other) < broken(s.Layout) {
			s.Layout = other
		}
	}
}

func checkMove(s *State, move advice.Move) error {
	kind := s.Shop.Machines[move.Machine]
	switch {
	case move.Kind == advice.PartMove && move.Placement.Cell >= len(s.Layout.Cells):
		return errLayoutChanged
	case move.Kind == advice.PartMove:
		return nil
	case kind.Shared:
		return phrase.Errorf(`%s is a shared service, which stands in no cell. Right-click it, and untick "Shared service" first.`, kind.Name)
	case max(move.From, move.To) >= len(s.Layout.Cells):
		return errLayoutChanged
	case move.Kind == advice.Purchase:
		return nil
	case move.From == layout.NoCell && layout.PlacedCopies(s.Shop, s.Layout)[move.Machine] >= kind.Copies,
		move.From != layout.NoCell && !slices.Contains(s.Layout.Cells[move.From].Machines, move.Machine):
		return errLayoutChanged
	}
	return nil
}

// SwapMachines has two real machines of one kind change places.
func SwapMachines(one, other string) Edit {
	return Edit{Label: phrase.Say("Swap %s and %s", one, other), change: func(s *State) error {
		for _, cell := range s.Layout.Cells {
			first, second := slices.Index(cell.Members, one), slices.Index(cell.Members, other)
			if first >= 0 {
				cell.Members[first] = other
			}
			if second >= 0 {
				cell.Members[second] = one
			}
		}
		return nil
	}}
}

// ReassignParts gives the optimal families for the cells as they stand.
func ReassignParts() Edit {
	return Edit{Label: phrase.Say("Reassign parts"), change: func(s *State) (err error) {
		s.Layout, err = solver.AssignParts(s.Shop, s.Layout, s.Settings)
		return err
	}}
}

// TakeResult replaces the plan with the one that a solve began from, and its result.
// Scenarios that were kept meanwhile stay, unless the shop has changed under them.
func TakeResult(label string, began State, result *solver.Result) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		next := began.WithResult(result)
		if len(began.Shop.Parts) == len(s.Shop.Parts) && &began.Shop.Parts[0] == &s.Shop.Parts[0] {
			next.Scenarios, next.ScenarioFloors, next.Floor = s.Scenarios, s.ScenarioFloors, s.Floor
		}
		if provesTheSame(began, next) {
			next = next.WithProofsOf(began.Solved)
		}
		*s = next
		return nil
	}}
}

// TakeLayout replaces the layout with one from a scenario, today's shop or a running solve.
// It adds the copies that the layout places and the shop lacks.
func TakeLayout(label string, l layout.Layout) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		takeLayout(s, l)
		return nil
	}}
}

func takeLayout(s *State, l layout.Layout) {
	hadLayout := s.Layout.Formed()
	s.Layout = l.Clone()
	machines, changed := slices.Clone(s.Shop.Machines), false
	for machine, placed := range layout.PlacedCopies(s.Shop, l) {
		if placed > machines[machine].Copies && !machines[machine].Shared {
			machines[machine].Copies, changed = placed, true
		}
	}
	if changed {
		s.Shop = s.Shop.WithMachines(machines)
	}
	if hadLayout && len(advice.BrokenShopRules(s.Shop, s.Layout, s.Settings.Rules)) > 0 {
		followPins(s)
	}
	conform(s)
}

// followPins renumbers the cells so that a locked machine's cell is the one that its pin names, where that is possible.
func followPins(s *State) {
	order := lists.Indices(len(s.Layout.Cells))
	follow := func(pinned int, holds func(cell int) bool) {
		if pinned == layout.NoCell || pinned >= len(order) || holds(order[pinned]) {
			return
		}
		if at := slices.IndexFunc(order, holds); at >= 0 {
			order[at], order[pinned] = order[pinned], order[at]
		}
	}
	for _, pin := range s.Settings.Rules.Pins {
		follow(pin.Cell, func(cell int) bool { return slices.Contains(s.Layout.Cells[cell].Machines, pin.Machine) })
	}
	names := study.CellMachines(s.Shop, s.Layout)
	for _, rule := range s.Settings.Rules.Named {
		if rule.Relation == layout.Pinned {
			follow(rule.Cell, func(cell int) bool { return slices.Contains(names[cell], rule.Names[0]) })
		}
	}
	s.Layout = s.Layout.Reordered(order)
}
