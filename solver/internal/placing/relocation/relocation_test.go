package relocation

import (
	"math/rand/v2"
	"testing"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/placing/site"
)

func TestOutlinesMissNoOverlapAndRuleOutWhatIsApart(t *testing.T) {
	const side = 40.0
	m, random := &model{edgesInAUnit: farthest / side}, rand.New(rand.NewPCG(1, 1))
	draw := func() floor.Rect {
		length := func(most int) float64 { return float64(random.IntN(10*most)) / 10 }
		return floor.Rect{X: length(side+10) - 5, Y: length(side+10) - 5, Width: 0.1 + length(20), Depth: 0.1 + length(20)}
	}
	hall := floor.Rect{Width: side, Depth: side}
	for range 20_000 {
		a, b := draw(), draw()
		mayMeet := m.outlineOf(a).mayMeet(m.probeOf(b))
		isApart := hall.Holds(a) && hall.Holds(b) && !a.Grown(0.01).Overlaps(b)
		if a.Overlaps(b) && !mayMeet || isApart && mayMeet {
			t.Fatalf("%v and %v may meet: %v", a, b, mayMeet)
		}
	}
}

func TestALineOrAUMustFollowTheFlow(t *testing.T) {
	for name, c := range map[string]struct {
		corners     []floor.Point
		isLine, isU bool
	}{
		"leftwards":     {corners: []floor.Point{{X: 9}, {X: 6}, {X: 3}, {X: 0}}, isLine: true},
		"downwards":     {corners: []floor.Point{{Y: 0}, {Y: 3}, {Y: 7}, {Y: 10}}, isLine: true},
		"out of order":  {corners: []floor.Point{{X: 0}, {X: 6}, {X: 3}, {X: 9}}},
		"out and back":  {corners: []floor.Point{{X: 0}, {X: 3}, {X: 3, Y: 3}, {X: 0, Y: 3}}, isU: true},
		"two rows":      {corners: []floor.Point{{X: 0}, {X: 3}, {X: 0, Y: 3}, {X: 3, Y: 3}}},
		"an L":          {corners: []floor.Point{{X: 0}, {X: 3}, {X: 6}, {X: 6, Y: 3}}},
		"a broken turn": {corners: []floor.Point{{X: 0}, {X: 3}, {X: 12, Y: 3}, {X: 9, Y: 3}}},
	} {
		for shape, want := range map[floor.Shape]bool{floor.Line: c.isLine, floor.U: c.isU} {
			m := &model{Site: &site.Site{Plan: floor.Plan{Cells: []floor.Cell{{Shape: shape}}}}, movers: [][]int{{0, 1, 2, 3}}, pitch: 3}
			s := &state{model: m, stands: lists.Map(c.corners, func(p floor.Point) stand {
				return stand{Rect: floor.Rect{X: p.X, Y: p.Y, Width: 2, Depth: 2}}
			})}
			if s.hasShape(0) != want {
				t.Errorf("%s is a %v: %v", name, shape, !want)
			}
		}
	}
}
