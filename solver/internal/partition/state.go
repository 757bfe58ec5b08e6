package partition

import (
	"slices"

	"cellwright/solver/internal/annealing"
)

// state is one run's cells.
type state struct {
	*Graph
	*annealing.Random
	places  []int32
	members [][]int32
	// traffic is indexed by node*cells + cell, and sums the node's links with that cell.
	traffic []float64
	// kept is the flow within cells, less that at the start.
	kept float64
	// journal lists the steps of a cluster's move, so that it can be undone.
	journal []entry
	work    int64
}

type entry struct{ node, from int32 }

func newState(g *Graph, random *annealing.Random) *state {
	s := &state{Graph: g, Random: random, members: make([][]int32, g.cells), traffic: make([]float64, len(g.nodes)*g.cells)}
	for index, n := range g.nodes {
		s.places, s.members[n.cell] = append(s.places, n.cell), append(s.members[n.cell], int32(index))
		for _, l := range n.links {
			s.traffic[int(l.to)*g.cells+int(n.cell)] += l.volume
		}
	}
	return s
}

func (s *state) gain(one, to int32) float64 {
	row := s.traffic[int(one)*s.cells:]
	return row[to] - row[s.places[one]]
}

func (s *state) volume(one, other int32) float64 {
	links := s.nodes[one].links
	s.work += int64(len(links) / 2)
	if at := slices.IndexFunc(links, func(l link) bool { return l.to == other }); at >= 0 {
		return links[at].volume
	}
	return 0
}

func (s *state) move(one, to int32) {
	const ownWork = 5
	from := s.places[one]
	s.kept += s.gain(one, to)
	members := s.members[from]
	members[slices.Index(members, one)] = members[len(members)-1]
	s.members[from], s.members[to], s.places[one] = members[:len(members)-1], append(s.members[to], one), to
	for _, l := range s.nodes[one].links {
		row := s.traffic[int(l.to)*s.cells:]
		row[from] -= l.volume
		row[to] += l.volume
	}
	s.work += int64(ownWork + len(s.nodes[one].links)/2)
}

func (s *state) record(one, to int32) {
	s.journal = append(s.journal, entry{one, s.places[one]})
	s.move(one, to)
}
