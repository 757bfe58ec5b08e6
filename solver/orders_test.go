package solver

import (
	"math/rand/v2"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

func TestFewestMovesOnOrdersEqualEnumeration(t *testing.T) {
	inBothModels(t, func(t *testing.T, practical bool) {
		solved := 0
		for round := range 80 * *rounds {
			seed := 3 * round // these count moves
			q := randomQuestion(seed, practical)
			shopgen.AddOrders(rand.New(rand.NewPCG(seed, 1)), q.Shop)
			want, possible := q.Best()
			if !possible {
				continue
			}
			result, err := Solve(t.Context(), q.Shop, Options{Settings: settingsOf(q, []Method{Best, Exact}[round/2%2]), Quick: true})
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			solved++
			checkAgainst(t, seed, q, result.Layout, want)
			if !result.MovesProven || result.MovesBound > want.Moves {
				t.Errorf("seed %d: proven %v with the bound %v, for %v moves", seed, result.MovesProven, result.MovesBound, want.Moves)
			}
		}
		if solved < 40 {
			t.Errorf("only %d shops have a layout", solved)
		}
	})
}

// The bound on moves rests on the pairs, and a large search on the merged parts. Enumeration needs neither.
func TestPairsAndMergedPartsCountTheOrders(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 0))
		s := shopgen.Small(random, 3, 40)
		for index := range s.Parts {
			s.Parts[index].Plans = s.Parts[index].Plans[:1]
		}
		shopgen.AddOrders(random, s)
		l := layout.Layout{Cells: []layout.Cell{{Machines: []int{0}}, {Machines: []int{1}}, {Machines: []int{2}}}}
		l.Parts = make([]layout.Placement, len(s.Parts))
		p := problem.New(s, layout.Rules{}, problem.ForMoves)
		want := int64(layout.Flow(s, l).Moves * p.VolumeScale)
		if got := p.Pairs().TotalWeight(); got != want {
			t.Errorf("seed %d: the pairs weigh %d, for %d moves", seed, got, want)
		}
		merged, got := p.Merged(1), int64(0)
		for plan := range merged.Plans {
			got += merged.PlanMoves(int32(plan), p.Homes(p.CellsOf(l)))
		}
		if got != want || len(merged.Parts) == len(p.Parts) {
			t.Errorf("seed %d: %d merged parts make %d moves, for %d", seed, len(merged.Parts), got, want)
		}
	}
}
