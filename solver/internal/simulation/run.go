package simulation

import (
	"context"

	"cellwright/solver/internal/parallel"
)

// The steps of all streams together, in a run to a margin.
const (
	// leastSteps are for the figures of parts and servers, which have no control variate of their own.
	leastSteps = 2_000_000
	// mostSteps take under a second of one core.
	mostSteps = 16_000_000
)

// Options say how long to run.
type Options struct {
	Seed uint64
	// Lots is how many each stream counts. With 0, the run goes on until the margin is this share of the mean, or mostSteps are done.
	Lots   int
	Margin float64
}

// Result is what all streams counted.
type Result struct {
	// Estimate is of a lot's time in the network.
	Estimate Estimate
	Parts    []Finished
	Servers  []Served
	// Lots and Steps include those of the warm-up.
	Lots, Steps int
}

// Run simulates the network on every core. The error is the context's.
func Run(ctx context.Context, n *Network, options Options) (Result, error) {
	lots, most := options.Lots, options.Lots
	if lots <= 0 {
		most = n.lotsFor(mostSteps)
	}
	flat := flatten(n)
	warmUp := flat.warmUp(most / 2)
	var all [streams]*stream
	each := func(do func(index int)) {
		parallel.Each(streams, parallel.Workers(streams), func(_, index int) { do(index) })
	}
	each(func(index int) {
		// The warm-up has lots of its own, so that those which count are the same however long it is.
		all[index] = newStream(flat)
		all[index].begin(options.Seed, uint64(streams+index))
		all[index].run(ctx, warmUp)
		all[index].begin(options.Seed, uint64(index))
	})
	if lots <= 0 {
		// A first look after some warm-ups' worth keeps a lucky start from ending the run.
		const warmUps = 2
		lots = min(most, max(n.lotsFor(leastSteps), warmUps*warmUp))
	}
	for done := 0; ; {
		each(func(index int) { all[index].run(ctx, lots-done) })
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
		result := sumUp(all)
		result.Lots = streams * (warmUp + lots)
		excess := result.Estimate.Margin() / (options.Margin * result.Estimate.Mean())
		if lots == most || !(excess > 1) {
			return result, nil
		}
		// The margin falls with the root of the lots. It is itself uncertain, so no round is tiny or huge.
		const leastGrowth, mostGrowth = 1.25, 3
		done, lots = lots, min(most, int(float64(lots)*min(max(excess*excess, leastGrowth), mostGrowth)))
	}
}

func sumUp(all [streams]*stream) Result {
	result := Result{Parts: make([]Finished, all[0].Parts), Servers: make([]Served, len(all[0].servers))}
	var plain, control Estimate
	for index, s := range all {
		var finished Finished
		for part, own := range s.parts {
			finished.add(own)
			result.Parts[part].add(own)
		}
		for at := range s.servers {
			result.Servers[at].Add(s.servers[at].Served)
		}
		plain[index], control[index] = finished.Hours/max(1, finished.Lots), s.shadowed.Hours/s.shadowed.Lots
		result.Steps += s.served
	}
	result.Estimate = plain.controlled(control, all[0].shadows.meanWait)
	// The parts and the waits get the same correction, so that they still add up to the whole.
	if correction := result.Estimate.Mean() / plain.Mean(); plain.Mean() > 0 {
		for part := range result.Parts {
			result.Parts[part].Hours *= correction
		}
		for at := range result.Servers {
			result.Servers[at].Waited *= correction
		}
	}
	return result
}
