package study

import (
	"fmt"

	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// LimitsText words the number and size of the cells, and whether there is a remainder.
func LimitsText(rules layout.Rules) string {
	text := "any number of cells"
	if rules.Cells > 0 {
		text = phrase.Count(rules.Cells, "cell")
	} else if rules.MaxCells > 0 {
		text = "at most " + phrase.Count(rules.MaxCells, "cell")
	}
	switch least := max(rules.MinSize, 1); {
	case rules.MaxSize == least:
		text += " of " + phrase.Count(least, "machine")
	case rules.MaxSize > 0:
		text += fmt.Sprintf(" of %d to %d machines", least, rules.MaxSize)
	default:
		text += " of at least " + phrase.Count(least, "machine")
	}
	if rules.Remainder {
		text += ", and a remainder"
	}
	return text
}

// GoalText words what a solve seeks, to follow "Goal: ".
func GoalText(settings solver.Settings) string {
	rules, goal := settings.Rules, "the highest grouping efficacy"
	switch {
	case settings.Objective == solver.Moves:
		goal = "the fewest moves between cells"
	case rules.Scoring.VoidWeight() == 0:
		goal = "the most work done in its own cell"
	case rules.Scoring.VoidWeight() < 1:
		goal = "compact cells that finish their parts"
	}
	if settings.Objective != solver.Moves && rules.Scoring.Weight != layout.ByParts {
		goal += ", with parts counted by their " + rules.Scoring.Weight.String()
	}
	if rules.WithinCapacity {
		goal += ", within capacity"
	}
	return goal
}

// WeightText words what the shares of a layout are shares of: "the demand", "the hours" or "the parts".
func WeightText(s *shop.Shop, rules layout.Rules) string {
	if rules.Scoring.Weight == layout.ByDemand && !s.HasDemand() {
		return "the parts"
	}
	return "the " + rules.Scoring.Weight.String()
}
