package solver

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
	"cellwright/solver/internal/flowtime"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/layout"
	"cellwright/solver/leadtime"
)

// judge simulates solutions, all on the same lots. Goroutines may share it.
type judge struct {
	problem *problem.Problem
	model   *leadtime.Model
	// layoutOf gives a solution as the caller would get it, since it matters which real machine stands where.
	layoutOf func(*problem.Solution) layout.Layout

	mutex sync.Mutex
	// known has the quick runs so far, since a search comes back to the same layouts.
	known map[string]leadtime.Side
}

func newJudge(p *problem.Problem, settings Settings, layoutOf func(*problem.Solution) layout.Layout) (*judge, error) {
	model, err := leadtime.New(p.Shop, settings.LeadTime.For(p.Shop), settings.Seed)
	return &judge{problem: p, model: model, layoutOf: layoutOf, known: map[string]leadtime.Side{}}, err
}

func (j *judge) timing() search.Timing {
	return search.Timing{Guide: flowtime.New(j.problem, j.model.Assumptions()), Judge: j.judged}
}

// quickly fails only where the solution is new and the context has ended.
func (j *judge) quickly(ctx context.Context, s *problem.Solution) (leadtime.Side, error) {
	l := j.layoutOf(s)
	key := fmt.Sprint(l.Cells, l.Parts)
	j.mutex.Lock()
	side, isKnown := j.known[key]
	j.mutex.Unlock()
	if isKnown {
		return side, nil
	}
	side, err := j.model.Plan(ctx, l, leadtime.Quick)
	if err == nil {
		j.mutex.Lock()
		defer j.mutex.Unlock()
		j.known[key] = side
	}
	return side, err
}

// judged is the solution with its Value.LeadTime, which is +Inf under an overload. It is nil once the context has ended.
func (j *judge) judged(ctx context.Context, s *problem.Solution) *problem.Solution {
	side, err := j.quickly(ctx, s)
	if err != nil {
		return nil
	}
	s = j.problem.Solution(s.Cells, s.Choices)
	s.Value.LeadTime = side.Hours * upheavalOf(j.problem, s)
	if side.IsOverloaded() {
		s.Value.LeadTime = math.Inf(1)
	}
	return s
}

func upheavalOf(p *problem.Problem, s *problem.Solution) float64 {
	return search.Upheaval(p, lists.Sum(s.Cells, func(cell []int) int { return len(cell) }))
}

// isTimed reports whether a solution has been judged, and has a lead time.
func isTimed(s *problem.Solution) bool {
	return s.Value.LeadTime > 0 && !math.IsInf(s.Value.LeadTime, 1)
}

// simulation runs one way of working the shop.
type simulation func(context.Context, leadtime.Effort) (leadtime.Side, error)

func (j *judge) simulationOf(s *problem.Solution) simulation {
	return func(ctx context.Context, effort leadtime.Effort) (leadtime.Side, error) {
		if effort == leadtime.Quick {
			return j.quickly(ctx, s)
		}
		return j.model.Plan(ctx, j.layoutOf(s), effort)
	}
}

// compareHours is below 0 where one is surely faster than the other, above 0 where it is surely slower, and else 0.
// A search picks the layouts that were lucky in the quick run, so a near thing takes a precise one, if there is time.
func compareHours(ctx context.Context, one, other simulation) int {
	const clearMargins, clearShare = 2, 0.03 // beyond these, no longer run turns the answer round
	first, _ := one(context.WithoutCancel(ctx), leadtime.Quick)
	second, _ := other(context.WithoutCancel(ctx), leadtime.Quick)
	if first.IsOverloaded() || second.IsOverloaded() {
		return min(len(first.Overloaded), 1) - min(len(second.Overloaded), 1)
	}
	hours, margin := first.Since(second)
	quick := signBeyond(hours, clearMargins*margin)
	if hours == 0 || math.Abs(hours) > clearMargins*margin+clearShare*second.Hours {
		return quick
	}
	first, err := one(ctx, leadtime.Precise)
	second, otherErr := other(ctx, leadtime.Precise)
	if err != nil || otherErr != nil {
		return quick
	}
	return signBeyond(first.Since(second))
}

func signBeyond(hours, margin float64) int {
	if math.Abs(hours) <= margin {
		return 0
	}
	return cmp.Compare(hours, 0)
}

// orNoCells gives up a solution that is not surely faster than one without cells, where the rules allow that:
// on the same plans, or on today's.
func (j *judge) orNoCells(ctx context.Context, best *problem.Solution) *problem.Solution {
	p := j.problem
	if p.MinCells > 0 {
		return best
	}
	rivals := []*problem.Solution{withoutCells(p, best.Choices), withoutCells(p, firstPlans(p))}
	for _, rival := range slices.CompactFunc(rivals, func(a, b *problem.Solution) bool { return slices.Equal(a.Choices, b.Choices) }) {
		keepsHours := !best.Value.Excess.Less(rival.Value.Excess)
		if keepsHours && compareHours(ctx, j.simulationOf(best), j.simulationOf(rival)) >= 0 {
			best = rival
		}
	}
	return best
}

// againstToday warns where the rules have made the best solution slower than today. It fails where neither has a lead time.
func (j *judge) againstToday(ctx context.Context, best *problem.Solution) (warnings []string, err error) {
	const mostNames = 4
	plan, _ := j.quickly(context.WithoutCancel(ctx), best)
	order := compareHours(ctx, j.simulationOf(best), j.model.Today)
	switch {
	case plan.IsOverloaded() && order == 0:
		machines := lists.Distinct(lists.Map(plan.Overloaded, func(pool leadtime.Pool) int { return pool.Machine }))
		names := lists.Map(machines, func(machine int) string { return j.problem.Shop.Machines[machine].Name })
		return nil, phrase.Errorf("There is no lead time to shorten: today and in every layout that was found, there is more work "+
			"than hours on %s. Add machines or hours, check the period, or choose another goal.", phrase.ShortList(names, mostNames))
	case order <= 0:
		return nil, nil
	case j.problem.MinCells > 0:
		return []string{phrase.Say("The rules call for cells, and even the fastest that were found are slower than none. " +
			"Allow a remainder and any number of cells, and remove the locks and rules that put something in a cell.")}, nil
	}
	return []string{phrase.Say("This layout is slower than today, since the rules on plans or capacity keep some parts " +
		"off their first plan. Remove those rules to keep the shop as it is.")}, nil
}
