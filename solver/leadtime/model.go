package leadtime

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/simulation"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Effort says how many lots are simulated. Any number from 1 is a fixed effort, at which all layouts get the very same lots.
// The time that it takes grows in proportion.
type Effort int

const (
	// Precise runs until the margin is 1%, or for up to a second of one core.
	Precise Effort = 0
	// Quick takes about a hundredth of a second, and some tenths in the largest shops. It is for comparing many layouts.
	Quick Effort = 1
)

const (
	// wantedMargin is far below what the assumptions leave open.
	wantedMargin = 0.01
	// mostInProgress bounds the memory of a run.
	mostInProgress = 100_000
	// With fewer than leastInProgress, a lot's hours would be lost in the rounding of the clock.
	leastInProgress = 1e-7
)

// Model is a shop's lots under some assumptions. Goroutines may share it.
// Its methods use every core, and return the context's error once that ends.
type Model struct {
	shop    *shop.Shop
	assumed Assumptions
	seed    uint64
	// lots gives those of a part and a plan.
	lots [][]func() []lot
	// quickLots is how many lots each stream counts at the effort Quick.
	quickLots int

	mutex sync.Mutex
	today map[Effort]Side
}

// New prepares a shop. A seed of 0 means 1. The error says what is lacking or out of range, and what to do.
func New(s *shop.Shop, assumed Assumptions, seed uint64) (*Model, error) {
	if err := cmp.Or(s.Validate(), assumed.Validate()); err != nil {
		return nil, err
	}
	m := &Model{shop: s, assumed: assumed, seed: max(seed, 1), lots: lotsOf(s), today: map[Effort]Side{}}
	hasWork := func(plans []func() []lot) bool { return slices.ContainsFunc(plans[0](), lot.takesTime) }
	switch {
	case !slices.ContainsFunc(s.Parts, hasTimes):
		return nil, ErrNoTimes
	case !s.HasDemand() && !s.HasOrders(), !slices.ContainsFunc(m.lots, hasWork):
		return nil, ErrNoDemand
	case assumed.Period == 0:
		return nil, ErrNoPeriod
	}
	today := m.build(m.jobShop(), allChanges)
	if len(today.overloaded()) == 0 && !(today.LeastInProgress() <= mostInProgress) {
		return nil, phrase.Errorf("Lead time cannot be simulated, because over %s lots would be in the shop at once. "+
			"Check the period, the hand-over, the lot sizes and the unit of the times.", phrase.Number(mostInProgress))
	}
	if today.LeastInProgress() < leastInProgress {
		return nil, phrase.Errorf("Lead time cannot be simulated, because the shop would have almost nothing to do. " +
			"Check the period, the demand and the unit of the times.")
	}
	m.quickLots = today.ShortRun()
	return m, nil
}

func hasTimes(part shop.Part) bool {
	isPositive := func(time float64) bool { return time > 0 }
	return slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool {
		return slices.ContainsFunc(plan.Times, isPositive) || slices.ContainsFunc(plan.Setups, isPositive)
	})
}

// Assumptions are those that the model was made with.
func (m *Model) Assumptions() Assumptions { return m.assumed }

// Notes tell, in whole sentences, what the model had to assume of the parts and machines.
func (m *Model) Notes() (notes []string) {
	untimed, unsized := 0, 0
	for part, plans := range m.lots {
		switch lots := plans[0](); {
		case len(lots) == 0:
		case !slices.ContainsFunc(lots, lot.takesTime):
			untimed++
		case !m.shop.Parts[part].KnowsLots(0):
			unsized++
		}
	}
	if untimed > 0 {
		notes = append(notes, phrase.Plural(untimed, "# part has no times, so its lots only wait.",
			"# parts have no times, so their lots only wait."))
	}
	if unsized > 0 {
		notes = append(notes, phrase.Plural(unsized, "# part has no lot size, and is taken to be made in up to %s lots.",
			"# parts have no lot size, and each is taken to be made in up to %s lots.", phrase.Number(shop.DefaultLots)))
	}
	if largest := largestCapacity(m.shop.Machines); largest > m.assumed.Period {
		notes = append(notes, phrase.Say("Capacities go up to %s hours, but no machine is taken to work more than the %s hours that the demand covers.",
			phrase.Amount(largest), phrase.Amount(m.assumed.Period)))
	}
	if !m.shop.Ordered {
		notes = append(notes, phrase.Say("The routings give no order of operations, so lots take the machines as they are listed."))
	}
	return notes
}

// Today simulates the shop without cells, with each part on its first plan. The answer is kept for the next call.
func (m *Model) Today(ctx context.Context, effort Effort) (Side, error) {
	m.mutex.Lock()
	side, isKnown := m.today[effort]
	m.mutex.Unlock()
	if isKnown {
		return side, nil
	}
	side, err := m.simulate(ctx, m.build(m.jobShop(), allChanges), effort)
	if err == nil {
		m.mutex.Lock()
		defer m.mutex.Unlock()
		m.today[effort] = side
	}
	return side, err
}

// Plan simulates a layout of the shop.
func (m *Model) Plan(ctx context.Context, l layout.Layout, effort Effort) (Side, error) {
	if err := l.Check(m.shop); err != nil {
		return Side{}, err
	}
	return m.simulate(ctx, m.build(l, allChanges), effort)
}

// Compare simulates today and a layout.
func (m *Model) Compare(ctx context.Context, l layout.Layout, effort Effort) (c Comparison, err error) {
	c.Assumptions = m.assumed
	if c.Plan, err = m.Plan(ctx, l, effort); err == nil {
		c.Today, err = m.Today(ctx, effort)
	}
	return c, err
}

// jobShop is today as a layout.
func (m *Model) jobShop() layout.Layout {
	return layout.Layout{Parts: slices.Repeat([]layout.Placement{{Cell: layout.NoCell}}, len(m.shop.Parts)), Remainder: true}
}

func (m *Model) simulate(ctx context.Context, n *network, effort Effort) (Side, error) {
	if len(n.Routes) == 0 { // a layout may choose plans without steps
		return Side{}, ctx.Err()
	}
	side := Side{Overloaded: n.overloaded(), HandOvers: n.handOvers / n.Rate()}
	if side.IsOverloaded() {
		return side, ctx.Err()
	}
	result, err := simulation.Run(ctx, &n.Network, simulation.Options{Seed: m.seed, Lots: int(effort) * m.quickLots, Margin: wantedMargin})
	if err != nil {
		return Side{}, err
	}
	side.estimate, side.parts, side.Lots, side.Steps = result.Estimate, result.Parts, result.Lots, result.Steps
	side.Hours, side.Margin = result.Estimate.Mean(), result.Estimate.Margin()
	side.LotsInProgress = n.Rate() * side.Hours
	side.rates = make([]float64, n.Parts)
	for _, route := range n.Routes {
		side.rates[route.Part] += route.Rate
	}
	side.Pools = lists.Map(n.pools, func(p pool) Pool { return n.measured(p, result.Servers) })
	return side, nil
}
