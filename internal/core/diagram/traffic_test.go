package diagram

import (
	"math"
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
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
		for _, from := range study.Places(l) {
			for _, to := range study.Places(l) {
				lane, sum := study.Lane{From: from, To: to}, 0.0
				for _, traveller := range study.Travellers(s, l, lane) {
					sum += traveller.Moves
				}
				if total += sum; math.Abs(sum-counted.Along(lane.From, lane.To)) > 1e-6 {
					t.Errorf("seed %d, lane %v: %v moves, want %v", seed, lane, sum, counted.Along(lane.From, lane.To))
				}
			}
		}
		if total == 0 || math.Abs(total-counted.Moves) > 1e-6 {
			t.Errorf("seed %d: %v moves in all, want %v", seed, total, counted.Moves)
		}
	}
}

func TestOrderFollowsTheHeavyFlows(t *testing.T) {
	flow := func(from, to int, moves float64) study.Flow {
		return study.Flow{Lane: study.Lane{From: from, To: to}, Moves: moves}
	}
	flows := []study.Flow{flow(3, 0, 90), flow(0, layout.NoCell, 80), flow(layout.NoCell, 2, 70), flow(2, 1, 60), flow(1, 3, 5)}
	if order := inLine([]int{0, 1, 2, 3, layout.NoCell}, flows); !slices.Equal(order, []int{3, 0, layout.NoCell, 2, 1}) {
		t.Errorf("order %v", order)
	}
}
