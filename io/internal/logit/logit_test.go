package logit

import (
	"math"
	"testing"
)

// With a wide prior the fit gives the frequencies back: the first feature wins 3 to 1 against nothing, and both together 1 to 2.
func TestFitFindsTheOdds(t *testing.T) {
	first, both := []Vector{{1, 0, 0}}, []Vector{{1, 1, 0}}
	nothing := []Vector{nil}
	problem := Problem{
		Examples: []Example{{first, nothing, 300}, {nothing, first, 100}, {both, nothing, 100}, {nothing, both, 200}},
		Prior:    Vector{0, 0, 5}, Spread: Vector{100, 100, 100},
	}
	weights := problem.Fit(Vector{4, 4, 0})
	for at, want := range []float64{math.Log(3), -math.Log(6), 5} {
		if math.Abs(weights[at]-want) > 0.01 {
			t.Errorf("weight %d is %v, want %v", at, weights[at], want)
		}
	}
}

func TestPooledDoesNotOverflow(t *testing.T) {
	if got := Pooled([]float64{1000, 1000}); math.Abs(got-1000-math.Ln2) > 1e-9 {
		t.Error(got)
	}
}
