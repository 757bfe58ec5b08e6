package pricing

import (
	"math"
	"slices"
)

// chord bounds the profit of a node's cells by a constant plus the scores of the machines that are still picked.
type chord struct {
	*Pricer
	// status is the search's, and size that of its cells.
	status []int32
	size   int

	// gross sums the slopes on each machine. score is that less its price, after any tilting.
	gross, score []float64
	// ranked lists the free machines with the highest scores, best first.
	ranked          []int32
	constant, bound float64

	tilts []tilt
	// tilted has a slope for each machine of each tilt's route.
	tilted []float64
	// steepest holds one part's steepest slope on each machine.
	steepest []float64
	// partners counts, where all parts are pairs, the free machines that have added to each machine's score.
	partners []int
}

// tilt is a line whose slope need not be the same on each machine. Where a part's gain is convex,
// any slopes from 0 to most will do that have the same sum.
type tilt struct {
	route       []int32
	slope, most float64
}

func newChord(pr *Pricer, status []int32, size int) *chord {
	types := len(status)
	c := &chord{Pricer: pr, status: status, size: size}
	c.gross, c.score, c.steepest = make([]float64, types), make([]float64, types), make([]float64, types)
	if pr.Problem.IsPairs {
		c.partners = make([]int, types)
	}
	return c
}

// draw bounds each part's gain by a line in the number of its machines that are picked. Each unit of weight
// counts for lure more, and the cell for lure times its need less, which lowers no family that is heavy enough.
// It returns the weight that gains without any pick.
func (c *chord) draw(live []liveOffer, picks int, constant, lure float64) (sure float64) {
	c.constant, c.tilts = constant-lure*c.Need, c.tilts[:0]
	clear(c.gross)
	clear(c.partners)
	for len(live) > 0 {
		count, now := 1, c.gain(live[0].offer, live[0].inside, c.size)
		for ; count < len(live) && live[count].part == live[0].part; count++ {
			now = max(now, c.gain(live[count].offer, live[count].inside, c.size))
		}
		if now > 0 {
			sure += live[0].weight
		}
		now = max(0, now+lure)
		c.constant += live[0].weight * now
		if count == 1 {
			c.addLine(&live[0], picks, c.slope(&live[0], picks, lure-now))
		} else {
			c.addSteepestLines(live[:count], picks, lure-now)
		}
		live = live[count:]
	}
	for machine, gross := range c.gross {
		c.score[machine] = gross - c.machinePrice(int32(machine))
	}
	c.rank(picks)
	return sure
}

// slope is that of the lowest line from 0 over the offer's gain plus shift. The gain is linear from where
// the plan fits, so the line touches it there or at its far end.
func (c *chord) slope(o *liveOffer, picks int, shift float64) float64 {
	reach := min(o.free, int32(picks))
	if reach == 0 {
		return 0
	}
	slope := (c.gain(o.offer, o.inside+reach, c.size) + shift) / float64(reach)
	if toFit := o.least - o.inside; toFit > 0 && toFit < reach {
		slope = max(slope, (c.gain(o.offer, o.least, c.size)+shift)/float64(toFit))
	}
	return o.weight * slope
}

// addLine serves a part with one plan.
func (c *chord) addLine(o *liveOffer, picks int, slope float64) {
	if slope <= 0 {
		return
	}
	if c.partners != nil && o.free == 2 {
		c.addPair(o.route, picks, slope)
		return
	}
	for _, machine := range o.route {
		c.gross[machine] += slope
	}
	most := o.weight * c.trial.PerInside
	if o.least-o.inside == o.free {
		most = math.MaxFloat64 // only all of its machines gain anything
	}
	if slope < most && o.free > 1 && int(o.free) <= picks {
		c.tilts = append(c.tilts, tilt{o.route, slope, most})
	}
}

// addPair takes pairs by falling gain. A machine can have only so many of them as there are other picks
// (Caprara, Pisinger and Toth 1999).
func (c *chord) addPair(route []int32, picks int, slope float64) {
	for _, machine := range route {
		c.partners[machine]++
		if c.partners[machine] < picks {
			c.gross[machine] += slope
		}
	}
}

// addSteepestLines serves a part with several plans. It takes one, so each machine needs only the steepest slope.
func (c *chord) addSteepestLines(offers []liveOffer, picks int, shift float64) {
	for index := range offers {
		slope := c.slope(&offers[index], picks, shift)
		for _, machine := range offers[index].route {
			if slope > c.steepest[machine] {
				c.gross[machine] += slope - c.steepest[machine]
				c.steepest[machine] = slope
			}
		}
	}
	for _, o := range offers {
		for _, machine := range o.route {
			c.steepest[machine] = 0
		}
	}
}

// tighten evens the scores out while the bound is above a profit. Only the highest scores count in the bound,
// so a part's gain is best put on machines that will not be picked.
func (c *chord) tighten(picks int, profit float64) {
	const passes = 2
	if c.bound <= profit || len(c.tilts) == 0 {
		return
	}
	c.tilted = c.tilted[:0]
	for _, t := range c.tilts {
		for range t.route {
			c.tilted = append(c.tilted, t.slope)
		}
	}
	for pass := 0; pass < passes && c.bound > profit; pass++ {
		slopes := c.tilted
		for _, t := range c.tilts {
			c.level(t, slopes[:len(t.route)])
			slopes = slopes[len(t.route):]
		}
		c.rank(picks)
	}
}

// level shifts a line's slopes from its free machines with a score above their mean to those below.
func (c *chord) level(t tilt, slopes []float64) {
	var sum, count, spare, room float64
	for _, machine := range t.route {
		if c.status[machine] == free {
			sum, count = sum+c.score[machine], count+1
		}
	}
	mean := sum / count
	for at, machine := range t.route {
		if above := c.score[machine] - mean; c.status[machine] == free && above > 0 {
			spare += min(above, slopes[at])
		} else if c.status[machine] == free {
			room += min(-above, t.most-slopes[at])
		}
	}
	if spare <= 0 || room <= 0 {
		return
	}
	taken, given := min(1, room/spare), min(1, spare/room)
	for at, machine := range t.route {
		above := c.score[machine] - mean
		change := given * min(-above, t.most-slopes[at])
		if above > 0 {
			change = -taken * min(above, slopes[at])
		}
		c.score[machine] += change
		slopes[at] += change
	}
}

// rank sets the bound from the highest scores of the free machines. It is -Inf if there are too few.
func (c *chord) rank(picks int) {
	ranked := c.ranked[:0]
	for machine, status := range c.status {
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
	c.ranked, c.bound = ranked, c.constant
	for _, machine := range ranked {
		c.bound += c.score[machine]
	}
	if len(ranked) < picks {
		c.bound = math.Inf(-1)
	}
}
