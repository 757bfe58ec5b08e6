package exact

import (
	"context"
	"math"
	"slices"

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

// sizeSearch finds the most profitable cell of one size, by branching on its machines.
type sizeSearch struct {
	*pricer
	ctx  context.Context
	size int
	// most is the greatest profit so far, and found lists the cells that raised it.
	most  float64
	found []set

	live          []pricedPlan
	score, slopes [setCapacity]float64
	ranked        []int
}

// bestOfSize returns the greatest profit of a cell of this size, at least profitTolerance, and some profitable cells.
// The profit is a true maximum only if the context has not ended.
func (pr *pricer) bestOfSize(ctx context.Context, size int) (float64, []set) {
	s := &sizeSearch{pricer: pr, ctx: ctx, size: size, most: profitTolerance, live: slices.Clone(pr.plans)}
	s.descend(set{}, pr.branch.usable, 0, math.Inf(-1))
	return s.most, s.found
}

// descend explores the cells that hold all of in and otherwise only machines of free. The plans from
// firstLive on may still gain by such a cell, and no other plan gains more than ceiling.
func (s *sizeSearch) descend(in, free set, firstLive int, ceiling float64) {
	defer func(end int) { s.live = s.live[:end] }(len(s.live))
	for s.ctx.Err() == nil {
		picks := s.size - in.size()
		if picks < 0 || picks > free.size() {
			return
		}
		if picks == 0 {
			if profit := s.profit(in, nil); profit > s.most && s.branch.allows(in) {
				s.most, s.found = profit, append(s.found, in)
			}
			return
		}
		var bound float64
		nextLive := len(s.live)
		bound, ceiling = s.scoreMachines(in, free, picks, firstLive, ceiling)
		firstLive = nextLive
		for _, machine := range s.rank(free, picks) {
			bound += s.score[machine]
		}
		if bound <= s.most {
			return
		}
		next, cutoff := s.ranked[0], s.score[s.ranked[picks-1]]-(bound-s.most)
		for machine := range free.all() {
			if s.score[machine] <= cutoff {
				free = free.minus(only(machine))
			}
		}
		if with := s.branch.with[next]; with.minus(in).minus(free).empty() {
			left := free.minus(with)
			for machine := range with.all() {
				left = left.minus(s.branch.without[machine])
			}
			s.descend(in.or(with), left, firstLive, ceiling)
		}
		free = free.minus(only(next))
	}
}

// scoreMachines bounds the profit by a constant plus the scores of the machines that are still picked.
// A part's gain is convex in the number of its machines that are picked, so it lies under its chord.
// The plans that can still gain are appended to live.
func (s *sizeSearch) scoreMachines(in, free set, picks, firstLive int, ceiling float64) (constant, newCeiling float64) {
	constant = -s.prices.cell
	for machine := range in.all() {
		constant -= s.prices.machines[machine]
	}
	for machine := range free.all() {
		s.score[machine] = -s.prices.machines[machine]
	}
	step, sizeCost, end := 1+s.ratio, s.ratio*float64(s.size), len(s.live)
	for at := firstLive; at < end; {
		gain, kept := 0.0, len(s.live)
		for part := s.live[at].part; at < end && s.live[at].part == part; at++ {
			plan := s.live[at]
			now := step*float64(plan.route.and(in).size()) - plan.cost - sizeCost
			if most := now + step*float64(min(picks, plan.route.and(free).size())); most <= 0 {
				ceiling = max(ceiling, most)
			} else {
				gain, s.live = max(gain, now), append(s.live, plan)
			}
		}
		constant += gain
		var sloped set
		for _, plan := range s.live[kept:] {
			reachable := plan.route.and(free)
			reach := float64(min(picks, reachable.size()))
			rise := step*(float64(plan.route.and(in).size())+reach) - plan.cost - sizeCost - gain
			if rise <= 0 || reach == 0 {
				continue
			}
			slope := rise / reach
			for machine := range reachable.minus(sloped).all() {
				s.score[machine] += slope
				s.slopes[machine] = slope
			}
			// A part takes one plan, so each machine needs only the steepest of the part's slopes.
			for machine := range reachable.and(sloped).all() {
				s.score[machine] += max(0, slope-s.slopes[machine])
				s.slopes[machine] = max(slope, s.slopes[machine])
			}
			sloped = sloped.or(reachable)
		}
	}
	if len(s.live) == end {
		constant += ceiling // no part gains, yet the cell needs one
	}
	return constant, ceiling
}

// rank lists the free machines with the highest scores, best first.
func (s *sizeSearch) rank(free set, count int) []int {
	ranked := s.ranked[:0]
	for machine := range free.all() {
		if len(ranked) < count {
			ranked = append(ranked, machine)
		} else if s.score[machine] <= s.score[ranked[count-1]] {
			continue
		}
		at := len(ranked) - 1
		for ; at > 0 && s.score[ranked[at-1]] < s.score[machine]; at-- {
			ranked[at] = ranked[at-1]
		}
		ranked[at] = machine
	}
	s.ranked = ranked
	return ranked
}
