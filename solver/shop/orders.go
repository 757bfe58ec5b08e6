package shop

import (
	"cmp"
	"iter"
	"slices"
	"sync"

	"cellwright/internal/lists"
)

// DefaultLots is how many lots a demand is made in, where neither orders nor a lot size tell: one a month, if it is a year's.
const DefaultLots = 12

// Order is a real order: one lot of a part, with its own way through the shop. Alike orders are stored together.
// It holds what the table said. To count on orders, use Shop.Lots, which follows the demand.
type Order struct {
	// Count is how many such orders there were.
	Count int
	// Pieces is the size of each; 0 if unknown.
	Pieces float64
	// Steps lists the steps of the plan that it took, by their index and in its own sequence. A step may come twice.
	Steps []int
	// Setups and Runs hold each step's times for the whole order, in the shop's TimeUnit, or are empty.
	Setups, Runs []float64
	// LeadTime is the hours on the calendar from its first start to its last end; 0 if unknown.
	LeadTime float64
}

// Lot is pieces that go through the shop together. Shop.Lots makes it.
type Lot struct {
	// Count is how many such lots the period has. It need not be whole.
	Count  float64
	Pieces float64
	// Steps is as in Order, and must not be changed.
	Steps []int

	order *Order
	// rates is worked out on the first call, since most callers ask for no times.
	rates *lazyRates
}

// Lots yields the lots in which a plan makes the part's Volume. Their pieces add up to that, and their hours to StepHours.
//
// They are the plan's real orders. Another demand than theirs makes more or fewer of each. But where their pieces
// or the demand are unknown, their number stays, and they share the Volume.
// A plan without orders has lots that take all its steps: of the part's Lot, or else DefaultLots of them.
func (s *Shop) Lots(part, plan int) iter.Seq[Lot] {
	return func(yield func(Lot) bool) {
		rates := &lazyRates{lots: s.Parts[part].lotsOf(plan), unit: s.TimeUnit}
		lots := &rates.lots
		for index := range lots.orders {
			lot := lots.at(index)
			lot.rates = rates
			if lot.Count > 0 && !yield(lot) {
				return
			}
		}
	}
}

// lazyRates takes one allocation where sync.OnceValue takes several, and every edit asks for each part's lots.
type lazyRates struct {
	lots  planLots
	unit  TimeUnit
	once  sync.Once
	rates []stepRates
}

func (r *lazyRates) get() []stepRates {
	r.once.Do(func() { r.rates = r.lots.rates(r.unit) })
	return r.rates
}

// Hours gives the set-up and the run time of Steps[at], for one such lot.
func (l Lot) Hours(at int) (setup, run float64) {
	rates := l.rates.get()[l.Steps[at]]
	return rates.setup.of(timeAt(l.order.Setups, at), 1), rates.run.of(timeAt(l.order.Runs, at), l.Pieces)
}

// KnowsLots reports whether orders or a lot size give a plan's lots. Otherwise Shop.Lots assumes them.
func (p Part) KnowsLots(plan int) bool {
	return p.Lot > 0 || len(p.Plans[plan].Orders) > 0
}

// HasOrders reports whether any plan has real orders.
func (s *Shop) HasOrders() bool {
	return s.anyPlan(func(plan Plan) bool { return len(plan.Orders) > 0 })
}

func (s *Shop) anyPlan(is func(Plan) bool) bool {
	return slices.ContainsFunc(s.Parts, func(part Part) bool { return slices.ContainsFunc(part.Plans, is) })
}

func timeAt(times []float64, at int) float64 {
	if len(times) == 0 {
		return 0
	}
	return times[at]
}

// planLots fits a plan's orders to a volume.
type planLots struct {
	plan   *Plan
	orders []Order
	volume float64
	// count is that of all lots together.
	count float64
	// A lot's count and pieces are the order's times these factors. evenPieces stands in where no order has any.
	countFactor, piecesFactor, evenPieces float64
}

func (p Part) lotsOf(plan int) planLots {
	lots := planLots{plan: &p.Plans[plan], orders: p.Plans[plan].Orders, volume: p.Volume(), countFactor: 1, piecesFactor: 1}
	if lots.volume == 0 {
		return planLots{}
	}
	isReal := len(lots.orders) > 0
	if !isReal {
		lots.orders = []Order{{Count: 1, Pieces: p.lotSize(), Steps: lists.Indices(len(lots.plan.Steps))}}
	}
	var count, pieces float64
	for index := range lots.orders {
		order := &lots.orders[index]
		count, pieces = count+float64(order.Count), pieces+float64(order.Count)*order.Pieces
	}
	switch {
	case pieces == 0:
		lots.evenPieces = lots.volume / count
	case isReal && !p.HasDemand:
		lots.piecesFactor = lots.volume / pieces
	default:
		lots.countFactor = lots.volume / pieces
	}
	lots.count = count * lots.countFactor
	return lots
}

// lotCount is lotsOf's count. Loads ask for it at every step, so it builds no lot for a plan without orders.
func (p Part) lotCount(plan int) float64 {
	if len(p.Plans[plan].Orders) == 0 && p.Volume() > 0 {
		return p.Volume() / p.lotSize()
	}
	return p.lotsOf(plan).count
}

func (p Part) lotSize() float64 {
	return cmp.Or(p.Lot, max(p.Volume()/DefaultLots, min(p.Volume(), 1)))
}

func (l planLots) at(index int) Lot {
	order := &l.orders[index]
	return Lot{
		Count: float64(order.Count) * l.countFactor, Pieces: order.Pieces*l.piecesFactor + l.evenPieces,
		Steps: order.Steps, order: order,
	}
}

// stepRates share out the hours of a plan's step. So the plan's times say how much work there is, and the orders whose it is.
type stepRates struct{ setup, run rate }

// rate shares hours among lots: by the times that their orders recorded, or without any, by their sizes.
type rate struct{ hours, recorded, size float64 }

func (r *rate) add(count, recorded, size float64) {
	r.recorded, r.size = r.recorded+count*recorded, r.size+count*size
}

func (r rate) of(recorded, size float64) float64 {
	switch {
	case r.recorded > 0:
		return r.hours * recorded / r.recorded
	case r.size > 0:
		return r.hours * size / r.size
	}
	return 0
}

func (l planLots) rates(unit TimeUnit) []stepRates {
	rates := make([]stepRates, len(l.plan.Steps))
	for step := range rates {
		rates[step].setup.hours = unit.InHours(timeAt(l.plan.Setups, step)) * l.count
		rates[step].run.hours = unit.InHours(timeAt(l.plan.Times, step)) * l.volume
	}
	for index, order := range l.orders {
		lot := l.at(index)
		for at, step := range order.Steps {
			rates[step].setup.add(lot.Count, timeAt(order.Setups, at), 1)
			rates[step].run.add(lot.Count, timeAt(order.Runs, at), lot.Pieces)
		}
	}
	return rates
}
