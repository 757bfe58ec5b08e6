// Package dice makes the seeded random draws of the searches.
package dice

import (
	"math"
	"math/rand/v2"
)

// Dice is a stream of draws, for one goroutine.
type Dice struct{ random rand.PCG }

// Seed starts one of a seed's streams.
func (d *Dice) Seed(seed, stream uint64) { d.random.Seed(seed, stream) }

// Below draws a number from 0 up to n.
func (d *Dice) Below(n int) int {
	return int((d.random.Uint64() >> 32) * uint64(n) >> 32)
}

// Chance is true so many times in a hundred.
func (d *Dice) Chance(percent int) bool {
	return d.Below(100) < percent
}

// Pick draws an item of a list that is not empty.
func (d *Dice) Pick(from []int32) int32 {
	return from[d.Below(len(from))]
}

// Leeway draws the loss that Metropolis's rule lets pass at a temperature of 1. It is negative.
func (d *Dice) Leeway() float64 {
	return logChances[d.Below(len(logChances))]
}

// logChances holds the logarithms of evenly spread chances.
var logChances = func() (logs [1024]float64) {
	for i := range logs {
		logs[i] = math.Log((float64(i) + 0.5) / float64(len(logs)))
	}
	return logs
}()
