// Package transport puts items into bins of limited room for the greatest total gain,
// by successive shortest paths (Ahuja, Magnanti and Orlin 1993, section 9.7).
package transport

import "slices"

// Gain is the type of the gains.
type Gain interface{ int64 | float64 }

// Forbidden is the gain of a bin that an item may not enter. Real gains must be far smaller in size.
const Forbidden = -1 << 60

// Plan is an assignment that is optimal for the items inserted so far.
// A bin holds at most one item of a kind.
type Plan[G Gain] struct {
	gains func(kind int) []G
	room  int
	bins  [][]int
	price []G

	loss    []G
	settled []bool
	via     []step
}

// step says that a bin is reached by moving an item of a kind out of another bin.
type step struct{ from, kind int }

// New starts with empty bins, each with room for so many items. gains gives a kind's gain in each bin.
func New[G Gain](bins, room int, gains func(kind int) []G) *Plan[G] {
	return &Plan[G]{
		gains: gains, room: room, bins: make([][]int, bins), price: make([]G, bins),
		loss: make([]G, bins), settled: make([]bool, bins), via: make([]step, bins),
	}
}

// Bin lists the kinds in a bin.
func (p *Plan[G]) Bin(bin int) []int { return p.bins[bin] }

// Seat puts an item straight into a bin with room where its gain is greatest. It must precede every Insert.
func (p *Plan[G]) Seat(kind, bin int) {
	p.bins[bin] = append(p.bins[bin], kind)
}

// Insert adds an item, moving others where that pays. It reports false if there is no way to add it.
func (p *Plan[G]) Insert(kind int) bool {
	for bin := range p.loss {
		p.loss[bin], p.settled[bin] = -Forbidden, false
	}
	p.relax(step{from: -1, kind: kind}, 0)
	for {
		bin := p.nearest()
		if bin < 0 {
			return false
		}
		if len(p.bins[bin]) < p.room {
			p.augment(bin)
			return true
		}
		p.settled[bin] = true
		for _, member := range p.bins[bin] {
			p.relax(step{from: bin, kind: member}, p.loss[bin]+p.gains(member)[bin]-p.price[bin])
		}
	}
}

func (p *Plan[G]) relax(via step, base G) {
	for bin, gain := range p.gains(via.kind) {
		loss := base + p.price[bin] - gain
		if loss < p.loss[bin] && gain != Forbidden && !p.settled[bin] && !slices.Contains(p.bins[bin], via.kind) {
			p.loss[bin], p.via[bin] = loss, via
		}
	}
}

// nearest prefers a bin with room among equals, which ends the search soonest.
func (p *Plan[G]) nearest() int {
	best, least := -1, G(-Forbidden)
	for bin, loss := range p.loss {
		if !p.settled[bin] && (loss < least || loss == least && best >= 0 && len(p.bins[bin]) < len(p.bins[best])) {
			best, least = bin, loss
		}
	}
	return best
}

func (p *Plan[G]) augment(end int) {
	for bin, settled := range p.settled {
		if settled {
			p.price[bin] += p.loss[end] - p.loss[bin]
		}
	}
	for bin := end; bin >= 0; bin = p.via[bin].from {
		via := p.via[bin]
		p.bins[bin] = append(p.bins[bin], via.kind)
		if via.from >= 0 {
			at := slices.Index(p.bins[via.from], via.kind)
			p.bins[via.from] = slices.Delete(p.bins[via.from], at, at+1)
		}
	}
}
