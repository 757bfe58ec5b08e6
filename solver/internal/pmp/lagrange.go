package pmp

import (
	"math"
	"slices"

	"cellwright/internal/lists"
)

// arc is a pair x[machine][median] that a node still allows.
type arc struct {
	machine    int
	similarity float64
}

// node is the model with some medians decided and some pairs ruled out.
//
// A type with one copy may stay unassigned, and has no pairs of similarity 0: it fits in whatever room is left,
// so the optimum is the same and the model far smaller. Its multiplier is then at least 0.
type node struct {
	// least and most bound y.
	least, most []int
	arcs        [][]arc
	// multipliers are the Lagrange multipliers of eq. 19.
	multipliers []float64
}

func (n *node) size() int {
	return lists.Sum(n.arcs, func(arcs []arc) int { return len(arcs) })
}

func (n *node) clone() *node {
	return &node{least: slices.Clone(n.least), most: slices.Clone(n.most), arcs: n.arcs, multipliers: slices.Clone(n.multipliers)}
}

// relaxation is the model with eq. 19 priced out, which falls apart by median.
type relaxation struct {
	model Model
	bound float64
	// value is what a cell around each median earns, and entry what a further member must earn to get in.
	value, entry []float64
	// open is y. lastIn is the least value of an open cell that could close, and firstOut the greatest of one that could open.
	open             []int
	lastIn, firstOut float64
	// excess is the subgradient: the copies assigned less those that exist.
	subgradient []float64

	order   []int
	members []arc
}

func newRelaxation(m Model) *relaxation {
	types := len(m.Copies)
	return &relaxation{
		model: m, value: make([]float64, types), entry: make([]float64, types),
		open: make([]int, types), subgradient: make([]float64, types), members: make([]arc, types), order: lists.Indices(types),
	}
}

// solve sets the bound at the node's multipliers. It is -Inf where the node cannot have Cells medians.
func (r *relaxation) solve(n *node) {
	r.bound = 0
	for machine, copies := range r.model.Copies {
		r.bound += float64(copies) * n.multipliers[machine]
		r.subgradient[machine] = -float64(copies)
		r.value[machine] = math.Inf(-1)
		if n.most[machine] > 0 {
			r.fillCell(n, machine)
		}
	}
	if !r.openBest(n) {
		r.bound = math.Inf(-1)
		return
	}
	for median, open := range r.open {
		if open > 0 {
			r.bound += float64(open) * r.value[median]
			r.subgradient[median] += float64(open)
			for _, member := range r.fillCell(n, median) {
				r.subgradient[member.machine] += float64(open)
			}
		}
	}
}

// fillCell picks the most profitable members for a median. The arcs that it returns hold profits.
func (r *relaxation) fillCell(n *node, median int) []arc {
	members, room, count := r.members, r.model.MaxSize-1, 0
	for _, a := range n.arcs[median] {
		// The sign bit of multiplier - similarity counts the profitable arcs without a branch, which would often be mispredicted.
		loss := n.multipliers[a.machine] - a.similarity
		members[count] = arc{a.machine, -loss}
		count += int(math.Float64bits(loss) >> 63)
	}
	members, r.entry[median] = members[:count], 0
	if len(members) > room {
		members, r.entry[median] = keepLargest(members, room)
	}
	r.value[median] = -n.multipliers[median]
	for _, member := range members {
		r.value[median] += member.similarity
	}
	return members
}

// keepLargest moves the count largest profits to the front, and returns them with the least of them.
func keepLargest(members []arc, count int) ([]arc, float64) {
	if count == 0 {
		return nil, math.Inf(1)
	}
	for next := 1; next < len(members); next++ {
		member, at := members[next], min(next, count-1)
		if next >= count && member.similarity <= members[at].similarity {
			continue
		}
		for ; at > 0 && members[at-1].similarity < member.similarity; at-- {
			members[at] = members[at-1]
		}
		members[at] = member
	}
	return members[:count], members[count-1].similarity
}

func (r *relaxation) openBest(n *node) bool {
	left := r.model.Cells
	for median, least := range n.least {
		r.open[median] = least
		left -= least
	}
	// The order changes little from step to step, so insertion beats a general sort.
	for next, median := range r.order {
		at := next
		for ; at > 0 && r.value[r.order[at-1]] < r.value[median]; at-- {
			r.order[at] = r.order[at-1]
		}
		r.order[at] = median
	}
	r.lastIn, r.firstOut = math.Inf(1), math.Inf(-1)
	for _, median := range r.order {
		free := n.most[median] - n.least[median]
		taken := max(0, min(left, free))
		if taken > 0 {
			r.open[median] += taken
			r.lastIn = r.value[median]
			left -= taken
		}
		if taken < free {
			r.firstOut = r.value[median]
			break
		}
	}
	return left == 0
}

func (r *relaxation) medians() []int {
	var medians []int
	for median, open := range r.open {
		medians = append(medians, slices.Repeat([]int{median}, open)...)
	}
	return medians
}

// reduce rules out every median and pair that would pull the bound below floor.
// The relaxation must have been solved at the node's multipliers.
func (r *relaxation) reduce(n *node, floor float64) {
	slack := r.bound - floor
	kept := make([]arc, 0, n.size())
	reduced := make([][]arc, len(n.arcs))
	for median, arcs := range n.arcs {
		open := r.open[median]
		if open < n.most[median] && r.lastIn-r.value[median] > slack {
			n.most[median] = open
		}
		if open > n.least[median] && r.value[median]-r.firstOut > slack {
			n.least[median] = open
		}
		if n.most[median] == 0 {
			continue
		}
		left := slack
		if open == 0 {
			left -= r.lastIn - r.value[median]
		}
		start := len(kept)
		for _, a := range arcs {
			if r.entry[median]-(a.similarity-n.multipliers[a.machine]) <= left {
				kept = append(kept, a)
			}
		}
		reduced[median] = kept[start:]
	}
	n.arcs = reduced
}
