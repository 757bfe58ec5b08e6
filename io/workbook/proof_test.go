package workbook

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"cellwright/internal/planning/shopgen"
	"cellwright/solver"
	"cellwright/solver/layout"
)

func solve(t testing.TB, d Document) Document {
	t.Helper()
	result, err := solver.Solve(t.Context(), d.Shop, solver.Options{Settings: d.Settings, Quick: true})
	must(t, err)
	return d.WithResult(result)
}

// randomPlan is a small shop with times, and random settings and rules.
func randomPlan(random *rand.Rand) Document {
	d := Document{Shop: shopgen.Small(random, 5, 5), Settings: solver.Settings{Method: solver.Exact}}
	for index := range d.Shop.Machines {
		d.Shop.Machines[index].Capacity = float64(1 + random.IntN(20))
	}
	for _, part := range d.Shop.Parts {
		for at, plan := range part.Plans {
			part.Plans[at].Times = slices.Repeat([]float64{float64(1 + random.IntN(60))}, len(plan.Steps))
		}
	}
	rules := &d.Settings.Rules
	options := []func(){
		func() { rules.Cells = 2 }, func() { rules.MinSize = 1 + 2*random.IntN(2) }, func() { rules.MaxSize = 2 + random.IntN(2) },
		func() { d.Settings.Objective = solver.Moves }, func() { d.Shop.Machines[4].Shared = true },
		func() { rules.Apart = [][]int{{0, 1}} }, func() { rules.Together = [][]int{{2, 3}} },
		func() { rules.Pins = []layout.Pin{{Machine: 1, Cell: 0}} }, func() { rules.FixedPlans = []layout.PlanRef{{Part: 0}} },
		func() { d.Settings, _ = solver.Practical(d.Shop, d.Settings) },
		func() { shopgen.AddOrders(random, d.Shop) }, func() { rules.Linked = true },
	}
	for _, option := range options {
		if random.IntN(3) == 0 {
			option()
		}
	}
	return d
}

var settingValues = map[string][]string{
	"Number of cells": {"0", "2", "3"}, "Fewest machines a cell": {"0", "1"}, "Most machines a cell": {"0", "5"},
	"Most cells": {"0", "2"},
	"Objective":  {"efficacy", "moves"}, "Remainder allowed": {"yes", "no"}, "Least fit": {"0"}, "Least share": {"0"},
	"Within capacity": {"yes", "no"}, "Weight": {"parts", "hours"}, "Void discount": {"0", "0.5"},
	"Time unit": {"seconds", "hours"},
	"Method":    {"best"}, "Seed": {"7"}, "Apart": nil, "Together": nil, "Fix plan": nil,
}

// editAtRandom changes a setting, removes a rule, or changes a cell of the input or the layout.
func editAtRandom(file *excelize.File, random *rand.Rand) error {
	sheet := []string{
		settingsSheet, settingsSheet, settingsSheet, routingsSheet, machinesSheet, cellsSheet, familiesSheet, ordersSheet,
	}[random.IntN(8)]
	if !slices.Contains(file.GetSheetList(), sheet) {
		sheet = routingsSheet
	}
	rows, err := file.GetRows(sheet)
	if err != nil || len(rows) < 2 {
		return err
	}
	for _, row := range random.Perm(len(rows) - 1) {
		cells, number := rows[row+1], row+2
		values, isSetting := settingValues[cells[0]]
		switch {
		case sheet != settingsSheet:
			column, other := random.IntN(len(cells)), rows[1+random.IntN(len(rows)-1)]
			text := ""
			if column < len(other) {
				text = other[column]
			}
			return file.SetCellStr(sheet, cellName(column+1, number), text)
		case isSetting && values == nil:
			return file.RemoveRow(sheet, number)
		case isSetting:
			return file.SetCellStr(sheet, cellName(2, number), values[random.IntN(len(values))])
		}
	}
	return nil
}

// expectTrue holds all that a document claims against a fresh solve.
func expectTrue(t *testing.T, d Document) {
	const rounding = 1e-9
	fresh, err := solver.Solve(t.Context(), d.Shop, solver.Options{Settings: d.Settings})
	standing, merit := d.Standing(), layout.Assess(d.Shop, d.Layout, d.Settings.Rules)
	if err != nil {
		t.Errorf("%q is claimed, but a solve fails: %v", standing.Sentence(), err)
		return
	}
	if fresh.Merit.Overload < merit.Overload-rounding && !standing.Best {
		return
	}
	moves, freshMoves := layout.Flow(d.Shop, d.Layout).Moves, layout.Flow(d.Shop, fresh.Layout).Moves
	isBeaten := fresh.Merit.Overload < merit.Overload-rounding ||
		fresh.Score.Efficacy() > standing.UpperBound+rounding || fresh.Merit.Score > standing.ScoreBound+rounding ||
		standing.ScoreProven && fresh.Merit.Score > merit.Score+rounding ||
		freshMoves < standing.MovesBound-rounding || standing.MovesProven && freshMoves < moves-rounding
	if isBeaten {
		t.Errorf("%+v, but a solve gives %+v and %v moves", standing, fresh.Merit, freshMoves)
	}
}

