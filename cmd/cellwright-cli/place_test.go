package main

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"cellwright/internal/lists"
)

func TestPlaceFormsCellsAndChoosesAHall(t *testing.T) {
	inFolderWith(t, "shop.csv", realShop)
	got := callForJSON[floorAnswer](t, "place shop.csv --kinds auto --exclude Pack")
	inNoCell := slices.DeleteFunc(slices.Clone(got.Machines), func(m answerMachine) bool { return m.Cell != "" })
	warnings := strings.Join(got.Warnings, " ")
	if len(got.Machines) != 7 || len(got.Cells) != 2 || len(inNoCell) != 3 || got.Travel <= 0 || got.TravelToday != nil {
		t.Errorf("%+v", got)
	}
	if !strings.Contains(warnings, "3 × 2 m was taken") || !strings.Contains(warnings, "No hall was given") {
		t.Error(warnings)
	}
}

func TestPlaceKeepsToTheHallsFlags(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Demand,Route\nA,10,Saw>Mill>Drill\n")
	got := callForJSON[floorAnswer](t, "place line.csv --no-cells --hall 14x2 --gap 0 --fix saw=0,0 --block 3,0,2,2 --door out=14,1")
	if got.Travel != 10*12.5 || got.Machines[0] != (answerMachine{"Saw", "", answerRect{0, 0, 3, 2}, true}) || got.Machines[1].X < 5 {
		t.Errorf("%+v", got)
	}
}

func TestPlaceWritesDrawings(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Route\nA,Saw>Mill\n")
	for name, mark := range map[string]string{"floor.png": "\x89PNG", "floor.PDF": "%PDF", "floor.dxf": "AC1009"} {
		status, out, messages := call(t.Context(), "place line.csv --out "+name)
		data, _ := os.ReadFile(name)
		if status != exitResult || !bytes.Contains(data, []byte(mark)) || !strings.HasPrefix(out, "The parts travel 3 m.") {
			t.Errorf("%s: status %d, %s%s", name, status, out, messages)
		}
	}
}

func TestPlaceMessages(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Route\nA,Saw>Mill\n")
	for _, test := range []struct {
		flags   string
		status  int
		message string
	}{
		{"--hall 40", exitWrongCall, "--hall takes"},
		{"--hall 0x5", exitWrongCall, "--hall takes"},
		{"--gap -1", exitWrongCall, "0 or more"},
		{"--gap wide", exitWrongCall, "--gap takes a number"},
		{"--gap 999999", exitBadInput, "need too large a hall"},
		{"--block 1,2,3", exitWrongCall, "--block takes"},
		{"--wall 1,2,0,3", exitWrongCall, "--wall takes"},
		{"--max-moves -1", exitWrongCall, "--max-moves takes"},
		{"--door up=1,2", exitWrongCall, "--door takes"},
		{"--fix Saw", exitWrongCall, "--fix takes"},
		{"--shape ring", exitWrongCall, "--shape cannot be"},
		{"--out floor.svg", exitWrongCall, ".dxf"},
		{"--fix Oven=1,1", exitBadInput, `no machine "Oven"`},
		{"--fix Saw=1,1 --fix Saw=9,9", exitBadInput, "more often"},
		{"--fix Saw=today", exitBadInput, "does not say where"},
		{"--hall 10x10 --fix Saw=9,9", exitBadInput, "Saw is outside the hall"},
		{"--hall 3x3", exitBadInput, "take 24 m², and the hall of 3 × 3 m has 9 m²"},
	} {
		status, _, messages := call(t.Context(), "place line.csv "+test.flags)
		if status != test.status || !strings.Contains(messages, test.message) {
			t.Errorf("%q: status %d, %s", test.flags, status, messages)
		}
	}
}

