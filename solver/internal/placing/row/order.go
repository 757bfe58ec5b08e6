package row

import "slices"

// order is the machines from left to right.
type order struct {
	*problem
	machines []int
	// balance has each machine's trips to its left, less those to its right.
	balance []float64
	travel  float64
}

func (p *problem) newOrder(machines []int) *order {
	o := &order{problem: p, machines: machines, balance: make([]float64, len(machines))}
	for at, machine := range machines {
		for _, left := range machines[:at] {
			o.balance[machine] += p.trips[machine][left]
			o.balance[left] -= p.trips[machine][left]
		}
	}
	o.travel = p.Travel(p.rects(o))
	return o
}

func (o *order) clone() *order {
	return &order{o.problem, slices.Clone(o.machines), slices.Clone(o.balance), o.travel}
}

// move takes the machine at one position to another, one neighbour at a time.
func (o *order) move(from, to int) {
	for ; from < to; from++ {
		o.exchange(from)
	}
	for ; from > to; from-- {
		o.exchange(from - 1)
	}
}

// exchange swaps the machines at a position and the next. Each shifts by the other's pitch, and their distance stays.
func (o *order) exchange(at int) {
	left, right := o.machines[at], o.machines[at+1]
	trips := o.trips[left][right]
	o.travel += o.pitches[right]*(o.balance[left]+trips) - o.pitches[left]*(o.balance[right]-trips)
	o.balance[left] += 2 * trips
	o.balance[right] -= 2 * trips
	o.machines[at], o.machines[at+1] = right, left
}

func (o *order) descend() {
	for at, unmoved := 0, 0; unmoved < len(o.machines); at = (at + 1) % len(o.machines) {
		unmoved++
		if to := o.bestPlace(at); to != at {
			o.move(at, to)
			unmoved = 0
		}
	}
}

// bestPlace prices the same exchanges as move would make, to either end, without making them.
func (o *order) bestPlace(from int) int {
	machine := o.machines[from]
	trips, pitch := o.trips[machine], o.pitches[machine]
	best, least := from, -o.tolerance
	for _, way := range [2]int{1, -1} {
		sign := float64(way)
		change, balance := 0.0, sign*o.balance[machine]
		for at := from + way; at >= 0 && at < len(o.machines); at += way {
			other := o.machines[at]
			change += o.pitches[other]*(balance+trips[other]) - pitch*(sign*o.balance[other]-trips[other])
			balance += 2 * trips[other]
			if change < least {
				best, least = at, change
			}
		}
	}
	return best
}
