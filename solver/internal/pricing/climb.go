package pricing

import (
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/parallel"
)

// LocalOptimum is a cell and its reduced cost.
type LocalOptimum struct {
	Cell        Cell
	ReducedCost float64
}

// CellsAbove lists the cells whose reduced cost exceeds a limit.
func CellsAbove(optima []LocalOptimum, limit float64) []Cell {
	above := lists.Filter(optima, func(o LocalOptimum) bool { return o.ReducedCost > limit })
	return lists.Map(above, func(o LocalOptimum) Cell { return o.Cell })
}

// ClimbAll climbs from each seed, on every core. A climb that meets no valid cell ends at a reduced cost of -Inf.
func (pr *Pricer) ClimbAll(ctx context.Context, seeds []Cell) []LocalOptimum {
	optima, climbers := make([]LocalOptimum, len(seeds)), make([]*climber, parallel.Workers(len(seeds)))
	parallel.Each(len(seeds), len(climbers), func(worker, task int) {
		if climbers[worker] == nil {
			types := len(pr.Problem.Machines)
			climbers[worker] = &climber{CellPricer: pr.CellPricer(), rises: make([]float64, types), partRises: make([]float64, types)}
		}
		optima[task] = climbers[worker].climb(ctx, seeds[task])
	})
	return optima
}

// Seeds lists a cell for each machine: the least that the branch allows, or in a shop with a least fit,
// the route of one of its plans, which the round picks.
func (pr *Pricer) Seeds(round int) []Cell {
	const stride = 7 // a prime, so that the rounds mostly pick different plans
	var seeds []Cell
	for machine, with := range pr.branch.with {
		plans := pr.Problem.Machines[machine].Plans
		if !pr.branch.usable[machine] {
			continue
		}
		if len(plans) > 0 && (pr.Problem.Rules.MinFit > 0 || round%2 == 1) {
			route := pr.Problem.Plans[plans[(round*stride+machine)%len(plans)]].Route
			if wider := with.With(route); pr.Valid(wider) {
				with = wider
			}
		}
		seeds = append(seeds, with)
	}
	return seeds
}

type climber struct {
	*CellPricer
	// rises estimates what each machine would add to a cell. partRises is one part's share of that.
	rises, partRises []float64
	best             LocalOptimum
	bestMultiplier   float64
}

// climb adds, drops and swaps machines while the reduced cost rises.
func (c *climber) climb(ctx context.Context, seed Cell) LocalOptimum {
	const addsTried, swapsTried = 3, 2
	c.best, c.bestMultiplier = LocalOptimum{Cell: seed, ReducedCost: math.Inf(-1)}, 0
	for len(seed) < c.MinSize {
		wider := c.widened(seed, 1)
		if len(wider) == 0 {
			return c.best
		}
		seed = wider[0]
	}
	c.try(seed)
	for start := Cell(nil); ctx.Err() == nil && !slices.Equal(start, c.best.Cell); {
		start = c.best.Cell
		for _, wider := range c.widened(start, addsTried) {
			c.try(wider)
		}
		for _, machine := range start {
			c.try(start.Without(c.branch.with[machine]))
		}
		for at := 0; at < len(start) && slices.Equal(start, c.best.Cell); at++ {
			for _, swapped := range c.widened(start.Without(c.branch.with[start[at]]), swapsTried) {
				c.try(swapped)
			}
		}
	}
	return c.best
}

func (c *climber) try(cell Cell) {
	if !c.Valid(cell) || c.best.ReducedCost > math.Inf(-1) && slices.Equal(cell, c.best.Cell) {
		return
	}
	if reducedCost := c.ReducedCost(cell, nil); reducedCost > c.best.ReducedCost+Tolerance {
		c.best, c.bestMultiplier = LocalOptimum{Cell: cell, ReducedCost: reducedCost}, c.multiplier
	}
}

// widened lists the most promising cells that have one machine more, with any that it brings along.
func (c *climber) widened(cell Cell, count int) []Cell {
	if len(cell) >= c.MaxSize {
		return nil
	}
	c.estimateRises(cell)
	var cells []Cell
	for len(cells) < count {
		machine := slices.Index(c.rises, slices.Max(c.rises))
		if math.IsInf(c.rises[machine], -1) {
			break
		}
		c.rises[machine] = math.Inf(-1)
		if wider := cell.With(c.branch.with[machine]); len(wider) <= c.MaxSize && c.branch.Allows(wider) {
			cells = append(cells, wider)
		}
	}
	return cells
}

func (c *climber) estimateRises(cell Cell) {
	c.count(cell)
	for machine := range c.rises {
		c.rises[machine] = -c.machinePrice(int32(machine))
	}
	for first := int32(0); int(first) < len(c.plans); {
		now, next := c.bestCandidate(first, len(cell)+1)
		for plan := first; plan < next; plan++ {
			rise := now.weight * (c.gain(&c.plans[plan], c.inside[plan]+1, len(cell)+1) + c.bestMultiplier - max(0, now.gain+c.bestMultiplier))
			if !(rise > 0) { // the rise of a weightless part that is not open is no number
				continue
			}
			for _, machine := range c.Problem.Plans[plan].Route {
				c.rises[machine] += max(0, rise-c.partRises[machine])
				if next > first+1 {
					c.partRises[machine] = max(rise, c.partRises[machine])
				}
			}
		}
		for plan := first; plan < next && next > first+1; plan++ {
			for _, machine := range c.Problem.Plans[plan].Route {
				c.partRises[machine] = 0
			}
		}
		first = next
	}
	for machine, usable := range c.branch.usable {
		if !usable || cell.Has(int32(machine)) {
			c.rises[machine] = math.Inf(-1)
		}
	}
}
