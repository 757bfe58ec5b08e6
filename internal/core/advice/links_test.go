package advice_test

import (
	"slices"
	"testing"

	"cellwright/internal/core/advice"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// The third part is the only link between the first cell's two halves, and would gain by leaving.
func TestNoAdviceUnlinksACell(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "3 4", "2 3 5 6 7", "5 6 7", "1")
	l := layout.Layout{
		Cells:     []layout.Cell{{Name: "A", Machines: []int{0, 1, 2, 3}}, {Name: "B", Machines: []int{4, 5, 6}}},
		Parts:     []layout.Placement{{}, {}, {}, {Cell: 1}, {}},
		Remainder: true,
	}
	rules := layout.Rules{Remainder: true, Linked: true}
	unlinking := func(g *advice.Ledger) (count int) {
		moves := slices.Concat(g.BestMoves(t.Context(), 50), g.RankPurchases(t.Context(), func(float64) {}))
		for _, exception := range g.Exceptions() {
			moves = append(moves, g.Remedies(exception)...)
		}
		for _, move := range moves {
			moved, after := move.Applied(s, l)
			count += len(layout.Unlinked(moved, after, rules))
			if gain := layout.Assess(moved, after, g.Settings.Rules).Score - g.Merit().Score; gain-move.Score > 1e-12 || move.Score-gain > 1e-12 {
				t.Errorf("%s is priced at %v, and gains %v", g.Describe(move), move.Score, gain)
			}
		}
		return count
	}
	if unlinking(advice.NewLedger(s, l, solver.Settings{Rules: layout.Rules{Remainder: true}})) == 0 {
		t.Error("without the rule, some advice should unlink the cell")
	}
	if count := unlinking(advice.NewLedger(s, l, solver.Settings{Rules: rules})); count > 0 {
		t.Errorf("%d moves unlink a cell", count)
	}
}
