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
}

// Order is one lot of one part, with its own way through the shop.
type Order struct {
	Name string
	// Pieces is the order's quantity, or the most that one of its steps reports; 0 if unknown.
	Pieces float64
	// Steps are in the order of their first reports.
	Steps []Step
}

// Step is all reports of one operation of an order on one machine.
type Step struct {
	// Operation is the first report, but with the Setup and the Pieces of all. Its Time is that of the first that has one.
	Operation
	// Work is the run time of all of its pieces.
	Work float64
	identity
	// first is the place of the first report among the plan's.
	first int
}

// identity is the same for the reports of one operation on one machine.
type identity struct {
	machine int
	number  float64
}

// Orders gathers a plan's reports by work order. Dates outrank the order of the rows. Each order's Steps are overwritten by the next.
func (r Reporting) Orders(reports []Operation) iter.Seq[Order] {
	if !slices.ContainsFunc(reports, func(op Operation) bool { return op.Day == 0 }) {
		slices.SortStableFunc(reports, func(a, b Operation) int { return cmp.Compare(a.Day, b.Day) })
	}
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
	at := len(order.Steps) - 1
	for at >= 0 && order.Steps[at].identity != id {
		at--
	}
	if at < 0 {
		at, order.Steps = len(order.Steps), append(order.Steps, Step{Operation: report, identity: id, first: place})
		order.Steps[at].Pieces, order.Steps[at].Setup = 0, 0
	}
	step := &order.Steps[at]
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
	if r.TimesAreTotals || r.PiecesAddUp {
		return
	}
	for at := range order.Steps {
		step := &order.Steps[at]
		step.Work = step.Time * cmp.Or(step.Pieces, order.Pieces)
	}
}
