package search

import (
	"math"

	"cellwright/solver/internal/problem"
)

// worthScale turns a part's term in Dinkelbach's objective into a whole number, which may be packed with a cell's.
const (
	worthScale = 1 << 20
	cellBits   = 16
	// leastWeight lets a part without weight mind overload too.
	leastWeight = 1e-3
	// unfit is the worth of a choice that the fit forbids. It does not overflow when it is packed.
	unfit = math.MinInt64 >> (cellBits + 1)
	// mostCost keeps a float64 within an int64.
	mostCost = 1e18
)

// penalties weigh the rules that the search may break on its way, in the units of Dinkelbach's objective.
type penalties struct {
	// shortfall is for each unit of weight that a family lacks, and overload for each tick.
	shortfall, overload float64
}

// chooser finds the best plan and cell for one part, with all others as they are.
type chooser struct {
	*state
	penalties penalties
	// ratio is the score before the move. The others are problem.Trial at that ratio, times worthScale.
	ratio                            float64
	perInside, perType, perOperation int64
	// owners has each plan's part, in less memory than the plans, which in a large shop outgrow the processor's cache.
	owners []int32
	tally  []int64
	// candidates is the memory of cellsFor.
	candidates []int32
	// work counts the machines of routes that were looked at, which stands in for time without depending on the computer.
	work int64
}

func (c *chooser) setRatio(ratio float64) {
	trial := c.problem.Trial(ratio)
	c.ratio, c.perOperation = ratio, int64(ratio*worthScale)
	c.perInside, c.perType = int64(trial.PerInside*worthScale), int64(trial.PerType*worthScale)
}

// worth is a choice's term in Dinkelbach's objective, for each unit of weight.
func (c *chooser) worth(choice problem.Choice) int64 {
	plan, holds := &c.problem.Plans[choice.Plan], c.holds[c.at(choice.Cell, 0):]
	inside := int64(0)
	for _, machine := range plan.Route {
		inside += int64(holds[machine])
	}
	if choice.Cell != c.outside && inside < int64(plan.Least) {
		return unfit
	}
	return c.perInside*inside - c.perType*c.cells[choice.Cell].types - c.perOperation*int64(len(plan.Route))
}

// shortfallRelief is what a part adds to that worth by helping a family to its least share.
func (c *chooser) shortfallRelief(part, cell int32) int64 {
	lacking, weight := c.problem.LeastFamily-c.cells[cell].weight, c.problem.Parts[part].Weight
	if c.choices[part].Cell == cell {
		lacking += weight
	}
	if lacking <= 0 || weight == 0 || cell == c.outside {
		return 0
	}
	return int64(c.penalties.shortfall * worthScale * float64(min(lacking, weight)) / float64(weight))
}

// rank orders a part's choices: by missing machines, then moves, then worth.
type rank struct {
	missing      int
	moves, worth int64
}

func (r rank) beats(other rank) bool {
	if r.missing != other.missing {
		return r.missing < other.missing
	}
	if r.moves != other.moves {
		return r.moves < other.moves
	}
	return r.worth > other.worth
}

var worstRank = rank{missing: math.MaxInt}

// anywhere stands for no given cell.
const anywhere = -1

// bestChoice looks at every plan of a part in the given cell and, if roam is set, in each cell that the plan touches
// and outside. Where no choice is allowed, it returns the present one and worstRank.
func (c *chooser) bestChoice(part, cell int32, roam bool) (problem.Choice, rank) {
	best, bestRank := c.choices[part], worstRank
	if c.hours != nil {
		c.hours.add(best, -1)
		defer c.hours.add(best, 1)
	}
	if c.pace != nil {
		return c.fastestChoice(part, cell, roam)
	}
	for index := c.problem.Parts[part].First; index < c.problem.Parts[part].End; index++ {
		plan := &c.problem.Plans[index]
		c.work += int64(len(plan.Route) + 1)
		choice := problem.Choice{Plan: index, Cell: cell}
		candidate := rank{moves: c.problem.PlanMoves(index, c.homes), missing: c.missing(plan.Route)}
		switch {
		case !roam && cell == c.outside && !c.problem.MayStayOutside(plan):
			continue
		case !roam:
			candidate.worth = c.worthWithinCapacity(choice, c.worth(choice))
		case c.hours != nil:
			choice.Cell, candidate.worth = c.bestCellWithinCapacity(index, cell)
		default:
			choice.Cell, candidate.worth = c.bestCell(plan, cell)
		}
		if candidate.worth <= unfit {
			continue
		}
		if c.hours != nil && c.problem.CountMoves {
			candidate.moves += int64(min(c.penalties.overload*float64(c.hours.cost(choice))*c.flowPerWeight(part), mostCost))
		}
		if candidate.beats(bestRank) {
			best, bestRank = choice, candidate
		}
	}
	return best, bestRank
}

