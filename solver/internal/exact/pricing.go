package exact

import (
	"math"

	"cellwright/solver/internal/problem"
)

// prices are multipliers of the master's rows. Any prices give a true bound, so the proof
// does not rest on the linear program's accuracy.
type prices struct {
	parts, machines []float64
	cell            float64
}

// profitTolerance is the least profit for which a cell is worth adding. The bound allows for it.
const profitTolerance = 1e-7

// pricer looks for the cells that are worth more than their parts and machines cost.
type pricer struct {
	problem *problem.Problem
	branch  *branch
	prices  prices
	// ratio is Dinkelbach's λ.
	ratio float64
	// plans lists the branch's open plans, part by part.
	plans []pricedPlan
}

type pricedPlan struct {
	route       set
	index, part int32
	// cost is the part's price plus λ times the route's size.
	cost float64
}

func newPricer(p *problem.Problem, routes []set, b *branch, at prices, ratio float64) *pricer {
	pr := &pricer{problem: p, branch: b, prices: at, ratio: ratio}
	for index, route := range routes {
		if part := p.Plans[index].Part; route.minus(b.usable).empty() {
			pr.plans = append(pr.plans, pricedPlan{route, int32(index), part, at.parts[part] + ratio*float64(route.size())})
		}
	}
	return pr
}

// profit is that of a cell with its best family: every part that gains by it, or else the one that loses least.
// If family is not nil, the family's plans are appended to it.
func (pr *pricer) profit(cell set, family *[]int32) float64 {
	total, sizeCost := -pr.prices.cell, pr.ratio*float64(cell.size())
	for machine := range cell.all() {
		total -= pr.prices.machines[machine]
	}
	gains, leastLoss, leastLosing := 0.0, math.Inf(-1), int32(-1)
	for at := 0; at < len(pr.plans); {
		best, bestPlan := math.Inf(-1), int32(-1)
		for part := pr.plans[at].part; at < len(pr.plans) && pr.plans[at].part == part; at++ {
			plan := &pr.plans[at]
			if gain := (1+pr.ratio)*float64(plan.route.and(cell).size()) - plan.cost - sizeCost; gain > best {
				best, bestPlan = gain, plan.index
			}
		}
		if best > 0 {
			gains += best
			if family != nil {
				*family = append(*family, bestPlan)
			}
		} else if best > leastLoss {
			leastLoss, leastLosing = best, bestPlan
		}
	}
	if gains > 0 {
		return total + gains
	}
	if family != nil {
		*family = append(*family, leastLosing)
	}
	return total + leastLoss
}

func (pr *pricer) valid(cell set) bool {
	size := cell.size()
	return size >= pr.problem.Rules.MinSize && size <= pr.problem.Rules.MaxSize && pr.branch.allows(cell)
}

// climb adds, drops and swaps machines while the profit rises.
func (pr *pricer) climb(cell set) (set, float64) {
	best := math.Inf(-1)
	if pr.valid(cell) {
		best = pr.profit(cell, nil)
	}
	near := *pr
	near.plans = nil
	for start := (set{}); start != cell; {
		start = cell
		near.plans = pr.plansNear(start, near.plans[:0])
		try := func(other set) {
			if !pr.valid(other) {
				return
			}
			if profit := near.profit(other, nil); profit > best+profitTolerance {
				cell, best = other, profit
			}
		}
		outside := pr.branch.usable.minus(start)
		for machine := range outside.all() {
			try(start.or(pr.branch.with[machine]))
		}
		for machine := range start.all() {
			try(start.minus(pr.branch.with[machine]))
		}
		for leaving := range start.all() {
			for machine := range outside.all() {
				if cell == start {
					try(start.minus(pr.branch.with[leaving]).or(pr.branch.with[machine]))
				}
			}
		}
	}
	return cell, best
}

// plansNear appends the plans that could gain after one step from the cell; if none could, those that lose least.
func (pr *pricer) plansNear(cell set, near []pricedPlan) []pricedPlan {
	gain := func(plan pricedPlan) float64 {
		return (1+pr.ratio)*float64(plan.route.and(cell).size()) - plan.cost - pr.ratio*float64(cell.size())
	}
	floor := math.Inf(-1)
	for _, plan := range pr.plans {
		floor = max(floor, min(0, gain(plan)))
	}
	for _, plan := range pr.plans {
		if gain(plan)+1+pr.ratio > floor {
			near = append(near, plan)
		}
	}
	return near
}
