package kinds

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/shop"
)

// Service is a machine type that seems to serve the whole shop, with the evidence in the planner's words.
// Left among the others, it ties every cell to every other, and hides the cells that are there.
type Service struct {
	Machine int
	Name    string
	Reason  string
}

const (
	nearlyAll, most = 0.7, 0.5
	// In a smaller shop, any machine may serve most parts by chance, so its name must agree.
	fewestParts, fewestMachines = 10, 8
)

// SuggestServices lists the types that no cell can keep to itself: a single machine that nearly every part must visit,
// a step that most parts end with, work with a name such as "Packing", and steps that are no machine at all.
func SuggestServices(s *shop.Shop) []Service {
	serving, idle := servingReasons(s), withoutHours(s)
	var suggestions []Service
	for index, machine := range s.Machines {
		reason := cmp.Or(noMachineReason(machine), serving[index])
		if reason == "" && idle[index] {
			reason = phrase.Say("It has no hours of work, where the others have. That suggests an outside supplier, or a step that is no machine.")
		}
		if reason != "" && !machine.Shared {
			suggestions = append(suggestions, Service{Machine: index, Name: machine.Name, Reason: reason})
		}
	}
	return suggestions
}

func isSmall(s *shop.Shop) bool {
	return len(s.Parts) < fewestParts || len(s.Machines) < fewestMachines
}

// servingReasons says, for each type that serves the whole shop, why it seems to.
// It gives none for a flow line, in which nearly all parts visit nearly everything.
func servingReasons(s *shop.Shop) []string {
	visits, endings := VisitShares(s), endingShares(s)
	reasons := make([]string, len(s.Machines))
	common, suggested, routesAgree := 0, 0, false
	for index, machine := range s.Machines {
		reason := reasonIn(servingTrades, machine.Name)
		isNamed := reason != ""
		isCommon, isLast := visits[index] >= nearlyAll, endings[index] > most
		if isCommon {
			common++
		}
		switch {
		case isSmall(s) && !isNamed:
		case isCommon && (machine.Copies == 1 || isNamed): // with several copies, each cell can have its own
			reason, routesAgree = phrase.Say("%s of the parts visit it.", phrase.WholePercent(visits[index])), true
		case isLast:
			reason, routesAgree = phrase.Say("%s of the parts end with it.", phrase.WholePercent(endings[index])), true
		}
		if reason != "" && !machine.Shared {
			reasons[index] = reason
			suggested++
		}
	}
	if isSmall(s) && !routesAgree || 2*max(common, suggested) > len(s.Machines) {
		clear(reasons)
	}
	return reasons
}

// withoutHours marks the types whose steps all take no time, in a shop where nearly all other steps take some.
// Planning systems give a supplier's step days of lead time, and no hours.
func withoutHours(s *shop.Shop) []bool {
	// A few steps without hours are gaps in the table, and no habit.
	const nearlyAllTimed, habit = 0.8, 0.03
	steps, timed := make([]int, len(s.Machines)), make([]int, len(s.Machines))
	for _, part := range s.Parts {
		for _, plan := range part.Plans {
			for step, machine := range plan.Steps {
				steps[machine]++
				if len(plan.Times) > 0 && plan.Times[step] > 0 || len(plan.Setups) > 0 && plan.Setups[step] > 0 {
					timed[machine]++
				}
			}
		}
	}
	working := lists.Where(timed, func(count int) bool { return count > 0 })
	theirSteps := lists.Sum(working, func(machine int) int { return steps[machine] })
	theirTimed := lists.Sum(working, func(machine int) int { return timed[machine] })
	allSteps := lists.Sum(steps, func(count int) int { return count })
	isHabit := float64(allSteps-theirSteps) >= habit*float64(allSteps)
	isTelling := isHabit && !isSmall(s) && 2*len(working) > len(s.Machines) && float64(theirTimed) >= nearlyAllTimed*float64(theirSteps)
	return lists.Map(lists.Indices(len(s.Machines)), func(machine int) bool {
		return isTelling && steps[machine] > 0 && timed[machine] == 0 && s.Machines[machine].Capacity == 0
	})
}

// VisitShares gives, for each machine type, the share of the parts that visit it on every plan.
func VisitShares(s *shop.Shop) []float64 {
	return sharesOnEveryPlan(s, func(plan shop.Plan) []int { return plan.Steps })
}

// endingShares gives, for each machine type, the share of the parts whose every plan ends with it.
func endingShares(s *shop.Shop) []float64 {
	return sharesOnEveryPlan(s, func(plan shop.Plan) []int {
		if !s.Ordered || len(plan.Steps) == 0 {
			return nil
		}
		return plan.Steps[len(plan.Steps)-1:]
	})
}

// sharesOnEveryPlan gives, for each machine type, the share of the parts that have it among some steps of every plan.
func sharesOnEveryPlan(s *shop.Shop, steps func(shop.Plan) []int) []float64 {
	shares := make([]float64, len(s.Machines))
	for _, part := range s.Parts {
		if len(part.Plans) == 0 {
			continue
		}
		for _, machine := range lists.Distinct(steps(part.Plans[0])) {
			if !slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool { return !slices.Contains(steps(plan), machine) }) {
				shares[machine]++
			}
		}
	}
	return lists.Map(shares, func(parts float64) float64 { return parts / float64(max(len(s.Parts), 1)) })
}
