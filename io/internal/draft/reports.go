package draft

import (
	"cmp"
	"slices"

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
// Dates outrank the order of the rows.
func (s *Shop) FoldReports() {
	for _, part := range s.Parts {
		for at, plan := range part.Plans {
			tallies := tallyReports(plan.Operations)
			folded := make([]Operation, len(tallies))
			for step, t := range tallies {
				folded[step] = t.Operation
			}
			part.Plans[at].Operations = folded
		}
	}
}

// tally is what the reports say of one operation.
type tally struct {
	// Operation is the first report.
	Operation
	// places sums where it first comes in each of its orders.
	places, orders int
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
		if met := byOrder[report.Order]; !slices.Contains(met, t) {
			t.places, t.orders, byOrder[report.Order] = t.places+len(met), t.orders+1, append(met, t)
		}
	}
	slices.SortStableFunc(tallies, func(a, b *tally) int { return a.places*b.orders - b.places*a.orders })
	return tallies
}
