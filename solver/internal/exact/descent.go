package exact

import (
	"math"

	"cellwright/internal/lists"
	"cellwright/solver/internal/pricing"
)

// The step size is halved from the first to the last. These and the counts below are empirical, and no bound rests on them.
// The bound lies about a step size of the layout's worth above the master's optimum.
const firstStepSize, lastStepSize = 0.04, 0.001

// descent lowers a bound on worth step by step: it minimises the smoothed dual on the cells that climbs find,
// and has a search of all cells confirm them. Each search may pass over cells of a small reduced cost, so that it halves
// the gap rather than closes it. So the early ones are quick, and there is a true bound whenever it is stopped.
type descent struct {
	proof *proof
	model *pricing.Model
	dual  *pricing.SmoothedDual
	// known is the worth of the best layout, and bound one that no layout exceeds.
	known, bound float64
	// tell hears of each tighter bound, and offer of the cells that the smoothed dual takes most of.
	// offer reports whether the descent is out of date.
	tell   func(bound float64)
	offer  func(active []pricing.Cell) bool
	rounds int
}

func (t *descent) run() {
	const mostSearches, amountToRound = 12, 0.02
	ctx := t.proof.ctx
	for stepSize := firstStepSize; stepSize >= lastStepSize && ctx.Err() == nil; stepSize /= 2 {
		t.descend(stepSize)
		if t.offer(t.dual.ActiveCells(amountToRound)) {
			return
		}
		for range mostSearches {
			if ctx.Err() != nil || !t.confirm(stepSize) {
				break
			}
		}
	}
}

// descend moves the prices until no climb finds a new cell with a positive reduced cost.
func (t *descent) descend(stepSize float64) {
	const mostRounds, steps = 30, 120
	const amountToSeed, roundsToStall = 0.01, 2
	ctx := t.proof.ctx
	for round := 0; round < mostRounds && ctx.Err() == nil; round++ {
		t.dual.Descend(ctx, steps, stepSize)
		pr := t.dual.Pricer()
		active := t.dual.ActiveCells(amountToSeed)
		seeds := append(pr.Seeds(t.rounds), active[:min(len(active), len(t.model.Problem.Machines))]...)
		t.rounds++
		optima, most := pr.ClimbAll(ctx, seeds), 0.0
		for _, local := range optima {
			most = max(most, local.ReducedCost)
		}
		least := -stepSize * t.model.LeastUnion / float64(len(t.model.Problem.Machines))
		added := t.dual.AddColumns(pricing.CellsAbove(optima, least))
		isSettled := most*float64(t.model.Problem.MaxCells) < stepSize*t.model.LeastUnion/2
		if isSettled && round > 0 || added == 0 && round > roundsToStall {
			return
		}
	}
}

// confirm searches all cells at the present prices. It reports whether another search at this step size would pay.
func (t *descent) confirm(stepSize float64) bool {
	const worthwhile = 0.25 // of a step, that the bound must be able to fall
	isLast := stepSize/2 < lastStepSize
	pr := t.dual.Pricer()
	cost, target := pr.DualObjective(), (t.known+t.bound)/2
	if target < cost && !isLast || t.bound-cost < stepSize*t.model.LeastUnion*worthwhile {
		return false
	}
	slots := float64(t.model.Problem.Slots(t.model.Problem.MaxCells))
	priced := pr.SearchAll(t.proof.ctx, math.Max(0, target-cost)/slots, unlimited)
	if priced.Bound < t.bound {
		t.bound = priced.Bound
		t.tell(t.bound)
	}
	if t.dual.AddColumns(priced.Cells) > 0 {
		t.descend(stepSize)
		return true
	}
	return target > cost && len(priced.Cells) == 0
}

// boundScore tightens the proof's bound on the score, and returns the last prices.
func boundScore(x *relaxation) []float64 {
	const muchBetter = 0.002 // a bound is the looser, the further its trial score lies below it
	var active []pricing.Cell
	for {
		ratio, blocks := x.ratio(), x.incumbentBlocks()
		t := &descent{
			proof: x.proof, model: x.Model, dual: newSmoothedDual(x.Model, blocks, ratio),
			bound: (x.proof.Score - ratio) * x.LeastUnion,
			tell:  func(bound float64) { x.proof.tighten(x.scoreBound(ratio, bound)) },
			offer: func(cells []pricing.Cell) bool { return x.round(cells) && x.ratio() > ratio+muchBetter },
		}
		t.dual.AddColumns(active)
		t.run()
		if x.ratio() <= ratio+muchBetter {
			return t.dual.Prices()
		}
		active = t.dual.ActiveCells(0)
	}
}

// newSmoothedDual starts from a layout's blocks, and the prices that they suggest.
func newSmoothedDual(model *pricing.Model, blocks []pricing.Block, ratio float64) *pricing.SmoothedDual {
	dual := model.NewSmoothedDual(pricing.Root(model.Problem), model.PricesOf(blocks, ratio), ratio)
	dual.AddColumns(lists.Map(blocks, func(b pricing.Block) pricing.Cell { return b.Cell }))
	return dual
}

// boundMoves raises the proof's bound on the moves. A step is free of a move only if one cell has both its machines,
// so the flow that cells can keep is bounded as the score of a shop whose parts are the pairs of machines.
func boundMoves(r *proof) {
	const rounding = 1e-9 // errs on the side of a true bound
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
	pricer := model.Pricer(pricing.Root(pairs), make([]float64, model.Rows()), 0).CellPricer()
	var blocks []pricing.Block
	for _, machines := range r.incumbent.Cells {
		block, _ := pricer.Block(pricing.CellOf(machines))
		blocks = append(blocks, block)
	}
	t := &descent{
		proof: r, model: model, dual: newSmoothedDual(model, blocks, 0),
		known: worthOf(r.incumbent.Value.Moves), bound: worthOf(0),
		tell:  func(bound float64) { r.raise(roundUp(total-int64(math.Ceil(bound*unit/2*(1+rounding))), step)) },
		offer: func([]pricing.Cell) bool { return false },
	}
	t.run()
}

// roundUp is the least multiple of step that is at least value.
func roundUp(value, step int64) int64 {
	return (max(value, 0) + step - 1) / step * step
}
