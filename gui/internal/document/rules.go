package document

import (
	"errors"
	"fmt"
	"slices"

	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Locked reports whether all of a selection that could be locked is.
func Locked(state State, selection Selection) bool {
	rules := state.Settings.Rules
	locked := LockedParts(state)
	return !slices.ContainsFunc(selection.Parts, func(part int) bool { return !locked[part] }) &&
		!slices.ContainsFunc(selection.Machines, func(machine study.GridColumn) bool { return !slices.Contains(rules.Pins, layout.Pin(machine)) })
}

// LockVerb is "Lock", or "Unlock" for a selection that is locked.
func LockVerb(state State, selection Selection) string {
	if Locked(state, selection) {
		return "Unlock"
	}
	return "Lock"
}

// LockedParts marks the parts that have a pin.
func LockedParts(state State) []bool {
	locked := make([]bool, len(state.Shop.Parts))
	for _, pin := range state.Settings.Rules.PartPins {
		locked[pin.Part] = true
	}
	return locked
}

// SetLocked holds machines and parts where they stand, for the solver and for edits, or frees them.
func SetLocked(state State, selection Selection, lock bool) Edit {
	label := "Unlock "
	if lock {
		label = "Lock "
	}
	return Edit{Label: label + selection.Describe(state), setsRules: true, change: func(s *State) error {
		rules, parts := &s.Settings.Rules, slices.Sorted(slices.Values(selection.Parts))
		rules.Pins = slices.DeleteFunc(rules.Pins, func(pin layout.Pin) bool { return slices.Contains(selection.Machines, study.GridColumn(pin)) })
		rules.PartPins = slices.DeleteFunc(rules.PartPins, func(pin layout.PartPin) bool {
			_, selected := slices.BinarySearch(parts, pin.Part)
			return selected
		})
		for _, machine := range selection.Machines {
			if lock && machine.Cell != layout.NoCell {
				rules.Pins = append(rules.Pins, layout.Pin(machine))
			}
		}
		for _, part := range parts {
			if lock && s.Layout.Parts[part].Cell != layout.NoCell {
				rules.PartPins = append(rules.PartPins, layout.PartPin{Part: part, Placement: s.Layout.Parts[part]})
			}
		}
		return nil
	}}
}

// ChangeSettings changes the settings. The layout stays, and is flagged where it no longer keeps them.
func ChangeSettings(label string, change func(*solver.Settings)) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		before := s.Settings
		change(&s.Settings)
		// The size limits that the solver chose were for the earlier settings.
		if was, is := before.Rules, s.Settings.Rules; s.Solved != nil &&
			(was.Cells != is.Cells || was.MinSize != is.MinSize || was.MaxSize != is.MaxSize || before.Objective != s.Settings.Objective) {
			solved := *s.Solved
			solved.MinSize, solved.MaxSize, solved.UpperBound, solved.MovesProven = 0, 0, 1, false
			s.Solved = &solved
		}
		return nil
	}}
}

// ChangeRules changes the shop rules. It refuses a new rule that contradicts the others.
func ChangeRules(change func(*layout.Rules)) Edit {
	return Edit{Label: "Change the rules", setsRules: true, change: func(s *State) error {
		before := countRules(s.Settings.Rules)
		if change(&s.Settings.Rules); countRules(s.Settings.Rules) < before {
			return nil
		}
		// Only the shop rules are held against each other. The limits may be changed before the next solve.
		open := solver.Settings{Rules: s.Settings.Rules}
		open.Rules.Cells, open.Rules.MinSize, open.Rules.MaxSize = 0, 1, 0
		return solver.Check(s.Shop, open)
	}}
}

