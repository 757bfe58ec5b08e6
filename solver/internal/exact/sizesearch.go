package exact

import (
	"context"
	"math"
	"slices"
)

// sizeSearch finds the most profitable cell of one size, by branching on its machines.
type sizeSearch struct {
	*pricer
	ctx    context.Context
	effort int64
	size   int
	// most is the greatest profit so far, and found lists the cells that raised it.
	most  float64
	found []set

	live          []pricedPlan
	score, slopes [setCapacity]float64
	ranked        []int
}

// bestOfSize finds the greatest profit of a cell of this size, at least profitTolerance, and some profitable cells.
// The profit is a true maximum only if effort is left and the context has not ended.
func (pr *pricer) bestOfSize(ctx context.Context, size int, effort int64) *sizeSearch {
	s := &sizeSearch{pricer: pr, ctx: ctx, effort: effort, size: size, most: profitTolerance, live: slices.Clone(pr.plans)}
	s.descend(set{}, pr.branch.usable, 0, math.Inf(-1))
	return s
}

// descend explores the cells that hold all of in and otherwise only machines of free. The plans from
// firstLive on may still gain by such a cell, and no other plan gains more than ceiling.
func (s *sizeSearch) descend(in, free set, firstLive int, ceiling float64) {
	defer func(end int) { s.live = s.live[:end] }(len(s.live))
	for s.effort >= 0 && s.ctx.Err() == nil {
		s.effort -= int64(300 + 30*(len(s.live)-firstLive))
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