func TestTheSampleSavesTravelAndItsWorkbookKeepsTheFloor(t *testing.T) {
	t.Chdir(t.TempDir())
	call(t.Context(), "sample machine-shop shop.xlsx")
	first := callForJSON[floorAnswer](t, "place shop.xlsx --out shop.xlsx")
	furnace := answerMachine{"Furnace", "Cell 1", answerRect{38, 1, 5, 3}, true}
	if first.Hall != (answerHall{44, 27}) || !slices.Contains(first.Machines, furnace) || first.Travel > 0.8**first.TravelToday {
		t.Errorf("%+v", first)
	}
	if again := callForJSON[floorAnswer](t, "place shop.xlsx --time-limit 1ns"); !slices.Equal(again.Machines, first.Machines) {
		t.Errorf("%+v", again)
	}
	_, _, messages := call(t.Context(), "solve shop.xlsx --cells 3")
	if !strings.Contains(messages, "no longer have an area to themselves") {
		t.Error(messages)
	}
}

// Two machines make no nine cells, so that message would come first if the lengths were judged later.
func TestLengthsTooLargeForAnyHallAreRefusedBeforeCellsAreFormed(t *testing.T) {
	inFolderWith(t, "line.csv", "Part,Route\nA,Saw>Mill\n")
	for _, flag := range []string{"--gap %s", "--aisle %s", "--hall %sx5", "--block 0,0,%s,1", "--wall %s,0,1,1", "--door in=0,%s", "--fix Saw=%s,0"} {
		for _, length := range []string{"1e9", "1e999", "Inf"} {
			given := fmt.Sprintf(flag, length)
			status, _, messages := call(t.Context(), "place line.csv --cells 9 "+given)
			if status != exitBadInput || !strings.Contains(messages, "too large") {
				t.Errorf("%s: status %d, %s", given, status, messages)
			}
		}
	}
}

// apart has a saw and a mill whose centres are 10 m apart.
const apart = "Part,Step,Machine,Demand,Width,Depth,X,Y,Move cost\nA,1,Saw,10,2,2,0,0,900\nA,2,Mill,10,2,2,10,0,500\n"

func TestTravelGoesAroundAWallThatTheWorkbookKeeps(t *testing.T) {
	inFolderWith(t, "shop.csv", apart)
	const around = 10 * (10 + 2*5)
	first := callForJSON[floorAnswer](t, "place shop.csv --no-cells --hall 12x10 --wall 5,0,1,6 --block 0,8,2,2 --max-moves 0 --out shop.xlsx")
	again := callForJSON[floorAnswer](t, "place shop.xlsx --no-cells --block 5,0,1,6 --max-moves 0")
	for _, got := range []floorAnswer{first, again} {
		if math.Abs(got.Travel-around) > 1e-3 || len(got.Walls) != 1 || len(got.Blocks) != 1 || len(*got.ToMove) != 0 {
			t.Errorf("%+v", got)
		}
	}
	if solid := callForJSON[floorAnswer](t, "place shop.xlsx --no-cells --wall 0,8,2,2"); len(solid.Walls) != 2 || len(solid.Blocks) != 0 {
		t.Errorf("%+v", solid)
	}
}

func TestPlaceGivesTheCostAndTheOrderOfMoves(t *testing.T) {
	inFolderWith(t, "shop.csv", apart)
	const command = "place shop.csv --no-cells --hall 12x2"
	got := callForJSON[floorAnswer](t, command)
	if got.Travel != 30 || got.MoveCost == nil || *got.MoveCost != 500 || len(got.Stages) != 1 || len(got.Choices) != 2 || got.Unreachable == nil {
		t.Fatalf("%+v", got)
	}
	if move := got.Stages[0].Moves[0]; move.Machine != "Mill" || move.From.X != 10 || move.To.X != 3 || got.Stages[0].Gain != 70 {
		t.Errorf("%+v", got.Stages)
	}
	if _, out, _ := call(t.Context(), command); !strings.Contains(out, "at a cost of 500.") || !strings.Contains(out, "Travel after") {
		t.Error(out)
	}
}

func TestWhatNoAisleReachesIsListedWithOneWarning(t *testing.T) {
	inFolderWith(t, "shop.csv", apart)
	got := callForJSON[floorAnswer](t, "place shop.csv --no-cells --hall 20x10 --aisle 2 --wall 5,0,1,9 --door in=20,5 --fix Saw=today")
	aboutIt := lists.Count(got.Warnings, func(warning string) bool { return strings.Contains(warning, "Saw") })
	if !slices.Equal(got.Unreachable, []string{"Saw"}) || aboutIt != 1 || len(got.Aisles) == 0 {
		t.Errorf("%+v", got)
	}
}
