package study

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// LoadsByCell lists the loads cell by cell, and last those outside the cells that have any work.
func LoadsByCell(s *shop.Shop, l layout.Layout) []layout.Load {
	loads := slices.DeleteFunc(layout.Loads(s, l), func(load layout.Load) bool { return load.Cell == layout.NoCell && load.Hours == 0 })
	// NoCell is the largest uint.
	slices.SortStableFunc(loads, func(a, b layout.Load) int { return cmp.Compare(uint(a.Cell), uint(b.Cell)) })
	return loads
}

// PlaceOf words where a load's machine stands.
func PlaceOf(s *shop.Shop, l layout.Layout, load layout.Load) string {
	if s.Machines[load.Machine].Shared {
		return phrase.Say("Shared service")
	}
	return CellName(l, load.Cell)
}

// LoadNames names the real machines that carry each load.
func LoadNames(s *shop.Shop, l layout.Layout, loads []layout.Load) []string {
	carriers := map[GridColumn][]string{}
	if l.Remainder || l.WithinCapacity || len(s.Kinds()) > 0 {
		for _, station := range layout.Stations(s, l) {
			if place := (GridColumn{station.Machine, station.Cell}); !station.Spare {
				carriers[place] = append(carriers[place], station.Name)
			}
		}
	}
	return lists.Map(loads, func(load layout.Load) string {
		return cmp.Or(JoinNames(carriers[GridColumn{load.Machine, load.Cell}]), s.Machines[load.Machine].Name)
	})
}

// Overloads words each load that exceeds its capacity.
func Overloads(s *shop.Shop, l layout.Layout) []string {
	if !s.HasTimes() {
		return nil
	}
	loads := lists.Filter(layout.Loads(s, l), layout.Load.Overloaded)
	if len(loads) == 0 {
		return nil
	}
	overloads := LoadNames(s, l, loads)
	for at, load := range loads {
		name, hours, capacity := overloads[at], phrase.Amount(load.Hours), phrase.Amount(load.Capacity)
		overloads[at] = phrase.Say("%s is overloaded: it has %s hours of work, and can do %s.", name, hours, capacity)
		if load.Cell != layout.NoCell || l.Remainder && !s.Machines[load.Machine].Shared {
			overloads[at] = phrase.Say("%s in %s is overloaded: it has %s hours of work, and can do %s.",
				name, CellName(l, load.Cell), hours, capacity)
		}
	}
	return overloads
}
