// Package simulation runs an open network of first-come, first-served queues with Poisson arrivals.
// A Network comes in, and the mean time in it goes out, with a confidence interval. It knows nothing of shops or cells.
//
// Sixteen streams share the cores. Each first lets lots pass uncounted, for three journeys and while its slowest queue settles.
// Beside each pool runs a single queue with the same work, whose mean wait is known exactly. Its error in a run corrects the
// run's own, as a control variate. The figures of single parts and servers rest on fewer lots, and are rougher than the whole.
package simulation

import (
	"math"

	"cellwright/internal/lists"
)

// Network is servers, and the routes of the lots that they serve. No queue of it may be overloaded.
type Network struct {
	// Speeds has, for each server, the hours of work that it does in an hour.
	Speeds []float64
	Routes []Route
	// Parts is more than any Route.Part.
	Parts int
	// Variation is the coefficient of variation of the gamma-distributed factor on each step's times.
	Variation float64
}

// Route is one kind of lot. It has at least one step.
type Route struct {
	// Part says where its lots are counted.
	Part int
	// Rate is its lots an hour.
	Rate   float64
	Pieces float64
	Steps  []Step
}

// Step is work for whichever of some servers can start it first.
type Step struct {
	Setup, Run float64
	// Delay is a fixed wait after it.
	Delay float64
	// Servers is empty for a step without a queue.
	Servers Range
	// Preferred is how many of the first Servers go before the others, where several are idle.
	Preferred int32
	// Overlaps is set where its pieces go on to the next step one by one.
	Overlaps bool
}

// Range is the servers from First up to End.
type Range struct{ First, End int32 }

// Len counts them.
func (r Range) Len() int { return int(r.End - r.First) }

// Speed is that of some servers together.
func (n *Network) Speed(servers Range) float64 {
	return lists.Sum(n.Speeds[servers.First:servers.End], func(speed float64) float64 { return speed })
}

// Rate is all lots an hour.
func (n *Network) Rate() float64 {
	return lists.Sum(n.Routes, func(route Route) float64 { return route.Rate })
}

// LeastInProgress is how many lots would be in the network if none had to queue.
func (n *Network) LeastInProgress() float64 {
	return lists.Sum(n.Routes, func(route Route) float64 { return route.Rate * route.hours() })
}

func (r Route) hours() float64 {
	return lists.Sum(r.Steps, func(step Step) float64 { return step.Setup + step.Run + step.Delay })
}

// lotsFor is each stream's lots in a run of about so many steps, but no fewer than a ShortRun.
func (n *Network) lotsFor(steps float64) int {
	perLot := lists.Sum(n.Routes, func(route Route) float64 { return route.Rate * float64(len(route.Steps)) }) / n.Rate()
	return max(n.ShortRun(), int(steps/streams/perLot))
}

// ShortRun is the fewest lots of a stream that tell anything: they replace those in progress several times.
func (n *Network) ShortRun() int {
	const leastLots, turnovers = 2000, 4
	return int(min(max(leastLots, turnovers*n.LeastInProgress()), math.MaxInt32))
}

// fillingLots is how many lots arrive until an empty network would be full, if none had to queue.
// Long routes hold more of the lots in progress, so they count by their length.
func (n *Network) fillingLots() float64 {
	const journeys = 3
	squares := lists.Sum(n.Routes, func(route Route) float64 { return route.Rate * route.hours() * route.hours() })
	return journeys * n.Rate() * (1 + n.Variation*n.Variation) * squares / max(n.LeastInProgress(), math.SmallestNonzeroFloat64)
}
