package pricing

import (
	"cmp"
	"math"
	"slices"

	"cellwright/solver/internal/problem"
)

// Tolerance is the least reduced cost for which a cell is worth adding. The bound allows for it.
const Tolerance = 1e-7

// bigM is the loss on each unit of weight that no fitting part can make up. Any amount gives a true bound;
// a finite one lets a climb pass through cells whose families are too small.
const bigM = 100

// Pricer values the cells of a branch at fixed prices. Goroutines may share it.
type Pricer struct {
	*Model
	branch *Branch
	prices []float64
	trial  problem.Trial
	// plans has an entry for each plan of the problem.
	plans []pricedPlan
}

// pricedPlan is a plan that a family may take.
type pricedPlan struct {
	// cost is what a unit of weight must gain by its cell to pay its price. It is +Inf for a plan that is not open.
	cost   float64
	weight float64
	part   int32
	least  int32
}

// Pricer sets the prices, and Dinkelbach's λ.
func (m *Model) Pricer(b *Branch, prices []float64, ratio float64) *Pricer {
	pr := &Pricer{Model: m, branch: b, prices: prices, trial: m.Problem.Trial(ratio), plans: make([]pricedPlan, len(m.Problem.Plans))}
	for index, plan := range m.Problem.Plans {
		o := pricedPlan{cost: math.Inf(1), weight: m.Weights[plan.Part], part: plan.Part, least: plan.Least}
		if o.weight > 0 && b.Opens(int32(index)) {
			o.cost = prices[plan.Part]/o.weight + ratio*float64(len(plan.Route)-m.shortest[plan.Part])
		}
		pr.plans[index] = o
	}
	return pr
}

// gain is what a unit of weight gains with so many of its machines in a cell of some size; -Inf where it does not fit.
func (pr *Pricer) gain(o *pricedPlan, inside int32, size int) float64 {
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

// candidate is a part's best plan for a cell.
type candidate struct {
	plan         int32
	gain, weight float64
}

// CellPricer values one cell after another, for one goroutine.
type CellPricer struct {
	*Pricer
	// inside counts each plan's machines in the cell that was counted last.
	inside       []int32
	unprofitable []candidate
	// multiplier is what one more unit of weight would save the cell that was valued last, on the way to its least share.
	multiplier float64
}

// CellPricer makes the memory for one goroutine.
func (pr *Pricer) CellPricer() *CellPricer {
	return &CellPricer{Pricer: pr, inside: make([]int32, len(pr.plans))}
}

func (a *CellPricer) count(cell Cell) {
	clear(a.inside)
	for _, machine := range cell {
		for _, plan := range a.Problem.Machines[machine].Plans {
			a.inside[plan]++
		}
	}
}

// bestCandidate picks among the plans of the part whose first plan is given, and returns the next part's first plan.
func (a *CellPricer) bestCandidate(first int32, size int) (best candidate, next int32) {
	o := &a.plans[first]
	best = candidate{plan: first, gain: a.gain(o, a.inside[first], size), weight: o.weight}
	for next = first + 1; int(next) < len(a.plans) && a.plans[next].part == o.part; next++ {
		if gain := a.gain(&a.plans[next], a.inside[next], size); gain > best.gain {
			best.plan, best.gain = next, gain
		}
	}
	return best, next
}

// ReducedCost is that of a cell with its best family: every part that gains by it, and where those are too light,
// the ones that lose least. If family is not nil, the members are appended to it.
func (a *CellPricer) ReducedCost(cell Cell, family *[]Member) float64 {
	a.count(cell)
	reducedCost, lacking := -a.cellPrice(cell), a.Need
	a.unprofitable, a.multiplier = a.unprofitable[:0], 0
	for first := int32(0); int(first) < len(a.plans); {
		var best candidate
		best, first = a.bestCandidate(first, len(cell))
		switch {
		case best.gain > 0:
			reducedCost, lacking = reducedCost+best.weight*best.gain, lacking-best.weight
			if family != nil {
				*family = append(*family, Member{Plan: best.plan, Share: 1})
			}
		case lacking > 0 && best.gain > -bigM:
			a.unprofitable = append(a.unprofitable, best)
		}
	}
	for lacking > 0 && len(a.unprofitable) > 0 {
		least := slices.MaxFunc(a.unprofitable, func(one, other candidate) int { return cmp.Compare(one.gain, other.gain) })
		a.unprofitable[slices.Index(a.unprofitable, least)] = a.unprofitable[len(a.unprofitable)-1]
		a.unprofitable = a.unprofitable[:len(a.unprofitable)-1]
		taken := min(lacking, least.weight)
		reducedCost, lacking, a.multiplier = reducedCost+taken*least.gain, lacking-taken, -least.gain
		if family != nil {
			*family = append(*family, Member{Plan: least.plan, Share: taken / least.weight})
		}
	}
	if lacking > 0 {
		reducedCost, a.multiplier = reducedCost-bigM*lacking, bigM
	}
	return reducedCost
}

// Block gives a cell its best family. It reports false where that cannot have the least weight.
func (a *CellPricer) Block(cell Cell) (Block, bool) {
	var family []Member
	a.ReducedCost(cell, &family)
	slices.SortFunc(family, func(one, other Member) int { return int(one.Plan - other.Plan) })
	return a.NewBlock(cell, family), a.multiplier < bigM
}
