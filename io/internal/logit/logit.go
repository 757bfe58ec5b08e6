// Package logit is the conditional logit model (McFadden 1974). Of some alternatives, each is chosen with a probability
// in proportion to the exponential of its score, which is the weighted sum of its features.
package logit

import (
	"math"
	"slices"
)

// Vector holds features or their weights. A nil one is zero throughout.
type Vector []float64

// Dot is the sum of the products.
func (v Vector) Dot(other Vector) (sum float64) {
	for at, value := range v {
		sum += value * other[at]
	}
	return sum
}

// Add adds a multiple of another vector.
func (v Vector) Add(other Vector, factor float64) {
	for at, value := range other {
		v[at] += factor * value
	}
}

// Pooled is the score of some alternatives taken together. It is minus infinity for none.
func Pooled(scores []float64) float64 {
	if len(scores) == 0 {
		return math.Inf(-1)
	}
	best, sum := slices.Max(scores), 0.0
	for _, score := range scores {
		sum += math.Exp(score - best)
	}
	return best + math.Log(sum)
}
