package study

import (
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
)

func TestTheLargestDemandComesFirst(t *testing.T) {
	s := shopgen.FromRoutes("1", "1", "1")
	if got := DemandText(RankByDemand(s, layout.Layout{})); got != "All parts have the same demand." {
		t.Error(got)
	}
	for part, demand := range []float64{1, 5, 2} {
		s.Parts[part].Demand, s.Parts[part].HasDemand = demand, true
	}
	got := RankByDemand(s, layout.Layout{Parts: []layout.Placement{{}, {Cell: 1}, {Cell: layout.NoCell}}})
	want := []Ranked{
		{Part: 1, Rank: 1, Cell: 1, Demand: 5, Share: 0.625, Cumulative: 0.625},
		{Part: 2, Rank: 2, Cell: layout.NoCell, Demand: 2, Share: 0.25, Cumulative: 0.875},
		{Part: 0, Rank: 3, Cell: 0, Demand: 1, Share: 0.125, Cumulative: 1},
	}
	if summary := DemandText(got); !slices.Equal(got, want) || summary != "2 of 3 parts make 88% of the demand." {
		t.Errorf("%+v: %s", got, summary)
	}
}
