package study

import (
	"cmp"
	"slices"

	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Comparison is a layout with the figures by which it is held against others.
type Comparison struct {
	layout.Scenario
	Score layout.Score
	Moves float64
	// Relocations is set where the shop says where its machines stand today.
	Relocations []Relocation
}

// Compare lists today's layout if the shop has one, then the current layout and the scenarios.
func Compare(s *shop.Shop, current layout.Layout, scenarios []layout.Scenario, pins []layout.Pin) []Comparison {
	scenarios = append([]layout.Scenario{{Name: "Current layout", Layout: current}}, scenarios...)
	if HasToday(s) {
		scenarios = slices.Insert(scenarios, 0, layout.Scenario{Name: "Today", Layout: Today(s)})
	}
	all := make([]Comparison, len(scenarios))
	for i, scenario := range scenarios {
		c := &all[i]
		c.Scenario = scenario
		c.Score, c.Moves = layout.Evaluate(s, c.Layout).Score, layout.Flow(s, c.Layout).Moves
		if HasToday(s) {
			c.Relocations = Relocations(s, c.Layout, pins)
		}
	}
	return all
}

// Origin words where a machine comes from.
func (r Relocation) Origin() string {
	return cmp.Or(r.From, "to be bought")
}

// LoadsByCell lists the loads cell by cell, and last those outside the cells that have any work.
func LoadsByCell(s *shop.Shop, l layout.Layout) []layout.Load {
	loads := slices.DeleteFunc(layout.Loads(s, l), func(load layout.Load) bool { return load.Cell == layout.NoCell && load.Hours == 0 })
	slices.SortStableFunc(loads, func(a, b layout.Load) int { return cmp.Compare(uint(a.Cell), uint(b.Cell)) }) // NoCell is the largest uint
	return loads
}

// PlaceOf words where a load's machine stands.
func PlaceOf(s *shop.Shop, l layout.Layout, load layout.Load) string {
	if s.Machines[load.Machine].Shared {
		return "Shared service"
	}
	return CellName(l, load.Cell)
}
