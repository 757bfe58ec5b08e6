package build

import (
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/io/internal/mapping"
	"cellwright/io/internal/notes"
	"cellwright/io/internal/vocabulary"
	"cellwright/solver/shop"
)

// review warns of a shop that is unlike any real one, or that lacks something.
func review(built *shop.Shop, m *mapping.Mapping, log *notes.Log) {
	if built.PlanCount() > 2 && !slices.ContainsFunc(built.Parts, hasRoute) {
		log.Say("No plan has more than one machine, so no machines belong together. " +
			"Check the layout, and the columns of the plan and the machine.")
	}
	if m.Form.IsMatrix() && built.HasTimes() && len(built.Machines) > 1 && visitsAll(built) {
		log.Say("Every part visits every machine. If the table holds only times or measures, it is not the one with the routings.")
	}
	if !m.Form.IsMatrix() {
		noteLoneMachines(built, log)
	}
	noteImpossibleHours(built, m, log)
	noteAssumedLots(built, log)
	if built.HasDemand() {
		for _, part := range built.Parts {
			if !part.HasDemand {
				log.Name("Parts without a demand count as 1 piece: %s.", part.Name)
			}
		}
	}
}

// noteImpossibleHours catches times that were read in the wrong unit, or an order's as a piece's.
func noteImpossibleHours(built *shop.Shop, m *mapping.Mapping, log *notes.Log) {
	if !built.HasTimes() {
		return
	}
	hours := make([]float64, len(built.Machines))
	for index, part := range built.Parts {
		for step, machine := range part.Plans[0].Steps {
			hours[machine] += built.StepHours(index, 0, step) / float64(built.Machines[machine].Copies)
		}
	}
	days := mapping.DaysAYear
	if dates := m.ReportDates(); dates != nil {
		logged := slices.DeleteFunc(lists.Map(dates.Values, dates.DateStyle().DayOf), func(day float64) bool { return day == 0 })
		days = max(days, slices.Max(logged)-slices.Min(logged))
	}
	if busiest := slices.Index(hours, slices.Max(hours)); hours[busiest] > 24*days {
		log.Say("%q gets %s hours of work, more than one machine can do in %s days. Check the unit of the times, "+
			"and whether they are a piece's or an order's. If it is several machines, give its copies.",
			built.Machines[busiest].Name, phrase.Amount(math.Round(hours[busiest])), phrase.Number(int(days)))
	}
}

// noteAssumedLots tells where the load of set-ups rests on a default.
func noteAssumedLots(built *shop.Shop, log *notes.Log) {
	for _, part := range built.Parts {
		if part.Volume() > 1 && len(part.Plans[0].Setups) > 0 && !part.KnowsLots(0) {
			log.Example("Parts with set-up times but no lot size were taken to be made in %s lots: %s. Add a column of lot sizes if that is wrong.",
				phrase.Quote(part.Name), phrase.Number(shop.DefaultLots))
		}
	}
}

func visitsAll(built *shop.Shop) bool {
	return !slices.ContainsFunc(built.Parts, func(part shop.Part) bool { return len(part.Plans[0].Steps) < len(built.Machines) })
}

func hasRoute(part shop.Part) bool {
	return slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool { return len(plan.Steps) > 1 })
}

// noteLoneMachines catches routes that were split wrongly, and names with something else in them: such names hardly recur.
func noteLoneMachines(built *shop.Shop, log *notes.Log) {
	const fewestMachines = 12
	users, lastUser := make([]int, len(built.Machines)), make([]int, len(built.Machines))
	for index, part := range built.Parts {
		for _, plan := range part.Plans {
			for _, machine := range plan.Steps {
				if lastUser[machine] != index+1 {
					users[machine], lastUser[machine] = users[machine]+1, index+1
				}
			}
		}
	}
	var lone []string
	for machine, count := range users {
		if count == 1 {
			lone = append(lone, phrase.Quote(built.Machines[machine].Name))
		}
	}
	if len(users) >= fewestMachines && 3*len(lone) > 2*len(users) {
		log.Say("Most machines are visited by one part only: %s. If these are not machines, check the column and the separators.",
			phrase.ShortList(lone, 3))
	}
}

// noteRowsOutOfUse warns of rows that the file may mean to be out of use. Each system marks those in its own way.
func noteRowsOutOfUse(m *mapping.Mapping, log *notes.Log) {
	for _, c := range m.With(mapping.Ignored) {
		if vocabulary.OutOfUse.In(c.Header) && (c.Distinct() > 1 || !c.Empty() && c.Filled() < 1) {
			log.Say("Every row was read, whatever %s says. Filter by it if some no longer count.", c.Label())
		}
	}
}
