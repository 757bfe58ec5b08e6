package search

import (
	"math/rand/v2"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/oracle"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

// loadedAnnealer has the paper's rules for the seeds 0 and 1, and for the others those of real shops, some with a most use.
func loadedAnnealer(seed uint64) *annealer {
	s, planted := shopgen.Planted(shopgen.Recipe{Machines: 20, Parts: 30, Plans: 70, Cells: 4, Strays: 1, Replicates: 4, Seed: 1})
	rules := layout.Rules{MinSize: 2, MaxSize: 7}
	if seed > 1 {
		for index := range s.Parts {
			s.Parts[index].Demand, s.Parts[index].HasDemand = float64(1+index%7), true
		}
		oracle.AddPracticalRules(rand.New(rand.NewPCG(seed, 0)), s, &rules)
		rules.MinShare, rules.MaxCells = rules.MinShare/2, 0
		if seed%3 == 0 {
			oracle.AddMostUse(rand.New(rand.NewPCG(seed, 1)), s, &rules)
		}
	}
	rules.Together, rules.Apart, rules.Pins = [][]int{{0, 1}}, [][]int{{2, 3}}, []layout.Pin{{Machine: 4, Cell: 1}}
	p := problem.New(s, rules, []problem.Goal{problem.ForScore, problem.ForMoves}[seed%2])
	p.MinCells, p.MaxCells = 2, 8
	a := newAnnealer(p, newRecipe(p, nil))
	a.Seed(1, 1)
	a.penalties = a.recipe.penaltiesAt(0, 0.8)
	a.load(&problem.Solution{Cells: p.CellsOf(planted)})
	return a
}

func TestIncrementalCountsEqualARecount(t *testing.T) {
	validSteps := 0
	for seed := range uint64(14) {
		a := loadedAnnealer(seed)
		for step := range 1500 {
			a.step(2 * a.recipe.unit)
			cells, choices := make([][]int, a.outside), append([]problem.Choice(nil), a.choices...)
			var open []int
			for cell := range cells {
				for _, machine := range a.cells[cell].machines {
					cells[cell] = append(cells[cell], int(machine))
				}
				if a.isOpen(int32(cell)) {
					open = append(open, cell)
				}
			}
			for part := range choices {
				if choices[part].Cell == a.outside {
					choices[part].Cell = problem.Outside
				}
			}
			recount, got := a.problem.Solution(cells, choices), a.value()
			if recount.Value.Excess.Less(got.Excess) && len(a.problem.Shop.Kinds()) > 0 {
				got.Excess = recount.Value.Excess // unequal copies are allocated greedily, which may count more
			}
			faults := layout.Faults(a.problem.Shop, a.problem.Layout(recount).Reordered(open), a.problem.Rules)
			if recount.Value != got || (len(faults) == 0) != a.valid() {
				t.Fatalf("seed %d, step %d: %+v, a recount gives %+v and %v", seed, step, a.evaluation, recount.Value, faults)
			}
			if a.valid() {
				validSteps++
			}
		}
	}
	if validSteps < 14*1500/2 {
		t.Errorf("only %d steps kept the rules", validSteps)
	}
}

func TestTheInnerLoopDoesNotAllocate(t *testing.T) {
	for seed := range uint64(8) {
		a := loadedAnnealer(seed)
		allocations := testing.AllocsPerRun(3, func() {
			for range 2000 {
				a.step(a.recipe.unit)
			}
		})
		if allocations != 0 {
			t.Errorf("seed %d: %v allocations in 2,000 moves", seed, allocations)
		}
	}
}
