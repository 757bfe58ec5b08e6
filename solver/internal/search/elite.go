package search

import (
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/problem"
)

// eliteSize is how many of the best layouts the runs start from.
const eliteSize = 8

// elite is the best solutions in order. No two have the same value or the same cells, so that it stays varied.
type elite []*problem.Solution

func (e elite) best() *problem.Solution {
	if len(e) == 0 {
		return nil
	}
	return e[0]
}

func (e elite) isPerfect() bool { return len(e) > 0 && e[0].Value.Perfect() }

// with returns a new elite, since running tasks read the old one. s may be nil.
func (e elite) with(s *problem.Solution) elite {
	if s == nil {
		return e
	}
	mark := fingerprint(s.Cells)
	isTwin := func(other *problem.Solution) bool { return other.Value == s.Value || fingerprint(other.Cells) == mark }
	if slices.ContainsFunc(e, func(other *problem.Solution) bool { return isTwin(other) && !s.Beats(other) }) {
		return e
	}
	e = slices.DeleteFunc(slices.Clone(e), isTwin)
	at := slices.IndexFunc(e, s.Beats)
	if at < 0 {
		at = len(e)
	}
	return slices.Insert(e, at, s)[:min(len(e)+1, eliteSize)]
}

// fingerprint is the same for cells of the same machines, in any order: it sums their hashes.
// scramble is a multiply-xorshift hash with the multipliers of SplitMix64.
func fingerprint(cells [][]int) uint64 {
	scramble := func(x uint64) uint64 {
		x = (x + 1) * 0x9e3779b97f4a7c15
		return (x ^ x>>29) * 0xbf58476d1ce4e5b9 >> 7
	}
	hashMachine := func(machine int) uint64 { return scramble(uint64(machine)) }
	return lists.Sum(cells, func(cell []int) uint64 { return scramble(lists.Sum(cell, hashMachine)) })
}
