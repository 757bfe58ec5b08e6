package leadtime

import "cellwright/solver/internal/simulation"

// Side is the lead time of one way to run the shop: today's, or a layout's.
type Side struct {
	// Overloaded lists the pools that have more work than hours. The side is then not simulated, and has only HandOvers.
	Overloaded []Pool

	Flow
	// Margin is half the width of a 95% interval around Hours.
	Margin float64
	// HandOvers is how many a lot has, on average.
	HandOvers float64
	// Pools lists them by type. Shared services have none.
	Pools []Pool
	// Lots and Steps are how many were simulated, the warm-up included.
	Lots, Steps int

	estimate simulation.Estimate
	parts    []simulation.Finished
	// rates has each part's lots an hour.
	rates []float64
}

// Flow is how some lots go through the shop.
type Flow struct {
	// Hours is their mean lead time.
	Hours float64
	// LotsInProgress is how many of them are in the shop, on average.
	LotsInProgress float64
}

// Pool is the copies of a machine type that share a queue.
type Pool struct {
	Machine int
	// Cell is layout.NoCell for the copies in no cell. Among the Overloaded, that stands for all copies of the type.
	Cell   int
	Copies int
	// Use is the share of their hours that they work.
	Use float64
	// Wait is the mean hours that a lot queues for them, at one visit.
	Wait float64
}

// IsOverloaded reports whether the side has no lead time.
func (s Side) IsOverloaded() bool { return len(s.Overloaded) > 0 }

// IsPrecise reports whether the margin is within 1% of the lead time.
func (s Side) IsPrecise() bool { return !s.IsOverloaded() && s.Margin <= wantedMargin*s.Hours }

// Of gives the flow of some parts, such as a family, on either side. It is 0 where none of their lots was simulated.
func (s Side) Of(parts []int) Flow {
	if s.Lots == 0 {
		return Flow{}
	}
	var lots, hours, rate float64
	for _, part := range parts {
		lots, hours, rate = lots+s.parts[part].Lots, hours+s.parts[part].Hours, rate+s.rates[part]
	}
	if lots == 0 {
		return Flow{}
	}
	return Flow{Hours: hours / lots, LotsInProgress: rate * hours / lots} // Little's law
}

// Since gives the hours by which this side is slower than another, and their margin. Neither may be overloaded.
// Chance that struck both alike is no part of the margin, so at one Effort it is much less than theirs.
func (s Side) Since(other Side) (hours, margin float64) {
	change := s.estimate.Minus(other.estimate)
	return s.Hours - other.Hours, change.Margin()
}

// Comparison is today beside a layout.
type Comparison struct {
	Assumptions Assumptions
	Today, Plan Side
}

// IsOverloaded reports whether either side has no lead time.
func (c Comparison) IsOverloaded() bool { return c.Today.IsOverloaded() || c.Plan.IsOverloaded() }
