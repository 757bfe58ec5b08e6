package draft

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
	"cellwright/io/internal/notation"
)

// MostRowsRepeat tells a log of work reports from routes that merely return to a machine.
func (s *Shop) MostRowsRepeat() bool {
	rows, distinct := 0, 0
	lastSeenIn := make([]*Plan, len(s.Machines))
	for _, part := range s.Parts {
		for at := range part.Plans {
			plan := &part.Plans[at]
			rows += len(plan.Operations)
			for _, op := range plan.Operations {
				if lastSeenIn[op.Machines[0]] != plan {
					lastSeenIn[op.Machines[0]], distinct = plan, distinct+1
				}
			}
		}
	}
	return rows >= 2*distinct
}

// FoldReports keeps each operation of a log once, ordered by where it first comes in a work order, on average.
// Dates outrank the order of the rows. Durations are summed, while times for one piece are taken from the first report.
func (s *Shop) FoldReports(timesAreDurations bool) {
	s.leaveOutSpoiled() // while the orders are still known
	s.timesAreTotals = timesAreDurations
	for _, part := range s.Parts {
		for at, plan := range part.Plans {
			part.Plans[at].Operations = lists.Map(tallyReports(plan.Operations), func(t *tally) Operation {
				if timesAreDurations {
					t.Time, t.HasTime = t.duration, t.timed
				}
				return t.Operation
			})
		}
	}
}

// tally is what the reports say of one operation.
type tally struct {
	// Operation is the first report.
	Operation
	// places sums where it first comes in each of its orders.
	places, orders int
	duration       float64
	timed          bool
}

func tallyReports(reports []Operation) []*tally {
	type identity struct {
		machine int
		step    float64
	}
	if !slices.ContainsFunc(reports, func(op Operation) bool { return op.Day == 0 }) {
		slices.SortStableFunc(reports, func(a, b Operation) int { return cmp.Compare(a.Day, b.Day) })
	}
	var tallies []*tally
	byIdentity, byOrder := map[identity]*tally{}, map[string][]*tally{}
	for _, report := range reports {
		id := identity{report.Machines[0], notation.StepValue(report.Step)}
		t := byIdentity[id]
		if t == nil {
			t = &tally{Operation: report}
			byIdentity[id], tallies = t, append(tallies, t)
		}
		t.duration, t.timed = t.duration+report.Time, t.timed || report.HasTime
		if met := byOrder[report.Order]; !slices.Contains(met, t) {
			t.places, t.orders, byOrder[report.Order] = t.places+len(met), t.orders+1, append(met, t)
		}
	}
	slices.SortStableFunc(tallies, func(a, b *tally) int { return a.places*b.orders - b.places*a.orders })
	return tallies
}

// spreadDurations divides each operation's summed durations by the part's demand, so that the load is the time that was logged.
func (s *Shop) spreadDurations() {
	for _, part := range s.Parts {
		if !part.HasDemand || part.Demand == 0 {
			continue
		}
		for _, plan := range part.Plans {
			for at := range plan.Operations {
				plan.Operations[at].Time /= part.Demand
			}
		}
	}
	if slices.ContainsFunc(s.Parts, func(part Part) bool { return part.HasDemand }) {
		s.log.Say("Each operation's time is the sum of its reports, divided by the part's demand. The load is that of the log's period.")
	} else {
		s.log.Say("Each operation's time is the sum of its reports, for all pieces together, since no demand was chosen.")
	}
}
