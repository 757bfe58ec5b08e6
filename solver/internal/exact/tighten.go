package exact

import (
	"math"

	"cellwright/solver/internal/pricing"
)

// A market's stride is halved from the first to the last.
// The bound lies about a stride of the layout's worth above the master's optimum.
const firstStride, lastStride = 0.04, 0.001

// tightening lowers a bound on worth step by step: it settles a market's prices on the cells that climbs find,
// and has a search of all cells confirm them. Each search may pass over cells of a small profit, so that it halves
// the gap rather than closes it. So the early ones are quick, and there is a true bound whenever it is stopped.
type tightening struct {
	record *record
	model  *pricing.Model
	market *pricing.Market
	// known is the worth of the best layout, and bound one that no layout exceeds.
	known, bound float64
	// tell hears of each lower bound, and offer of the cells that the market takes most of.
	// offer reports whether the tightening is out of date.
	tell   func(bound float64)
	offer  func(leaders []pricing.Cell) bool
	rounds int
}

func (t *tightening) run() {
	const mostSearches = 12
	ctx := t.record.ctx
	for stride := firstStride; stride >= lastStride && ctx.Err() == nil; stride /= 2 {
		t.settle(stride)
		if t.offer(t.market.Leaders(0.02)) {
			return
		}
		for range mostSearches {
			if ctx.Err() != nil || !t.confirm(stride) {
				break
			}
		}
	}
}

// settle moves the prices until no climb finds a new cell with a profit.
func (t *tightening) settle(stride float64) {
	const mostRounds, steps = 30, 120
	ctx := t.record.ctx
	for round := 0; round < mostRounds && ctx.Err() == nil; round++ {
		t.market.Settle(ctx, steps, stride)
		pr := t.market.Pricer()
		leaders := t.market.Leaders(0.01)
		seeds := append(pr.Seeds(t.rounds), leaders[:min(len(leaders), len(t.model.Problem.Machines))]...)
		t.rounds++
		var cells []pricing.Cell
		most := 0.0
		for _, find := range pr.ClimbAll(ctx, seeds) {
			most = max(most, find.Profit)
			if find.Profit > -stride*t.model.LeastUnion/float64(len(t.model.Problem.Machines)) {
				cells = append(cells, find.Cell)
			}
		}
		added := t.market.Admit(cells)
		isSettled := most*float64(t.model.Problem.MaxCells) < stride*t.model.LeastUnion/2
		if isSettled && round > 0 || added == 0 && round > 2 {
			return
		}
	}
}

// confirm searches all cells at the present prices. It reports whether another search at this stride would pay.
func (t *tightening) confirm(stride float64) bool {
	isLast := stride/2 < lastStride
	pr := t.market.Pricer()
	cost, target := pr.Cost(), (t.known+t.bound)/2
	if target < cost && !isLast || t.bound-cost < stride*t.model.LeastUnion/4 {
		return false
	}
	slots := float64(t.model.Problem.Slots(t.model.Problem.MaxCells))
	verdict := pr.SearchAll(t.record.ctx, math.Max(0, target-cost)/slots, unlimited)
	if verdict.Bound < t.bound {
		t.bound = verdict.Bound
		t.tell(t.bound)
	}
	if t.market.Admit(verdict.Cells) > 0 {
		t.settle(stride)
		return true
	}
	return target > cost && len(verdict.Cells) == 0
}

// boundScore tightens the record's bound on the score, and returns the last prices.
func boundScore(x *relaxation) []float64 {
	const muchBetter = 0.002 // a bound is the looser, the further its trial score lies below it
	var leaders []pricing.Cell
	for {
		ratio, blocks := x.ratio(), x.recordBlocks()
		t := &tightening{
			record: x.record, model: x.Model, market: newMarket(x.Model, blocks, ratio),
			bound: (x.record.bound - ratio) * x.LeastUnion,
			tell:  func(bound float64) { x.record.tighten(x.scoreBound(ratio, bound)) },
			offer: func(cells []pricing.Cell) bool { return x.round(cells) && x.ratio() > ratio+muchBetter },
		}
		t.market.Admit(leaders)
		t.run()
		if x.ratio() <= ratio+muchBetter {
			return t.market.Prices()
		}
		leaders = t.market.Leaders(0)
	}
}

// newMarket starts from a layout's blocks, and the prices that they suggest.
func newMarket(model *pricing.Model, blocks []pricing.Block, ratio float64) *pricing.Market {
	market := model.NewMarket(pricing.Root(model.Problem), model.PricesOf(blocks, ratio), ratio)
	for _, b := range blocks {
		market.Admit([]pricing.Cell{b.Cell})
	}
	return market
}

// boundMoves raises the record's bound on the moves. A step is free of a move only if one cell has both its machines,
// so the flow that cells can keep is bounded as the score of a shop whose parts are the pairs of machines.
func boundMoves(r *record) {
	pairs := r.problem.Pairs()
	total := pairs.TotalWeight()
	if total == 0 {
		return
	}
	step := r.problem.VolumeStep()
	// A pair that is kept has two operations inside.
	unit := float64(total) / float64(len(pairs.Parts))
	worthOf := func(moves int64) float64 { return 2 * float64(total-moves) / unit }
	model := pricing.NewModel(pairs, unit, 0)
	appraiser := model.Pricer(pricing.Root(pairs), make([]float64, model.Rows()), 0).Appraiser()
	var blocks []pricing.Block
	for _, machines := range r.best.Cells {
		block, _ := appraiser.Block(pricing.CellOf(machines))
		blocks = append(blocks, block)
	}
	t := &tightening{
		record: r, model: model, market: newMarket(model, blocks, 0),
		known: worthOf(r.best.Value.Moves), bound: worthOf(0),
		tell:  func(bound float64) { r.raise(roundUp(total-int64(math.Ceil(bound*unit/2*(1+1e-9))), step)) },
		offer: func([]pricing.Cell) bool { return false },
	}
	t.run()
}

// roundUp is the least multiple of step that is at least value.
func roundUp(value, step int64) int64 {
	return (max(value, 0) + step - 1) / step * step
}
