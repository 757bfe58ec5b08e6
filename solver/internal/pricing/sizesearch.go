package pricing

import (
	"context"
	"math"
	"slices"
)

// A machine's status in a search. Their sum over a route counts both its free machines and those that are in.
const (
	out  int32 = 0
	free int32 = 1
	in   int32 = 1 << 16
)

// sizeSearch finds the most profitable cell of one size, by branching on its machines.
type sizeSearch struct {
	*Appraiser
	ctx    context.Context
	effort int64
	size   int
	// most is the greatest profit so far, and found lists the cells that raised it.
	most  float64
	found []Cell
	// open bounds the profit of the cells that were not reached.
	open float64
	// shareLure is the multiplier of the least share in the second bound of a node; 0 where there is none.
	shareLure float64

	status []int32
	// taken lists the machines that are in, and decided all that are not free, in the order of the decisions.
	taken, decided []int32
	live           []liveOffer
	chords         [2]chord
	// slopes holds the steepest slope of one part on each machine.
	slopes []float64
}

// liveOffer is a plan that may still gain by a cell of the node.
type liveOffer struct {
	*offer
	route        []int32
	inside, free int32
}

// chord bounds the profit of a node's cells by a constant plus the scores of the machines that are still picked.
type chord struct {
	score []float64
	// ranked lists the free machines with the highest scores, best first.
	ranked []int32
	bound  float64
}

