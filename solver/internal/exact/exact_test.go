package exact

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func compile(s *shop.Shop, rules layout.Rules, goal problem.Goal) *problem.Problem {
	p := problem.New(s, rules, goal)
	if rules.MaxSize == 0 {
		p.Rules.MaxSize = p.Slots(1)
	}
	p.MinCells, p.MaxCells = 2, min(len(s.Parts), p.Slots(len(s.Parts))/rules.MinSize)
	if rules.Remainder {
		p.MinCells = p.PinnedCells
	}
	if rules.MaxCells > 0 {
		p.MinCells, p.MaxCells = min(p.MinCells, rules.MaxCells), min(p.MaxCells, rules.MaxCells)
	}
	if rules.Cells > 0 {
		p.MinCells, p.MaxCells = rules.Cells, rules.Cells
	}
	return p
}

var deaf = Listener{Improved: func(*problem.Solution) {}, Tightened: func(Bounds) {}}

// firstAndBest enumerates from nothing. The first layout that it meets is a poor one, for the other proof to improve on.
// best is nil if there is none, or if the enumeration takes too long.
func firstAndBest(ctx context.Context, p *problem.Problem) (first, best *problem.Solution) {
	r := newProof(ctx, p, Unproven(nil), Listener{Improved: func(s *problem.Solution) {
		if first == nil {
			first = s
		}
	}})
	if !r.enumerate(firstEnumeration) {
		return nil, nil
	}
	return first, r.incumbent
}

func TestEnumerationWithBoundsEqualsPlainEnumeration(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		q := oracle.Question{Shop: shopgen.Small(random, 4, 3+random.IntN(2)), Rules: oracle.RandomLimits(random)}
		if seed%2 == 0 {
			oracle.AddPracticalRules(random, q.Shop, &q.Rules)
		}
		want, possible := q.Best()
		_, best := firstAndBest(t.Context(), compile(q.Shop, q.Rules, problem.ForScore))
		if possible != (best != nil) || possible && math.Abs(best.Value.Score()-want.Score) > 1e-12 {
			t.Errorf("seed %d: %+v, plain enumeration gives %+v", seed, best, want)
		}
	}
}

// middleShop is too large for the oracle, but not for enumeration with bounds.
func middleShop(seed uint64, practical bool, goal problem.Goal) *problem.Problem {
	random := rand.New(rand.NewPCG(seed, 1))
	s, rules := shopgen.Small(random, 6+random.IntN(3), 6+random.IntN(10)), oracle.RandomLimits(random)
	if rules.MaxSize > 0 {
		rules.MaxSize += 2
	}
	if seed%4 == 0 {
		oracle.AddRandomRules(random, s, &rules)
	}
	if practical {
		oracle.AddPracticalRules(random, s, &rules)
	}
	return compile(s, rules, goal)
}

func TestBranchAndPriceNeverProvesOrBoundsFalsely(t *testing.T) {
	for _, practical := range []bool{false, true} {
		improved, closedCount, tried := 0, 0, 0
		for seed := range uint64(250) {
			p := middleShop(seed, practical, problem.ForScore)
			first, best := firstAndBest(t.Context(), p)
			if best == nil {
				continue
			}
			effort := int64(unlimited)
			if seed%10 == 0 {
				effort = 5_000_000 // a proof that is cut short must be true too
			}
			r := newProof(t.Context(), p, Unproven(first), deaf)
			closed := branchAndPrice(newRelaxation(r), nil, effort) && r.hasLeastExcess()
			if r.Score < best.Value.Score()-1e-12 || r.incumbent.Beats(best) || closed && best.Beats(r.incumbent) {
				t.Errorf("seed %d: %+v with the bound %v, closed %v; the best is %+v", seed, r.incumbent.Value, r.Score, closed, best.Value)
			}
			tried++
			if closed {
				closedCount++
			}
			if closed && best.Beats(first) {
				improved++
			}
		}
		t.Logf("practical %v: of %d shops it closed %d, and %d of those from a worse start", practical, tried, closedCount, improved)
		if closedCount < tried/2 || improved < tried/3 {
			t.Error("too few")
		}
	}
}

// Enumeration is off here, so the prices alone must find the better layouts, and never bound them out.
func TestTheSmoothedDualsBoundsAreTrueAndUseful(t *testing.T) {
	for _, goal := range []problem.Goal{problem.ForScore, problem.ForMoves} {
		tried, near, improved := 0, 0, 0
		for seed := range uint64(60) {
			p := middleShop(seed, seed%2 == 1, goal)
			first, best := firstAndBest(t.Context(), p)
			if best == nil {
				continue
			}
			tried++
			r := newProof(t.Context(), p, Unproven(first), deaf)
			if goal == problem.ForMoves {
				boundMoves(r)
			} else {
				boundScore(newRelaxation(r))
			}
			if r.Moves > best.Value.Moves || r.Score < best.Value.Score()-1e-12 || r.incumbent.Beats(best) {
				t.Errorf("seed %d: bounds %v and %v, but the best is %+v", seed, r.Score, r.Moves, best.Value)
			}
			if r.Score < best.Value.Score()+0.03 || r.Moves > 0 && 10*r.Moves > 9*best.Value.Moves {
				near++
			}
			if r.incumbent.Beats(first) {
				improved++
			}
		}
		t.Logf("goal %v: of %d bounds %d are near, and %d layouts were improved", goal, tried, near, improved)
		if near < tried/6 || goal == problem.ForScore && (near < tried/2 || improved < tried/3) {
			t.Error("too few")
		}
	}
}

func TestAPinDoesNotKeepBranchAndPriceFromTheBest(t *testing.T) {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 12, Parts: 20, Plans: 20, Cells: 3, Strays: 1, Seed: 4})
	for machine := range s.Machines {
		p := compile(s, layout.Rules{MinSize: 1, Pins: []layout.Pin{{Machine: machine, Cell: 1}}}, problem.ForScore)
		others := slices.Delete([]int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, machine, machine+1)
		poor := assign.Optimal(p, [][]int{others, {machine}}, 0)
		r := newProof(t.Context(), p, Unproven(poor), deaf)
		if !branchAndPrice(newRelaxation(r), nil, unlimited) || !r.incumbent.Beats(poor) || !p.Admits(r.incumbent.Cells) {
			t.Errorf("machine %d: %+v with the bound %v", machine, r.incumbent, r.Score)
		}
	}
}
