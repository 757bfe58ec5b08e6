package study_test

import (
	"slices"
	"testing"

	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/internal/planning/study"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// crossing has the cells A (M1, M2) and B (M3, M4). P1 and P2 leave A for M3, and P4 leaves B for M1.
func crossing() *study.Ledger {
	s := shopgen.FromRoutes("1 3 2 | 1 2", "1 2 3", "3 4", "3 4 1")
	return study.NewLedger(s, layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 3}}}, Parts: []layout.Placement{{}, {}, {Cell: 1}, {Cell: 1}},
	})
}

func describeAll(g *study.Ledger, moves []study.Move) []string {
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

func TestTodayNeedsNoMovesAndALockedMachineStays(t *testing.T) {
	sample := samples.MachineShop()
	s, pins := sample.Shop, sample.Settings.Rules.Pins
	if today := study.Today(s); today.Cells[0].Name != "Heat treatment" || len(study.Relocations(s, today, pins)) != 0 {
		t.Errorf("today: %+v", today.Cells)
	}
	result, err := solver.Solve(t.Context(), s, solver.Options{Settings: sample.Settings, Quick: true})
	if err != nil {
		t.Fatal(err)
	}
	if moves := study.Relocations(s, result.Layout, pins); len(moves) == 0 || slices.ContainsFunc(moves, func(r study.Relocation) bool { return r.Machine == pins[0].Machine }) {
		t.Errorf("relocations %+v", moves)
	}
}

func TestEveryStepOfTheSampleNamesAMachineAndATime(t *testing.T) {
	s := samples.MachineShop().Shop
	untimed := func(part shop.Part) bool {
		return slices.ContainsFunc(part.Plans, func(plan shop.Plan) bool { return slices.Min(plan.Times) <= 0 })
	}
	if err := s.Validate(); err != nil || slices.ContainsFunc(s.Parts, untimed) {
		t.Errorf("a step has no machine or no time: %v", err)
	}
	if got := study.MachineNames(s, study.SuggestShared(s)); !slices.Equal(got, []string{"Inspection"}) {
		t.Errorf("suggested %q", got)
	}
}

func TestCellCountsStayWithinTheLimits(t *testing.T) {
	sample := samples.Paper()
	counts := study.CellCounts(sample.Shop, sample.Settings, 3)
	var found []int
	study.SolveCellCounts(t.Context(), sample.Shop, sample.Settings, counts, func(point study.CellCount) { found = append(found, len(point.Result.Layout.Cells)) })
	if !slices.Equal(found, []int{2, 3, 4, 5}) {
		t.Errorf("solved for %v cells", found)
	}
}

// BenchmarkWhatIf has one ordinary solve of the same shop as its peer.
func BenchmarkWhatIf(b *testing.B) {
	s, planted := shopgen.Planted(shopgen.Recipe{Machines: 110, Parts: 1000, Plans: 2000, Cells: 16, Strays: 1, Seed: 1})
	b.Run("chart", func(b *testing.B) {
		for b.Loop() {
			study.SolveCellCounts(b.Context(), s, solver.Settings{}, study.CellCounts(s, solver.Settings{}, 16), func(study.CellCount) {})
		}
	})
	b.Run("purchases", func(b *testing.B) {
		for b.Loop() {
			study.NewLedger(s, planted).RankPurchases(b.Context(), layout.Rules{}, func(float64) {})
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
