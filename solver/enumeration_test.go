package solver

import (
	"math"
	"math/rand/v2"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/layout"
)

func randomQuestion(seed uint64) oracle.Question {
	random := rand.New(rand.NewPCG(seed, 0))
	q := oracle.Question{Shop: shopgen.Small(random, 4+random.IntN(2), 3+random.IntN(4)), Rules: oracle.RandomLimits(random)}
	if q.CountMoves = seed%3 == 0; q.CountMoves && q.Rules.MaxSize == 0 {
		q.Rules.MaxSize = 3
	}
	if seed%2 == 0 {
		oracle.AddRandomRules(random, q.Shop, &q.Rules)
	} else if seed%5 == 0 {
		q.Shop.Machines[0].Shared = true
	}
	return q
}

func settingsOf(q oracle.Question, method Method) Settings {
	settings := Settings{Method: method, Rules: q.Rules}
	if q.CountMoves {
		settings.Objective = Moves
	}
	return settings
}

func checkAgainst(t *testing.T, seed uint64, q oracle.Question, l layout.Layout, want oracle.Answer) {
	t.Helper()
	if faults := layout.Faults(q.Shop, l, q.Rules); len(faults) > 0 {
		t.Errorf("seed %d: the layout breaks rules: %v", seed, faults)
	}
	if got := layout.Evaluate(q.Shop, l).Efficacy(); math.Abs(got-want.Efficacy()) > 1e-12 {
		t.Errorf("seed %d: efficacy %v, enumeration gives %v", seed, got, want.Efficacy())
	}
	if got := layout.Flow(q.Shop, l).Moves; q.CountMoves && got != want.Moves {
		t.Errorf("seed %d: %v moves, enumeration gives %v", seed, got, want.Moves)
	}
}

func TestSolveEqualsEnumeration(t *testing.T) {
	solved, refused := 0, 0
	for seed := range uint64(240) {
		q := randomQuestion(seed)
		want, possible := q.Best()
		result, err := Solve(t.Context(), q.Shop, Options{Settings: settingsOf(q, []Method{Best, Exact}[seed/6%2]), Quick: true})
		if possible != (err == nil) {
			t.Fatalf("seed %d: a layout exists: %v, but the error is %v", seed, possible, err)
		}
		if !possible {
			refused++
			continue
		}
		solved++
		checkAgainst(t, seed, q, result.Layout, want)
		if proven := result.Proven && !q.CountMoves || result.MovesProven; !proven || result.UpperBound < want.Efficacy() {
			t.Errorf("seed %d: proven %v with the bound %v", seed, proven, result.UpperBound)
		}
	}
	if solved < 120 || refused < 20 {
		t.Errorf("%d solved and %d refused: the shops no longer cover both", solved, refused)
	}
}

// Solve ends with a short enumeration, which would hide a weak search in shops this small.
func TestSearchAloneEqualsEnumeration(t *testing.T) {
	for seed := range uint64(150) {
		q := randomQuestion(1000 + seed)
		want, possible := q.Best()
		if !possible {
			continue
		}
		p, _, err := compile(q.Shop, settingsOf(q, Best))
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		found := search.Run(t.Context(), p, search.Options{
			Starts: []*problem.Solution{{}}, Seed: 1, Short: true, Improved: func(*problem.Solution) {}, Advanced: func(float64) {},
		})
		if found == nil {
			t.Fatalf("seed %d: the search found no layout", seed)
		}
		checkAgainst(t, seed, q, p.Layout(found), want)
	}
}

func TestAssignPartsEqualsEnumeration(t *testing.T) {
	assigned := 0
	for seed := range uint64(600) {
		random := rand.New(rand.NewPCG(seed, 1))
		q := oracle.Question{Shop: shopgen.Small(random, 7, 4+random.IntN(4)), CountMoves: seed%3 == 0}
		l := layout.Layout{Cells: make([]layout.Cell, 2+random.IntN(3)), Parts: make([]layout.Placement, len(q.Shop.Parts))}
		masks := make([]uint, len(l.Cells))
		for place, machine := range random.Perm(7)[:6+min(random.IntN(4), 1)] {
			cell := place
			if place >= len(masks) {
				cell = random.IntN(len(masks))
			}
			for copies := min(q.Shop.Machines[machine].Copies, len(masks)); copies > 0; copies, cell = copies-1, (cell+1)%len(masks) {
				l.Cells[cell].Machines, masks[cell] = append(l.Cells[cell].Machines, machine), masks[cell]|1<<machine
			}
		}
		if seed%2 == 0 {
			q.Rules.PartPins = []layout.PartPin{{Part: 0, Placement: layout.Placement{Cell: random.IntN(2)}}}
		}
		want, possible := q.BestFamilies(masks)
		got, err := AssignParts(q.Shop, l, settingsOf(q, Best))
		if possible != (err == nil) {
			t.Fatalf("seed %d: families exist: %v, but the error is %v", seed, possible, err)
		}
		if possible {
			assigned++
			checkAgainst(t, seed, q, got, want)
		}
	}
	if assigned < 300 {
		t.Errorf("only %d shops could be assigned", assigned)
	}
}
