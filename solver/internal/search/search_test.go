package search

import (
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver/internal/problem"
	"cellwright/solver/layout"
)

func loadedState(countMoves bool) *state {
	s, planted := shopgen.Planted(shopgen.Recipe{Machines: 20, Parts: 30, Plans: 70, Cells: 4, Strays: 1, Replicates: 4, Seed: 1})
	p := problem.New(s, layout.Rules{MinSize: 2, MaxSize: 7, Together: [][]int{{0, 1}}, Apart: [][]int{{2, 3}}, Pins: []layout.Pin{{Machine: 4, Cell: 1}}}, countMoves)
	p.MinCells, p.MaxCells = 2, 8
	st := newState(p)
	st.random.Seed(1, 1)
	st.load(&problem.Solution{Cells: p.CellsOf(planted)})
	return st
}

func TestIncrementalCountsEqualARecount(t *testing.T) {
	for _, countMoves := range []bool{false, true} {
		s, valid := loadedState(countMoves), 0
		for step := range 5000 {
			s.step(2, s.moveUnit())
			cells := make([][]int, len(s.cells))
			var open []int
			for cell, machines := range s.cells {
				for _, machine := range machines {
					cells[cell] = append(cells[cell], int(machine))
				}
				if s.isOpen(int32(cell)) {
					open = append(open, cell)
				}
			}
			recount := s.problem.Solution(cells, s.choices)
			faults := layout.Faults(s.problem.Shop, s.problem.Layout(recount).Reordered(open), s.problem.Rules)
			if recount.Value != s.Value || (len(faults) == 0) != (s.breaches == 0) {
				t.Fatalf("step %d: %+v, a recount gives %+v and %v", step, s.standing, recount.Value, faults)
			}
			if s.breaches == 0 {
				valid++
			}
		}
		if valid < 2500 {
			t.Errorf("only %d steps kept the rules", valid)
		}
	}
}

func TestTheInnerLoopDoesNotAllocate(t *testing.T) {
	s := loadedState(true)
	if allocations := testing.AllocsPerRun(5, func() {
		for range 5000 {
			s.step(1, 1e6)
		}
	}); allocations != 0 {
		t.Errorf("%v allocations in 5,000 moves", allocations)
	}
}
