package partition

import (
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/annealing"
	"cellwright/solver/internal/assign"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

func TestItFindsPlantedCellsFromScatteredOnesAndKeepsTheRules(t *testing.T) {
	for seed := range uint64(10) {
		s, planted := shopgen.Planted(shopgen.Recipe{Machines: 40, Parts: 200, Plans: 200, Cells: 5, Strays: 0.3, Seed: seed})
		cells := make([][]int, 5)
		for machine := range 40 {
			cells[machine%5] = append(cells[machine%5], machine)
		}
		rules := layout.Rules{MinSize: 7, MaxSize: 9}
		if seed%2 == 1 {
			rules.Pins, rules.Together, rules.Apart = []layout.Pin{{Machine: 3, Cell: 3}}, [][]int{{0, 5, 10}}, [][]int{{1, 2, 4}}
			s.Machines[7].Copies, cells[0] = 2, append(cells[0], 7)
		}
		p := problem.New(s, rules, problem.ForMoves)
		p.MinCells, p.MaxCells = 5, 5
		start := assign.Optimal(p, cells, 0)
		var d annealing.Random
		d.Seed(seed, 0)
		found := assign.Optimal(p, NewGraph(p, start).Anneal(t.Context(), &d, 1, 1_000_000), 0)
		if again := p.CellsOf(p.Layout(found)); !p.Admits(found.Cells) || p.Solution(again, found.Choices).Value != found.Value {
			t.Errorf("seed %d: %v breaks a rule", seed, found.Cells)
		}
		want := assign.Optimal(p, p.CellsOf(planted), 0).Value.Moves
		if seed%2 == 1 {
			want = 2 * start.Value.Moves / 3
		}
		if found.Value.Moves > want {
			t.Errorf("seed %d: %d moves, want %d at most", seed, found.Value.Moves, want)
		}
	}
}
