package study

import (
	"cmp"
	"slices"

	"cellwright/internal/phrase"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// Ranked is a part's place in the ranking.
type Ranked struct {
	Part int
	// Rank counts from 1.
	Rank int
	// Cell is that of the part's family, or layout.NoCell.
	Cell   int
	Demand float64
	// Share is of all demand. Cumulative adds the shares of the entries before it.
	Share, Cumulative float64
}

// RankByDemand lists all parts, the largest demand first. A part without a demand counts as one piece, as it does in every figure.
// The layout may be unformed.
func RankByDemand(s *shop.Shop, l layout.Layout) []Ranked {
	entries, total := make([]Ranked, len(s.Parts)), 0.0
	for index, part := range s.Parts {
		entries[index] = Ranked{Part: index, Cell: layout.NoCell, Demand: part.Volume()}
		if index < len(l.Parts) {
			entries[index].Cell = l.Parts[index].Cell
		}
		total += part.Volume()
	}
	slices.SortStableFunc(entries, func(a, b Ranked) int { return cmp.Compare(b.Demand, a.Demand) })
	sum := 0.0
	for at := range entries {
		sum += entries[at].Demand
		entries[at].Rank = at + 1
		if total > 0 {
			entries[at].Share, entries[at].Cumulative = entries[at].Demand/total, sum/total
		}
	}
	return entries
}

// DemandText says how few parts make four fifths of the demand.
func DemandText(entries []Ranked) string {
	const bulk, rounding = 0.8, 1e-9
	last := slices.IndexFunc(entries, func(e Ranked) bool { return e.Cumulative >= bulk-rounding })
	switch {
	case last < 0:
		return phrase.Say("No part has any demand.")
	case entries[0].Demand == entries[len(entries)-1].Demand:
		return phrase.Say("All parts have the same demand.")
	}
	return phrase.Plural(last+1, "# of %s parts makes %s of the demand.", "# of %s parts make %s of the demand.",
		phrase.Number(len(entries)), phrase.WholePercent(entries[last].Cumulative))
}
