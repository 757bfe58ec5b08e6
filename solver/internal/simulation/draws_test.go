package simulation

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// The control variate would hide a wrong variance from the tests of whole networks.
func TestFactorsHaveTheirMeanAndVariation(t *testing.T) {
	const lots, steps = 100_000, 4
	for _, variation := range []float64{0.1, 0.5, 1, 2} {
		g, seeds := new(gamma), splitMix(1)
		g.init(variation)
		var mean, squares float64
		for range lots {
			for _, factor := range g.draw(nil, steps, seeds.Uint64()) {
				mean, squares = mean+factor/(lots*steps), squares+factor*factor/(lots*steps)
			}
		}
		if got := math.Sqrt(squares - mean*mean); math.Abs(mean-1) > 0.01 || math.Abs(got/variation-1) > 0.02 {
			t.Errorf("a variation of %v gives a mean of %v and a variation of %v", variation, mean, got)
		}
	}
}

func TestRoutesAreDrawnByTheirRates(t *testing.T) {
	const draws = 1000
	c, counts := newChooser(&Network{Routes: []Route{{Rate: 1}, {Rate: 0}, {Rate: 897}, {Rate: 2}, {Rate: 100}}}), make([]int, 5)
	for draw := range draws {
		counts[c.choose((float64(draw)+0.5)/draws)]++
	}
	if !slices.Equal(counts, []int{1, 0, 897, 2, 100}) {
		t.Error(counts)
	}
}

func TestTheCalendarGivesTheEarliestFirst(t *testing.T) {
	random, c := rand.New(rand.NewPCG(1, 1)), newCalendar()
	var sorted []float64
	for range 10_000 {
		switch hours, action := 100*random.Float64(), random.IntN(3); {
		case action == 0 || len(sorted) == 0:
			c.add(eventAt(hours, 0))
			sorted = append(sorted, hours)
		case action == 1:
			c.replaceFirst(eventAt(hours, 0))
			sorted[0] = hours
		default:
			c.removeFirst()
			sorted = sorted[1:]
		}
		slices.Sort(sorted)
		if want := slices.Min(append(sorted, math.Inf(1))); c[0].hours() != want {
			t.Fatalf("the first is at %v, want %v", c[0].hours(), want)
		}
	}
}
