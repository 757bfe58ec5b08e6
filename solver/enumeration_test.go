package solver

import (
	"flag"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/layout"
)

var rounds = flag.Uint64("rounds", 1, "multiplies the number of random shops that are held against enumeration")

func randomQuestion(seed uint64, practical bool) oracle.Question {
	random := rand.New(rand.NewPCG(seed, 0))
	machines, parts := 4+random.IntN(2), 3+random.IntN(4)
	if practical {
		machines, parts = 3+random.IntN(2), 3+random.IntN(2)
	}
	q := oracle.Question{Shop: shopgen.Small(random, machines, parts), Rules: oracle.RandomLimits(random), CountMoves: seed%3 == 0}
	if q.CountMoves && q.Rules.MaxSize == 0 {
		q.Rules.MaxSize = 3
	}
	if seed%2 == 0 {
		oracle.AddRandomRules(random, q.Shop, &q.Rules)
	} else if seed%5 == 0 {
		q.Shop.Machines[0].Shared = true
	}
	if practical {
		oracle.AddPracticalRules(random, q.Shop, &q.Rules)
	}
	if q.Shop.Machines[0].Shared {
		q.Rules.Pins = nil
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
	merit := layout.Assess(q.Shop, l, q.Rules)
	got := oracle.Answer{Overload: merit.Overload, Overuse: merit.Overuse, Score: merit.Score}
	if q.CountMoves {
		got.Moves = layout.Flow(q.Shop, l).Moves
	}
	hoursOff := math.Abs(got.Overload-want.Overload) + math.Abs(got.Overuse-want.Overuse)
	if hoursOff > 1e-9 || got.Moves != want.Moves || math.Abs(got.Score-want.Score) > 1e-12 {
		t.Errorf("seed %d: %+v, enumeration gives %+v", seed, got, want)
	}
}

// inBothModels runs a test for the paper's rules, and for those of real shops.
func inBothModels(t *testing.T, test func(t *testing.T, practical bool)) {
	t.Run("plain", func(t *testing.T) { test(t, false) })
	t.Run("practical", func(t *testing.T) { test(t, true) })
}

func TestSolveEqualsEnumeration(t *testing.T) {
	inBothModels(t, func(t *testing.T, practical bool) {
		solved, refused := 0, 0
		for seed := range 240 * *rounds {
			q := randomQuestion(seed, practical)
			want, possible := q.Best()
			result, err := Solve(t.Context(), q.Shop, Options{Settings: settingsOf(q, []Method{Best, Exact}[seed/6%2]), Quick: true})
			if !possible && err == nil && strings.Contains(strings.Join(result.Warnings, " "), "A single cell was allowed") {
				q.Rules.Cells = 1
				want, possible = q.Best()
			}
			if possible != (err == nil) {
				t.Fatalf("seed %d: a layout exists: %v, but the error is %v", seed, possible, err)
			}
			if !possible {
				refused++
				continue
			}
			solved++
			checkAgainst(t, seed, q, result.Layout, want)
			proven := result.ScoreProven && !q.CountMoves || result.MovesProven
			if !proven || result.ScoreBound < want.Score-1e-12 || result.MovesBound > want.Moves {
				t.Errorf("seed %d: proven %v with the bounds %v and %v", seed, proven, result.ScoreBound, result.MovesBound)
			}
			if !practical && !q.CountMoves && (!result.Proven || result.UpperBound != result.Score.Efficacy()) {
				t.Errorf("seed %d: efficacy proven %v with the bound %v", seed, result.Proven, result.UpperBound)
			}
		}
		if solved < 120 || refused < 10 {
			t.Errorf("%d solved and %d refused: the shops no longer cover both", solved, refused)
		}
	})
}

// Solve ends with a short enumeration, which would hide a weak search in shops this small.
func TestSearchAloneEqualsEnumeration(t *testing.T) {
	inBothModels(t, func(t *testing.T, practical bool) {
		for seed := range 150 * *rounds {
			q := randomQuestion(1000+seed, practical)
			want, possible := q.Best()
			if !possible {
				continue
			}
			attempts, err := compile(q.Shop, settingsOf(q, Best))
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			p := attempts[0].problem
			found := search.Run(t.Context(), p, search.Options{Starts: []*problem.Solution{{}}, Seed: 1, Short: true})
			if found == nil {
				t.Fatalf("seed %d: the search found no layout", seed)
			}
			found = assign.Trimmed(p, found)
			checkAgainst(t, seed, q, p.Seated(found, p.Layout(found)), want)
		}
	})
}

func TestAssignPartsEqualsEnumeration(t *testing.T) {
	inBothModels(t, func(t *testing.T, practical bool) {
		assigned := 0
		for seed := range 600 * *rounds {
			random := rand.New(rand.NewPCG(seed, 1))
			q := oracle.Question{Shop: shopgen.Small(random, 7, 4+random.IntN(2)), CountMoves: seed%3 == 0}
			if practical {
				oracle.AddPracticalRules(random, q.Shop, &q.Rules)
				q.Rules.Pins, q.Rules.MaxCells = nil, 0
			}
			l := layout.Layout{Cells: make([]layout.Cell, 2+random.IntN(2)), Parts: make([]layout.Placement, len(q.Shop.Parts))}
			cells := make([][]int, len(l.Cells))
			for place, machine := range random.Perm(7)[:6+min(random.IntN(4), 1)] {
				first := place
				if place >= len(cells) {
					first = random.IntN(len(cells))
				}
				for number := range min(q.Shop.Machines[machine].Copies, len(cells)) {
					cell := (first + number) % len(cells)
					cells[cell] = append(cells[cell], machine)
					l.Cells[cell].Machines = cells[cell]
				}
			}
			if seed%2 == 0 {
				q.Rules.PartPins = []layout.PartPin{{Part: 0, Placement: layout.Placement{Cell: random.IntN(2)}}}
			}
			want, possible := q.BestFamilies(cells)
			got, err := AssignParts(q.Shop, l, settingsOf(q, Best))
			if possible != (err == nil) {
				t.Fatalf("seed %d: families exist: %v, but the error is %v", seed, possible, err)
			}
			if possible {
				assigned++
				checkAgainst(t, seed, q, got, want)
			}
		}
		if assigned < 200 {
			t.Errorf("only %d shops could be assigned", assigned)
		}
	})
}
