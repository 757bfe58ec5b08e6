package reach_test

import (
	"math/rand/v2"
	"testing"

	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/reach"
	"cellwright/solver/layout"
)

// Whole lengths make many a way exactly as wide as the truck.
func TestCountsEqualTheEvaluators(t *testing.T) {
	random, counts := rand.New(rand.NewPCG(1, 1)), map[int]bool{}
	length := func(most int) float64 { return float64(random.IntN(most)) }
	anywhere := func() floor.Rect {
		return floor.Rect{X: length(26), Y: length(16), Width: 1 + length(5), Depth: 1 + length(5)}
	}
	for range 60 {
		p := floor.Plan{Hall: floor.Hall{Width: 30, Depth: 20}, Gap: length(2), Aisle: 1 + length(3)}
		p.Hall.Doors = []floor.Door{{Point: floor.Point{Y: length(20)}, In: true}}
		for range random.IntN(5) {
			p.Hall.Blocks = append(p.Hall.Blocks, floor.Block{Rect: anywhere(), Solid: random.IntN(3) > 0})
		}
		counter, stands := reach.NewCounter(p), make([]floor.Rect, 1+random.IntN(70))
		for range 5 {
			p.Machines = nil
			for at := range stands {
				stands[at] = anywhere()
				p.Machines = append(p.Machines, floor.Machine{Cell: layout.NoCell, Rect: stands[at]})
			}
			got, want := counter.Count(stands), len(p.Unreachable())
			if got != want {
				t.Fatalf("%d are out of reach, and the evaluator finds %d in %+v", got, want, p)
			}
			counts[got] = true
		}
	}
	if !counts[0] || len(counts) < 10 {
		t.Errorf("the halls are too much alike: %v", counts)
	}
}
