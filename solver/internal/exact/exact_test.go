package exact

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func compile(s *shop.Shop, rules layout.Rules) *problem.Problem {
	if rules.MaxSize == 0 {
		rules.MaxSize = len(s.Machines)
	}
	p := problem.New(s, rules, false)
	if p.MinCells, p.MaxCells = rules.Cells, rules.Cells; rules.Cells == 0 {
		p.MinCells, p.MaxCells = 2, min(len(s.Parts), p.Slots(len(s.Parts))/rules.MinSize)
	}
	return p
}

// firstAndBest enumerates from nothing. The first layout that it meets is a poor one, for the other proof to improve on.
func firstAndBest(ctx context.Context, p *problem.Problem) (first, best *problem.Solution) {
	r := &record{improved: func(s *problem.Solution) {
		if first == nil {
			first = s
		}
	}}
	enumerate(ctx, p, r, math.MaxInt64)
	return first, r.best
}

func TestEnumerationWithBoundsEqualsPlainEnumeration(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		q := oracle.Question{Shop: shopgen.Small(random, 5, 3+random.IntN(4)), Rules: oracle.RandomLimits(random)}
		want, possible := q.Best()
		_, best := firstAndBest(t.Context(), compile(q.Shop, q.Rules))
		if possible != (best != nil) || possible && math.Abs(best.Value.Efficacy()-want.Efficacy()) > 1e-12 {
			t.Errorf("seed %d: %+v, plain enumeration gives %+v", seed, best, want)
		}
	}
}

func TestBranchAndPriceNeverProvesOrBoundsFalsely(t *testing.T) {
	improved, closedCount, tried := 0, 0, 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 1))
		s, rules := shopgen.Small(random, 6+random.IntN(4), 6+random.IntN(10)), oracle.RandomLimits(random)
		if rules.MaxSize > 0 {
			rules.MaxSize += 2
		}
		if seed%4 == 0 {
			oracle.AddRandomRules(random, s, &rules)
		}
		p := compile(s, rules)
		first, best := firstAndBest(t.Context(), p)
		if best == nil {
			continue
		}
		effort := int64(unlimited)
		if seed%10 == 0 {
			effort = 5_000_000 // a proof that is cut short must be true too
		}
		r := &record{best: first, improved: func(*problem.Solution) {}}
		bound, closed := branchAndPrice(t.Context(), p, r, effort)
		if bound < best.Value.Efficacy() || r.best.Beats(best) || closed && best.Beats(r.best) {
			t.Errorf("seed %d: %+v with the bound %v, closed %v; the best is %+v", seed, r.best.Value, bound, closed, best.Value)
		}
		if tried++; closed {
			closedCount++
		}
		if closed && best.Beats(first) {
			improved++
		}
	}
	if closedCount < tried*3/4 || improved < tried/2 {
		t.Errorf("of %d shops it closed %d, and %d of those from a worse start", tried, closedCount, improved)
	}
}

func TestPricingFindsTheMostProfitableCell(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 2))
		p := compile(shopgen.Small(random, 9, 12), layout.Rules{MinSize: 1, Apart: [][]int{{0, 1}}, Together: [][]int{{2, 3}}})
		at := prices{cell: random.NormFloat64()}
		var routes []set
		for _, plan := range p.Plans {
			routes = append(routes, setOf(plan.Route))
		}
		for range p.Parts {
			at.parts = append(at.parts, random.NormFloat64()+float64(seed%3))
		}
		for range p.Machines {
			at.machines = append(at.machines, random.NormFloat64())
		}
		pr, size := newPricer(p, routes, rootBranch(p), at, 0.6), 1+random.IntN(7)
		want := profitTolerance
		for cell := range uint64(1 << 9) {
			if cell := (set{low: cell}); cell.size() == size && pr.valid(cell) {
				want = max(want, pr.profit(cell, nil))
			}
		}
		if got := pr.bestOfSize(t.Context(), size, unlimited).most; math.Abs(got-want) > 1e-9 {
			t.Errorf("seed %d: profit %v, all cells give %v", seed, got, want)
		}
	}
}
