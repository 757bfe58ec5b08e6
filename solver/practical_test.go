package solver_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
	"cellwright/solver/shop"
)

func solvePractically(t *testing.T, s *shop.Shop, rules layout.Rules) (*solver.Result, string) {
	t.Helper()
	settings, notes := solver.Practical(s, solver.Settings{Rules: rules})
	result := solve(t, s, solver.Options{Settings: settings})
	if faults := layout.Faults(s, result.Layout, result.Rules); len(faults) > 0 {
		t.Error(faults)
	}
	return result, strings.Join(slices.Concat(notes, result.Warnings), " ")
}

func times(count int, route string) []string { return slices.Repeat([]string{route}, count) }

func TestAFlowLineIsOneCellAndRareMachinesStayOutside(t *testing.T) {
	s := shopgen.FromRoutes(append(times(6, "1 2 3 4 5 6"), "1 2 3 4 5 6 7", "1 2 3 4 5 6 8", "1 2 3")...)
	result, _ := solvePractically(t, s, layout.Rules{})
	if len(result.Layout.Cells) != 1 || len(result.Layout.Cells[0].Machines) != 6 || !result.ScoreProven || result.Doubtful {
		t.Errorf("%+v", result)
	}
	if result.Proven || result.UpperBound != 1 {
		t.Error("a proof of the score is taken for one of efficacy")
	}
	if plain := solve(t, s, solver.Options{}); !plain.Doubtful {
		t.Errorf("the plain rules give %+v without a doubt", plain.Layout.Cells)
	}
}

func TestTheLeastShareGivesWayToAPin(t *testing.T) {
	s := shopgen.FromRoutes(slices.Concat(times(30, "1 2"), times(29, "3 4"), []string{"5 6"})...)
	rules := layout.Rules{Pins: []layout.Pin{{Machine: 0}, {Machine: 2, Cell: 1}, {Machine: 4, Cell: 2}}, MaxSize: 2}
	result, said := solvePractically(t, s, rules)
	if result.Merit.Score != 1 || result.Rules.MinShare != 0.01 || !strings.Contains(said, "the smallest family was lowered to 1.0%") {
		t.Errorf("%+v: %s", result.Rules, said)
	}
}

func TestACellThatHardlyPaysIsNamed(t *testing.T) {
	s := shopgen.FromRoutes(slices.Concat(times(40, "1 2 3"), []string{"4 5 1 2", "4 5 2 3"})...)
	s.Parts = slices.Concat(s.Parts[:20], s.Parts[40:])
	if result, said := solvePractically(
		t,
		s,
		layout.Rules{Apart: [][]int{{0, 3}, {0, 4}}},
	); !strings.Contains(
		said,
		"Cell 2 may not be worth building",
	) {
		t.Errorf("%+v: %s", result.Layout.Cells, said)
	}
}

func TestEqualPartsAreSplitBetweenCellsToFitTheirHours(t *testing.T) {
	s := shopgen.FromRoutes(times(120, "1 2")...)
	for index := range s.Parts {
		s.Parts[index].Plans[0].Times = []float64{60, 60}
	}
	for index := range s.Machines {
		s.Machines[index].Copies, s.Machines[index].Capacity = 3, 40
	}
	for size, cells := range map[int]int{2: 3, 4: 2} {
		result, _ := solvePractically(t, s, layout.Rules{MaxSize: size, MaxCells: cells})
		if result.Merit != (layout.Merit{Score: 1, DoneInCell: 1, FinishedInCell: 1}) || len(result.Layout.Cells) != cells {
			t.Errorf("size %d: %+v in %+v", size, result.Merit, result.Layout.Cells)
		}
	}
}

func TestTheMostCopiesThatHelpStandInACell(t *testing.T) {
	s := shopgen.FromRoutes(times(4, "1 2")...)
	for index := range s.Parts {
		s.Parts[index].Plans[0].Times = []float64{60, 60}
	}
	s.Machines[0].Copies, s.Machines[0].Capacity = 5, 2
	result, _ := solvePractically(t, s, layout.Rules{})
	if cells := result.Layout.Cells; len(cells) != 1 || !slices.Equal(cells[0].Machines, []int{0, 0, 1}) {
		t.Errorf("%+v", cells)
	}
}

func TestAPlanOnSharedServicesIsWeighed(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "3 4", "1 4 | 5")
	s.Machines[4].Shared = true
	settings := solver.Settings{Objective: solver.Moves, Rules: layout.Rules{MaxSize: 2}}
	result := solve(t, s, solver.Options{Settings: settings})
	bought := result.Layout.Parts[2] == layout.Placement{Cell: layout.NoCell, Plan: 1}
	if !bought || layout.Flow(s, result.Layout).Moves != 0 || !strings.Contains(result.Warnings[0], "chosen for P3") {
		t.Errorf("%+v, %v", result.Layout, result.Warnings)
	}
	paper := solve(t, s, solver.Options{Settings: solver.Settings{Method: solver.PMP}})
	if !strings.Contains(paper.Warnings[0], "passes over plans") {
		t.Error(paper.Warnings)
	}
}

func TestADefaultGivesWayToARuleAndSaysSo(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "3 4", "1 4")
	for want, settings := range map[string]solver.Settings{
		"Cells of one machine were allowed": {Rules: layout.Rules{Apart: [][]int{{0, 1, 3}}}},
		"A single cell was allowed":         {Rules: layout.Rules{Together: [][]int{{0, 1, 2, 3}}}},
		"one machine were allowed":          {Rules: layout.Rules{Together: [][]int{{0, 1, 2}}}},
	} {
		result := solve(t, s, solver.Options{Settings: settings})
		if said := strings.Join(result.Warnings, " "); !strings.Contains(said, want) || layout.Faults(s, result.Layout, result.Rules) != nil {
			t.Errorf("got %q, want %q", said, want)
		}
	}
	err := solver.Check(s, solver.Settings{Rules: layout.Rules{Apart: [][]int{{0, 1, 2, 3}}}})
	if err == nil || !strings.Contains(err.Error(), "each needs a part, and the shop has 3") {
		t.Error(err)
	}
}

func TestMergingEqualPartsChangesNoScore(t *testing.T) {
	s, _ := shopgen.Planted(shopgen.Recipe{Machines: 12, Parts: 20, Plans: 30, Cells: 3, Strays: 1, Seed: 2})
	once, _ := solvePractically(t, s, layout.Rules{})
	tenfold := *s
	tenfold.Parts = slices.Repeat(s.Parts, 10)
	if result, _ := solvePractically(t, &tenfold, layout.Rules{}); math.Abs(result.Merit.Score-once.Merit.Score) > 1e-12 {
		t.Errorf("%v, and with each part ten times %v", once.Merit.Score, result.Merit.Score)
	}
}
