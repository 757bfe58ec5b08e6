package study

import (
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// LimitsText words the number and size of the cells, and whether there is a remainder.
func LimitsText(rules layout.Rules) string {
	return LimitsTextOr(rules, "any number of cells")
}

// LimitsTextOr is LimitsText with other words for a number of cells that is left open.
func LimitsTextOr(rules layout.Rules, open phrase.Text) string {
	cells := open.String()
	if rules.Cells > 0 {
		cells = phrase.Count(rules.Cells, "cell")
	} else if rules.MaxCells > 0 {
		cells = phrase.Plural(rules.MaxCells, "at most # cell", "at most # cells")
	}
	least := max(rules.MinSize, 1)
	limits := phrase.Plural(least, "%s of at least # machine", "%s of at least # machines", cells)
	if rules.MaxSize == least {
		limits = phrase.Plural(least, "%s of # machine", "%s of # machines", cells)
	} else if rules.MaxSize > 0 {
		limits = phrase.Say("%s of %d to %d machines", cells, least, rules.MaxSize)
	}
	if rules.Remainder {
		return phrase.Say("%s, and a remainder", limits)
	}
	return limits
}

// GoalText words what a solve seeks.
func GoalText(settings solver.Settings) string {
	rules, goal := settings.Rules, phrase.Say("The highest grouping efficacy")
	switch {
	case settings.Objective == solver.Moves:
		goal = phrase.Say("The fewest moves between cells")
	case settings.Objective == solver.LeadTime:
		goal = phrase.Say("The shortest lead time")
	case rules.Scoring.VoidWeight() == 0:
		goal = phrase.Say("The most work done in its own cell")
	case rules.Scoring.VoidWeight() < 1:
		goal = phrase.Say("Compact cells that finish their parts")
	}
	if settings.Objective == solver.Efficacy && rules.Scoring.Weight != layout.ByParts {
		goal = phrase.Say("%s, with parts counted by %s", goal, weightWords[rules.Scoring.Weight])
	}
	if rules.WithinCapacity {
		return phrase.Say("%s, within capacity", goal)
	}
	return goal
}

var weightWords = map[layout.Weight]phrase.Text{layout.ByParts: "the parts", layout.ByDemand: "the demand", layout.ByHours: "the hours"}

// WeightText words what the shares of a layout are shares of.
func WeightText(s *shop.Shop, rules layout.Rules) string {
	return weightWords[weightInEffect(s, rules)].String()
}

func weightInEffect(s *shop.Shop, rules layout.Rules) layout.Weight {
	if rules.Scoring.Weight == layout.ByDemand && !s.HasDemand() {
		return layout.ByParts
	}
	return rules.Scoring.Weight
}
