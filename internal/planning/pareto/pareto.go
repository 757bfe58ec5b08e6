// Package pareto ranks the parts by demand, to show the few that make most of the work, and the cells that make them.
package pareto

import (
	"cmp"
	"fmt"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Entry is a part's place in the ranking.
type Entry struct {
	Part int
	// Cell is that of the part's family, or layout.NoCell.
	Cell   int
	Demand float64
	// Share is of all demand. Cumulative adds the shares of the entries before it.
	Share, Cumulative float64
}

// Order lists all parts, the largest demand first. A part without a demand counts as one piece, as it does in every figure.
// The layout may be unformed.
func Order(s *shop.Shop, l layout.Layout) []Entry {
	entries, total := make([]Entry, len(s.Parts)), 0.0
	for index, part := range s.Parts {
		entries[index] = Entry{Part: index, Cell: layout.NoCell, Demand: part.Volume()}
		if index < len(l.Parts) {
			entries[index].Cell = l.Parts[index].Cell
		}
		total += part.Volume()
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(b.Demand, a.Demand) })
	if total == 0 {
		return entries
	}
	sum := 0.0
	for at := range entries {
		sum += entries[at].Demand
		entries[at].Share, entries[at].Cumulative = entries[at].Demand/total, sum/total
	}
	return entries
}

// Summary says how few parts make four fifths of the demand.
func Summary(entries []Entry) string {
	const bulk, rounding = 0.8, 1e-9
	last := slices.IndexFunc(entries, func(e Entry) bool { return e.Cumulative >= bulk-rounding })
	switch {
	case last < 0:
		return "No part has any demand."
	case entries[0].Demand == entries[len(entries)-1].Demand:
		return "All parts have the same demand."
	}
	return fmt.Sprintf("%s of %s %s %s of the demand.", phrase.Number(last+1), phrase.Count(len(entries), "part"),
		phrase.Verb(last+1, "makes", "make"), phrase.WholePercent(entries[last].Cumulative))
}
