// Package annealing is what the simulated annealers share: seeded draws, Metropolis's rule and the cooling schedule.
//
// No theory fixes the temperatures, chances and counts of a search. Each constant says what it steers, and where
// it gives no reason for its value, that is empirical: judge a change by docs/benchmarks.md.
package annealing

import (
	"math"
	"math/rand/v2"
)

// Geometric lies a share of the way from first to last, on a logarithmic scale.
func Geometric(first, last, share float64) float64 {
	return first * math.Pow(last/first, share)
}

// Schedule is a temperature or a penalty over a run: at the start of the coolest run, of the hottest, and at the end of any.
type Schedule struct{ Cool, Hot, Last float64 }

// Times scales the schedule.
func (s Schedule) Times(unit float64) Schedule {
	return Schedule{s.Cool * unit, s.Hot * unit, s.Last * unit}
}

// At takes a run's level, from 0 for the coolest to 1 for the hottest, and the share of it that is done.
func (s Schedule) At(level, progress float64) float64 {
	return Geometric(Geometric(s.Cool, s.Hot, level), s.Last, progress)
}

// Random is a stream of draws, for one goroutine.
type Random struct{ source rand.PCG }

// Seed starts one of a seed's streams.
func (r *Random) Seed(seed, stream uint64) { r.source.Seed(seed, stream) }

// Below draws a number from 0 up to n, by scaling a 32-bit fraction, which needs no division (Lemire 2019).
func (r *Random) Below(n int) int {
	return int((r.source.Uint64() >> 32) * uint64(n) >> 32)
}

// Chance is true so many times in a hundred.
func (r *Random) Chance(percent int) bool {
	return r.Below(100) < percent
}

// TossCoin is true half of the time.
func (r *Random) TossCoin() bool { return r.Chance(50) }

// Pick draws an item of a list that is not empty.
func (r *Random) Pick(from []int32) int32 {
	return from[r.Below(len(from))]
}

// Threshold draws the least gain that Metropolis's rule accepts at a temperature of 1. It is negative.
func (r *Random) Threshold() float64 {
	return logChances[r.Below(len(logChances))]
}

// logChances holds the logarithms of evenly spread chances, since a look-up is quicker than math.Log.
var logChances = func() (logs [1024]float64) {
	for i := range logs {
		logs[i] = math.Log((float64(i) + 0.5) / float64(len(logs)))
	}
	return logs
}()
