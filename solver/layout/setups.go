package layout

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
)

// SetupHours tells how many hours of each of a layout's Loads are set-ups.
// Work that is spread over several places takes its set-ups along in proportion.
func SetupHours(s *shop.Shop, l Layout, loads []Load) []float64 {
	hours, setups := make([]float64, len(loads)), withoutRuns(s)
	if !l.WithinCapacity {
		byPlace := map[Pin]float64{}
		for part, path := range Paths(s, l) {
			for _, visit := range path {
				byPlace[Pin{Machine: visit.Machine, Cell: visit.Cell}] += setups.StepHours(part, l.Parts[part].Plan, visit.Step)
			}
		}
		for at, load := range loads {
			hours[at] = byPlace[Pin{Machine: load.Machine, Cell: load.Cell}]
		}
		return hours
	}
	allWork, setupWork := workOf(s, l), workOf(setups, l)
	for at, load := range loads {
		all, setup := allWork[load.Machine], setupWork[load.Machine]
		hours[at] = setup.ownIn(load.Cell)
		if all.other > 0 {
			hours[at] += (load.Hours - all.ownIn(load.Cell)) * setup.other / all.other
		}
	}
	return hours
}

func (w work) ownIn(cell int) float64 {
	return lists.Find(w.own, func(load Load) bool { return load.Cell == cell }).Hours
}

// withoutRuns is the shop with only its set-up times.
func withoutRuns(s *shop.Shop) *shop.Shop {
	changed := *s
	changed.Parts = slices.Clone(s.Parts)
	for index := range changed.Parts {
		plans := slices.Clone(changed.Parts[index].Plans)
		for at := range plans {
			plans[at].Times = nil
		}
		changed.Parts[index].Plans = plans
	}
	return &changed
}
