package search

import (
	"math"
	"math/rand/v2"
)

// dice makes the search's random draws.
type dice struct{ random rand.PCG }

// below draws a number from 0 up to n.
func (d *dice) below(n int) int {
	return int((d.random.Uint64() >> 32) * uint64(n) >> 32)
}

func (d *dice) chance(percent int) bool {
	return d.below(100) < percent
}

func (d *dice) pick(from []int32) int32 {
	return from[d.below(len(from))]
}

// leeway draws the loss that Metropolis's rule lets pass at a temperature of 1. It is negative.
func (d *dice) leeway() float64 {
	return logChances[d.below(len(logChances))]
}

// logChances holds the logarithms of evenly spread chances.
var logChances = func() (logs [1024]float64) {
	for i := range logs {
		logs[i] = math.Log((float64(i) + 0.5) / float64(len(logs)))
	}
	return logs
}()
