package document

import (
	"slices"

	"cellwright/internal/core/advice"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Locked reports whether all of a selection that could be locked is.
func Locked(state State, selection Selection) bool {
	locked := advice.LockedParts(state.Shop, state.Settings.Rules)
	freePart := func(part int) bool { return !locked[part] }
	pins := state.Settings.Rules.OnTypes(state.Shop).Pins
	freeMachine := func(machine study.GridColumn) bool { return !slices.Contains(pins, layout.Pin(machine)) }
	return !slices.ContainsFunc(selection.Parts, freePart) && !slices.ContainsFunc(selection.Machines, freeMachine)
}

// LockLabel words the command that locks a selection, or the one that frees it if it is locked.
func LockLabel(state State, selection Selection, lock, unlock phrase.Text) string {
	if Locked(state, selection) {
		return unlock.String()
	}
	return lock.String()
}

// SetLocked holds machines and parts where they stand, for the solver and for edits, or frees them.
// Of a kind, it holds the very machines that stand there.
func SetLocked(state State, selection Selection, lock bool) Edit {
	label := phrase.Text("Unlock %s")
	if lock {
		label = "Lock %s"
	}
	return Edit{Label: label.With(selection.Describe(state)), setsRules: true, change: func(s *State) error {
		rules, parts := &s.Settings.Rules, slices.Sorted(slices.Values(selection.Parts))
		rules.Pins = slices.DeleteFunc(rules.Pins, func(pin layout.Pin) bool {
			return slices.Contains(selection.Machines, study.GridColumn(pin))
		})
		rules.Named = slices.DeleteFunc(rules.Named, func(rule layout.MachineRule) bool {
			machine, _ := s.Shop.FindMember(rule.Names[0])
			return rule.Relation == layout.Pinned && slices.Contains(selection.Machines, study.GridColumn{Machine: machine, Cell: rule.Cell})
		})
		rules.PartPins = slices.DeleteFunc(rules.PartPins, func(pin layout.PartPin) bool {
			_, selected := slices.BinarySearch(parts, pin.Part)
			return selected
		})
		lockable := func(cell int) bool { return lock && s.Layout.Formed() && (cell != layout.NoCell || rules.Remainder) }
		for _, station := range layout.Stations(s.Shop, s.Layout) {
			selected := slices.Contains(selection.Machines, study.GridColumn{Machine: station.Machine, Cell: station.Cell})
			if selected && lockable(station.Cell) && !s.Shop.Machines[station.Machine].Shared {
				*rules = rules.With(s.Shop, layout.MachineRule{Relation: layout.Pinned, Names: []string{station.Name}, Cell: station.Cell})
			}
		}
		for _, part := range parts {
			if s.Layout.Formed() && lockable(s.Layout.Parts[part].Cell) {
				rules.PartPins = append(rules.PartPins, layout.PartPin{Part: part, Placement: s.Layout.Parts[part]})
			}
		}
		return nil
	}}
}

// ChangeRules changes the shop rules. It refuses a new rule that contradicts the others.
func ChangeRules(change func(*layout.Rules)) Edit {
	return Edit{Label: phrase.Say("Change the rules"), setsRules: true, change: func(s *State) error {
		before := countRules(s.Settings.Rules)
		change(&s.Settings.Rules)
		if countRules(s.Settings.Rules) < before {
			return nil
		}
		// Only the shop rules are held against each other. The limits may be changed before the next solve.
		open := solver.Settings{Rules: s.Settings.Rules}
		open.Rules.Cells, open.Rules.MinSize, open.Rules.MaxSize = 0, 1, 0
		open.Rules.MaxCells, open.Rules.MinShare = 0, 0
		return solver.Check(s.Shop, open)
	}}
}

// AddMachineRule adds a rule on types, or on real machines of a kind.
func AddMachineRule(s *shop.Shop, rule layout.MachineRule) Edit {
	return ChangeRules(func(r *layout.Rules) { *r = r.With(s, rule) })
}

// RuleNames names the selected machines for a rule: a column that one real machine heads as that, and any other as its type.
func RuleNames(v *View, selection Selection) []string {
	var names []string
	for index, column := range v.Grid.Columns {
		if !slices.Contains(selection.Machines, column) {
			continue
		}
		name := v.Grid.Label(index)
		if _, isOne := v.Shop.Find(name); !isOne {
			name = v.Shop.Machines[column.Machine].Name
		}
		names = append(names, name)
	}
	return namesForRule(v.Shop, names)
}

// namesForRule keeps, each once, the names of machines that may stand in cells and that no other of the names covers.
func namesForRule(s *shop.Shop, names []string) []string {
	refs := layout.MachineRule{Names: names}.Refs(s)
	var kept []string
	for at, ref := range refs {
		isCovered := slices.ContainsFunc(refs, func(other shop.Ref) bool { return other != ref && other.Covers(ref) })
		if !isCovered && slices.Index(refs, ref) == at && !s.Machines[ref.Machine].Shared {
			kept = append(kept, s.At(ref).Name)
		}
	}
	return kept
}

// followShop fits the rules on real machines to a changed shop. One that is left with too few machines goes.
func followShop(s *shop.Shop, rules layout.Rules) layout.Rules {
	named := rules.Named
	rules.Named = nil
	for _, rule := range named {
		rule.Names = namesForRule(s, rule.Names)
		if rule.Relation == layout.Pinned || len(rule.Names) > 1 {
			rules = rules.With(s, rule)
		}
	}
	return rules
}

// SetPlanRule adds a plan to one of the rules' lists, or takes it out.
func SetPlanRule(list func(*layout.Rules) *[]layout.PlanRef, ref layout.PlanRef, listed bool) Edit {
	return ChangeRules(func(r *layout.Rules) {
		*list(r) = slices.DeleteFunc(*list(r), func(other layout.PlanRef) bool { return other == ref })
		if listed {
			*list(r) = append(*list(r), ref)
		}
	})
}

// Anchored is the settings for improving a layout around its locks. A lock names only a cell's number, so the solver
// could keep it by giving that number to another cell. Each cell with a lock therefore keeps its busiest machine too.
func Anchored(v *View) (settings solver.Settings, anchored bool) {
	settings = v.Settings
	settings.Rules.Pins = slices.Clone(settings.Rules.Pins)
	for _, cell := range v.Settings.Rules.PinnedCells() {
		if cell >= len(v.Layout.Cells) || len(v.Layout.Cells[cell].Machines) == 0 {
			continue
		}
		byUsers := func(a, b int) int { return v.Ledger.Users(cell, a) - v.Ledger.Users(cell, b) }
		pin := layout.Pin{Machine: slices.MaxFunc(v.Layout.Cells[cell].Machines, byUsers), Cell: cell}
		if !slices.Contains(settings.Rules.Pins, pin) {
			settings.Rules.Pins, anchored = append(settings.Rules.Pins, pin), true
		}
	}
	if anchored && solver.Check(v.Shop, settings) != nil {
		return v.Settings, false
	}
	return settings, anchored
}
