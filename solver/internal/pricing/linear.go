package pricing

import (
	"math"
	"slices"
)

// linearBound bounds the reduced cost of a node's cells by a constant plus the scores of the machines that are still picked.
type linearBound struct {
	*Pricer
	// status is the search's, and size that of its cells.
	status []int32
	size   int

	// gross sums the slopes on each machine. score is that less its price, after any adjusting.
	gross, score []float64
	// ranked lists the free machines with the highest scores, best first.
	ranked          []int32
	constant, bound float64

	adjustable []adjustableLine
	// slopes has a slope for each machine of each adjustable line's route.
	slopes []float64
	// steepest holds one part's steepest slope on each machine.
	steepest []float64
	// partners counts, where all parts are pairs, the free machines that have added to each machine's score.
	partners []int
}

// adjustableLine is a line whose slope need not be the same on each machine. Where a part's gain is convex,
// any slopes from 0 to most will do that have the same sum.
type adjustableLine struct {
	route       []int32
	slope, most float64
}

func newLinearBound(pr *Pricer, status []int32, size int) *linearBound {
	types := len(status)
	l := &linearBound{Pricer: pr, status: status, size: size}
	l.gross, l.score, l.steepest = make([]float64, types), make([]float64, types), make([]float64, types)
	if pr.Problem.IsPairs {
		l.partners = make([]int, types)
	}
	return l
}

// draw bounds each part's gain by a line in the number of its machines that are picked. Each unit of weight
// counts for the Lagrange multiplier more, and the cell for that times its need less, which lowers no family that is heavy enough.
// It returns the weight that gains without any pick.
func (l *linearBound) draw(live []livePlan, picks int, constant, multiplier float64) (gaining float64) {
	l.constant, l.adjustable = constant-multiplier*l.Need, l.adjustable[:0]
	clear(l.gross)
	clear(l.partners)
	for len(live) > 0 {
		count, now := 1, l.gain(live[0].pricedPlan, live[0].inside, l.size)
		for ; count < len(live) && live[count].part == live[0].part; count++ {
			now = max(now, l.gain(live[count].pricedPlan, live[count].inside, l.size))
		}
		if now > 0 {
			gaining += live[0].weight
		}
		now = max(0, now+multiplier)
		l.constant += live[0].weight * now
		if count == 1 {
			l.addLine(&live[0], picks, l.slope(&live[0], picks, multiplier-now))
		} else {
			l.addSteepestLines(live[:count], picks, multiplier-now)
		}
		live = live[count:]
	}
	for machine, gross := range l.gross {
		l.score[machine] = gross - l.machinePrice(int32(machine))
	}
	l.rank(picks)
	return gaining
}

// slope is that of the lowest line from 0 over the plan's gain plus shift. The gain is linear from where
// the plan fits, so the line touches it there or at its far end.
func (l *linearBound) slope(o *livePlan, picks int, shift float64) float64 {
	reach := min(o.free, int32(picks))
	if reach == 0 {
		return 0
	}
	slope := (l.gain(o.pricedPlan, o.inside+reach, l.size) + shift) / float64(reach)
	if toFit := o.least - o.inside; toFit > 0 && toFit < reach {
		slope = max(slope, (l.gain(o.pricedPlan, o.least, l.size)+shift)/float64(toFit))
	}
	return o.weight * slope
}

// addLine serves a part with one plan.
func (l *linearBound) addLine(o *livePlan, picks int, slope float64) {
	if slope <= 0 {
		return
	}
	if l.partners != nil && o.free == 2 {
		l.addPair(o.route, picks, slope)
		return
	}
	for _, machine := range o.route {
		l.gross[machine] += slope
	}
	most := o.weight * l.trial.PerInside
	if o.least-o.inside == o.free {
		most = math.MaxFloat64 // only all of its machines gain anything
	}
	if slope < most && o.free > 1 && int(o.free) <= picks {
		l.adjustable = append(l.adjustable, adjustableLine{o.route, slope, most})
	}
}

// addPair takes pairs by falling gain. A machine can have only so many of them as there are other picks
// (Caprara, Pisinger and Toth 1999).
func (l *linearBound) addPair(route []int32, picks int, slope float64) {
	for _, machine := range route {
		l.partners[machine]++
		if l.partners[machine] < picks {
			l.gross[machine] += slope
		}
	}
}

// addSteepestLines serves a part with several plans. It takes one, so each machine needs only the steepest slope.
func (l *linearBound) addSteepestLines(plans []livePlan, picks int, shift float64) {
	for index := range plans {
		slope := l.slope(&plans[index], picks, shift)
		for _, machine := range plans[index].route {
			if slope > l.steepest[machine] {
				l.gross[machine] += slope - l.steepest[machine]
				l.steepest[machine] = slope
			}
		}
	}
	for _, o := range plans {
		for _, machine := range o.route {
			l.steepest[machine] = 0
		}
	}
}

// tighten evens the scores out while the bound is above a reduced cost. Only the highest scores count in the bound,
// so a part's gain is best put on machines that will not be picked.
func (l *linearBound) tighten(picks int, reducedCost float64) {
	const passes = 2
	if l.bound <= reducedCost || len(l.adjustable) == 0 {
		return
	}
	l.slopes = l.slopes[:0]
	for _, line := range l.adjustable {
		for range line.route {
			l.slopes = append(l.slopes, line.slope)
		}
	}
	for pass := 0; pass < passes && l.bound > reducedCost; pass++ {
		slopes := l.slopes
		for _, line := range l.adjustable {
			l.level(line, slopes[:len(line.route)])
			slopes = slopes[len(line.route):]
		}
		l.rank(picks)
	}
}

// level shifts a line's slopes from its free machines with a score above their mean to those below.
func (l *linearBound) level(line adjustableLine, slopes []float64) {
	var sum, count, spare, room float64
	for _, machine := range line.route {
		if l.status[machine] == free {
			sum, count = sum+l.score[machine], count+1
		}
	}
	mean := sum / count
	for at, machine := range line.route {
		if above := l.score[machine] - mean; l.status[machine] == free && above > 0 {
			spare += min(above, slopes[at])
		} else if l.status[machine] == free {
			room += min(-above, line.most-slopes[at])
		}
	}
	if spare <= 0 || room <= 0 {
		return
	}
	taken, given := min(1, room/spare), min(1, spare/room)
	for at, machine := range line.route {
		above := l.score[machine] - mean
		change := given * min(-above, line.most-slopes[at])
		if above > 0 {
			change = -taken * min(above, slopes[at])
		}
		l.score[machine] += change
		slopes[at] += change
	}
}

// rank sets the bound from the highest scores of the free machines. It is -Inf if there are too few.
func (l *linearBound) rank(picks int) {
	ranked := l.ranked[:0]
	for machine, status := range l.status {
		score := l.score[machine]
		if status != free || len(ranked) == picks && score <= l.score[ranked[picks-1]] {
			continue
		}
		if len(ranked) < picks {
			ranked = slices.Grow(ranked, 1)[:len(ranked)+1]
		}
		at := len(ranked) - 1
		for ; at > 0 && l.score[ranked[at-1]] < score; at-- {
			ranked[at] = ranked[at-1]
		}
		ranked[at] = int32(machine)
	}
	l.ranked, l.bound = ranked, l.constant
	for _, machine := range ranked {
		l.bound += l.score[machine]
	}
	if len(ranked) < picks {
		l.bound = math.Inf(-1)
	}
}
