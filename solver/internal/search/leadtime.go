package search

import (
	"context"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/flowtime"
	"cellwright/solver/internal/parallel"
	"cellwright/solver/internal/problem"
)

// Timing makes a search seek the shortest lead time.
type Timing struct {
	// Guide steers each run.
	Guide *flowtime.Model
	// Judge gives a run's result its true Value.LeadTime, or returns nil once the context has ended.
	// It is called from several goroutines.
	Judge func(context.Context, *problem.Solution) *problem.Solution
}

func (t Timing) counts() bool { return t.Guide != nil }

// anneal lets runs differ in how much they fear queues. The formulas err either way, and the judge sees which was right.
func (t Timing) anneal(ctx context.Context, a *annealer, r run) *problem.Solution {
	const least, most, steps = 0.5, 1.6, 100
	r.waitFactor = annealing.Geometric(least, most, float64(r.startDraws().Below(steps+1))/steps)
	if found := a.anneal(ctx, r); found != nil {
		return t.Judge(ctx, found)
	}
	return nil
}

// Upheaval is the factor by which a lead time counts as longer, for so many machines in cells.
// Without it, a search would move machines that gain nothing.
func Upheaval(p *problem.Problem, machines int) float64 {
	const ofAllMachines = 0.01 // the simulator's margin
	return 1 + ofAllMachines*float64(machines)/float64(lists.Sum(p.Machines, func(m problem.Machine) int { return m.Copies }))
}

// pace is a state's lead time by the guide.
type pace struct {
	*flowtime.Estimate
	// waitFactor is the one for the next load.
	waitFactor float64
	// perMachine is what each machine in a cell adds to the Upheaval.
	perMachine float64
	machines   int
	// perHour turns lead time into the weighted entries of the matrix, in which temperatures and penalties are set.
	// All entries together are worth the shortest lead time since the load.
	perHour, entries float64
}

func newPace(p *problem.Problem, guide *flowtime.Model) *pace {
	routeSize := max(1, float64(p.Operations())/float64(len(p.Plans)))
	return &pace{
		Estimate: guide.NewEstimate(len(p.Parts), p.MaxCells+1), perMachine: Upheaval(p, 1) - 1,
		entries: float64(max(p.TotalWeight(), 1)) * routeSize,
	}
}

func (p *pace) clear() {
	p.Clear(p.waitFactor)
	p.machines, p.perHour = 0, 0
}

func (p *pace) stand(machine, cell, sign int32) {
	p.Stand(machine, cell, int(sign))
	p.machines += int(sign)
}

func (p *pace) hours() float64 {
	return p.LeadTime() * (1 + p.perMachine*float64(p.machines))
}

// settle is hours, at the end of a move.
func (p *pace) settle() float64 {
	const leastHours = 1e-9 // a plan may take no time at all
	hours := p.hours()
	p.perHour = max(p.perHour, p.entries/max(hours, leastHours))
	return hours
}

// fastestChoice is bestChoice by the guide. Its rank has the choice's worth in the score.
func (c *chooser) fastestChoice(part, given int32, roam bool) (problem.Choice, rank) {
	current := c.choices[part]
	c.pace.Add(current, -1)
	defer c.pace.Add(current, 1)
	best, fewestMissing, leastCost := current, math.MaxInt, math.Inf(1)
	for index := c.problem.Parts[part].First; index < c.problem.Parts[part].End; index++ {
		missing := c.missing(c.problem.Plans[index].Route)
		for _, cell := range c.cellsFor(&c.problem.Plans[index], given, roam) {
			choice := problem.Choice{Plan: index, Cell: cell}
			if missing > fewestMissing || c.worth(choice) == unfit {
				continue
			}
			if cost := c.delayBy(part, choice); missing < fewestMissing || cost < leastCost {
				best, fewestMissing, leastCost = choice, missing, cost
			}
		}
	}
	if fewestMissing == math.MaxInt {
		return current, worstRank
	}
	return best, rank{missing: fewestMissing, worth: c.worth(best)}
}

// cellsFor lists the cells that bestChoice looks at, in memory that is reused.
func (c *chooser) cellsFor(plan *problem.Plan, given int32, roam bool) []int32 {
	cells := c.candidates[:0]
	if given != anywhere && given != c.outside {
		cells = append(cells, given)
	}
	for i := 0; roam && i < len(plan.Route); i++ {
		for _, home := range c.homes[plan.Route[i]] {
			if !slices.Contains(cells, home) {
				cells = append(cells, home)
			}
		}
	}
	if (roam || given == c.outside) && c.problem.MayStayOutside(plan) {
		cells = append(cells, c.outside)
	}
	c.candidates = cells
	return cells
}

// delayBy is the lead time with a choice, and its penalties. The part's own work must have been taken out.
func (c *chooser) delayBy(part int32, choice problem.Choice) float64 {
	c.work += int64(len(c.problem.Plans[choice.Plan].Route) + 1)
	relief := float64(c.shortfallRelief(part, choice.Cell)) / worthScale * float64(c.problem.Parts[part].Weight)
	cost := c.pace.perHour*c.pace.LeadTimeWith(choice) - relief
	if c.hours != nil {
		cost += c.penalties.overload * float64(c.hours.cost(choice))
	}
	return cost
}

// bringCopies lets the other copies of each shifted machine go the same way. Splitting a pool lengthens its queue,
// so one that moves a copy at a time would seldom arrive.
func (m *mover) bringCopies() {
	shifted := len(m.shifts)
	for _, moved := range m.shifts[:shifted] {
		for m.mayShiftAnother(moved) {
			m.shift(moved.machine, moved.from, moved.to)
		}
	}
	for _, moved := range m.shifts[shifted:] {
		if moved.to != spare {
			m.makeRoom(moved.to, m.size(moved.to), spare)
		}
	}
	m.repairSources(shifted)
}

func (m *mover) mayShiftAnother(moved shift) bool {
	switch {
	case moved.from == moved.to, moved.to != spare && !m.mayTake(moved.to, moved.machine):
		return false
	case moved.from == spare:
		return m.hasSpare(moved.machine)
	}
	return m.has(moved.from, moved.machine) && !m.pinned(moved.machine, moved.from)
}

// FastestFamilies makes a few runs on the plans and families of a valid solution, whose cells stay.
// It returns the best that they find, judged, or nil. The problem must admit these cells.
func FastestFamilies(ctx context.Context, p *problem.Problem, timing Timing, start *problem.Solution) *problem.Solution {
	const runs = 4 // the planner waits for an edit
	r := newRecipe(p, timing.Guide)
	r.moves = []moveKind{partMove, partPush}
	results := make([]*problem.Solution, runs)
	parallel.Each(runs, parallel.Workers(runs), func(_, task int) {
		planned := run{start: start, temperatureLevel: float64(task) / (runs - 1), work: r.runWork(p), seed: 1, number: uint64(task)}
		results[task] = timing.anneal(ctx, newAnnealer(p, r), planned)
	})
	var found elite
	for _, result := range results {
		found = found.with(result)
	}
	return found.best()
}