// flowPerWeight turns a penalty into moves.
func (c *chooser) flowPerWeight(part int32) float64 {
	return float64(c.problem.Parts[part].Volume+1) / float64(c.problem.Parts[part].Weight+1)
}

// bestCell picks among the cells that a route touches, the given one, which wins a tie, and outside. This is
// the search's hottest loop: it packs worth and cell into one number, so that taking the best needs no branch.
func (c *chooser) bestCell(plan *problem.Plan, given int32) (cell int32, worth int64) {
	perInside, perType := c.perInside<<cellBits, c.perType<<cellBits
	perShort := int64(c.penalties.shortfall*worthScale) << cellBits
	tally, least, best := c.tally, perInside*int64(plan.Least), int64(unfit<<cellBits)
	for _, machine := range plan.Route {
		for _, home := range c.homes[machine] {
			tally[home] += perInside
			packed := tally[home] - perType*c.cells[home].types + perShort*c.cells[home].short + int64(home)
			if tally[home] < least {
				packed = unfit << cellBits
			}
			best = max(best, packed)
		}
	}
	cell, worth = int32(best&(1<<cellBits-1)), best>>cellBits // the low bits, and the high ones
	if given != anywhere && given != c.outside && tally[given] >= least {
		stay := (tally[given]-perType*c.cells[given].types)>>cellBits + c.shortfallRelief(plan.Part, given)
		if stay >= worth {
			cell, worth = given, stay
		}
	}
	c.clearTally(plan.Route)
	if worth < 0 && c.problem.MayStayOutside(plan) {
		cell, worth = c.outside, 0
	}
	return cell, worth - c.perOperation*int64(len(plan.Route))
}

func (c *chooser) clearTally(route []int32) {
	const clearedPerVisit = 8 // clearing memory in bulk is about so much quicker
	if len(c.tally) <= clearedPerVisit*len(route) {
		clear(c.tally)
		return
	}
	for _, machine := range route {
		for _, home := range c.homes[machine] {
			c.tally[home] = 0
		}
	}
}

// bestCellWithinCapacity is bestCell with the penalty of overload. The part's own hours must have been taken out.
func (c *chooser) bestCellWithinCapacity(index, given int32) (cell int32, worth int64) {
	plan := &c.problem.Plans[index]
	for _, machine := range plan.Route {
		for _, home := range c.homes[machine] {
			c.tally[home]++
		}
		c.work += int64(len(c.homes[machine]))
	}
	cell, worth = c.outside, unfit
	try := func(other int32) {
		free := c.perInside*c.tally[other] - c.perType*c.cells[other].types - c.perOperation*int64(len(plan.Route))
		if other != c.outside && c.tally[other] < int64(plan.Least) {
			return
		}
		if free += c.shortfallRelief(plan.Part, other); free <= worth {
			return
		}
		if priced := c.worthWithinCapacity(problem.Choice{Plan: index, Cell: other}, free); priced > worth {
			cell, worth = other, priced
		}
	}
	if given != anywhere && given != c.outside {
		try(given)
		c.tally[given] = 0
	}
	for _, machine := range plan.Route {
		for _, home := range c.homes[machine] {
			if c.tally[home] > 0 {
				try(home)
				c.tally[home] = 0
			}
		}
	}
	if c.problem.MayStayOutside(plan) {
		try(c.outside)
	}
	return cell, worth
}

// worthWithinCapacity takes the penalty of a choice's overload from its worth.
func (c *chooser) worthWithinCapacity(choice problem.Choice, worth int64) int64 {
	if c.hours == nil || worth == unfit {
		return worth
	}
	plan := &c.problem.Plans[choice.Plan]
	c.work += int64(2 * len(plan.Work))
	weight := max(float64(c.problem.Parts[plan.Part].Weight), leastWeight)
	return worth - int64(min(c.penalties.overload*float64(c.hours.cost(choice))*worthScale/weight, -unfit/2))
}
