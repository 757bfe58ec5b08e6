package importing

import (
	"math"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/solver/shop"
)

// needsCapacity reports whether a solve might give one machine the work of its whole kind, and call the others spare.
// Only a log's durations, or times with a demand, tell how long a machine works in a period.
func needsCapacity(s *shop.Shop, offered []routing.Column) bool {
	isLog := slices.ContainsFunc(offered, func(column routing.Column) bool { return column.Role == routing.Time })
	return s.HasTimes() && (isLog || s.HasDemand()) && !s.HasCapacity() && len(s.Kinds()) > 0
}

// capacityItem takes today's busiest machine as proof of how long a machine can work.
func capacityItem(s *shop.Shop) Item {
	split, _ := s.WithKinds(nil)
	hours := make([]float64, len(split.Machines))
	for index, part := range split.Parts {
		for step, machine := range part.Plans[0].Steps {
			if !split.Machines[machine].Shared {
				hours[machine] += split.StepHours(index, 0, step) / float64(split.Machines[machine].Copies)
			}
		}
	}
	busiest := slices.Index(hours, slices.Max(hours))
	most := math.Ceil(hours[busiest])
	return Item{
		Topic: Capacity,
		Title: phrase.Say("At most %s hours on a machine", phrase.Amount(most)),
		Reason: phrase.Say("That is the work of %s, the busiest today. Without a limit, one machine may get the work of its whole kind.",
			study.MachineLabel(split, busiest)),
		hours: most,
	}
}
