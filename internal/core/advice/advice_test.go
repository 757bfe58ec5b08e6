package advice_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/core/advice"
	"cellwright/internal/planning/samples"
	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

// crossing has the cells A (M1, M2) and B (M3, M4). P1 and P2 leave A for M3, and P4 leaves B for M1.
func crossing() (*shop.Shop, layout.Layout) {
	return shopgen.FromRoutes("1 3 2 | 1 2", "1 2 3", "3 4", "3 4 1"), layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 3}}},
		Parts: []layout.Placement{{}, {}, {Cell: 1}, {Cell: 1}},
	}
}

func under(rules layout.Rules, s *shop.Shop, l layout.Layout) *advice.Ledger {
	return advice.NewLedger(s, l, solver.Settings{Rules: rules})
}

func expectMoves(t *testing.T, g *advice.Ledger, moves []advice.Move, want ...string) {
	t.Helper()
	if got := describeAll(g, moves); !slices.Equal(got, want) {
		t.Errorf("%q, want %q", got, want)
	}
}

func describeAll(g *advice.Ledger, moves []advice.Move) []string {
	var described []string
	for _, move := range moves {
		described = append(described, g.Describe(move))
	}
	return described
}

func TestPurchasesAreRankedByWhatTheyRemove(t *testing.T) {
	s, l := crossing()
	g := under(layout.Rules{}, s, l)
	ranking := g.RankPurchases(t.Context(), func(float64) {})
	expectMoves(t, g, ranking, "Buy another M3 for A", "Buy another M1 for B")
	if ranking[0].Moves != -3 || ranking[0].Exceptions != -2 {
		t.Errorf("%+v", ranking[0])
	}
	s.Parts[3].Demand, s.Parts[3].HasDemand = 100, true
	g = under(layout.Rules{}, s, l)
	expectMoves(t, g, g.RankPurchases(t.Context(), func(float64) {}), "Buy another M1 for B", "Buy another M3 for A")
}

func TestAnOverloadIsRelievedFirstAndShownInAnEffect(t *testing.T) {
	s, l := crossing()
	s.TimeUnit, s.Machines[3].Capacity, l.WithinCapacity = shop.Hours, 10, true
	s.Parts[2].Plans[0].Times = []float64{0, 16}
	g := under(layout.Rules{WithinCapacity: true}, s, l)
	first := g.RankPurchases(t.Context(), func(float64) {})[0]
	expectMoves(t, g, []advice.Move{first}, "Buy another M4 for B")
	if words := first.Words(); words != "efficacy ±0.0 points · overload –6 h" || first.Gain() <= 0 {
		t.Errorf("the effect is %q", words)
	}
	away := g.Recounted(g.MachineMoveTo(3, 1, 0))
	if !strings.HasSuffix(away.Words(), "M4 in A is 160.0% full") {
		t.Errorf("the effect is %q", away.Words())
	}
}

func TestRemediesKeepTheRules(t *testing.T) {
	s, l := crossing()
	g, exception := under(layout.Rules{}, s, l), layout.Exception{Part: 0, Machine: 2, To: 1}
	expectMoves(t, g, g.Remedies(exception), "Use plan b for part P1", "Buy another M3 for A", "Move M3 from B to A")
	g = under(layout.Rules{Pins: []layout.Pin{{Machine: 2, Cell: 1}}, ForbiddenPlans: []layout.PlanRef{{Plan: 1}}}, s, l)
	expectMoves(t, g, g.Remedies(exception), "Buy another M3 for A")
}

func TestTheBestMoveFollowsTheWeights(t *testing.T) {
	s, l := crossing()
	g := under(layout.Rules{}, s, l)
	expectMoves(t, g, g.BestMoves(t.Context(), 1), "Use plan b for part P1")
	s.Parts[3].Demand, s.Parts[3].HasDemand = 100, true
	g = under(layout.Rules{Scoring: layout.Scoring{Weight: layout.ByDemand}}, s, l)
	expectMoves(t, g, g.BestMoves(t.Context(), 1), "Move M1 from A to B")
}

func TestAPartIsOfferedTheRemainderAndNoCellThatItDoesNotFit(t *testing.T) {
	s, l := crossing()
	l.Remainder = true
	g := under(layout.Rules{Remainder: true, MinFit: 0.5}, s, l)
	expectMoves(t, g, g.Options(3), "Move part P4 to B", "Move part P4 to Remainder")
}

func TestCellCountsStayWithinTheLimits(t *testing.T) {
	sample := samples.Paper()
	counts := advice.CellCounts(sample.Shop, sample.Settings, 3)
	var found []int
	advice.SolveCellCounts(t.Context(), sample.Shop, sample.Settings, counts, func(point advice.CellCount) {
		found = append(found, len(point.Best.Layout.Cells))
	})
	if !slices.Equal(found, []int{2, 3, 4, 5}) {
		t.Errorf("solved for %v cells", found)
	}
}

func TestNoPointIsWorseThanAKnownLayoutThatKeepsTheRules(t *testing.T) {
	s, found := crossing()
	better, tooLarge := found.Clone(), found.Clone()
	better.Parts[0].Plan = 1
	tooLarge.Cells[0].Machines, tooLarge.Cells[1].Machines = []int{0, 1, 2}, []int{3}
	settings := solver.Settings{Rules: layout.Rules{MaxSize: 2}}
	points := []advice.CellCount{{Cells: 2, Best: advice.NewLedger(s, found, settings)}}
	if got := advice.Bettered(points, s, settings, better, tooLarge, found)[0].Best.Layout; !reflect.DeepEqual(got, better) {
		t.Errorf("the point is %+v", got)
	}
	if got := advice.Bettered([]advice.CellCount{{Cells: 2}}, s, settings, tooLarge)[0].Best; got != nil {
		t.Errorf("the point is %+v", got.Layout)
	}
}

// BenchmarkWhatIf charts 12 numbers of cells, and ranks the purchases, for 110 machines and 1,000 parts.
// It has one ordinary solve of the same shop as its peer.
func BenchmarkWhatIf(b *testing.B) {
	s, planted := shopgen.Planted(shopgen.Recipe{Machines: 110, Parts: 1000, Plans: 2000, Cells: 16, Strays: 1, Seed: 1})
	b.Run("chart", func(b *testing.B) {
		for b.Loop() {
			counts := advice.CellCounts(s, solver.Settings{}, 16)
			advice.SolveCellCounts(b.Context(), s, solver.Settings{}, counts, func(advice.CellCount) {})
		}
	})
	b.Run("purchases", func(b *testing.B) {
		for b.Loop() {
			under(layout.Rules{}, s, planted).RankPurchases(b.Context(), func(float64) {})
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