// ChangeMachines sets the copies, capacities and shared services. Rules that name a shared service go.
func ChangeMachines(label string, machines []shop.Machine) Edit {
	return Edit{Label: label, setsRules: true, change: func(s *State) error {
		if slices.EqualFunc(machines, s.Shop.Machines, func(a, b shop.Machine) bool {
			return a.Copies == b.Copies && a.Shared == b.Shared && a.Capacity == b.Capacity
		}) {
			return nil
		}
		var returning []int
		for index, machine := range machines {
			if s.Shop.Machines[index].Shared && !machine.Shared {
				returning = append(returning, index)
			}
		}
		s.Shop = s.Shop.WithMachines(machines)
		if !slices.ContainsFunc(study.Ungrouped(s.Shop).Parts, func(at layout.Placement) bool { return at.Cell != layout.NoCell }) {
			return errors.New("That would leave no machine for the cells. Share fewer machines.")
		}
		shared := func(machine int) bool { return machines[machine].Shared }
		rules := &s.Settings.Rules
		rules.Pins = slices.DeleteFunc(rules.Pins, func(pin layout.Pin) bool { return shared(pin.Machine) })
		rules.Together, rules.Apart = withoutMembers(rules.Together, shared), withoutMembers(rules.Apart, shared)
		if len(s.Layout.Cells) > 0 {
			placeNeeded(s, returning)
		}
		return nil
	}}
}

// withoutMembers drops machines from groups, and the groups that are then too small to be a rule.
func withoutMembers(groups [][]int, drop func(machine int) bool) [][]int {
	var kept [][]int
	for _, group := range groups {
		if group = slices.DeleteFunc(slices.Clone(group), drop); len(group) > 1 {
			kept = append(kept, group)
		}
	}
	return kept
}

// SetShared makes machine types shared services, or brings them back into the cells.
func SetShared(state State, types []int, shared bool) Edit {
	machines := slices.Clone(state.Shop.Machines)
	for _, machine := range types {
		machines[machine].Shared = shared
	}
	return ChangeMachines("Change the shared services", machines)
}

// SetTimeUnit says what the operation times were meant in.
func SetTimeUnit(unit shop.TimeUnit) Edit {
	return Edit{Label: "Change the time unit", change: func(s *State) error {
		if s.Shop.TimeUnit != unit {
			s.Shop = s.Shop.WithMachines(s.Shop.Machines)
			s.Shop.TimeUnit = unit
		}
		return nil
	}}
}

// KeepScenario stores the layout under a name.
func KeepScenario(name string) Edit {
	return cellEdit("Keep a scenario", 0, func(s *State) error {
		name, err := checkName(name, "scenario", func(key string) bool {
			return slices.ContainsFunc(s.Scenarios, func(other layout.Scenario) bool { return shop.NameKey(other.Name) == key })
		})
		s.Scenarios = append(s.Scenarios, layout.Scenario{Name: name, Layout: s.Layout})
		return err
	})
}

// DropScenario removes a scenario.
func DropScenario(name string) Edit {
	return Edit{Label: fmt.Sprintf("Delete the scenario %s", name), change: func(s *State) error {
		s.Scenarios = slices.DeleteFunc(s.Scenarios, func(scenario layout.Scenario) bool { return scenario.Name == name })
		return nil
	}}
}

// Anchored is the settings for improving a layout around its locks. A lock names only a cell's number, so the solver
// could keep it by giving that number to another cell. Each cell with a lock therefore keeps its busiest machine too.
func Anchored(v *View) (settings solver.Settings, anchored bool) {
	settings = v.Settings
	settings.Rules.Pins = slices.Clone(settings.Rules.Pins)
	for _, cell := range v.Settings.Rules.PinnedCells() {
		if cell < len(v.Layout.Cells) && len(v.Layout.Cells[cell].Machines) > 0 {
			busiest := slices.MaxFunc(v.Layout.Cells[cell].Machines, func(a, b int) int { return v.Ledger.Users(cell, a) - v.Ledger.Users(cell, b) })
			if pin := (layout.Pin{Machine: busiest, Cell: cell}); !slices.Contains(settings.Rules.Pins, pin) {
				settings.Rules.Pins, anchored = append(settings.Rules.Pins, pin), true
			}
		}
	}
	if anchored && solver.Check(v.Shop, settings) != nil {
		return v.Settings, false
	}
	return settings, anchored
}
