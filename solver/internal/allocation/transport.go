package allocation

import "slices"

// Forbidden is the gain of a bin that an item may not enter. It is -2⁶⁰, and real gains must be far smaller in size.
const Forbidden = -1 << 60

// Transport puts items into bins of limited room for the greatest total gain, by successive shortest paths
// (Ahuja, Magnanti and Orlin 1993, section 9.7). It is optimal for the items inserted so far. A bin holds at most one item of a kind.
type Transport struct {
	gains     func(kind int) []float64
	room      int
	bins      [][]int
	potential []float64

	loss    []float64
	settled []bool
	via     []step
}

// step says that a bin is reached by moving an item of a kind out of another bin.
type step struct{ from, kind int }

// NewTransport starts with empty bins, each with room for so many items. gains gives a kind's gain in each bin.
func NewTransport(bins, room int, gains func(kind int) []float64) *Transport {
	return &Transport{
		gains: gains, room: room, bins: make([][]int, bins), potential: make([]float64, bins),
		loss: make([]float64, bins), settled: make([]bool, bins), via: make([]step, bins),
	}
}

// Bin lists the kinds in a bin.
func (t *Transport) Bin(bin int) []int { return t.bins[bin] }

// Seat puts an item straight into a bin with room where its gain is greatest. It must precede every Insert.
func (t *Transport) Seat(kind, bin int) {
	t.bins[bin] = append(t.bins[bin], kind)
}

// Insert adds an item, moving others where that pays. It reports false if there is no way to add it.
func (t *Transport) Insert(kind int) bool {
	for bin := range t.loss {
		t.loss[bin], t.settled[bin] = -Forbidden, false
	}
	t.relax(step{from: -1, kind: kind}, 0)
	for {
		bin := t.nearest()
		if bin < 0 {
			return false
		}
		if len(t.bins[bin]) < t.room {
			t.augment(bin)
			return true
		}
		t.settled[bin] = true
		for _, member := range t.bins[bin] {
			t.relax(step{from: bin, kind: member}, t.loss[bin]+t.gains(member)[bin]-t.potential[bin])
		}
	}
}

func (t *Transport) relax(via step, base float64) {
	for bin, gain := range t.gains(via.kind) {
		loss := base + t.potential[bin] - gain
		if loss < t.loss[bin] && gain != Forbidden && !t.settled[bin] && !slices.Contains(t.bins[bin], via.kind) {
			t.loss[bin], t.via[bin] = loss, via
		}
	}
}

// nearest prefers a bin with room among equals, which ends the search soonest.
func (t *Transport) nearest() int {
	best, least := -1, float64(-Forbidden)
	for bin, loss := range t.loss {
		if !t.settled[bin] && (loss < least || loss == least && best >= 0 && len(t.bins[bin]) < len(t.bins[best])) {
			best, least = bin, loss
		}
	}
	return best
}

func (t *Transport) augment(end int) {
	for bin, settled := range t.settled {
		if settled {
			t.potential[bin] += t.loss[end] - t.loss[bin]
		}
	}
	for bin := end; bin >= 0; bin = t.via[bin].from {
		via := t.via[bin]
		t.bins[bin] = append(t.bins[bin], via.kind)
		if via.from >= 0 {
			at := slices.Index(t.bins[via.from], via.kind)
			t.bins[via.from] = slices.Delete(t.bins[via.from], at, at+1)
		}
	}
}
