package pricing

import (
	"math"
	"math/rand/v2"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

func randomPricer(seed uint64) *Pricer {
	random := rand.New(rand.NewPCG(seed, 2))
	s, rules := shopgen.Small(random, 9, 12), layout.Rules{MinSize: 1, MaxSize: 9, Apart: [][]int{{0, 1}}, Together: [][]int{{2, 3}}}
	if seed%2 == 0 {
		oracle.AddPracticalRules(random, s, &rules)
	}
	p := problem.New(s, rules, problem.ForScore)
	if seed%5 == 0 {
		p = problem.New(s, rules, problem.ForMoves).Pairs()
	}
	m := NewModel(p, float64(p.TotalWeight())/float64(len(p.Parts)), 1)
	prices := make([]float64, m.Rows())
	for row := range prices {
		prices[row] = random.NormFloat64()
		if row < len(p.Parts) {
			prices[row] += float64(seed % 3)
		}
	}
	return m.Pricer(Root(p), prices, 0.6)
}

func TestTheSearchFindsTheMostProfitableCellOrBoundsIt(t *testing.T) {
	for seed := range uint64(600) {
		pr, size := randomPricer(seed), 1+int(seed%7)
		want, pricer := Tolerance, pr.CellPricer()
		for set := range 1 << 9 {
			var cell Cell
			for machine := range int32(9) {
				if set>>machine&1 == 1 {
					cell = append(cell, machine)
				}
			}
			if len(cell) == size && pr.Valid(cell) {
				want = max(want, pricer.ReducedCost(cell, nil))
			}
		}
		if got := pr.bestOfSize(t.Context(), size, Tolerance, math.MaxInt64).most; math.Abs(got-want) > 1e-9 {
			t.Errorf("seed %d: profit %v, all cells give %v", seed, got, want)
		}
		if cut := pr.bestOfSize(t.Context(), size, Tolerance, 3000); max(cut.most, cut.open) < want-1e-9 {
			t.Errorf("seed %d: cut short, the bound is %v, but a cell makes %v", seed, max(cut.most, cut.open), want)
		}
	}
}
