package study

import (
	"cellwright/internal/phrase"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// LimitsText lists the number and size of the cells, and the remainder if there is one. It stands alone, or after a colon.
func LimitsText(rules layout.Rules) string {
	return LimitsTextOr(rules, "Any number of cells")
}

// LimitsTextOr is LimitsText with other words for a number of cells that is left open.
func LimitsTextOr(rules layout.Rules, open phrase.Text) string {
	cells := open.String()
	if rules.Cells > 0 {
		cells = phrase.Plural(rules.Cells, "# cell", "# cells")
	} else if rules.MaxCells > 0 {
		cells = phrase.Plural(rules.MaxCells, "At most # cell", "At most # cells")
	}
	least := max(rules.MinSize, 1)
	size := phrase.Plural(least, "at least # machine a cell", "at least # machines a cell")
	if rules.MaxSize == least {
		size = phrase.Plural(least, "# machine a cell", "# machines a cell")
	} else if rules.MaxSize > 0 {
		size = phrase.Say("%s to %s machines a cell", phrase.Number(least), phrase.Number(rules.MaxSize))
	}
	limits := []string{cells, size}
	if rules.Remainder {
		limits = append(limits, phrase.Say("a remainder allowed"))
	}
	return phrase.Series(limits)
}

// GoalText lists what a solve seeks. It stands alone, or after a colon.
func GoalText(settings solver.Settings) string {
	rules, aim := settings.Rules, phrase.Text("The highest grouping efficacy")
	switch {
	case settings.Objective == solver.Moves:
		aim = "The fewest moves between cells"
	case settings.Objective == solver.LeadTime:
		aim = "The shortest lead time"
	case rules.Scoring.VoidWeight() == 0:
		aim = "The most work done in its own cell"
	case rules.Scoring.VoidWeight() < 1:
		aim = "Compact cells that finish their parts"
	}
	goal := []string{aim.String()}
	switch {
	case settings.Objective != solver.Efficacy:
	case rules.Scoring.Weight == layout.ByDemand:
		goal = append(goal, phrase.Say("parts counted by demand"))
	case rules.Scoring.Weight == layout.ByHours:
		goal = append(goal, phrase.Say("parts counted by hours"))
	}
	if rules.WithinCapacity {
		goal = append(goal, phrase.Say("within capacity"))
	}
	return phrase.Series(goal)
}

// ByWeight picks the form of a message that goes with what the shares of a layout are shares of.
func ByWeight(s *shop.Shop, rules layout.Rules, ofParts, ofDemand, ofHours phrase.Text) phrase.Text {
	switch weightInEffect(s, rules) {
	case layout.ByDemand:
		return ofDemand
	case layout.ByHours:
		return ofHours
	default:
		return ofParts
	}
}

// SharesText is a sentence on what the shares of a layout are shares of.
func SharesText(s *shop.Shop, rules layout.Rules) string {
	return ByWeight(s, rules, "Shares count each part alike.", "Shares count each part by its demand.",
		"Shares count each part by its hours of work.").String()
}

func weightInEffect(s *shop.Shop, rules layout.Rules) layout.Weight {
	if rules.Scoring.Weight == layout.ByDemand && !s.HasDemand() {
		return layout.ByParts
	}
	return rules.Scoring.Weight
}
