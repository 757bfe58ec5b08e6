package relocation

import "math"

// rounds lists the rounds of a search. Each plans its tasks by what the archive then holds.
func (s *search) rounds() []func() []task {
	const alongFront, towardsLimit = 7, 2
	rounds := []func() []task{s.firstTasks}
	for range alongFront {
		rounds = append(rounds, s.frontTasks)
	}
	if s.options.MaxMoves != nil {
		for range towardsLimit {
			rounds = append(rounds, s.limitTasks)
		}
	}
	return rounds
}

// steps is the length of a run, which grows with the machines that it may move.
// A step costs more in a larger shop, so their number stops growing, and then falls a little.
func (s *search) steps(budget float64) int {
	const perMove, perPair, fewest = 400, 10, 300
	const smallShop, mostInSmall, mostInLarge = 60, 10_000, 6000 // so that 100 machines take a few seconds
	count := float64(len(s.movable))
	most := max(mostInSmall*min(1, smallShop/count), mostInLarge)
	return int(max(fewest, min(perMove*min(budget, count)+perPair*count*count, most)))
}

// spread gives the numbered task of a round a share from 0 to 1. Successive ones fall evenly, whatever their number.
func (s *search) spread(number int, stride float64) float64 {
	_, share := math.Modf(float64(s.tasksDone+number+1) * stride)
	return share
}

// Two strides that are far from any ratio, and from each other's multiples.
const budgetStride, heatStride = math.Phi, math.Sqrt2

// firstTasks builds the cells from both ends: out of today's floor, and back from the general search's plan.
func (s *search) firstTasks() []task {
	const fromToday = 4
	var tasks []task
	add := func(start *state, budget float64) {
		tasks = append(tasks, s.newTask(aim{built: true}, start, budget, s.spread(len(tasks), heatStride)))
	}
	for _, start := range s.overlays {
		add(start, start.cost/2)
	}
	for number := 1; number <= fromToday && s.mended != nil; number++ {
		add(s.mended, s.homeless.cost*float64(number)/fromToday)
	}
	return tasks
}

// frontTasks tries to come within the tolerance with less, and spreads further tasks along both fronts.
func (s *search) frontTasks() []task {
	const belowDefault, alongBuilt, alongLoose = 4, 2, 4
	var tasks []task
	add := func(to aim, budget float64) {
		tasks = s.withTask(tasks, to, budget)
	}
	share := func() float64 { return s.spread(len(tasks), budgetStride) }
	built, cheapest, standard := aim{built: true}, s.homeless.cost, s.homeless.cost
	if f := s.standard(); f != nil {
		cheapest, standard = s.fronts[built][0].cost, f.cost
	}
	for range belowDefault {
		const widestCut = 0.15 // of the default's cost
		add(built, math.Ceil(standard-1-widestCut*standard*share()))
	}
	for range alongBuilt {
		add(built, math.Floor(cheapest-1+(s.homeless.cost-cheapest+2)*share()))
	}
	if len(s.Cells) == 0 {
		cheapest = standard
	}
	for number := 0; number < alongLoose && !s.options.DefaultOnly; number++ {
		add(aim{}, math.Ceil(cheapest*share()*share())) // the first moves matter most
	}
	return tasks
}

// limitTasks spends a round on the very number of moves that is allowed.
func (s *search) limitTasks() []task {
	const count = 8
	var tasks []task
	for number := range count {
		tasks = s.withTask(tasks, aim{built: number%2 == 0, counted: true}, float64(*s.options.MaxMoves))
	}
	return tasks
}

// withTask adds a task that starts from the plan of its front just within the budget, or from the next beyond it.
func (s *search) withTask(tasks []task, to aim, budget float64) []task {
	budget = max(budget, 0)
	start, front := s.mended, s.fronts[to]
	if len(front) == 0 && (start == nil || !to.built) {
		front = s.fronts[aim{built: true}] // today's floor could not be mended, or not within reach
	}
	for at, f := range front {
		isWithin := to.measure(f.outlay) <= budget
		if isWithin || at == 0 || len(tasks)%2 == 0 {
			start = f.state
		}
		if !isWithin {
			break
		}
	}
	if len(s.fronts[to]) == 0 && s.mended != nil && len(tasks)%2 == 1 {
		start = s.mended
	}
	if start == nil {
		return tasks
	}
	return append(tasks, s.newTask(to, start, budget, s.spread(len(tasks), heatStride)))
}

// newTask allows as much to be boxed in as the best plan of its front has, or its start.
func (s *search) newTask(to aim, start *state, budget, heat float64) task {
	t := task{aim: to, budget: budget, start: start, heat: heat, steps: s.steps(budget)}
	truck := s.newTruck()
	t.allowed = start.hindrance(truck, to)
	front := s.fronts[to]
	if len(front) == 0 {
		return t
	}
	if to.built {
		t.allowed.boxed = max(t.allowed.boxed, truck.boxed(front[len(front)-1].state))
		t.allowed.unreachable = s.leastUnreachable
	} else {
		t.allowed.unreachable = max(t.allowed.unreachable, s.unreachableToday)
	}
	return t
}
