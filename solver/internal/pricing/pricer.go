package pricing

import (
	"cmp"
	"math"
	"slices"

	"cellwright/solver/internal/problem"
)

// Tolerance is the least profit for which a cell is worth adding. The bound allows for it.
const Tolerance = 1e-7

// hopeless is the loss on each unit of weight that no fitting part can make up. Any amount gives a true bound;
// a finite one lets a climb pass through cells whose families are too small.
const hopeless = 100

// Pricer values the cells of a branch at fixed prices. Goroutines may share it.
type Pricer struct {
	*Model
	branch *Branch
	prices []float64
	trial  problem.Trial
	// offers has an entry for each plan of the problem.
	offers []offer
}

// offer is a plan that a family may take.
type offer struct {
	// cost is what a unit of weight must gain by its cell to pay its price. It is +Inf for a plan that is not open.
	cost   float64
	weight float64
	part   int32
	least  int32
}

// Pricer sets the prices, and Dinkelbach's λ.
func (m *Model) Pricer(b *Branch, prices []float64, ratio float64) *Pricer {
	pr := &Pricer{Model: m, branch: b, prices: prices, trial: m.Problem.Trial(ratio), offers: make([]offer, len(m.Problem.Plans))}
	for index, plan := range m.Problem.Plans {
		o := offer{cost: math.Inf(1), weight: m.Weights[plan.Part], part: plan.Part, least: plan.Least}
		if o.weight > 0 && b.Opens(int32(index)) {
			o.cost = prices[plan.Part]/o.weight + ratio*float64(len(plan.Route)-m.shortest[plan.Part])
		}
		pr.offers[index] = o
	}
	return pr
}

// gain is what a unit of weight gains with so many of its machines in a cell of some size; -Inf where it does not fit.
func (pr *Pricer) gain(o *offer, inside int32, size int) float64 {
	if inside < o.least {
		return math.Inf(-1)
	}
	return pr.trial.PerInside*float64(inside) - pr.trial.PerType*float64(size) - o.cost
}

func (pr *Pricer) machinePrice(machine int32) float64 {
	return pr.prices[pr.MachineRow(machine)]
}

func (pr *Pricer) cellPrice(cell Cell) float64 {
	price := pr.prices[len(pr.prices)-1]
	for _, machine := range cell {
		price += pr.machinePrice(machine)
	}
	return price
}

// Valid reports whether a cell has a size that is allowed, and is in the branch.
func (pr *Pricer) Valid(cell Cell) bool {
	return len(cell) >= pr.MinSize && len(cell) <= pr.MaxSize && pr.branch.Allows(cell)
}

// bid is a part's best plan for a cell.
type bid struct {
	plan         int32
	gain, weight float64
}

// Appraiser values one cell after another, for one goroutine.
type Appraiser struct {
	*Pricer
	// inside counts each plan's machines in the cell that was counted last.
	inside []int32
	losers []bid
	// lure is what one more unit of weight would save the cell that was valued last, on the way to its least share.
	lure float64
}

// Appraiser makes the memory for one goroutine.
func (pr *Pricer) Appraiser() *Appraiser {
	return &Appraiser{Pricer: pr, inside: make([]int32, len(pr.offers))}
}

func (a *Appraiser) count(cell Cell) {
	clear(a.inside)
	for _, machine := range cell {
		for _, plan := range a.Problem.Machines[machine].Plans {
			a.inside[plan]++
		}
	}
}

// bestBid picks among the plans of the part whose first plan is given, and returns the next part's first plan.
func (a *Appraiser) bestBid(first int32, size int) (best bid, next int32) {
	o := &a.offers[first]
	best = bid{plan: first, gain: a.gain(o, a.inside[first], size), weight: o.weight}
	for next = first + 1; int(next) < len(a.offers) && a.offers[next].part == o.part; next++ {
		if gain := a.gain(&a.offers[next], a.inside[next], size); gain > best.gain {
			best.plan, best.gain = next, gain
		}
	}
	return best, next
}

// Profit is that of a cell with its best family: every part that gains by it, and where those are too light,
// the ones that lose least. If family is not nil, the members are appended to it.
func (a *Appraiser) Profit(cell Cell, family *[]Member) float64 {
	a.count(cell)
	profit, lacking := -a.cellPrice(cell), a.Need
	a.losers, a.lure = a.losers[:0], 0
	for first := int32(0); int(first) < len(a.offers); {
		var best bid
		best, first = a.bestBid(first, len(cell))
		switch {
		case best.gain > 0:
			profit, lacking = profit+best.weight*best.gain, lacking-best.weight
			if family != nil {
				*family = append(*family, Member{Plan: best.plan, Share: 1})
			}
		case lacking > 0 && best.gain > -hopeless:
			a.losers = append(a.losers, best)
		}
	}
	for lacking > 0 && len(a.losers) > 0 {
		least := slices.MaxFunc(a.losers, func(one, other bid) int { return cmp.Compare(one.gain, other.gain) })
		a.losers[slices.Index(a.losers, least)] = a.losers[len(a.losers)-1]
		a.losers = a.losers[:len(a.losers)-1]
		taken := min(lacking, least.weight)
		profit, lacking, a.lure = profit+taken*least.gain, lacking-taken, -least.gain
		if family != nil {
			*family = append(*family, Member{Plan: least.plan, Share: taken / least.weight})
		}
	}
	if lacking > 0 {
		profit, a.lure = profit-hopeless*lacking, hopeless
	}
	return profit
}

// Block gives a cell its best family. It reports false where that cannot have the least weight.
func (a *Appraiser) Block(cell Cell) (Block, bool) {
	var family []Member
	a.Profit(cell, &family)
	slices.SortFunc(family, func(one, other Member) int { return int(one.Plan - other.Plan) })
	return a.NewBlock(cell, family), a.lure < hopeless
}
