package traffic

import (
	"math"
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/layout"
)

func TestTravellersAddUpToTheEvaluatorsMoves(t *testing.T) {
	for seed := range uint64(10) {
		s, l := shopgen.Planted(shopgen.Recipe{Machines: 20, Parts: 60, Plans: 80, Cells: 4, Strays: 2, Replicates: 4, Seed: seed})
		s.Ordered = true
		if seed%2 == 0 {
			l.Remainder = true
			l = l.Reordered([]int{0, 1, 2})
		}
		counted, total := layout.Flow(s, l), 0.0
		for _, from := range Places(l) {
			for _, to := range Places(l) {
				lane, sum := Lane{from, to}, 0.0
				for _, traveller := range Travellers(s, l, lane) {
					sum += traveller.Moves
				}
				if total += sum; math.Abs(sum-Moves(counted, lane)) > 1e-6 {
					t.Errorf("seed %d, lane %v: %v moves, want %v", seed, lane, sum, Moves(counted, lane))
				}
			}
		}
		if total == 0 || math.Abs(total-counted.Moves) > 1e-6 {
			t.Errorf("seed %d: %v moves in all, want %v", seed, total, counted.Moves)
		}
	}
}

func TestOrderFollowsTheHeavyFlows(t *testing.T) {
	flows := []Flow{{Lane{3, 0}, 90}, {Lane{0, layout.NoCell}, 80}, {Lane{layout.NoCell, 2}, 70}, {Lane{2, 1}, 60}, {Lane{1, 3}, 5}}
	if order := Order([]int{0, 1, 2, 3, layout.NoCell}, flows); !slices.Equal(order, []int{3, 0, layout.NoCell, 2, 1}) {
		t.Errorf("order %v", order)
	}
}
