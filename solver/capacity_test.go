package solver

import (
	"math/rand/v2"
	"testing"

	"cellwright/solver/internal/exact"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
)

// trial holds solves against enumeration, and counts how often a short search finds the best layout without a proof's help.
type trial struct{ solved, refused, searched int }

func (r *trial) checkSearch(t *testing.T) {
	t.Helper()
	t.Logf("%d solved, %d refused; a short search alone found the best of %d", r.solved, r.refused, r.searched)
	if 100*r.searched < 97*r.solved {
		t.Error("the search has become weak")
	}
}

// hold returns enumeration's answer.
func (r *trial) hold(t *testing.T, seed uint64, q oracle.Question) (want oracle.Answer, possible bool) {
	t.Helper()
	want, possible = q.Best()
	attempts, err := compile(q.Shop, settingsOf(q, Best))
	if !possible {
		r.refused++
		// A search takes long to give up, so only the proof is asked.
		deaf := exact.Listener{Improved: func(*problem.Solution) {}, Tightened: func(exact.Bounds) {}}
		if err == nil && exact.Prove(t.Context(), attempts[0].problem, exact.Unproven(nil), deaf).Best != nil {
			t.Errorf("seed %d: a layout was found where there is none", seed)
		}
		return want, false
	}
	r.solved++
	result, err := Solve(t.Context(), q.Shop, Options{Settings: settingsOf(q, Exact), Quick: true})
	if err != nil {
		t.Fatalf("seed %d: a layout exists, but: %v", seed, err)
	}
	checkAgainst(t, seed, q, result.Layout, want)
	if !result.ScoreProven && !result.MovesProven || result.ScoreBound < want.Score-1e-12 || result.MovesBound > want.Moves {
		t.Errorf("seed %d: %+v", seed, result)
	}
	p := attempts[0].problem
	found := search.Run(t.Context(), p, search.Options{Starts: []*problem.Solution{{}}, Seed: 1, Short: true})
	if found != nil && !p.SolutionOf(result.Layout).Beats(found) {
		r.searched++
		checkAgainst(t, seed, q, p.Seated(found, p.Layout(found)), want)
	}
	return want, true
}

// roomyQuestion has at most two cells, which keeps enumeration quick, and few limits, so that most have a layout.
func roomyQuestion(seed uint64) oracle.Question {
	q := randomQuestion(seed, true)
	q.Rules.MinSize, q.Rules.Cells, q.Rules.MaxCells = 1, min(q.Rules.Cells, 2), 2
	if !q.Rules.Remainder {
		q.Rules.Cells = 2
	}
	if q.Rules.MaxSize > 0 {
		q.Rules.MaxSize = max(q.Rules.MaxSize, 3)
	}
	if seed%8 > 0 {
		q.Rules.Pins, q.Rules.Together, q.Rules.Apart = nil, nil, nil
	}
	return q
}

func TestMostUseEqualsEnumeration(t *testing.T) {
	var r trial
	narrowed := 0
	for seed := range 40 * *rounds {
		q := roomyQuestion(2000 + seed)
		oracle.AddMostUse(rand.New(rand.NewPCG(seed, 3)), q.Shop, &q.Rules)
		want, possible := r.hold(t, seed, q)
		q.Rules.MostUse = 0
		if full, found := q.Best(); possible && found {
			if want.Overload != full.Overload {
				t.Errorf("seed %d: an overload of %v, where %v would do", seed, want.Overload, full.Overload)
			}
			if want.Score < full.Score {
				narrowed++
			}
		}
	}
	r.checkSearch(t)
	if narrowed < 5 {
		t.Errorf("the most use cost score in only %d shops", narrowed)
	}
}