func TestEveryProofThatSurvivesAnEditIsTrue(t *testing.T) {
	survived, voided := 0, 0
	for seed := range seedCount(20) {
		random := rand.New(rand.NewPCG(seed, 11))
		d := randomPlan(random)
		result, err := solver.Solve(t.Context(), d.Shop, solver.Options{Settings: d.Settings})
		if err != nil {
			continue
		}
		d = d.WithResult(result)
		data, err := EncodeBare(d)
		must(t, err)
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			if got := decode(t, data).Standing(); got != d.Standing() {
				t.Errorf("saving turns %+v into %+v", d.Standing(), got)
			}
			for range 3 {
				got, _, err := Decode(t.Context(), edited(t, data, func(file *excelize.File) error {
					return editAtRandom(file, random)
				}), DecodeOptions{})
				if err != nil {
					continue
				}
				if got.Standing().Limits == "" {
					voided++
					continue
				}
				survived++
				got.Settings.Method = solver.Exact
				expectTrue(t, got)
			}
		})
	}
	t.Logf("%d proofs survived, and %d did not", survived, voided)
	if survived == 0 || voided == 0 {
		t.Error("the edits do not try both ways")
	}
}

func TestSortingTheInputKeepsAProof(t *testing.T) {
	data := edited(t, encode(t, solvedPaper(t), nil), func(file *excelize.File) error {
		return errors.Join(file.DuplicateRowTo(machinesSheet, 2, 5), file.RemoveRow(machinesSheet, 2))
	})
	if d := decode(t, data); d.Shop.Machines[0].Name != "2" || !d.Standing().Best {
		t.Errorf("with %s first: %+v", d.Shop.Machines[0].Name, d.Standing())
	}
}

func TestTheVerdictSpeaksOfTheGoalInUse(t *testing.T) {
	s := shopgen.FromRoutes("1 2", "1 2 3", "3 4", "3 4")
	l := layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 3}}},
		Parts: []layout.Placement{{}, {}, {Cell: 1}, {Cell: 1}},
	}
	plain, moves := solver.Settings{Rules: layout.Rules{MinSize: 2, MaxSize: 3}}, solver.Settings{Objective: solver.Moves}
	weighted := solver.Settings{Rules: layout.Rules{Cells: 2, MinShare: 0.1, Scoring: layout.Scoring{VoidDiscount: 0.5}}}
	for want, d := range map[string]Document{
		"Proven best, within these limits: 2 or more cells, 2 to 3 machines a cell": {Settings: plain, Solved: &Solved{UpperBound: 8.0 / 9}},
		"Not proven best": {Settings: weighted, Solved: &Solved{UpperBound: 8.0 / 9}},
		"At most 1.2 points from the best, within these limits: 2 cells, at least 1": {
			Settings: weighted, Solved: &Solved{UpperBound: 1, ScoreBound: 0.9},
		},
		"; at least 10.0% of the whole in each family": {Settings: weighted, Solved: &Solved{ScoreBound: 8.0 / 9}},
		"At most 25.0% above the fewest moves": {
			Settings: moves, Solved: &Solved{UpperBound: 1, MovesBound: 0.8},
		},
		"Proven fewest moves, within these limits: 2 or more cells, 1 to 2 machines a cell": {
			Settings: moves, Solved: &Solved{Moves: 1, MovesProven: true, MaxSize: 2},
		},
	} {
		d.Shop, d.Layout = s, l
		if got := d.Standing().Sentence(); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnOverloadComesBeforeTheScore(t *testing.T) {
	d := Document{Shop: shopgen.FromRoutes("1 2", "3 4"), Settings: solver.Settings{Rules: layout.Rules{WithinCapacity: true}}}
	d.Shop.Machines[0].Capacity, d.Shop.Parts[0].Plans[0].Times = 1, []float64{120, 0}
	d.Layout = layout.Layout{
		Cells: []layout.Cell{{Name: "A", Machines: []int{0, 1}}, {Name: "B", Machines: []int{2, 3}}},
		Parts: []layout.Placement{{}, {Cell: 1}}, WithinCapacity: true,
	}
	for want, solved := range map[string]*Solved{
		"More overload than need be false": {UpperBound: 1},
		"Best at this overload false":      {UpperBound: 1, Merit: layout.Merit{Score: 1, Overload: 1}},
		"Proven best true":                 {UpperBound: 1, Merit: layout.Merit{Score: 1, Overload: 1}, ScoreProven: true},
	} {
		d.Solved = solved
		if got := fmt.Sprint(d.Standing().Verdict, " ", d.Standing().Best); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
