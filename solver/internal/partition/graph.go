// Package partition lowers the moves between cells as a graph partitioner does. The placed copies are nodes,
// and the flow of a layout's plans between them gives the links. Each node's traffic with each cell is kept,
// so a move is priced in constant time. Plans and copies stay as they are, for the caller's search to revise.
package partition

import (
	"cmp"
	"slices"

	"cellwright/solver/internal/problem"
)

type link struct {
	to     int32
	volume float64
}

type node struct {
	machine int
	cell    int32
	pinned  bool
	// links are in falling order of volume. A rule is a link too: a heavy one joins, and a negative one parts.
	links []link
}

// pair is two nodes, the lower first.
type pair [2]int32

type volumes map[pair]float64

func (v volumes) add(one, other int32, volume float64) {
	if one != other {
		v[pair{min(one, other), max(one, other)}] += volume
	}
}

// Graph is the flow of one solution. Goroutines may share it.
type Graph struct {
	nodes            []node
	cells            int
	minSize, maxSize int
	// unit is the mean flow through a node.
	unit float64
}

// NewGraph follows each part along the copies that give it the fewest moves.
func NewGraph(p *problem.Problem, s *problem.Solution) *Graph {
	g := &Graph{cells: len(s.Cells), minSize: p.Rules.MinSize, maxSize: p.Rules.MaxSize}
	copies := make([][]int32, len(p.Machines))
	for cell, machines := range s.Cells {
		for _, machine := range machines {
			copies[machine] = append(copies[machine], int32(len(g.nodes)))
			g.nodes = append(g.nodes, node{machine: machine, cell: int32(cell), pinned: slices.Contains(p.Machines[machine].Pins, cell)})
		}
	}
	flow, total := volumes{}, 0.0
	for _, choice := range s.Choices {
		for _, way := range p.Plans[choice.Plan].Ways {
			volume, last := float64(way.Volume), int32(-1)
			for at := range way.Steps {
				next := g.copyFor(way.Steps[at:], copies, last)
				if last >= 0 && next >= 0 {
					flow.add(last, next, volume)
					total += volume
				}
				last = next
			}
		}
	}
	g.unit = 2 * total / float64(max(len(g.nodes), 1))
	g.addRules(p, flow, copies, total+1)
	for ends, volume := range flow {
		for side, end := range ends {
			g.nodes[end].links = append(g.nodes[end].links, link{ends[1-side], volume})
		}
	}
	for _, n := range g.nodes {
		slices.SortFunc(n.links, func(a, b link) int { return cmp.Or(cmp.Compare(b.volume, a.volume), int(a.to-b.to)) })
	}
	return g
}

// copyFor picks the node for the first of some steps: one in the cell of the last node, or else the one
// whose cell can do most of the steps in a row. It is -1 for a type in no cell.
func (g *Graph) copyFor(steps []int32, copies [][]int32, last int32) int32 {
	best, longest := int32(-1), 0
	for _, candidate := range copies[steps[0]] {
		cell, run := g.nodes[candidate].cell, 1
		if len(copies[steps[0]]) == 1 || last >= 0 && g.nodes[last].cell == cell {
			return candidate
		}
		for run < len(steps) && g.copyIn(copies[steps[run]], cell) >= 0 {
			run++
		}
		if run > longest {
			best, longest = candidate, run
		}
	}
	return best
}

func (g *Graph) copyIn(copies []int32, cell int32) int32 {
	for _, candidate := range copies {
		if g.nodes[candidate].cell == cell {
			return candidate
		}
	}
	return -1
}

// addRules links nodes by more than all the flow.
func (g *Graph) addRules(p *problem.Problem, flow volumes, copies [][]int32, heavy float64) {
	for machine, own := range copies {
		for _, one := range own {
			for _, other := range own {
				if one < other && g.nodes[one].cell == g.nodes[other].cell {
					flow.add(one, other, heavy)
				} else if one < other {
					flow.add(one, other, -heavy)
				}
			}
			for _, apart := range p.Machines[machine].Apart {
				for _, other := range copies[apart] {
					flow.add(one, other, -heavy)
				}
			}
		}
	}
	for _, group := range p.Rules.Together {
		for _, first := range copies[group[0]] {
			cell := g.nodes[first].cell
			if slices.ContainsFunc(group, func(machine int) bool { return g.copyIn(copies[machine], cell) < 0 }) {
				continue
			}
			for _, machine := range group[1:] {
				flow.add(first, g.copyIn(copies[machine], cell), heavy)
			}
			break
		}
	}
}
