package study

import (
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Comparison is a layout with the figures by which it is held against others.
type Comparison struct {
	layout.Scenario
	Score layout.Score
	// Merit is counted under the current rules, whichever rules the layout was made with.
	Merit layout.Merit
	Moves float64
	// Relocations is set where the shop says where its machines stand today.
	Relocations []Relocation
}

// Comparisons lists today's layout if the shop has one, then the current layout and the scenarios.
func Comparisons(s *shop.Shop, current layout.Layout, scenarios []layout.Scenario, rules layout.Rules) []Comparison {
	scenarios = append([]layout.Scenario{{Name: "Current layout", Layout: current}}, scenarios...)
	if HasToday(s) {
		scenarios = slices.Insert(scenarios, 0, layout.Scenario{Name: "Today", Layout: Today(s)})
	}
	all := make([]Comparison, len(scenarios))
	for i, scenario := range scenarios {
		l := scenario.Layout
		all[i] = Comparison{
			Scenario: scenario, Score: layout.Evaluate(s, l).Score, Merit: layout.Assess(s, l, rules), Moves: layout.Flow(s, l).Moves,
		}
		if HasToday(s) {
			all[i].Relocations = Relocations(s, l, rules.Pins)
		}
	}
	return all
}
