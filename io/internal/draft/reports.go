package draft

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/shop"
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

// FoldReports keeps each plan's orders, and makes one route of them. It has each operation once, by where it comes in an order, on average.
// Times and set-ups become means over the pieces and the orders, so that a machine's load is the work that the orders gave it.
func (s *Shop) FoldReports(r Reporting) {
	s.leaveOutSpoiled() // while the orders are still known
	s.TimesAreTotals = r.TimesAreTotals && !r.CountsPieces
	s.setupsAreTotals = r.SetupsAddUp && !r.NamesOrders
	for index := range s.Parts {
		part := &s.Parts[index]
		// An order may have reports under several plans.
		counted, lots := map[string]float64{}, 0
		for at := range part.Plans {
			folded := fold{Reporting: r, byIdentity: map[identity]*tally{}}
			for order := range r.Orders(part.Plans[at].Operations) {
				folded.add(order)
				s.period.include(order.worked)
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
			part.Plans[at].Operations, part.Plans[at].orders = folded.finish()
		}
		if part.Lot == 0 && lots > 0 {
			part.Lot = part.Demand / float64(lots)
		}
	}
}

// fold sums up the orders of one plan.
type fold struct {
	Reporting
	tallies    []*tally
	byIdentity map[identity]*tally
	orders     int
	pieces     float64
	// kept has the orders, with the tallies' numbers for steps until the route is known.
	kept orderList
}

// tally is the earliest step of one operation, with the Work and the Setup of all.
type tally struct {
	Step
	// serial counts the tallies as they were opened.
	serial int
	// places sums where it first comes in each of its orders, of which the latest is lastOrder.
	places, orders, lastOrder int
}

func (f *fold) add(order Order) {
	f.orders, f.pieces = f.orders+1, f.pieces+cmp.Or(order.Pieces, f.piecesIfUnknown())
	serials, met := make([]int, len(order.Steps)), 0
	for at, step := range order.Steps {
		t := f.tallyOf(step)
		if t.lastOrder != f.orders {
			t.places, t.orders, t.lastOrder, met = t.places+met, t.orders+1, f.orders, met+1
		}
		serials[at] = t.serial
	}
	if f.NamesOrders {
		f.kept.add(order, serials)
	}
}

// tallyOf adds a step to its tally, which it opens if need be.
func (f *fold) tallyOf(step Step) *tally {
	t := f.byIdentity[step.identity]
	if t == nil {
		opened := tally{Step: step, serial: len(f.tallies)}
		f.byIdentity[step.identity], f.tallies = &opened, append(f.tallies, &opened)
		return &opened
	}
	t.Work, t.Setup, t.first = t.Work+step.Work, t.Setup+step.Setup, min(t.first, step.first)
	if !t.HasTime {
		t.Time, t.HasTime = step.Time, step.HasTime
	}
	return t
}

// finish gives the route, and the orders with their places in it.
func (f *fold) finish() ([]Operation, []shop.Order) {
	slices.SortFunc(f.tallies, func(a, b *tally) int { return cmp.Or(a.places*b.orders-b.places*a.orders, a.first-b.first) })
	if f.Numbered {
		slices.SortStableFunc(f.tallies, func(a, b *tally) int { return byRank(&a.Step, &b.Step) })
	}
	places := make([]int, len(f.tallies))
	for place, t := range f.tallies {
		places[t.serial] = place
	}
	return lists.Map(f.tallies, f.meanOf), f.kept.renumbered(places)
}

func (f *fold) meanOf(t *tally) Operation {
	op := t.Operation
	op.Setup /= float64(f.orders)
	switch {
	case f.TimesAreTotals && (!f.CountsPieces || f.pieces == 0):
		op.Time = t.Work
	case f.pieces > 0:
		op.Time = mean(t.Work, f.pieces, t.Time)
	}
	return op
}

// mean divides a sum. Where all its terms were one usual figure, it gives that back without the sum's rounding.
func mean(sum, count, usual float64) float64 {
	const rounding = 1e-12
	if math.Abs(sum/count-usual) <= rounding*usual {
		return usual
	}
	return sum / count
}

// spreadSetups divides the set-ups among each plan's lots, so that the load is the time that the file gives.
func spreadSetups(built *shop.Shop) {
	for index, part := range built.Parts {
		for at, plan := range part.Plans {
			if len(plan.Setups) == 0 {
				continue
			}
			for lot := range built.Lots(index, at) { // without orders there is one
				part.Plans[at].Setups = lists.Map(plan.Setups, func(total float64) float64 { return total / lot.Count })
			}
		}
	}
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
		s.log.Say("Without a demand, each operation's time is that of all its pieces together.")
	}
}
