package advice_test

import (
	"slices"
	"testing"

	"cellwright/gui/internal/advice"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
)

// crossing has the cells A (M1, M2) and B (M3, M4). P1 and P2 leave A for M3, and P4 leaves B for M1.
func crossing() *advice.Ledger {
	s := shopgen.FromRoutes("1 3 2 | 1 2", "1 2 3", "3 4", "3 4 1")
	return advice.NewLedger(s, layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 3}}}, Parts: []layout.Placement{{}, {}, {Cell: 1}, {Cell: 1}},
	})
}

func describeAll(g *advice.Ledger, moves []advice.Move) []string {
	var described []string
	for _, move := range moves {
		described = append(described, g.Describe(move))
	}
	return described
}

func TestPurchasesAreRankedByWhatTheyRemove(t *testing.T) {
	g := crossing()
	ranking := g.RankPurchases(t.Context(), layout.Rules{}, func(float64) {})
	if got := describeAll(g, ranking); !slices.Equal(got, []string{"Buy another M3 for A", "Buy another M1 for B"}) || ranking[0].Traffic != -3 || ranking[0].Score.Exceptions != 1 {
		t.Errorf("%q: %+v", got, ranking)
	}
	g.Shop.Parts[3].Demand, g.Shop.Parts[3].HasDemand = 100, true
	if got := describeAll(g, g.RankPurchases(t.Context(), layout.Rules{}, func(float64) {})); got[0] != "Buy another M1 for B" {
		t.Errorf("with demand: %q", got)
	}
}

func TestRemediesKeepTheRules(t *testing.T) {
	g, exception := crossing(), layout.Exception{Part: 0, Machine: 2, To: 1}
	if got := describeAll(g, g.Remedies(exception, layout.Rules{})); !slices.Equal(got, []string{"Use plan b for part P1", "Buy another M3 for A", "Move M3 from B to A"}) {
		t.Errorf("%q", got)
	}
	rules := layout.Rules{Pins: []layout.Pin{{Machine: 2, Cell: 1}}, ForbiddenPlans: []layout.PlanRef{{Plan: 1}}}
	if got := describeAll(g, g.Remedies(exception, rules)); !slices.Equal(got, []string{"Buy another M3 for A"}) {
		t.Errorf("under rules: %q", got)
	}
}

func TestTheBestMoveComesFirst(t *testing.T) {
	g := crossing()
	if got := describeAll(g, g.BestMoves(t.Context(), solver.Settings{}, 2)); got[0] != "Use plan b for part P1" {
		t.Errorf("%q", got)
	}
}

func TestCellCountsStayWithinTheLimits(t *testing.T) {
	sample := samples.Paper()
	counts := advice.CellCounts(sample.Shop, sample.Settings, 3)
	var found []int
	advice.SolveCellCounts(t.Context(), sample.Shop, sample.Settings, counts, func(point advice.CellCount) { found = append(found, len(point.Result.Layout.Cells)) })
	if !slices.Equal(found, []int{2, 3, 4, 5}) {
		t.Errorf("solved for %v cells", found)
	}
}

// BenchmarkWhatIf has one ordinary solve of the same shop as its peer.
func BenchmarkWhatIf(b *testing.B) {
	s, planted := shopgen.Planted(shopgen.Recipe{Machines: 110, Parts: 1000, Plans: 2000, Cells: 16, Strays: 1, Seed: 1})
	b.Run("chart", func(b *testing.B) {
		for b.Loop() {
			advice.SolveCellCounts(b.Context(), s, solver.Settings{}, advice.CellCounts(s, solver.Settings{}, 16), func(advice.CellCount) {})
		}
	})
	b.Run("purchases", func(b *testing.B) {
		for b.Loop() {
			advice.NewLedger(s, planted).RankPurchases(b.Context(), layout.Rules{}, func(float64) {})
		}
	})
	b.Run("solve", func(b *testing.B) {
		for b.Loop() {
			if _, err := solver.Solve(b.Context(), s, solver.Options{}); err != nil {
				b.Fatal(err)
			}
		}
	})
}
