package solver

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/internal/search"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// sparseQuestion has routes so short that links are scarce, and a least share that makes pooling pay.
func sparseQuestion(seed uint64) oracle.Question {
	random := rand.New(rand.NewPCG(seed, 2))
	s := shopgen.Small(random, 5, 4+random.IntN(2))
	for index := range s.Parts {
		part := &s.Parts[index]
		part.Plans = part.Plans[:min(len(part.Plans), 2)]
		for plan := range part.Plans {
			steps := &part.Plans[plan].Steps
			*steps = random.Perm(len(s.Machines))[:min(len(*steps), 2+random.IntN(2))]
		}
	}
	if seed%4 == 1 {
		addOrders(random, s)
	}
	q := oracle.Question{Shop: s, Rules: layout.Rules{MinSize: 1, MaxSize: 3 + random.IntN(3)}, CountMoves: seed%4 == 0}
	if seed%3 == 0 {
		oracle.AddRandomRules(random, s, &q.Rules)
	}
	oracle.AddPracticalRules(random, s, &q.Rules)
	q.Rules.Linked, q.Rules.MaxCells = true, 1+random.IntN(2)
	if !q.Rules.Remainder {
		q.Rules.Cells = q.Rules.MaxCells
	}
	return q
}

// addOrders gives each step of a first plan an order of its own, and half of those plans one that takes them all.
func addOrders(random *rand.Rand, s *shop.Shop) {
	for _, part := range s.Parts {
		plan := &part.Plans[0]
		for step := range plan.Steps {
			plan.Orders = append(plan.Orders, shop.Order{Count: 1, Pieces: float64(1 + random.IntN(2)), Steps: []int{step}})
		}
		if random.IntN(2) == 0 {
			plan.Orders = append(plan.Orders, shop.Order{Count: 2, Pieces: 3, Steps: lists.Indices(len(plan.Steps))})
		}
	}
}

func TestLinkedCellsEqualEnumeration(t *testing.T) {
	solved, narrowed := 0, 0
	for seed := range 100 * *rounds {
		q := sparseQuestion(seed)
		want, possible := q.Best()
		result, err := Solve(t.Context(), q.Shop, Options{Settings: settingsOf(q, Exact), Quick: true})
		if possible != (err == nil) {
			t.Fatalf("seed %d: a layout exists: %v, but the error is %v", seed, possible, err)
		}
		if !possible {
			continue
		}
		checkAgainst(t, seed, q, result.Layout, want)
		if !result.ScoreProven && !result.MovesProven || result.ScoreBound < want.Score-1e-12 || result.MovesBound > want.Moves {
			t.Errorf("seed %d: %+v", seed, result)
		}
		attempts, _ := compile(q.Shop, settingsOf(q, Best))
		p := attempts[0].problem
		if len(p.Parts) == 0 {
			continue
		}
		found := search.Run(t.Context(), p, search.Options{Starts: []*problem.Solution{{}}, Seed: 1, Short: true})
		if found == nil {
			t.Fatalf("seed %d: the search found no layout", seed)
		}
		checkAgainst(t, seed, q, p.Layout(assign.Trimmed(p, found)), want)
		solved++
		if free := assign.Optimal(p, found.Cells, 0); free != nil && len(layout.Unlinked(q.Shop, p.Layout(free), q.Rules)) > 0 {
			narrowed++
		}
	}
	if solved < 60 || narrowed == 0 {
		t.Errorf("%d solved, of which %d needed a part as a link: the shops no longer cover that", solved, narrowed)
	}
}

func solveLinked(t *testing.T, s *shop.Shop, rules layout.Rules) (*Result, error) {
	t.Helper()
	settings, _ := Suggested(s, Settings{Rules: rules})
	result, err := Solve(t.Context(), s, Options{Settings: settings})
	if err == nil && layout.Faults(s, result.Layout, result.Rules) != nil {
		t.Error(layout.Faults(s, result.Layout, result.Rules))
	}
	return result, err
}

func repeated(count int, routes ...string) []string { return slices.Repeat(routes, count) }

