package advice

import (
	"cmp"
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/internal/planning/outlook"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// hoursOf is a side's lead time, which is infinite where a machine has more work than hours.
func hoursOf(side leadtime.Side) float64 {
	if side.IsOverloaded() {
		return math.Inf(1)
	}
	return side.Hours
}

// CellCountLeadTimes is today's lead time and that of each point, as hoursOf gives them. The zero value has none.
type CellCountLeadTimes struct {
	Today float64
	Of    map[*Ledger]float64
}

// SimulateCellCounts gives no lead times where the shop has none, or the context ends.
func SimulateCellCounts(ctx context.Context, points []CellCount, settings solver.Settings) CellCountLeadTimes {
	times := CellCountLeadTimes{Of: map[*Ledger]float64{}}
	for _, point := range points {
		if point.Best == nil {
			continue
		}
		o, err := outlook.Compare(ctx, point.Best.Shop, point.Best.Layout, settings)
		if err != nil || !o.IsKnown() {
			return CellCountLeadTimes{}
		}
		times.Today, times.Of[point.Best] = hoursOf(o.Today), hoursOf(o.Plan)
	}
	return times
}

// Covers reports whether each point with a layout has its lead time, and there is one.
func (times CellCountLeadTimes) Covers(points []CellCount) bool {
	return len(times.Of) > 0 && !slices.ContainsFunc(points, func(point CellCount) bool {
		_, isKnown := times.Of[point.Best]
		return point.Best != nil && !isKnown
	})
}

// Purchases is a ranking with its lead times, as hoursOf gives them. The zero value has none.
type Purchases struct {
	Moves []Move
	// Before is that of the layout as it stands. After is NaN for a move that was not simulated.
	Before float64
	After  []float64
}

const (
	// mostSimulated bounds the moves of a ranking that get a lead time, since a large shop has hundreds.
	mostSimulated = 30
	// longestQueues is how many queues are offered one more machine.
	longestQueues = 5
	// moveEffort tells a change to about a per cent, since both sides get the same lots.
	moveEffort = 8 * leadtime.Quick
)

// SimulatePurchases adds to a ranking one more machine for each of the longest queues, and gives the lead times.
// A change that may be chance counts as none. The error is the context's, or says why the shop has no lead time.
func (g *Ledger) SimulatePurchases(ctx context.Context, ranking []Move) (Purchases, error) {
	model, err := outlook.Model(g.Shop, g.Settings)
	if err != nil {
		return Purchases{}, err
	}
	now, err := model.Plan(ctx, g.Layout, moveEffort)
	if err != nil {
		return Purchases{}, err
	}
	p := Purchases{Moves: slices.Concat(ranking, g.forQueues(now, ranking)), Before: hoursOf(now)}
	p.After = slices.Repeat([]float64{math.NaN()}, len(p.Moves))
	for at, move := range p.Moves {
		if at >= mostSimulated && at < len(ranking) {
			continue
		}
		s, l := move.Applied(g.Shop, g.Layout)
		changed, err := leadtime.New(s, model.Assumptions(), g.Settings.Seed)
		if err != nil {
			return Purchases{}, err
		}
		then, err := changed.Plan(ctx, l, moveEffort)
		if err != nil {
			return Purchases{}, err
		}
		if mayBeChance(now, then) {
			then = now
		}
		p.After[at] = hoursOf(then)
	}
	return p, nil
}

// forQueues doubles the machines of the cells that lots wait longest for. No exception or overload points to those.
func (g *Ledger) forQueues(side leadtime.Side, ranked []Move) []Move {
	pools := lists.Filter(side.Pools, func(pool leadtime.Pool) bool {
		isRanked := slices.ContainsFunc(ranked, func(m Move) bool { return m.Machine == pool.Machine && m.To == pool.Cell })
		return pool.Cell != layout.NoCell && pool.Wait >= leastHours && g.MayDouble(pool.Machine) && !isRanked
	})
	slices.SortStableFunc(pools, func(a, b leadtime.Pool) int { return cmp.Compare(b.Wait, a.Wait) })
	pools = pools[:min(len(pools), longestQueues)]
	moves := lists.Map(pools, func(pool leadtime.Pool) Move { return g.anotherCopy(pool.Machine, pool.Cell) })
	return lists.Map(lists.Filter(moves, g.keepsShopRules), g.Recounted)
}

func mayBeChance(before, after leadtime.Side) bool {
	if before.IsOverloaded() || after.IsOverloaded() {
		return false
	}
	change, margin := after.Since(before)
	return math.Abs(change) <= max(margin, leastHours)
}
