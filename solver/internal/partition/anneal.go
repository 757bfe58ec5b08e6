package partition

import (
	"context"
	"math"
	"slices"

	"cellwright/solver/internal/annealing"
)

// style is a way to anneal. Its temperatures are shares of the mean flow through a node.
type style struct {
	temperature annealing.Schedule
	// clusterChance is the percentage of moves that take several nodes.
	clusterChance int
	// smallClusters prefers clusters of two or three.
	smallClusters bool
}

// A run is either fine, and sorts the machines with little flow, or coarse, and rearranges whole groups of them.
var (
	fine   = style{temperature: annealing.Schedule{Cool: 0.03, Hot: 0.2, Last: 0.005}, clusterChance: 3, smallClusters: true}
	coarse = style{temperature: annealing.Schedule{Cool: 0.07, Hot: 0.3, Last: 0.03}, clusterChance: 20}
)

const (
	// From these shares of a run on, it has left its start, and it takes no loss.
	leftFrom, quenchFrom = 0.5, 0.93
	// The chances are of a coarse run, of a lone move where a trade would do too, and of answering one cluster with another.
	coarseChance, loneChance, pushBackChance = 35, 80, 60
)

// Anneal returns the best cells on its way, which keep the sizes, the pins and the rules on machines.
// temperatureLevel is from 0 for a cool run to 1 for a hot one, and work counts the links and nodes that are looked at.
func (g *Graph) Anneal(ctx context.Context, random *annealing.Random, temperatureLevel float64, work int64) [][]int {
	const pollWork = 8192
	s := newState(g, random)
	best, most := slices.Clone(s.places), math.Inf(-1)
	st := fine
	if random.Chance(coarseChance) {
		st = coarse
	}
	for s.work < work && ctx.Err() == nil && g.cells > 1 {
		progress := float64(s.work) / float64(work)
		temperature := g.unit * st.temperature.At(temperatureLevel, progress)
		if progress > quenchFrom {
			temperature = 0
		}
		for poll := s.work + pollWork; s.work < poll; {
			s.step(temperature*random.Threshold(), &st)
			// The start itself counts only once the run has left it, or every run would return it.
			if s.kept > most && (progress > leftFrom || s.kept > 0) {
				most = s.kept
				copy(best, s.places)
			}
		}
	}
	cells := make([][]int, g.cells)
	for index, cell := range best {
		cells[cell] = append(cells[cell], g.nodes[index].machine)
	}
	return cells
}

// step tries one move, and keeps it if its gain reaches the threshold.
func (s *state) step(threshold float64, st *style) {
	const moveWork = 10
	s.work += moveWork
	one := int32(s.Below(len(s.nodes)))
	from, to := s.places[one], s.targetFor(one)
	switch {
	case from == to || s.nodes[one].pinned:
	case s.Chance(st.clusterChance):
		followers := s.maxSize / 2
		if st.smallClusters {
			followers = s.Below(followers + 1)
		}
		s.moveCluster(one, to, 2+s.Below(followers+1), threshold)
	case len(s.members[to]) < s.maxSize && len(s.members[from]) > s.minSize && s.Chance(loneChance):
		if s.gain(one, to) >= threshold {
			s.move(one, to)
		}
	default:
		s.trade(one, s.Pick(s.members[to]), threshold)
	}
}

// targetFor draws the cell of a neighbour, mostly a heavy one.
func (s *state) targetFor(one int32) int32 {
	const attempts = 3
	links := s.nodes[one].links
	for attempt := 0; attempt < attempts && len(links) > 0; attempt++ {
		if cell := s.places[links[s.Below(1+s.Below(len(links)))].to]; cell != s.places[one] {
			return cell
		}
	}
	return int32(s.Below(s.cells))
}

