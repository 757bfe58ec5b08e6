// Package slots places machines of one footprint on a grid: the quadratic assignment problem.
// It is a memetic algorithm: it breeds a population, with the cohesive crossover of Drezner (2003), and anneals each child.
package slots

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/placing/site"
)

// Suits reports whether the site is open and has no cells, and its movable machines have one footprint.
func Suits(s *site.Site) bool {
	movable := s.Movable()
	if len(s.Cells) > 0 || len(movable) == 0 || !s.IsOpen() {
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
	var best *memetic
	for _, footprint := range footprints {
		g := newGrid(s, footprint[0], footprint[1])
		if g == nil {
			continue
		}
		m := newMemetic(ctx, g, options)
		if best == nil || m.population[0].travel < best.population[0].travel {
			best = m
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
	populationSize, offspringSize = 24, 12
	// Each annealing takes sweepsPerMachine sweeps for each machine, and all together offer at most mostSwaps swaps.
	sweepsPerMachine, mostSwaps = 4, 1e9
)

type individual struct {
	slotOf []int
	travel float64
}

type memetic struct {
	*grid
	options   site.Options
	hot, cold float64
	sweeps    int
	// population has the best first. born counts all individuals so far.
	population []individual
	born       int
}

func newMemetic(ctx context.Context, g *grid, options site.Options) *memetic {
	const fewestSweeps, fewestGenerations = 30, 3
	m := &memetic{grid: g, options: options}
	m.hot, m.cold = g.temperatures(ctx, options.Random(0))
	m.sweeps = max(fewestSweeps, min(sweepsPerMachine*len(g.movable), m.sweepBudget()/(fewestGenerations*offspringSize)))
	m.addOffspring(ctx, offspringSize/2, m.randomStart)
	return m
}

func (m *memetic) sweepBudget() int {
	return int(mostSwaps / (float64(len(m.movable)) * (float64(len(m.slots)) - float64(len(m.movable))/2)))
}

// evolve stops when the best has stood for long. A population that has grown alike makes way for a new one before that.
func (m *memetic) evolve(ctx context.Context) {
	generations, patience := m.sweepBudget()/(m.sweeps*offspringSize), len(m.movable)
	incumbent := m.population[0]
	m.addOffspring(ctx, populationSize-len(m.population), m.randomStart)
	for generation, stale, idle := 0, 0, 0; generation < generations && stale < patience && ctx.Err() == nil; generation++ {
		const mostIdle = 12
		leader := m.population[0].travel
		if idle == mostIdle {
			m.population, idle = nil, 0
			m.addOffspring(ctx, populationSize, m.randomStart)
		} else {
			m.addOffspring(ctx, offspringSize, m.child)
		}
		stale, idle = stale+1, idle+1
		if m.population[0].travel < leader {
			idle = 0
		}
		if m.population[0].travel < incumbent.travel {
			incumbent, stale = m.population[0], 0
		}
		m.options.Report(max(float64(generation)/float64(generations), float64(stale)/float64(patience)), m.rects(incumbent.slotOf))
	}
	if incumbent.travel < m.population[0].travel {
		m.population[0] = incumbent
	}
}

// addOffspring anneals some starts, each from its own temperature, and keeps the best individuals that differ.
func (m *memetic) addOffspring(ctx context.Context, size int, newStart func(*rand.Rand) (slotOf []int, temperature float64)) {
	offspring := make([]individual, size)
	parallel.Each(size, parallel.Workers(size), func(_, task int) {
		random := m.options.Random(1 + m.born + task)
		start, temperature := newStart(random)
		a := m.newAnnealer(start, random)
		a.cool(ctx, temperature, m.cold, m.sweeps)
		offspring[task] = individual{a.best, m.Travel(m.rects(a.best))}
	})
	m.born += size
	m.population = append(m.population, offspring...)
	slices.SortStableFunc(m.population, func(x, y individual) int { return cmp.Compare(x.travel, y.travel) })
	m.population = slices.CompactFunc(m.population, func(x, y individual) bool { return x.travel == y.travel })
	m.population = m.population[:min(len(m.population), populationSize)]
}

func (m *memetic) randomStart(random *rand.Rand) ([]int, float64) {
	return random.Perm(len(m.slots)), m.hot
}

// child takes the machines around a random slot from one parent, and as many others as it can from a second.
// It is annealed from a temperature that mends the seam, but keeps the parents' order.
func (m *memetic) child(random *rand.Rand) ([]int, float64) {
	mother := m.population[random.IntN(len(m.population))].slotOf
	father := m.aligned(m.population[random.IntN(len(m.population))].slotOf, mother)
	pivot := m.slots[random.IntN(len(m.slots))].Centre()
	machines := random.Perm(len(m.slots))
	distance := func(machine int) float64 { return m.slots[mother[machine]].Centre().Distance(pivot) }
	slices.SortStableFunc(machines, func(x, y int) int { return cmp.Compare(distance(x), distance(y)) })
	slotOf, taken := make([]int, len(m.slots)), make([]bool, len(m.slots))
	var displaced []int
	for rank, machine := range machines {
		slotOf[machine] = father[machine]
		if rank < len(machines)/2 {
			slotOf[machine] = mother[machine]
		}
		if taken[slotOf[machine]] {
			displaced = append(displaced, machine)
		}
		taken[slotOf[machine]] = true
	}
	for _, number := range random.Perm(len(m.slots)) {
		if !taken[number] {
			slotOf[displaced[0]], displaced = number, displaced[1:]
		}
	}
	const lowestLevel, levelRange = 0.3, 0.5
	return slotOf, annealing.Geometric(m.cold, m.hot, lowestLevel+levelRange*random.Float64())
}

// aligned is the mirror image of an individual that lies closest to another, since mirror images are as good as each other.
func (m *memetic) aligned(slotOf, to []int) []int {
	apart := func(mirror []int) float64 {
		return lists.Sum(lists.Indices(len(m.movable)), func(machine int) float64 {
			return m.slots[mirror[slotOf[machine]]].Centre().Distance(m.slots[to[machine]].Centre())
		})
	}
	mirror := slices.MinFunc(m.mirrors, func(x, y []int) int { return cmp.Compare(apart(x), apart(y)) })
	return lists.Map(slotOf, func(number int) int { return mirror[number] })
}
