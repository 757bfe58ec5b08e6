package relocation

import (
	"cmp"
	"math"
	"slices"

	"cellwright/internal/lists"
	"cellwright/solver/floor"
)

// aim names a front.
type aim struct {
	// built asks for every cell, and for as few unreachable things as any such plan has.
	// Without it cells may be deferred, and reach need only be as good as today's.
	built bool
	// counted measures the outlay by the number of moves, and not by their cost.
	counted bool
}

func (a aim) measure(spent outlay) float64 {
	if a.counted {
		return float64(spent.moves)
	}
	return spent.cost
}

// level rounds an outlay, since costs may take any value. One below 0 comes of two very small copies that both seem at home in one place.
func (a aim) level(spent outlay) int {
	const levelsInAMove = 4
	return max(0, int(math.Ceil(levelsInAMove*a.measure(spent)-rounding)))
}

// rounding is the share by which equal sums may differ.
const rounding = 1e-9

func isLess(a, b float64) bool {
	return a+rounding*(1+math.Abs(a)) < b
}

// finding is a valid plan, as the evaluator sees it.
type finding struct {
	plan  floor.Plan
	state *state
	outlay
	travel      float64
	unreachable int
}

func (f *finding) scoreFor(a aim) float64 {
	return f.state.score(a.built)
}

func (f *finding) buildsAll() bool {
	return !slices.ContainsFunc(f.plan.Cells, func(cell floor.Cell) bool { return cell.Deferred })
}

// archive keeps, for each aim, the plans that no other betters in both outlay and score.
type archive struct {
	*model
	fronts map[aim][]*finding
	// kept has every plan that was ever on a front, since the last word is the travel's and not the score's.
	kept []*finding
	// unreachableToday and leastUnreachable are the bars of reach: today's, and the best with every cell built.
	unreachableToday, leastUnreachable int
	// mostTravel bounds the default plan's.
	mostTravel float64
}

func newArchive(m *model) *archive {
	today := m.today.Plan
	today.Machines = lists.Map(m.placedToday(), func(index int) floor.Machine { return m.today.Machines[index] })
	return &archive{
		model: m, fronts: map[aim][]*finding{},
		unreachableToday: len(today.Unreachable()), leastUnreachable: math.MaxInt, mostTravel: math.Inf(1),
	}
}

// judge makes a plan of a floor, with as many cells built as can be. It is nil where the floor is no valid plan.
func (a *archive) judge(s *state) *finding {
	s = a.stateOf(s.rects()) // without the rounding of a run's many sums
	p := a.planOf(s.rects())
	if s.clashes() > 0 {
		p.Cells = s.cellsThatStand()
	}
	f := a.findingOf(p, s)
	if f == nil || len(p.Cells) == 0 || a.admits(aim{built: true}, f) || a.admits(aim{}, f) {
		return f
	}
	// The cells' areas are closed to the truck, which may get to the machines without them.
	p.Cells = allDeferred(p.Cells)
	return a.findingOf(p, s)
}

func (a *archive) findingOf(p floor.Plan, s *state) *finding {
	if len(p.Faults()) > 0 {
		return nil
	}
	return &finding{plan: p, state: s, outlay: s.outlay, travel: a.routes.Travel(p), unreachable: a.newTruck().unreachable(s, p.Cells)}
}

// admits reports whether a plan, which may be nil, keeps an aim's rules.
func (a *archive) admits(to aim, f *finding) bool {
	switch {
	case f == nil:
		return false
	case to.built:
		return f.buildsAll() && f.unreachable <= a.leastUnreachable
	}
	return f.unreachable <= a.unreachableToday
}

// add offers a plan, which may be nil, to every front.
func (a *archive) add(f *finding) {
	if a.admits(aim{built: true}, f) && f.unreachable < a.leastUnreachable {
		a.leastUnreachable = f.unreachable
		delete(a.fronts, aim{built: true})
		delete(a.fronts, aim{built: true, counted: true})
	}
	isKept := false
	for _, to := range []aim{{}, {counted: true}, {built: true}, {built: true, counted: true}} {
		if a.admits(to, f) {
			score := func(f *finding) float64 { return f.scoreFor(to) }
			a.fronts[to] = frontOf(append(a.fronts[to], f), to, score)
			isKept = isKept || slices.Contains(a.fronts[to], f)
		}
	}
	if isKept {
		a.kept = append(a.kept, f)
	}
}

// keep adds a plan that is to be a choice if its travel earns that, however it looks. It is nil where the plan is not valid.
func (a *archive) keep(p floor.Plan) *finding {
	f := a.findingOf(p, a.stateOf(rectsOf(p)))
	if f != nil {
		a.kept = append(a.kept, f)
		a.add(f)
	}
	return f
}

// frontOf keeps the plans that have a lower figure than all that take no more, the cheapest first. Of equals it keeps the earlier.
func frontOf(plans []*finding, by aim, figure func(*finding) float64) []*finding {
	slices.SortStableFunc(plans, func(f, g *finding) int { return cmp.Compare(by.measure(f.outlay), by.measure(g.outlay)) })
	var front []*finding
	least := math.Inf(1)
	for _, f := range plans {
		value := figure(f)
		if !isLess(value, least) {
			continue
		}
		if last := len(front) - 1; last >= 0 && !isLess(by.measure(front[last].outlay), by.measure(f.outlay)) {
			front = front[:last]
		}
		front, least = append(front, f), value
	}
	return front
}

// byTravel is an aim's front as the planner sees it.
func (a *archive) byTravel(to aim) []*finding {
	admitted := lists.Filter(a.kept, func(f *finding) bool { return a.admits(to, f) })
	return frontOf(admitted, to, func(f *finding) float64 { return f.travel })
}
