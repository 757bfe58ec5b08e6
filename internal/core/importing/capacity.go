package importing

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/internal/planning/study"
	"cellwright/io/routing"
	"cellwright/solver/shop"
)

// needsCapacity reports whether a solve might give one machine the work of its whole kind, and call the others spare.
// Only a log's durations, or times with a demand, tell how long a machine works in a period.
func needsCapacity(s *shop.Shop, offered []routing.Column) bool {
	isLog := slices.ContainsFunc(offered, func(column routing.Column) bool { return column.Role == routing.Time })
	return s.HasTimes() && (isLog || s.HasDemand()) && !s.HasCapacity() && slices.ContainsFunc(s.Machines, isKindOfCells)
}

func isKindOfCells(machine shop.Machine) bool { return len(machine.Members) > 0 && !machine.Shared }

const (
	hoursInADay = 24
	// hoursInAYear stands in for a period that the table does not tell.
	hoursInAYear = 365 * hoursInADay
)

// capacityItem takes today's busiest machine as proof of how long a machine can work.
// One with more hours than the calendar is a department of several workplaces: it proves nothing, and gets no limit.
func capacityItem(s *shop.Shop) Item {
	split, _ := s.WithKinds(nil)
	hours := hoursToday(split)
	inKinds := slices.Concat(lists.Map(s.Kinds(), func(kind shop.Kind) []string { return kind.Machines })...)
	var limited, departments []int
	for index, machine := range split.Machines {
		switch {
		case machine.Shared:
		case hours[index] <= cmp.Or(s.Period, hoursInAYear) || slices.Contains(inKinds, machine.Name):
			limited = append(limited, index)
		default:
			departments = append(departments, index)
		}
	}
	busiest := slices.MaxFunc(limited, func(a, b int) int { return cmp.Compare(hours[a], hours[b]) })
	most := math.Ceil(hours[busiest])
	reasons := []string{
		busiestText(s, study.MachineLabel(split, busiest)),
		phrase.Say("Without a limit, one machine could be given the work of all machines like it."),
	}
	if len(departments) > 0 {
		const namesShown = 3
		reasons = append(reasons, phrase.Plural(len(departments), "%s has too many hours for one machine, and gets no limit.",
			"%s have too many hours for one machine each, and get no limit.", phrase.ShortList(study.MachineNames(split, departments), namesShown)))
	}
	return Item{
		Topic: Capacity, Title: phrase.Say("At most %s hours on a machine", phrase.Amount(most)), Reason: strings.Join(reasons, " "),
		hours: most, unlimited: study.MachineNames(split, departments),
	}
}

// busiestText says which period the hours are for.
func busiestText(s *shop.Shop, busiest string) string {
	if s.Period == 0 {
		return phrase.Say("That is how long %s, the busiest machine today, needs for all the work in the table. The table names no period.", busiest)
	}
	days := int(math.Ceil(s.Period / hoursInADay))
	return phrase.Plural(days, "That is how long %s, the busiest machine today, worked in the log's # day.",
		"That is how long %s, the busiest machine today, worked in the log's # days.", busiest)
}

// hoursToday gives the work of one copy of each type, with every part on its first plan.
func hoursToday(s *shop.Shop) []float64 {
	hours := make([]float64, len(s.Machines))
	for index, part := range s.Parts {
		for step, machine := range part.Plans[0].Steps {
			hours[machine] += s.StepHours(index, 0, step) / float64(s.Machines[machine].Copies)
		}
	}
	return hours
}
