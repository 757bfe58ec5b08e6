package draft

import (
	"cmp"
	"slices"

	"cellwright/internal/lists"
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

// FoldReports makes one route of each plan's orders. It has each operation once, by where it comes in an order, on average.
// Times and set-ups become means over the pieces and the orders, so that a machine's load is the work that the orders gave it.
func (s *Shop) FoldReports(r Reporting) {
	s.leaveOutSpoiled() // while the orders are still known
	s.TimesAreTotals = r.TimesAreTotals && !r.CountsPieces
	for index := range s.Parts {
		part := &s.Parts[index]
		// An order may have reports under several plans.
		counted, lots := map[string]float64{}, 0
		for at := range part.Plans {
			var folded fold
			for order := range r.Orders(part.Plans[at].Operations) {
				folded.add(order)
				if !r.CountsPieces || order.Pieces <= counted[order.Name] {
					continue
				}
				if order.Name != "" && counted[order.Name] == 0 {
					lots++
				}
				part.Demand += order.Pieces - counted[order.Name]
				if len(part.Plans) > 1 {
					counted[order.Name] = order.Pieces
				}
			}
			part.Plans[at].Operations = folded.route(r)
		}
		if part.Lot == 0 && lots > 0 {
			part.Lot = part.Demand / float64(lots)
		}
	}
}

// fold sums up the orders of one plan.
type fold struct {
	tallies    []*tally
	byIdentity map[identity]*tally
	orders     int
	pieces     float64
}

// tally is the earliest step of one operation, with the Work and the Setup of all.
type tally struct {
	Step
	// places sums where it comes in each of its orders.
	places, orders int
}

func (f *fold) add(order Order) {
	if f.byIdentity == nil {
		f.byIdentity = map[identity]*tally{}
	}
	f.orders, f.pieces = f.orders+1, f.pieces+order.Pieces
	for place, step := range order.Steps {
		t := f.byIdentity[step.identity]
		if t == nil {
			t = &tally{Step: step}
			f.byIdentity[step.identity], f.tallies = t, append(f.tallies, t)
		} else {
			t.Work, t.Setup, t.first = t.Work+step.Work, t.Setup+step.Setup, min(t.first, step.first)
		}
		if !t.HasTime {
			t.Time, t.HasTime = step.Time, step.HasTime
		}
		t.places, t.orders = t.places+place, t.orders+1
	}
}

func (f *fold) route(r Reporting) []Operation {
	slices.SortFunc(f.tallies, func(a, b *tally) int { return cmp.Or(a.places*b.orders-b.places*a.orders, a.first-b.first) })
	return lists.Map(f.tallies, func(t *tally) Operation {
		if f.pieces > 0 {
			t.Time = t.Work / f.pieces
		} else if r.TimesAreTotals {
			t.Time = t.Work
		}
		t.Setup /= float64(f.orders)
		return t.Operation
	})
}

// spreadTotals divides each operation's time by the part's demand, so that the load is the time that the file gives.
func (s *Shop) spreadTotals() {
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
		s.log.Say("Each operation's time was divided by the part's demand, so the load is the time that the table gives.")
	} else {
		s.log.Say("Each operation's time is that of all its pieces together, since no demand was chosen.")
	}
}
