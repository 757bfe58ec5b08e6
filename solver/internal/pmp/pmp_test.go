package pmp

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"cellwright/internal/lists"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func modelOf(s *shop.Shop, cells, maxSize int) Model {
	m := Model{Similarity: NewSimilarity(problem.New(s, layout.Rules{}, problem.ForPaper)), Cells: cells, MaxSize: maxSize}
	for _, machine := range s.Machines {
		m.Copies = append(m.Copies, min(machine.Copies, cells))
	}
	return m
}

func TestSimilarityCountsPartsWithOnePlanOnBoth(t *testing.T) {
	// Part 2 visits machines 1 and 2, but on different plans. Nothing visits machine 4.
	got := modelOf(shopgen.FromRoutes("1 2 | 1 2 3", "1 | 2", "1", "5"), 1, 5).Similarity
	if got[0][1] != 1.0/4 || got[1][0] != 1.0/4 || got[1][2] != 1.0/2 || got[0][0] != 0 || got[3][4] != 0 {
		t.Errorf("similarity %v", got)
	}
}

func TestSimilarityOfManyPartsEqualsAPlainCount(t *testing.T) {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 8, Parts: 9000, Plans: 20_000, Cells: 2, Density: 0.5, Strays: 1})
	partsOn := func(one, other int) (parts float64) {
		for _, part := range s.Parts {
			if slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool {
				return slices.Contains(plan.Steps, one) && slices.Contains(plan.Steps, other)
			}) {
				parts++
			}
		}
		return parts
	}
	for one, row := range modelOf(s, 2, 4).Similarity {
		for other, got := range row {
			both := partsOn(one, other)
			if want := both / (partsOn(one, one) + partsOn(other, other) - both); one != other && got != want {
				t.Errorf("machines %d and %d: similarity %v, want %v", one, other, got, want)
			}
		}
	}
}

// bestGrouping tries every way to put the copies into cells, with each cell's best median.
func bestGrouping(m Model, copies []int, cells [][]int) float64 {
	if len(copies) == 0 {
		if len(cells) < m.Cells {
			return math.Inf(-1)
		}
		total := 0.0
		for _, cell := range cells {
			best := 0.0
			for _, median := range cell {
				best = max(best, m.worth(cell, median))
			}
			total += best
		}
		return total
	}
	best := math.Inf(-1)
	for index, cell := range cells {
		if len(cell) < m.MaxSize && !slices.Contains(cell, copies[0]) {
			cells[index] = append(slices.Clip(cell), copies[0])
			best = max(best, bestGrouping(m, copies[1:], cells))
			cells[index] = cell
		}
	}
	if len(cells) < m.Cells {
		best = max(best, bestGrouping(m, copies[1:], append(slices.Clone(cells), copies[:1])))
	}
	return best
}

func checkGrouping(t *testing.T, m Model, answer Answer) {
	t.Helper()
	placed := make([]int, len(m.Copies))
	for _, cell := range answer.Cells {
		if len(cell) > m.MaxSize || len(slices.Compact(slices.Sorted(slices.Values(cell)))) != len(cell) {
			t.Errorf("the cell %v is too large or doubles a machine", cell)
		}
		for _, machine := range cell {
			placed[machine]++
		}
	}
	if len(answer.Cells) != m.Cells || !slices.Equal(placed, m.Copies) || math.Abs(m.answer(answer.Cells).Objective-answer.Objective) > 1e-9 {
		t.Errorf("the cells %v do not fit the model or the objective", answer.Cells)
	}
}

func TestOptimumEqualsEnumeration(t *testing.T) {
	exactlyFull, onLpSolve := 0, 0
	for seed := range uint64(400) {
		random := rand.New(rand.NewPCG(seed, 0))
		m := modelOf(shopgen.Small(random, 5+random.IntN(4), 4+random.IntN(10)), 1+random.IntN(4), 0)
		var copies []int
		for machine, count := range m.Copies {
			copies = append(copies, slices.Repeat([]int{machine}, count)...)
		}
		if m.MaxSize = (len(copies)+m.Cells-1)/m.Cells + random.IntN(3)/2; len(copies) == m.Cells*m.MaxSize {
			exactlyFull++
		}
		answer := Solve(t.Context(), m, Unlimited)
		checkGrouping(t, m, answer)
		if want := bestGrouping(m, copies, nil); !answer.Optimal || math.Abs(answer.Objective-want) > 1e-6 {
			t.Errorf("seed %d: %+v, enumeration gives %v", seed, answer, want)
		}
		onLpSolve += min(answer.ReducedModels, 1)
	}
	if exactlyFull < 50 || onLpSolve < 300 {
		t.Errorf("%d shops were exactly full, and lp_solve finished %d", exactlyFull, onLpSolve)
	}
}

// Shops of this size need branching, but are beyond enumeration. lp_solve checks them on the model without any reduction.
func TestReductionLosesNothing(t *testing.T) {
	for seed := range uint64(25) {
		s, _ := shopgen.Planted(shopgen.Recipe{Machines: 18, Parts: 40, Plans: 60, Cells: 3, Density: 0.3, Strays: 2, Replicates: 2, Seed: seed})
		m := modelOf(s, 5, 4)
		whole := &tree{ctx: t.Context(), model: m, effort: Unlimited, tried: lists.Seen{}, best: m.roundRobin()}
		if !whole.solveReduced(whole.root()) {
			t.Fatalf("seed %d: lp_solve did not solve the whole model", seed)
		}
		if answer := Solve(t.Context(), m, Unlimited); !answer.Optimal || math.Abs(answer.Objective-whole.best.Objective) > 1e-6 {
			t.Errorf("seed %d: %v, the whole model gives %v", seed, answer.Objective, whole.best.Objective)
		}
	}
}

func TestSpentEffortGivesAValidUnprovenGrouping(t *testing.T) {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 60, Parts: 90, Plans: 120, Cells: 6, Density: 0.3, Strays: 3, Seed: 1})
	m := modelOf(s, 12, 5)
	answer := Solve(t.Context(), m, 1000)
	if checkGrouping(t, m, answer); answer.Optimal {
		t.Error("called optimal without a proof")
	}
}