func TestMachinesThatShareNoPartAreNotPooled(t *testing.T) {
	s := shopgen.FromRoutes(slices.Concat(repeated(100, "1 2"), repeated(2, "3 4", "5 6"))...)
	pooling, _ := Practical(s, Settings{})
	if result, err := Solve(t.Context(), s, Options{Settings: pooling}); err != nil || len(result.Layout.Cells) != 2 {
		t.Fatalf("without links, the rare machines should be pooled: %+v, %v", result, err)
	}
	result, err := solveLinked(t, s, layout.Rules{})
	if err != nil || len(result.Layout.Cells) != 1 || !result.ScoreProven {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestWorkOnOneTypeGoesWithItsMachineAndIsNotScored(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "1 1", "3", "4 5")
	s.Machines[3].Copies = 2
	s.Parts = append(s.Parts, shopgen.FromRoutes("4").Parts...)
	result, err := solveLinked(t, s, layout.Rules{})
	if err != nil {
		t.Fatal(err)
	}
	parts := result.Layout.Parts
	if result.Merit.Score != 1 || parts[1].Cell != parts[0].Cell || parts[2].Cell != layout.NoCell || parts[4].Cell != layout.NoCell {
		t.Errorf("%+v in %+v", result.Merit, result.Layout)
	}
	tallies := result.Rules.Weigh(s, result.Layout, layout.Evaluate(s, result.Layout))
	if share := tallies.Share(tallies.Cells[parts[0].Cell]); math.Abs(share-0.2) > 1e-12 || result.Proven {
		t.Errorf("a family of one part in five has the share %v; efficacy proven: %v", share, result.Proven)
	}
	if share := tallies.ShareOf(layout.NoCell); share != 0 {
		t.Errorf("a remainder whose parts need no cell has the share %v", share)
	}
}

func TestAPlantWithoutFlowGetsNoCells(t *testing.T) {
	for _, routes := range [][]string{{"1", "2", "3 3"}, append(repeated(20, "1", "2"), "1 2")} {
		result, err := solveLinked(t, shopgen.FromRoutes(routes...), layout.Rules{})
		if err != nil || len(result.Layout.Cells) > 0 || !result.Layout.Remainder || !result.ScoreProven {
			t.Errorf("%v: %+v, %v", routes, result, err)
		}
	}
}

func TestMachinesThatTakeAPartsOrdersInTurnAreNoCell(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "3 4")
	s.Parts[0].Plans[0].Orders = []shop.Order{{Count: 3, Steps: []int{0}}, {Count: 2, Steps: []int{1}}}
	result, err := solveLinked(t, s, layout.Rules{})
	if err != nil || len(result.Layout.Cells) != 1 || !slices.Equal(result.Layout.Cells[0].Machines, []int{2, 3}) {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestPartsThatOnlyPassThroughMakeNoCell(t *testing.T) {
	s := shopgen.FromRoutes(slices.Concat(repeated(60, "1 2 3"), repeated(2, "4 5 1 2", "4 5 2 3"))...)
	result, err := solveLinked(t, s, layout.Rules{Apart: [][]int{{0, 3}, {0, 4}}})
	if err != nil || len(result.Layout.Cells) != 1 || len(result.Warnings) > 0 {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestMachinesThatMustStayTogetherAreLinkedThroughAnother(t *testing.T) {
	s := shopgen.FromRoutes(repeated(5, "1 2", "2 3", "4 5")...)
	result, err := solveLinked(t, s, layout.Rules{Together: [][]int{{0, 2}}})
	if err != nil || !slices.Equal(result.Layout.Cells[0].Machines, []int{0, 1, 2}) {
		t.Errorf("%+v, %v", result, err)
	}
}

func TestRulesThatNoLinkedCellKeepsAreRefused(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "2 3", "4 5", "6")
	for want, rules := range map[string]layout.Rules{
		"No parts link M1 and M4":                              {Together: [][]int{{0, 3}}},
		"No part goes between M6 and another":                  {Pins: []layout.Pin{{Machine: 5}}},
		"2 machines a cell; a part in each cell; linked cells": {Together: [][]int{{0, 2}}, MaxSize: 2},
		"A linked cell has at least 2 machines. ":              {MaxSize: 1},
	} {
		if _, err := solveLinked(t, s, rules); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
