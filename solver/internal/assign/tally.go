// Package assign puts parts into given cells, by the paper's rules or optimally,
// and reassigns misplaced machines by the paper's rules.
//
// Optimal lets each part take its best plan and cell. Every cell needs a part, though. Any such choice names one distinct
// part for each cell, and all other parts do best on their own, so it is enough to match cells with parts at the least loss.
// Shares, capacity and links make it a packing problem: Best branches on a small one, and package balance anneals the others.
package assign

import "cellwright/solver/internal/problem"

// tally counts a route's machines in each cell, in time proportional to the route.
type tally struct {
	homes   problem.Homes
	inside  []int
	touched []int32
}

func newTally(p *problem.Problem, cells [][]int) *tally {
	return &tally{homes: p.Homes(cells), inside: make([]int, len(cells))}
}

// count fills inside, and returns the cells that hold any machine of the route.
func (t *tally) count(route []int32) []int32 {
	for _, cell := range t.touched {
		t.inside[cell] = 0
	}
	t.touched = t.touched[:0]
	for _, machine := range route {
		for _, cell := range t.homes[machine] {
			if t.inside[cell] == 0 {
				t.touched = append(t.touched, cell)
			}
			t.inside[cell]++
		}
	}
	return t.touched
}