// trade puts one node in the place of another, which goes to the first one's cell, or to a better one with room.
func (s *state) trade(one, other int32, threshold float64) {
	from, to := s.places[one], s.places[other]
	gain, onward := s.gain(one, to), from
	if s.nodes[other].pinned {
		return
	}
	if len(s.members[from]) > s.minSize {
		third := s.targetFor(other)
		if third != to && len(s.members[third]) < s.maxSize && s.gain(other, third) > s.gain(other, from) {
			onward = third
		}
	}
	if gain += s.gain(other, onward); gain < threshold {
		return
	}
	between := s.volume(one, other)
	if onward == from {
		between *= 2
	}
	if gain-between >= threshold {
		s.move(one, to)
		s.move(other, onward)
	}
}

// moveCluster moves a node with those that are tied to it, and then repairs the sizes at the least loss.
// One at a time, machines with a heavy flow between them could never leave their cell.
func (s *state) moveCluster(one, to int32, size int, threshold float64) {
	from, before := s.places[one], s.kept
	s.journal = s.journal[:0]
	s.carry(one, to, size)
	if len(s.members[to]) > s.maxSize && s.kept-before+s.repairEstimate(to) >= threshold && s.Chance(pushBackChance) {
		s.pushBack(from, to)
	}
	mayPass := s.kept-before+s.repairEstimate(to)+s.repairEstimate(from) >= threshold
	if mayPass && s.repairSizes(from, to) && s.repairSizes(to, from) && s.kept-before >= threshold {
		return
	}
	for _, undone := range slices.Backward(s.journal) {
		s.move(undone.node, undone.from)
	}
	s.kept = before
}

// carry moves a node and so many in all, and then any others that gain by following them.
func (s *state) carry(one, to int32, size int) {
	from := s.places[one]
	s.record(one, to)
	for moved := 1; moved < s.maxSize; moved++ {
		follower := s.bestToMove(from, to)
		if follower < 0 || moved >= size && s.gain(follower, to) <= 0 {
			return
		}
		s.record(follower, to)
	}
}

// pushBack makes room in an overfull cell by sending a whole other cluster to the cell that was left.
func (s *state) pushBack(from, to int32) {
	other := s.Pick(s.members[to])
	if !s.nodes[other].pinned && !s.hasMoved(other) {
		s.carry(other, from, len(s.members[to])-s.maxSize)
	}
}

func (s *state) hasMoved(one int32) bool {
	return slices.ContainsFunc(s.journal, func(e entry) bool { return e.node == one })
}

// repairEstimate is what repairing an overfull cell might gain: its leavers seldom gain more than half an average node's flow.
func (s *state) repairEstimate(cell int32) float64 {
	if len(s.members[cell]) > s.maxSize {
		return s.unit / 2
	}
	return 0
}

func (s *state) repairSizes(from, to int32) bool {
	for len(s.members[to]) > s.maxSize {
		leaver, onward := int32(-1), int32(-1)
		for cell := range int32(s.cells) {
			if len(s.members[cell]) >= s.maxSize {
				continue
			}
			if n := s.bestToMove(to, cell); n >= 0 && (leaver < 0 || s.gain(n, cell) > s.gain(leaver, onward)) {
				leaver, onward = n, cell
			}
		}
		if leaver < 0 {
			return false
		}
		s.record(leaver, onward)
	}
	for len(s.members[from]) < s.minSize {
		comer := int32(-1)
		for cell := range int32(s.cells) {
			if cell == from || len(s.members[cell]) <= s.minSize {
				continue
			}
			if n := s.bestToMove(cell, from); n >= 0 && (comer < 0 || s.gain(n, from) > s.gain(comer, from)) {
				comer = n
			}
		}
		if comer < 0 {
			return false
		}
		s.record(comer, from)
	}
	return true
}

// bestToMove is the node of one cell that gains most by going to another, or -1. One that has just moved stays.
func (s *state) bestToMove(from, to int32) int32 {
	best, most := int32(-1), math.Inf(-1)
	s.work += int64(len(s.members[from]))
	for _, candidate := range s.members[from] {
		gain := s.gain(candidate, to)
		if gain > most && !s.nodes[candidate].pinned && !s.hasMoved(candidate) {
			best, most = candidate, gain
		}
	}
	return best
}
