package draft

import (
	"cmp"
	"iter"
	"slices"

	"cellwright/io/internal/notation"
)

// Reporting says what the figures in a log's rows stand for.
type Reporting struct {
	// CountsPieces is set where the rows give their orders' pieces, and TimesAreTotals where a time is for all of a row's pieces.
	CountsPieces, TimesAreTotals bool
	// These are set where each row brings a figure of its own. Else the rows of one step repeat one.
	PiecesAddUp, TimesAddUp, SetupsAddUp bool
	// NamesOrders is cleared where the log has no work orders, so that all reports of a plan are taken together.
	NamesOrders bool
	// Numbered is set where step numbers give the sequence.
	Numbered bool
}

// Order is one lot of one part, with its own way through the shop.
type Order struct {
	Name string
	// Pieces is the order's quantity, or the most that one of its steps reports; 0 if unknown.
	Pieces float64
	// Steps go by their numbers, or else by their first reports.
	Steps []Step
	// worked spans the timestamps of its reports.
	worked interval
}

// interval runs from one day to another, in Excel's count. The zero interval is empty.
type interval struct{ from, to float64 }

func (i *interval) include(other interval) {
	if other.to > 0 {
		i.from, i.to = min(cmp.Or(i.from, other.from), other.from), max(i.to, other.to)
	}
}

func (i interval) hours() float64 { return notation.HoursBetween(i.from, i.to) }

// Step is all reports of one operation of an order on one machine.
type Step struct {
	// Operation is the first report, but with the Setup and the Pieces of all. Its Time is that of the first that has one.
	Operation
	// Work is the run time of all of its pieces.
	Work float64
	identity
	// first is the place of the first report among the plan's.
	first int
	// rank is the step's number, or where it has none, that of the step reported before it.
	rank float64
}

func byRank(a, b *Step) int {
	if order := cmp.Compare(a.rank, b.rank); order != 0 || a.Step == "" || b.Step == "" {
		return order
	}
	return ByStep(a.Operation, b.Operation)
}

// identity is the same for the reports of one operation on one machine.
type identity struct {
	machine int
	number  float64
}

// Orders gathers a plan's reports by work order. Dates outrank the order of the rows. Each order's Steps are overwritten by the next.
func (r Reporting) Orders(reports []Operation) iter.Seq[Order] {
	for at := 1; at < len(reports); at++ {
		reports[at].Day = cmp.Or(reports[at].Day, reports[at-1].Day) // one without a date stays behind the row above
	}
	slices.SortStableFunc(reports, func(a, b Operation) int { return cmp.Compare(a.Day, b.Day) })
	// Each report leads to the next of its order, so that a million of them need no list for each order.
	next, firsts := make([]int, len(reports)), map[string]int{}
	for at, report := range slices.Backward(reports) {
		next[at], firsts[report.Order] = firsts[report.Order], at
	}
	return func(yield func(Order) bool) {
		var order Order
		for first := range reports {
			if firsts[reports[first].Order] != first {
				continue
			}
			order = Order{Name: reports[first].Order, Steps: order.Steps[:0]}
			r.add(&order, reports[first], first)
			for at := next[first]; at > 0; at = next[at] {
				r.add(&order, reports[at], at)
			}
			r.close(&order)
			if !yield(order) {
				return
			}
		}
	}
}

func (r Reporting) add(order *Order, report Operation, place int) {
	id := identity{report.Machines[0], notation.StepValue(report.Step)}
	at := order.find(id, report.Activity)
	if at < 0 {
		at, order.Steps = len(order.Steps), append(order.Steps, Step{Operation: report, identity: id, first: place})
		order.Steps[at].Pieces, order.Steps[at].Setup = 0, 0
	}
	order.worked.include(interval{report.Day, report.End})
	step := &order.Steps[at]
	step.Activity = cmp.Or(step.Activity, report.Activity)
	step.Pieces, step.Setup = join(step.Pieces, report.Pieces, r.PiecesAddUp), join(step.Setup, report.Setup, r.SetupsAddUp)
	if !step.HasTime {
		step.Time, step.HasTime = report.Time, report.HasTime
	}
	if r.TimesAreTotals {
		step.Work = join(step.Work, report.Time, r.TimesAddUp)
	} else if r.PiecesAddUp {
		step.Work += report.Time * report.Pieces
	}
}

// find is the latest step that a report belongs to, or -1. A report without an activity, such as a changeover, goes with any.
func (o *Order) find(id identity, activity int32) int {
	for at := len(o.Steps) - 1; at >= 0; at-- {
		step := &o.Steps[at]
		if step.identity == id && (step.Activity == activity || step.Activity == 0 || activity == 0) {
			return at
		}
	}
	return -1
}

func join(earlier, figure float64, addsUp bool) float64 {
	if addsUp {
		return earlier + figure
	}
	return max(earlier, figure)
}

// close works out what needs all of an order's reports.
func (r Reporting) close(order *Order) {
	for at := range order.Steps {
		order.Pieces = max(order.Pieces, order.Steps[at].Pieces)
	}
	rank := 0.0
	for at := range order.Steps {
		step := &order.Steps[at]
		if !r.TimesAreTotals && !r.PiecesAddUp {
			step.Work = step.Time * cmp.Or(step.Pieces, order.Pieces, r.piecesIfUnknown())
		}
		if step.Step != "" {
			rank = step.number
		}
		step.rank = rank
	}
	if r.Numbered {
		slices.SortStableFunc(order.Steps, func(a, b Step) int { return byRank(&a, &b) })
	}
	order.Steps = joinStays(order.Steps)
}

// piecesIfUnknown lets orders count alike where the log has no quantities.
func (r Reporting) piecesIfUnknown() float64 {
	if r.CountsPieces {
		return 0
	}
	return 1
}

// joinStays makes one step of activities that follow each other on one machine, since the lot stays there.
func joinStays(steps []Step) []Step {
	kept := steps[:1]
	for _, step := range steps[1:] {
		if last := &kept[len(kept)-1]; last.identity == step.identity {
			last.Work, last.Setup = last.Work+step.Work, last.Setup+step.Setup
			last.HasTime = last.HasTime || step.HasTime
		} else {
			kept = append(kept, step)
		}
	}
	return kept
}
