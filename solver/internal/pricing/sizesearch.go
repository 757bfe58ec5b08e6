package pricing

import (
	"cmp"
	"context"
	"math"
	"slices"
)

// A machine's status in a search. Summed over a route, the low 16 bits count its free machines, and the high ones those that are in.
const (
	out  int32 = 0
	free int32 = 1
	in   int32 = 1 << 16
)

// The efforts of a node and of a leaf, and of each plan in them, are rough nanoseconds.
const nodeEffort, livePlanEffort, leafEffort, leafPlanEffort = 300, 60, 100, 5

// sizeSearch finds the most profitable cell of one size, by branching on its machines.
type sizeSearch struct {
	*CellPricer
	ctx    context.Context
	effort int64
	size   int
	// most is the greatest reduced cost so far, and found lists the cells that raised it.
	most  float64
	found []Cell
	// open bounds the reduced cost of the cells that were not reached.
	open float64
	// shareMultiplier is the multiplier of the least share in the second bound of a node; 0 where there is none.
	shareMultiplier float64

	status []int32
	// taken lists the machines that are in, and decided all that are not free, in the order of the decisions.
	taken, decided []int32
	live           []livePlan
	// bounds has the plain bound and the one that prices the least share.
	bounds [2]*linearBound
}

// livePlan is a plan that may still gain by a cell of the node.
type livePlan struct {
	*pricedPlan
	route        []int32
	inside, free int32
}

// bestOfSize finds the greatest reduced cost of a cell of this size if it is above the floor, and some such cells.
func (pr *Pricer) bestOfSize(ctx context.Context, size int, floor float64, effort int64) *sizeSearch {
	types := len(pr.Problem.Machines)
	s := &sizeSearch{
		CellPricer: pr.CellPricer(), ctx: ctx, effort: effort, size: size, most: floor, open: math.Inf(-1),
		status: make([]int32, types),
	}
	s.bounds = [2]*linearBound{newLinearBound(pr, s.status, size), newLinearBound(pr, s.status, size)}
	if pr.Problem.LeastFamily > 0 {
		s.shareMultiplier = 2 // about what a part gains by a cell
	}
	for machine, usable := range pr.branch.usable {
		if usable {
			s.status[machine] = free
		}
	}
	for index := range pr.plans {
		if o := &pr.plans[index]; !math.IsInf(o.cost, 1) {
			s.live = append(s.live, livePlan{pricedPlan: o, route: pr.Problem.Plans[index].Route})
		}
	}
	if pr.Problem.IsPairs {
		worth := func(o livePlan) float64 { return o.weight * pr.gain(o.pricedPlan, 2, size) }
		slices.SortStableFunc(s.live, func(a, b livePlan) int { return cmp.Compare(worth(b), worth(a)) })
	}
	s.descend(0, -bigM)
	return s
}

func (s *sizeSearch) decide(machine, status int32) {
	s.status[machine], s.decided = status, append(s.decided, machine)
	if status == in {
		s.taken = append(s.taken, machine)
	}
}

// retract frees the machines from a place of decided on.
func (s *sizeSearch) retract(first int) {
	for _, machine := range s.decided[first:] {
		if s.status[machine] == in {
			s.taken = s.taken[:len(s.taken)-1]
		}
		s.status[machine] = free
	}
	s.decided = s.decided[:first]
}

// descend explores the cells that hold the taken machines and otherwise only free ones. The plans from
// firstLive on may still gain by such a cell, and no other gains more than ceiling.
func (s *sizeSearch) descend(firstLive int, ceiling float64) {
	picks := s.size - len(s.taken)
	if picks == 0 {
		s.priceLeaf()
		return
	}
	firstDecided, endLive := len(s.decided), len(s.live)
	for picks > 0 {
		nextLive := len(s.live)
		ceiling = s.keepLive(firstLive, picks, ceiling)
		firstLive = nextLive
		c := s.tightestBound(firstLive, picks, ceiling)
		if c.bound <= s.most {
			break
		}
		if s.effort < 0 || s.ctx.Err() != nil {
			s.open = max(s.open, c.bound)
			break
		}
		next := s.exclude(c, picks)
		branched := len(s.decided)
		if s.take(next) {
			s.descend(firstLive, ceiling)
		}
		s.retract(branched)
		s.decide(next, out)
	}
	s.retract(firstDecided)
	s.live = s.live[:endLive]
}

// exclude puts out the machines that cannot lift a cell above the best, and returns the one to branch on:
// that which the most gain hangs on, so that either branch lowers the bound much.
func (s *sizeSearch) exclude(c *linearBound, picks int) (next int32) {
	cutoff, heaviest := c.score[c.ranked[picks-1]]-(c.bound-s.most), math.Inf(-1)
	next = c.ranked[0]
	for machine, status := range s.status {
		switch {
		case status != free:
		case c.score[machine] < cutoff:
			s.decide(int32(machine), out)
		case c.gross[machine] > heaviest:
			next, heaviest = int32(machine), c.gross[machine]
		}
	}
	return next
}

func (s *sizeSearch) priceLeaf() {
	s.effort -= int64(leafEffort + leafPlanEffort*len(s.plans))
	cell := CellOf(s.taken)
	if reducedCost := s.ReducedCost(cell, nil); reducedCost > s.most && s.branch.Allows(cell) {
		s.most, s.found = reducedCost, append(s.found, cell)
	}
}

// take puts a machine in, with those that the branch ties to it. It reports false where that cannot be.
func (s *sizeSearch) take(next int32) bool {
	for _, machine := range s.branch.with[next] {
		if s.status[machine] == out {
			return false
		}
		if s.status[machine] == in {
			continue
		}
		s.decide(machine, in)
		for _, apart := range s.branch.without[machine] {
			if s.status[apart] == free {
				s.decide(apart, out)
			}
		}
	}
	return len(s.taken) <= s.size
}

// keepLive appends the plans that can still gain to live, with their counts, and returns the new ceiling.
func (s *sizeSearch) keepLive(firstLive, picks int, ceiling float64) float64 {
	s.effort -= int64(nodeEffort + livePlanEffort*(len(s.live)-firstLive))
	for _, o := range s.live[firstLive:] {
		sum := int32(0)
		for _, machine := range o.route {
			sum += s.status[machine]
		}
		o.inside, o.free = sum/in, sum%in
		if most := s.gain(o.pricedPlan, o.inside+min(o.free, int32(picks)), s.size); most+s.shareMultiplier > 0 {
			s.live = append(s.live, o)
		} else {
			ceiling = max(ceiling, most)
		}
	}
	return ceiling
}

// tightestBound prices the least share into a second bound, where the parts that gain already are too light.
func (s *sizeSearch) tightestBound(firstLive, picks int, ceiling float64) *linearBound {
	plain, lagrangian, live := s.bounds[0], s.bounds[1], s.live[firstLive:]
	constant := -s.cellPrice(s.taken)
	if len(live) == 0 {
		constant += s.Need * ceiling // no part gains, yet the cell needs some
	}
	gaining := plain.draw(live, picks, constant, 0)
	plain.tighten(picks, s.most)
	if plain.bound <= s.most || s.shareMultiplier == 0 || gaining >= s.Need {
		return plain
	}
	lagrangian.draw(live, picks, -s.cellPrice(s.taken), s.shareMultiplier)
	lagrangian.tighten(picks, s.most)
	if lagrangian.bound < plain.bound {
		return lagrangian
	}
	return plain
}
