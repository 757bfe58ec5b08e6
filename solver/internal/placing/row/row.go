// Package row orders machines in a hall that is one machine deep: the single-row layout problem.
// It is an iterated local search that moves one machine to its best place. Passing a neighbour is priced in constant time,
// from each machine's balance of trips to its left and to its right.
package row

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/placing/site"
)

// Suits reports whether the site is a bare hall without cells, in which no machine can stand behind another.
func Suits(s *site.Site) bool {
	if len(s.Cells) > 0 || !s.IsBare() || len(s.Machines) < 2 {
		return false
	}
	depths := lists.Map(s.Machines, func(m floor.Machine) float64 { return min(m.Width, m.Depth) })
	slices.Sort(depths)
	return depths[0]+s.Gap+depths[1] > s.Hall.Depth+floor.Slack
}

// Search returns nil where the row is longer than the hall.
func Search(ctx context.Context, s *site.Site, options site.Options) []floor.Rect {
	const tasks, kicksPerMachine, mostSteps = 32, 12, 6e6
	const quickDivisor = 10
	p := newProblem(s)
	if p.length > s.Hall.Width+floor.Slack {
		return nil
	}
	n := len(s.Machines)
	kicks := min(kicksPerMachine*n, int(mostSteps)/(n*n)+1)
	if options.Quick {
		kicks = kicks/quickDivisor + 1
	}
	bests := make([]*order, tasks)
	var finished atomic.Int32
	parallel.Each(tasks, parallel.Workers(tasks), func(_, task int) {
		bests[task] = p.iterate(ctx, kicks, options.Random(task))
		options.Report(float64(finished.Add(1))/tasks, p.rects(bests[task]))
	})
	return p.rects(slices.MinFunc(bests, func(a, b *order) int { return cmp.Compare(a.travel, b.travel) }))
}

type problem struct {
	*site.Site
	// footprints are turned to be as narrow as the hall's depth allows, and pitches add the gap.
	footprints []floor.Rect
	pitches    []float64
	length     float64
	trips      [][]float64
	// tolerance keeps rounding from passing for a gain.
	tolerance float64
}

func newProblem(s *site.Site) *problem {
	const rounding = 1e-12
	p := &problem{Site: s, length: -s.Gap}
	for index, machine := range s.Machines {
		short, long := min(machine.Width, machine.Depth), max(machine.Width, machine.Depth)
		footprint := floor.Rect{Width: long, Depth: short}
		if long <= s.Hall.Depth+floor.Slack {
			footprint = floor.Rect{Width: short, Depth: long}
		}
		p.footprints, p.pitches = append(p.footprints, footprint), append(p.pitches, footprint.Width+s.Gap)
		p.length += footprint.Width + s.Gap
		trips := make([]float64, len(s.Machines))
		for _, link := range s.Links[index] {
			trips[link.Spot] = link.Trips
			p.tolerance += rounding * link.Trips * s.Hall.Width
		}
		p.trips = append(p.trips, trips)
	}
	return p
}

func (p *problem) rects(o *order) []floor.Rect {
	rects, x := slices.Clone(p.footprints), 0.0
	for _, machine := range o.machines {
		rects[machine].X, rects[machine].Y = x, (p.Hall.Depth-rects[machine].Depth)/2
		x += p.pitches[machine]
	}
	return rects
}

// iterate kicks an order out of its local optimum again and again, and goes on from the outcome unless that is clearly worse.
func (p *problem) iterate(ctx context.Context, kicks int, random *rand.Rand) *order {
	const acceptable = 1.0005               // times the best travel
	const scatterDivisor, runDivisor = 4, 5 // a kick moves up to a quarter of the machines, or a run of a fifth
	n := len(p.pitches)
	current := p.newOrder(random.Perm(n))
	current.descend()
	best := current.clone()
	for kick := 0; kick < kicks && ctx.Err() == nil; kick++ {
		trial := current.clone()
		if random.IntN(2) == 0 {
			for range 2 + random.IntN(n/scatterDivisor+1) {
				trial.move(random.IntN(n), random.IntN(n))
			}
		} else {
			// Neighbours belong together, and single moves cannot carry them off.
			count := 1 + random.IntN(max(n/runDivisor, 1))
			from, to := random.IntN(n-count+1), random.IntN(n)
			for range count {
				trial.move(from, to)
				if to < from {
					from++
				}
			}
		}
		trial.descend()
		if trial.travel <= max(current.travel, acceptable*best.travel) {
			current = trial
		}
		if trial.travel < best.travel-p.tolerance {
			best = trial.clone()
		}
	}
	return best
}
