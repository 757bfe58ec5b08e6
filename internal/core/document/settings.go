package document

import (
	"reflect"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/setting"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
	"cellwright/solver/shop"
)

// SetSetting gives a setting the value that a text spells. The layout stays, and is flagged where it no longer keeps it.
// The paper's method knows none of the practical rules, so choosing it takes them away.
func SetSetting(which setting.Setting, text string) Edit {
	return settingsEdit(which.Change, func(s *State) error {
		before := s.Settings
		err := which.Set(&s.Settings, text)
		if s.Settings.Objective == solver.LeadTime && s.Settings.LeadTime.Period != before.LeadTime.Period {
			giveHours(s)
		}
		if s.Settings.Method == solver.PMP && before.Method != solver.PMP {
			s.Settings = aimedAt(Efficacy, s.Shop, s.Settings)
			s.Settings.Rules.MaxCells = 0
		}
		return err
	})
}

func settingsEdit(label phrase.Text, change func(*State) error) Edit {
	return Edit{Label: label.String(), setsRules: true, change: func(s *State) error {
		before := s.Settings.Rules
		if err := change(s); err != nil {
			return err
		}
		rules := &s.Settings.Rules
		if !rules.Remainder {
			rules.MinFit = 0
			rules.Pins = slices.DeleteFunc(rules.Pins, func(pin layout.Pin) bool { return pin.Cell == layout.NoCell })
			rules.Named = slices.DeleteFunc(rules.Named, func(rule layout.MachineRule) bool {
				return rule.Relation == layout.Pinned && rule.Cell == layout.NoCell
			})
			rules.PartPins = slices.DeleteFunc(rules.PartPins, func(pin layout.PartPin) bool { return pin.Cell == layout.NoCell })
		}
		if rules.Remainder != before.Remainder || rules.WithinCapacity != before.WithinCapacity || rules.MostUse != before.MostUse {
			conform(s)
		}
		return nil
	}}
}

// Aim is what the planner wants of the cells.
type Aim int

// The aims.
const (
	// Practical is cells that a shop can build, by the rules of solver.Suggested.
	Practical Aim = iota
	// Efficacy is the literature's: every machine in a cell, and every part counting alike.
	Efficacy
	// Moves is the fewest moves between cells, under whatever rules there are.
	Moves
	// LeadTime is the shortest lead time, under practical rules.
	LeadTime
)

// AimOf is the aim of some settings.
func AimOf(settings solver.Settings) Aim {
	settings.Rules.MaxCells = 0 // a limit like any other
	switch {
	case settings.Objective == solver.Moves:
		return Moves
	case settings.Objective == solver.LeadTime:
		return LeadTime
	case settings.Rules.HasPracticalRules():
		return Practical
	}
	return Efficacy
}

// SetAim changes the goal, and the rules that go with it.
func SetAim(aim Aim) Edit {
	return settingsEdit("Change the goal", func(s *State) error {
		if aim == LeadTime {
			giveHours(s)
		}
		s.Settings = aimedAt(aim, s.Shop, s.Settings)
		return nil
	})
}

func aimedAt(aim Aim, s *shop.Shop, settings solver.Settings) solver.Settings {
	if aim != Efficacy && settings.Method == solver.PMP {
		settings.Method = solver.Best
	}
	settings.Objective = solver.Efficacy
	switch {
	case aim == Moves:
		settings.Objective = solver.Moves
	case aim == Efficacy:
		settings.Rules = withoutPracticalRules(s, settings)
	case AimOf(settings) != Practical:
		settings, _ = solver.Suggested(s, settings)
	}
	if aim == LeadTime {
		settings.Objective, settings.Method = solver.LeadTime, solver.Best
	}
	return settings
}

// giveHours lets machines without a capacity work the period. Only within capacity can a cell keep a pool of them whole.
func giveHours(s *State) {
	earlier, period := s.Shop, s.Settings.LeadTime.For(s.Shop).Period
	if period == 0 {
		return
	}
	if given := leadtime.WithHours(earlier, period); !reflect.DeepEqual(given.Machines, earlier.Machines) {
		s.Shop = given
		followData(s, earlier)
	}
}

// withoutPracticalRules also lifts a largest size that came with them.
func withoutPracticalRules(s *shop.Shop, settings solver.Settings) layout.Rules {
	rules := settings.Rules
	settings.Rules.MaxSize = 0
	if defaults, _ := solver.Practical(s, settings); rules.Remainder && rules.MaxSize == defaults.Rules.MaxSize {
		rules.MaxSize = 0
	}
	return rules.WithoutPracticalRules()
}

// followData has practical rules use the demand or the capacities that a shop has just gained,
// and has any rules do without what it has lost.
func followData(s *State, earlier *shop.Shop) {
	rules := &s.Settings.Rules
	if rules.Remainder && s.Shop.HasDemand() && !earlier.HasDemand() && rules.Scoring.Weight == layout.ByParts {
		rules.Scoring.Weight = layout.ByDemand
	}
	if _, total := rules.Scoring.Weights(s.Shop); total == 0 {
		rules.Scoring.Weight = layout.ByParts
	}
	if s.Shop.HasCapacity() != earlier.HasCapacity() {
		rules.WithinCapacity = s.Shop.HasCapacity() && rules.Remainder
	}
}