// bestOfSize finds the greatest profit of a cell of this size if it is above the floor, and some such cells.
func (pr *Pricer) bestOfSize(ctx context.Context, size int, floor float64, effort int64) *sizeSearch {
	types := len(pr.Problem.Machines)
	s := &sizeSearch{
		Appraiser: pr.Appraiser(), ctx: ctx, effort: effort, size: size, most: floor, open: math.Inf(-1),
		status: make([]int32, types), slopes: make([]float64, types),
		chords: [2]chord{{score: make([]float64, types)}, {score: make([]float64, types)}},
	}
	if pr.Problem.LeastFamily > 0 {
		s.shareLure = 2
	}
	for machine, usable := range pr.branch.usable {
		if usable {
			s.status[machine] = free
		}
	}
	for index := range pr.offers {
		if o := &pr.offers[index]; !math.IsInf(o.cost, 1) {
			s.live = append(s.live, liveOffer{offer: o, route: pr.Problem.Plans[index].Route})
		}
	}
	s.descend(0, -hopeless)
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

// descend explores the cells that hold the taken machines and otherwise only free ones. The offers from
// firstLive on may still gain by such a cell, and no other gains more than ceiling.
func (s *sizeSearch) descend(firstLive int, ceiling float64) {
	picks := s.size - len(s.taken)
	if picks == 0 {
		s.appraise()
		return
	}
	firstDecided, endLive := len(s.decided), len(s.live)
	for picks > 0 {
		nextLive := len(s.live)
		ceiling = s.keepLive(firstLive, picks, ceiling)
		firstLive = nextLive
		c := s.tightestChord(firstLive, picks, ceiling)
		if c.bound <= s.most {
			break
		}
		if s.effort < 0 || s.ctx.Err() != nil {
			s.open = max(s.open, c.bound)
			break
		}
		next, cutoff := c.ranked[0], c.score[c.ranked[picks-1]]-(c.bound-s.most)
		for machine, status := range s.status {
			if status == free && c.score[machine] <= cutoff {
				s.decide(int32(machine), out)
			}
		}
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

func (s *sizeSearch) appraise() {
	s.effort -= int64(100 + 5*len(s.offers))
	cell := CellOf(s.taken)
	if profit := s.Profit(cell, nil); profit > s.most && s.branch.Allows(cell) {
		s.most, s.found = profit, append(s.found, cell)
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
		for _, foe := range s.branch.without[machine] {
			if s.status[foe] == free {
				s.decide(foe, out)
			}
		}
	}
	return len(s.taken) <= s.size
}

// keepLive appends the offers that can still gain to live, with their counts, and returns the new ceiling.
func (s *sizeSearch) keepLive(firstLive, picks int, ceiling float64) float64 {
	s.effort -= int64(300 + 30*(len(s.live)-firstLive))
	for _, o := range s.live[firstLive:] {
		sum := int32(0)
		for _, machine := range o.route {
			sum += s.status[machine]
		}
		o.inside, o.free = sum/in, sum%in
		if most := s.gain(o.offer, o.inside+min(o.free, int32(picks)), s.size); most+s.shareLure > 0 {
			s.live = append(s.live, o)
		} else {
			ceiling = max(ceiling, most)
		}
	}
	return ceiling
}

// tightestChord prices the least share into a second bound, where the parts that gain already are too light.
func (s *sizeSearch) tightestChord(firstLive, picks int, ceiling float64) *chord {
	plain, lured := &s.chords[0], &s.chords[1]
	sure := s.draw(plain, firstLive, picks, 0)
	if len(s.live) == firstLive {
		plain.bound += s.Need * ceiling // no part gains, yet the cell needs some
	}
	if plain.bound <= s.most || s.shareLure == 0 || sure >= s.Need {
		return plain
	}
	s.draw(lured, firstLive, picks, s.shareLure)
	if lured.bound < plain.bound {
		return lured
	}
	return plain
}

// draw bounds each part's gain by a line in the number of its machines that are picked. Each unit of weight
// counts for lure more, and the cell for lure times its need less, which lowers no family that is heavy enough.
// It returns the weight that gains without any pick.
func (s *sizeSearch) draw(c *chord, firstLive, picks int, lure float64) (sure float64) {
	c.bound = -s.cellPrice(s.taken) - lure*s.Need
	prices := s.prices[s.MachineRow(0):]
	for machine := range c.score {
		c.score[machine] = -prices[machine]
	}
	for live := s.live[firstLive:]; len(live) > 0; {
		count, now := 1, s.gain(live[0].offer, live[0].inside, s.size)
		for ; count < len(live) && live[count].part == live[0].part; count++ {
			now = max(now, s.gain(live[count].offer, live[count].inside, s.size))
		}
		if now > 0 {
			sure += live[0].weight
		}
		now = max(0, now+lure)
		c.bound += live[0].weight * now
		if count == 1 {
			s.addSlope(c, &live[0], s.slope(&live[0], picks, lure-now))
		} else {
			s.addSteepestSlopes(c, live[:count], picks, lure-now)
		}
		live = live[count:]
	}
	s.rank(c, picks)
	return sure
}

// slope is that of the lowest line from 0 over the offer's gain plus shift. The gain is linear from where
// the plan fits, so the line touches it there or at its far end.
func (s *sizeSearch) slope(o *liveOffer, picks int, shift float64) float64 {
	reach := min(o.free, int32(picks))
	if reach == 0 {
		return 0
	}
	slope := (s.gain(o.offer, o.inside+reach, s.size) + shift) / float64(reach)
	if toFit := o.least - o.inside; toFit > 0 && toFit < reach {
		slope = max(slope, (s.gain(o.offer, o.least, s.size)+shift)/float64(toFit))
	}
	return o.weight * slope
}

func (s *sizeSearch) addSlope(c *chord, o *liveOffer, slope float64) {
	if slope > 0 {
		for _, machine := range o.route {
			c.score[machine] += slope
		}
	}
}

// addSteepestSlopes serves a part with several plans. It takes one, so each machine needs only the steepest slope.
func (s *sizeSearch) addSteepestSlopes(c *chord, offers []liveOffer, picks int, shift float64) {
	for index := range offers {
		slope := s.slope(&offers[index], picks, shift)
		for _, machine := range offers[index].route {
			if slope > s.slopes[machine] {
				c.score[machine] += slope - s.slopes[machine]
				s.slopes[machine] = slope
			}
		}
	}
	for _, o := range offers {
		for _, machine := range o.route {
			s.slopes[machine] = 0
		}
	}
}

// rank adds the highest scores of the free machines to the bound, which is -Inf if there are too few.
func (s *sizeSearch) rank(c *chord, picks int) {
	ranked := c.ranked[:0]
	for machine, status := range s.status {
		score := c.score[machine]
		if status != free || len(ranked) == picks && score <= c.score[ranked[picks-1]] {
			continue
		}
		if len(ranked) < picks {
			ranked = slices.Grow(ranked, 1)[:len(ranked)+1]
		}
		at := len(ranked) - 1
		for ; at > 0 && c.score[ranked[at-1]] < score; at-- {
			ranked[at] = ranked[at-1]
		}
		ranked[at] = int32(machine)
	}
	c.ranked = ranked
	for _, machine := range ranked {
		c.bound += c.score[machine]
	}
	if len(ranked) < picks {
		c.bound = math.Inf(-1)
	}
}
