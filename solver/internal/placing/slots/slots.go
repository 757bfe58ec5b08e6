// Package slots places machines of one footprint on a grid: the quadratic assignment problem.
// It breeds a population, with the cohesive crossover of Drezner (2003), and anneals each child.
package slots

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"cellwright/solver/floor"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/placing/site"
)

// Suits reports whether the site has no cells, and its movable machines have one footprint.
func Suits(s *site.Site) bool {
	movable := s.Movable()
	if len(s.Cells) > 0 || len(movable) == 0 {
		return false
	}
	first := s.Machines[movable[0]]
	return !slices.ContainsFunc(movable, func(index int) bool {
		m := s.Machines[index]
		return min(m.Width, m.Depth) != min(first.Width, first.Depth) || max(m.Width, m.Depth) != max(first.Width, first.Depth)
	})
}

// Search returns nil where the hall has too few slots.
func Search(ctx context.Context, s *site.Site, options site.Options) []floor.Rect {
	first := s.Machines[s.Movable()[0]]
	footprints := slices.Compact([][2]float64{{first.Width, first.Depth}, {first.Depth, first.Width}})
	var best *breeder
	for _, footprint := range footprints {
		g := newGrid(s, footprint[0], footprint[1])
		if g == nil {
			continue
		}
		b := newBreeder(ctx, g, options)
		if best == nil || b.population[0].travel < best.population[0].travel {
			best = b
		}
	}
	if best == nil {
		return nil
	}
	if !options.Quick {
		best.evolve(ctx)
	}
	return best.rects(best.population[0].slotOf)
}

const (
	populationSize, litterSize = 24, 12
	// Each annealing takes sweepsPerMachine sweeps for each machine, and all together offer at most mostSwaps swaps.
	sweepsPerMachine, mostSwaps = 4, 1e9
)

type individual struct {
	slotOf []int
	travel float64
}

type breeder struct {
	*grid
	options   site.Options
	hot, cold float64
	sweeps    int
	// population has the best first. born counts all individuals so far.
	population []individual
	born       int
}

func newBreeder(ctx context.Context, g *grid, options site.Options) *breeder {
	const fewestSweeps, fewestGenerations = 30, 3
	b := &breeder{grid: g, options: options}
	b.hot, b.cold = g.temperatures(ctx, options.Random(0))
	b.sweeps = max(fewestSweeps, min(sweepsPerMachine*len(g.movable), b.sweepBudget()/(fewestGenerations*litterSize)))
	b.addLitter(ctx, litterSize/2, b.stranger)
	return b
}

func (b *breeder) sweepBudget() int {
	return int(mostSwaps / (float64(len(b.movable)) * (float64(len(b.slots)) - float64(len(b.movable))/2)))
}

// evolve stops when the best has stood for long. A population that has grown alike makes way for a new one before that.
func (b *breeder) evolve(ctx context.Context) {
	generations, patience := b.sweepBudget()/(b.sweeps*litterSize), len(b.movable)
	champion := b.population[0]
	b.addLitter(ctx, populationSize-len(b.population), b.stranger)
	for generation, stale, idle := 0, 0, 0; generation < generations && stale < patience && ctx.Err() == nil; generation++ {
		const mostIdle = 12
		leader := b.population[0].travel
		if idle == mostIdle {
			b.population, idle = nil, 0
			b.addLitter(ctx, populationSize, b.stranger)
		} else {
			b.addLitter(ctx, litterSize, b.child)
		}
		stale, idle = stale+1, idle+1
		if b.population[0].travel < leader {
			idle = 0
		}
		if b.population[0].travel < champion.travel {
			champion, stale = b.population[0], 0
		}
		b.options.Report(max(float64(generation)/float64(generations), float64(stale)/float64(patience)), b.rects(champion.slotOf))
	}
	if champion.travel < b.population[0].travel {
		b.population[0] = champion
	}
}

// addLitter anneals some starts, each from its own temperature, and keeps the best individuals that differ.
func (b *breeder) addLitter(ctx context.Context, size int, conceive func(*rand.Rand) (slotOf []int, temperature float64)) {
	litter := make([]individual, size)
	parallel.Each(size, parallel.Workers(size), func(_, task int) {
		random := b.options.Random(1 + b.born + task)
		start, temperature := conceive(random)
		a := b.newAnnealer(start, random)
		a.cool(ctx, temperature, b.cold, b.sweeps)
		litter[task] = individual{a.best, b.Travel(b.rects(a.best))}
	})
	b.born += size
	b.population = append(b.population, litter...)
	slices.SortStableFunc(b.population, func(x, y individual) int { return cmp.Compare(x.travel, y.travel) })
	b.population = slices.CompactFunc(b.population, func(x, y individual) bool { return x.travel == y.travel })
	b.population = b.population[:min(len(b.population), populationSize)]
}

func (b *breeder) stranger(random *rand.Rand) ([]int, float64) {
	return random.Perm(len(b.slots)), b.hot
}

// child takes the machines around a random slot from one parent, and as many others as it can from a second.
// It is annealed from a temperature that mends the seam, but keeps the parents' order.
func (b *breeder) child(random *rand.Rand) ([]int, float64) {
	mother := b.population[random.IntN(len(b.population))].slotOf
	father := b.aligned(b.population[random.IntN(len(b.population))].slotOf, mother)
	pivot := b.slots[random.IntN(len(b.slots))].Centre()
	machines := random.Perm(len(b.slots))
	distance := func(machine int) float64 { return b.slots[mother[machine]].Centre().Distance(pivot) }
	slices.SortStableFunc(machines, func(x, y int) int { return cmp.Compare(distance(x), distance(y)) })
	slotOf, taken := make([]int, len(b.slots)), make([]bool, len(b.slots))
	var homeless []int
	for rank, machine := range machines {
		slotOf[machine] = father[machine]
		if rank < len(machines)/2 {
			slotOf[machine] = mother[machine]
		}
		if taken[slotOf[machine]] {
			homeless = append(homeless, machine)
		}
		taken[slotOf[machine]] = true
	}
	for _, number := range random.Perm(len(b.slots)) {
		if !taken[number] {
			slotOf[homeless[0]], homeless = number, homeless[1:]
		}
	}
	return slotOf, b.cold * math.Pow(b.hot/b.cold, 0.3+0.5*random.Float64())
}

// aligned is the mirror image of an individual that lies closest to another, since mirror images are as good as each other.
func (b *breeder) aligned(slotOf, to []int) []int {
	apart := func(mirror []int) float64 {
		sum := 0.0
		for machine := range b.movable {
			sum += b.slots[mirror[slotOf[machine]]].Centre().Distance(b.slots[to[machine]].Centre())
		}
		return sum
	}
	mirror := slices.MinFunc(b.mirrors, func(x, y []int) int { return cmp.Compare(apart(x), apart(y)) })
	image := make([]int, len(slotOf))
	for machine, number := range slotOf {
		image[machine] = mirror[number]
	}
	return image
}
